"""Strict warning sets find nothing in our headers, at any level of optimisation.

The test tries each level on one program. CTLR_ALL_WARNINGS=1 tries each on all of them.
"""
import os
import re
from itertools import cycle, product

from harness import ROOT, STRICT_SETS, compiler, in_parallel, run

LEVELS = ["-O2", "-O3", "-O1", "-O0", "-Os", "-Og"]
PROGRAMS = ["tests/build/programs/valued_tokens.cpp", "examples/calculator/main.cpp", "examples/firmware/main.cpp",
            "examples/json/main.cpp", "tests/build/programs/public_names.cpp", "examples/repl/main.cpp",
            "tests/build/programs/newer_names.cpp"]


def complaints(case):
    program, level = case
    done = run(*compiler(*STRICT_SETS, level, f"-I{ROOT}/examples", "-c", ROOT / program, "-o", os.devnull))
    assert done.returncode == 0, done.stderr
    # A warning in a standard header is ours too, if our code was inlined into it.
    return {f"{warning} with {level}" for warning in re.findall(r"^/.*: warning: .*", done.stderr, re.M)
            if not warning.startswith((f"{ROOT}/tests/", f"{ROOT}/examples/"))}


cases = product(PROGRAMS, LEVELS) if os.environ.get("CTLR_ALL_WARNINGS") else zip(PROGRAMS, cycle(LEVELS))
found = sorted(set().union(*in_parallel(complaints, cases)))
assert not found, "\n".join(found)
