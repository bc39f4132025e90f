"""Random lexers with modes give the same tokens as flex with start conditions, from whole texts and from pieces.

CTLR_MODES_SEEDS=FIRST:COUNT chooses the lexers.
"""
import random
import tempfile
from dataclasses import dataclass
from pathlib import Path

from harness import CXX, compiler, in_parallel, need, seeds_in_batches, succeed

TEXTS = 40
ATOMS = ["a", "b", "c", "a", "b", "c", "[ab]", "[bc]", "[^a]", r"\n", "(ab|c)", "(a|bc)"]
REPEATS = ["", "", "", "+", "*", "?"]

PROGRAM = r"""#include <ctlr/stream.hpp>
#include <iostream>
#include <string>

template <int Number>
struct note {
    void operator()(std::string& out, ctlr::span all) const {
        out += std::to_string(Number) + ":" + std::to_string(all.end) + " ";
    }
};

template <class G>
void run(const std::string& text) {
    ctlr::lexer<G> lexer(text);
    for (auto token = lexer.next(); token.kind() != ctlr::kind_of<G, ctlr::end>; token = lexer.next()) {
        if (token.kind() == ctlr::kind<G>{})
            std::cout << "open:" << token.error_span().begin;
        else
            std::cout << token.kind().index() << ':' << token.span().end << ' ';
    }
    std::string out;
    ctlr::stream_parser<G> parser(out);
    for (std::size_t done = 0, size = 1; done < text.size(); done += size, size = size * 2 % 5)
        parser.feed(std::string_view(text).substr(done, size));
    const auto result = parser.finish();
    std::cout << '\n' << out << (result ? "" : "open:" + std::to_string(result.error().span.begin)) << '\n';
}
"""

# The stack of flex has no offsets, so those of the openings lie beside it.
SCANNER = r"""%option noyywrap nodefault stack
%{
static int offset, openings[1000];
#define YY_USER_ACTION offset += yyleng;
#define PUSH(mode) yy_push_state(mode); openings[yy_start_stack_ptr] = offset - yyleng;
#define POP if (yy_start_stack_ptr > 0) yy_pop_state(); else BEGIN(INITIAL);
%}
%x m1 m2 m3
%%
RULES
<<EOF>> {
    for (int i = 0; i < yy_start_stack_ptr; ++i) printf("|%d,%d", yy_start_stack[i], openings[i]);
    printf("|%d,%d\n", YY_START, openings[yy_start_stack_ptr]);
    return 0;
}
%%
int main(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
        offset = yy_start_stack_ptr = 0;
        BEGIN(INITIAL);
        yy_scan_string(argv[i]);
        yylex();
    }
}
"""


@dataclass
class Entry:
    pattern: str
    modes: list
    is_skip: bool = False
    enters: int = None
    leaves: bool = False


def random_pattern(generator):
    atoms = [generator.choice(ATOMS) + generator.choice(REPEATS) for _ in range(generator.randrange(3))]
    atoms.insert(generator.randrange(len(atoms) + 1), generator.choice(ATOMS))
    return "".join(atoms)


class Lexer:
    """Each mode can be entered and left, and has a token for any byte."""

    def __init__(self, seed):
        generator = random.Random(seed)
        self.seed = seed
        self.modes = range(generator.randint(2, 4))
        self.ending = [mode for mode in self.modes[1:] if generator.random() < 0.3]

        def entry(home, **change):
            is_skip = generator.random() < 0.25
            anchor = "^" if not is_skip and generator.random() < 0.15 else ""
            modes = [mode for mode in self.modes if mode == home or generator.random() < 0.3]
            return Entry(anchor + random_pattern(generator), modes, is_skip, **change)

        entries = [entry(generator.randrange(mode), enters=mode, leaves=generator.random() < 0.3)
                   for mode in self.modes[1:]]
        entries += [entry(generator.choice(self.modes), enters=0), *(entry(mode, leaves=True) for mode in self.modes)]
        entries += [entry(generator.choice(self.modes)) for _ in range(generator.randrange(4))]
        generator.shuffle(entries)
        self.tokens = [each for each in entries if not each.is_skip] + [Entry(r"[abc\n]", list(self.modes))]
        self.skips = [each for each in entries if each.is_skip]
        self.texts = ["".join(generator.choices("aabbcc\n", k=generator.randrange(60))) for _ in range(TEXTS)]

    def for_flex(self):
        rules = []
        for number, each in enumerate(self.tokens + self.skips):
            action = "" if each.is_skip else f'printf("{number}:%d ", offset);'
            if each.enters is not None:
                action += f"BEGIN({each.enters});" if each.leaves else f"PUSH({each.enters})"
            elif each.leaves:
                action += "POP"
            conditions = ",".join(f"m{mode}" if mode else "INITIAL" for mode in each.modes)
            rules.append(f"<{conditions}>{each.pattern} {{ {action} }}")
        return SCANNER.replace("RULES", "\n".join(rules))

    def for_ctlr(self):
        def declare(name, base, each):
            entered = f"m{each.enters}" if each.enters else "ctlr::main_mode"
            enters = "" if each.enters is None else f"using enters = {entered};"
            leaves = "static constexpr bool leaves = true;" if each.leaves else ""
            return f'struct {name} : {base}R"({each.pattern})"> {{ {enters} {leaves} }};'

        def skip_of(mode):
            own = [f"s{i}" for i, each in enumerate(self.skips) if mode in each.modes]
            return f"using skip = symbols<{', '.join(own)}>;"

        lines = [f"struct m{mode};" for mode in self.modes[1:]]
        lines += [declare(f"t{i}", "token<void, ", each) for i, each in enumerate(self.tokens)]
        lines += [declare(f"s{i}", "pattern<", each) for i, each in enumerate(self.skips)]
        for mode in self.modes[1:]:
            listed = [f"ctlr::also_in_main<t{i}>" if 0 in each.modes else f"t{i}"
                      for i, each in enumerate(self.tokens) if mode in each.modes]
            listed += ["ctlr::end"] * (mode in self.ending)
            lines.append(f"struct m{mode} : ctlr::mode<{', '.join(listed)}> {{ {skip_of(mode)} }};")
        names = [f"t{i}" for i in range(len(self.tokens))]
        rules = ", ".join(f"rule<{name}>(note<{i}>{{}})" for i, name in enumerate(names))
        driver = "unrolled" if self.seed % 4 == 0 else "table"
        return f"""struct g{self.seed} : ctlr::grammar {{
            {chr(10).join(lines)}
            struct any : nonterminal<> {{ static constexpr auto rules() {{ return one_of({rules}); }} }};
            using start = list<any>;
            using order = symbols<{", ".join(names)}>;
            using context = std::string;
            {skip_of(0)}
            static constexpr auto driver = ctlr::driver::{driver};
            static constexpr ctlr::warnings warnings{{.unmatched_token = false, .swallowed_token = false}};
        }};
        """

    def expected(self, line):
        """The tokens that flex has printed, and an error for the innermost mode in which the text must not end."""
        tokens, *stack = line.split("|")
        stack = [tuple(map(int, each.split(","))) for each in stack]
        unclosed = [opening for (below, _), (mode, opening) in zip(stack, stack[1:])
                    if mode not in self.ending and (mode, below) != (0, 0)]
        return tokens + (f"open:{unclosed[-1]}" if unclosed else "")


def compare(seeds):
    lexers = [Lexer(seed) for seed in seeds]
    program = work / f"ctlr{seeds[0]}"
    calls = "".join(f"if (seed == {each.seed}) run<g{each.seed}>(argv[i]);" for each in lexers)
    program.with_suffix(".cpp").write_text(PROGRAM + "".join(each.for_ctlr() for each in lexers) + f"""
        int main(int argc, char** argv) {{
            for (int seed = std::stoi(argv[1]), i = 2; i < argc; ++i) {{ {calls} }}
        }}""")
    succeed(*compiler(program.with_suffix(".cpp"), "-o", program))

    unclosed = 0
    for each in lexers:
        scanner = work / f"flex{each.seed}"
        succeed(need("flex"), "-w", "-o", scanner.with_suffix(".c"), stdin=each.for_flex())
        succeed(CXX, "-xc", scanner.with_suffix(".c"), "-o", scanner)
        theirs = [each.expected(line) for line in succeed(scanner, *each.texts).splitlines()]
        ours = succeed(program, each.seed, *each.texts).splitlines()
        for text, wanted, whole, in_pieces in zip(each.texts, theirs, ours[::2], ours[1::2], strict=True):
            assert wanted == whole == in_pieces, (each.seed, text, wanted, whole, in_pieces)
        unclosed += sum("open" in line for line in theirs)
    return len(lexers), unclosed


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    lexer_count, open_count = map(sum, zip(*in_parallel(compare, seeds_in_batches("CTLR_MODES_SEEDS", "0:16", 8))))
print(f"{lexer_count} lexers agree on {lexer_count * TEXTS} texts, of which {open_count} end in an open mode")
assert 0 < open_count < lexer_count * TEXTS
