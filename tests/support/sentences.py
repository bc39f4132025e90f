"""Seeded random sentences of a grammar in the JSON form of shared/grammars."""
from random import Random
from typing import Any

Grammar = dict[str, Any]


class Sentences:
    """Each nonterminal gets a budget of tokens, picks a rule that can spend it, and shares it out at random."""

    def __init__(self, grammar: Grammar, seed: int) -> None:
        self.dice = Random(seed)
        self.start: str = grammar["start"]
        self.number = {name: i for i, name in enumerate(grammar["terminals"]) if name != "error"}
        self.shortest = dict.fromkeys(self.number, 1)
        while shorter := {rule["lhs"]: self.cost(rule["rhs"]) for rule in grammar["rules"]
                          if self.cost(rule["rhs"]) < self.cost([rule["lhs"]])}:
            self.shortest |= shorter
        self.bodies: dict[str, list[tuple[int, list[str]]]] = {}
        for rule in grammar["rules"]:
            if all(symbol in self.shortest for symbol in rule["rhs"]):
                self.bodies.setdefault(rule["lhs"], []).append((self.cost(rule["rhs"]), rule["rhs"]))
        # What is left after peeling off the nonterminals with finitely many sentences.
        self.endless = set(self.bodies)
        while finite := {head for head in self.endless
                         if all(self.endless.isdisjoint(body) for _, body in self.bodies[head])}:
            self.endless -= finite

    def cost(self, symbols: list[str]) -> int:
        return sum(self.shortest.get(symbol, 10**9) for symbol in symbols)

    def make(self, size: int) -> list[int]:
        """About `size` terminal numbers."""
        tokens = []
        stack = [(self.start, size)]
        while stack:
            symbol, spare = stack.pop()
            if symbol in self.number:
                tokens.append(self.number[symbol])
                continue
            affordable = [choice for choice in self.bodies[symbol] if choice[0] - self.shortest[symbol] <= spare]
            growing = [choice for choice in affordable if not self.endless.isdisjoint(choice[1])]
            cost, body = self.dice.choice(growing if growing and spare > 2 else affordable)
            spare -= cost - self.shortest[symbol]
            weights = [self.dice.random() if part in self.endless else 0.0 for part in body]
            total = sum(weights) or 1.0
            stack += reversed([(part, int(spare * weight / total) if part in self.endless else min(spare, 2))
                               for part, weight in zip(body, weights)])
        return tokens
