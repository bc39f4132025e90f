"""What the workbench's tests share: running it, Bison, and the compiler."""
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from harness import STRICT, compiler, example, run

HERE = Path(__file__).resolve().parent
BISON_EXAMPLES = Path(os.environ.get("CTLR_BISON_EXAMPLES", "/usr/share/doc/bison/examples"))


def workbench(*arguments, stdin=b""):
    return run(example("workbench"), *arguments, stdin=stdin)


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def output(self, done):
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout

    def counts(self, grammar, *options):
        """States, shift/reduce and reduce/reduce conflicts."""
        first_line = self.output(workbench("conflicts", *options, grammar)).splitlines()[0]
        return tuple(int(number) for number in re.findall(r" (\d+) ", first_line))

    def bison_counts(self, grammar):
        """The same from Bison, without its state after the end marker."""
        self.output(run("bison", "-Wnone", "-Dlr.keep-unreachable-state=true", "--report=state", "--header",
                        "-o", self.folder / "parser.c", grammar))
        report = (self.folder / "parser.output").read_text(encoding="utf-8", errors="replace")
        conflicts = " ".join(re.findall(r"^State \d+ conflicts:.*", report, re.M))
        return (len(re.findall(r"^State \d+$", report, re.M)) - 1,
                *(sum(map(int, re.findall(rf"(\d+) {kind}/reduce", conflicts))) for kind in ("shift", "reduce")))

    def check_conversions(self, grammars_and_counts):
        """Converts the grammars, and has the compiler confirm their counts and accept their parsers."""
        program = ["#include <cerrno>", "#include <cmath>", "#include <cstdio>"]
        for number, (grammar, (states, shift_reduce, reduce_reduce)) in enumerate(grammars_and_counts):
            name = f"converted_{number}"
            self.write(f"{name}.hpp", self.output(workbench("convert", "--name", name, grammar)))
            program += [
                f'#include "{name}.hpp"',
                f"static_assert(ctlr::summary<{name}>.states == {states});",
                f"static_assert(ctlr::summary<{name}>.shift_reduce == {shift_reduce});",
                f"static_assert(ctlr::summary<{name}>.reduce_reduce == {reduce_reduce});",
                f"struct lexer_{number} {{ ctlr::lexeme<{name}> next(); }};",
                f"bool parse_{number}() {{ return ctlr::parse<{name}>(lexer_{number}{{}}).has_value(); }}"]
        self.output(run(*compiler("-fsyntax-only", *STRICT, self.write("program.cpp", "\n".join(program) + "\n"))))
