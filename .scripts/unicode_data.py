#!/usr/bin/env python3
"""Writes include/ctlr/lex/patterns/unicode_data.hpp to standard output.

usage: unicode_data.py [FOLDER]

The folder holds the Unicode Character Database. Debian's unicode-data puts it in /usr/share/unicode.
"""

import itertools
import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

CODE_POINTS = 0x110000
LINE_WIDTH = 120
# No character is both white space and part of a name, and each that can start a name can also continue one.
ROLES = ["other", "space", "continues", "starts"]
ROLES_OF_PROPERTY = {"White_Space": ["space"], "XID_Continue": ["continues", "starts"], "XID_Start": ["starts"]}

HEADER = """\
#pragma once

// Made by .scripts/unicode_data.py from version {version} of the Unicode Character Database. Do not edit.
// The data is copyright Unicode, Inc., under the Unicode License: https://www.unicode.org/license.txt

#include <ctlr/lex/patterns/properties.hpp>

// clang-format off
// NOLINTBEGIN
namespace ctlr::detail {{

struct unicode_data {{

// The values are {categories}.
static constexpr property_run categories[] = {{
{category_runs}
}};

// The values are {roles}.
static constexpr property_run roles[] = {{
{role_runs}
}};

// Those of each script are in rising order.
static constexpr code_range script_ranges[] = {{
{script_ranges}
}};

static constexpr case_run other_cases[] = {{
{case_runs}
}};

static constexpr character_property named[] = {{
{named}
}};

static constexpr character_properties properties{{
    named, {count}, {{categories, roles}}, script_ranges, other_cases, {cased_letters:#x}}};

}};

}} // namespace ctlr::detail
// NOLINTEND
// clang-format on"""


def ranges(path: Path) -> Iterator[tuple[range, str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if found := re.match(r"([0-9A-F]+)(?:\.\.([0-9A-F]+))?\s*; ?(\w+)", line):
            first, last, value = found.groups()
            yield range(int(first, 16), int(last or first, 16) + 1), value


def read_version(path: Path) -> str:
    return str(re.findall(r"\d+\.\d+\.\d+", path.read_text(encoding="utf-8"))[0])


def read_categories(path: Path) -> list[str]:
    categories = ["Cn"] * CODE_POINTS
    for codes, category in ranges(path):
        categories[codes.start:codes.stop] = [category] * len(codes)
    return categories


def read_roles(folder: Path) -> list[str]:
    listed = [*ranges(folder / "PropList.txt"), *ranges(folder / "DerivedCoreProperties.txt")]
    members = {name: {code for codes, value in listed if value == name for code in codes} for name in ROLES_OF_PROPERTY}
    if members["White_Space"] & members["XID_Continue"] or members["XID_Start"] - members["XID_Continue"]:
        sys.exit("the properties overlap in a way that one table cannot hold")
    roles = ["other"] * CODE_POINTS
    for name, own_roles in ROLES_OF_PROPERTY.items():
        for code in members[name]:
            roles[code] = own_roles[0]
    return roles


def read_scripts(path: Path) -> dict[str, list[range]]:
    scripts: dict[str, list[range]] = {}
    for codes, name in sorted(ranges(path), key=lambda each: each[0].start):
        own = scripts.setdefault(name, [])
        own.append(range(own.pop().start if own and own[-1].stop == codes.start else codes.start, codes.stop))
    return scripts


def read_other_cases(path: Path) -> list[tuple[int, int]]:
    """Each character with the distance to each other that has the same simple case folding."""
    alike: dict[int, set[int]] = {}
    for code, folded in re.findall(r"^([0-9A-F]+); [CS]; ([0-9A-F]+);", path.read_text(encoding="utf-8"), re.M):
        alike.setdefault(int(folded, 16), {int(folded, 16)}).add(int(code, 16))
    return sorted((one, other - one) for group in alike.values() for one, other in itertools.permutations(group, 2))


def case_runs(pairs: list[tuple[int, int]]) -> str:
    """Neighbours mostly share a distance. Where that is 1, the cases take turns, and so a run has every other one."""
    found: list[list[int]] = []
    latest: dict[tuple[int, int], list[int]] = {}
    for code, distance in pairs:
        step = 2 if abs(distance) == 1 else 1
        run = latest.pop((code - step, distance), None)
        if run is None:
            found.append(run := [code, code, step, distance])
        run[1] = code
        latest[code, distance] = run
    written = [f"{{{first:#x},{last:#x},{step},{distance}}}" for first, last, step, distance in found]
    return wrapped([*written, f"{{{CODE_POINTS:#x},0,1,0}}"])


def wrapped(items: list[str]) -> str:
    indent = " " * 4
    return textwrap.fill(", ".join(items), LINE_WIDTH, initial_indent=indent, subsequent_indent=indent)


def runs(values: list[str], names: list[str]) -> str:
    """Values are written as numbers, since other headers define macros with some of their names."""
    written = []
    first = 0
    for value, run in itertools.groupby(values):
        written.append(f"{{{first:#x},{names.index(value)}}}")
        first += len(list(run))
    return wrapped([*written, f"{{{CODE_POINTS:#x},0}}"])


def mask_of(values: list[str], names: list[str]) -> int:
    return sum(1 << names.index(value) for value in values)


def named(name: str, table: str, values: list[str], names: list[str]) -> str:
    return f'{{"{name}",{table},{mask_of(values, names):#x}}}'


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
    source = folder / "extracted" / "DerivedGeneralCategory.txt"
    categories = read_categories(source)
    names = sorted(set(categories))

    groups = {name: [name] for name in names}
    for name in names:
        groups.setdefault(name[0], []).append(name)
    groups["LC"] = ["Ll", "Lt", "Lu"]
    properties = [named(name, "role_table", roles, ROLES) for name, roles in ROLES_OF_PROPERTY.items()]
    properties += [named(name, "category_table", groups[name], names) for name in sorted(groups)]
    script_ranges: list[str] = []
    for name, own in sorted(read_scripts(folder / "Scripts.txt").items()):
        properties.append(f'{{"{name}",no_table,0,{len(script_ranges)},{len(own)}}}')
        script_ranges += [f"{{{codes.start:#x},{codes.stop - 1:#x}}}" for codes in own]

    print(HEADER.format(version=read_version(source), categories=" ".join(names), roles=", ".join(ROLES),
                        category_runs=runs(categories, names), role_runs=runs(read_roles(folder), ROLES),
                        named=wrapped(properties), count=len(properties), script_ranges=wrapped(script_ranges),
                        case_runs=case_runs(read_other_cases(folder / "CaseFolding.txt")),
                        cased_letters=mask_of(groups["LC"], names)))


if __name__ == "__main__":
    main()
