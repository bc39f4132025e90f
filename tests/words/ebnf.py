"""Seeded random grammars in all the words of a rule, and their spelling for ctlr."""
import random
from collections import namedtuple

Token = namedtuple("Token", "name")
Use = namedtuple("Use", "head")
Word = namedtuple("Word", "kind parts")  # opt, flag, group, choice, located, name or end
List = namedtuple("List", "least element separator trails")
Rule = namedtuple("Rule", "number inherited body")

TEXTS = {"a": "a", "b": "b", "c": "c", "d": "d", "k": "kK", "digit": "0123456789", "word": "xyz"}
NAME = Word("name", (Token("word"), Token("a"), Token("k")))
END = Word("end", ())


class Grammar:
    """`rules` maps each head to its rules. Inlined heads that are `silent` log nothing: they may stand in an option,
    and then their action waits for as long as that is written out."""

    def __init__(self, dice):
        self.dice = dice
        self.method = dice.choice(["lalr", "lalr", "ielr", "lr1"])
        self.driver = dice.choice(["table", "unrolled"])
        self.heads = [f"n{number}" for number in range(dice.randint(1, 3))]
        self.inlined = {head for head in self.heads[1:] if dice.random() < 0.4}
        self.silent = {head for head in sorted(self.inlined) if dice.random() < 0.5}
        self.favourite = dice.choice([self.token(), Word("choice", (Token("c"), Token("digit")))])
        self.rules, self.count = {}, 0
        for head in list(self.heads):
            bodies = dict.fromkeys(self.body(head) for _ in range(dice.randint(1, 3)))
            self.rules[head] = [self.rule((), body) for body in bodies]

    def rule(self, inherited, body):
        self.count += 1
        return Rule(self.count, inherited, body)

    def body(self, head):
        dice = self.dice
        body = [self.item(head, 0) for _ in range(dice.choice([0, 1, 2, 2, 3, 3, 4]))]
        if head == "n0" and dice.random() < 0.1:
            body.append(dice.choice([END, Word("choice", (Token("d"), END))]))
        place = dice.randint(0, len(body))
        before = tuple(body[max(0, place - dice.randint(1, 2)):place])
        if dice.random() < 0.3 and before and all(map(self.stays_on_stack, before)):
            marker = f"m{self.count}"
            self.rules[marker] = [self.rule(before, dice.choice([(), (self.token(),)]))]
            body.insert(place, Use(marker))
        return tuple(body)

    def stays_on_stack(self, item):
        if isinstance(item, Word):
            return item == NAME or item.kind == "located" and self.stays_on_stack(item.parts[0])
        return isinstance(item, Token) or isinstance(item, Use) and item.head not in self.inlined

    def token(self):
        return Token(self.dice.choice([*TEXTS, "digit"]))

    def item(self, head, depth):
        dice = self.dice

        def inner():
            return self.item(head, depth + 1)

        kind = dice.choice(["token"] * (5 + 5 * depth) + ["use"] * 3 + ["opt", "list"] * 2 * (depth < 3)
                           + ["flag", "group", "choice", "located", "name"] * (depth < 3))
        if kind == "use":
            logs_late = self.inlined - self.silent if depth > 0 or head in self.silent else set()
            return Use(dice.choice([other for other in self.heads if other not in logs_late]))
        if kind == "list" and dice.random() < 0.3:  # so that a list and a list1 of the same elements meet
            return List(dice.randint(0, 1), self.favourite, None, False)
        if kind == "list":
            separator = dice.choice([None, None, self.token(), inner()])
            return List(dice.randint(0, 1), inner(), separator, separator is not None and dice.random() < 0.4)
        if kind in ("group", "choice"):
            return Word(kind, tuple(dict.fromkeys(inner() for _ in range(dice.randint(2, 3)))))
        if kind in ("opt", "flag", "located"):
            part = inner()
            return part if kind == "located" == getattr(part, "kind", None) else Word(kind, (part,))
        return NAME if kind == "name" else self.token()

    def sentence(self, item=Use("n0"), depth=0):
        """Roughly one: what lies too deep is left out."""
        dice = self.dice
        if isinstance(item, Token):
            return dice.choice(TEXTS[item.name])
        if isinstance(item, Use):
            parts = dice.choice(self.rules[item.head]).body if depth < 6 else ()
        elif isinstance(item, List):
            parts = [item.element, item.separator] * dice.randint(item.least, 3)
            parts = [part for part in (parts if item.trails and dice.random() < 0.5 else parts[:-1]) if part]
        elif item.kind in ("choice", "name"):
            parts = [dice.choice(item.parts)]
        else:
            parts = () if item.kind in ("opt", "flag") and dice.random() < 0.5 else item.parts
        return "".join(self.sentence(part, depth + 1) for part in parts)

    def input(self):
        tokens = list(self.sentence()[:10])
        if self.dice.random() < 0.3:
            place = self.dice.randint(0, len(tokens))
            tokens[place:place + self.dice.randint(0, 1)] = self.dice.choice(["", *"abcdK1x"])
        return "".join(tokens)

    def for_ctlr(self, name):
        lines = [f"struct {name} : random_grammar {{", *(f"struct {head};" for head in self.rules)]
        for head, rules in self.rules.items():
            spelled = []
            for rule in rules:
                items = [f"inherited<{spell_all(rule.inherited)}>"] * bool(rule.inherited) + list(map(spell, rule.body))
                spelled.append(f"rule<{', '.join(items)}>(act{{{rule.number}, {int(head not in self.silent)}}})")
            lines += [f"struct {head} : nonterminal<std::string> {{",
                      f"static constexpr bool inlined = {str(head in self.inlined).lower()};",
                      f"static constexpr auto rules() {{ return one_of({', '.join(spelled)}); }} }};"]
        lines += ["using start = n0;", f"static constexpr auto method = ctlr::method::{self.method};",
                  f"static constexpr auto driver = ctlr::driver::{self.driver};", "};"]
        return "\n".join(lines) + "\n"


def spell_all(items):
    return ", ".join(map(spell, items))


def spell(item):
    if isinstance(item, Token):
        return {"digit": "digit", "word": "word", "k": 'caseless<"k">'}.get(item.name, f'lit<"{item.name}">')
    if isinstance(item, Use):
        return item.head
    if isinstance(item, List):
        separator = [] if item.separator is None else [spell(item.separator)]
        arguments = [spell(item.element), *(f"trailing<{each}>" if item.trails else each for each in separator)]
        return f"{'list1' if item.least else 'list'}<{', '.join(arguments)}>"
    return {"name": "name", "end": "ctlr::end"}.get(item.kind) or f"{item.kind}<{spell_all(item.parts)}>"


def grammars(seed):
    dice = random.Random(seed)
    while True:
        yield Grammar(dice)
