"""benchmarks/run [SUITE...] [FILE...]
benchmarks/run compare COMMIT [COMMIT]

Suites: driver, postgres, glr, converted, move, json, latency, size, scale, messages, repair, correct, stream,
modes, lua, python, trees, documents, build, ambiguity; all but the last by default. With `json` and `stream`, the files
are JSON texts to parse; with `lua` and `python`, sources; with `build`, yacc files or grammars in JSON; with
`ambiguity`, grammars in JSON.
`compare` sets two commits side by side, or one and the working tree.
"""
import sys
from pathlib import Path
from typing import Callable

from ambiguity import ambiguity
from build_time import build_times
from chart import chart
from compare import compare
from measure import BUILD, COMPILERS, Times, Word, best_costs, build, joined_lua, output, race, table
from repair import correct_text, repair
from trees import documents, trees

charted: dict[str, Times] = {}


def contest(program: str, unit: str, files: list[Path], inputs: tuple[str, ...] = (), is_charted: bool = True) -> None:
    for compiler in COMPILERS:
        folder = build(compiler, program)
        times = race(folder / program, *(files or [folder / name for name in inputs]))
        if is_charted and compiler == COMPILERS[0]:
            charted.setdefault(unit, {}).update(times)
        names = sorted({name for row in times.values() for name in row}, key=lambda name: (name != "ctlr", name))
        table(f"{compiler}: {unit}, and how many times ctlr's", ["", *times],
              [[name, *("-" if name not in row else f"{row[name]:.3g}" +
                        ("" if name == "ctlr" else f" ({row[name] / row['ctlr']:.2f})") for row in times.values())]
               for name in names])


def converted() -> None:
    for compiler in COMPILERS:
        folder = build(compiler, "converted_speed", "converted_debug_speed")
        times = {f"{grammar}, {level}": row
                 for level, program in [("-O2", "converted_speed"), ("-O0", "converted_debug_speed")]
                 for grammar, row in race(folder / program).items()}
        rows = []
        for ours, theirs in [("converted C", "Bison C"), ("converted C++", "Bison C++")]:
            rows.append([ours, *(f"{row[ours]:.3g}" for row in times.values())])
            rows.append([theirs, *(f"{row[theirs]:.3g} ({row[theirs] / row[ours]:.2f})" for row in times.values())])
        table(f"{compiler}: ns per token, and how many times the converted parser's", ["", *times], rows)


def move() -> None:
    """The project of docs/bison.md before and after, on a file that sets two names again and again."""
    project, folder = Path(__file__).parents[1] / "examples/from_bison", build(COMPILERS[0], "from_bison")
    output("bison", "--header", "-o", folder / "settings.tab.c", project / "settings.y")
    output("flex", "-o", folder / "scanner.c", project / "settings.l")
    output("gcc", "-O2", folder / "settings.tab.c", folder / "scanner.c", "-o", folder / "settings")
    text = folder / "settings.txt"
    text.write_text('name = "world"; # a comment\ngreeting = "Hello, ${name}! How are you?";\n' * 500_000)
    programs = {"flex and Bison": folder / "settings", "ctlr": folder / "ctlr/examples/from_bison"}
    commands: list[list[Word]] = [["sh", "-c", '"$0" < "$1" > /dev/null', each, text] for each in programs.values()]
    table(f"{text.stat().st_size / 1e6:.1f} MB of settings", ["Program", "Seconds"],
          [[name, f"{taken.seconds:.2f}"] for name, taken in zip(programs, best_costs(*commands, rounds=9))])


def sizes() -> None:
    rows: dict[str, list[str]] = {}
    for compiler in COMPILERS:
        folder = build(compiler, "driver_speed", "json_speed", "latency_speed")
        for path in sorted(folder.glob("CMakeFiles/*_speed.dir/**/*.o")):
            suite = path.relative_to(folder).parts[1].removesuffix("_speed.dir")
            name = path.name.removesuffix(".cpp.o").removeprefix(f"{suite}_" if suite != "driver" else "")
            # simdjson's code is in its library.
            if name not in ("main", "decode", "simdjson"):
                text, data = output("size", path).splitlines()[1].split()[:2]
                rows.setdefault(f"{suite}: {name}", []).append(f"{int(text) + int(data):,}")
    table("Bytes of code and tables", ["Object file", *COMPILERS], [[name, *row] for name, row in sorted(rows.items())])


def scale() -> None:
    program, rows = build(COMPILERS[0], "scale") / "scale", []
    for kind, megabytes in [("valid", 10), ("errors", 10), ("comments", 10), ("splits", 1), ("undecided", 0.1)]:
        runs = [min(tuple(map(float, output(program, kind, str(megabytes * factor)).split())) for _ in range(3))
                for factor in (1, 3, 10)]
        rows.append([f"{kind}, {megabytes} MB",
                     *(f"{seconds:.3f} s, {kilobytes:.0f} KB" for seconds, kilobytes, _ in runs)])
    table("Time, and peak memory beyond the text", ["Input", "That size", "3 times", "10 times"], rows)


def messages() -> None:
    program, counts = build(COMPILERS[0], "messages") / "messages", (10_000, 100_000, 1_000_000)
    table("Seconds to report and render so many errors", ["Text", *(f"{count:,}" for count in counts)],
          [[name, *(f"{min(float(output(program, kind, str(count)).split()[0]) for _ in range(3)):.3f}"
                    for count in counts)] for kind, name in [("lines", "A line for each"), ("line", "One long line")]])


def stream(files: list[Path]) -> None:
    print(output(build(COMPILERS[0], "stream_speed") / "stream_speed", *files))


def lua(files: list[Path]) -> None:
    joined = BUILD / "joined.lua"
    programs = {compiler: build(compiler, "lua") / "ctlr/examples/lua" for compiler in COMPILERS}
    joined.write_bytes(joined_lua(files) * 10)  # one file, because luac takes few at a time
    commands: dict[str, list[Word]] = {f"lua example, {name}": [program, joined] for name, program in programs.items()}
    commands["luac5.4 -p"] = ["luac5.4", "-p", joined]
    costs = dict(zip(commands, best_costs(*commands.values(), rounds=9)))
    megabytes = joined.stat().st_size / 1e6
    table(f"{megabytes:.1f} MB of Lua", ["Program", "MB/s", "Memory"],
          [[name, f"{megabytes / taken.seconds:.0f}", f"{taken.megabytes:.0f} MB"] for name, taken in costs.items()])


def python(files: list[Path]) -> None:
    files = files or sorted(Path("/usr/lib/python3.11").rglob("*.py"))
    commands: dict[str, list[Word]] = {
        f"python example, {compiler}": [build(compiler, "python") / "ctlr/examples/python", *files]
        for compiler in COMPILERS}
    parse_each = "import ast, pathlib, sys\nfor name in sys.argv[1:]: ast.parse(pathlib.Path(name).read_bytes())"
    commands["ast.parse"] = ["/usr/bin/python3", "-c", parse_each, *files]
    costs = dict(zip(commands, best_costs(*commands.values(), rounds=5)))
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    table(f"{megabytes:.1f} MB of Python in {len(files)} files", ["Program", "MB/s", "Memory"],
          [[name, f"{megabytes / taken.seconds:.1f}", f"{taken.megabytes:.0f} MB"] for name, taken in costs.items()])


def main() -> None:
    if sys.argv[1:2] == ["compare"] and len(sys.argv) in (3, 4):
        return compare(*sys.argv[2:])
    files: list[Path] = []
    suites: dict[str, Callable[[], None]] = {
        "driver": lambda: contest("driver_speed", "ns per token", []),
        "postgres": lambda: contest("postgres_speed", "ns per token", []),
        "glr": lambda: contest("glr_speed", "ns per token under GLR", [], is_charted=False),
        "json": lambda: contest("json_speed", "ns per byte", files, ("numbers.json", "strings.json", "indented.json")),
        "latency": lambda: contest("latency_speed", "ns per expression", []),
        "modes": lambda: contest("modes_speed", "ns per token", [], is_charted=False),
        "converted": converted, "move": move, "messages": messages, "trees": trees, "documents": documents,
        "size": sizes, "scale": scale, "lua": lambda: lua(files), "build": lambda: build_times(files),
        "python": lambda: python(files), "repair": repair, "stream": lambda: stream(files),
        "correct": correct_text, "ambiguity": lambda: ambiguity(files)}
    chosen = [word for word in sys.argv[1:] if word in suites]
    files += [Path(word).resolve() for word in sys.argv[1:] if word not in suites]
    takes_files = chosen in (["json"], ["stream"], ["lua"], ["python"], ["build"], ["ambiguity"])
    if not all(path.is_file() for path in files) or (files and not takes_files):
        sys.exit(__doc__)
    for name in chosen or [name for name in suites if name != "ambiguity"]:
        suites[name]()
    if charted:
        (BUILD / "speed.svg").write_text(chart(charted))
        print(f"\nThe chart for {COMPILERS[0]} is {BUILD}/speed.svg")


if __name__ == "__main__":
    main()
