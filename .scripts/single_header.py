#!/usr/bin/env python3
"""Writes ctlr to standard output as one header, which needs nothing but the standard library."""
import argparse
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PUBLIC = sorted(path.name for path in (ROOT / "include/ctlr").glob("*.hpp"))
INCLUDE = re.compile(r"^#include <((?:ctlr|boost)/.*)>\n", re.M)
ONCE = "#pragma once\n"


class Joiner:
    def __init__(self, boost: Path) -> None:
        self.boost = boost
        self.seen: set[str] = set()

    def expand(self, name: str) -> str:
        """A header's text with its includes in place, or nothing if it has a guard and has been written."""
        is_ours = name.startswith("ctlr/")
        text = ((ROOT / "include" if is_ours else self.boost) / name).read_text(encoding="utf-8")
        if name in self.seen and (ONCE in text or not is_ours):
            return ""
        self.seen.add(name)
        expand_inner = self.expand_ours if is_ours else self.expand
        return INCLUDE.sub(lambda match: expand_inner(match[1]), text.replace(ONCE, f"// {name}\n"))

    def expand_ours(self, name: str) -> str:
        """The project's own Boost, if it has one, must not meet a second Mp11."""
        if name.startswith("ctlr/"):
            return self.expand(name)
        # Out of a system folder, Mp11 would be held to the project's warnings.
        quiet = "#ifdef __GNUC__\n#pragma GCC diagnostic {}\n#endif\n"
        ignored = "".join(quiet.format(f'ignored "-W{name}"') for name in ("old-style-cast", "undef", "extra-semi"))
        copy = quiet.format("push") + ignored + self.expand(name) + quiet.format("pop")
        return f"#if __has_include(<{name}>)\n#include <{name}>\n#else\n{copy}#endif\n"


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("headers", nargs="*", metavar="HEADER", help=f"any of {', '.join(PUBLIC)}; by default all")
    options.add_argument("--boost", type=Path, default=Path("/usr/include"), help="the folder that holds boost/mp11")
    chosen = options.parse_args()
    if unknown := set(chosen.headers) - set(PUBLIC):
        options.error(f"{', '.join(sorted(unknown))} is no public header")
    if not (chosen.boost / "boost/mp11").is_dir():
        options.error(f"there is no boost/mp11 in {chosen.boost}; name Boost's include folder with --boost")

    joiner = Joiner(chosen.boost)
    licence = "".join(f"// {line}".rstrip() + "\n" for line in (ROOT / "LICENSE").read_text().splitlines())
    body = "".join(joiner.expand(f"ctlr/{header}") for header in chosen.headers or PUBLIC)
    guard = "CTLR_SINGLE_HEADER"
    text = f"// ctlr in one generated file.\n//\n{licence}\n#ifndef {guard}\n#define {guard}\n{body}#endif\n"
    sys.stdout.buffer.write(text.encode())


if __name__ == "__main__":
    main()
