"""The workbench agrees with Bison on the grammars that come with it."""
import unittest

from cases import BISON_EXAMPLES, HERE, Case
from harness import need, skip

EXAMPLES = sorted([*BISON_EXAMPLES.glob("c/**/*.y"), *BISON_EXAMPLES.glob("c++/**/*.yy")])


class Bison(Case):
    def test_counts(self):
        for grammar in [*EXAMPLES, HERE / "features.y"]:
            self.assertEqual(self.counts(grammar), self.bison_counts(grammar), grammar)

    def test_converted_calculators(self):
        calculators = [path for path in EXAMPLES if "calc" in path.parent.name or path.parent.name == "bistromathic"]
        self.assertGreater(len(calculators), 5)
        self.check_conversions([(grammar, self.bison_counts(grammar)) for grammar in calculators])


if __name__ == "__main__":
    need("bison")
    if not EXAMPLES:
        skip(f"no grammars in {BISON_EXAMPLES}; set CTLR_BISON_EXAMPLES")
    unittest.main()
