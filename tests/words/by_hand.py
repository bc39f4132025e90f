"""Writes a grammar of ebnf.py out as a user would, and asks Bison whether that has conflicts."""
import itertools
import re

from ebnf import END, NAME, TEXTS, List, Token, Use
from harness import need, run
from reference import alternatives, nonterminals, plain, shortest_lengths

MOST_COPIES = 64


def leads_to_itself(edges):
    while ends := {source for source, targets in edges.items() if not targets & edges.keys()}:
        edges = {source: targets for source, targets in edges.items() if source not in ends}
    return bool(edges)


def reachable(edges, start):
    found, pending = {start}, [start]
    while pending:
        fresh = edges.get(pending.pop(), set()) - found
        found |= fresh
        pending += fresh
    return found


def recurs_after_end(grammar, shortest):
    """Can a symbol begin with `end`, and then itself again? As `end` takes no text, that would go on for ever."""
    bodies = [(item, tuple(map(plain, body))) for item in nonterminals(grammar)
              for _, body in alternatives(grammar, item)]
    starts = [(item, body[:place], part) for item, body in bodies for place, part in enumerate(body)
              if not any(map(shortest.get, body[:place]))]
    begins, without_text = {}, {}
    for item, _, part in starts:
        begins.setdefault(item, set()).add(part)
    for item, body in bodies:
        if not any(map(shortest.get, body)):
            without_text.setdefault(item, set()).update(body)
    return any(item in reachable(begins, part) and any(END in reachable(without_text, each) for each in before)
               for item, before, part in starts)


def is_sound(grammar):
    """All its symbols are used and derive a sentence, none derives itself, and none is inlined into itself."""
    items, shortest = nonterminals(grammar), shortest_lengths(grammar)
    if not all(item in shortest for item in items) or not all(Use(head) in items for head in grammar.rules):
        return False
    derives, inlines = {}, {}
    for item in items:
        bodies = [tuple(map(plain, body)) for _, body in alternatives(grammar, item)]
        if len(set(bodies)) < len(bodies):
            return False
        derives[item] = {part for body in bodies for part in body if shortest[part] == sum(map(shortest.get, body))}
        if is_inlined(grammar, item) or can_be_written_out(item) and not is_plain_list(item):
            inlines[item] = {part for body in bodies for part in body}
    return not leads_to_itself(derives) and not leads_to_itself(inlines) and not recurs_after_end(grammar, shortest)


def is_inlined(grammar, item):
    return isinstance(item, Use) and item.head in grammar.inlined


def is_plain_list(item):
    return isinstance(item, List) and not item.least and item.separator is None


def can_be_written_out(item):
    if isinstance(item, List):
        return item.trails or not item.least
    return not isinstance(item, (Token, Use)) and item not in (NAME, END)


def plain_rules(grammar, writes_out):
    """By head, or None if there are too many."""

    def forms(item):
        item = plain(item)
        if writes_out and is_plain_list(item):
            return [(), (item._replace(least=1),)]
        if is_inlined(grammar, item) or writes_out and can_be_written_out(item):
            return [copy for _, body in alternatives(grammar, item) for copy in copies(body)]
        return [(item,)]

    def copies(body):
        return [sum(parts, ()) for parts in itertools.islice(itertools.product(*map(forms, body)), MOST_COPIES + 1)]

    heads, rules = [Use("n0")], {}
    for head in heads:
        rules[head] = [copy for _, body in alternatives(grammar, head) for copy in copies(body)]
        if len(rules[head]) > MOST_COPIES:
            return None
        heads += [part for part in dict.fromkeys(sum(rules[head], ()))
                  if not isinstance(part, Token) and part != END and part not in heads]
    return rules


def has_conflicts(grammar, writes_out, folder):
    rules = plain_rules(grammar, writes_out)
    if rules is None:
        return True
    names = {END: "END", **{Token(name): name for name in TEXTS}, **{head: f"s{n}" for n, head in enumerate(rules)}}
    method = {"lr1": "canonical-lr"}.get(grammar.method, grammar.method)
    lines = [f"%define lr.type {method}", "%token END 0 " + " ".join(TEXTS), "%%"]
    lines += [f"{names[head]}: {' '.join(map(names.get, body))};" for head in rules for body in rules[head]]
    (folder / "grammar.y").write_text("\n".join(lines))
    done = run(need("bison"), "-fsyntax-only", "-Wnone", "-Wconflicts-sr", "-Wconflicts-rr", folder / "grammar.y")
    assert done.returncode == 0, done.stderr
    return bool(re.search("reduce conflict", done.stderr))
