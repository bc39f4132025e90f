#!/usr/bin/env python3
"""Print a grammar in JSON as tests/support/grammar_file.hpp reads it: a line of figures, then the grammar as text."""
import json
import sys

DIRECTIVE = {"precedence": "%level", "left": "%left", "right": "%right", "nonassoc": "%nonassoc"}


def words(names: list[str]) -> list[str]:
    return [name.replace(" ", "_") for name in names]


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as source:
        grammar = json.load(source)
    print(*(f"{method} {figures['states']} {figures['shift_reduce']} {figures['reduce_reduce']}"
            for method, figures in grammar["figures"].items()))
    print("%token", *words(grammar["terminals"]), ";")
    for row in grammar["precedence"]:
        print(DIRECTIVE[row["assoc"]], *words(row["terminals"]), ";")
    print("%start", grammar["start"], ";")
    # Grouped by head, as a ctlr grammar declares them: which rule is earlier decides conflicts.
    place = {head: i for i, head in enumerate(dict.fromkeys(rule["lhs"] for rule in grammar["rules"]))}
    for rule in sorted(grammar["rules"], key=lambda rule: place[rule["lhs"]]):
        print(rule["lhs"], "->", *words(rule["rhs"] + (["%prec", rule["prec"]] if rule["prec"] else [])), ";")


if __name__ == "__main__":
    main()
