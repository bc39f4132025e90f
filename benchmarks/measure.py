"""Running and timing programs, and printing tables."""
import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import NamedTuple

from upgrade_steps import upgrade

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("CTLR_SHARED_DIR", ROOT.parent / "shared"))
BUILD = ROOT / "build/benchmarks"
ROUNDS = int(os.environ.get("CTLR_ROUNDS", "3"))  # of each build that is timed
COMPILERS = os.environ.get("CTLR_COMPILERS", "g++ clang++-19").split()
# Or the allocator would give a syntax tree's pages back, and chance would decide which version pays to get them again.
KEEP_MEMORY = "GLIBC_TUNABLES=glibc.malloc.trim_threshold=1000000000:glibc.malloc.mmap_threshold=30000000"

Word = str | Path
Times = dict[str, dict[str, float]]  # nanoseconds for an item, by input and contender


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def output(*command: Word) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


class Failing(list[Word]):
    """A build that is meant to fail on a conflict."""


def cost(command: list[Word]) -> Cost:
    """The wall time, and the peak memory. A child's peak starts at its parent's size, so the small `time` starts it."""
    with NamedTemporaryFile("r") as kilobytes:
        start = time.perf_counter()
        must_fail = isinstance(command, Failing)
        done = subprocess.run(["time", "--quiet", "--format=%M", f"--output={kilobytes.name}", *command],
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE if must_fail else None)
        seconds = time.perf_counter() - start
        if (done.returncode != 0) != must_fail or (must_fail and b"reduce conflict" not in done.stderr):
            sys.exit(f"{'no conflict' if must_fail else 'failed'}: {' '.join(map(str, command[:9]))}")
        return Cost(seconds, int(kilobytes.read()) / 1024)


def best_costs(*commands: list[Word], rounds: int) -> list[Cost]:
    """The commands take turns, so that a slow spell of the machine hits all of them alike."""
    taken = [[cost(command) for command in commands] for _ in range(rounds)]
    return [min(costs) for costs in zip(*taken)]


def joined_lua(sources: list[Path]) -> bytes:
    """One text, with each source as a function in it. By default the sources are those of two Debian packages."""
    installed = map(Path, output("dpkg-query", "-L", "lua-penlight", "luarocks").splitlines())
    sources = sources or [path for path in installed if path.suffix == ".lua" and not path.is_symlink()]
    return b"".join(b"_ = function(...)\n" + path.read_bytes().replace(b"#!", b"--", 1) + b"\nend\n"
                    for path in sources)


def build(compiler: str, *targets: str) -> Path:
    folder = BUILD / compiler
    for command in (["-S", f"{ROOT}/benchmarks", "-B", str(folder), "-G", "Ninja", f"-DCMAKE_CXX_COMPILER={compiler}",
                     "-DCMAKE_CXX_FLAGS=-O2 -DNDEBUG", f"-DCTLR_SHARED_DIR={SHARED}"],
                    ["--build", str(folder), "--target", *targets]):
        subprocess.run(["cmake", *command], check=True, stdout=sys.stderr)
    return folder


def race(*command: Word) -> Times:
    """The best of many short rounds, interleaved so that a slow spell of the machine hits all contenders alike."""
    times: Times = {}
    report = output(*command, "--benchmark_format=json", "--benchmark_min_time=0.01", "--benchmark_repetitions=60",
                    "--benchmark_enable_random_interleaving")
    for row in json.loads(report)["benchmarks"]:
        if row["run_type"] == "iteration":
            name, contender = row["run_name"].split("/")
            best = times.setdefault(name, {})
            best[contender] = min(best.get(contender, float("inf")), row["cpu_time"] / row["items"])
    return dict(sorted(times.items()))


def table(title: str, header: list[str], rows: list[list[str]]) -> None:
    print(f"\n{title}\n")
    for cells in [header, ["---"] + ["---:"] * (len(header) - 1), *rows]:
        print("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |", flush=True)


def typed_grammar() -> Path:
    """The source of a copy that has had the upgrade steps. It does not exist without the shared folder."""
    copy = BUILD / "typed-grammar"
    if (SHARED / "typed-grammar").exists():
        upgrade(shutil.copytree(SHARED / "typed-grammar", copy, copy_function=shutil.copyfile, dirs_exist_ok=True))
    return copy / "parse.cpp"
