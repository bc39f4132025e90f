"""The flex and re2c lexers that docs/own-lexer.md points to are generated, compiled and run."""
import tempfile
from pathlib import Path

from harness import ROOT, STRICT, compiler, in_parallel, need, run, succeed

SOURCES = ROOT / "tests/build/generators"
# flex's own code mixes signed and unsigned sizes.
GENERATORS = [(need("flex"), "flex_lexer.l", ["-Wno-sign-conversion"]), (need("re2c"), "re2c_lexer.re", [])]
CASES = {
    "1 + 20\r\n+300\n": (0, "321\n"),
    "1 +\n 22 33": (1, 'input:2:5: expected "+" or end of input, found number "33"\n   22 33\n      ^~\n'),
    "1 +": (1, "input:1:4: expected number, found end of input\n  1 +\n     ^\n"),
    "1 ? 2": (1, 'input:1:3: unexpected character "?"\n  1 ? 2\n    ^\n'),
    "9999999999": (1, "input:1:1: the number is too large\n  9999999999\n  ^~~~~~~~~~\n"),
}


def check(generator):
    tool, source, options = generator
    with tempfile.TemporaryDirectory() as scratch:
        generated, program = Path(scratch, "lexer.cpp"), Path(scratch, "lexer")
        succeed(tool, "-o", generated, SOURCES / source)
        succeed(*compiler(*STRICT, *options, f"-I{SOURCES}", generated, "-o", program))
        for text, expected in CASES.items():
            done = run(program, text)
            assert (done.returncode, done.stdout) == expected, (source, text, done)


in_parallel(check, GENERATORS)
