"""Where the compiler has an error of its own, ours follows once and says nothing false."""
import tempfile
from pathlib import Path

from harness import compiler, in_parallel, run
from messages import plain

PROGRAM = """#include <ctlr/ctlr.hpp>
struct g : ctlr::grammar {
    struct start : nonterminal<int> {
        static constexpr auto rules() { %s }
    };
};
int main() { return ctlr::parse<g>("x") ? 0 : 1; }
"""
CASES = [('return rule<lti<"x">>;', "if an error above is in it, mend that"),
         ('int local = 1; return rule<lit<"x">>([&] { return local; });', "an action refers to a local variable"),
         ('int local = 1; return rule<lit<"x">>([&]() mutable { return local; });', "may change what it holds")]


def check(case):
    body, piece = case
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "program.cpp"
        source.write_text(PROGRAM % body)
        done = run(*compiler("-fsyntax-only", source))
    ours = [line for line in done.stderr.splitlines() if "error: " in line and "ctlr: " in line]
    assert done.returncode == 1 and "has no rules" not in plain(done.stderr), done.stderr
    # After a typing mistake, a compiler may leave the rest alone.
    assert len(ours) == 1 and piece in plain(done.stderr) or not ours and "lti" in body, done.stderr


in_parallel(check, CASES)
