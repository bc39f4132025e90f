"""The project of docs/bison.md does the same at each step of its move."""
import tempfile
from pathlib import Path

from harness import CXX, ROOT, STRICT, compiler, example, need, run, succeed

PROJECT = ROOT / "examples/from_bison"
TEXTS = ['name = "world"; # a comment\ngreeting = "Hello, ${name}! ${"$${name}"}";\n', "", 'a = "x" b = "y";\nc = "z";',
         "a = b;\nb = \"\";", 'a = "${a', 'a = ?; b = "}";', "} = ;"]


def build(folder, write_parser):
    folder.mkdir()
    succeed(need("flex"), "-o", folder / "scanner.c", PROJECT / "settings.l")
    parser = write_parser(folder)
    succeed(CXX, "-xc", "-c", folder / "scanner.c", "-o", folder / "scanner.o")
    succeed(*parser, "-xnone", folder / "scanner.o", "-o", folder / "settings")
    return folder / "settings"


def with_bison(folder):
    succeed(need("bison"), "--header", "-o", folder / "settings.tab.c", PROJECT / "settings.y")
    return [CXX, "-xc", folder / "settings.tab.c"]


def converted(folder):
    for kind, name in [("--actions", "settings.cpp"), ("--header", "settings.tab.h")]:
        succeed(example("workbench"), "convert", kind, "--c-linkage", "-o", folder / name, PROJECT / "settings.y")
    return compiler(*STRICT, folder / "settings.cpp")


def behaviour(program, text):
    done = run(program, stdin=text)
    return done.returncode, done.stdout, done.stderr


with tempfile.TemporaryDirectory() as name:
    before, after = build(Path(name, "before"), with_bison), build(Path(name, "after"), converted)
    assert behaviour(before, TEXTS[0]) == (0, "name: world\ngreeting: Hello, world! $world\n", "")
    for text in TEXTS:
        assert behaviour(after, text) == behaviour(before, text), text
        assert behaviour(example("from_bison"), text)[:2] == behaviour(before, text)[:2], text

    # The page shows the messages before and after.
    page = (ROOT / "docs/bison.md").read_text()
    for program in before, example("from_bison"):
        messages = behaviour(program, 'name = "world"\ngreeting = "Hello";\nlast = "Bye;\n')[2]
        assert messages and messages in page, messages
