"""The workbench on the shared grammars, whose files hold Bison's figures."""
import json
import sys
import unittest
from pathlib import Path

from cases import Case
from harness import run, shared


class RealGrammars(Case):
    def as_yacc(self, name):
        """The grammar as a .y file, and its LALR counts."""
        data = Path(shared(), "grammars", f"{name}.json")
        text = self.output(run(sys.executable, Path(shared(), "tools/grammar.py"), "y", data))
        found = json.loads(data.read_text(encoding="utf-8"))["figures"]["lalr"]
        return self.write(f"{name}.y", text), (found["states"], found["shift_reduce"], found["reduce_reduce"])

    def test_counts(self):
        names = [path.stem for path in Path(shared(), "grammars").glob("*.json")]
        self.assertIn("postgres", names)
        for name in names:
            grammar, figures = self.as_yacc(name)
            self.assertEqual(self.counts(grammar), figures, name)

    def test_conversions(self):
        self.check_conversions(map(self.as_yacc, ("c11", "jq", "awk")))


if __name__ == "__main__":
    shared()
    unittest.main()
