"""Real GLR grammars build with no flag but -std=c++20, and agree with Bison's GLR parser on verdicts and values.

CTLR_LARGE_GRAMMARS=1 tries LFortran in place of HILTI, and CTLR_GLR_SENTENCES says how many sentences to make.
"""
import json
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

from harness import CXX, compiler, in_parallel, need, run, shared, succeed
from sentences import Sentences

BISON_MAIN = r"""
%%
#include <cstdio>
#include <cstdlib>
#include <cstring>
static char line[1 << 22], *rest;
static long count, place;
static const char* complaint; // the first
int yylex() {
    char* const before = rest;
    const long terminal = std::strtol(before, &rest, 10);
    ++count;
    return rest == before ? 0 : kinds[terminal];
}
void yyerror(const char* message) {
    if (!complaint) place = count - 1;
    if (!complaint) complaint = message;
}
int main() {
    while (std::fgets(rest = line, sizeof line, stdin)) {
        count = 0;
        complaint = nullptr;
        if (yyparse() == 0 && !complaint) std::printf("ok %ld\n", value);
        else std::printf("%s at %ld\n", std::strcmp(complaint, "syntax is ambiguous") ? "error" : "ambiguous", place);
    }
}
"""


def replaced(text, old, new):
    assert text.count(old) == 1, old
    return text.replace(old, new)


def spelled(form):
    return succeed(sys.executable, shared() / "tools/grammar.py", form, path, "--actions")


def build_ours():
    source = replaced(spelled("cpp"), "    using start", "    static constexpr bool glr = true;\n    using start")
    source = replaced(source, 'std::puts("ok");', r"""std::printf("ok %ld\n", *result);
        else if (result.error().kind == ctlr::error_kind::ambiguous)
            std::printf("ambiguous before %zu\n", result.error().span.end);""")
    (work / "ours.cpp").write_text(source)
    done = run(*compiler(work / "ours.cpp", "-o", work / "ours"))
    assert done.returncode == 0 and not done.stderr, done.stderr[:3000]


def build_theirs():
    declarations, rules = spelled("y").split("%%")
    start = declarations.split("%start ")[1].strip()
    kinds = ", ".join("0" if name == "error" else f"t{i}" for i, name in enumerate(grammar["terminals"]))
    (work / "theirs.y").write_text(
        "%glr-parser\n" + replaced(declarations, f"%start {start}", "%start top")
        + f"%code {{ static long value; static const int kinds[] = {{{kinds}}}; }}\n"
        + f"%%\ntop: {start} {{ value = $1; }};{rules}{BISON_MAIN}")
    succeed(need("bison"), "-Wnone", work / "theirs.y", "-o", work / "theirs.cpp")
    succeed(CXX, "-w", work / "theirs.cpp", "-o", work / "theirs")


def mutated(sentence):
    place = dice.randrange(len(sentence) + 1)
    inserted = dice.sample(sorted(sentences.number.values()), dice.randint(0, 1))
    return sentence[:place] + inserted + sentence[place + dice.randint(0, 1):]


def agree(our_verdict, their_verdict):
    """At a syntax error, Bison first evaluates one of the dead stacks, and tells of an ambiguity in that instead.

    And it settles readings only on the next token, so it misses an ambiguity that ends just before a wrong one.
    """
    if their_verdict.startswith("ambiguous"):
        return our_verdict.startswith("ambiguous") or our_verdict == their_verdict.replace("ambiguous", "error")
    if our_verdict.startswith("ambiguous") and their_verdict.startswith("error"):
        return int(our_verdict.split()[-1]) <= int(their_verdict.split()[-1])
    return our_verdict == their_verdict


path = shared() / "glr-grammars" / ("lfortran.json" if os.environ.get("CTLR_LARGE_GRAMMARS") else "hilti.json")
grammar = json.loads(path.read_text())
sentences, dice = Sentences(grammar, seed=1), Random(2)
made = [sentences.make(dice.choice([5, 20, 60])) for _ in range(int(os.environ.get("CTLR_GLR_SENTENCES", 1000)))]
lines = [" ".join(map(str, sentence)) + "\n" for sentence in made + [mutated(sentence) for sentence in made]]

with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(lambda build: build(), [build_ours, build_theirs])
    summary, *ours = succeed(work / "ours", stdin="".join(lines)).splitlines()
    theirs = succeed(work / "theirs", stdin="".join(lines)).splitlines()

assert summary == "states {states} sr {shift_reduce} rr {reduce_reduce}".format(**grammar["figures"]["lalr"]), summary
assert len(ours) == len(theirs) == len(lines)
different = [(len(line), line, one, other) for line, one, other in zip(lines, ours, theirs) if not agree(one, other)]
seen = Counter(verdict.split()[0] for verdict in ours)
print(path.stem, dict(seen))
assert not different, (len(different), Counter((row[2].split()[0], row[3].split()[0]) for row in different),
                       min(different))
assert seen["ok"] and seen["error"]
