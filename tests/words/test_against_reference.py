"""Random grammars in all the words accept what a plain interpreter does, with its values, order of actions and trees.

Of every four, one is as Bison takes it, two have conflicts until they are written out by hand, and one needs GLR.
Each takes seconds to build, so the test tries a few. CTLR_WORDS_SEEDS=FIRST:COUNT chooses others, and
CTLR_WORDS_FLAGS adds options for the compiler.
"""
import os
import tempfile
from collections import Counter
from pathlib import Path

from by_hand import has_conflicts, is_sound
from ebnf import grammars
from harness import ROOT, compiler, in_parallel, seeds_in_batches, succeed
from reference import Evaluation, parses, shortest_lengths

GRAMMARS_IN_A_PROGRAM, INPUTS_FOR_A_GRAMMAR = 6, 40


def needs_writing_out(seed):
    return seed % 4 != 0


def needs_glr(seed):
    return seed % 4 == 3


def grammar_for(seed, folder):
    return next(grammar for grammar in grammars(seed) if is_sound(grammar)
                and has_conflicts(grammar, True, folder) == needs_glr(seed)
                and (not needs_writing_out(seed) or has_conflicts(grammar, False, folder)))


def build(by_seed, folder):
    types = {seed: f"ctlr::test::with_glr<g{seed}>" if needs_glr(seed) else f"g{seed}" for seed in by_seed}
    parsers = ", ".join(f"{{{seed}, parse_and_show<{types[seed]}>}}" for seed in by_seed)
    parts = ["#include <words/parsers.hpp>\nusing namespace words;\n",
             *(grammar.for_ctlr(f"g{seed}") for seed, grammar in by_seed.items()),
             f"int main() {{ return run({{{parsers}}}); }}\n"]
    (folder / "parsers.cpp").write_text("".join(parts))
    flags = os.environ.get("CTLR_WORDS_FLAGS", "").split()
    succeed(*compiler(f"-I{ROOT}/tests", *flags, folder / "parsers.cpp", "-o", folder / "parsers"))
    return folder / "parsers"


def compare(seeds):
    with tempfile.TemporaryDirectory() as name:
        by_seed = {seed: grammar_for(seed, Path(name)) for seed in seeds}
        inputs = [(seed, text) for seed, grammar in by_seed.items()
                  for text in sorted({grammar.input() for _ in range(INPUTS_FOR_A_GRAMMAR)})]
        lines = "".join(f"{seed}:{''.join(' ' + token for token in text)}\n" for seed, text in inputs)
        printed = succeed(build(by_seed, Path(name)), stdin=lines).splitlines()
    assert len(printed) == len(inputs)

    seen, wrong = Counter(), set()
    shortest = {seed: shortest_lengths(grammar) for seed, grammar in by_seed.items()}
    for (seed, text), ours in zip(inputs, printed):
        trees = parses(by_seed[seed], shortest[seed], text)
        theirs = [Evaluation(by_seed[seed], text, tree).shown for tree in trees] or ["error"]
        if needs_glr(seed) and len(trees) > 1:
            theirs = ["ambiguous"]
        elif needs_glr(seed) and not trees and ours == "ambiguous":  # in the text before the mistake
            theirs = [ours]
        seen["different" if [ours] != theirs else ["errors", "sentences", "ambiguities"][len(trees)]] += 1
        if [ours] != theirs and seed not in wrong:
            wrong.add(seed)
            source = by_seed[seed].for_ctlr(f"g{seed}")
            print(f"{source}text: {text}\n  ctlr: {ours}\n  reference: {theirs}", flush=True)
    return seen


batches = seeds_in_batches("CTLR_WORDS_SEEDS", "0:12", GRAMMARS_IN_A_PROGRAM)
total = sum(in_parallel(compare, batches), Counter())
print(sum(map(len, batches)), "grammars; inputs:", dict(total))
assert not total["different"] and total["sentences"] and total["errors"]
