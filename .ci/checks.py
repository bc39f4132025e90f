"""The checks that need more than one compiler and the standard library. Names on the command line choose some."""
import os
import re
import sys
from functools import partial
from pathlib import Path

from fuzz import fuzzers
from jobs import FLAGS, Job, run, run_all, skip, tracked
from lint import RELEASED_NAMES, tidy
from upgrade_steps import upgrade

OUT = Path("build/checks")
RELEASES = ("3ea5351", "e15d4ee")


def build_and_run(compiler: str, source: str, flags: str) -> None:
    program = OUT / Path(source).stem
    run(compiler, *FLAGS, *flags.split(), source, "-o", program)
    # ThreadSanitizer cannot cope with all the address randomisation of recent kernels.
    run(*(["setarch", "-R"] if "thread" in flags else []), program)


def headers() -> list[Job]:
    """Each on its own, the compilers taking turns. The tests show that both accept all of them together."""
    def alone(header: str, compiler: str) -> None:
        source = OUT / (header.replace("/", "_") + ".cpp")
        source.write_text(f"#include <{header.removeprefix('include/')}>\n")
        run(compiler, *FLAGS, "-fsyntax-only", source)
    guarded = [header for header in tracked("include") if "#pragma once" in Path(header).read_text()]
    return [partial(alone, header, ["g++", "clang++-19"][i % 2]) for i, header in enumerate(guarded)]


def cortex_m() -> None:
    """No allocator, no static constructor, no writable data, and the size that the docs give. It is freestanding."""
    page = Path("docs/embedding.md").read_text()
    command = re.findall(r"```sh\n(arm-none-eabi-g\+\+.*?)\n```", page, re.S)[0]
    run("sh", "-c", command.replace("calculator.elf", f"{OUT}/calculator.elf"))
    symbols = run("arm-none-eabi-nm", "-C", OUT / "calculator.elf")
    code, data = map(int, run("arm-none-eabi-size", OUT / "calculator.elf").splitlines()[1].split()[:2])
    if " T calculate" not in symbols or re.search(r"alloc|sbrk|operator new|_GLOBAL__sub|__cxa", symbols):
        raise RuntimeError(f"Cortex-M: unwanted symbols in\n{symbols}")
    if data != 0 or code >= 4096 or f"{code:,} bytes" not in Path("docs/performance.md").read_text():
        raise RuntimeError(f"Cortex-M: {code:,} bytes of code and tables, and {data} of data")


def on_aarch64(source: str) -> None:
    """The lexer has other vector instructions there."""
    program = OUT / f"aarch64_{Path(source).stem}"
    program.with_suffix(".cpp").write_text(f"#include <support/main.cpp>\n#include <{source}>\n"
                                           "static_assert(CTLR_HAS_VECTORS);\n")
    run("aarch64-linux-gnu-g++", *FLAGS, "-O1", "-Itests", "-static", program.with_suffix(".cpp"), "-o", program)
    run("qemu-aarch64", program)


def computed_messages() -> None:
    """Only the way in which a message is shown differs from clang 19's, so a few kinds of fault will do."""
    files = [f"tests/check/{name}.cpp" for name in ("conflicts", "patterns", "values", "warnings")]
    run(sys.executable, "-B", "tests/check/test_messages.py", *files, CTLR_CXX="clang++-22",
        CTLR_SOURCE_DIR=os.getcwd(), PYTHONPATH="tests/support")


def first_command() -> None:
    if run("sh", "-c", "examples/run calculator '2 * (3 + 4)' 2>/dev/null") != "14\n":
        raise RuntimeError("examples/run calculator gives a wrong answer")


def released_examples(release: str) -> list[Job]:
    """They still compile, after the upgrade steps. A clone without the project's history cannot try that."""
    if release not in run("git", "rev-list", "--all"):
        return [partial(skip, f"this clone does not hold the release {release}")]
    archive = OUT / f"{release}.tar"
    run("git", "archive", f"--prefix={release}/", "-o", archive, release, "examples")
    run("tar", "-xf", archive, "-C", OUT)
    examples = OUT / release / "examples"
    upgrade(examples)
    # The promise is for programs that follow the manual, and those workbenches included private headers.
    return [partial(run, "clang++-19", f"-I{examples}", *FLAGS, "-fsyntax-only", source)
            for source in sorted(examples.rglob("*.cpp")) if source.parent.name != "workbench"]


def main() -> None:
    OUT.mkdir(parents=True, exist_ok=True)
    sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all"
    checks: dict[str, list[Job]] = {
        "clang-22": [computed_messages],
        "fuzzers": fuzzers(),
        "threads": [partial(build_and_run, "clang++-19", "tests/build/programs/threads.cpp", "-O1 -fsanitize=thread")],
        "g++": [partial(build_and_run, "g++", RELEASED_NAMES, f"-O2 -std=c++23 {sanitizers}"),
                # The sanitizer changes what g++ can evaluate.
                partial(run, "g++", *FLAGS, *sanitizers.split(), "-Itests", "-fsyntax-only",
                        "tests/words/wide_keywords.cpp")],
        "aarch64": [partial(on_aarch64, source) for source in ("scan/drivers.cpp", "fused/texts.cpp")],
        "cortex-m": [cortex_m], "examples": [first_command], "tidy": tidy(OUT),
        "headers": headers(),
        "released": [job for release in RELEASES for job in released_examples(release)]}
    run_all([job for name in sys.argv[1:] or checks for job in checks[name]])


if __name__ == "__main__":
    main()
