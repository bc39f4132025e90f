"""Guards the build time, by figures that a noisy machine cannot move."""
import re
import tempfile
from pathlib import Path

from harness import CXX, compiler, in_parallel, need, succeed

MORE = 24
KEYWORDS = 100
LEVELS = 12
# The operations of one constant expression: about an eighth more than the dearest phase takes in each of the two tests.
LEXER_OPERATIONS = 600_000
TABLE_OPERATIONS = 900_000
LONGEST_STAGE_NAME = 600
STANDARD_HEADERS = {"bit", "cfloat", "cstddef", "cstdint", "exception", "initializer_list", "new", "optional",
                    "span", "string_view", "tuple", "type_traits", "utility", "variant", "vector"}


def evaluate(name, source, operations):
    """Clang has no such count to lower, as it charges a staged buffer for all its cells."""
    (work / f"{name}.cpp").write_text(source)
    limit = [] if "clang" in CXX else [f"-fconstexpr-ops-limit={operations}"]
    succeed(*compiler(*limit, "-fsyntax-only", work / f"{name}.cpp"))


def program(declarations, rules):
    return f"""#include <ctlr/ctlr.hpp>
    template <int> struct node {{ int number; ~node() {{}} }};
    struct g : ctlr::grammar {{
        template <int> struct key : token<> {{}};
        struct number : token<int> {{}};
        {declarations}
        struct all : nonterminal<node<-1>> {{
            static constexpr auto rules() {{ return one_of({", ".join(rules)}); }}
        }};
        using start = all;
    }};
    struct lexer {{ ctlr::lexeme<g> next(); }};
    bool recognise() {{ return ctlr::parse<g>(lexer{{}}).has_value(); }}
    """


def with_rules(count, action):
    return program("", [f"rule<key<{i}>, number>{action}" for i in range(count)])


def with_types(count):
    """Each rule that uses a new type has a function of its own, and so does the rule that makes it."""
    parts = (f"struct part{i} : nonterminal<node<{i}>> {{ static constexpr auto rules() {{ "
             f"return rule<key<{i}>, number>; }} }};" for i in range(count))
    return program("\n".join(parts), [f"rule<part{i}>(convert)" for i in range(count)]).replace(
        "struct g ", "constexpr auto convert = [](const auto& from) { return node<-1>{from.number}; };\nstruct g ", 1)


def symbols(name, source):
    """In an unoptimised object file, those of the library alone."""
    (work / f"{name}.cpp").write_text(source)
    succeed(*compiler("-c", work / f"{name}.cpp", "-o", work / f"{name}.o"))
    return re.findall(r" [TtWw] (_ZNK?4ctlr\S+)", succeed(need("nm"), work / f"{name}.o"))


def a_rule_costs_at_most_one_function():
    action = "([](int number) { return node<-1>{number}; })"
    few = len(symbols("few", with_rules(2, "")))
    assert len(symbols("default", with_rules(2 + MORE, ""))) == few
    assert len(symbols("actions", with_rules(1 + MORE, action))) == few + MORE


def a_value_type_costs_a_few_functions_with_short_names():
    few, many = symbols("few_types", with_types(2)), symbols("many_types", with_types(2 + MORE))
    for_its_rules, for_its_slot = 2, 4
    for_a_block = 6  # of eight types
    allowed = MORE * (for_its_rules + for_its_slot) + MORE // 8 * for_a_block
    assert len(many) - len(few) <= allowed, (len(few), len(many))
    # Only a few functions may spell the whole list of types in their names.
    listing = [name for name in many if name.count("ILi") > MORE // 2 and "value_block" not in name]
    assert len(listing) <= 4, listing


def keywords_cost_the_evaluator_little():
    words = [f"{i * 7919 % 26**4:x}".translate(str.maketrans("0123456789", "ghijklmnop")) for i in range(KEYWORDS)]
    evaluate("keywords", f"""#include <ctlr/ctlr.hpp>
    struct g : ctlr::grammar {{
        struct name : token<void, R"([A-Za-z_]\\w*)"> {{}};
        using start = list<name>;
        using order = symbols<{", ".join(f'lit<"{word}">' for word in words)}>;
    }};
    static_assert(ctlr::lexer<g>("{words[-1]}").next().kind() == ctlr::kind_of<g, ctlr::lit<"{words[-1]}">>);
    """, LEXER_OPERATIONS)


def tables_cost_the_evaluator_little():
    """A ladder of operators above a list of keywords, which each of its closures holds."""
    ladder = "".join(f"""struct level{i} : nonterminal<> {{ static constexpr auto rules() {{
        return one_of(rule<level{i + 1}>, rule<level{i}, key<-{i + 2}>, level{i + 1}>); }} }};"""
                     for i in range(LEVELS))
    keywords = ", ".join(f"rule<key<{i}>>" for i in range(KEYWORDS))
    evaluate("tables", f"""#include <ctlr/ctlr.hpp>
    struct g : ctlr::grammar {{
        template <int> struct key : token<> {{}};
        {ladder}
        struct level{LEVELS} : nonterminal<> {{ static constexpr auto rules() {{
            return one_of(rule<key<-1>, level0, key<-1>>, {keywords}); }} }};
        using start = level0;
    }};
    static_assert(ctlr::verify<g>);
    static_assert(ctlr::detail::type_name<ctlr::detail::built<g>>().size() < {LONGEST_STAGE_NAME});
    """, TABLE_OPERATIONS)


def no_stage_reaches_an_object_file():
    """Unoptimised, g++ writes each variable that a grammar in an unnamed namespace has a part in."""
    (work / "unnamed.cpp").write_text("""#include <ctlr/ctlr.hpp>
    namespace {
    struct g : ctlr::grammar {
        using start = list<token<void, "x{70}y+">, lit<"<=">>;
        static constexpr auto driver = ctlr::driver::unrolled;
    };
    }
    bool recognise(const char* text) { return ctlr::parse<g>(text).has_value(); }
    """)
    succeed(*compiler("-c", work / "unnamed.cpp", "-o", work / "unnamed.o"))
    assert (work / "unnamed.o").stat().st_size < 1_000_000


def the_header_includes_little():
    (work / "header.cpp").write_text("#include <ctlr/ctlr.hpp>\n")
    included, current = set(), ""
    for line in succeed(*compiler("-E", "-dI", work / "header.cpp")).splitlines():
        if marker := re.match(r'# \d+ "(.*)"', line):
            current = marker[1]
        elif (directive := re.match(r"#include <(\w+)>", line)) and "include/ctlr/" in current:
            included.add(directive[1])
    assert included == STANDARD_HEADERS, included ^ STANDARD_HEADERS


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(lambda test: test(), [a_rule_costs_at_most_one_function, keywords_cost_the_evaluator_little,
                                      a_value_type_costs_a_few_functions_with_short_names, the_header_includes_little,
                                      no_stage_reaches_an_object_file, tables_cost_the_evaluator_little])
