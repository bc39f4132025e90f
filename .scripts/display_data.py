#!/usr/bin/env python3
"""Writes include/ctlr/text/display_data.hpp to standard output.

usage: display_data.py [FOLDER]

The folder holds the Unicode Character Database. Debian's unicode-data puts it in /usr/share/unicode.
"""

import sys
from pathlib import Path

from unicode_data import CODE_POINTS, LINE_WIDTH, ranges, read_version

ASCII = set(range(0x80))
BLANK_BRAILLE = 0x2800

HEADER = """\
#pragma once

// Made by .scripts/display_data.py from version {version} of the Unicode Character Database. Do not edit.
// The data is copyright Unicode, Inc., under the Unicode License: https://www.unicode.org/license.txt
//
// Each set lists the code points at which its ranges begin and end in turn. It is a string because a compiler reads
// that much faster than as many numbers.

// clang-format off
namespace ctlr::detail {{

{sets}

}} // namespace ctlr::detail
// clang-format on"""


def having(path: Path, *values: str) -> set[int]:
    return {code for codes, value in ranges(path) if value in values for code in codes}


def forms_of_ascii(folder: Path) -> set[int]:
    """Those whose decomposition is printable ASCII, as that of a full-width letter or a ligature is."""
    found = set()
    for line in (folder / "UnicodeData.txt").read_text(encoding="utf-8").splitlines():
        code, _, _, _, _, decomposition, *_ = line.split(";")
        parts = [chr(int(part, 16)) for part in decomposition.split() if not part.startswith("<")]
        if parts and all("!" <= part <= "~" for part in parts):
            found.add(int(code, 16))
    return found


def spelled(name: str, meaning: str, members: set[int]) -> str:
    bounds = [code for code in range(1, CODE_POINTS + 1) if (code in members) != (code - 1 in members)]
    lines = [""]
    for bound in bounds:
        escape = f"\\x{bound:x}"
        if len(f'    U"{lines[-1]}{escape}";') > LINE_WIDTH:
            lines.append("")
        lines[-1] += escape
    return f"// {meaning}\ninline constexpr char32_t {name}[] =\n" + "\n".join(f'    U"{line}"' for line in lines) + ";"


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
    categories = folder / "extracted" / "DerivedGeneralCategory.txt"
    properties = folder / "PropList.txt"
    ignorable = having(folder / "DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
    selectors = having(properties, "Variation_Selector")

    joining = having(categories, "Mn", "Me") | having(folder / "HangulSyllableType.txt", "V", "T")
    unseen = having(categories, "Cf") & ignorable
    invisible = (ignorable - selectors) | having(properties, "White_Space") | {BLANK_BRAILLE}
    sets = [spelled("double_width_characters", "They take two cells.", having(folder / "EastAsianWidth.txt", "W", "F")),
            spelled("widthless_characters", "They take no cell of their own.", joining | unseen),
            spelled("invisible_characters", "They show as a blank or as nothing.", invisible - ASCII),
            spelled("forms_of_ascii", "They are other forms of ASCII characters.", forms_of_ascii(folder))]
    print(HEADER.format(version=read_version(categories), sets="\n\n".join(sets)))


if __name__ == "__main__":
    main()
