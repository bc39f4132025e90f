"""On random grammars with conflicts, GLR finds the verdicts, readings and expected tokens of plain chart parsers.

Each takes a second to build, so the test tries a few. CTLR_GLR_SEEDS=FIRST:COUNT chooses others, and CTLR_GLR_FLAGS
adds options for the compiler.
"""
import os
import random
import tempfile
from collections import Counter
from pathlib import Path

from chart import Rule, expectations, readings, shortest_lengths
from harness import ROOT, compiler, example, in_parallel, seeds_in_batches, succeed

GRAMMARS_IN_A_PROGRAM, INPUTS_FOR_A_GRAMMAR, LONGEST_INPUT = 20, 40, 12
TOKENS = "abc"


class Grammar:
    def __init__(self, seed):
        self.seed, self.dice = seed, random.Random(seed)
        dice = self.dice
        self.method = dice.choice(["lalr", "lalr", "lalr", "ielr", "lr1", "slr"])
        self.driver = dice.choice(["table", "unrolled"])
        self.value = dice.choice(["readings", "owned_readings"])
        # A third count all readings. The others leave some ambiguities to ranks, and some to nothing.
        self.counts_all = seed % 3 == 0
        self.tries_all_ways = seed % 4 == 0
        self.invent()
        while not (self.is_sound() and self.has_conflicts()):
            self.invent()

    def invent(self):
        dice = self.dice
        heads = "STUV"[:dice.randint(1, 4)]
        self.merging = {head for head in heads if self.counts_all or dice.random() < 0.6}
        self.rules, number = {}, 0
        for head in heads:
            self.rules[head] = []
            bodies = [tuple(dice.choices(TOKENS + heads * dice.randint(1, 2), k=dice.choice([0, 1, 1, 2, 2, 3, 3, 4])))
                      for _ in range(dice.randint(1, 4))]
            for body in dict.fromkeys(bodies):
                number += 1
                rank = None if self.counts_all else dice.choice([None, -1, 1, 2])
                self.rules[head].append(Rule(number, body, rank))

    def is_sound(self):
        """Every symbol is used and derives a sentence, and none derives itself."""
        shortest, used = shortest_lengths(self.rules), ["S"]
        for head in used:
            used += {part for rule in self.rules.get(head, []) for part in rule.body} - set(used)
        if len(shortest) < len(self.rules) or len(used) < len(self.rules) + len(TOKENS):
            return False
        alone = {head: {part for rule in rules for part in rule.body
                        if part in shortest and shortest[part] == sum(shortest.get(each, 1) for each in rule.body)}
                 for head, rules in self.rules.items()}
        while ends := {head for head in alone if not alone[head] & alone.keys()}:
            alone = {head: parts for head, parts in alone.items() if head not in ends}
        return not alone

    def has_conflicts(self):
        text = f"%token {' '.join(TOKENS)} %% " + " ".join(
            f"{head}: {' '.join(rule.body)};" for head, rules in self.rules.items() for rule in rules)
        return "/reduce conflict on" in succeed(example("workbench"), "conflicts", "--method", self.method, "-",
                                                stdin=text)

    def sentence(self, symbol="S", depth=0):
        """Roughly one: what lies too deep is left out."""
        if symbol in TOKENS or depth > 6:
            return symbol * (symbol in TOKENS)
        return "".join(self.sentence(part, depth + 1) for part in self.dice.choice(self.rules[symbol]).body)

    def input(self):
        tokens = list(self.sentence()[:LONGEST_INPUT])
        if self.dice.random() < 0.3:
            place = self.dice.randint(0, len(tokens))
            tokens[place:place + self.dice.randint(0, 1)] = self.dice.choice(["", *TOKENS])
        return "".join(tokens)

    def spell(self, rule):
        items = [part if part in self.rules else f'lit<"{part}">' for part in rule.body]
        items += [] if rule.rank is None else [f"ctlr::rank<{rule.rank}>"]
        return f"rule<{', '.join(items)}>(weigh<{self.value}>{{{rule.number}}})"

    def for_ctlr(self):
        lines = [f"struct g{self.seed} : ctlr::grammar {{", *(f"struct {head};" for head in self.rules)]
        for head, rules in self.rules.items():
            lines += [f"struct {head} : {'merging' if head in self.merging else 'nonterminal'}<{self.value}> {{",
                      f"static constexpr auto rules() {{ return one_of({', '.join(map(self.spell, rules))}); }} }};"]
        lines += ['using start = S; using order = symbols<lit<"a">, lit<"b">, lit<"c">>;',
                  f"static constexpr auto method = ctlr::method::{self.method};",
                  f"static constexpr auto driver = ctlr::driver::{self.driver};", "};"]
        return "\n".join(lines) + "\n"

    def right_outputs(self, text):
        """An ambiguity is an error as soon as no other reading is left, which may be before a later mistake."""
        found = readings(self.rules, self.merging, "S", text)
        expected = list(expectations(self.rules, "S", text))
        if found:
            verdicts = [f"sentence {found.count} {found.weight}" if found.is_settled else "ambiguous"]
        else:
            verdicts = [f"error {len(expected) - 1} {expected[-1]}", *["ambiguous"] * (not self.counts_all)]
        if not self.tries_all_ways:
            return verdicts
        return [f"{verdict}|/{'/'.join(expected[:count])}" for verdict in verdicts
                for count in (range(1, len(expected) + 1) if verdict == "ambiguous" else [len(expected)])]


def build(grammars, folder):
    parsers = ", ".join(f"{{{g.seed}, parse_and_show<g{g.seed}, {int(g.tries_all_ways)}>}}" for g in grammars)
    parts = ["#include <glr/random_parsers.hpp>\nusing namespace random_glr;\n", *(g.for_ctlr() for g in grammars),
             f"int main() {{ return run({{{parsers}}}); }}\n"]
    (folder / "parsers.cpp").write_text("".join(parts))
    flags = os.environ.get("CTLR_GLR_FLAGS", "").split()
    succeed(*compiler(f"-I{ROOT}/tests", *flags, folder / "parsers.cpp", "-o", folder / "parsers"))
    return folder / "parsers"


def compare(seeds):
    grammars = [Grammar(seed) for seed in seeds]
    inputs = [(g, text) for g in grammars for text in sorted({g.input() for _ in range(INPUTS_FOR_A_GRAMMAR)})]
    with tempfile.TemporaryDirectory() as name:
        printed = succeed(build(grammars, Path(name)), stdin="".join(f"{g.seed}:{text}\n" for g, text in inputs))
    assert len(printed.splitlines()) == len(inputs)

    seen, wrong = Counter(), set()
    for (grammar, text), ours in zip(inputs, printed.splitlines()):
        theirs = grammar.right_outputs(text)
        kind = ours.replace("|", " ").split()[0] if ours in theirs else "different"
        seen["several readings" if kind == "sentence" and not ours.startswith("sentence 1 ") else kind] += 1
        if kind == "different" and grammar not in wrong:
            wrong.add(grammar)
            print(f"{grammar.for_ctlr()}text: {text}\n  ctlr: {ours}\n  reference: {theirs}", flush=True)
    return seen


batches = seeds_in_batches("CTLR_GLR_SEEDS", "0:20", GRAMMARS_IN_A_PROGRAM)
total = sum(in_parallel(compare, batches), Counter())
print(sum(map(len, batches)), "grammars; inputs:", dict(total))
assert total.keys() == {"sentence", "several readings", "ambiguous", "error"}
