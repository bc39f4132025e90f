"""Interprets a grammar of ebnf.py directly, by trying every way to split the text. Each token is one character."""
import math
from collections import namedtuple
from functools import lru_cache

from ebnf import END, TEXTS, List, Token, Use, value_type

# `children` is None for a token, and `rule` is None for all but the user's rules.
Node = namedtuple("Node", "item rule begin end children")


def alternatives(grammar, item):
    """Pairs of a rule and its body, as the reference manual defines each word."""
    if isinstance(item, Use):
        return [(rule, rule.body) for rule in grammar.rules[item.head]]
    if isinstance(item, List):
        nonempty = item._replace(least=1, trails=False)
        if item.trails:
            bodies = [(nonempty,), (nonempty, item.separator)]
        elif item.separator is None:
            bodies = [(item.element,)] * item.least + [(item, item.element)]
        else:
            bodies = [(item.element,), (item, item.separator, item.element)] if item.least else [(nonempty,)]
        bodies = [()] * (1 - item.least) + bodies
    elif item.kind in ("choice", "name"):
        bodies = [(part,) for part in item.parts]
    else:
        bodies = [()] * (item.kind in ("opt", "flag")) + [item.parts]
    return [(None, body) for body in bodies]


def plain(item):
    return item.parts[0] if getattr(item, "kind", None) == "located" else item


def nonterminals(grammar):
    found = [Use("n0")]
    for item in found:
        for _, body in alternatives(grammar, item):
            found += [part for part in dict.fromkeys(map(plain, body))
                      if not isinstance(part, Token) and part != END and part not in found]
    return found


def shortest_lengths(grammar):
    """Of all that derive a sentence."""
    shortest = {END: 0, **{Token(name): 1 for name in TEXTS}}
    items = nonterminals(grammar)
    for _ in items:
        for item in items:
            lengths = [sum(shortest[plain(part)] for part in body) for _, body in alternatives(grammar, item)
                       if all(plain(part) in shortest for part in body)]
            if lengths:
                shortest[item] = min(lengths)
    return shortest


def keywords_as_names(nodes):
    """Their places, in order."""
    places = []
    for node in nodes:
        if getattr(node.item, "kind", None) == "name" and node.children[0].item != node.item.parts[0]:
            places.append(node.begin)
        places += keywords_as_names(node.children or ())
    return places


def winners(readings, nodes_of):
    """Two of those that are last to take a keyword as a name."""
    keys = [[*keywords_as_names(nodes_of(reading)), math.inf] for reading in readings]
    return [reading for reading, key in zip(readings, keys) if key == max(keys)][:2]


def parses(grammar, shortest, text):
    """At most two, which is enough to show an ambiguity. No symbol of the grammar may derive itself."""

    @lru_cache(None)
    def of_item(item, begin, end):
        if item == END:
            return [Node(item, None, begin, end, None)] * (begin == end == len(text))
        if isinstance(item, Token):
            return [Node(item, None, begin, end, None)] * (end == begin + 1 and text[begin] in TEXTS[item.name])
        return winners([Node(item, rule, begin, end, children) for rule, body in alternatives(grammar, item)
                        for children in of_body(body, begin, end)], lambda node: [node])

    @lru_cache(None)
    def of_body(body, begin, end):
        if not body:
            return [()] * (begin == end)
        first, rest = body[0], body[1:]
        splits = range(begin + shortest[plain(first)], end - sum(shortest[plain(part)] for part in rest) + 1)
        return winners([(node, *others) for split in splits for node in of_item(first, begin, split)
                        for others in of_body(rest, split, end)], tuple)

    return of_item(Use("n0"), 0, len(text))


class Evaluation:
    """The value, the order of the actions, and the tree. In the input, a space comes before each token."""

    def __init__(self, grammar, text, root):
        self.grammar, self.text, self.log = grammar, text, []
        waiting = []
        value = self.value(root, [], waiting)
        self.shown = f"{value}|{''.join(f'{number} ' for number in self.log + waiting)}|{self.tree(root)}"

    @staticmethod
    def span(node):
        return f"{2 * node.begin + (node.end > node.begin)}-{2 * node.end}"

    def tree(self, node):
        if node.children is None:
            return self.span(node)
        if plain(node.item) != node.item:
            return self.tree(node.children[0])
        return f"({' '.join([self.span(node), *map(self.tree, self.parts_of(node))])})"

    def parts_of(self, node):
        """A list has its elements and separators, and not the shorter lists that it is made of."""
        first = node.children[0] if node.children else None
        is_same_list = isinstance(node.item, List) and first is not None and first.item != node.item.element
        return [*self.parts_of(first), *node.children[1:]] if is_same_list else node.children

    def value(self, node, siblings, waiting):
        """None for no value. The action of an inlined rule waits for that of the rule that it is in."""
        item = node.item
        if node.children is None:
            return self.text[node.begin] if value_type(item) else None
        values, inner = [], []
        for child in node.children:
            values.append(self.value(child, values, inner))
        if not isinstance(item, Use):
            return self.value_of_word(node, values)

        inherited = siblings[len(siblings) - len(node.rule.inherited):]
        done = waiting if item.head in self.grammar.inlined else self.log
        done += inner + [node.rule.number] * (item.head not in self.grammar.silent)
        return f"r{node.rule.number}({''.join(f'{each};' for each in inherited + values if each is not None)})"

    def value_of_word(self, node, values):
        item, held = node.item, value_type(node.item)
        if held is None:
            return None
        if isinstance(item, List):
            if not values or item.trails or (item.separator and not item.least):
                return values[0] if values else "[]"
            return f"{values[0][:-1] if len(values) > 1 else '['}{values[-1]};]"
        if item.kind == "name":
            return self.text[node.begin]
        if item.kind == "flag":
            return str(len(values))
        if item.kind == "opt":
            return f"?{values[0]}" if values else "none"
        if item.kind == "located":
            return self.span(node) if values[0] is None else f"{values[0]}@{self.span(node)}"
        present = [each for each in values if each is not None]
        if item.kind == "fill":
            return present[0]
        if item.kind == "as":
            return f"{' '.join(present)}@{self.span(node)}"
        if item.kind == "group":
            return present[0] if len(present) == 1 else f"<{''.join(f'{each};' for each in present)}>"
        kinds = list(dict.fromkeys(map(value_type, item.parts)))
        chosen = kinds.index(value_type(node.children[0].item))
        return present[0] if len(kinds) == 1 else f"{chosen}:{present[0] if present else '_'}"
