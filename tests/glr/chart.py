"""Plain parsers for any grammar without a cycle. A grammar maps each head to its rules; a token is one character."""
from collections import namedtuple
from functools import lru_cache

Rule = namedtuple("Rule", "number body rank")
# `weight` sums, over all readings, a product that depends on each rule and where it is. So it tells forests apart.
Readings = namedtuple("Readings", "count weight is_settled")
WORD = 2**64


def shortest_lengths(rules):
    """Of the heads that derive a sentence."""
    shortest = {}
    for _ in rules:
        for head in rules:
            lengths = [sum(shortest.get(part, 1) for part in rule.body) for rule in rules[head]
                       if all(part in shortest or part not in rules for part in rule.body)]
            if lengths:
                shortest[head] = min(lengths)
    return shortest


def readings(rules, merging, start, text):
    """A chart of every way to divide every part of the text. Gives None if it is no sentence."""
    shortest = shortest_lengths(rules)

    @lru_cache(None)
    def of_symbol(symbol, begin, end):
        if symbol not in rules:
            return Readings(1, 1, True) if text[begin:end] == symbol else None
        found = [(rule, parts) for rule in rules[symbol] for parts in divisions(rule.body, begin, end)]
        highest = max((rule.rank for rule, _ in found if rule.rank is not None), default=None)
        kept = [(rule, parts) for rule, parts in found if rule.rank in (None, highest)]
        count = weight = 0
        for rule, parts in kept:
            own_count, own_weight = 1, 2 * (rule.number * 1_000_003 + begin * 1009 + end) + 1
            for part in parts:
                own_count, own_weight = own_count * part.count, own_weight * part.weight
            count, weight = count + own_count, weight + own_weight
        is_settled = (len(kept) == 1 or symbol in merging) and all(p.is_settled for _, parts in kept for p in parts)
        return Readings(count % WORD, weight % WORD, is_settled) if kept else None

    @lru_cache(None)
    def divisions(body, begin, end):
        if not body:
            return [()] * (begin == end)
        splits = range(begin + shortest.get(body[0], 1), end - sum(shortest.get(part, 1) for part in body[1:]) + 1)
        return [(first, *others) for split in splits if (first := of_symbol(body[0], begin, split))
                for others in divisions(body[1:], split, end)]

    return of_symbol(start, 0, len(text))


def expectations(rules, start, text):
    """Earley's recogniser. For each prefix up to the first that cannot go on: the tokens that could follow, or $."""
    shortest, sets = shortest_lengths(rules), []
    items = {("", (start,), 0, 0)}
    for position in range(len(text) + 1):
        sets.append(items)
        pending = list(items)
        while pending:
            head, body, dot, origin = pending.pop()
            if dot == len(body):
                found = {(h, b, d + 1, o) for h, b, d, o in sets[origin] if b[d:d + 1] == (head,)}
            else:
                found = {(body[dot], rule.body, 0, position) for rule in rules.get(body[dot], [])}
                if shortest.get(body[dot]) == 0:
                    found.add((head, body, dot + 1, origin))
            pending += found - items
            items |= found
        tokens = {body[dot] for _, body, dot, _ in items if dot < len(body) and body[dot] not in rules}
        yield "".join(sorted(tokens)) + "$" * (("", (start,), 1, 0) in items)
        items = {(h, b, d + 1, o) for h, b, d, o in items if b[d:d + 1] == (text[position:position + 1],)}
        if not items:
            return
