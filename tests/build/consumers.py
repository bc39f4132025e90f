"""Projects outside the checkout that use ctlr."""
import os
import shutil
import sys
import tempfile
from pathlib import Path

from harness import CXX, ROOT, run, succeed

SYSTEM_BOOST = Path(os.environ.get("CTLR_MP11_DIR", "/usr/include"))
GRAMMAR = """struct numbers : ctlr::grammar { using start = list<token<int, "[0-9]+">, lit<",">>; };
int main() { return ctlr::parse<numbers>("4,2")->at(1) == 2 ? 0 : 1; }
"""

folder = tempfile.TemporaryDirectory()
work = Path(folder.name)
source = work / "ctlr"
shutil.copytree(ROOT, source, ignore=lambda parent, _: [".git", "build"] if Path(parent) == ROOT else [])

ADD = f"add_subdirectory({source} ctlr)\n"
FIND = "find_package(ctlr 1.0 REQUIRED)\n"


def copy_mp11(name):
    """A Boost under a root of its own, which a program can tell from all others by a macro."""
    root = work / f"{name} boost"
    shutil.copytree(SYSTEM_BOOST / "boost/mp11", root / "include/boost/mp11")
    with open(root / "include/boost/mp11/list.hpp", "a") as header:
        header.write(f"#define MP11_OF_{name.upper()}\n")
    return root


def install(name, *options):
    """Each prefix has a space in it."""
    prefix = work / f"{name} prefix"
    succeed("cmake", "-S", source, "-B", work / f"{name}-build", *options)
    succeed("cmake", "--install", work / f"{name}-build", "--prefix", prefix)
    return prefix


def install_with_mp11():
    """A local copy stands in for the download."""
    return install("bundled", "-DCTLR_mp11_DIR=OFF", f"-DFETCHCONTENT_SOURCE_DIR_CTLR_MP11={copy_mp11('bundle')}")


def program(mp11=None):
    check = f"#ifndef MP11_OF_{mp11.upper()}\n#error another Mp11\n#endif\n" if mp11 else ""
    return "#include <ctlr/ctlr.hpp>\n" + check + GRAMMAR


def single_header_program():
    header = work / "single.hpp"
    header.write_text(succeed(sys.executable, ROOT / ".scripts/single_header.py", "--boost", SYSTEM_BOOST))
    assert "#include <ctlr/" not in header.read_text()
    return f'#include "{header}"\n' * 2 + GRAMMAR + "auto table = ctlr::report_of<numbers>().table();\n"


def configure(name, commands, options, mp11=None):
    project = work / name
    project.mkdir()
    (project / "main.cpp").write_text(program(mp11))
    (project / "CMakeLists.txt").write_text(f"""cmake_minimum_required(VERSION 3.21)
project(consumer CXX)
{commands}
add_executable(main main.cpp)
target_link_libraries(main PRIVATE ctlr::ctlr)
""")
    return run("cmake", "-S", project, "-B", project / "build", f"-DCMAKE_CXX_COMPILER={CXX}", *options)


def consume(name, commands, *options, mp11=None, emulator=()):
    done = configure(name, commands, options, mp11)
    assert done.returncode == 0, f"{name}: {done.stderr}"
    succeed("cmake", "--build", work / name / "build")
    succeed(*emulator, work / name / "build/main")
    assert "doctest" not in (work / name / "build/CMakeCache.txt").read_text(), name
