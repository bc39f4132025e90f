"""Trees and documents of Python, beside tree-sitter. Each figure is from a process of its own."""
from pathlib import Path

from measure import BUILD, COMPILERS, build, output, table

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


def best(program: Path, contender: str, text: Path, rounds: int) -> list[float]:
    runs = [map(float, output(program, contender, text).split()) for _ in range(rounds)]
    return [min(column) for column in zip(*runs)]


def trees() -> None:
    fetch_grammar()
    texts = {"1 MB of the library": written("library.py", library()),
             "A tuple of names, 0.6 MB": written("tuple.py", b"(" + b"a," * 300_000 + b")\n"),
             "A tuple of names, 6 MB": written("long_tuple.py", b"(" + b"a," * 3_000_000 + b")\n"),
             "A call with 300,000 arguments": written("call.py", b"f(" + b"a, " * 300_000 + b")\n")}
    programs = {compiler: build(compiler, "whole_tree") / "whole_tree" for compiler in COMPILERS}
    rows = []
    for name, text in texts.items():
        rounds = 15 if text.name == "library.py" else 3
        found = [*(best(program, "ctlr", text, rounds) for program in programs.values()),
                 best(programs[COMPILERS[0]], "tree-sitter", text, rounds)]
        rows.append([name, *(f"{each[0] * 1000:.1f} ms, {each[1] / 1024:.0f} MB" for each in found),
                     f"{found[0][2]:.2f} and {found[0][3]:.2f}"])
    table("A whole tree", ["Text", *programs, "tree-sitter", "Our nodes and extras for a token"], rows)


def documents() -> None:
    fetch_grammar()
    small, large = written("library.py", library()), written("long_library.py", library() * 10)
    programs = {compiler: build(compiler, "typing_tree") / "typing_tree" for compiler in COMPILERS}
    found = {f"ctlr, 1 MB, {compiler}": best(program, "ctlr", small, 2) for compiler, program in programs.items()}
    found["ctlr, 10 MB"] = best(programs[COMPILERS[0]], "ctlr", large, 1)
    found["tree-sitter, 1 MB"] = best(programs[COMPILERS[0]], "tree-sitter", small, 1)
    table("Milliseconds while typing", ["", "Opening", "Median key", "95th percentile", "Slowest"],
          [[name, *(f"{seconds * 1000:.3g}" for seconds in row)] for name, row in found.items()])
