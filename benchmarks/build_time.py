"""Build time and memory: beside Bison plus the compilation of its C++ output, and of typed grammars."""
import re
import sys
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

from measure import BUILD, COMPILERS, ROOT, ROUNDS, SHARED, Failing, Word, best_costs, output, table, typed_grammar

LARGEST_REPEATED_SOURCE = 150_000  # bytes; a larger one is built only once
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


def compiling(compiler: str, source: Path, *flags: str) -> list[Word]:
    return [compiler, "-std=c++20", *flags, "-c", f"-I{ROOT}/include", f"-I{ROOT}/examples", source,
            "-o", BUILD / "timed.o"]


def beside_bison(files: list[Path]) -> None:
    real = [SHARED / f"grammars/{name}.json" for name in ("cmake_expr", "c11", "mruby", "postgres")]
    ours, theirs, generated = BUILD / "ours.cpp", BUILD / "theirs.y", BUILD / "theirs.cpp"
    rows = []
    grammars = {path.stem: spellings(path) for path in files or real if path.exists()}
    for name, (source, yacc) in (grammars if files else calculators() | grammars).items():
        ours.write_text(source)
        theirs.write_text(yacc)
        rounds = 1 if ours.stat().st_size > LARGEST_REPEATED_SOURCE else ROUNDS
        for compiler in COMPILERS:
            bison, route, mine = best_costs(["bison", "-Wnone", "-o", generated, theirs],
                                            compiling(compiler, generated, "-O2", "-w"),
                                            compiling(compiler, ours, "-O2"), rounds=rounds)
            total = bison.seconds + route.seconds
            rows.append([f"{name}, {compiler}", f"{mine.seconds:.2f} s", f"{mine.megabytes:.0f} MB",
                         f"{total:.2f} s", f"{max(bison.megabytes, route.megabytes):.0f} MB",
                         f"{mine.seconds / total:.2f}"])
    table("Build time", ["Grammar", "ctlr", "Memory", "Bison's route", "Memory", "Ratio"], rows)


def typed_build_times() -> None:
    """Grammars with value types and patterns, as their users build them."""
    sources = {"Lua": ROOT / "examples/lua/parse.cpp", "Protocol Buffers": typed_grammar()}
    levels, rows = ("-O0", "-O2"), []
    for (name, source), compiler in product(sources.items(), COMPILERS):
        if source.exists():
            costs = best_costs(*(compiling(compiler, source, level) for level in levels), rounds=ROUNDS)
            rows.append([f"{name}, {compiler}", *(f"{each.seconds:.2f} s, {each.megabytes:.0f} MB" for each in costs)])
    table("Build time and peak memory of typed grammars", ["Grammar", *levels], rows)


def with_and_without_a_conflict() -> dict[str, tuple[str, str]]:
    """Python's counts one conflict too few, and mruby's lacks the precedence of an operator."""
    python = "#include <python/grammar/grammar.hpp>\nstruct g : python::grammar {{ {} }};\n"
    miscount = "static constexpr ctlr::conflict_count expect{.shift_reduce = 8, .reduce_reduce = 40};"
    pairs = {"Python": (python.format(miscount), python.format(""))}
    if (path := SHARED / "grammars/mruby.json").exists():
        mruby = spellings(path)[0].partition("constexpr ctlr::kind")[0]
        pairs["mruby"] = (re.sub(r" left<t\d+>,", "", mruby, count=1), mruby)
    return pairs


def conflict_times() -> None:
    rows = []
    sources = [BUILD / "faulty.cpp", BUILD / "mended.cpp"]
    for (name, texts), compiler in product(with_and_without_a_conflict().items(), COMPILERS):
        for source, text in zip(sources, texts):
            source.write_text(text + "static_assert(ctlr::verify<g>);\n")
        faulty, mended = (compiling(compiler, source, "-fsyntax-only") for source in sources)
        failed, verified = best_costs(Failing(faulty), mended, rounds=ROUNDS)
        rows.append([f"{name}, {compiler}", f"{failed.seconds:.2f} s", f"{verified.seconds:.2f} s",
                     f"{failed.seconds / verified.seconds:.2f}"])
    table("Verifying a grammar", ["Grammar", "With a conflict", "Mended", "Ratio"], rows)


def build_times(files: list[Path]) -> None:
    BUILD.mkdir(parents=True, exist_ok=True)
    beside_bison(files)
    if not files:
        typed_build_times()
        conflict_times()
