#!/usr/bin/env python3
"""Print a grammar in JSON as the list of words that tests/support/grammar_file.hpp reads."""
import json
import sys

ASSOCIATIVITY = {"precedence": 0, "left": 1, "right": 2, "nonassoc": 3}


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as source:
        grammar = json.load(source)
    terminals = grammar["terminals"]
    heads = list(dict.fromkeys(rule["lhs"] for rule in grammar["rules"]))
    number = {name: i for i, name in enumerate([*terminals, None, *heads])}
    level = {name: i + 1 for i, row in enumerate(grammar["precedence"]) for name in row["terminals"]}
    print(len(terminals), len(heads), number.get("error", -1), number[grammar["start"]])
    for name in terminals:
        side = ASSOCIATIVITY[grammar["precedence"][level[name] - 1]["assoc"]] if name in level else 0
        print(level.get(name, 0), side)
    print(len(grammar["rules"]))
    for rule in sorted(grammar["rules"], key=lambda rule: number[rule["lhs"]]):
        explicit = level.get(rule["prec"], 0) if rule["prec"] else -1
        print(number[rule["lhs"]], explicit, len(rule["rhs"]), *(number[name] for name in rule["rhs"]))
    for method, figures in grammar["figures"].items():
        print(method, figures["states"], figures["shift_reduce"], figures["reduce_reduce"])


if __name__ == "__main__":
    main()
