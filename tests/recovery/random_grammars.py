"""Seeded random grammars with error rules, spelled for ctlr and for Bison, and inputs for them.

With an odd seed, their actions also steer the parser, and read the values before their rules.
"""
import os
import random
from collections import namedtuple

TOKENS = [f"t{number}" for number in range(4)]
INVALID_TOKEN = len(TOKENS)
TEMPERS = ["accepts"] * 14 + ["sometimes_rejects"] * 5 + ["always_rejects"]
SIDES = {"left": "left", "right": "right", "nonassoc": "nonassoc", "level": "precedence"}

WISHES = [*["no_wish"] * 6, *["ends_quiet"] * 3, "drops_lookahead", "ends_quiet | drops_lookahead", "stops",
          "accepts_now"]

Rule = namedtuple("Rule", "head body temper wishes inherited", defaults=["no_wish", ()])


def closed_under(rules, known):
    """`known`, and the heads of all rules whose bodies are known."""
    while fresh := {rule.head for rule in rules if set(rule.body) <= known} - known:
        known = known | fresh
    return known


def reached_from(symbol, edges):
    found = set(edges.get(symbol, ()))
    while fresh := {target for source in found for target in edges.get(source, ())} - found:
        found |= fresh
    return found


def bison_action(number, rule):
    """Bison would drop the end of the input too, and ask the lexer again."""
    values = [f"${place}" for place, symbol in enumerate(rule.inherited, 1 - len(rule.inherited)) if symbol != "error"]
    return f"""const bool rejects = log.act({number}, temper::{rule.temper}, {{{", ".join(values)}}});
        if (log.grants({rule.wishes}, ends_quiet)) yyerrok;
        if (log.grants({rule.wishes}, drops_lookahead) && yychar != YYEOF) yyclearin;
        if (log.grants({rule.wishes}, stops)) {{ log.note_rejection(); YYABORT; }}
        if (log.grants({rule.wishes}, accepts_now)) YYACCEPT;
        if (rejects) {{ log.note_rejection(); YYERROR; }}
        $$ = log.rule_value();"""


class Grammar:
    def __init__(self, seed):
        self.seed, self.dice = seed, random.Random(seed)
        self.roll()
        while not self.is_sound():
            self.roll()
        if seed % 2:
            self.add_middle_action()
            self.rules = [rule._replace(wishes=self.dice.choice(WISHES), inherited=self.always_before(rule.head))
                          for rule in self.rules]

    def add_middle_action(self):
        index = self.dice.randrange(len(self.rules))
        body = list(self.rules[index].body)
        body.insert(self.dice.randint(min(1, len(body)), len(body)), "middle")
        self.rules[index] = self.rules[index]._replace(body=tuple(body))
        self.rules.append(Rule("middle", (), self.dice.choice(TEMPERS)))
        self.heads.append("middle")

    def always_before(self, head, most=2):
        """The symbols that stand before every use of it, from the ends of all stacks on which a symbol can begin."""
        stacks = {("n0", ())}
        while fresh := {(symbol, (*stack, *rule.body[:place])[-most:]) for begun, stack in stacks
                        for rule in self.rules if rule.head == begun
                        for place, symbol in enumerate(rule.body)} - stacks:
            stacks |= fresh
        return tuple(os.path.commonprefix([stack[::-1] for symbol, stack in stacks if symbol == head])[::-1])

    def roll(self):
        dice = self.dice
        self.heads = [f"n{number}" for number in range(dice.randint(2, 4))]
        symbols = TOKENS * 2 + self.heads * 2 + ["error"] * 2
        bodies = [(head, tuple(dice.choices(symbols, k=dice.choice([0, 1, 1, 2, 2, 3]))))
                  for head in self.heads for _ in range(dice.randint(2, 3))]
        if dice.random() < 0.5:
            bodies.insert(0, ("n0", ("n0", *dice.choices(TOKENS, k=dice.randint(0, 1)), "n1")))
        self.rules = [Rule(head, body, dice.choice(TEMPERS)) for head, body in dict.fromkeys(bodies)]
        ranked = dice.sample(TOKENS, dice.choice([0, 0, 2, 4]))
        self.levels = [(dice.choice(list(SIDES)), token) for token in ranked]

    def is_sound(self):
        """It uses `error`, and each nonterminal is reached, derives a sentence, and does not derive itself."""
        uses, derives = {}, {}
        nullable = closed_under(self.rules, set())
        for head, body, *_ in self.rules:
            uses.setdefault(head, set()).update(body)
            for place, symbol in enumerate(body):
                if set(body[:place] + body[place + 1:]) <= nullable:
                    derives.setdefault(head, set()).add(symbol)
        return ({"error", *self.heads[1:]} <= reached_from("n0", uses)
                and set(self.heads) <= closed_under(self.rules, {"error", *TOKENS})
                and not any(head in reached_from(head, derives) for head in self.heads))

    def has_level_tie(self):
        """Could a rule meet its own last token, on a level with no associativity?"""
        last_tokens = {[None, *(symbol for symbol in rule.body if symbol in TOKENS)][-1] for rule in self.rules}
        return any(side == "level" and token in last_tokens for side, token in self.levels)

    def sentence(self, symbol="n0", depth=0):
        """Roughly a sentence: noise stands for `error`, and for what lies too deep."""
        if symbol in TOKENS:
            return [TOKENS.index(symbol)]
        if symbol == "error" or depth > 5:
            return [self.dice.randint(0, INVALID_TOKEN) for _ in range(self.dice.randint(0, 2))]
        body = self.dice.choice([rule.body for rule in self.rules if rule.head == symbol])
        return [token for part in body for token in self.sentence(part, depth + 1)]

    def input(self):
        tokens = [token for _ in range(self.dice.randint(1, 3)) for token in self.sentence()][:30]
        if self.dice.random() < 0.5:
            tokens.insert(self.dice.randint(0, len(tokens)), self.dice.randint(0, INVALID_TOKEN))
        return tokens

    def for_ctlr(self):
        def spell(symbols):
            return ", ".join(f"t<{TOKENS.index(symbol)}>" if symbol in TOKENS else symbol for symbol in symbols)

        def spell_rule(number, rule):
            items = [f"ctlr::inherited<{spell(rule.inherited)}>"] * bool(rule.inherited) + list(rule.body)
            facts = f"{number}, temper::{rule.temper}"
            if rule.wishes == "no_wish":
                return f"rule<{spell(items)}>(logged_action{{{facts}}})"
            return f"rule<{spell(items)}>(controlling_action{{{facts}, {rule.wishes}}})"

        lines = [f"struct g{self.seed} : random_grammar {{"]
        for head in self.heads:
            rules = [spell_rule(number, rule) for number, rule in enumerate(self.rules) if rule.head == head]
            lines.append(f"struct {head} : nonterminal<int> {{ static constexpr auto rules() {{ "
                         f"return one_of({', '.join(rules)}); }} }};")
        levels = ", ".join(f"{side}<{spell([token])}>" for side, token in self.levels)
        lines += ["using start = n0;", f"using order = symbols<{spell(TOKENS + self.heads)}>;",
                  f"using precedence = levels<{levels}>;", "};",
                  f"const bool enrolled{self.seed} = enrol_methods<g{self.seed}>({self.seed});"]
        return "\n".join(lines) + "\n"

    def for_bison(self, method):
        """Without its includes, and with macros that the next parser in the same file must not see."""
        lines = [f"%define lr.type {method}", "%define api.pure full", "%locations", "%param {run_log& log}",
                 "%code { static int yylex(YYSTYPE* value, YYLTYPE*, run_log& log) {",
                 "    const int token = log.fetch();",
                 "    *value = log.token_value();",
                 "    return token == end_of_input ? YYEOF : token == invalid_token ? YYUNDEF : t0 + token; }",
                 "static void yyerror(YYLTYPE*, run_log& log, const char*) { log.note_wrong_token(log.fetched - 1); }",
                 "#define YYLLOC_DEFAULT(place, symbols, count) if (log.is_endless()) YYABORT",
                 "}", "%token " + " ".join(f"{token} {300 + number}" for number, token in enumerate(TOKENS))]
        lines += [f"%{SIDES[side]} {token}" for side, token in self.levels] + ["%start n0", "%%"]
        lines += [f"{rule.head}: {' '.join(rule.body)} {{ {bison_action(number, rule)} }};"
                  for number, rule in enumerate(self.rules)]
        lines += ["%%", f'const bool enrolled = enrol({self.seed}, "{method}/bison", '
                        "[](run_log& log) { return yyparse(log) == 0; });"]
        return "\n".join(lines) + "\n"
