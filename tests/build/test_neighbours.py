"""The public headers work before and after other people's macro-laden headers, and leave their macros as they were.

No name in any of our headers may be one of those macros, so new code cannot bring a collision back.
"""
import re
import tempfile
from collections import namedtuple
from pathlib import Path

from harness import ROOT, STRICT, compiler, in_parallel, mp11_flags, need, run, skip, succeed

ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")
# What windows.h adds with Microsoft's compiler and library.
MICROSOFT_ONLY = """#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define small char
"""
OURS = "".join(f"#include <ctlr/{name}.hpp>\n"
               for name in ("ctlr", "document", "report", "source", "stream", "unicode", "yacc"))
USE = (Path(__file__).parent / "programs/neighbourly.cpp").read_text().replace(OURS, "")

Neighbour = namedtuple("Neighbour", "name preamble command")


def includes(*headers):
    return "".join(f"#include <{header}>\n" for header in headers)


def system_flags(package):
    found = run(need("pkg-config"), "--cflags", package)
    return found.stdout.replace("-I", "-isystem").split() if found.returncode == 0 else skip(f"{package} is missing")


def macros_after(text, command):
    """By name: the parameters, if any, and the definition."""
    listing = succeed(*command, "-xc++", "-E", "-dM", "-", stdin=text)
    return {name: (parameters, body.strip())
            for name, parameters, body in re.findall(r"^#define (\w+)(\(.*?\))?(.*)", listing, re.M)}


def arduino():
    """Its compiler is too old for ctlr, so its macros are replayed for ours."""
    if not ARDUINO.exists():
        skip("Arduino's headers are not installed")
    avr = [need("avr-g++"), "-mmcu=atmega328p", "-DF_CPU=16000000", f"-I{ARDUINO}/cores/arduino",
           f"-I{ARDUINO}/variants/standard"]
    c_library = includes("ctype.h", "inttypes.h", "math.h", "stddef.h", "stdio.h", "stdlib.h", "string.h")
    standard = macros_after(c_library, avr)
    return "".join(f"#define {name}{parameters} {body}\n"
                   for name, (parameters, body) in macros_after(includes("Arduino.h"), avr).items()
                   if name not in standard and not name.startswith("_"))


def neighbours():
    windows = [need("x86_64-w64-mingw32-g++-posix"), "-std=c++20", f"-I{ROOT}/include", *mp11_flags(work)]
    return [Neighbour("Qt", includes("QtCore/QObject", "QtWidgets/QWidget"),
                      compiler("-fPIC", *system_flags("Qt5Widgets"))),
            Neighbour("curses", includes("curses.h", "term.h"), compiler(*system_flags("ncurses"))),
            Neighbour("X11", includes("X11/Xlib.h", "X11/Xutil.h", "X11/Xatom.h"), compiler(*system_flags("x11"))),
            Neighbour("POSIX", includes("termios.h", "sys/ioctl.h", "sys/param.h", "sys/stat.h", "sys/sysmacros.h",
                                        "netdb.h", "signal.h", "syslog.h", "unistd.h"), compiler()),
            Neighbour("Python", includes("Python.h", "structmember.h"), compiler(*system_flags("python3"))),
            Neighbour("Windows", "#define NOMINMAX 1\n" + includes("windows.h") + MICROSOFT_ONLY, windows),
            Neighbour("Arduino", arduino(), compiler())]


def our_names():
    """Each identifier and where it first stands, and the same for those before a parenthesis."""
    names, called = {}, {}
    for header in sorted((ROOT / "include").rglob("*.hpp")):
        code = re.sub(r"""//.*|"(?:\\.|[^"\\])*"|(?<!\w)'(?:\\.|[^'\\])*'|^ *# *(?:include|pragma|undef).*""", "",
                      header.read_text(), flags=re.M)
        for name in re.findall(r'push_macro\("(\w+)"\)', header.read_text()):
            code = re.sub(rf"\b{name}\b", "", code)
        for name, parenthesis in re.findall(r"\b([A-Za-z]\w*)\s*(\(?)", code):
            for found in [names, called] if parenthesis else [names]:
                found.setdefault(name, header.name)
    return names, called


def check_names(neighbour, theirs):
    standard = macros_after(includes("cerrno", "cfloat", "climits", "cstdint", "cstdio", "cstdlib"), neighbour.command)
    names, called = our_names()
    collisions = {name: (called if parameters else names).get(name) for name, (parameters, body) in theirs.items()
                  if name not in standard and body != name}
    return [f"{neighbour.name} defines {name}, which is in {header}" for name, header in collisions.items() if header]


def check(neighbour):
    theirs = macros_after(neighbour.preamble, neighbour.command)
    if collisions := check_names(neighbour, theirs):
        return collisions

    afterwards = macros_after(neighbour.preamble + OURS, neighbour.command)
    changed = [name for name in theirs if not name.startswith("_") and afterwards.get(name) != theirs[name]]
    for order, text in [("before", neighbour.preamble + OURS), ("after", OURS + neighbour.preamble)]:
        source = work / f"{neighbour.name}_{order}.cpp"
        source.write_text(text + USE)
        # Replayed macros may repeat those of the C library.
        succeed(*neighbour.command, *(["-w"] if neighbour.name == "Arduino" else STRICT), "-fsyntax-only", source)
    return [f"ctlr changes {neighbour.name}'s macro {name}" for name in changed]


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    faults = [fault for found in in_parallel(check, neighbours()) for fault in found]
assert not faults, "\n".join(faults)
