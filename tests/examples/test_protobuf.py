"""The protobuf example: its trees, its errors, deep input, and the files of libprotobuf-dev."""
import re
from pathlib import Path

from harness import example, run, skip, succeed

PROTOBUF = example("protobuf")

# Each is printed as it is here, but for white space.
STATEMENTS = [
    """syntax = "proto" '2'; import weak "a"; import public "b"; import "c"; package package.message.map;""",
    "option (.a.b).c.(d) = -1; option e = -inf; option f = inf; option g = true; option h = {x: -Infinity};",
    "option i = 0.5;",
    """option (a) = {b: 1 c: {d: "e"} [f.g/h.i]: [1, x] j: []};""",
    "message message { optional optional optional = 1 [a = 1, b = 2]; map map = 2; map<a, .b.c> d = 3; }",
    "message M { repeated group G = 1 { int32 to = 2; } extensions 1, 2 to 3, 4 to max [a = b]; reserved 1 to 2; }",
    """message M { oneof o { option a = 1; .b c = 2; } enum E { A = -1 [x = 1]; reserved "B"; } }""",
    "message M { extend N { a b = 1; } }",
    "service S { rpc A(a) returns (stream stream) { } rpc B(stream .a) returns (b) { option c = 1; } }",
]

REPRINTED = {
    "option a = 0x1F; ; option b = 017;": "option a = 31; option b = 15;",
    "// a\n option b = /* c */ 1e3;": "option b = 1000;",
    "// a\rpackage a;\npackage b;": "package b;",
    "message M { a b = 1 [default = 1" + "0" * 22 + "]; }": "message M { a b = 1 [default = 1e+22]; }",
    "option a = {b <c: 1; d {}>, e [{}]};": "option a = {b: {c: 1 d: {}} e: [{}]};",
    "service S { rpc A(b) returns (c); }": "service S { rpc A(b) returns (c) { } }",
}

ERRORS = {
    "message 1 {}": ["1:9: expected a name, found an integer"],
    "option a = 09;": ["1:12: malformed number"],
    "option a = 0x10000000000000000;": ["1:12: the number is out of range"],
    "message M { a b = 2147483648; }": ["1:19: the number is out of range"],
    "option a = +1;": ["1:12: unexpected character"],
    "option a = -b;": ["1:12: only a number can be negative"],
    r'option a = "\UFFFFFFFF";': ["1:12: malformed"],
    "message M { reserved -1; }": ["1:22: expected"],
    "message M { oneof o {} }": ["1:22: expected"],
    "// a\rpackage b;\r": ["1:1: this comment does not end"],
    "/* a": ["1:1: this comment is not closed"],
    "message M {\n a b = ;\n c d = 1;\n e f = ;\n}": ["2:8: expected an integer", "4:8: expected an integer"],
    "message M {" * 10_000: ["the input is nested too deeply"],
}


def printed(text):
    return " ".join(succeed(PROTOBUF, "--tree", "-", stdin=text).split())


for source, expected in [*zip(STATEMENTS, STATEMENTS), *REPRINTED.items()]:
    assert printed(source) == expected, printed(source)

for source, messages in ERRORS.items():
    done = run(PROTOBUF, "-", stdin=source)
    found = [line for line in done.stderr.splitlines() if line.startswith("stdin:")]
    assert done.returncode == 1 and len(found) == len(messages), done.stderr
    assert all(message in line for message, line in zip(messages, found)), done.stderr


def tokens_of(text):
    """Less the comments, and with each number as its value."""
    tokens = re.findall(r'//.*|/\*(?s:.*?)\*/|"(?:\\.|[^"\\])*"|\w+|\S', text)
    return [int(token, 0) if token[0].isdigit() else token for token in tokens if not token.startswith(("//", "/*"))]


files = sorted(Path("/usr/include/google/protobuf").rglob("*.proto")) or skip("libprotobuf-dev is not installed")
for path in files:
    assert tokens_of(succeed(PROTOBUF, "--tree", path)) == tokens_of(path.read_text()), path
print(len(files), "real files")
