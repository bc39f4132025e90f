"""Seeded random grammars in all the words of a rule, and their spelling for ctlr."""
import random
from collections import namedtuple

Token = namedtuple("Token", "name")
Use = namedtuple("Use", "head")
Word = namedtuple("Word", "kind parts")  # opt, flag, group, choice, as, fill, located, name or end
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
                           + ["flag", "group", "choice", "as", "fill", "located", "name"] * (depth < 3))
        if kind == "use":
            logs_late = self.inlined - self.silent if depth > 0 or head in self.silent else set()
            return Use(dice.choice([other for other in self.heads if other not in logs_late]))
        if kind == "list" and dice.random() < 0.3:  # so that a list and a list1 of the same elements meet
            return List(dice.randint(0, 1), self.favourite, None, False)
        if kind == "list":
            separator = dice.choice([None, None, self.token(), inner()])
            return List(dice.randint(0, 1), inner(), separator, separator is not None and dice.random() < 0.4)
        if kind == "fill":
            element = dice.choice([Token("digit"), NAME, Word("group", (Token("word"), Token("digit")))])
            elements = List(dice.randint(0, 1), Word("located", (element,)), self.token(), dice.random() < 0.4)
            return Word(kind, (elements,))
        if kind in ("group", "choice", "as"):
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
        spelling = Spelling(self)
        definitions = []
        for head, rules in self.rules.items():
            spelled = []
            for rule in rules:
                items = [f"inherited<{spelling.all(rule.inherited)}>"] * bool(rule.inherited)
                items += map(spelling.of, rule.body)
                spelled.append(f"rule<{', '.join(items)}>(act{{{rule.number}, {int(head not in self.silent)}}})")
            definitions += [f"struct {head} : nonterminal<std::string> {{",
                            f"static constexpr bool inlined = {str(head in self.inlined).lower()};",
                            f"static constexpr auto rules() {{ return one_of({', '.join(spelled)}); }} }};"]
        replacements = ", ".join(f"ctlr::replace<old_{head}, {head}>" for head in spelling.replaced)
        lines = [f"struct {name} : random_grammar {{", *(f"struct {head}; struct old_{head};" for head in self.rules),
                 *spelling.named_words, *definitions, *(f"struct old_{head} : decoy {{}};" for head in self.rules),
                 f"using start = {spelling.of(Use('n0'))};", f"using replacements = symbols<{replacements}>;",
                 f"static constexpr auto method = ctlr::method::{self.method};",
                 f"static constexpr auto driver = ctlr::driver::{self.driver};", "};"]
        return "\n".join(lines) + "\n"


def value_type(item):
    """Anything that compares as the C++ types do. None is void."""
    if isinstance(item, Token):
        return {"digit": "int", "word": "string"}.get(item.name)
    if isinstance(item, List):
        return value_type(item.element) and ("vector", value_type(item.element))
    if isinstance(item, Use) or item.kind == "name":
        return "string"
    parts = [value_type(part) for part in item.parts]
    if item.kind == "as":
        return ("as", *filter(None, parts))
    if item.kind == "fill":
        return ("fill", parts[0][1][1])
    if item.kind in ("flag", "located"):
        return "bool" if item.kind == "flag" else ("located", *parts)
    parts = list(dict.fromkeys(parts)) if item.kind == "choice" else [part for part in parts if part]
    if item.kind == "opt" or len(parts) > 1:
        return (item.kind, *parts) if parts else None
    return parts[0] if parts else None


def cpp_type(held):
    if held is None:
        return "std::monostate"
    if isinstance(held, str):
        return held.replace("string", "std::string")
    if held == ("located", None):
        return "ctlr::span"
    template = {"vector": "std::vector", "opt": "std::optional", "group": "std::tuple", "choice": "std::variant",
                "located": "located", "as": "node", "fill": "nodes"}[held[0]]
    return f"{template}<{', '.join(map(cpp_type, held[1:]))}>"


class Spelling:
    """Some heads are reached only as replacements. Some words get names, before the heads in them are defined."""

    def __init__(self, grammar):
        self.dice = random.Random(grammar.count)
        self.replaced = [head for head in grammar.rules if self.dice.random() < 0.3]
        self.spellings, self.named_words = {}, []

    def all(self, items):
        return ", ".join(map(self.of, items))

    def of(self, item):
        if isinstance(item, Token):
            return {"digit": "digit", "word": "word", "k": 'caseless<"k">'}.get(item.name, f'lit<"{item.name}">')
        if isinstance(item, Use):
            return f"old_{item.head}" if item.head in self.replaced else item.head
        if isinstance(item, List):
            separator = [] if item.separator is None else [self.of(item.separator)]
            arguments = [self.of(item.element), *(f"trailing<{each}>" if item.trails else each for each in separator)]
            return f"{'list1' if item.least else 'list'}<{', '.join(arguments)}>"
        if item not in self.spellings:
            self.spellings[item] = self.of_word(item)
        return self.spellings[item]

    def of_word(self, word):
        if word in (NAME, END):
            return "name" if word == NAME else "ctlr::end"
        parts = word.parts
        if word.kind == "fill":  # which locates the elements by itself
            parts = [parts[0]._replace(element=parts[0].element.parts[0])]
        opening = f"ctlr::as<{cpp_type(value_type(word))}, " if word.kind in ("as", "fill") else f"{word.kind}<"
        spelled = f"{opening}{self.all(parts)}>"
        # An `as` with a name would not be written out.
        if word.kind in ("located", "as", "fill") or self.dice.random() < 0.3:
            return spelled
        self.named_words.append(f"struct w{len(self.named_words)} : {spelled} {{}};")
        return f"w{len(self.named_words) - 1}"


def grammars(seed):
    dice = random.Random(seed)
    while True:
        yield Grammar(dice)
