"""Which conflicts the workbench and Bison prove ambiguous, on real grammars with their precedence removed."""
import json
import re
import resource
import subprocess
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

from measure import BUILD, COMPILERS, SHARED, Word, build, output, table

PATIENCE = 1200  # seconds, for one grammar
MOST_BYTES = 8 << 30

BISON_CONFLICT = re.compile(r"conflict on tokens? (.*):\n *\d+ (.*)\n *\d+ (.*)\n *(\w+)")

# The two number their states differently. So a cell of ACTION is known by its token and the rules that reduce there.
Cell = tuple[str, frozenset[str]]
Proofs = dict[tuple[str, str], tuple[set[str], set[bool]]]  # by state and token: the rules, and what was proved


def without_precedence(source: Path) -> Path:
    grammar = json.loads(source.read_text())
    grammar |= {"precedence": [], "rules": [rule | {"prec": None} for rule in grammar["rules"]]}
    bare = BUILD / f"{source.stem}_bare.json"
    bare.write_text(json.dumps(grammar))
    bare.with_suffix(".y").write_text(output(sys.executable, SHARED / "tools/grammar.py", "y", bare))
    return bare.with_suffix(".y")


def timed(*command: Word) -> tuple[str, float]:
    start = time.perf_counter()
    done = subprocess.run(command, check=True, capture_output=True, text=True, timeout=PATIENCE,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES)))
    return done.stdout, time.perf_counter() - start


def proved_cells(proofs: Proofs) -> Counter[Cell]:
    return Counter((token, frozenset(rules)) for (_, token), (rules, proved) in proofs.items() if True in proved)


def by_workbench(workbench: Path, grammar: Path) -> tuple[Proofs, float]:
    said, seconds = timed(workbench, "conflicts", "--markdown", grammar)
    proofs: Proofs = defaultdict(lambda: (set(), set()))
    for row in re.findall(r"^\| \d.*", said.replace("\\", ""), re.M):
        state, token, kind, _, *moves = (cell.strip() for cell in row.split("|")[1:-1])
        rules, proved = proofs[state, token]
        rules.update(re.sub(r"reduce | ->|&gt;| \(empty\)", "", move) for move in moves if move.startswith("reduce"))
        proved.add(kind == "ambiguous")
    return proofs, seconds


def by_bison(grammar: Path) -> tuple[Proofs, float]:
    report = grammar.with_suffix(".output")
    _, seconds = timed("bison", "-Wnone", "--report=counterexamples", f"--report-file={report}", grammar,
                       "-o", grammar.with_suffix(".c"))
    proofs: Proofs = defaultdict(lambda: (set(), set()))
    for state, text in re.findall(r"^State (\d+)\n(.*?)(?=^State |\Z)", report.read_text(), re.M | re.S):
        for tokens, one, other, title in BISON_CONFLICT.findall(text):
            for token in tokens.replace("$end", "$").split(", "):
                rules, proved = proofs[state, token]
                rules.update(re.sub(r":| [•.]| ε| %empty", "", item) for item in (one, other) if item[-1] in "•.")
                proved.add(title == "Example")
    return proofs, seconds


def ambiguity(files: list[Path]) -> None:
    workbench = build(COMPILERS[0], "workbench") / "ctlr/examples/workbench"
    rows = []
    for source in files or sorted((SHARED / "grammars").glob("*.json")):
        grammar = without_precedence(source)
        ours, our_seconds = by_workbench(workbench, grammar)
        row = [source.stem, str(len(ours)), str(proved_cells(ours).total()), f"{our_seconds:.2f}"]
        try:
            theirs, their_seconds = by_bison(grammar)
            row += [str(proved_cells(theirs).total()), f"{their_seconds:.2f}",
                    str((proved_cells(theirs) - proved_cells(ours)).total())]
        except subprocess.TimeoutExpired:
            row += ["-", f"over {PATIENCE}", "-"]
        except subprocess.CalledProcessError:
            row += ["-", "fails", "-"]
        rows.append(row)
    table("Cells of ACTION that are proved ambiguous",
          ["Grammar", "In conflict", "Workbench", "Seconds", "Bison", "Seconds", "Only Bison"], rows)
