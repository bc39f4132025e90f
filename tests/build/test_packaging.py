"""Builds and runs a program outside the checkout, in each way that the README offers."""
import os
import shutil
import tempfile
from pathlib import Path

from harness import CXX, ROOT, in_parallel, need, succeed

PROGRAM = """#include <ctlr/ctlr.hpp>
struct numbers : ctlr::grammar { using start = list<token<int, "[0-9]+">, lit<",">>; };
int main() { return ctlr::parse<numbers>("4,2")->at(1) == 2 ? 0 : 1; }
"""


def consume(way):
    name, line, *options = way
    project = work / name
    project.mkdir()
    (project / "main.cpp").write_text(PROGRAM)
    (project / "CMakeLists.txt").write_text(f"""cmake_minimum_required(VERSION 3.21)
project(consumer CXX)
{line}
add_executable(main main.cpp)
target_link_libraries(main PRIVATE ctlr::ctlr)
""")
    succeed("cmake", "-S", project, "-B", project / "build", f"-DCMAKE_CXX_COMPILER={CXX}", *options)
    succeed("cmake", "--build", project / "build")
    succeed(project / "build/main")
    assert "doctest" not in (project / "build/CMakeCache.txt").read_text(), name


def install(prefix, *options):
    succeed("cmake", "-S", source, "-B", f"{prefix}-build", *options)
    succeed("cmake", "--install", f"{prefix}-build", "--prefix", prefix)


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    source = work / "ctlr"
    shutil.copytree(ROOT, source, ignore=lambda parent, _: [".git", "build"] if Path(parent) == ROOT else [])
    for command in (["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "copy"]):
        succeed(need("git"), "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid", *command)

    # A local copy stands in for the download of Mp11.
    shutil.copytree(Path(os.environ.get("CTLR_MP11_DIR", "/usr/include")) / "boost/mp11",
                    work / "mp11/include/boost/mp11")
    install(work / "plain")
    install(work / "bundled", "-DCTLR_mp11_DIR=OFF", f"-DFETCHCONTENT_SOURCE_DIR_CTLR_MP11={work}/mp11")
    assert (work / "bundled/include/ctlr/bundled/boost/mp11/list.hpp").exists()

    in_parallel(consume, [
        ("found", "find_package(ctlr 1.0 REQUIRED)", f"-DCMAKE_PREFIX_PATH={work}/plain"),
        ("found_with_mp11", "find_package(ctlr REQUIRED)", f"-DCMAKE_PREFIX_PATH={work}/bundled"),
        ("added", f"add_subdirectory({source} ctlr)"),
        ("fetched", f"include(FetchContent)\nFetchContent_Declare(ctlr GIT_REPOSITORY file://{source} GIT_TAG main)\n"
                    "FetchContent_MakeAvailable(ctlr)")])

    flags = succeed(need("pkg-config"), "--cflags", work / "plain/share/pkgconfig/ctlr.pc").split()
    succeed(CXX, "-std=c++20", *flags, work / "found/main.cpp", "-o", work / "main")
    succeed(work / "main")
