"""Trees and documents of Python, beside tree-sitter. Each figure is from a process of its own."""
from pathlib import Path

from measure import BUILD, COMPILERS, Word, build, output, table

GRAMMAR = "tree-sitter-python@0.23.6"
MEGABYTE = 1_000_000


def fetch_grammar() -> None:
    folder = BUILD / "tree-sitter-python"
    if not (folder / "package").exists():
        folder.mkdir(parents=True, exist_ok=True)
        archive = output("npm", "pack", "--silent", f"--pack-destination={folder}", GRAMMAR).strip()
        output("tar", "-xf", folder / archive, "-C", folder)


def written(name: str, text: bytes) -> Path:
    (BUILD / name).write_bytes(text)
    return BUILD / name


def library() -> bytes:
    """The first megabyte of the standard library, in whole files."""
    text = b""
    for path in sorted(Path("/usr/lib/python3.11").glob("*.py")):
        text += path.read_bytes() + b"\n" if len(text) < MEGABYTE else b""
    return text


def best(commands: list[list[Word]], rounds: int) -> list[list[float]]:
    """The commands take turns, so that a slow spell of the machine hits all of them alike."""
    taken = [[list(map(float, output(*command).split())) for command in commands] for _ in range(rounds)]
    return [[min(column) for column in zip(*runs)] for runs in zip(*taken)]


def trees() -> None:
    fetch_grammar()
    texts = {"1 MB of the library": written("library.py", library()),
             "A tuple of names, 0.6 MB": written("tuple.py", b"(" + b"a," * 300_000 + b")\n"),
             "A tuple of names, 6 MB": written("long_tuple.py", b"(" + b"a," * 3_000_000 + b")\n"),
             "A call with 300,000 arguments": written("call.py", b"f(" + b"a, " * 300_000 + b")\n")}
    programs = {compiler: build(compiler, "whole_tree") / "whole_tree" for compiler in COMPILERS}
    rows = []
    for name, text in texts.items():
        ours: list[list[Word]] = [[program, "ctlr", text] for program in programs.values()]
        found = best([*ours, [programs[COMPILERS[0]], "tree-sitter", text]], 60 if text.name == "library.py" else 3)
        rows.append([name, *(f"{each[0] * 1000:.1f} ms, {each[1] / 1024:.0f} MB" for each in found),
                     f"{found[0][2]:.2f} and {found[0][3]:.2f}"])
    table("A whole tree", ["Text", *programs, "tree-sitter", "Our nodes and extras for a token"], rows)


def documents() -> None:
    fetch_grammar()
    small, large = written("library.py", library()), written("long_library.py", library() * 10)
    programs = {compiler: build(compiler, "typing_tree") / "typing_tree" for compiler in COMPILERS}
    commands: dict[str, list[Word]] = {
        **{f"ctlr, 1 MB, {compiler}": [program, "ctlr", small] for compiler, program in programs.items()},
        "ctlr, 10 MB": [programs[COMPILERS[0]], "ctlr", large],
        "tree-sitter, 1 MB": [programs[COMPILERS[0]], "tree-sitter", small]}
    found = dict(zip(commands, best(list(commands.values()), 3)))
    table("Milliseconds while typing", ["", "Opening", "Median key", "95th percentile", "Slowest"],
          [[name, *(f"{seconds * 1000:.3g}" for seconds in row)] for name, row in found.items()])
