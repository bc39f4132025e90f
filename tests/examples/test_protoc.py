"""The protobuf example and protoc's parser agree on files in which one token was changed at random.

CTLR_PROTOC_SEEDS=FIRST:COUNT chooses other changes.
"""
import random
import re
import tempfile
from collections import Counter
from pathlib import Path

from harness import example, in_parallel, need, run, seeds_in_batches, skip

PROTOC, PROTOBUF = need("protoc"), example("protobuf")

SAMPLE = r"""syntax = "proto2"; package a.b; import public "c"; option (d.e).f = -1.5; option g = "\x41\101" '\u00e9';
message M { optional double a = 1 [default = -inf, (b) = c]; map<string, .a.M> d = 0x2; ; reserved 3, 4 to max;
  repeated group G = 5 { required int32 e = 06; } oneof o { option (f) = true; M g = 7; } extensions 8 to 9;
  enum E { A = -1 [(h) = 1e3]; reserved -3 to -2; reserved "B"; } extend M { optional M i = 8; } // c
} /* d */ service S { rpc A(stream M) returns (.a.M); rpc B(M) returns (stream M) { option j = 1; } }"""
ODD_TOKENS = ["+", "-", "2147483647", "2147483648", "1" * 30, "0x" + "F" * 17, "09", "1.", "Infinity", "nan", "\r",
              "//", "/*", r'"\UFFFFFFFF"', r'"\U0010FFFF"', r'"\X1"', r'"\8"', "\udce9", "{ }", "<", "\0", "\f"]

# Its README lists these: what only protoc refuses, by its message, and what only the example does, by its own.
PROTOC_ALONE = (r'Expected "(required|true|])"|Expected type name|Unrecognized syntax identifier|'
                r"Integer out of range|Invalid '-' symbol before identifier|inside block comment")
EXAMPLE_ALONE = r'expected "\." or a name, found "\)"'

TOKEN = re.compile(r"""//.*\n|/\*(?s:.*?)\*/|"(?:\\.|[^"\\])*"|'[^']*'|\d[\w.]*|\w+|\S""")
FILES = sorted(Path("/usr/include/google/protobuf").glob("*.proto")) or skip("libprotobuf-dev is not installed")
TEXTS = [SAMPLE] * 12 + [path.read_text() for path in FILES]


def changed(seed):
    dice = random.Random(seed)
    tokens = [token for token in TOKEN.findall(dice.choice(TEXTS)) if len(token) < 60]
    place = dice.randrange(len(tokens))
    fresh = dice.choice([[], [dice.choice(tokens)], [dice.choice(ODD_TOKENS)]])
    tokens[place:place + (dice.randint(0, 1) if fresh else 1)] = fresh
    return " ".join(tokens), " ".join(tokens[max(0, place - 5):place + 5])[-100:]


def compare(seeds):
    verdicts = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in seeds:
            text, near = changed(seed)
            path = Path(folder) / "changed.proto"
            # protoc looks for imports only in a file that it has parsed.
            path.write_text(text + '\nimport "absent.proto";', errors="surrogateescape")
            theirs = run(PROTOC, f"-I{folder}", f"-o{folder}/out", path).stderr
            ours = run(PROTOBUF, path)
            assert ours.returncode in (0, 1), ours.stderr
            if ("absent.proto: File not found" in theirs) == (ours.returncode == 0):
                verdicts["both accept" if ours.returncode == 0 else "both refuse"] += 1
            elif re.search(EXAMPLE_ALONE, ours.stderr) if ours.returncode else re.search(PROTOC_ALONE, theirs):
                verdicts["known to differ"] += 1
            else:
                verdicts["different"] += 1
                print(f"seed {seed}: {near!r} | {ours.stderr[:200]!r} | {theirs[-200:]!r}", flush=True)
    return verdicts


total = sum(in_parallel(compare, seeds_in_batches("CTLR_PROTOC_SEEDS", "0:300", 50)), Counter())
print(dict(total))
assert not total["different"] and total["both accept"] and total["both refuse"]
