"""Builds and runs the targets of tests/fuzz, each from its seeds. What they find to be new is kept for the next run."""
import argparse
import re
from functools import partial
from pathlib import Path

from jobs import FLAGS, Job, run, run_all, tracked

OUT = Path("build/fuzz")
SECONDS_IN_CI = 10
LONGEST_INPUT = 1000
SECONDS_OF_A_HANG = 60


def seeds_of(target: str) -> list[str]:
    return tracked("*.y") if target == "yacc_reader" else tracked(f"tests/fuzz/seeds/{target}")


def fuzz(target: str, seconds: int) -> None:
    seeds = seeds_of(target)
    program, corpus = OUT / target, OUT / f"{target}-corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    run("clang++-19", *FLAGS, "-Itests", "-O1", "-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all",
        f"tests/fuzz/{target}.cpp", "-o", program)
    said = run(program, corpus, f"-seed_inputs={','.join(seeds)}", "-seed=1", f"-max_total_time={seconds}",
               f"-max_len={LONGEST_INPUT}", f"-timeout={SECONDS_OF_A_HANG}", f"-artifact_prefix={program}-")
    print(f"{target}:", re.findall(r"Done \d+ runs.*", said)[0])


def fuzzers(seconds: int = SECONDS_IN_CI, targets: list[str] | None = None) -> list[Job]:
    every_target = [Path(source).stem for source in tracked("tests/fuzz/*.cpp")]
    return [partial(fuzz, target, seconds) for target in targets or every_target]


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("seconds", type=int, help="how long each one runs")
    options.add_argument("targets", nargs="*", help="by default all")
    chosen = options.parse_args()
    run_all(fuzzers(chosen.seconds, chosen.targets))
