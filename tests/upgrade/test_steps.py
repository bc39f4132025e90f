"""Each upgrade step of the changelog is carried out, under a comment that starts as the step does.

tests/check has the programs that the first table refuses, and .ci/checks.py builds the released examples.
"""
import re
import tempfile
from pathlib import Path

from harness import ROOT, STRICT, compiler, example, in_parallel, run, succeed

HERE = Path(__file__).parent
rows = re.findall(r"^\| (?!What ).* \| (.*) \|$", (ROOT / "docs/changelog.md").read_text(), re.M)
steps = [re.sub(r"\[(.*?)\]\(.*?\)", r"\1", row) for row in rows if row != "None."]
tried = [words for path in HERE.glob("*.*") for words in re.findall(r"^ *(?://|#) Step: (.*)", path.read_text(), re.M)]
assert steps and len(steps) == len(tried), (len(steps), len(tried))
for step in steps:
    assert any(step.startswith(words) for words in tried), f"nothing tries this step: {step}"


def build_and_run(source):
    with tempfile.TemporaryDirectory() as folder:
        succeed(*compiler(*STRICT, source, "-o", f"{folder}/steps"))
        succeed(f"{folder}/steps", stdin="1 2 3")


in_parallel(build_and_run, HERE.glob("*.cpp"))

# Step: Pass `-l` for a source that you keep
convert = [example("workbench"), "convert", "--actions"]
grammar = "%% s: 'a' { alloca(1); };"
refused = run(*convert, "-", stdin=grammar)
assert refused.returncode == 3 and "--accept=alloca" in refused.stderr, refused.stderr
assert "#line" in succeed(*convert, "--accept=alloca", "-", stdin=grammar)
assert "#line" not in succeed(*convert, "--accept=alloca", "-l", "-", stdin=grammar)
