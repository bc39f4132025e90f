"""Includes point up the list of layers in docs/architecture.md, and ctlr.hpp stays light."""
import re

from harness import ROOT

USES = {"support": [], "lr": ["support"], "lex": ["support"], "declare": ["support"],
        "compile": ["support", "lr", "lex", "declare"], "parse": ["support", "lr", "lex", "declare", "compile"]}
HEAVY = {"algorithm", "functional", "iostream", "ostream", "sstream", "string", "tuple", "variant"}

for layer, others in USES.items():
    headers = list((ROOT / "include/ctlr" / layer).rglob("*.hpp"))
    assert headers, layer
    for header in headers:
        included = set(re.findall(r"#include <(.*)>", header.read_text()))
        assert {name.split("/")[1] for name in included if name.startswith("ctlr/")} <= {layer, *others}, header
        assert not included & HEAVY, header
assert "report" not in "".join(re.findall("#include.*", (ROOT / "include/ctlr/ctlr.hpp").read_text()))
