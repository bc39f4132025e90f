"""Builds and runs a program outside the checkout, in each set-up that the manual offers."""
import os
import shlex
import shutil

from consumers import (ADD, FIND, configure, consume, copy_mp11, install, install_with_mp11, program,
                       single_header_program, source, work)
from harness import CXX, STRICT, in_parallel, mp11_flags, need, run, succeed


def own_target(name):
    return (f"add_library({name} INTERFACE IMPORTED)\n"
            f'target_include_directories({name} INTERFACE "{own_boost}/include")\n')


def fetch_from_a_repository():
    for command in (["init", "-q", "-b", "main"], ["add", "."], ["commit", "-q", "-m", "copy"]):
        succeed(need("git"), "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid", *command)
    fetch = f"""include(FetchContent)
FetchContent_Declare(ctlr GIT_REPOSITORY file://{source} GIT_TAG main)
FetchContent_MakeAvailable(ctlr)"""
    consume("fetched", fetch)
    assert not list((work / "fetched/build").rglob("ctlr-workbench"))
    convert("fetched converter", fetch)


def convert(name, commands, *options):
    """The example, with a second parser whose file has the same name."""
    project = work / name
    shutil.copytree(source / "examples/from_bison", project / "first")
    (project / "settings.y").write_text("%{\nint yylex() { return 0; }\nvoid yyerror(const char*) {}\n%}\n%% s: ;")
    (project / "old.cpp").write_text('#include "second/settings.h"\nstatic_assert(__cplusplus == 201103L, "");\n'
                                     "int second_status = secondparse();\n")
    (project / "CMakeLists.txt").write_text(f"""cmake_minimum_required(VERSION 3.21)
project(outer C CXX)
set(CMAKE_CXX_STANDARD 11)
{commands}
add_subdirectory(first)
""")
    with open(project / "first/CMakeLists.txt", "a") as lists:
        lists.write("target_sources(settings PRIVATE ../old.cpp)\n"
                    "ctlr_convert(settings ../settings.y HEADER second/settings.h OPTIONS -p second)\n")
    need("flex")
    succeed("cmake", "-S", project, "-B", project / "build", f"-DCMAKE_CXX_COMPILER={CXX}", "-DCMAKE_BUILD_TYPE=None",
            *options)
    succeed("cmake", "--build", project / "build")
    printed = succeed(project / "build/first/settings", stdin='a = "x"; b = "<${"${a}!"}>";')
    assert printed == "a: x\nb: <x!>\n", printed


def refuse_another_major_version():
    for version in ("0.9", "2.0"):
        done = configure(f"version{version}", f"find_package(ctlr {version} REQUIRED)", [in_plain])
        assert done.returncode != 0 and "compatible with requested version" in " ".join(done.stderr.split()), version


def refuse_components():
    for name, earlier in [("component", ""), ("later component", FIND)]:
        done = configure(name, earlier + "find_package(ctlr REQUIRED COMPONENTS lexer)", [in_plain])
        assert done.returncode != 0 and "no components, but lexer" in " ".join(done.stderr.split()), name
    assert configure("optional", "find_package(ctlr REQUIRED OPTIONAL_COMPONENTS lexer)", [in_plain]).returncode == 0


def export_a_library_from_its_build():
    commands = ADD + """add_library(parser INTERFACE)
target_link_libraries(parser INTERFACE ctlr::ctlr)
install(TARGETS parser EXPORT parser)
export(EXPORT parser FILE parser.cmake)"""
    done = configure("exporter", commands, ["-DCTLR_INSTALL=ON"])
    assert done.returncode == 0, done.stderr
    exported = work / "exporter/build"
    consume("importer", FIND + f'include("{exported}/parser.cmake")', f"-Dctlr_DIR={exported}/ctlr")


def name_the_folder_of_the_module():
    check = 'file(SIZE "${ctlr_INCLUDE_DIR}/ctlr/ctlr.cppm" size)'
    for name, commands, options in [("added", ADD, []), ("found", FIND, [in_plain]),
                                    ("built", FIND, [f"-Dctlr_DIR={work}/plain-build"])]:
        done = configure(f"module {name}", commands + check, options)
        assert done.returncode == 0, done.stderr


def install_with_the_project_only_if_asked():
    for name, options in [("unasked", []), ("asked", ["-DCTLR_INSTALL=ON"])]:
        assert configure(name, ADD, options).returncode == 0
        succeed("cmake", "--install", work / name / "build", "--prefix", work / name / "prefix")
        assert (work / name / "prefix/include/ctlr/ctlr.hpp").exists() == bool(options)


def use_pkg_config(prefix, mp11):
    environment = os.environ | {"PKG_CONFIG_PATH": f"{prefix}/share/pkgconfig"}
    flags = shlex.split(succeed(need("pkg-config"), "--cflags", "ctlr", env=environment))
    # The file never names the system's folder, which a compiler with a sysroot of its own does not search.
    if mp11 is None and run(CXX, "-E", "-xc++", "-", stdin="#include <boost/mp11/version.hpp>").returncode != 0:
        flags += mp11_flags(work)
    succeed(CXX, "-std=c++20", *flags, "-fsyntax-only", "-xc++", "-", stdin=program(mp11))


def install_the_workbench():
    build, prefix = work / "workbench-build", work / "workbench prefix"
    succeed("cmake", "-S", source, "-B", build, "-DCTLR_WORKBENCH=ON", "-DCMAKE_BUILD_TYPE=None")
    succeed("cmake", "--build", build)
    succeed("cmake", "--install", build, "--prefix", prefix)
    # The program has its version from the macros, and the package from CMake.
    version = succeed(prefix / "bin/ctlr-workbench", "--version").split()[-1]
    assert configure("exact", f"find_package(ctlr {version} EXACT REQUIRED)", [in_plain]).returncode == 0
    assert f"\n## {version}\n" in (source / "docs/changelog.md").read_text()
    assert not (plain / "bin").exists()
    convert("found converter", "", f"-DCMAKE_PREFIX_PATH={prefix}")
    done = configure("no workbench", FIND + "add_library(parser)\nctlr_convert(parser parser.y)", [in_plain])
    assert done.returncode != 0 and "-DCTLR_WORKBENCH=ON" in done.stderr, done.stderr


def use_the_single_header():
    succeed(CXX, "-std=c++20", *STRICT, "-xc++", "-", "-o", work / "single", stdin=single_header_program())
    succeed(work / "single")


own_boost = copy_mp11("own")
own_root = f"-DBoost_ROOT={own_boost}"
own_isystem = f'add_compile_options(-isystem "{own_boost}/include")\n'
plain, rooted, bundled = install("plain"), install("rooted", own_root), install_with_mp11()
in_plain, in_bundled = f"-DCMAKE_PREFIX_PATH={plain}", f"-DCMAKE_PREFIX_PATH={bundled}"
in_parallel(lambda test: test(), [
    install_the_workbench, use_the_single_header, fetch_from_a_repository, refuse_another_major_version,
    name_the_folder_of_the_module,
    refuse_components, export_a_library_from_its_build, install_with_the_project_only_if_asked,
    lambda: consume("added", ADD),
    lambda: consume("found", FIND, in_plain),
    lambda: consume("found_bundled", FIND, in_bundled, mp11="bundle"),
    lambda: consume("found_in_build", FIND, f"-Dctlr_DIR={work}/bundled-build", mp11="bundle"),
    lambda: consume("added_beside_isystem", ADD + own_isystem, mp11="own"),
    lambda: consume("found_beside_isystem", FIND + own_isystem, in_plain, mp11="own"),
    lambda: consume("added_with_root", ADD, own_root, mp11="own"),
    lambda: consume("found_with_root", FIND, in_bundled, own_root, mp11="own"),
    lambda: consume("added_after_headers", own_target("Boost::headers") + ADD, mp11="own"),
    lambda: consume("added_before_mp11", ADD + own_target("Boost::mp11"), mp11="own"),
    lambda: consume("found_before_headers", FIND + own_target("Boost::headers"), in_bundled, mp11="own"),
    lambda: use_pkg_config(plain, None),
    lambda: use_pkg_config(bundled, "bundle"),
    lambda: use_pkg_config(rooted, "own")])
