"""The command line, and what the reader makes of good and bad files."""
import re
import shlex
import unittest

from cases import HERE, Case, workbench
from harness import ROOT

EXPRESSIONS = ROOT / "examples/workbench/expressions.y"


class Commands(Case):
    def test_each_view(self):
        for command, line in [("sets", "E            no        id '('  '+' ')' $"),
                              ("items", "kernel  E -> T ."),
                              ("merges", "LR(1): 22 states"),
                              ("table", "9          r1   s7        r1   r1"),
                              ("conflicts", "SLR(1): 12 states, 0 shift/reduce and 0 reduce/reduce conflicts"),
                              ("classify", "LL(1)    no      left recursion in  E -> E '+' T"),
                              ("dot", "digraph automaton"),
                              ("nfa", "digraph item_nfa")]:
            self.assertIn(line, self.output(workbench(command, "--method", "slr", EXPRESSIONS)))
            self.assertIn(f"\n  {command} ", self.output(workbench("--help")))
        self.assertIn("| E | no |", self.output(workbench("sets", "--markdown", EXPRESSIONS)))

    def test_traces(self):
        for tokens in (["id * id + id"], ["id", "'*'", "id +", "id"], ["--backtrack", "id * id + id"]):
            self.assertIn("Reductions: 6 4 6 3 2 6 4 1\n", self.output(workbench("trace", EXPRESSIONS, *tokens)))
        self.assertIn("undo reduce", self.output(workbench("trace", "--backtrack", EXPRESSIONS, "id * id")))
        self.assertIn("digraph parse_tree", self.output(workbench("tree", EXPRESSIONS, "id")))
        self.output(workbench("trace", HERE / "features.y", "a name", "= - NUMBER PLUS number", "\n"))

    def test_failures_have_their_status_and_say_why(self):
        for status, message, arguments in [
                (1, "state 6 has no action on $", ["trace", EXPRESSIONS, "id +"]),
                (1, "no token id+id", ["trace", EXPRESSIONS, "id+id"]),
                (1, "limit of 2 steps", ["trace", "--max-steps=2", EXPRESSIONS, "id"]),
                (1, "limit of 11 states", ["table", "--max-states", "11", EXPRESSIONS]),
                (1, "s derives itself", ["table", self.write("cycle.y", "%% s: s | 'a'")]),
                (2, "a command is missing", []),
                (2, "unknown command", ["tables", EXPRESSIONS]),
                (2, "unknown option --fast", ["table", EXPRESSIONS, "--fast"]),
                (2, "--method needs", ["table", EXPRESSIONS, "--method"]),
                (2, "--max-steps needs", ["trace", "--max-steps=-1", EXPRESSIONS]),
                (2, "--name needs", ["convert", "--name", "class", EXPRESSIONS]),
                (2, "are for convert", ["table", "--actions", EXPRESSIONS]),
                (2, "--c-linkage needs", ["convert", "--c-linkage", EXPRESSIONS]),
                (2, "no tokens", ["table", EXPRESSIONS, "id"]),
                (2, "cannot read", ["table", self.folder / "absent.y"]),
                (2, "cannot read", ["table", self.folder])]:
            done = workbench(*arguments)
            self.assertEqual(done.returncode, status, arguments)
            self.assertIn(message, done.stderr)


class Reader(Case):
    def test_errors_have_line_and_column(self):
        for text, expected in [
                ("", "1:1: expected"),
                ("%token a\ns: a;", "2:1: expected"),
                ("%%\ns: 'a' %prec ;", "2:14: expected"),
                ("%%\ns: { f(); ", "2:4: this { is never closed"),
                ("%{ int x;", "1:1: this %{ is never closed"),
                ("%% s: /* é */ 'a\n'", "1:15: this literal is not closed"),
                ("%% s: /* ", "1:7: this comment is never closed"),
                ("%token <int a", "1:8: this < is never closed"),
                ("%% s: 'ab'", "1:7: a character literal holds one byte"),
                ("%% s: '\\q'", "1:8: this escape"),
                ("%% s: 'a'[", "1:10: expected one name"),
                ("%% s: @", "1:7: this character"),
                ("%%\ns:\n  t", "3:3: t is not declared"),
                ("%token s\n%%\ns: ;", "3:1: s is a token"),
                ("%start t\n%% s: ;", "1:8: the start symbol t has no rules"),
                ("%% s: s 'a'", "1:4: the start symbol s derives no sentence"),
                ("%lefft 'a'\n%% s: ;", "1:1: %lefft is no directive"),
                ("%left 'a'\n%right 'a'\n%% s: ;", "2:1: 'a' already has a precedence"),
                ("%token PLUS 43 %% s: PLUS | '+';", "1:29: '+' has the number 43, which is already that of PLUS"),
                ("%token A 300 A 301 %% s: A;", "1:16: A already has the number 300"),
                ("%token A %nterm A %% s: ;", "1:17: A cannot be both"),
                ("%type <a> s <b> s %% s: ;", "1:17: s already has a type"),
                ("%% s: '\\u0100'", "1:8: this escape"),
                ("%expect 99999999999 %% s: ;", "1:9: this number"),
                ("%glr-parser %% s: 'a' %dprec 0", "1:30: %dprec needs a positive number"),
                ("%glr-parser %% s: 'a' %dprec 1 %dprec 2", "1:32: a rule can have only one %dprec"),
                ("%glr-parser %% s: 'a' %merge 1", "1:30: %merge needs a <function>"),
                ("%% s: %empty 'a'", "1:7: %empty")]:
            done = workbench("table", "-", stdin=text.encode())
            self.assertEqual(done.returncode, 1, text)
            self.assertIn(f"stdin:{expected}", done.stderr)

    def test_what_is_not_honoured_is_named(self):
        for text, expected in [
                ("%glr-parser %% s: 'a' %merge <f> | 'b' %merge <g>", "1:47: warning: a second merger"),
                ("%% s: 'a' %dprec 1", "1:11: warning: %dprec"),
                ("%% s: 'a' %merge <f>", "1:11: warning: %merge"),
                ("%% s: %?{ ok } 'a'", "1:7: warning: a predicate"),
                ("%token END 0 %% s: 'a' END", "1:24: warning: the end marker"),
                ("%start s t %% s: ; t: ;", "1:1: warning: only the first start symbol"),
                ("%no-default-prec %left 'a' %% s: 'a'", "1:34: warning: %no-default-prec"),
                ("%left 'a' %% s: 'a' %prec 'b'", "1:17: warning: %prec of a token with no precedence"),
                ("%% s: 'a' | 'a'", "1:13: warning: this rule of s repeats"),
                ("%% s: ; t: ;", "1:9: warning: t cannot be reached"),
                ("%% s: | t; t: t 'a'", "1:12: warning: t derives no sentence"),
                ("%expect 3 %% s: ;", "1:1: warning: this is not what the grammar has")]:
            done = workbench("table", "-", stdin=text.encode())
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn(f"stdin:{expected}", done.stderr)

    def test_it_takes_what_bison_takes(self):
        for text, tokens, warning in [
                ('%token A "x" B "x" %% s: A B "x";', "A B A", '"x" is already the alias'),
                ('%token A "x" %token A "y" %% s: A "x" | A "y";', "A y", "A already has an alias"),
                ("%nterm x %% s: 'a' | x;", "a", "x derives no sentence"),
                ("%% s: 'a' FOO | 'b' %prec FOO;", "a FOO", "FOO is not declared as a token"),
                ("%% s: '\\u0041' 'A' '\\u00e9' | 'b';", "b", ""),
                ("%expect 0 %left 'a' %% s: p 'a' | 'a' q; p: %prec 'a'; q: x | y; x: 'b'; y: 'b';", "a", "")]:
            done = workbench("trace", "-", tokens, stdin=text)
            self.output(done)
            self.assertIn(warning, done.stderr)
            self.assertEqual(done.stderr == "", warning == "", done.stderr)

    def test_a_real_file_needs_no_warning(self):
        done = workbench("table", HERE / "features.y")
        self.assertEqual(done.stderr, "")
        self.assertIn("stmt -> $@2 $@3 \"a name\" '=' exp '\\n'\n", self.output(done))

    def test_the_file_chooses_the_method(self):
        grammar = self.write("g.y", "%define lr.type canonical-lr\n" + EXPRESSIONS.read_text())
        self.assertEqual(self.counts(grammar), (22, 0, 0))
        self.assertEqual(self.counts(grammar, "--method=lr0"), (12, 2, 0))

    def test_text_as_editors_save_it(self):
        text = (HERE / "features.y").read_bytes()
        plain = self.output(workbench("convert", "-", stdin=text))
        for saved in (b"\xef\xbb\xbf" + text, text.replace(b"\n", b"\r\n"), text.replace(b"\n", b"\r")):
            self.assertEqual(self.output(workbench("convert", "-", stdin=saved)), plain)
        for encoding in ("utf-16", "utf-16-le", "utf-16-be"):
            self.assertIn("UTF-16", workbench("table", "-", stdin=text.decode().encode(encoding)).stderr)

    def test_depth_is_no_danger(self):
        chain = "".join(f"n{i}: 'a' n{i + 1};" for i in range(20000))
        grammar = self.write("deep.y", f"%% {chain} n20000: {'{' * 100000}{'}' * 100000}")
        self.assertIn("LL(1)    yes", self.output(workbench("classify", grammar)))


class Manual(Case):
    def test_the_pages_show_real_output(self):
        """In a console block, `...` on a line of its own stands for any lines."""
        shown = 0
        for page in ("bison.md", "reports.md", "workbench.md"):
            text = (ROOT / "docs" / page).read_text(encoding="utf-8")
            for command, lines in re.findall(r"```console\n\$ examples/run workbench (.*?)\n(.*?)```", text, re.S):
                arguments = [ROOT / word if word.endswith(".y") else word for word in shlex.split(command)]
                pattern = "(?:.*\n)*".join(map(re.escape, re.split(r"^\.\.\.\n", lines, flags=re.M)))
                self.assertRegex(self.output(workbench(*arguments)), rf"\A{pattern}\Z")
                shown += 1
        self.assertGreater(shown, 4)


if __name__ == "__main__":
    unittest.main()
