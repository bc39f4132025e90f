"""What `convert --actions` does besides behaving as Bison's parsers do, which three other tests see to."""
import re
import unittest

from cases import HERE, Case, workbench
from harness import CXX, ROOT, STRICT, compiler, run, succeed

SUMS = ROOT / "examples/workbench/sums.y"
PRELUDE = "%{\n#include <stdio.h>\n#include <stdlib.h>\nint yylex(void);\nvoid yyerror(const char*);\n%}\n"
# Each character is a token, whose value is a copy of it on the heap.
OWNING = PRELUDE + """%define api.value.type {char*}
%destructor { printf("~%c", *$$); free($$); } <>
%code { char* made(int c) { char* copy = (char*) malloc(1); *copy = (char) c; return copy; } }
"""
OWNING_END = """%%
int yylex(void) { const int c = getchar(); if (c != EOF) yylval = made(c); return c; }
void yyerror(const char* message) { printf("[%s]", message); }
int main(void) { printf("=%d", yyparse()); }
"""


class StandIns(Case):
    def converted(self, text):
        return self.output(workbench("convert", "--actions", "-", stdin=text))

    def program(self, source, *flags):
        succeed(*compiler(*flags, self.write("parser.cpp", source), "-o", self.folder / "parser"))
        return self.folder / "parser"

    def test_the_example_has_no_warning_and_a_header_for_c(self):
        program = self.program(self.converted(SUMS.read_text()), *STRICT)
        self.assertEqual(succeed(program, stdin="1+2\n1+\n3\n"),
                         "3\nsyntax error, unexpected '\\n', expecting DIGIT\n3\n")
        header = self.output(workbench("convert", "--header", SUMS))
        succeed(CXX, "-xc", "-std=c99", *STRICT, "-fsyntax-only", "-", stdin=header + header + "int x = DIGIT;\n")

    def test_sources_that_users_have_kept_still_work(self):
        """A released workbench wrote the files in kept/, so they must never change."""
        printed = {"ambiguous_sums.cc": "12 in 1.1-5\nexpected one of 1\ndropped 4\n5 in 1.10\n",
                   "variant_sums.cc": "6 in 1.1-5\n1.9: syntax error, unexpected EOL, expecting DIGIT\n5 in 1.10\n"}
        for source in (HERE / "kept").iterdir():
            self.assertEqual(succeed(self.program(source.read_text()), stdin="1+2+3\n4+\n5\n"), printed[source.name])

    def test_rules_can_become_typed_one_at_a_time(self):
        """As docs/bison.md tells."""
        source = self.converted(SUMS.read_text())
        for old, new in [("struct sum : ctlr::nonterminal<>", "struct sum : ctlr::nonterminal<long>"),
                         ("struct digit : ctlr::token<> {", "struct digit : ctlr::token<long> {\n"
                          "static long from(const YYSTYPE& value) { return value.number; }"),
                         ("[](yycontext& yyp) { yyp.result(yyaction_3(yyp)); }",
                          '[](long a, long b) -> ctlr::checked<long> { if (b == 0) return ctlr::reject{"zero"}; '
                          "return a + b; }"),
                         ("[](yycontext& yyp) { yyp.result(yyaction_1(yyp)); }",
                          '[](long total) { printf("%ld\\n", total); }')]:
            self.assertIn(old, source)
            source = source.replace(old, new)
        program = self.program(re.sub(r"static int yyaction_[13].*?YY_END }", "", source, flags=re.S), *STRICT)
        self.assertEqual(succeed(program, stdin="1+2\n1+0\n3+4+5\n"), "3\nzero\n12\n")

    def test_no_name_or_text_breaks_the_source(self):
        text = PRELUDE + r"""%code { int rules = 1, rule = 2, error = 3, level = 4, list = 5, sum = 6; }
%define api.value.type union
%token <int> a.b "*/ \\" yyp2 "??/" x "\"@class@\n" '\\'
%type <int> class sum yysymbols
%%
list: class sum { printf("%d %s", rules + rule + error + level + list + sum + $1 + $sum, "$1 @$"); // a splice \
                  exit(1);
                  break; };
class: "*/ \\" { $$ = $[a.b]; /* $9 */ };
sum: yysymbols '\\' { $$ = $<int>1 + R"(
 )"[1]; };
yysymbols: x | yyp2;
%%
int yylex(void) { static int tokens[] = {258, 260, '\\', 0}, i; yylval.x = 100; return tokens[i++]; }
void yyerror(const char* message) { puts(message); }
int main(void) { return yyparse(); } // the end \""""
        source = self.converted(text.replace('R"(\n )"', 'R"( \\\n )"'))
        self.assertEqual(succeed(self.program(source, "-w")), f"{21 + 200 + ord(chr(92))} $1 @$")

    def test_what_is_not_carried_over_is_named(self):
        variant = '%language "c++" %define api.value.type variant\n'
        for text, expected in [
                ("%define lr.default-reduction accepting %% s: ;", "1:1: warning: %define lr.default-reduction"),
                ("%define api.unheard-of %% s: ;", "1:1: warning: %define api.unheard-of"),
                ("%%\ns: { goto on; } | 'a' { on:; };", "2:11: warning: a goto cannot leave"),
                ("%{\n#define TEMP alloca(8)\n%} %% s: { TEMP; };", "2:14: warning: what alloca makes"),
                ("%%\ns: { setjmp(place); };", "2:6: warning: what setjmp makes"),
                ("%{\n#define yytnamerr own\n%} %% s: ;", "2:9: warning: yytnamerr"),
                ("%{\n#define value(x) x\n%} %% s: ;", "2:9: warning: the converted actions need this name"),
                ("%%\ns: 'a' { YYBACKUP(1, 2); };", "2:10: warning: YYBACKUP"),
                ("%% s: ;\n%%\nint n = sizeof yytname;", "3:16: warning: yytname"),
                ("%token class %% s: class;", "1:8: warning: class is a keyword"),
                ('%token A _("a") %% s: A;', "1:12: warning: this alias is not translated"),
                ("%start s t %% s: ; t: ;", "1:1: warning: only the first start symbol"),
                ("%glr-parser %% s: %?{ ok } 'a'", "1:19: warning: a predicate"),
                ("%token END 0 %% s: 'a' | s END;", "1:26: warning: the parser could reduce by this rule for ever"),
                ("%% s: a 'x' | b 'x'; a: '1'; b: '1' | '2'; a: '2';", "1:47: warning: ctlr keeps the rules of a"),
                (variant + "%% s: { f($<int>0); };", "2:11: warning: with variants"),
                (variant + "%define parse.error custom %% s: ;", "2:1: warning: in C++")]:
            done = workbench("convert", "--actions", "-", stdin=text)
            self.assertEqual(done.returncode, 3, text)
            self.assertIn(f"stdin:{expected}", done.stderr)
            self.assertIn("struct yygrammar", done.stdout)
            accepted = re.findall(r"\[(--accept=.*)\]", done.stderr)
            self.assertEqual(self.output(workbench("convert", "--actions", *accepted, "-", stdin=text)), done.stdout)

    def test_what_is_harmless_is_not_named(self):
        for text in ["%{\n#define yypact my_pact\n#undef yytname\n#if defined(yyr1)\n#endif\n%} %% s: ;",
                     "%{\n#define UNUSED yyvsp\n%} %% s: ;\n%%\nint f(int yylen) { return yylen; }",
                     "%% s: { again: if (f()) goto again; };",
                     '%% s: { f(R"x(" yyvsp goto } $9 ")x"); };',
                     "%expect 1 %% s: s s %expect 1 | 'a';"]:
            done = workbench("convert", "--actions", "-", stdin=text)
            self.assertEqual((done.returncode, done.stderr), (0, ""), text)

    def test_a_hook_in_a_header_fails_the_build(self):
        source = self.write("parser.cpp", self.converted(PRELUDE + "%% s: ;"))
        self.assertIn('"ctlr: yyoverflow', run(*compiler("-fsyntax-only", "-Dyyoverflow=own", source)).stderr)

    def test_what_bison_refuses_is_refused(self):
        for text, expected in [("%% s: 'a' { $2; };", "1:13: the rule has no such symbol"),
                               ("%% s: 'a' { $b; } 'b'[b];", "1:13: the rule has no such symbol"),
                               ("%% s: s 'a' { $s; } | ;", "1:15: several symbols"),
                               ("%union { int n; } %% s: 'a' { $1; };", "1:31: 'a' has no declared type"),
                               ("%destructor { $1; } 'a' %% s: 'a';", "1:15: only $$ and @$"),
                               ("%define api.value.type variant %% s: ;", "1:1: variants need"),
                               ("%define api.pure very %% s: ;", "1:18: this variable has no such value"),
                               ("%define api.prefix {a b} %% s: ;", "1:1: expected a C identifier"),
                               ('%language "java" %% s: ;', "1:1: only Bison's own parsers")]:
            done = workbench("convert", "--actions", "-", stdin=text)
            self.assertEqual((done.returncode, done.stdout), (1, ""), text)
            self.assertIn(f"stdin:{expected}", done.stderr)

    def test_glr_ranks_fails_and_leaks_nothing(self):
        rules = """%glr-parser %expect-rr 1
%%
top: s '.' { printf("%c", *$1); free($2); };
s: p 'x' 'y' %dprec 1 { free($2); free($3); } | q 'x' 'y' %dprec 2 { free($2); free($3); }
 | p 'x' 'z' { free($2); free($3); } | q 'x' 'z' { free($2); free($3); }
 | r 'x' 'x' { free($2); free($3); };
p: 'a' { *$$ = 'p'; };
q: 'a' { *$$ = 'q'; };
r: 'a' { free($1); YYABORT; };
"""
        program = self.program(self.converted(OWNING + rules + OWNING_END), "-w", "-fsanitize=address")
        self.assertEqual(succeed(program, stdin="axy."), "q~q=0")
        for text, said, destroyed in [("axz.", "[syntax is ambiguous]", "axz."), ("axx.", "", "xx"),
                                      ("ax.", "[syntax error]", "px.")]:
            printed = succeed(program, stdin=text)
            self.assertEqual(re.sub("~.", "", printed), said + "=1")
            self.assertCountEqual(re.findall("~(.)", printed), destroyed)

    def test_depth_has_bisons_limit_and_traces_use_printers(self):
        rules = """%debug %printer { fputc(*$$, yyo); } <>
%initial-action { yydebug = getenv("TRACE") != 0; $$ = (char*) "under"; }
%%
top: s { printf("%s", $0); };
s: '(' s { free($2); } | 'x';
"""
        program = self.program(self.converted(OWNING + rules + OWNING_END), "-w", "-fsanitize=address",
                               "-DYYMAXDEPTH=300")
        self.assertEqual(succeed(program, stdin="(" * 297 + "x"), "under~(=0")
        self.assertEqual(succeed(program, stdin="(" * 298 + "x"), "[memory exhausted]~x" + "~(" * 298 + "=2")
        self.assertEqual(run(program, stdin="x", env={"TRACE": "1"}).stderr.splitlines()[:2],
                         ["Shifting 'x' (x)", "Reducing to s (x)"])

    def test_exceptions_in_cpp(self):
        text = """%language "c++" %define api.value.type variant %define api.token.constructor %locations
%define api.namespace {my::own} %define api.parser.class {reader} %parse-param {std::string& said}
%code requires { #include <memory>
}
%code { my::own::reader::symbol_type yylex(); }
%token <std::unique_ptr<char>> LETTER
%%
all: %empty | all one;
one: LETTER { if (*$1 == 'b') throw syntax_error(@1, "b"); if (*$1 == 'c') throw 1; error(@$, "fine"); }
   | error { yyerrok; };
%%
my::own::reader::symbol_type yylex() {
    static my::own::location where;
    where.step();
    where.columns(2);
    const int c = std::cin.get();
    if (c == '?') throw my::own::reader::syntax_error(where, "stray");
    return my::own::reader::make_LETTER(std::make_unique<char>(c), where);
}
void my::own::reader::error(const location_type& where, const std::string& message) {
    said += std::to_string(where.begin.column) + message + ' ';
}
int main() {
    std::string said;
    try { my::own::reader(said).parse(); } catch (int) { std::cout << said; }
}
"""
        program = self.program(self.converted(text), *STRICT, "-fsanitize=address")
        self.assertEqual(succeed(program, stdin="ab?ac"), "1fine 3b 5stray 7fine ")


if __name__ == "__main__":
    unittest.main()
