"""After random edits, documents of random grammars are as fresh ones. `in_tree` only takes nodes out of their trees.

Each grammar has a phrase in all the words of a rule, and a random choice of the features in languages.hpp.
CTLR_DOCUMENT_SEEDS=FIRST:COUNT chooses other grammars, and CTLR_DOCUMENT_EDITS is the count for each.
"""
import json
import os
import random
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from harness import ROOT, compiler, in_parallel, seeds_in_batches, succeed

sys.path.append(str(ROOT / "tests/words"))
from by_hand import is_sound  # noqa: E402
from ebnf import grammars  # noqa: E402

EDITS = int(os.environ.get("CTLR_DOCUMENT_EDITS", "500"))
FEW_NODES = 64


def with_in_tree(source, dice):
    def member(found):
        choice = dice.choice(["always", "unless_single", "never"])
        return f"{found[0]} static constexpr auto in_tree = ctlr::in_tree::{choice};"

    return re.sub(r"^struct [nwm]\d+ : .*? \{(?=$|\};$)", member, source, flags=re.M)


def program_for(seed):
    dice = random.Random(seed)
    grammar = next(each for each in grammars(seed) if is_sound(each))
    grammar.method = dice.choice(["lalr", "ielr"])
    features = dice.randrange(2 * FEW_NODES)
    phrases = ", ".join(json.dumps(" ".join(grammar.sentence()[:12])) for _ in range(20))
    return f"""#include <documents/random_grammars.hpp>
namespace words {{
{with_in_tree(grammar.for_ctlr("few"), dice)}
{grammar.for_ctlr("full")}
}}
using namespace document_tests;
template <class Base, unsigned Features>
using made_of = with_glr<language<Base, typename Base::start, Features>>;
int main() {{
    try_grammar<made_of<words::few, {features}>, made_of<words::full, {features & ~FEW_NODES}>>(
        {seed}, {{{phrases}}}, {EDITS});
}}
"""


def try_seed(seed):
    with tempfile.TemporaryDirectory() as name:
        source, program = Path(name) / "edits.cpp", Path(name) / "edits"
        source.write_text(program_for(seed))
        succeed(*compiler(f"-I{ROOT}/tests", "-Og", source, "-o", program))
        return succeed(program).strip()


outcomes = Counter(in_parallel(try_seed, [seeds[0] for seeds in seeds_in_batches("CTLR_DOCUMENT_SEEDS", "0:4", 1)]))
print(f"{outcomes['right']} grammars with {EDITS} edits each")
assert set(outcomes) <= {"right", "refused"}, "\n".join(outcomes)
assert outcomes["right"] > outcomes["refused"], outcomes
