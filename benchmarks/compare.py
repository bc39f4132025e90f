"""Two versions of the library side by side: build time, memory, size and speed."""
import os
import shutil
import subprocess
import sys
from itertools import product
from pathlib import Path
from typing import NamedTuple

from measure import BUILD, COMPILERS, ROOT, ROUNDS, SHARED, Word, best_costs, joined_lua, output, race, table
from measure import KEEP_MEMORY, typed_grammar
from upgrade_steps import upgrade

WORK = BUILD / "compare"
HERE = ROOT / "benchmarks"
SIDES = ("before", "after")


class Unit(NamedTuple):
    name: str
    source: Path
    level: str = "-O2"
    renamed: tuple[str, ...] = ()  # macros that give each version's names a suffix, if it is raced
    companions: tuple[Path, ...] = ()  # sources that the race needs too


def check_out(commit: str | None, side: str) -> Path:
    """The working tree stands for no commit."""
    if commit is None:
        return ROOT
    folder = WORK / side
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    output("git", "-C", ROOT, "archive", "-o", WORK / "tree.tar", commit, "include", "examples")
    output("tar", "-xf", WORK / "tree.tar", "-C", folder)
    upgrade(folder)
    return folder


def generate(script: str, *arguments: Path) -> None:
    subprocess.run([sys.executable, "-B", HERE / script, *arguments, WORK], check=True,
                   env=os.environ | {"PYTHONPATH": str(ROOT / "tests/support")})


def units(older: Path) -> list[Unit]:
    """Both versions build the older one's examples, which use no newer name."""
    generate("json/inputs.py")
    (WORK / "joined.lua").write_bytes(joined_lua([]))
    lua, python, proto = older / "examples/lua", older / "examples/python/main.cpp", typed_grammar()
    found = [Unit("calculator", HERE / "latency/ctlr.cpp", renamed=("with_ctlr=expression",)),
             Unit("JSON", HERE / "json/ctlr.cpp", renamed=("with_ctlr=json",)),
             Unit("Lua", lua / "parse.cpp", "-O0"),
             Unit("Lua", lua / "parse.cpp", renamed=("lua=lua", "count_lua_errors=lua_errors"),
                  companions=(lua / "strings.cpp", HERE / "compare/lua.cpp")),
             Unit("Lua tree", HERE / "compare/lua_tree.cpp", renamed=("lua=lua", "end_of_lua_tree=lua_tree")),
             Unit("Protocol Buffers", proto, "-O0"),
             Unit("Protocol Buffers", proto),
             Unit("Python", python, "-O0"),
             Unit("Python", python)]
    for grammar in [HERE / "driver/calculator.json", SHARED / "grammars/c11.json", SHARED / "grammars/mruby.json"]:
        if grammar.exists():
            generate("driver/spell.py", grammar)
            found.append(Unit(f"{grammar.stem} driver", WORK / f"{grammar.stem}_ctlr.cpp", renamed=("enrol=enrol",)))
    return [unit for unit in found if unit.source.exists()]


def object_of(unit: Unit, side: str, source: Path | None = None) -> Path:
    return WORK / f"{unit.name} {unit.level} {(source or unit.source).stem} {side}.o"


def command(compiler: str, unit: Unit, side: str, trees: dict[str, Path], source: Path) -> list[Word]:
    names = [f"-D{macro}_{side}" for macro in ("ctlr=ctlr", *unit.renamed)] if unit.renamed else []
    folders = [trees[side] / "include", trees["before"] / "examples", HERE]
    return [compiler, "-std=c++20", unit.level, *names, *(f"-I{folder}" for folder in folders), "-c", source,
            "-o", object_of(unit, side, source)]


def pair(before: float, after: float, form: str) -> str:
    return f"{before:{form}} → {after:{form}} ({after / before:.2f})"


def build_row(compiler: str, unit: Unit, trees: dict[str, Path]) -> list[str]:
    before, after = best_costs(*(command(compiler, unit, side, trees, unit.source) for side in SIDES), rounds=ROUNDS)
    sizes = [sum(map(int, output("size", object_of(unit, side)).splitlines()[1].split()[:2])) for side in SIDES]
    symbols = [len(output("nm", object_of(unit, side)).splitlines()) for side in SIDES]
    return [f"{unit.name} {unit.level}", pair(before.seconds, after.seconds, ".2f"),
            pair(before.megabytes, after.megabytes, ".0f"), pair(sizes[0], sizes[1], ","),
            pair(symbols[0], symbols[1], ",")]


def speed_rows(compiler: str, raced: list[Unit], trees: dict[str, Path]) -> list[list[str]]:
    program, objects = WORK / "race", []
    for unit, side in product(raced, SIDES):
        for source in unit.companions:
            output(*command(compiler, unit, side, trees, source))
        objects += [object_of(unit, side, source) for source in (unit.source, *unit.companions)]
    output(compiler, "-std=c++20", "-O2", f"-I{HERE}", f"-I{ROOT}/examples", HERE / "compare/main.cpp",
           HERE / "json/decode.cpp", *objects, "-lbenchmark", "-o", program)
    times = race("env", KEEP_MEMORY, program, WORK)
    return [[name, pair(row["ctlr before"], row["ctlr after"], ".3g")] for name, row in times.items()]


def compare(older: str, newer: str | None = None) -> None:
    WORK.mkdir(parents=True, exist_ok=True)
    trees = {"before": check_out(older, "before"), "after": check_out(newer, "after")}
    chosen = units(trees["before"])
    title = f"from {older} to {newer or 'the working tree'}"
    for compiler in COMPILERS:
        table(f"{compiler}: building, {title}", ["Unit", "Seconds", "MB", "Bytes", "Symbols"],
              [build_row(compiler, unit, trees) for unit in chosen])
        table(f"{compiler}: parsing, {title}", ["Input", "Nanoseconds for an expression, a byte or a token"],
              speed_rows(compiler, [unit for unit in chosen if unit.renamed], trees))
