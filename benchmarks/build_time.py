"""Build time and memory beside Bison plus the compilation of its C++ output, all with -O2 -c."""
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

from measure import BUILD, COMPILERS, ROOT, SHARED, cost, output, table

USE = """
ctlr::lexeme<{0}> next_token();
struct lexer {{ ctlr::lexeme<{0}> next() {{ return next_token(); }} }};
bool recognise() {{ return ctlr::parse<{0}>(lexer{{}}).has_value(); }}
"""
SKELETON = """%language "c++"
%define api.value.type variant
%define api.token.constructor
%code { yy::parser::symbol_type yylex(); }
"""
CALCULATOR = SKELETON + """%token <int> NUMBER
%nterm <int> expr
%token MINUS OPEN CLOSE
%left PLUS
%left TIMES
%right UNARY
%%
expr: expr PLUS expr { $$ = $1 + $3; } | expr TIMES expr { $$ = $1 * $3; } | MINUS expr %prec UNARY { $$ = -$2; }
    | OPEN expr CLOSE { $$ = $2; } | NUMBER ;
"""


def without_actions(path: Path) -> str:
    """A yacc file's rules alone, as Bison reads them, since its actions need the rest of their program."""
    report = BUILD / "report.xml"
    output("bison", "-Wnone", f"--xml={report}", "-o", BUILD / "unused.c", path)
    grammar = ElementTree.parse(report).findall("grammar")[0]
    terminals = [t for t in grammar.iter("terminal") if t.attrib["symbol-number"] not in ("0", "1", "2")]
    name = {s.attrib["name"]: "s" + s.attrib["symbol-number"] for s in [*terminals, *grammar.iter("nonterminal")]}
    name |= {"error": "error"}
    name |= {t.attrib["name"]: "YYEOF" for t in grammar.iter("terminal") if t.attrib["symbol-number"] == "0"}
    lines = [SKELETON, *(f"%token {name[t.attrib['name']]}" for t in terminals)]
    for level in sorted({int(t.attrib["prec"]) for t in terminals if "prec" in t.attrib}):
        members = [t for t in terminals if t.get("prec") == str(level)]
        lines.append(f"%{members[0].attrib['assoc']} " + " ".join(name[t.attrib["name"]] for t in members))
    start, *rules = [rule for rule in grammar.iter("rule") if rule.get("usefulness") != "useless-in-grammar"]
    lines += [f"%start {name[start.findtext('rhs/symbol', '')]}", "%%"]
    for rule in rules:
        body = [name[symbol.text or ""] for symbol in rule.iter("symbol")]
        body += ["%prec", name[rule.attrib["percent_prec"]]] if "percent_prec" in rule.attrib else []
        lines.append(f"{name[rule.findtext('lhs', '')]}: {' '.join(body)} ;")
    return "\n".join(lines) + "\n"


def calculators() -> dict[str, tuple[str, str]]:
    """The README's, as written and with a parse at run time. Bison's has no lexer."""
    example = re.findall(r"```cpp\n(.*?)```", (ROOT / "README.md").read_text(), re.S)[0]
    call = "int evaluate(const char* text) { return *ctlr::parse<calc>(text); }\n"
    return {"calculator": (example, CALCULATOR), "calculator at run time": (example + call, CALCULATOR)}


def spellings(path: Path) -> tuple[str, str]:
    """The same grammar for ctlr and for Bison."""
    if path.suffix == ".json":
        spell = [sys.executable, str(SHARED / "tools/grammar.py")]
        return output(*spell, "cpp", path, "--actions"), output(*spell, "y", path, "--actions", "--skeleton", "c++")
    header = output(ROOT / "examples/run", "workbench", "convert", path).replace("#pragma once\n", "")
    return header + USE.format(re.findall(r"^struct (\w+) : ctlr::grammar", header, re.M)[0]), without_actions(path)


def build_times(files: list[Path]) -> None:
    real = [SHARED / f"grammars/{name}.json" for name in ("cmake_expr", "c11", "mruby", "postgres")]
    ours, theirs, generated = BUILD / "ours.cpp", BUILD / "theirs.y", BUILD / "theirs.cpp"
    BUILD.mkdir(parents=True, exist_ok=True)
    rows = []
    grammars = {path.stem: spellings(path) for path in files or real if path.exists()}
    for name, (source, yacc) in (grammars if files else calculators() | grammars).items():
        ours.write_text(source)
        theirs.write_text(yacc)
        repeats = 1 if ours.stat().st_size > 150_000 else 3
        bison = cost("bison", "-Wnone", "-o", generated, theirs, repeats=repeats)
        for compiler in COMPILERS:
            command = [compiler, "-std=c++20", "-O2", "-c", f"-I{ROOT}/include", "-o", str(BUILD / "timed.o")]
            mine, route = cost(*command, ours, repeats=repeats), cost(*command, "-w", generated, repeats=repeats)
            total = bison.seconds + route.seconds
            rows.append([f"{name}, {compiler}", f"{mine.seconds:.2f} s", f"{mine.megabytes:.0f} MB",
                         f"{total:.2f} s", f"{max(bison.megabytes, route.megabytes):.0f} MB",
                         f"{mine.seconds / total:.2f}"])
    table("Build time", ["Grammar", "ctlr", "Memory", "Bison's route", "Memory", "Ratio"], rows)
