"""The workbench on the shared grammars, whose files hold Bison's figures."""
import json
import sys
import unittest
from pathlib import Path

from harness import SHARED, Case, run, skip_unless


class RealGrammars(Case):
    def as_yacc(self, name):
        """The grammar as a .y file, and its LALR counts."""
        data = Path(SHARED, "grammars", f"{name}.json")
        text = self.output(run(sys.executable, Path(SHARED, "tools/grammar.py"), "y", data))
        found = json.loads(data.read_text(encoding="utf-8"))["figures"]["lalr"]
        return self.write(f"{name}.y", text), (found["states"], found["shift_reduce"], found["reduce_reduce"])

    def test_counts(self):
        names = [path.stem for path in Path(SHARED, "grammars").glob("*.json")]
        self.assertIn("postgres", names)
        for name in names:
            grammar, figures = self.as_yacc(name)
            self.assertEqual(self.counts(grammar), figures, name)

    def test_conversions(self):
        self.check_conversions(map(self.as_yacc, ("c11", "jq", "awk")))


if __name__ == "__main__":
    skip_unless(SHARED, "CTLR_SHARED_DIR is not set")
    unittest.main()
