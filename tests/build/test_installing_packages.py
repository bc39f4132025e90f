"""`.ci/install` asks before it uses sudo. Stand-ins take the place of sudo and of the list of packages."""
import os
import pty
import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import ROOT

NOBODY = 65534


def install(typed, *packages):
    """Runs it as a plain user, who types at a terminal unless `typed` is None. Gives its status and output."""
    keyboard, terminal = pty.openpty()
    os.write(keyboard, (typed or "").encode())
    session = ["setsid", "--wait"] + ([] if typed is None else ["--ctty"])
    with_piped_input = ["sh", "-c", 'echo yes | "$0" "$@"', folder / "install"]
    done = subprocess.run([*session, *with_piped_input, *packages], stdin=terminal, capture_output=True, text=True,
                          timeout=60, user=NOBODY if os.geteuid() == 0 else None,
                          env={"PATH": f"{folder}:{os.defpath}"})
    return done.returncode, done.stdout + done.stderr


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    folder.chmod(0o755)
    shutil.copy(ROOT / ".ci/install", folder)
    for program, command in [("dpkg-query", "echo installed present"), ("sudo", 'echo "as root: $*"')]:
        (folder / program).write_text(f"#!/bin/sh\n{command}\n")
        (folder / program).chmod(0o755)

    for typed in ("y\n", "Yes\n", None):
        status, said = install(typed, "present", "absent")
        assert status == 0 and said.endswith("--no-install-recommends absent\n"), said
        assert ("Install them with sudo?" in said) == (typed is not None), said
    for typed in ("n\n", "\n", "\N{END OF TRANSMISSION}"):
        status, said = install(typed, "absent")
        assert status == 1 and "as root" not in said, said
    assert install("", "absent|present") == (0, "")
