"""Includes point up the layers of docs/architecture.md, no folder is crowded, ctlr.hpp stays light, and the
examples use only what is public."""
import re
from collections import Counter

from harness import ROOT

LAYERS = ["support", "text", "types", "lr", "lex", "declare", "compile", "check", "token", "scan", "drive", "tree",
          "parse", "stream", "document", "diagnostics", "ready_made", "report", "yacc"]
# These know nothing of each other, although one comes first.
STRANGERS = {("lex", "lr"), ("declare", "lr"), ("declare", "lex"), ("lr", "types"), ("lex", "types"), ("drive", "scan"),
             ("drive", "lex"), ("scan", "lr")}
HEAVY = {"algorithm", "functional", "iostream", "ostream", "sstream", "string"}
FEATURES = r"glr|fork|repair|contextual|modes?\b|indent|bracket|opener|stream|document|tree|traced"
MOST_HEADERS_IN_A_FOLDER = 15

library = ROOT / "include/ctlr"
headers = list(library.glob("*/**/*.hpp"))
assert {header.relative_to(library).parts[0] for header in headers} == set(LAYERS)
for header in headers:
    layer = header.relative_to(library).parts[0]
    included = set(re.findall(r"#include <(.*)>", header.read_text()))
    for other in {name.split("/")[1] for name in included if name.startswith("ctlr/")}:
        assert other in LAYERS[:LAYERS.index(layer) + 1] and (layer, other) not in STRANGERS, f"{header} uses {other}"
    assert layer in ("document", "diagnostics", "ready_made", "report", "yacc") or not included & HEAVY, header
for folder, count in Counter(header.parent for header in headers).items():
    assert count <= MOST_HEADERS_IN_A_FOLDER, f"{folder} has {count} headers"
# The core includes no feature, and knows none by name.
for header in (library / "drive/core").iterdir():
    assert not re.search(r"<ctlr/drive/(?!core/)", header.read_text()), header
    assert not re.search(FEATURES, header.read_text(), re.I), f"{header} names a feature"
assert "report" not in "".join(re.findall("#include.*", (library / "ctlr.hpp").read_text()))

for source in (ROOT / "examples").rglob("*.[hc]pp"):
    assert not re.search(r"#include <ctlr/\w+/|ctlr::detail", source.read_text()), f"{source} uses what is private"
