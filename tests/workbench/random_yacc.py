"""Seeded yacc files whose programs log all that user code can see of a parse, and inputs for them."""
from random import Random

CHARACTERS = ["'+'", "'('", "'\\n'", "'\\''"]
NAMED = {"A": "", "B": '"bee"', "C": '300 "c, or \\"d\\""', "D": '"\\\\d"', "E": '"数字"'}
UNKNOWN, REPORTED = "999", "@ERROR@"  # what the scanner gives for a stray character, without a message and with one
RUNGS = 13  # of a ladder of unit rules; so many make the parser skip some

COMMON = """%code {
#include <cstdio>
#include <vector>
static std::vector<int> input;
static std::size_t place;
static long actions;
#define SHOW(where) @SHOW@
#define ACT(rule) if (++actions > 150) YYABORT; std::printf(" r%d", rule)
"""
MAIN = """int main() {
    const int tokens[] = {@TOKENS@};
    for (int count; std::scanf("%d", &count) == 1; std::puts("")) {
        input.assign(count, 0);
        for (int& each : input) each = std::scanf("%d", &each) == 1 ? tokens[each] : 0;
        place = actions = 0;
        std::printf(" => %d", parse());
    }
}
"""


class RandomYacc:
    def __init__(self, seed):
        dice = self.dice = Random(seed)
        self.is_cpp = dice.random() < 0.3
        self.values = dice.choice(["variant"] * 3 + ["%union"] if self.is_cpp else ["%union", "union", "{long}"])
        self.purity = "full" if self.is_cpp else dice.choice(["false", "true", "full"])
        self.interface = "pull" if self.is_cpp else dice.choice(["pull", "pull", "push", "both"])
        self.has_locations, self.has_parameter = dice.random() < 0.7, dice.random() < 0.5
        self.prefix = dice.choice(["yy", "my"])
        self.has_end = dice.random() < 0.15
        self.tag = {"%union": "<n>", "{long}": ""}.get(self.values, "<long>")
        self.tokens = dice.sample([*CHARACTERS, *NAMED], 6)
        self.typed = [token for token in self.tokens if dice.random() < 0.5]
        self.heads = [f"n{number}" for number in range(dice.randint(2, 4))]
        self.rules = [(head, self.body(head, is_first=number == 0))
                      for head in self.heads for number in range(dice.randint(2, 3))]
        self.rules = list(dict.fromkeys(self.rules))
        if dice.random() < 0.3:
            dice.shuffle(self.rules)
        self.extras = Random(-seed)
        self.has_own_join = self.has_locations and self.extras.random() < 0.2
        if self.extras.random() < 0.35:
            self.add_ladder()

    def add_ladder(self):
        """The last head is then reached through a rung for each of some operators."""
        last, rungs = self.heads[-1], [f"u{number}" for number in range(RUNGS)]
        self.rules = [(head, tuple(rungs[0] if part == last else part for part in body)) for head, body in self.rules]
        for rung, below in zip(rungs, [*rungs[1:], last]):
            sign = f"'{chr(ord('a') + rungs.index(rung))}'"
            infix = (rung, sign, below) if self.extras.random() < 0.7 else (sign, sign, below)
            self.rules += [(rung, (below,)), (rung, infix), (rung, (sign, "'z'"))]
        self.tokens += ["'b'", "'h'", "'z'"]
        self.heads += rungs

    def body(self, head, is_first):
        """A first rule uses only later heads, and so comes to an end."""
        heads = self.heads[self.heads.index(head) + 1:] if is_first else self.heads
        rare = [] if is_first else ["error"] * 2 + ["END"] * self.has_end
        length = self.dice.choice([0, 1, 2] if is_first else [1, 2, 2, 3, 3, 4])
        return tuple(self.dice.choice(self.tokens + heads * 2 + rare) for _ in range(length))

    def declarations(self):
        dice = self.dice
        lines = [f"%define parse.error {dice.choice(['simple', 'verbose', 'detailed'])}", "%start n0",
                 f"%define lr.type {dice.choice(['lalr', 'lalr', 'lalr', 'canonical-lr'])}",
                 f"%define api.prefix {{{self.prefix}}}",
                 "%union { long n; }" if self.values == "%union" else f"%define api.value.type {self.values}"]
        lines += ['%language "c++"'] if self.is_cpp else [f"%define api.pure {self.purity}",
                                                          f"%define api.push-pull {self.interface}"]
        lines += ["%define parse.lac full"] * (dice.random() < 0.3 and not self.has_end)
        lines += ["%locations"] * self.has_locations + ["%param {int* seen}"] * self.has_parameter
        lines += ['%define api.location.file none'] * (self.has_locations and self.is_cpp)
        lines += [f"%initial-action {{ ${self.tag}$ = -1; }}"] * (self.values != "variant")

        symbols = [f"%token {token} {NAMED[token]}" for token in self.tokens if token in NAMED]
        symbols += [f"%{dice.choice(['left', 'right', 'nonassoc'])} {token}" for token in dice.sample(self.tokens, 3)]
        symbols += [f"%type {self.tag} {' '.join(self.typed + self.heads)}"] * bool(self.tag)
        symbols += ["%token END 0"] * self.has_end
        show = "SHOW(@$);" * self.has_locations + " ++*seen;" * self.has_parameter
        targets = ["<*>", self.tag, "n1"] if self.tag else ["n1"]
        targets += self.heads[5::3]
        destructors = [f'%destructor {{ std::printf(" ~{number}:%ld", $$); {show} }} {target}'
                       for number, target in enumerate(targets)] + [f'%destructor {{ std::printf(" ~"); {show} }} <>']
        symbols += [each for each in destructors if dice.random() < 0.6 and self.values != "variant"]
        dice.shuffle(symbols)
        return lines + symbols

    def action(self, number, operands, is_last):
        """An operand is how the action refers to a symbol, and whether that has a value."""
        dice, own = self.dice, "$$" if is_last or self.values == "variant" else f"${self.tag}$"
        values = [f"${name}" for name, is_valued in operands if is_valued]
        values += [f"${self.tag}0"] * (self.values != "variant" and dice.random() < 0.2)
        lines = [f"ACT({number});", f"{own} = ({' + '.join(values + [str(number)])}) % 1000 * 7;",
                 f'std::printf(":%ld:%d", {own}, YYRECOVERING() ? 1 : 0);']
        lines += ['std::printf(":%d", yynerrs_);'] if self.is_cpp else ['std::printf(":%d:%d", yychar, yynerrs);']
        if self.has_locations:
            lines += ["SHOW(@$);", *(f"SHOW(@{name.rpartition('>')[2]});" for name, _ in operands[:2])]
        if self.extras.random() < 0.15:
            lines += [self.extras.choice(self.meddling(own, operands))]
        if dice.random() < 0.35:
            control = dice.choice(["YYERROR", "YYERROR", "yyerrok", "yyerrok", "yyclearin", "YYABORT", "YYACCEPT"])
            lines += [f"if ({own} % {1 if control == 'yyerrok' else 3} == 0) {control};"]
        return "{ " + " ".join(lines) + " }"

    def meddling(self, own, operands):
        lines = [f"if ({own} % 5 == 0) return 7;"]
        lines += [f"@$ = @{len(operands)};"] * self.has_locations
        if not self.is_cpp:
            lines += [f"if ({own} % 3 == 0) yychar = {self.extras.choice(self.tokens)};",
                      "++*reinterpret_cast<long*>(&yylval);"]
        return lines

    def rule(self, number, head, body):
        dice, words, operands = self.dice, [], []
        if head.startswith("u") and len(body) == 1:
            return f"{head}: {body[0]};"
        for symbol in body:
            if dice.random() < 0.08:
                is_variant = self.values == "variant"
                words.append(self.tag * is_variant + self.action(100 + number, operands, is_last=False))
                operands.append((f"{self.tag * (not is_variant)}{len(operands) + 1}", True))
            name = f"x{len(operands)}" if dice.random() < 0.2 else ""
            words.append(symbol + (f"[{name}]" if name else ""))
            operands.append((name or str(len(operands) + 1), symbol in self.typed + self.heads))
        passes_first = operands and words[0].partition("[")[0] in self.typed + self.heads and dice.random() < 0.25
        return f"{head}: {' '.join(words)} {'' if passes_first else self.action(number, operands, is_last=True)};"

    def functions(self):
        """The declarations and definitions of yylex and yyerror, and the function `parse`."""
        seen, given = ["int* seen"] * self.has_parameter, ["&seen"] * self.has_parameter
        value_type, location_type = ((f"{self.prefix}::parser::value_type", f"{self.prefix}::location") if self.is_cpp
                                     else ("YYSTYPE", "YYLTYPE"))
        is_pure = self.purity != "false"
        value, where = ("(*value)", "(*where)") if is_pure else ("yylval", "yylloc")
        own = [f"{value_type}* value", *[f"{location_type}* where"] * self.has_locations] * is_pure
        lex = f"static int yylex({', '.join(own + seen)})"
        typed = " || ".join(f"token == {self.constant(token)}" for token in self.typed) or "false"
        sets = {"variant": f"if ({typed}) {value}.emplace<long>(place);"}.get(
            self.values, f"*reinterpret_cast<long*>(&{value}) = place;")
        if self.has_locations:
            first, last = ("begin.", "end.") if self.is_cpp else ("first_", "last_")
            sets += (f" {where}.{first}line = {where}.{last}line = 1 + place / 4;"
                     f" {where}.{first}column = 3 * place; {where}.{last}column = 3 * place + 2;")
        definitions = [f'{lex} {{ const int token = place < input.size() ? input[place] : 0; ++place; {sets}'
                       ' std::printf(" t%d", token); return token; }']

        is_told = self.has_locations and (self.purity == "full" or (is_pure and self.has_parameter))
        if self.is_cpp:
            error = (f"void {self.prefix}::parser::error({'const location_type& where, ' * self.has_locations}"
                     "const std::string& text)")
            say = 'std::printf(" [%s]", text.c_str());' + " SHOW(where);" * self.has_locations
            call = f"{self.prefix}::parser{{{', '.join(given)}}}.parse()"
        else:
            error = f"static void yyerror({', '.join(['YYLTYPE* where'] * is_told + seen + ['const char* text'])})"
            say = 'std::printf(" [%s]", text);' + " SHOW((*where));" * is_told
            call = f"yyparse({', '.join(given)})" if self.interface != "push" else self.pushing(is_pure, given)
        definitions += [f"{error} {{ {say} }}", f"static int parse() {{ int seen = 0; const int result = {call};"
                        ' std::printf(" seen %d", seen); return result; }']
        return [lex + ";", *[error + ";"] * (not self.is_cpp)], definitions

    def pushing(self, is_pure, given):
        own = ["&value", *["&where"] * self.has_locations] * is_pure
        token = f"yylex({', '.join(own + given)})"
        arguments = ", ".join(["state", *["token"] * is_pure, *own, *given])
        return ("[&] { yypstate* state = yypstate_new(); YYSTYPE value{}; " + "YYLTYPE where{}; " * self.has_locations
                + f"int status; do {{ const int token = {token}; {'' if is_pure else 'yychar = token;'} "
                f"status = yypush_parse({arguments}); }} while (status == YYPUSH_MORE); "
                "yypstate_delete(state); return status; }()")

    def constant(self, token):
        name = f"{self.prefix.upper()}error" if token == REPORTED else token
        return f"{self.prefix}::parser::token::{name}" if self.is_cpp and name[0].isalpha() else name

    def text(self):
        prototypes, definitions = self.functions()
        first, last = ("begin.", "end.") if self.is_cpp else ("first_", "last_")
        parts = ", ".join(f"(where).{end}{part}" for end in (first, last) for part in ("line", "column"))
        common = COMMON.replace("@SHOW@", f'std::printf("@%d.%d-%d.%d", {parts})')
        if self.has_own_join:
            common += ('#define YYLLOC_DEFAULT(all, parts, count) '
                       '(std::printf(" j%d", int(count)), (all) = YYRHSLOC(parts, count))\n')
        rules = [self.rule(number, *rule) for number, rule in enumerate(self.rules)]
        tokens = ", ".join(map(self.constant, [*self.tokens, UNKNOWN, REPORTED]))
        return "\n".join([*self.declarations(), common, *prototypes, "}", "%%", *rules, "%%", *definitions,
                          MAIN.replace("@TOKENS@", tokens)])

    def sentence(self, symbol, depth):
        if symbol in self.tokens:
            return [self.tokens.index(symbol)]
        bodies = [body for head, body in self.rules if head == symbol]
        if symbol.startswith("u") and self.extras.random() < 0.95:
            return self.sentence(next(body for body in bodies if len(body) == 1)[0], depth)
        if not bodies or depth == 0:
            return [self.dice.randrange(len(self.tokens))] * (symbol == "error")
        return [token for part in self.dice.choice(bodies) for token in self.sentence(part, depth - 1)]

    def inputs(self, count):
        lines = []
        for _ in range(count):
            tokens = self.sentence("n0", 5)[:30]
            while self.dice.random() < 0.5:
                place = self.dice.randint(0, len(tokens))
                strays = [self.dice.randrange(len(self.tokens) + 2)] * self.dice.randint(0, 1)
                tokens[place:place + self.dice.randint(0, 1)] = strays
            lines.append(" ".join(map(str, [len(tokens), *tokens])))
        return lines
