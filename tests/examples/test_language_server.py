"""The language server, by the letter of the protocol's version 3.17, and with messages that break it."""
import json
import random
import re
import subprocess

from harness import example, run, skip

SERVER = example("language_server")
URI = "file:///a.lua"
FILE = {"textDocument": {"uri": URI}}
TEXT = """\
#!/usr/bin/lua
local s, n = "é😀", 1 -- 😀 note
function box.top:open(a)
  local function inner()
    return [[x
y
z]]
  end
end
"""


def framed(content):
    content = content if isinstance(content, bytes) else json.dumps({"jsonrpc": "2.0", **content}).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(content), content)


def request(method, params=None, number=1):
    return framed({"id": number, "method": method, "params": params})


def note(method, params=None):
    return framed({"method": method, "params": params})


def talk(*messages):
    """The exit code, and all that the server has said."""
    done = subprocess.run([SERVER, "--stdio"], input=b"".join(messages), capture_output=True, timeout=120)
    assert done.stderr == b"", done.stderr
    said, rest = [], done.stdout
    while rest:
        header = re.match(rb"Content-Length: (\d+)\r\n\r\n", rest)
        end = header.end() + int(header[1])
        said.append(json.loads(rest[header.end():end].decode()))
        assert said[-1].pop("jsonrpc") == "2.0"
        rest = rest[end:]
    return done.returncode, said


START = request("initialize", {"capabilities": {}})
STOP = request("shutdown") + note("exit")


def opening(text):
    return note("textDocument/didOpen", {"textDocument": {"uri": URI, "languageId": "lua", "version": 0, "text": text}})


def in_session(text, *messages):
    code, said = talk(START, note("initialized", {}), opening(text), *messages, STOP)
    assert code == 0 and said[-1] == {"id": 1, "result": None}, said
    return said[1:-1]


def ask(method, text=TEXT, **params):
    return in_session(text, request(f"textDocument/{method}", {**FILE, **params}))[-1]["result"]


def at(line, character):
    return {"line": line, "character": character}


def between(*numbers):
    return {"start": at(*numbers[:2]), "end": at(*numbers[2:])}


def change(*changes):
    return note("textDocument/didChange", {"textDocument": {"uri": URI, "version": 7}, "contentChanges": changes})


def codes(said):
    return [(each["id"], each["error"]["code"]) for each in said if "error" in each]


def test_life_cycle():
    assert talk(START, STOP)[0] == 0 and talk(START, note("exit"))[0] == talk()[0] == 1
    _, said = talk(request("shutdown", number="early"), opening("x"), START, request("initialize", number=2),
                   request("no/such", number=3), note("$/unknown"), framed({"id": 9, "result": 1}),
                   request("shutdown", number=4), request("shutdown", number=5), opening("x"))
    assert codes(said) == [("early", -32002), (2, -32600), (3, -32601), (5, -32600)] and len(said) == 6, said
    assert said[1]["result"]["capabilities"]["textDocumentSync"] == {"openClose": True, "change": 2}
    assert run(SERVER, "--help").returncode == 0 and run(SERVER, "a.lua").returncode == 2


def test_diagnostics():
    for text in TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace("\n", "\r"):
        said = in_session(text, change({"range": between(1, 18, 1, 19), "text": " $"}),
                          change({"range": between(1, 19, 1, 20), "text": "."},
                                 {"range": between(1, 19, 1, 19), "text": "."}),
                          change({"text": "f(\nx = 1"}), note("textDocument/didClose", FILE))
        found = [each["params"]["diagnostics"] for each in said]
        assert [len(each) for each in found] == [0, 1, 0, 1, 0], found
        assert found[1][0]["range"] == between(1, 19, 1, 20) and "$" in found[1][0]["message"], found[1]
        assert said[1]["params"]["version"] == 7 and said[1]["method"] == "textDocument/publishDiagnostics"
    unclosed = in_session("f(1,\n2\nx = 1")[0]["params"]["diagnostics"][0]
    assert unclosed["relatedInformation"][0]["location"] == {"uri": URI, "range": between(0, 1, 0, 2)}, unclosed


def tokens_in(text, said):
    names = talk(START)[1][0]["result"]["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"]
    lines, line, column, found = text.split("\n"), 0, 0, []
    for down, along, length, kind, _ in zip(*[iter(said["data"])] * 5):
        line, column = line + down, along + (0 if down else column)
        units = lines[line].encode("utf-16-le")[2 * column:2 * (column + length)]
        found.append((names[kind], units.decode("utf-16-le")))
    return found


def test_answers():
    assert [(each["name"], each["kind"], each.get("containerName")) for each in ask("documentSymbol")] == [
        ("s", 13, None), ("n", 13, None), ("box.top:open", 6, None), ("inner", 12, "box.top:open")]
    assert [each["name"] for each in ask("documentSymbol", "function () end local = 1 local a")] == ["a"]
    assert [tuple(sorted(each.values())) for each in ask("foldingRange")] == [(2, 7), (3, 6), (4, 5)]

    found = tokens_in(TEXT, ask("semanticTokens/full"))
    assert found[:10] == [("comment", "#!/usr/bin/lua"), ("keyword", "local"), ("variable", "s"), ("operator", ","),
                          ("variable", "n"), ("operator", "="), ("string", '"é😀"'), ("operator", ","),
                          ("number", "1"), ("comment", "-- 😀 note")], found
    assert found[-5:-2] == [("string", "[[x"), ("string", "y"), ("string", "z]]")], found

    inner, beyond = ask("selectionRange", "x = f(1 + 2)", positions=[at(0, 6), at(9, 9)])
    ranges = []
    while inner:
        ranges.append((inner["range"]["start"]["character"], inner["range"]["end"]["character"]))
        inner = inner.get("parent")
    assert ranges == [(6, 7), (6, 11), (5, 12), (4, 12), (0, 12)] and beyond == {"range": between(0, 12, 0, 12)}, ranges


def test_completion():
    def offered(text):
        before = text[:text.index("|")]
        position = at(before.count("\n"), len(before.split("\n")[-1].encode("utf-16-le")) // 2)
        return {each["label"] for each in ask("completion", text.replace("|", ""), position=position)}

    assert offered("if '😀' th|") == offered("x = = 1\nif x |\nprint(1)") == {"then", "and", "or"}
    assert offered("for k, v |") == {"in"} and offered("local f|unction f() end") == {"function"}
    assert "until" in offered("repeat f()\n|") and "until" not in offered("do f()\n|end")
    assert offered("-- if x th|") == offered("x = 'a n|b'") == set()


def test_random_changes():
    """Ranges in UTF-16 leave the text that the editor has."""
    dice, text, changes = random.Random(1), TEXT, []
    for _ in range(300):
        begin = dice.randint(0, len(text))
        end = min(len(text), begin + dice.choice([0, 1, 3]))
        fresh = dice.choice(["", "😀", "é", "\n", " x ", "'", "--", "end "])
        places = [(text.count("\n", 0, offset), len(text[:offset].split("\n")[-1].encode("utf-16-le")) // 2)
                  for offset in (begin, end)]
        changes.append(change({"range": between(*places[0], *places[1]), "text": fresh}))
        text = text[:begin] + fresh + text[end:]
    tokens = request("textDocument/semanticTokens/full", FILE)
    edited, fresh = in_session(TEXT, *changes, tokens), in_session(text, tokens)
    assert edited[-1] == fresh[-1] and edited[-2]["params"]["diagnostics"] == fresh[-2]["params"]["diagnostics"]


def test_malformed_messages():
    deep = b"[" * 100_000 + b"]" * 100_000
    for message, expected in [
            (framed(b"{"), (None, -32700)), (framed(b'"\xff"'), (None, -32700)), (framed(b""), (None, -32700)),
            (b"Content-Length: -1\r\n\r\n", (None, -32700)), (b"Content-Length: 99999999999\r\n\r\n", (None, -32700)),
            (b"Content-Type: x\r\n\r\n{}", (None, -32700)), (framed(b"[]"), (None, -32600)),
            (framed(b"null"), (None, -32600)), (framed(deep), (None, -32600)),
            (framed({"id": [], "method": "shutdown"}), (None, -32600)), (framed({"id": 2, "method": 3}), (2, -32600)),
            (framed(b'{"id": 2, "method": "shutdown"}'), (2, -32600)),
            (framed(b'{"jsonrpc": "2.0", "id": 2, "method": "textDocument/completion", "params": %s}' % deep),
             (2, -32602)),
            (request("textDocument/foldingRange", {"textDocument": {"uri": "other"}}, 2), (2, -32602)),
            *((request("textDocument/completion", {**FILE, "position": wrong}, 2), (2, -32602))
              for wrong in (None, {}, at(-1, 0), at(0, 1.5), at("0", 0))),
            (request("textDocument/selectionRange", {**FILE, "positions": 3}, 2), (2, -32602))]:
        assert codes(in_session(TEXT, message)) == [expected], message[:200]
    for message in (change({"range": between(1, 5, 1, 2), "text": ""}), change({"range": 1, "text": ""}), change({}),
                    change(None), note("textDocument/didOpen"), note("textDocument/didOpen", FILE),
                    note("textDocument/didChange", FILE), note("textDocument/didClose", [])):
        said = in_session(TEXT, message, request("textDocument/foldingRange", FILE))
        assert said[1]["method"] == "window/logMessage" and len(said[2]["result"]) == 3, (message, said)
    assert ask("completion", position=at(2 ** 64 - 1, 2 ** 64 - 1)) == ask("completion", position=at(9, 0)) != []
    code, said = talk(START, b"Content-Length: 50\r\n\r\n{")
    assert (code, codes(said)) == (1, [(None, -32700)])


def test_deep_texts():
    for text in "x = 1" + " + 1" * 3000, "f()\n" * 3000, "(" * 11_000, "function f() " * 1500:
        params = {**FILE, "positions": [at(0, 0)], "position": at(0, 3)}
        questions = [request(f"textDocument/{method}", params) for method
                     in ("documentSymbol", "foldingRange", "selectionRange", "semanticTokens/full", "completion")]
        assert not codes(in_session(text, *questions))


if not SERVER.exists():
    skip("nlohmann-json is not installed")
test_life_cycle()
test_diagnostics()
test_answers()
test_completion()
test_random_changes()
test_malformed_messages()
test_deep_texts()
