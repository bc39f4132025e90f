"""Bison's own examples, built by Bison and by `convert --actions`, print and exit alike."""
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from cases import BISON_EXAMPLES, workbench
from harness import CXX, compiler, in_parallel, need, run, skip, succeed

SUMS = ["1+2*3\n", "(1+2)*3\n2-\n4/2\n", "1 + + 2\n(3 4)\n7\n", "1/0\n5\n", "1 $ 2\n3\n", "", "1+2", ")\n)\n1\n"]
# C converts a void* or an int silently, and has no keyword `new`. These edits make C++ of three examples.
TO_CPP = [(r"\b((?:re|m|c)alloc|memchr) \(", r"(loose) \1 ("), ("return memcpy", "return (loose) memcpy"),
          ("return s->type;", "return (yytoken_kind_t) s->type;"), ("tok = c;", "tok = (yytoken_kind_t) c;"),
          ("return 0;\\n        case", "return YYEOF;\n        case"),
          (r"\bnew\b", "copy")]
LOOSE = """%code top {
struct loose { const void* p; loose(const void* q) : p(q) {} template <class T> operator T*() { return (T*) p; } };
}
"""


class Example(NamedTuple):
    grammar: str
    inputs: list
    scanner: str = ""
    others: tuple = ()
    arguments: tuple = ()
    is_loose_c: bool = False
    libraries: tuple = ()


EXAMPLES = [
    Example("c/calc/calc.y", [*SUMS, "(3\n7\n"]),
    Example("c/pushcalc/calc.y", SUMS),
    Example("c/rpcalc/rpcalc.y", ["4 9 +\n3 7 + 3 4 5 * + -\n5 6 / 4 n +\n", "1 +\n2\n", "3 4 ^"]),
    Example("c/mfcalc/mfcalc.y", [*SUMS, "pi = 3.14\nsin(pi)\na = b = 2\nln(a) + b\nsin 1\n"], is_loose_c=True),
    Example("c/lexcalc/parse.y", SUMS, "scan.l"),
    Example("c/reccalc/parse.y", [*SUMS, "((1)+(2+))*((3)+(4))\n2\n", "(1) (2)\n3", "((((1))))"], "scan.l"),
    Example("c/glr/c++-types.y", ["z + q;\nT x;\nT x = y;\nx = y;\nT (x) + y;\nT (x);\nT (y) = z + q;\n",
                                  "T (y y) = z + q;\nz + q;\n", "T ((x)) + ;\nT x;", "x + T;"], is_loose_c=True),
    Example("c/bistromathic/parse.y", [*SUMS, "a = 2\nsqrt(a)^2\n(1 + * 2) + 3\n!\n2 # 3\nsin\nexit\n1\n"],
            is_loose_c=True, libraries=("-lreadline",)),
    Example("c++/calc++/parser.yy", ["a := 1\nb := 2\na + b * three", "1 +", "a := := 2", "1 $ 2", "99999999999", ""],
            "scanner.ll", ("driver.cc", "calc++.cc"), ("-",)),
    Example("c++/simple.yy", [""]),
    Example("c++/variant.yy", [""]),
    Example("c++/variant-11.yy", [""])]


def header_of(grammar):
    return grammar.with_suffix(".hh" if grammar.suffix == ".yy" else ".h")


def has_own_header(grammar):
    return "api.header.include" in grammar.read_text() or "%header" in grammar.read_text()


def write_with_bison(_example, grammar):
    source = grammar.with_suffix(".cc" if grammar.suffix == ".yy" else ".c")
    succeed("bison", *[f"--header={header_of(grammar)}"] * has_own_header(grammar), "-o", source, grammar)
    return source


def write_with_ctlr(example, grammar):
    if example.is_loose_c:
        text = grammar.read_text()
        for loose, strict in TO_CPP:
            text = re.sub(loose, strict, text)
        grammar.write_text(LOOSE + text)

    options = ["--c-linkage"] * (example.scanner == "scan.l")
    if has_own_header(grammar):
        header_of(grammar).write_text(workbench("convert", "--header", *options, grammar).stdout)
    done = workbench("convert", "--actions", *options, grammar)
    omissions = re.findall(r"\[--accept=(.*)\]", done.stderr)
    assert done.returncode == (3 if omissions else 0), done.stderr
    assert set(omissions) <= {"translated-alias"}, done.stderr
    grammar.with_suffix(".cc").write_text(done.stdout)
    return grammar.with_suffix(".cc")


def build(example, folder, write):
    shutil.copytree((BISON_EXAMPLES / example.grammar).parent, folder)
    sources = [write(example, folder / Path(example.grammar).name), *(folder / name for name in example.others)]
    if example.scanner:
        sources.append(folder / ("scan.c" if example.scanner == "scan.l" else "scan.cc"))
        succeed("flex", "--header=scan.h", "-o", sources[-1], example.scanner, cwd=folder)
    for source in sources:
        language = [CXX, "-xc"] if source.suffix == ".c" else compiler()
        succeed(*language, "-w", "-fsanitize=address", "-c", source, "-o", source.with_suffix(".o"))
    succeed(CXX, "-fsanitize=address", *folder.glob("*.o"), *example.libraries, "-o", folder / "program")
    return folder / "program"


def behaviour(program, example, text):
    done = run(program, *example.arguments, stdin=text)
    assert "Sanitizer" not in done.stderr, f"{program} on {text!r}: {done.stderr}"
    return done.returncode, done.stdout, done.stderr


def check(example):
    with tempfile.TemporaryDirectory() as name:
        theirs = build(example, Path(name, "theirs"), write_with_bison)
        ours = build(example, Path(name, "ours"), write_with_ctlr)
        for text in example.inputs:
            right, got = behaviour(theirs, example, text), behaviour(ours, example, text)
            assert got == right, f"{example.grammar} on {text!r}:\nBison: {right}\nctlr:  {got}"


need("bison"), need("flex")
if not (BISON_EXAMPLES / "c").is_dir():
    skip(f"no examples in {BISON_EXAMPLES}; set CTLR_BISON_EXAMPLES")
if not Path("/usr/include/readline/readline.h").exists():
    skip("readline's headers are not installed")
in_parallel(check, EXAMPLES)
