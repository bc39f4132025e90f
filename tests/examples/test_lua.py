"""The Lua example: its trees, its errors, deep input, and its verdicts beside those of luac."""
import os
import pty
import random
import re
import subprocess
import tempfile
from pathlib import Path

from harness import example, in_parallel, need, run, skip, succeed

LUA = example("lua")

TREES = {
    "return 1 + 2 * 3 - 4": "(return (- (+ 1 (* 2 3)) 4))",
    "return -a ^ -b ^ c, not #~a": "(return (- (^ a (- (^ b c)))) (not (# (~ a))))",
    "return a .. b .. c + d": "(return (.. a (.. b (+ c d))))",
    "return a or b and c < d | e ~ f & g << h .. i": "(return (or a (and b (< c (| d (~ e (& f (<< g (.. h i)))))))))",
    "return a > b <= c >= d ~= e == f >> g": "(return (== (~= (>= (<= (> a b) c) d) e) (>> f g)))",
    "return a / b // c % d, nil, true, false, (...);": "(return (% (// (/ a b) c) d) nil true false (group ...))",
    "return 0x1e+1, 3., .5e-1, 0x.8p1": "(return (+ 0x1e 1) 3. .5e-1 0x.8p1)",
    "a.b[1], c = f'x':m{y, z = 1; [2] = 3,}":
        '(assign (index (index a "b") 1) c = (method (call f "x") m (table y (field "z" 1) (field 2 3))))',
    "a = b\n(c)()": "(assign a = (call (call b c)))",
    "f()\n(g)();(h)()": "(call (call (call f) g)) (call (group h))",
    "if a then elseif b then f() else g() end": "(if (when a) (when b (call f)) else (call g))",
    "while a do break end repeat goto b ::b:: until c": "(while a (break)) (repeat (goto b) (label b) until c)",
    "for i = 1, 2, 3 do end for k, v in t do do end end": "(for i = 1 2 3) (for k v in t (do))",
    "function a.b:c(d, ...) end local function e() end":
        "(define-method a b c (function d ...)) (define-local e (function))",
    "local a <const>, b <close> = function(...) end local c": "(local a <const> b <close> = (function ...)) (local c)",
    r"return '\a\65\x41\z  \u{41}\u{20ac}\u{7fffffff}\"'":
        r'(return "\007AAA\226\130\172\253\191\191\191\191\191\034")',
    "return [==[\r\n]]\r\n]=]]==] --[=[ ]] ]=] --[= rest": '(return "]]\\010]=]")',
    "return 'a\\\r\nb'": r'(return "a\010b")',
    b"\xef\xbb\xbf#!/bin/lua\nreturn '\xe9\0' -- \xff": r'(return "\233\000")',
}

ERRORS = {
    "x = 1..2": "1:5: malformed number",
    "x = 1e+5y = 2": "1:5: malformed number",
    "x = 'a\\256'": "1:5: this string has an invalid escape",
    "x = 'a\\u{80000000}'": "1:5: this string has an invalid escape",
    "x = 'a\ny = 1": "1:5: unclosed string",
    "\n--[==[ ]=]": "2:1: this long bracket is not closed",
    "local a <final> = 1": "1:10: an attribute is const or close",
    "for i 1 do end": '1:7: missing "in" before numeral "1"',
    "x = = 1": '1:5: unexpected "="',
    "if x then y = end": '1:15: missing expression before "end"',
    "x = 1".encode("utf-16"): "1:1: the text is UTF-16",
}

SEVERAL_ERRORS = """\
if a b then f() end
local t = {1, , 2}
f(1 2)
for i = 1 do g() end
x = @
function h(a b) return a end
end
local y = = 3
"""

# What luac refuses for reasons other than syntax. It stops at its first error, so its verdict on the syntax is unknown.
NOT_SYNTAX = re.compile(r"no visible label|break outside a loop|already defined|jumps into the scope|too many"
                        r"|outside a vararg function|assign to const|multiple to-be-closed|overflow")
WORDS = (b"and break do else elseif end for function goto if in local nil not or repeat return then until while x 1 "
         b"0x 1e . .. ... : :: ; , = == ~ ~= < > << // # ( ) { } [ ] [[ ]] [=[ ]=] -- --[[ ' \" \\ \\x \\u{ \\z "
         b"<const> \xff \0").split(b" ") + [b"\n", b"\r"]


def test_trees():
    for text, tree in TREES.items():
        printed = " ".join(succeed(LUA, "--tree", "-", stdin=text).split())
        assert printed == f"(chunk {tree})", (text, printed)
    assert succeed(LUA, "--tree", "-", stdin="do f() end") == "(chunk\n  (do\n    (call f)))\n"


def test_errors():
    for text, message in ERRORS.items():
        done = run(LUA, "--tree", "-", stdin=text)
        assert (done.returncode, done.stdout) == (1, "") and done.stderr.startswith("stdin:" + message), (text, done)
    report = run(LUA, "-", stdin=SEVERAL_ERRORS).stderr
    assert re.findall(r"^stdin:(\d+):", report, re.M) == list("12345678"), report


def test_colour():
    for refusal, is_coloured in ("", True), ("1", False):
        ours, theirs = pty.openpty()
        subprocess.run([LUA, "-"], input=b"x", stderr=theirs, env=os.environ | {"NO_COLOR": refusal})
        assert os.read(ours, 1000).startswith(b"\x1b[") == is_coloured


def test_command_line(folder):
    good, bad = folder / "good.lua", folder / "bad.lua"
    good.write_text("")
    bad.write_text("x")
    assert succeed(LUA, good, good) == ""
    assert succeed(LUA, "--help").startswith("usage: ")
    assert run(LUA, bad, good).returncode == 1
    for arguments in [], ["--tree"], ["--trees", good], [folder], [folder / "absent.lua", bad]:
        done = run(LUA, *arguments)
        assert done.returncode == 2 and done.stderr, (arguments, done)


def test_depth():
    count = 100_000
    for link, head in ("+1", "(+ "), (".b", "(index "), ("()", "(call "):
        assert succeed(LUA, "--tree", "-", stdin="return a" + link * count).count(head) == count
        assert run(LUA, "-", stdin="return a" + link * count + " =").returncode == 1
    assert succeed(LUA, "--tree", "-", stdin="if a then " + "elseif a then " * count + "end").count("when") == count + 1
    assert succeed(LUA, "--tree", "-", stdin="do " * 4000 + "end " * 4000).count("(do") == 4000
    for opening in "(", "{", "- ", "a..", "function() return ":
        done = run(LUA, "-", stdin="return " + opening * count)
        assert done.returncode == 1 and "nested too deeply" in done.stderr, (opening, done)


def mutate(text, generator):
    tokens = re.findall(rb"\w+|\s+|.", text, re.S)
    # Most of a library is comments, in which nearly any change goes unnoticed.
    code, in_comment = [], False
    for i, token in enumerate(tokens):
        in_comment = b"\n" not in token and (in_comment or tokens[i:i + 2] == [b"-", b"-"])
        if not in_comment and not token.isspace():
            code.append(i)
    i, j, word = generator.choice(code), generator.choice(code), generator.choice(WORDS)
    tokens[i] = generator.choice([b"", word, word + tokens[i], tokens[i] + b" " + word + b" ", tokens[j]])
    return b"".join(tokens)


def test_against_luac(folder):
    luac = need("luac5.4")
    installed = [sorted(Path("/usr/share/lua/5.4", name).rglob("*.lua")) for name in ("pl", "luarocks")]
    if not all(installed):
        skip("lua-penlight or luarocks is not installed")
    originals = installed[0] + installed[1] + sorted(Path("/etc/luarocks").glob("*.lua"))
    generator = random.Random(1)
    mutations = [folder / f"{number}.lua" for number in range(1100)]
    for path in mutations:
        path.write_bytes(mutate(generator.choice(originals).read_bytes(), generator))

    files = originals + mutations
    refused = set(re.findall(r"^(/.*?\.lua):\d+:\d+: ", run(LUA, *files).stderr, re.M))
    verdicts = []
    for path, reference in zip(files, in_parallel(lambda path: run(luac, "-p", path), files)):
        if not NOT_SYNTAX.search(reference.stderr):
            verdicts.append(reference.returncode == 0)
            assert verdicts[-1] == (str(path) not in refused), (path, reference.stderr, run(LUA, path).stderr)
    print(f"{len(originals)} files and {len(verdicts) - len(originals)} mutations agree; {verdicts.count(False)} fail")
    assert len(verdicts) >= len(originals) + 1000 and 200 < verdicts.count(False) < 900


with tempfile.TemporaryDirectory() as scratch:
    test_trees()
    test_errors()
    test_colour()
    test_command_line(Path(scratch))
    test_depth()
    test_against_luac(Path(scratch))
