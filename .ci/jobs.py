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


def run(*command: str | Path, succeeds: bool | str = True, **environment: str) -> str:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace",
                          env=os.environ | environment)
    if (done.returncode == 0) != succeeds:
        raise RuntimeError(f"{' '.join(map(str, command))} gave {done.returncode}\n{done.stdout[-6000:]}")
    return done.stdout


def tracked(*patterns: str) -> list[str]:
    return run("git", "ls-files", *patterns).splitlines()


def run_all(jobs: list[Job]) -> None:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        started = [pool.submit(job) for job in jobs]
    failures = [str(job.exception()) for job in started if job.exception()]
    print(*failures, f"{len(jobs) - len(failures)} of {len(jobs)} checks passed", sep="\n")
    sys.exit(1 if failures else 0)
