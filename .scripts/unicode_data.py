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

enum {{ category_table, role_table }};

// The values are {categories}.
static constexpr property_run categories[] = {{
{category_runs}
}};

// The values are {roles}.
static constexpr property_run roles[] = {{
{role_runs}
}};

static constexpr character_property named[] = {{
{named}
}};

static constexpr character_properties properties{{named, {count}, {{categories, roles}}}};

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


def named(name: str, table: str, values: list[str], names: list[str]) -> str:
    mask = sum(1 << names.index(value) for value in values)
    return f'{{"{name}",{table},{mask:#x}}}'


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

    print(HEADER.format(version=read_version(source), categories=" ".join(names), roles=", ".join(ROLES),
                        category_runs=runs(categories, names), role_runs=runs(read_roles(folder), ROLES),
                        named=wrapped(properties), count=len(properties)))


if __name__ == "__main__":
    main()
