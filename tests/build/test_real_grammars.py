"""Real grammars build with no flag but -std=c++20, match Bison's figures, and parse their own sentences.

CTLR_LARGE_GRAMMARS=1 tries the slow ones instead, which take many stages.
"""
import json
import os
import sys
import tempfile
from pathlib import Path

from harness import compiler, in_parallel, run, shared, succeed
from messages import check_failure
from sentences import Sentences


def compile_grammar(name, *options):
    source = work / ("_".join([name, *options]) + ".cpp")
    spell = [sys.executable, shared() / "tools/grammar.py", "cpp"]
    source.write_text(succeed(*spell, grammars / f"{name}.json", *options))
    return run(*compiler(source, "-o", source.with_suffix(""))), source.with_suffix("")


def builds(name, method):
    done, program = compile_grammar(name, "--method", method)
    assert done.returncode == 0 and not done.stderr, (name, done.stderr[:3000])
    grammar = json.loads((grammars / f"{name}.json").read_text())
    sentences = Sentences(grammar, seed=1)
    lines = [" ".join(map(str, sentences.make(20))) for _ in range(40)]
    summary, *verdicts = succeed(program, stdin="\n".join(lines) + "\n").splitlines()
    figures = grammar["figures"][method]
    assert summary == "states {states} sr {shift_reduce} rr {reduce_reduce}".format(**figures), (name, summary)
    # Precedence and settled conflicts rule some sentences out.
    assert len(verdicts) == 40 and verdicts.count("ok") >= 10, (name, verdicts)


def explains(name, token):
    check_failure(compile_grammar(name, "--expect", "0", "0")[0], [f"/reduce conflict on {token}", "fix:"], name)


grammars = shared() / "grammars"
if os.environ.get("CTLR_LARGE_GRAMMARS"):
    jobs = [(builds, "c11", "lr1"), (builds, "mruby", "lalr"), (builds, "c11", "ielr")]
else:
    jobs = [(builds, "awk", "ielr"), (explains, "c11", "t"), (explains, "awk", "t")]
    jobs += [(builds, path.stem, "lalr") for path in grammars.glob("*.json") if path.stem not in ("postgres", "mruby")]
with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(lambda job: job[0](*job[1:]), jobs)
