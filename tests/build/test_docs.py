"""Each C++ block of the manual is a program that builds and exits with 0, and each link leads somewhere.

A text block in the same section is its output. After `<!-- fails -->` it must not build, and the output is g++'s.
"""
import re
import tempfile
from pathlib import Path

from harness import CXX, ROOT, STRICT, compiler, in_parallel, run, succeed
from messages import check_failure

MOST_WORDS = 38_000
BLOCK = re.compile(r"(<!-- fails -->\n)?```cpp\n(.*?)```(?=(?:[^#]*?```text\n(.*?)```)?)", re.S)


def check(numbered):
    number, (fails, code, output) = numbered
    source = work / f"block{number}.cpp"
    source.write_text(code if "main(" in code else code + "int main() {}\n")
    if fails:
        done = run(*compiler("-fsyntax-only", source))
        check_failure(done, re.findall(r'\{"(.*?)"\}', output) or ["no output shown"], f"{CXX} on {code}")
    else:
        succeed(*compiler(*STRICT, source, "-o", source.with_suffix("")))
        printed = succeed(source.with_suffix(""), cwd=work)
        assert not output or printed == output, printed


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
words = sum(len(page.read_text().split()) for page in pages)
assert words <= MOST_WORDS, f"the manual has {words} words"
for page in [*pages, *ROOT.glob("examples/*/README.md")]:
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{page}: {path}#{anchor}"

named_headers = re.findall(r"`(\w+/[\w/]+\.hpp)`", (ROOT / "docs/architecture.md").read_text())
missing = [name for name in named_headers if not (ROOT / "include/ctlr" / name).exists()]
assert named_headers and not missing, f"docs/architecture.md names {missing}"

with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(check, enumerate(block for page in pages for block in BLOCK.findall(page.read_text())))
