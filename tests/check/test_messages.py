"""Each file here compiles as it is. With -DFAULT=NAME it must give one short error that says the right thing.

A fault is `#if FAULT == NAME`, followed by a `// says:` line for each piece of the message. With `// warns:` in its
place, the file must build with one short warning, also where the library is a system header. Names on the
command line choose some of the files.
"""
import re
import sys
import tempfile
from pathlib import Path

from harness import ROOT, STRICT, compiler, in_parallel, run, succeed
from messages import check_failure, check_warning


def faults_in(path):
    return re.findall(r"#(?:el)?if FAULT == (\w+)\n((?: *// (?:says|warns): .*\n)+)", path.read_text())


def precompile(folder):
    """Reading the library takes longer than finding most faults."""
    header = folder / "library.hpp"
    header.write_text("#include <ctlr/ctlr.hpp>\n")
    succeed(*compiler(*STRICT, "-xc++-header", header, "-o", f"{header}.gch"))
    return ["-include", header]


def check(case):
    path, name, pieces = case
    # Each warning, and the first fault of each file, is built just as a user would build it.
    is_plain = "// warns:" in pieces or name == faults_in(path)[0][0]
    command = compiler(*STRICT, *([] if is_plain else precompiled), "-fsyntax-only", path)
    if name is None:
        succeed(*command)
    elif "// warns:" in pieces:
        as_system = [f"-isystem{ROOT}/include"] if name == "USELESS_RULE" else []
        done = run(*command, "-Wno-error", *as_system, "-DFAULT=1", f"-D{name}=1")
        check_warning(done, re.findall(r"// warns: (.*)", pieces), name)
    else:
        check_failure(run(*command, "-DFAULT=1", f"-D{name}=1"), re.findall(r"// says: (.*)", pieces), name)


files = [Path(name) for name in sys.argv[1:]] or sorted(Path(__file__).parent.glob("*.cpp"))
cases = [(path, name, pieces) for path in files for name, pieces in [(None, ""), *faults_in(path)]]
assert len(cases) == len(files) + sum(len(re.findall("if FAULT ==", path.read_text())) for path in files)
with tempfile.TemporaryDirectory() as scratch:
    precompiled = precompile(Path(scratch))
    in_parallel(check, cases)
print(len(cases) - len(files), "faults and", len(files), "twins")
