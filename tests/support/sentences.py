"""Seeded random sentences of a grammar in the JSON form of shared/grammars."""
from random import Random
from typing import Any

Grammar = dict[str, Any]


def bodies_by_height(grammar: Grammar) -> dict[str, list[list[str]]]:
    """Each nonterminal's bodies without `error`, the one that ends soonest first."""
    heads = {rule["lhs"] for rule in grammar["rules"]}
    waiting = [rule for rule in grammar["rules"] if "error" not in rule["rhs"]]
    bodies: dict[str, list[list[str]]] = {}
    while ready := [rule for rule in waiting if all(s in bodies or s not in heads for s in rule["rhs"])]:
        for rule in ready:
            bodies.setdefault(rule["lhs"], []).append(rule["rhs"])
        done = {id(rule) for rule in ready}
        waiting = [rule for rule in waiting if id(rule) not in done]
    return bodies


def sentence(grammar: Grammar, dice: Random, size: int) -> list[int]:
    """Terminal numbers. Choices are free until about `size` symbols exist, and then head for the end."""
    if "bodies" not in grammar:
        grammar["bodies"] = bodies_by_height(grammar)
        grammar["numbers"] = {name: i for i, name in enumerate(grammar["terminals"])}
    tokens: list[int] = []
    stack = [grammar["start"]]
    while stack:
        symbol = stack.pop()
        if symbol in grammar["numbers"]:
            tokens.append(grammar["numbers"][symbol])
        else:
            choices = grammar["bodies"][symbol]
            stack += reversed(dice.choice(choices) if len(tokens) + len(stack) < size else choices[0])
    return tokens
