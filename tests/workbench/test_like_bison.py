"""Each file of like_bison/ prints the same, whether Bison or `convert --actions` has made its parser."""
import re
import tempfile
from pathlib import Path

from cases import HERE, workbench
from harness import compiler, in_parallel, need, succeed


def check(grammar):
    flags = re.match(r"// flags:(.*)", grammar.read_text())[1].split()
    with tempfile.TemporaryDirectory() as name:
        theirs, ours = Path(name, "theirs.cpp"), Path(name, "ours.cpp")
        succeed("bison", "-Wnone", "-o", theirs, grammar)
        done = workbench("convert", "--actions", "-o", ours, grammar)
        assert done.returncode == 0, done.stderr
        printed = []
        for source, warnings in [(theirs, ["-w"]), (ours, ["-Wall", "-Wextra", "-Wshadow", "-Werror"])]:
            succeed(*compiler(*flags, *warnings, "-I", grammar.parent, source, "-o", source.with_suffix("")))
            printed.append(succeed(source.with_suffix("")))
        assert printed[0].count("\n") > 2 and printed[0] == printed[1], f"{grammar.name}:\n" + "\n".join(printed)


need("bison")
in_parallel(check, sorted((HERE / "like_bison").glob("*.y")))
