"""The json example: exit codes, messages, and the files of iso-codes."""
from pathlib import Path

from harness import example, run, skip, succeed

program = example("json")

assert succeed(program, stdin='\ufeff{"a":[1e400,"\\ud83d\\ude00\\n\\u0001"],"b":{}}\r\n') == \
    '{\n  "a": [\n    1e400,\n    "\U0001f600\\n\\u0001"\n  ],\n  "b": {}\n}\n'
for text, message in [('[1,\r\n 2 3]', 'stdin:2:4: expected "]" or ",", found number'),
                      ('["abc', "stdin:1:2: this string is not closed"),
                      ('[1]\0', "stdin:1:4: unexpected character"),
                      (b'"\xc0\xaf"', "stdin:1:2: invalid UTF-8"),
                      ("[1]".encode("utf-16"), "UTF-16"), ("[1]".encode("utf-16-le"), "UTF-16"),
                      ("[" * 1000000, "stdin:1:10001: the input is nested too deeply")]:
    done = run(program, stdin=text)
    assert done.returncode == 1 and message in done.stderr, (text[:20], done.stderr)
assert succeed(program, stdin="[" * 9990 + "]" * 9990).count("[") == 9990
assert [run(program, *words).returncode for words in (["/no/such/file"], ["/"], ["a", "b"])] == [2, 2, 2]

assert succeed(program, "--check", stdin="[" + '{"a": "\\ud83d\\uDE00"},\n' * 100000 + "1]") == ""
done = run(program, "--check", stdin="[" + "1,\r\n" * 100000 + " 2 3]")
assert done.returncode == 1 and done.stderr.startswith('stdin:100001:4: expected "]" or ",", found number "3"\n   2 3]')
assert [run(program, "--check", *words).returncode for words in (["/no/such/file"], ["/"], ["a", "b"])] == [2, 2, 2]
done = run("sh", "-c", 'exec "$0" --check < /', program)
assert done.returncode == 2 and "could not be read" in done.stderr, done.stderr

files = list(Path("/usr/share/iso-codes/json").glob("iso_*.json")) or skip("iso-codes is not installed")
for path in files:
    assert succeed(program, path) == path.read_text(encoding="utf-8"), path
