"""Reads ctlr's message out of a compiler's output."""
import re


def plain(text):
    """Joins the pieces that clang needs, and undoes the quoting that differs between compilers."""
    text = re.sub(r'"}, (?:ctlr::detail::)?t<\w+>\{"', "", text)
    return re.sub(r"\s+", " ", re.sub(r"\\(.)", r"\1", text).replace("`", '"'))


def check_failure(done, pieces, name):
    report = f"{name}:\n{done.stderr}"
    errors = [line for line in done.stderr.splitlines() if re.search(r"\berror: ", line)]
    assert done.returncode == 1 and len(errors) == 1 and "static assertion failed" in errors[0], report
    assert len(done.stderr.splitlines()) <= 25 and "skipping" not in done.stderr, report
    for piece in pieces:
        assert plain(piece) in plain(done.stderr), f"no {piece!r} in {report}"


def check_warning(done, pieces, name):
    report = f"{name}:\n{done.stderr}"
    warnings = [line for line in done.stderr.splitlines() if re.search(r"\bwarning: ", line)]
    assert done.returncode == 0 and len(warnings) == 1 and "ctlr: " in warnings[0], report
    assert len(done.stderr.splitlines()) <= 27 and "skipping" not in done.stderr, report
    for piece in pieces:
        assert plain(piece) in plain(done.stderr), f"no {piece!r} in {report}"
