"""On random grammars with error rules, both drivers run Bison's actions and report its errors, in its order.
So they do with control from actions (yyerrok, yyclearin, YYABORT, YYACCEPT) and with inherited values ($0).

Each grammar takes seconds to build, so the test tries a few. CTLR_RECOVERY_SEEDS=FIRST:COUNT chooses others.
"""
import re
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from harness import ROOT, compiler, in_parallel, need, seeds_in_batches, succeed
from random_grammars import Grammar

METHODS = ("lalr", "ielr", "canonical-lr")
GRAMMARS_IN_A_PROGRAM, INPUTS_FOR_A_GRAMMAR = 5, 60


def bison_parser(grammar, method, folder):
    """As C++ in a namespace of its own, so that many fit in one file."""
    (folder / "grammar.y").write_text(grammar.for_bison(method))
    succeed(need("bison"), "-Wnone", "-l", "-o", folder / "parser.c", folder / "grammar.y")
    source = re.sub(r"^ *# *include.*", "", (folder / "parser.c").read_text(), flags=re.M)
    macros = set(re.findall(r"^ *# *define (YY\w+)", source, re.M))
    name = f"bison{grammar.seed}_{METHODS.index(method)}"
    return f"namespace {name} {{\n{source}}}\n" + "".join(f"#undef {macro}\n" for macro in macros)


def build(grammars, folder):
    parts = ["#include <recovery/ctlr_parser.hpp>\n#include <climits>\n#include <cstdlib>\n#include <stdint.h>\n",
             "using namespace recovery;\n", *(grammar.for_ctlr() for grammar in grammars),
             *(bison_parser(grammar, method, folder) for grammar in grammars for method in METHODS)]
    (folder / "parsers.cpp").write_text("".join(parts))
    succeed(*compiler(f"-I{ROOT}/tests", "-w", folder / "parsers.cpp", work / "main.o", "-o", folder / "parsers"))
    return folder / "parsers"


def compare(seeds):
    grammars = [Grammar(seed) for seed in seeds]
    inputs = [(grammar, grammar.input()) for grammar in grammars for _ in range(INPUTS_FOR_A_GRAMMAR)]
    lines = "".join(f"{grammar.seed} {' '.join(map(str, tokens))}\n" for grammar, tokens in inputs)
    with tempfile.TemporaryDirectory() as folder:
        printed = succeed(build(grammars, Path(folder)), stdin=lines)

    logs, seen = defaultdict(dict), Counter()
    for number, method, parser, log in re.findall(r"(\d+)\t(.*)/(.*)\t(.*)", printed):
        logs[int(number), method][parser] = log
    for (number, method), by_parser in logs.items():
        grammar, tokens = inputs[number]
        theirs = by_parser.pop("bison")
        if not by_parser or theirs.startswith("endless"):
            seen["Bison does not end" if by_parser else "ctlr refuses the grammar"] += 1
        elif set(by_parser.values()) != {theirs} and method == "ielr" and grammar.has_level_tie():
            # Bison's IELR takes such a tie for a reduction, although its tables shift, and so splits more states.
            seen["Bison splits states at a %precedence tie"] += 1
        elif set(by_parser.values()) != {theirs}:
            seen["different"] += 1
            print(f"seed {grammar.seed}, {method}, {tokens}\n  bison: {theirs}\n  ctlr: {by_parser}", flush=True)
        else:
            ending, actions, errors = theirs.split(" /")
            seen.update(["alike", *(["recovered"] if errors and ending == "value" else []),
                         *(["with inherited values"] if ":" in actions else []),
                         *(["with a rejection"] if "rejected" in errors else [])])
    return seen


batches = seeds_in_batches("CTLR_RECOVERY_SEEDS", "0:10", GRAMMARS_IN_A_PROGRAM)
with tempfile.TemporaryDirectory() as name:
    work = Path(name)
    succeed(*compiler(f"-I{ROOT}/tests", "-c", ROOT / "tests/recovery/main.cpp", "-o", work / "main.o"))
    total = sum(in_parallel(compare, batches), Counter())
print(sum(map(len, batches)), "grammars; parses:", dict(total))
assert not total["different"] and total["recovered"] and total["with a rejection"] and total["with inherited values"]
