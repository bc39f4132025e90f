"""The language server in a real editor, which has no screen. in_neovim.lua says what its user does."""
import os
import tempfile
from pathlib import Path

from harness import example, need, run, skip

TEXT = 'local face = "😀" .. "é"\nif face then\n  print(face)\nend\n'
NEOVIM, SERVER = need("nvim"), example("language_server")
if not SERVER.exists():
    skip("nlohmann-json is not installed")

with tempfile.TemporaryDirectory() as folder:
    file = Path(folder) / "greeting.lua"
    file.write_text(TEXT)
    homes = {f"XDG_{kind}_HOME": folder for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
    done = run(NEOVIM, "--headless", "--clean", "-n", file, "-S", Path(__file__).with_name("in_neovim.lua"),
               env={**os.environ, **homes, "SERVER": str(SERVER)})
    assert done.returncode == 0, done.stdout + done.stderr
    assert file.read_text() == TEXT + "repeat print(face) until face\n", file.read_text()
