"""`import ctlr;` in place of the headers, for the programs that use every public name."""
import re
import shutil
from pathlib import Path

from jobs import FLAGS, run

OUT = Path("build/modules").resolve()
NAME_LISTS = ("tests/build/programs/public_names.cpp", "tests/build/programs/newer_names.cpp")
# What those programs use of the standard library. A module gives none of it, and no macro.
STILL_INCLUDED = ("cstdio", "optional", "sstream", "string", "utility", "variant", "vector", "ctlr/version.hpp")


def importing(source: str, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    head = "".join(f"#include <{name}>\n" for name in STILL_INCLUDED) + "import ctlr;\n"
    changed = folder / Path(source).name
    changed.write_text(head + re.sub(r"#include .*", "", Path(source).read_text()))
    return changed


def import_with(clang: str) -> None:
    folder = OUT / clang
    sources = [importing(source, folder) for source in NAME_LISTS]
    run(clang, *FLAGS, "-c", "include/ctlr/ctlr.cppm", "-fmodule-output", "-o", folder / "ctlr.o")
    command = [clang, *FLAGS, f"-fprebuilt-module-path={folder}"]
    for source in sources:
        run(*command, source, folder / "ctlr.o", "-o", source.with_suffix(""))
        run(source.with_suffix(""))
    faulty = importing("tests/check/conflicts.cpp", folder)
    if "reduce conflict on" not in run(*command, "-DFAULT=1", "-DDANGLING_ELSE=1", "-fsyntax-only", faulty,
                                       succeeds=False):
        raise RuntimeError(f"{clang} does not explain a conflict through the module")


def import_by_cmake(cmake: Path, compiler: str) -> None:
    """With the lines of the manual, from the source tree and from an installed package."""
    shutil.rmtree(OUT / "cmake", ignore_errors=True)
    lines = re.findall(r"```cmake\n(add_library\(ctlr_module.*?)```", Path("docs/installing.md").read_text(), re.S)[0]
    prefix = OUT / "cmake/prefix"
    run(cmake, "-B", OUT / "cmake/ctlr")
    run(cmake, "--install", OUT / "cmake/ctlr", "--prefix", prefix)
    for name, getting in [("added", f"add_subdirectory({Path.cwd()} ctlr)"), ("found", "find_package(ctlr 1.2)")]:
        project = OUT / "cmake" / name
        source = importing(NAME_LISTS[1], project)
        (project / "CMakeLists.txt").write_text(f"cmake_minimum_required(VERSION 3.28)\nproject(user CXX)\n{getting}\n"
                                                f"add_executable(app {source.name})\n{lines}")
        run(cmake, "-S", project, "-B", project, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={prefix}", CXX=compiler)
        run(cmake, "--build", project)
        run(project / "app")
