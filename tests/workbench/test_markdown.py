"""GitHub's Markdown reader shows each name as it was written, and makes a link of none."""
import html
import re
import unittest

from cases import Case, workbench
from harness import need, run

NAMES = ['"a@b.org"', "a.b", '"mailto:1@2.org"', '"xmpp:a@b.org/c"', '"www.b.org"', '"see www.b.org"', '"http://b.org"',
         '"<http://b.org>"', '"[a](b)"', '"![a](b)"', '"[^1]"', '"<a href=b>"', '"@user"', '"*a* _b_ ~~c~~ `d` |"']
EXTENSIONS = [word for name in ("table", "autolink", "strikethrough", "footnotes") for word in ("-e", name)]


class Markdown(Case):
    def test_names_stay_text(self):
        grammar = self.write("names.y", "%token a.b\n%% s: t | u; u: t; t: " + " ".join(NAMES))
        for command in ("table", "items", "sets", "merges", "conflicts", "classify", "trace"):
            report = self.output(workbench(command, "--markdown", grammar, *(NAMES if command == "trace" else [])))
            page = self.output(run("cmark-gfm", "--unsafe", *EXTENSIONS, stdin=report))
            self.assertLessEqual(set(re.findall(r"<(\w+)", page)),
                                 {"h3", "p", "table", "thead", "tbody", "tr", "th", "td", "pre", "code"}, command)
            if command in ("table", "items", "trace"):
                shown = html.unescape(re.sub(r"<.*?>", "", page))
                self.assertEqual([name for name in NAMES if name not in shown], [], command)


if __name__ == "__main__":
    need("cmark-gfm")
    unittest.main()
