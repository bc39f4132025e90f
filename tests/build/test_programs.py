"""Properties that show only in a whole program, or under particular flags."""
import re
import tempfile
from itertools import permutations
from pathlib import Path

from harness import CXX, ROOT, STRICT, compiler, in_parallel, need, run, succeed

programs = Path(__file__).parent / "programs"


def two_units_link_quietly_and_stay_small():
    done = run(*compiler(*STRICT, "-g", programs / "first_unit.cpp", programs / "second_unit.cpp", "-o", work / "two"))
    assert done.returncode == 0 and not done.stderr, done.stderr
    succeed(work / "two")
    assert (work / "two").stat().st_size < 2_000_000
    assert "_GLOBAL__sub_I" not in succeed(need("nm"), work / "two")


def units_with_different_flags_share_a_parser():
    flags = {"fast": ["-O2", "-DNDEBUG", "-march=native"], "plain": ["-O0"], "small": ["-Os"]}
    for name, chosen in flags.items():
        succeed(*compiler(*STRICT, *chosen, f"-DUNIT={name}_unit", "-c", programs / "mixed_flags/unit.cpp",
                          "-o", work / f"{name}.o"))
    succeed(*compiler(*STRICT, "-c", programs / "mixed_flags/main.cpp", "-o", work / "mixed.o"))
    for order in permutations(flags):
        succeed(CXX, *(work / f"{name}.o" for name in order), work / "mixed.o", "-o", work / "mixed")
        succeed("timeout", 10, work / "mixed")


def large_values_fit_a_small_call_stack():
    for level in ("-O0", "-O2"):
        succeed(*compiler(*STRICT, level, "-pthread", programs / "large_values.cpp", "-o", work / "large"))
        succeed(work / "large")


def shallow_input_does_not_allocate():
    succeed(*compiler(*STRICT, "-fno-exceptions", "-fno-rtti", programs / "allocations.cpp", "-o", work / "heap"))
    succeed(work / "heap")


def tables_are_read_only():
    succeed(*compiler("-O1", "-c", programs / "first_unit.cpp", "-o", work / "one.o"))
    tables = [line for line in succeed(need("objdump"), "-tC", work / "one.o").splitlines()
              if re.search(r" O .*tables<", line)]
    assert tables and all(".rodata" in line for line in tables), tables


def own_lexer_needs_no_built_in_one():
    (work / "json.cpp").write_text(
        "#include <json/lexer.hpp>\n"
        "bool parses(const char* text) { return ctlr::parse<json::grammar>(json::lexer(text)).has_value(); }\n")
    succeed(*compiler(f"-I{ROOT}/examples", "-g", "-c", work / "json.cpp", "-o", work / "json.o"))
    succeed(*compiler("-g", "-c", programs / "first_unit.cpp", "-o", work / "sums.o"))
    built_in = re.compile(rb"scanner<|lexer_tables<|lexer_construction<")
    assert built_in.search((work / "sums.o").read_bytes()) and not built_in.search((work / "json.o").read_bytes())


def every_public_name_works_and_is_used():
    sources = [programs / "public_names.cpp", programs / "newer_names.cpp"]
    for source in sources:
        succeed(*compiler(*STRICT, source, "-o", work / "names"))
        succeed(work / "names")
    declared = set()
    for header in (ROOT / "include/ctlr").rglob("*.hpp"):
        public = re.sub(r"namespace (ctlr::)?detail \{.*?\} // namespace (ctlr::)?detail", "", header.read_text(),
                        flags=re.S)
        declared |= set(re.findall(r"^(?:struct|class|enum class|using) (?:\[\[\w+]] )?(\w+)", public, re.M))
        declared |= set(re.findall(r"^(?:inline |constexpr |detail::)[^(={\n]* (\w+)(?:\(|\{| =)", public, re.M))
    declared -= {"std", "formatter"}  # of std::formatter, which we specialise
    manual = (ROOT / "docs/reference.md").read_text() + (ROOT / "docs/reports.md").read_text()
    assert len(declared) > 50, declared
    # The names of <ctlr/yacc.hpp> are for the code that the workbench writes, which another test builds.
    converter = [ROOT / "examples/workbench/stand_in/cpp_header.hpp", *(ROOT / "tests/workbench/kept").iterdir()]
    used = "".join(source.read_text() for source in [*sources, *converter])
    exported = set(re.findall(r"ctlr::(\w+)", (ROOT / "include/ctlr/ctlr.cppm").read_text()))
    for name in declared:
        assert name in exported or re.search(rf"ctlr::yacc::{name}\b", used), f"the module does not export {name}"
        assert re.search(rf"ctlr::(yacc::)?{name}\b", used), f"{name} is in neither program"
        assert re.search(rf"`[^`\n]*\b{name}\b", manual), f"{name} is not in the reference"


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(lambda test: test(), [every_public_name_works_and_is_used,
                                      two_units_link_quietly_and_stay_small, shallow_input_does_not_allocate,
                                      units_with_different_flags_share_a_parser, large_values_fit_a_small_call_stack,
                                      tables_are_read_only, own_lexer_needs_no_built_in_one])
