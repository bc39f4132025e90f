"""spell.py GRAMMAR.json FOLDER: writes one grammar for each contender, and an input for it.

All do the same work: each rule that is not a unit rule adds up its symbols' values and its own number.

With --glr after those, ctlr and Bison follow conflicts both ways, and NAME_unsplit sets GLR beside the table driver.
"""
import json
import struct
import sys
from pathlib import Path
from random import Random
from typing import Any

from sentences import Sentences

TOKENS = 600_000
SENTENCE = 300  # in longer ones, some precedence or conflict of a real grammar nearly always gets in the way
GLR_SENTENCE = 60  # longer ones are nearly always ambiguous
HEADER = "#include <driver/tokens.hpp>\n#include <cstdlib>\n"


class Speller:
    def __init__(self, name: str, grammar: dict[str, Any], is_glr: bool) -> None:
        self.name, self.grammar, self.is_glr = name, grammar, is_glr
        self.tokens = [token for token in grammar["terminals"] if token != "error"]
        self.heads = list(dict.fromkeys(rule["lhs"] for rule in grammar["rules"]))
        self.rules = sorted(grammar["rules"], key=lambda rule: self.heads.index(rule["lhs"]))
        self.valued = {*self.heads, *grammar.get("valued", [])}
        self.id = {"error": "error"} | {token: f"T{i}" for i, token in enumerate(self.tokens)}
        self.id |= {head: f"n{i}" for i, head in enumerate(self.heads)}

    def ids(self, symbols: list[str], separator: str = " ") -> str:
        return separator.join(self.id[symbol] for symbol in symbols)

    def is_unit(self, rule: dict[str, Any]) -> bool:
        return len(rule["rhs"]) == 1 and rule["rhs"][0] in self.heads

    def operands(self, rule: dict[str, Any], prefix: str) -> list[str]:
        return [f"{prefix}{i + 1}" for i, symbol in enumerate(rule["rhs"]) if symbol in self.valued]

    def total(self, number: int, prefix: str) -> str:
        return " + ".join([*self.operands(self.rules[number], prefix), str(number)])

    def enrol(self, contender: str, body: str, workloads: tuple[str, ...] = ("",)) -> str:
        calls = " && ".join(f'enrol("{self.name}{suffix}", "{contender}", parse)' for suffix in workloads)
        return (f"static constexpr token_parser parse = [](const ready_token* tokens, long& value) {{ {body} }};\n"
                f"static const bool enrolled = {calls};\n")

    def ctlr(self, contender: str = "ctlr", settings: str = "", workloads: tuple[str, ...] = ("",)) -> str:
        out = [f"{HEADER}#include <ctlr/ctlr.hpp>", "#include <bit>", "namespace {", "struct g : ctlr::grammar {"]
        out += [f"struct {self.id[t]} : token<{'long' if t in self.valued else ''}> {{}};" for t in self.tokens]
        bodies: dict[str, list[str]] = {head: [] for head in self.heads}
        for number, rule in enumerate(self.rules):
            items = [self.id[s] for s in rule["rhs"]] + ([f"prec<{self.id[rule['prec']]}>"] if rule.get("prec") else [])
            values = self.operands(rule, "v")
            parameters = ", ".join(f"long {value}" for value in values)
            action = f"([]({parameters}) -> long {{ return {self.total(number, 'v')}; }})"
            bodies[rule["lhs"]].append(f"rule<{', '.join(items)}>{'' if self.is_unit(rule) else action}")
        out += [f"struct {self.id[head]} : nonterminal<long> {{ static constexpr auto rules() {{ "
                f"return one_of({', '.join(rules)}); }} }};" for head, rules in bodies.items()]
        levels = [f"{row['assoc'].replace('precedence', 'level')}<{self.ids(row['terminals'], ', ')}>"
                  for row in self.grammar["precedence"]]
        figures = self.grammar.get("figures", {}).get("lalr", {"shift_reduce": 0, "reduce_reduce": 0})
        out += [f"using start = {self.id[self.grammar['start']]}; using precedence = levels<{', '.join(levels)}>;",
                f"using order = symbols<{self.ids(self.tokens + self.heads, ', ')}>;",
                "static constexpr ctlr::conflict_count expect{{{shift_reduce}, {reduce_reduce}}};".format(**figures),
                settings, "};", "constexpr ctlr::kind<g> kinds[] = {"]
        out += [f"ctlr::kind_of<g, g::{self.id[token]}>," for token in self.tokens]
        out += ["ctlr::kind_of<g, ctlr::end>};", "struct lexer { const ready_token* rest; ctlr::lexeme<g> next() {",
                "const ready_token token = *rest++;",
                "return {kinds[token.terminal],", "long{token.value}," if "valued" in self.grammar else "",
                "ctlr::span{}};",
                "} };", "}"]
        return "\n".join(out) + self.enrol(contender, "const auto result = ctlr::parse<g>(lexer{tokens}); "
                                           "if (!result) return false; value = *result; return true;", workloads)

    def bison(self, cpp: bool, tool: str = "Bison") -> str:
        """With raw token numbers, which spare Bison a translation, and the lexer inline."""
        space = f"{self.name}_{tool}_{'cpp' if cpp else 'c'}"
        out = ["%define api.value.type {long}", "%define api.token.raw",
               "%param {const ready_token*& rest}", "%parse-param {long& result}", f"%code requires {{\n{HEADER}}}"]
        purity = "%define api.pure " + ("true" if self.is_glr else "full")
        out += ['%language "c++"', f"%define api.namespace {{{space}}}"] if cpp else [purity]
        out += ["%glr-parser"] if self.is_glr else []
        out += ["%code {", "static constexpr int kinds[] = {", *(f"{i + 3}," for i in range(len(self.tokens))), "0};",
                "static inline int yylex(long* value, const ready_token*& rest) {",
                "const ready_token token = *rest++; *value = token.value; return kinds[token.terminal]; }",
                f"void {space}::parser::error(const std::string&) {{ result = -1; }}" if cpp else
                f"#define yyparse {space}\n"
                "static void yyerror(const ready_token*&, long& result, const char*) {{ result = -1; }}",
                "}", f"%token {self.ids(self.tokens)}"]
        out += [f"%{row['assoc']} {self.ids(row['terminals'])}" for row in self.grammar["precedence"]]
        out += ["%%", f"top: {self.id[self.grammar['start']]} {{ if (result == 0) result = $1; }} ;"]
        for number, rule in enumerate(self.rules):
            out.append(f"{self.id[rule['lhs']]}: {self.ids(rule['rhs'])}"
                       + (f" %prec {self.id[rule['prec']]}" if rule.get("prec") else "")
                       + ("" if self.is_unit(rule) else f" {{ $$ = {self.total(number, '$')}; }}") + " ;")
        call = f"{space}::parser(tokens, value).parse()" if cpp else "yyparse(tokens, value)"
        out += ["%%", self.enrol(f"{tool} {'C++' if cpp else 'C'}", f"value = 0; return {call} == 0 && value >= 0;")]
        return "\n".join(out)

    def lemon(self) -> str:
        """Lemon takes a rule's precedence from its first terminal, so each rule names yacc's choice."""
        engine = f"{self.name}_lemon"
        out = [f"%include {{\n{HEADER}#define {engine}_ENGINEALWAYSONSTACK\n}}", f"%name {engine}",
               "%token_type {long}", "%default_type {long}", "%extra_context {long* result}", "%stack_size 2000",
               "%syntax_error { *result = -1; }", f"%token {self.ids(self.tokens)}."]
        out += [f"%{row['assoc'].replace('precedence', 'nonassoc')} {self.ids(row['terminals'])}."
                for row in self.grammar["precedence"]]
        out.append(f"top ::= {self.id[self.grammar['start']]}(v). {{ if (*result == 0) *result = v; }}")
        for number, rule in enumerate(self.rules):
            last = rule.get("prec") or next((s for s in reversed(rule["rhs"]) if s in self.tokens), None)
            mark = f" [{self.id[last]}]" if last else ""
            if self.is_unit(rule):
                out.append(f"{self.id[rule['lhs']]}(v) ::= {self.ids(rule['rhs'])}(v).{mark}")
                continue
            body = " ".join(self.id[s] + (f"(v{i + 1})" if s in self.valued else "") for i, s in enumerate(rule["rhs"]))
            out.append(f"{self.id[rule['lhs']]}(v) ::= {body}.{mark} {{ v = {self.total(number, 'v')}; }}")
        loop = (f"yyParser parser; value = 0; {engine}Init(&parser, &value); "
                f"for (; tokens->terminal != {len(self.tokens)}; ++tokens) "
                f"{engine}(&parser, tokens->terminal + 1, tokens->value); "
                f"{engine}(&parser, 0, 0); return value > 0;")
        return "\n".join([*out, f"%code {{ {self.enrol('Lemon', loop)} }}"])

    def input(self) -> bytes:
        """The end token's number, then the sentences. """
        sentences, dice = Sentences(self.grammar | {"terminals": self.tokens}, seed=1), Random(2)
        numbers = [len(self.tokens), 0]
        while len(numbers) < 2 * TOKENS:
            for terminal in [*sentences.make(GLR_SENTENCE if self.is_glr else SENTENCE), len(self.tokens)]:
                numbers += [terminal, dice.randrange(1000)]
        return struct.pack(f"={len(numbers)}i", *numbers)

    def contenders(self) -> dict[str, str]:
        if not self.is_glr:
            return {"ctlr.cpp": self.ctlr(), "bison_c.y": self.bison(False), "bison_cpp.y": self.bison(True),
                    "converted_c.y": self.bison(False, "converted"), "converted_cpp.y": self.bison(True, "converted"),
                    "lemon.y": self.lemon(),
                    "repair.cpp": self.ctlr("ctlr with repair", "static constexpr bool repair = true;")}
        glr = "static constexpr bool glr = true;"
        refusing_splits = glr + " static constexpr ctlr::limits limits{.undecided = 1};"
        return {"ctlr.cpp": self.ctlr("ctlr", glr, ("", "_unsplit")), "bison_c.y": self.bison(False),
                "table.cpp": self.ctlr("ctlr without glr", "", ("_unsplit",)),
                "judge.cpp": self.ctlr("judge", refusing_splits, ("_unsplit",))}


def main() -> None:
    source, folder = Path(sys.argv[1]), Path(sys.argv[2])
    speller = Speller(source.stem, json.loads(source.read_text()), "--glr" in sys.argv[3:])
    for suffix, text in speller.contenders().items():
        (folder / f"{source.stem}_{suffix}").write_text(text + "\n")
    tokens = speller.input()
    for suffix in ("", "_unsplit") if speller.is_glr else ("",):
        (folder / f"{source.stem}{suffix}.tokens").write_bytes(tokens)


if __name__ == "__main__":
    main()
