"""The json example on JSONTestSuite; what it prints must mean the same to Python's parser."""
import json

from harness import example, in_parallel, run, shared


def check(path):
    done = run(example("json"), path)
    assert done.returncode in {"y": [0], "n": [1], "i": [0, 1]}[path.name[0]], (path, done.stderr)
    assert "Sanitizer" not in done.stderr, (path, done.stderr)
    assert run(example("json"), "--check", path).returncode == done.returncode, path
    if path.name[0] == "y":
        assert json.loads(done.stdout) == json.loads(path.read_bytes()), path


print(len(in_parallel(check, (shared() / "json-suite").glob("[yni]_*.json"))), "files")
