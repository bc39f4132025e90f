"""The Python example: its trees, its errors, deep input, and its verdicts beside those of ast.parse."""
import ast
import io
import random
import re
import sys
import tempfile
import tokenize
import warnings
from pathlib import Path

from harness import example, in_parallel, run, skip, succeed

PYTHON = example("python")
LIBRARY = Path("/usr/lib/python3.11")

TREES = {
    "-a ** b + c": '(a_expr (u_expr "-" (power a "**" b)) "+" c)',
    "match(x)": '(call (identifier "match") "(" (argument_list x) ")")',
    "match[x]: _": '(annotated_assignment_stmt (subscription (identifier "match") "[" x "]") ":" (identifier "_"))',
    "match -x:\n case _: case":
        '(match_stmt "match" (u_expr "-" x) ":" (case_block "case" "_" ":" (suite (identifier "case"))))',
    "with (a, b): pass":
        '(with_stmt "with" (with_stmt_contents "(" (with_item a) "," (with_item b) ")") ":" (suite "pass"))',
    "with (a, b) as c: pass":
        '(with_stmt "with" (with_item (parenth_form "(" a "," b ")") "as" c) ":" (suite "pass"))',
    "größe = [a, # one\n\nb] + \\\n  变量":
        '(assignment_stmt größe "=" (a_expr (list_display "[" (starred_list a "," (comment "# one") b) "]") "+" '
        r'(line_joining "\\\n") 变量))',
    "f(a,\nmatch)": '(call f "(" (argument_list (positional_arguments a "," (identifier "match"))) ")")',
    "f'a{b!r:>{c}}}}'":
        '(fstring "f\'" "a" (replacement_field "{" b "!r" (format_spec ":" ">" (replacement_field "{" c "}") "}"))'
        ' "}" "}" "\'")',
    "f'{f'{a}' # b\n}'":
        '(fstring "f\'" (replacement_field "{" (fstring "f\'" (replacement_field "{" a "}") "\'") (comment "# b") "}")'
        ' "\'")',
    "\'\'\'a\"\n\'\'\'": "\"\'\'\'a\\\"\\n\'\'\'\"",
}
QUOTED = r'"(?:\\.|[^"\\])*"'
LAYOUT = rf"\s+\((?:newline|indent|dedent)(?: {QUOTED})?\)"

ERRORS = {
    "if x\n    y": '1:5: missing ":" before end of line',
    "f(a, b\nx = 1": '1:7: missing ")" before end of line',
    "f(a b)": '1:5: missing "," before a name "b"',
    "x = ": "1:4: missing expression before end of line",
    "x\n  y\n  z": "2:1: this line is indented, but no block can start here",
    "if x:\ny\nz": "2:1: expected an indented block",
    "if x:\n    y\n  z": "3:1: this line does not line up with any block around it",
    "if x:\n\ty\n        z": "3:1: tabs and spaces are mixed in this indentation",
    "x = '\\x1'": "1:5: this string has an invalid escape",
    "x = f'{a b}'": '1:10: missing "," before a name "b"',
    "x = f'\\N'": "1:7: this string has an invalid escape",
    "x = f'a\ny = 1": "1:8: the f-string is not closed",
    "x = f'a": "1:5: the input ends before this is closed",
    "0or 1": "1:1: this number has no digits",
    "x = b'é'": "1:5: bytes can hold only ASCII characters",
    "x = '''a'": "1:5: this string is not closed",
}

SEVERAL_ERRORS = """\
def f(a, b)
    return a +* b
class C:
    x = [1, 2
    def g(self):
        print("a" 1)
          y = 3
        for i range(3):
            pass
z = $ 1
"""

WORDS = ("and as async await case class def del elif else except for from if import in is lambda match not pass "
         "return try with yield None _ x é 1 0x 1. 01 1j 'a' b'a' f'{' . ... , : := ; = == += -> * ** / - ~ @ "
         "( ) [ ] { } ' \" ''' \\ # $ \0").split(" ") + ["\n", "\n ", "\t", " ", "\\\n", "\r", "\f"]
# Quotes, backslashes, comments and line breaks in a field are new in 3.12, so Python 3.11 cannot judge them.
FSTRING_WORDS = [*"{ } {{ }} {x} : := ! !r !x = != ( ) [ ] , . * - 1 x".split(), " ", " if ", " for x in y", "lambda:"]


def tree_of(text):
    """On one line and without the layout. A name stands bare, and another token as its text."""
    printed = " ".join(re.sub(LAYOUT, "", succeed(PYTHON, "--tree", "-", stdin=text)).split())
    printed = re.sub(r'\(identifier \(word "(\w+)"\)\)', r"\1", printed)
    tokens = r"fstring_\w+|\w+_brace|brace_in_text|conversion|format_colon|stringliteral"
    return re.sub(rf"\((?:{tokens}) ({QUOTED})\)", r"\1", printed)


def test_trees():
    for text, tree in TREES.items():
        assert tree_of(text) == f"(file_input (statement {tree}))", (text, tree_of(text))
    printed = succeed(PYTHON, "--tree", "-", stdin="pass # so\n")
    assert printed == '(file_input (statement "pass" (comment "# so") (newline "\\n")))\n', printed
    assert tree_of("") == tree_of("\n  ") == "(file_input)"


def errors_in(messages):
    return messages.count("stdin:") - messages.count(": note: ")


def test_errors():
    for text, message in ERRORS.items():
        done = run(PYTHON, "--tree", "-", stdin=text)
        assert (done.returncode, done.stdout) == (1, "") and done.stderr.startswith("stdin:" + message), (text, done)
        assert message.endswith("not closed") or errors_in(done.stderr) == 1, (text, done)
    report = run(PYTHON, "-", stdin=SEVERAL_ERRORS).stderr
    assert re.findall(r"^stdin:(\d+):\d+: (?!note)", report, re.M) == ["1", "2", "4", "6", "7", "8", "10"], report
    assert "later" not in report and "end of block" not in report, report


def test_open_brackets():
    """A line that is being typed does not spoil those far below it."""
    rest = "    if x:\n        y = z[1:2]\n    return f(x, y)\n" * 30
    for typed in "c = a[", "f(", "f(a, 'b", "f(g([h(", "f(a)\n    g(a if [b if (c if":
        for following in "", "    g(a)\n", "    c = a[1]\n":
            report = run(PYTHON, "-", stdin=f"def f():\n    {typed}\n{following}{rest}").stderr
            lines = [int(line) for line in re.findall(r"^stdin:(\d+):", report, re.M)]
            assert lines and max(lines) < 9, (typed, following, report)


def test_corners():
    for text in "* *a, = b", "*(*a,), = b", "0or 1", "00or 1", *(
            f"match x:\n case {pattern}: pass" for pattern in ("_.a", "_()", "a._", "{_.a: b}", "match.a()")):
        assert (run(PYTHON, "-", stdin=text).returncode == 0) == (complaint_about(text) is None), text


def test_depth():
    count = 20_000
    for link, head in ("+1", "(a_expr "), (".b", "(attributeref "), ("()", "(call "):
        assert tree_of("a" + link * count).count(head) == count
    assert tree_of("[" + "a, " * count + "] = b").count(' a ') == count
    assert run(PYTHON, "-", stdin="f(" + "a, " * 300_000 + ")").returncode == 0
    for text in "(" * count, "-" * count, "".join(" " * depth + "if x:\n" for depth in range(102)):
        done = run(PYTHON, "-", stdin=text)
        assert done.returncode == 1 and "nested too deeply" in done.stderr, (text[:20], done.stderr[:300])


def refused_among(paths):
    halves = in_parallel(lambda half: run(PYTHON, *half), [paths[::2], paths[1::2]])
    assert all(done.returncode in (0, 1) for done in halves), halves[0].stderr[-2000:] + halves[1].stderr[-2000:]
    return {Path(name) for done in halves for name in re.findall(r"^(/.*?\.py):\d+:\d+: ", done.stderr, re.M)}


def complaint_about(text):
    try:
        ast.parse(text)
        return None
    except (SyntaxError, ValueError) as error:
        return str(error)


def written(folder, texts):
    folder.mkdir()
    paths = [folder / f"{number}.py" for number in range(len(texts))]
    for path, text in zip(paths, texts):
        path.write_bytes(text)
    return paths


def test_library(folder, texts):
    assert not any(map(complaint_about, texts))
    for name, variant in {"plain": texts, "crlf": [text.replace(b"\n", b"\r\n") for text in texts],
                          "marked": [b"\xef\xbb\xbf" + text for text in texts]}.items():
        assert not refused_among(written(folder / name, variant)), name


def significant_tokens(text):
    return [token for token in tokenize.generate_tokens(io.StringIO(text).readline)
            if token.string.strip() and token.type != tokenize.COMMENT]


def test_structure(text):
    """Each statement and expression that Python finds is a node of ours, over the same tokens."""
    tokens = significant_tokens(text)
    printed = succeed(PYTHON, "--tree", "-", stdin=text)
    ignored = rf"\((?:newline|indent|dedent|comment|line_joining)\b(?: {QUOTED})?\)"
    pieces = [piece for piece in re.findall(rf"{ignored}|({QUOTED}|\(\w+|\))", printed) if piece]
    ours, opened, texts = set(), [], []
    for piece in pieces:
        if piece.startswith("("):
            opened.append((piece, len(texts)))
        elif piece == ")":
            name, begin = opened.pop()
            if name == "(fstring":  # to Python 3.11 it is one token
                ours -= {(inner, end) for inner, end in ours if inner >= begin}
                texts[begin:] = [None]
            ours.add((begin, len(texts) - 1))
        else:
            texts.append(ast.literal_eval(piece))
    assert texts == [None if re.match("(?i)r?fr?['\"]", token.string) else token.string for token in tokens]
    fields = [node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.FormattedValue)]
    assert pieces.count("(replacement_field") == len(fields)

    first = {token.start: number for number, token in enumerate(tokens)}
    last = {token.end: number for number, token in enumerate(tokens)}
    unseen = [ast.parse(text)]
    while unseen:
        node = unseen.pop()
        unseen += [] if isinstance(node, ast.JoinedStr) else ast.iter_child_nodes(node)
        # In some places the reference has no rule of their own for these.
        if not isinstance(node, (ast.stmt, ast.expr)) or isinstance(node, (ast.Tuple, ast.GeneratorExp, ast.Starred)):
            continue
        begin, end = first[node.lineno, node.col_offset], last[node.end_lineno, node.end_col_offset]
        # Python's tree leaves the decorators out of a definition, and makes a statement of each `elif`.
        if begin != end and texts[begin] != "elif" and not getattr(node, "decorator_list", None):
            assert (begin, end) in ours, ast.unparse(node)


def mutate(text, generator):
    """It changes one token or one margin of the code, as a change inside a comment or a string would prove little."""
    lines = io.StringIO(text).readlines()
    tokens = significant_tokens(text)
    token, other, word = generator.choice(tokens), generator.choice(tokens), generator.choice(WORDS)
    start, end = (sum(map(len, lines[:line - 1])) + column for line, column in (token.start, token.end))
    if generator.randrange(6) == 0:
        start -= token.start[1]
        removed = generator.choice([0, 1, 4])
        return text[:start] + generator.choice(["", " ", "    ", "\t"]) + text[start + removed:]
    replacement = generator.choice(["", word, word + token.string, f"{token.string} {word} ", other.string])
    return text[:start] + replacement + text[end:]


def differences_on(folder, mutants):
    """Each text on which the verdicts differ, with Python's complaint or None."""
    paths = written(folder, mutants)
    refused = refused_among(paths)
    found = [(text, complaint) for text, path, complaint in zip(mutants, paths, map(complaint_about, mutants))
             if (complaint is not None) != (path in refused)]
    print(f"{len(refused)} of {len(mutants)} {folder.name} fail, and {len(found)} differ")
    assert len(mutants) // 4 < len(refused) < len(mutants) * 9 // 10
    return found


def test_mutations(folder, texts):
    generator = random.Random(1)
    short = [text.decode() for text in texts if 1000 < len(text) < 20_000 and b"def " in text]
    mutants = [mutate(generator.choice(short), generator).encode() for _ in range(2000)]
    assert not differences_on(folder / "mutants", mutants)


def is_listed_difference(text, complaint):
    """Those of the example's README."""
    if complaint is None:
        return re.search(rb":.*\{\{| for x in y", text)
    return re.search(rb"lambda|\{\s*\*|![sra]\s|:.*\{.*:.*\{", text)


def test_fstring_mutations(folder, texts):
    generator = random.Random(1)
    line = re.compile(r"""(?<![\w'"])r?f(["'])(?:(?!\1)[^\\\n])*\{(?:(?!\1)[^\\\n])*\1""")
    samples = sorted({found[0] for text in texts for found in line.finditer(text.decode())})
    mutants = []
    for _ in range(4000):
        sample = generator.choice(samples)
        place = generator.randrange(sample.index(sample[-1]) + 1, len(sample))
        word = generator.choice(["", *FSTRING_WORDS])
        mutants.append((sample[:place] + word + sample[min(place + generator.randrange(2), len(sample) - 1):]).encode())
    unlisted = [each for each in differences_on(folder / "fstrings", mutants) if not is_listed_difference(*each)]
    assert not unlisted, unlisted


warnings.simplefilter("ignore")
test_trees()
test_errors()
test_open_brackets()
test_corners()
test_depth()
if sys.version_info[:2] != (3, 11) or not (LIBRARY / "asyncio").exists():
    skip("the comparison needs Python 3.11 and Debian's copy of its library")
# Python's own test suite, which is another package, has files that are wrong on purpose or not in UTF-8.
has_test_suite = (LIBRARY / "test/test_grammar.py").exists()
library = [path.read_bytes() for path in sorted(LIBRARY.rglob("*.py"))
           if not (has_test_suite and {"test", "tests"} & set(path.parts))]
in_parallel(test_structure, [text.decode() for text in library[::12] if text.isascii()])
with tempfile.TemporaryDirectory() as scratch:
    test_library(Path(scratch), library)
    test_mutations(Path(scratch), library)
    test_fstring_mutations(Path(scratch), library)
