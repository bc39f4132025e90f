"""Graphviz reads each graph, and shows each name as it was written."""
import unittest
from xml.etree import ElementTree

from cases import HERE, Case, workbench
from harness import need, run


class Graphs(Case):
    def texts_drawn(self, *arguments):
        drawn = run("dot", "-Tsvg", stdin=self.output(workbench(*arguments)).encode())
        self.assertEqual(drawn.stderr, "")
        return [node.text for node in ElementTree.fromstring(self.output(drawn)).findall(".//{*}text")]

    def test_names_stay_text(self):
        names = [r'"\"];\\N\\l"', '"<b>&amp;{|}"', '"é"']
        grammar = self.write("names.y", "%% s: " + " ".join(names))
        for command in (["dot", grammar], ["nfa", grammar], ["tree", grammar, *names]):
            self.assertLessEqual(set(names), set(self.texts_drawn(*command)), command)

    def test_a_state_of_any_size(self):
        grammar = self.write("long.y", "%% s: " + " | ".join(f"'a' \"{'é' * 40}{i}\"" for i in range(200)))
        self.assertIn("State 2", self.texts_drawn("dot", grammar))

    def test_conflicts_are_named(self):
        marked = [text for text in self.texts_drawn("dot", HERE / "features.y") if "conflict" in text]
        self.assertEqual([text.split(": ")[1] for text in marked], ['conflict on "else"'])


if __name__ == "__main__":
    need("dot")
    unittest.main()
