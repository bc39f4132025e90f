"""The diagrams are sound SVG: names stay text, links lead somewhere, and nothing lies over anything else."""
import itertools
import unittest
from xml.etree import ElementTree

from cases import HERE, Case, workbench
from harness import ROOT


class Railroad(Case):
    def picture(self, *arguments):
        return ElementTree.fromstring(self.output(workbench("railroad", *arguments)))

    def test_names_stay_text(self):
        names = ['"</text><script>alert(1)</script>"', '"&amp; ]]>"', "'\"'", '"é  中"']
        picture = self.picture(self.write("names.y", "%% a.b-c: " + " ".join(names)))
        self.assertEqual([text.text for text in picture.findall(".//{*}text")], ["a.b-c", *names])
        self.assertEqual({node.tag.split("}")[1] for node in picture.iter()},
                         {"svg", "style", "g", "text", "path", "rect"})

    def test_each_name_links_to_its_diagram(self):
        picture = self.picture(HERE / "features.y")
        titles = {"#" + group.get("id"): group.findtext("{*}text") for group in picture.findall("{*}g")}
        links = picture.findall(".//{*}a")
        self.assertGreater(len(links), 3)
        for link in links:
            self.assertEqual(titles[link.get("href")], link.findtext("{*}text"))

    def test_boxes_lie_apart_and_in_the_picture(self):
        nested = "%% s: 'a' | s ',' 'a' | s ';' ';' 'a'; s: %empty; t: 'x' 'y' | 'x' | t '(' s ')' | t '!'"
        for grammar in (HERE / "features.y", self.write("nested.y", f"%start u {nested}; u: t s u | t")):
            picture = self.picture(grammar)
            boxes = [[int(box.get(side)) for side in ("x", "y", "width", "height")]
                     for box in picture.findall(".//{*}rect")]
            for x, y, width, height in boxes:
                self.assertTrue(0 < x < x + width < int(picture.get("width")))
                self.assertTrue(0 < y < y + height < int(picture.get("height")))
            for one, other in itertools.combinations(boxes, 2):
                self.assertTrue(any(one[i] + one[i + 2] < other[i] or other[i] + other[i + 2] < one[i] for i in (0, 1)))

    def test_the_manual_shows_what_is_drawn(self):
        drawn = self.output(workbench("railroad", ROOT / "examples/workbench/expressions.y"))
        self.assertEqual((ROOT / "docs/railroad.svg").read_text(), drawn)

    def test_one_diagram(self):
        grammar = self.write("two.y", "%% s: t t; t: 'x'")
        self.assertEqual([group.get("id") for group in self.picture(grammar, "t").findall("{*}g")], ["syntax-t"])
        self.assertEqual([workbench("railroad", grammar, *names).returncode for names in (["u"], ["s", "t"])], [1, 2])


if __name__ == "__main__":
    unittest.main()
