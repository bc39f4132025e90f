"""%glr-parser, %dprec and %merge, in traces and in converted headers."""
import unittest

from cases import Case, workbench
from harness import STRICT, compiler, succeed

RULES = """%glr-parser
%expect-rr 1
%%
merge: glr;
glr: expr {first} | 'T' declarator {second};
expr: 'x' | '1' | 'T' '(' expr ')';
declarator: 'x' | '(' declarator ')';
"""
RANKED = RULES.format(first="%dprec 1", second="%dprec 2")
MERGED = RULES.format(first="%merge <join>", second="%merge <join>")
UNSETTLED = RULES.format(first="", second="")
PROGRAM = """#include "converted.hpp"
#include <cstdio>
int main() {
    const auto tree = ctlr::parse_tree<g>("T(x)");
    std::printf("%d", tree ? tree->children(tree->root())[0].rule() : -1);
}"""


def trace(grammar, tokens="T ( x )"):
    return workbench("trace", "-", *tokens.split(), stdin=grammar.encode())


class Glr(Case):
    def test_a_trace_follows_both_ways(self):
        ranked = self.output(trace(RANKED))
        for action in ["split 2 ways", "merge readings of glr", "Reductions: 7 8 3 1\n"]:
            self.assertIn(action, ranked)
        self.assertIn("Reductions: 4 6 2 1\n", self.output(trace(MERGED)))

    def test_what_nothing_settles_is_an_error(self):
        done = trace(UNSETTLED)
        self.assertEqual(done.returncode, 1)
        self.assertIn("by glr -> expr, and again by glr -> 'T' declarator", done.stderr)
        self.assertIn("no stack has an action on 'x', token 5", trace(UNSETTLED, "T ( x ) x").stderr)

    def test_the_header_settles_alike(self):
        for grammar, rule in [(RANKED, "3"), (MERGED, "2"), (UNSETTLED, "-1")]:
            header = self.output(workbench("convert", "--name", "g", "-", stdin=grammar.encode()))
            self.write("converted.hpp", header)
            succeed(*compiler(*STRICT, self.write("main.cpp", PROGRAM), "-o", self.folder / "main"))
            self.assertEqual(succeed(self.folder / "main"), rule)


if __name__ == "__main__":
    unittest.main()
