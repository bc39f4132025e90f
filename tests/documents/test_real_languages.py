"""Real Python and Lua: every damaged text has a tree that spells it, and an edited document is as a fresh one.

CTLR_DOCUMENT_EDITS is the count for each of twenty files in either language.
"""
import os
import tempfile
from pathlib import Path

from harness import ROOT, compiler, in_parallel, skip, succeed

EDITS = int(os.environ.get("CTLR_DOCUMENT_EDITS", "40"))
LANGUAGES = {"python": (sorted(Path("/usr/lib/python3.11").rglob("*.py")), ["-DIN_PYTHON"], 10_000),
             "lua": (sorted(Path("/usr/share/lua/5.1/pl").glob("*.lua")), [ROOT / "examples/lua/strings.cpp"], 1000)}


def try_language(name):
    files, arguments, damages = LANGUAGES[name]
    middling = [path for path in files if 4000 < path.stat().st_size < 20_000]
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / name
        succeed(*compiler(f"-I{ROOT}/tests", f"-I{ROOT}/examples", "-O1", *arguments,
                          ROOT / "tests/documents/programs/real_texts.cpp", "-o", program))
        for command in ("damage", damages, *files), ("edit", EDITS, *middling[::max(1, len(middling) // 20)][:20]):
            printed = succeed(program, *command)
            assert printed == "done\n", (name, command[0], [line[:500] for line in printed.split("\n")])


if not all(files for files, _, _ in LANGUAGES.values()):
    skip("it needs Debian's python3 and lua-penlight")
in_parallel(try_language, LANGUAGES)
