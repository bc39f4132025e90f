"""Repair, with the random grammars of tests/recovery: their error rules, rejections, controls and conflicts.

Every parse ends, and both drivers and a push parser agree. Every text has a tree, if the tables take all the texts of
the grammar. CTLR_REPAIR_SEEDS=FIRST:COUNT chooses other grammars, and CTLR_REPAIR_FLAGS adds options for the compiler.
"""
import os
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from harness import ROOT, compiler, in_parallel, seeds_in_batches, succeed

sys.path.append(str(ROOT / "tests/recovery"))
from random_grammars import TOKENS, Grammar, closed_under  # noqa: E402

GRAMMARS_IN_A_PROGRAM = 3


def grammar_for(seed):
    """Every third has no error rule, if it can do without."""
    grammar = Grammar(seed)
    plain = [rule for rule in grammar.rules if "error" not in rule.body + rule.inherited]
    if seed % 3 == 0 and set(grammar.heads) <= closed_under(plain, set(TOKENS)):
        grammar.rules = plain
    return grammar


def spelled(grammar):
    choices = {"splits": grammar.seed % 4 == 2, "is_canonical": grammar.seed % 5 == 4}
    members = "".join(f"static constexpr bool {name} = {str(value).lower()};\n" for name, value in choices.items())
    return grammar.for_ctlr().replace("using start", members + "using start")


def compare(seeds):
    grammars = {seed: grammar_for(seed) for seed in seeds}
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "parsers.cpp"
        source.write_text("#include <repair/random_parsers.hpp>\nusing namespace repair_tests;\n"
                          + "".join(map(spelled, grammars.values())) + "int main() {}\n")
        flags = os.environ.get("CTLR_REPAIR_FLAGS", "").split()
        succeed(*compiler(f"-I{ROOT}/tests", "-w", *flags, source, "-o", source.with_suffix("")))
        printed = succeed(source.with_suffix(""))

    seen = Counter()
    for seed, text, agree, conflicts, tree in re.findall(r"(\d+) text=(\d*) \w+=(.) \w+=(.) \w+=(.)", printed):
        grammar = grammars[int(seed)]
        must_have_tree = conflicts == "0" and not grammar.levels and "n0" in closed_under(grammar.rules, set(TOKENS))
        verdict = "different" if agree == "0" else "tree" if tree == "1" else "lost" if must_have_tree else "no tree"
        if verdict in ("different", "lost") and not seen[verdict]:
            print(f"{verdict}: {text!r} in\n{spelled(grammar)}", flush=True)
        seen[verdict] += 1
    return seen


batches = seeds_in_batches("CTLR_REPAIR_SEEDS", "9:6", GRAMMARS_IN_A_PROGRAM)
total = sum(in_parallel(compare, batches), Counter())
print(sum(map(len, batches)), "grammars; texts:", dict(total))
assert not total["different"] and not total["lost"] and total["tree"]
