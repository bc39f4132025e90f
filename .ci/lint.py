"""clang-tidy, with the checks of .clang-tidy. One of them is our own, and refuses the comma operator."""
from functools import partial
from pathlib import Path

from jobs import Job, run, tracked

RELEASED_NAMES = "tests/build/programs/public_names.cpp"
INCLUDES_GENERATED_CODE = "benchmarks/latency/re2c_bison.cpp"
# To check the library again in every source would take three times as long. Between them, these use all of it.
SHOW_THE_LIBRARY = ("tests/build/programs/", "tests/fuzz/")


def command_for(source: str) -> list[str]:
    library = "-Iinclude" if source.startswith(SHOW_THE_LIBRARY) else "-isysteminclude"
    macros = [f'-DCTLR_{name}=""' for name in ("SHARED_DIR", "BISON", "PYTHON", "SOURCE_DIR")]
    # A released program changes only by an upgrade step.
    excused = ["--checks=-custom-comma"] if source == RELEASED_NAMES else []
    return ["clang-tidy-22", "--quiet", "--experimental-custom-checks", *excused, source, "--", "-std=c++20", library,
            "-Iexamples", "-Itests", "-Ibenchmarks", *macros, '-DINPUTS=""', "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS"]


def finds_a_planted_comma(folder: Path) -> None:
    source = folder / "planted.cpp"
    source.write_text("int f(int a, auto... b) { for (a = 0, a = 1;; ++a, ++a) return (b, ...), a; }")
    if run(*command_for(str(source)), succeeds=False).count("[custom-comma") != 1:
        raise RuntimeError("the search for comma operators does not find just the one that was planted")


def tidy(folder: Path) -> list[Job]:
    sources = [source for source in tracked("*.cpp") if source != INCLUDES_GENERATED_CODE]
    return [partial(finds_a_planted_comma, folder), *(partial(run, *command_for(source)) for source in sources)]
