"""`convert --actions` beside Bison, on seeded random files. CTLR_YACC_SEEDS=FIRST:END chooses them."""
import os
import tempfile
from collections import Counter
from pathlib import Path

from cases import workbench
from harness import compiler, in_parallel, need, run, succeed
from random_yacc import RandomYacc

INPUTS = 300
# In C++ the first reads the value of `error`, and the second has its own YYLLOC_DEFAULT and the end in a rule.
RARE_SEEDS = (294, 420)
# ctlr refuses these, and says so.
REFUSALS = ("derives itself", "for ever", "keeps the rules of")


def outputs(source, lines, *flags):
    program = source.with_suffix("")
    succeed(*compiler("-w", *flags, source, "-o", program))
    return succeed(program, stdin="\n".join(lines)).splitlines()


def check(seed):
    made = RandomYacc(seed)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        text = made.text()
        # Where it leaves rules out, Bison 3.8 can lose a lookahead of canonical LR(1).
        if "is left out" in workbench("sets", "-", stdin=text).stderr:
            text = text.replace("canonical-lr", "lalr")
        (folder / "random.y").write_text(text, encoding="utf-8")
        converted = workbench("convert", "--actions", folder / "random.y")
        if run("bison", "-Wnone", "-o", folder / "theirs.cpp", folder / "random.y").returncode != 0:
            assert converted.returncode == 1, f"seed {seed}: only Bison refuses it"
            return "refused by both"
        if converted.returncode != 0:
            assert any(words in converted.stderr for words in REFUSALS), f"seed {seed}: {converted.stderr}"
            return "refused"

        (folder / "ours.cpp").write_text(converted.stdout, encoding="utf-8")
        lines = made.inputs(INPUTS)
        # An optimised parser has other drivers.
        theirs, ours = outputs(folder / "theirs.cpp", lines), outputs(folder / "ours.cpp", lines, f"-O{seed % 2}")
        for line, right, got in zip(lines, theirs, ours, strict=True):
            assert got == right, f"seed {seed}, on {line}:\nBison: {right}\nctlr:  {got}"
        return "alike"


need("bison")
first, end = map(int, os.environ.get("CTLR_YACC_SEEDS", "0:16").split(":"))
verdicts = Counter(in_parallel(check, [*range(first, end), *RARE_SEEDS]))
print(dict(verdicts))
assert verdicts["alike"] >= (end - first) // 2
