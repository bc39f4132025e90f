"""The workbench on the shared grammars, whose files hold Bison's figures."""
import json
import os
import sys
import unittest
from itertools import product
from pathlib import Path

from cases import Case, workbench
from harness import compiler, in_parallel, run, shared


class RealGrammars(Case):
    def as_yacc(self, name, *options):
        """The grammar as a .y file, and its LALR counts."""
        data = Path(shared(), "grammars", f"{name}.json")
        text = self.output(run(sys.executable, Path(shared(), "tools/grammar.py"), "y", data, *options))
        found = json.loads(data.read_text(encoding="utf-8"))["figures"]["lalr"]
        path = self.write(f"{name}{''.join(options)}.y", text)
        return path, (found["states"], found["shift_reduce"], found["reduce_reduce"])

    def test_counts(self):
        names = [path.stem for path in Path(shared(), "grammars").glob("*.json")]
        self.assertIn("postgres", names)
        for name in names:
            grammar, figures = self.as_yacc(name)
            self.assertEqual(self.counts(grammar), figures, name)

    def test_conversions(self):
        self.check_conversions(map(self.as_yacc, ("c11", "jq", "awk")))

    def test_stand_ins(self):
        """CTLR_ALL_GRAMMARS=1 builds all of them, for C and for C++."""
        names = [path.stem for path in Path(shared(), "grammars").glob("*.json")]
        chosen = product(names, ("c", "c++")) if os.environ.get("CTLR_ALL_GRAMMARS") else [("awk", "c"), ("jq", "c++")]

        def check(case):
            name, skeleton = case
            grammar, figures = self.as_yacc(name, "--actions", "--skeleton", skeleton)
            summary = f"ctlr::summary<{'yy::' * (skeleton == 'c++')}yyctlr::yygrammar>"
            claims = [f"static_assert({summary}.{count} == {figure});\n"
                      for count, figure in zip(("states", "shift_reduce", "reduce_reduce"), figures)]
            source = self.output(workbench("convert", "--actions", grammar)) + "".join(claims)
            self.output(run(*compiler("-fsyntax-only", "-xc++", "-"), stdin=source))
        in_parallel(check, chosen)


if __name__ == "__main__":
    shared()
    unittest.main()
