"""The steps of docs/changelog.md, as the programs that were written for a release need them."""
from pathlib import Path

# The end of a file's path, a text in it, and what that becomes.
STEPS = [
    ("lua/grammar/statements.hpp", "one_of(rule<name>, rule<name, lit<\"<\">",
     "one_of(rule<name>([](ast::name only) { return ast::local_name{only}; }), rule<name, lit<\"<\">"),
    ("protobuf/grammar.hpp", 'rule<lit<"+">>); }', 'rule<lit<"+">>([] { return false; })); }'),
    ("protobuf/grammar.hpp", 'rule<lit<"false">>', 'rule<lit<"false">>([] { return false; })'),
    ("protobuf/grammar.hpp", 'rpc_side, lit<";">>);',
     'rpc_side, lit<";">>([](ast::name n, ast::rpc_side a, ast::rpc_side b) { return ast::rpc{n, a, b, {}}; }));'),
    ("proto.hpp", 'rule<>, rule<lit<"+">>,', 'rule<>, rule<lit<"+">>([] { return false; }),'),
    ("proto.hpp", "one_of(rule<intLit>, rule<intLit, kw",
     "one_of(rule<intLit>([](std::uint64_t from) { return pb::Range{from, {}}; }), rule<intLit, kw"),
]


def upgrade(folder: Path) -> None:
    for name, old, new in STEPS:
        for path in folder.glob(f"**/{name}"):
            path.write_text(path.read_text().replace(old, new))
