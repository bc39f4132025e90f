"""How `convert --actions` fits a project's build."""
import os
import re
import unittest

from cases import Case, workbench
from harness import CXX, STRICT, compiler, run, succeed

IN_CPP = """%language "c++" %define api.value.type variant %define api.token.constructor %locations
%code { @::parser::symbol_type @lex(); }
%token <std::string> WORD <int> NUMBER
%% s: WORD { std::cout << $1 << @1; };
%% void @::parser::error(const location_type&, const std::string&) {}
"""
SCANNER = """#include "one/parser.hh"
#include "two/parser.hh"
template <class Parser> typename Parser::symbol_type next(const char* word) {
    static int count;
    typename Parser::location_type where;
    return count++ ? Parser::make_YYEOF(where) : Parser::make_WORD(word, where + 3);
}
one::parser::symbol_type onelex() { return next<one::parser>("a"); }
two::parser::symbol_type twolex() { return next<two::parser>("b"); }
int main() { return one::parser()() + two::parser()(); }
"""


class InBuilds(Case):
    def test_errors_point_at_the_grammar_and_else_at_the_output(self):
        grammar = self.write('odd "name".y',
                             "%{\nint a = no_a;\n%}\n%union { no_b b; }\n%%\ns:\n 'x' { no_c; };\n%%\nno_d d;")
        output = self.folder / "parser.cpp"
        self.output(workbench("convert", "--actions", "-o", output, grammar))
        said = run(*compiler("-fsyntax-only", output)).stderr
        for place, name in [("2:9", "no_a"), ("4:10", "no_b"), ("7:8", "no_c"), ("9:1", "no_d")]:
            self.assertRegex(said, f"{re.escape(str(grammar))}:{place}: error: .*{name}")
        own = [(number, line) for number, line in enumerate(output.read_text().splitlines(), 1) if "parser.cpp" in line]
        self.assertEqual(len(own), 4)
        self.assertEqual([line for _, line in own], [f'#line {number + 1} "{output}"' for number, _ in own])
        self.assertNotIn("#line", self.output(workbench("convert", "--actions", "-l", grammar)))

    def test_the_output_is_whole_or_untouched(self):
        output = self.write("parser.cpp", "old")
        for text, status in [("%% s: t;", 1), ("%% s: { yyvsp; };", 3)]:
            self.assertEqual(workbench("convert", "--actions", "-o", output, "-", stdin=text).returncode, status)
            self.assertEqual(output.read_text(), "old")
        grammar = self.write("parser.y", "%% s: ;")
        (self.folder / "taken").mkdir()
        for target in (grammar, self.folder / "absent/parser.cpp", self.folder / "taken"):
            self.assertEqual(workbench("convert", "--actions", "-o", target, grammar).returncode, 2, target)
        (self.folder / "link").symlink_to(output)
        self.assertEqual(self.output(workbench("convert", "--actions", "-o", self.folder / "link", grammar)), "")
        self.assertIn("yyparse", output.read_text())
        self.assertEqual(grammar.read_text(), "%% s: ;")
        self.assertCountEqual(os.listdir(self.folder), ["parser.cpp", "parser.y", "taken", "link"])

    def test_bisons_options_are_its_directives(self):
        def converted(text, *options):
            return self.output(workbench("convert", "--actions", "-l", *options, "-", stdin=text + " %% s: 'a';"))

        for options, text in [(["-p", "own"], '%name-prefix "own"'), (["-t"], "%debug"),
                              (["-Dapi.prefix={own}", "-D", "api.pure"], "%define api.prefix {own} %define api.pure"),
                              (["-Dlr.type=ielr"], "%define lr.type ielr")]:
            self.assertEqual(converted("", *options), converted(text))
            self.assertNotEqual(converted("", *options), converted(""))
        self.assertEqual(converted('%name-prefix "a"', "-pb"), converted('%name-prefix "b"'))
        for option, status, said in [("-Dapi.pure=very", 1, "options:2:18: this variable has no such value"),
                                     ("-D{", 1, "options:2:9: this { is never closed"), ("-D|", 1, "options:2:9"),
                                     ("-q", 2, "unknown option -q")]:
            done = workbench("convert", "--actions", "-l", option, "-", stdin="%% s: ;")
            self.assertEqual(done.returncode, status, option)
            self.assertIn(said, done.stderr)

    def test_two_parsers_of_one_name_share_a_scanner_in_older_cpp(self):
        sources = []
        for name in ("one", "two"):
            (self.folder / name).mkdir()
            text = IN_CPP.replace("@::", name + "::").replace("@lex", name + "lex")
            grammar = self.write(f"{name}/parser.yy", text)
            sources.append(grammar.with_suffix(".cc"))
            for kind, output in [("--actions", sources[-1]), ("--header", grammar.with_suffix(".hh"))]:
                self.output(workbench("convert", kind, "-p", name, "-o", output, grammar))
        scanner = self.folder / "scanner.o"
        succeed(CXX, "-std=c++11", *STRICT, "-c", self.write("scanner.cc", SCANNER), "-o", scanner)
        succeed(*compiler(*STRICT, *sources, scanner, "-o", self.folder / "both"))
        self.assertIn(succeed(self.folder / "both"), ("a1.1-3b1.1-3", "b1.1-3a1.1-3"))


if __name__ == "__main__":
    unittest.main()
