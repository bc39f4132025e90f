"""Running the commands of a check, and many checks at once."""
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

Job = Callable[[], object]
FLAGS = ["-std=c++20", "-Iinclude", "-Iexamples", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow",
         "-Werror"]
SHARED = Path(os.environ.get("CTLR_SHARED_DIR", "../shared"))


class Skipped(Exception):
    """A check lacks its data. Where CTLR_REQUIRE_ALL is set, that is a failure."""


def run(*command: str | Path, succeeds: bool | str = True, **environment: str) -> str:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace",
                          env=os.environ | environment)
    if (done.returncode == 0) != succeeds:
        raise RuntimeError(f"{' '.join(map(str, command))} gave {done.returncode}\n{done.stdout[-6000:]}")
    return done.stdout


def skip(reason: str) -> None:
    raise Skipped(reason)


def tracked(*patterns: str) -> list[str]:
    if files := run("git", "ls-files", *patterns).splitlines():
        return files
    raise RuntimeError(f"git knows no file like {' or '.join(patterns)}")


def run_all(jobs: list[Job]) -> None:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        started = [pool.submit(job) for job in jobs]
    problems = [problem for job in started if (problem := job.exception())]
    skips = [each for each in problems if isinstance(each, Skipped) and not os.environ.get("CTLR_REQUIRE_ALL")]
    failures = [each for each in problems if each not in skips]
    print(*failures, *sorted({f"skipped: {reason}" for reason in skips}), sep="\n")
    print(f"{len(jobs) - len(problems)} of {len(jobs)} checks passed, and {len(skips)} were skipped")
    sys.exit(1 if failures or not jobs else 0)
