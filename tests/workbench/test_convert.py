"""The headers that `workbench convert` writes."""
import re
import unittest

from cases import HERE, Case, workbench
from harness import ROOT, compiler, run


class Convert(Case):
    def test_the_header_keeps_what_the_file_said(self):
        header = self.output(workbench("convert", HERE / "features.y"))
        for line in ["struct features_grammar : ctlr::grammar {",
                     'struct number : token<> {}; // NUMBER "number" <number>',
                     'struct if_token : token<> {}; // IF "if"',
                     "struct neg; // NEG",
                     "struct list_rule : nonterminal<> { // list",
                     'rule<exp, lit<"+">, exp>, // { $$ = $1 + $3; }',
                     'rule<lit<"-">, exp, prec<neg>>); // { $$ = -$2; }',
                     'left<lit<"+">, lit<"-">>,\n        right<lit<"^">>,\n        level<neg>>;',
                     "program, midrule_1, stmt, midrule_2, midrule_3, exp>;",
                     "using start = program;",
                     "expect{.shift_reduce = 1, .reduce_reduce = 0};"]:
            self.assertIn(line, header)

    def test_changes_of_meaning_are_named(self):
        for text, warning in [("%% s: a | b; a: 'x'; b: 'x';", "the file has no %expect"),
                              ("%% s: a | b; a: '1'; b: '1' | '2'; a: '2';", "keeps the rules of a together"),
                              ("%define parse.lac full %% s: ;", "parse.lac is not honoured"),
                              ("%define lr.default-reduction accepting %% s: ;", "lr.default-reduction is not")]:
            done = workbench("convert", "-", stdin=text)
            self.output(done)
            self.assertIn(warning, done.stderr)

    def test_scattered_rules_keep_their_winners(self):
        """With the rules of p before that of q, precedence would leave a conflict."""
        grammar = self.write("scattered.y", """%left LOW %left 't' %left HIGH
            %% s: p 't' | q 't' | 'a' 't' 'u'; p: 'b'; q: 'a' %prec LOW; p: 'a' %prec HIGH;""")
        done = workbench("convert", grammar)
        self.assertIn("s, q, p>;", self.output(done))
        self.assertEqual((done.stderr, "expect" in done.stdout), ("", False))

    def test_an_alias_in_any_script_is_a_name(self):
        header = self.output(workbench("convert", "-", stdin='%token NUM "数字" LE "<=" %% s: NUM LE;'))
        self.assertIn('rule<num, lit<"<=">>', header)

    def test_awkward_names_and_actions_compile(self):
        words = (ROOT / "include/ctlr/declare/grammar.hpp").read_text()
        ours = set(re.findall(r"\b[a-z][a-z0-9_]*\b", words)) - {"error", "rules"}
        macros = self.output(run(*compiler("-std=gnu++20", "-dM", "-E"),
                                 self.write("macros.cpp", "#include <ctlr/ctlr.hpp>\n#include <cstdio>\n")))
        theirs = set(re.findall(r"^#define ([a-z]\w*) ", macros, re.M))
        names = " ".join(sorted(ours | theirs) + "EOF NULL EDOM NAN a.b a-b a_b A_B _ . __x _1 converted_1".split())
        awkward = self.folder / "awkward.y"
        awkward.write_bytes(f"%define lr.type ielr\n%token {names}\n%%\n".encode() + b"""
            rules: EOF NULL rule 'a' "a" "" "\\xe2\\x80\\xae\\xff" "??/" { /* \xff \xe2\x80\xae \x0c \x00 */ }
                 | S { // a splice \\\x20
                       // a trigraph ??/
                     }
            S: "*/" | s;
            s: error""")
        self.check_conversions([(grammar, self.counts(grammar)) for grammar in (HERE / "features.y", awkward)])


if __name__ == "__main__":
    unittest.main()
