"""Other compilers, versions of Boost, and targets. .ci/matrix installs them and runs this.

.ci/run tries `quick` and `webassembly`. `slow` adds emulated targets, the newest GCC, and every warning test.
"""
import os
import re
import sys
from functools import partial
from pathlib import Path

from jobs import FLAGS, SHARED, Job, run, run_all, skip, tracked
from modules import NAME_LISTS, import_by_cmake, import_with

OUT = Path("build/matrix").resolve()
CONDA = OUT / "conda"
NEWEST_GCC = str(CONDA / "bin/x86_64-conda-linux-gnu-g++")
# As for the playground, so that no further system library need be built.
WEBASSEMBLY_LINKING = ["-O1", "-sASSERTIONS=1", "-sSTACK_SIZE=1MB", "-sALLOW_MEMORY_GROWTH"]

# Each compiler's newest standards, by the names that it knows.
DEBIAN_COMPILERS = {"g++-11": ["c++20", "c++23"], "clang++-13": ["c++20"], "clang++-14": ["c++20", "c++2b"],
                    "clang++-22": ["c++20", "c++23", "c++26"]}


def only(name: str, folder: Path, *subfolders: str) -> list[str]:
    """Flags that show a compiler just these parts of an include folder."""
    for subfolder in subfolders:
        link = OUT / name / subfolder
        link.parent.mkdir(parents=True, exist_ok=True)
        link.unlink(missing_ok=True)
        link.symlink_to(folder / subfolder)
    return ["-isystem", str(OUT / name)]


def program_for(*words: str) -> Path:
    return OUT / re.sub(r"\W+", "_", "-".join(words))[-120:]


def expect_conflict(*command: str | Path) -> None:
    said = run(*command, "-fsyntax-only", succeeds=False)
    errors = re.findall(r"\berror: .*", said)
    if len(errors) != 1 or "ctlr: " not in errors[0] or "reduce conflict on" not in said.replace("', '", ""):
        raise RuntimeError(f"{' '.join(map(str, command))} does not explain its conflict\n{said[-4000:]}")


def try_examples(compiler: str, *flags: str) -> None:
    """The calculator, the JSON example and one conflict's message."""
    program = program_for(compiler, *flags)
    run(compiler, *FLAGS, *flags, "-O2", "examples/calculator/main.cpp", "-o", program)
    if run(program, "2 * (3 + 4)") != "14\n":
        raise RuntimeError(f"the calculator is wrong with {compiler} {flags}")
    run(compiler, *FLAGS, *flags, "examples/json/main.cpp", "-o", program)
    run(program, "benchmarks/driver/json.json")
    run(program, "CMakeLists.txt", succeeds=False)
    expect_conflict(compiler, *FLAGS, *flags, "-DFAULT=1", "-DDANGLING_ELSE=1", "tests/check/conflicts.cpp")


def try_large_conflicts(compiler: str, *flags: str) -> None:
    """Long lists of types are where versions of Mp11 differ."""
    if not SHARED.is_dir():
        skip(f"the conflicts of large grammars need {SHARED}")
    for name in ("lua", "jq"):
        source = program_for(name, compiler, *flags).with_suffix(".cpp")
        spelled = run(sys.executable, SHARED / "tools/grammar.py", "cpp", SHARED / f"grammars/{name}.json")
        source.write_text(re.sub(r"using precedence = .*|, prec<\w+>", "", spelled))
        expect_conflict(compiler, "-std=c++20", "-Iinclude", *flags, source)


def link_for_windows(mp11: list[str]) -> None:
    for source in ("examples/calculator/main.cpp", "tests/build/programs/public_names.cpp"):
        run("x86_64-w64-mingw32-g++-posix", *FLAGS, *mp11, "-O1", source, "-o", OUT / "windows.exe")


def without_char8(compiler: str) -> None:
    run(compiler, *FLAGS, "-fno-char8_t", "-fsyntax-only", "-include", "ctlr/yacc.hpp", NAME_LISTS[1])


def run_as_webassembly(*sources: str) -> None:
    """Sizes have 32 bits there. They take turns, as the first may have to install the compiler."""
    for source in sources:
        program = program_for("wasm", source).with_suffix(".cjs")
        run(".scripts/em++", *FLAGS, "-O1", "-c", source, "-o", program.with_suffix(".o"))
        run(".scripts/em++", *WEBASSEMBLY_LINKING, program.with_suffix(".o"), "-o", program)
        run("node", program)


def run_emulated(target: str, folder: str, headers: list[str]) -> None:
    if not SHARED.is_dir():
        skip(f"the tests on emulated targets need {SHARED}")
    program = program_for(target, folder)
    macros = [f'-DCTLR_SHARED_DIR="{SHARED}"', "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS"]
    run(f"{target}-linux-gnu-g++", *FLAGS, *headers, *macros, "-Itests", "-O1", "-static", "tests/support/main.cpp",
        *tracked(f"tests/{folder}/*.cpp"), "-o", program)
    run(f"qemu-{target}", program)


def run_test_script(script: str, compiler: str, **environment: str) -> None:
    run(sys.executable, "-B", script, CTLR_CXX=compiler, CTLR_SOURCE_DIR=os.getcwd(), PYTHONPATH="tests/support",
        **environment)


def quick() -> list[Job]:
    oldest_boost = only("oldest-boost", OUT / "boost-1.74/usr/include", "boost/mp11")
    return [*(partial(try_examples, compiler, f"-std={standard}")
              for compiler, standards in DEBIAN_COMPILERS.items() for standard in standards),
            *(partial(check, compiler, *oldest_boost)
              for check in (try_examples, try_large_conflicts) for compiler in ("g++", "clang++-19")),
            partial(try_examples, "g++", "-DCTLR_HAS_GNU_EXTENSIONS=0"),
            *(partial(without_char8, compiler) for compiler in ("g++", "clang++-19")),
            *(partial(import_with, compiler) for compiler in ("clang++-19", "clang++-22")),
            partial(link_for_windows, only("mp11", Path("/usr/include"), "boost/mp11"))]


def webassembly() -> list[Job]:
    return [partial(run_as_webassembly, *NAME_LISTS)]


def slow() -> list[Job]:
    headers = only("test-headers", Path("/usr/include"), "boost/mp11", "doctest")
    newest_boost = only("newest-boost", CONDA / "include", "boost/mp11")
    return [*(partial(run_emulated, target, folder, headers)
              for folder in ("scan", "drive", "parse") for target in ("aarch64", "s390x")),
            *(partial(try_examples, NEWEST_GCC, f"-std=c++{year}", *newest_boost) for year in (20, 23, 26)),
            partial(try_large_conflicts, "clang++-19", *newest_boost),
            partial(run_test_script, "tests/build/test_packaging.py", NEWEST_GCC),
            partial(import_by_cmake, CONDA / "bin/cmake", NEWEST_GCC),
            *(partial(run_test_script, "tests/build/test_warnings.py", compiler, CTLR_ALL_WARNINGS="1")
              for compiler in ("g++", "clang++-19"))]


if __name__ == "__main__":
    OUT.mkdir(parents=True, exist_ok=True)
    parts = {"quick": quick, "webassembly": webassembly, "slow": slow}
    run_all([job for part in sys.argv[1:] for job in parts[part]()])
