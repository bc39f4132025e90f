"""Two versions of the library side by side: build time, memory, size and speed."""
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from measure import BUILD, COMPILERS, ROOT, SHARED, Cost, cost, output, race, table

WORK = BUILD / "compare"
HERE = ROOT / "benchmarks"
SIDES = ("before", "after")
ROUNDS = 3


class Unit(NamedTuple):
    name: str
    source: Path
    level: str = "-O2"
    entry: str = ""  # a macro's definition that renames its entry point, if it is raced


def check_out(commit: str | None, side: str) -> Path:
    """The working tree stands for no commit."""
    if commit is None:
        return ROOT
    folder = WORK / side
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    output("git", "-C", ROOT, "archive", "-o", WORK / "tree.tar", commit, "include", "examples")
    output("tar", "-xf", WORK / "tree.tar", "-C", folder)
    return folder


def generate(script: str, *arguments: Path) -> None:
    subprocess.run([sys.executable, "-B", HERE / script, *arguments, WORK], check=True,
                   env=os.environ | {"PYTHONPATH": str(ROOT / "tests/support")})


def units(older: Path) -> list[Unit]:
    """Both versions build the older one's Lua example, which uses no newer name."""
    generate("json/inputs.py")
    found = [Unit("calculator", HERE / "latency/ctlr.cpp", entry="with_ctlr=expression"),
             Unit("JSON", HERE / "json/ctlr.cpp", entry="with_ctlr=json"),
             Unit("Lua", older / "examples/lua/parse.cpp"),
             Unit("Protocol Buffers", SHARED / "typed-grammar/parse.cpp", "-O0")]
    for grammar in [HERE / "driver/calculator.json", SHARED / "grammars/c11.json"]:
        if grammar.exists():
            generate("driver/spell.py", grammar)
            found.append(Unit(f"{grammar.stem} driver", WORK / f"{grammar.stem}_ctlr.cpp", entry="enrol=enrol"))
    return [unit for unit in found if unit.source.exists()]


def object_of(unit: Unit, side: str) -> Path:
    return WORK / f"{unit.name} {side}.o"


def build_once(compiler: str, unit: Unit, side: str, trees: dict[str, Path]) -> Cost:
    names = [f"-Dctlr=ctlr_{side}", f"-D{unit.entry}_{side}"] if unit.entry else []
    folders = [trees[side] / "include", trees["before"] / "examples", HERE]
    return cost(compiler, "-std=c++20", unit.level, *names, *(f"-I{folder}" for folder in folders), "-c", unit.source,
                "-o", object_of(unit, side), repeats=1)


def pair(before: float, after: float, form: str) -> str:
    return f"{before:{form}} → {after:{form}} ({after / before:.2f})"


def build_row(compiler: str, unit: Unit, trees: dict[str, Path]) -> list[str]:
    rounds = [[build_once(compiler, unit, side, trees) for side in SIDES] for _ in range(ROUNDS)]
    before, after = (min(costs) for costs in zip(*rounds))
    sizes = [sum(map(int, output("size", object_of(unit, side)).splitlines()[1].split()[:2])) for side in SIDES]
    symbols = [len(output("nm", object_of(unit, side)).splitlines()) for side in SIDES]
    return [f"{unit.name} {unit.level}", pair(before.seconds, after.seconds, ".2f"),
            pair(before.megabytes, after.megabytes, ".0f"), pair(sizes[0], sizes[1], ","),
            pair(symbols[0], symbols[1], ",")]


def speed_rows(compiler: str, raced: list[Unit]) -> list[list[str]]:
    program = WORK / "race"
    output(compiler, "-std=c++20", "-O2", f"-I{HERE}", f"-I{ROOT}/examples", HERE / "compare/main.cpp",
           HERE / "json/decode.cpp", *(object_of(unit, side) for unit in raced for side in SIDES), "-lbenchmark",
           "-o", program)
    return [[name, pair(row["ctlr before"], row["ctlr after"], ".3g")] for name, row in race(program, WORK).items()]


def compare(older: str, newer: str | None = None) -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    trees = {"before": check_out(older, "before"), "after": check_out(newer, "after")}
    chosen = units(trees["before"])
    title = f"from {older} to {newer or 'the working tree'}"
    for compiler in COMPILERS:
        table(f"{compiler}: building, {title}", ["Unit", "Seconds", "MB", "Bytes", "Symbols"],
              [build_row(compiler, unit, trees) for unit in chosen])
        table(f"{compiler}: parsing, {title}", ["Input", "Nanoseconds for an expression, a byte or a token"],
              speed_rows(compiler, [unit for unit in chosen if unit.entry]))
