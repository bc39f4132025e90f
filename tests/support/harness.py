"""What the test scripts share. ctest runs them with the environment that tests/CMakeLists.txt sets."""
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(os.environ["CTLR_SOURCE_DIR"])
CXX = os.environ["CTLR_CXX"]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]
GCC_WARNINGS = """all extra pedantic shadow conversion sign-conversion arith-conversion old-style-cast cast-qual
cast-align=strict undef switch-default switch-enum useless-cast duplicated-cond duplicated-branches logical-op
null-dereference double-promotion float-equal format=2 non-virtual-dtor overloaded-virtual zero-as-null-pointer-constant
extra-semi missing-declarations redundant-decls ctor-dtor-privacy noexcept sign-promo strict-null-sentinel effc++
implicit-fallthrough=5 array-bounds=2 shift-overflow=2 stringop-overflow=4 unused-macros vla alloca comma-subscript
mismatched-tags redundant-tags suggest-override catch-value=3 conditionally-supported""".split()
CLANG_WARNINGS = ["everything", "no-c++98-compat", "no-c++98-compat-pedantic", "no-c++20-compat"]
STRICT_SETS = [f"-W{name}" for name in (CLANG_WARNINGS if "clang" in CXX else GCC_WARNINGS)]


def skip(reason):
    print("skipped:", reason)
    sys.exit(77)


def shared():
    folder = os.environ.get("CTLR_SHARED_DIR")
    return Path(folder) if folder else skip("CTLR_SHARED_DIR is not set")


def need(program):
    return shutil.which(program) or skip(f"{program} is not installed")


def example(name):
    return Path(os.environ["CTLR_EXAMPLES"]) / name


def run(*command, stdin=b"", **options):
    """Runs a command, and gives its output as text."""
    done = subprocess.run([str(word) for word in command], capture_output=True, timeout=600,
                          input=stdin.encode() if isinstance(stdin, str) else stdin, **options)
    done.stdout, done.stderr = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    return done


def succeed(*command, **options):
    done = run(*command, **options)
    assert done.returncode == 0, f"{command} gave {done.returncode}\n{done.stdout[-4000:]}{done.stderr[-8000:]}"
    return done.stdout


def compiler(*arguments):
    """The command that a user would type."""
    mp11 = os.environ.get("CTLR_MP11_DIR", "/usr/include")
    return [CXX, "-std=c++20", f"-I{ROOT}/include", *([] if mp11 == "/usr/include" else [f"-I{mp11}"]), *arguments]


def mp11_flags(folder):
    """For a compiler with a sysroot of its own, which must see Mp11 but none of this system's other headers."""
    link = folder / "mp11/boost/mp11"
    link.parent.mkdir(parents=True, exist_ok=True)
    if not link.exists():
        link.symlink_to(Path(os.environ.get("CTLR_MP11_DIR", "/usr/include")) / "boost/mp11")
    return ["-isystem", folder / "mp11"]


def seeds_in_batches(variable, usual, batch_size):
    """The environment variable says FIRST:COUNT."""
    first, count = map(int, os.environ.get(variable, usual).split(":"))
    return [range(start, min(start + batch_size, first + count)) for start in range(first, first + count, batch_size)]


def in_parallel(function, items):
    items = list(items)
    assert items, "nothing to test"
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(function, items))
