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


def in_parallel(function, items):
    items = list(items)
    assert items, "nothing to test"
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(function, items))
