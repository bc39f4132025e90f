"""Puts mistakes into the sentences of a real grammar, and has a parser with `repair` mend them."""
import importlib.util
import json
import subprocess
from pathlib import Path
from random import Random
from typing import NamedTuple

from sentences import Sentences

SENTENCES = 1000
SIZES = range(20, 300)  # in tokens

MAIN = """
#include <support/peak_memory.hpp>

#include <chrono>
#include <iostream>
#include <string>

// For each line of terminal numbers: the fields of an Outcome.
int main() {
    for (std::string line; std::getline(std::cin, line);) {
        const long before = ctlr::test::peak_kilobytes();
        const auto start = std::chrono::steady_clock::now();
        const auto result = ctlr::parse<g>(numbers{line.data()});
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        std::cout << result.has_value() << ' ' << result.errors().size() << ' ' << taken.count() << ' '
                  << ctlr::test::peak_kilobytes() - before << '\\n';
    }
}
"""


class Outcome(NamedTuple):
    has_value: bool
    errors: int
    seconds: float
    kilobytes: int  # by which the peak of memory rose


class Survey:
    """The grammar loses its `error` rules. Build `source` with `-Itests`, and pass the program to the methods."""

    def __init__(self, shared: Path, name: str) -> None:
        self.grammar = json.loads((shared / f"grammars/{name}.json").read_text())
        self.grammar["rules"] = [rule for rule in self.grammar["rules"] if "error" not in rule["rhs"]]
        self.tokens = [number for number, token in enumerate(self.grammar["terminals"]) if token != "error"]
        self.dice = Random(1)

        found = importlib.util.spec_from_file_location("grammar", shared / "tools/grammar.py")
        assert found and found.loader
        speller = importlib.util.module_from_spec(found)
        found.loader.exec_module(speller)
        plain: str = speller.to_cpp(self.grammar, actions=True).partition("int main()")[0]
        settings = """struct g : plain {
            static constexpr ctlr::conflict_count expect{ctlr::summary<plain>.shift_reduce,
                                                         ctlr::summary<plain>.reduce_reduce};
            static constexpr bool repair = true;
        };\n"""
        self.source = plain.replace("struct g :", "struct plain :").replace("constexpr ctlr::kind<g>",
                                                                            settings + "constexpr ctlr::kind<g>") + MAIN

    @staticmethod
    def parse(program: Path, inputs: list[list[int]]) -> list[Outcome]:
        text = "".join(" ".join(map(str, tokens)) + "\n" for tokens in inputs)
        printed = subprocess.run([program], input=text, check=True, stdout=subprocess.PIPE, text=True).stdout
        return [Outcome(value == "1", int(errors), float(seconds), int(kilobytes))
                for value, errors, seconds, kilobytes in map(str.split, printed.splitlines())]

    def sentences(self, program: Path) -> list[list[int]]:
        """Precedence and settled conflicts rule some out."""
        maker = Sentences(self.grammar, seed=1)
        kept: list[list[int]] = []
        while len(kept) < SENTENCES:
            made = [maker.make(self.dice.choice(SIZES)) for _ in range(SENTENCES)]
            kept += [tokens for tokens, done in zip(made, self.parse(program, made)) if tokens and done.errors == 0]
        return kept[:SENTENCES]

    def mutate(self, tokens: list[int]) -> list[int]:
        place = self.dice.randrange(len(tokens))
        deleted, inserted = self.dice.choice([(1, 0), (0, 1), (1, 1)])
        return tokens[:place] + [self.dice.choice(self.tokens)] * inserted + tokens[place + deleted:]

    def faulty(self, program: Path) -> list[Outcome]:
        """With one token deleted, inserted or replaced in each sentence: the outcomes of those that are then wrong."""
        return [done for done in self.parse(program, list(map(self.mutate, self.sentences(program)))) if done.errors]

    def noise(self, count: int) -> list[int]:
        return self.dice.choices(self.tokens, k=count)
