"""Gives every setting and member each wrong shape and each wrong place. None may be passed over in silence."""
import tempfile
from pathlib import Path

from harness import STRICT, compiler, in_parallel, run, succeed
from messages import check_failure, plain

PLACES = ["grammar", "token", "skip", "nonterminal"]
VIEW = "std::string_view"
# By name: its places, its type, a value, and values of other types.
CONSTANTS = {
    "method": (["grammar"], "ctlr::method", "ctlr::method::slr", ["1", '"slr"']),
    "driver": (["grammar"], "ctlr::driver", "ctlr::driver::table", ["true", "ctlr::method::slr"]),
    "expect": (["grammar"], "ctlr::conflict_count", "{}", ["1", "ctlr::limits{}"]),
    "limits": (["grammar"], "ctlr::limits", "{.depth = 9}", ["9", "ctlr::conflict_count{}"]),
    "warnings": (["grammar"], "ctlr::warnings", "{.useless_rule = false}", ["false"]),
    "glr": (["grammar"], "bool", "true", ["2", '"yes"', "1.0"]),
    "repair": (["grammar"], "bool", "true", ["3", '"yes"']),
    "name": (["token", "skip"], VIEW, '"a number"', ["'n'", "7", 'u8"a number"', 'ctlr::fixed_string("n")']),
    "base": (["token"], "int", "8", ["8.0", '"octal"']),
    "digit_separator": (["token"], "char", "'_'", ['"_"', "U'\\u202f'"]),
    "contextual": (["token"], "bool", "true", ["2", '"yes"']),
    "leaves": (["token", "skip"], "bool", "true", ["2", '"yes"']),
    "inlined": (["nonterminal"], "bool", "true", ["2", '"yes"']),
    "in_tree": (["nonterminal", "grammar"], "ctlr::in_tree", "ctlr::in_tree::never", ["2", "false"]),
    "expected_as": (["nonterminal"], VIEW, '"a sum"', ["'s'", "7"]),
}
# Its places, its result, its parameters, and other parameters.
FUNCTIONS = {
    "convert": (["token"], "int", VIEW, ["", "const char*", f"{VIEW}, int"]),
    "extend": (["token", "skip"], "std::size_t", f"{VIEW}, {VIEW}, bool", [VIEW, "const char*, const char*"]),
    "keep": (["skip"], "void", f"long&, {VIEW}, ctlr::span",
             [f"long&, {VIEW}", f"{VIEW}, ctlr::span", f"long, {VIEW}, ctlr::span"]),
    "merge": (["nonterminal"], "int", "int, int", ["int", "int&, int&", "int, int, int"]),
}
TYPES = {"start": "ctlr::list<number>", "context": "long", "precedence": "ctlr::levels<ctlr::left<number>>",
         "order": "ctlr::symbols<number>", "skip": 'ctlr::pattern<" +">', "never_inserted": "ctlr::symbols<number>",
         "replacements": 'ctlr::replace<ctlr::lit<"+">, ctlr::lit<"-">>',
         "indentation": 'ctlr::indentation<ctlr::lit<"+">, ctlr::lit<"+">, ctlr::lit<"+">>'}
# In these places the name is the user's own, as nobody could take it for ours.
FREE = {("name", "grammar"), ("base", "grammar"), ("leaves", "grammar"),
        *((name, place) for name in ("start", "context") for place in PLACES)}


def constant_shapes(name, kind, value, others):
    typed = f"{kind}{value}" if value.startswith("{") else f"{kind}{{{value}}}"
    right = f"static constexpr {kind} {name} = {value};"
    return right, [f"{kind} {name} = {value};", f"const {kind} {name} = {value};", f"private: {right}",
                   f"protected: {right}", f"static inline {kind} {name} = {value};",
                   f"static constexpr {kind} {name}() {{ return {typed}; }}",
                   f"template <int> static constexpr {kind} {name} = {value};", f"using {name} = std::true_type;",
                   *(f"static constexpr auto {name} = {other};" for other in others)]


def function_shapes(name, result, parameters, others):
    right = f"static {result} {name}({parameters});"
    return right, [f"{result} {name}({parameters});", f"{result} {name}({parameters}) const; void {name}();",
                   f"private: {right}", f"template <class> {right}", f"static constexpr bool {name} = true;",
                   f"using {name} = {result} (*)({parameters});",
                   *(f"static {result} {name}({other});" for other in others)]


def type_shapes(name, kind):
    right = f"using {name} = {kind};"
    return right, [f"private: {right}", f"std::add_pointer_t<{kind}> {name};", f"static constexpr int {name} = 0;",
                   f"static void {name}();", f"template <class> using {name} = {kind};"]


def shapes():
    """Each name with its places, its right shape and its wrong ones."""
    for name, (places, *rest) in CONSTANTS.items():
        yield name, places, *constant_shapes(name, *rest)
    for name, (places, *rest) in FUNCTIONS.items():
        yield name, places, *function_shapes(name, *rest)
    for name, kind in TYPES.items():
        yield name, ["grammar"], *type_shapes(name, kind)
    yield "enters", ["token", "skip"], *type_shapes("enters", "ctlr::main_mode")


def wrong_cases():
    for name, places, right, wrong in shapes():
        yield from ((name, place, shape) for place in places for shape in wrong)
        yield from ((name, place, right) for place in PLACES if place not in places and (name, place) not in FREE)
    yield "extend", "token", f"static bool extend({VIEW}, {VIEW});"
    yield "extend", "skip", f"static void extend({VIEW}, {VIEW});"
    yield "merge", "nonterminal", "static constexpr auto merge(auto one, auto) { return one + 0L; }"
    yield "base", "token", f"static constexpr int base = 8; static int convert({VIEW});"
    yield "matches_opening", "token", f"static bool matches_opening({VIEW}, {VIEW});"  # there is no mode
    yield "matches_opening", "skip", f"using enters = ctlr::main_mode; static bool matches_opening({VIEW});"
    yield "rules", "token", "static constexpr auto rules() { return ctlr::rule<>; }"
    yield "skip", "grammar", 'using skip = token<void, " +">;'
    yield "order", "grammar", 'using order = token<void, "unused">;'
    yield "indentation", "grammar", f"struct indentation : {TYPES['indentation']} {{}};"
    yield "indentation", "grammar", "using indentation = symbols<number>;"
    yield "limits", "grammar", "struct limits : ctlr::limits {};"


def sound_cases():
    for name, places, right, _ in shapes():
        yield from ((name, place, right) for place in PLACES if place in places or (name, place) in FREE)
        if name not in ("start", "never_inserted"):
            yield from ((name, place, f"struct {name} : ctlr::token<> {{}};") for place in PLACES)
    yield "base", "token", "static constexpr unsigned char base = 8;"
    yield "base", "token", "enum { base = 8 };"
    yield "base", "token", 'using base = ctlr::token<int, "[0-9]+">;'
    yield "order", "grammar", 'using order = caseless<"ORDER">;'
    yield "method", "grammar", "struct method { int arity; };"
    yield "convert", "nonterminal", "static int convert(int);"
    yield "merge", "grammar", "static int merge(int, int, int);"


def grammar(place, text):
    here = {each: text if each == place else "" for each in PLACES}
    return f"""struct number : ctlr::token<int, "[0-7]+"> {{ {here["token"].replace("number>", "int>")} }};
    struct blank : ctlr::pattern<" +"> {{ {here["skip"]} }};
    struct sum : ctlr::nonterminal<int> {{
        static constexpr auto rules() {{ return ctlr::rule<number, ctlr::lit<"+">>; }}
        {here["nonterminal"]}
    }};
    struct usual : ctlr::grammar {{
        using start = ctlr::group<sum>;
        using skip = blank;
        using context = long;
        static constexpr bool glr = true;
    }};
    struct g : usual {{ {here["grammar"]} }};
    """


PREAMBLE = """#include <ctlr/ctlr.hpp>
template <class Fault>
constexpr bool blames(std::string_view name) {
    if constexpr (std::is_void_v<Fault>)
        return name.empty();
    else
        return !name.empty() && ctlr::detail::message_of<Fault>().view().find(name) <= sizeof "the";
}
"""


def many_at_once(numbered):
    """One build takes many cases, and asks for each one's fault without failing."""
    number, cases = numbered
    source = work / f"cases{number}.cpp"
    source.write_text(PREAMBLE + "".join(
        f"""namespace case{i} {{ {grammar(place, text)}
        static_assert(blames<ctlr::detail::rule_fault<g>>("{name if is_wrong else ""}"), R"(in a {place}: {text})"); }}
        """ for i, (is_wrong, (name, place, text)) in enumerate(cases)))
    succeed(*compiler("-fsyntax-only", source))


def as_a_user_sees_it(case):
    place, text, pieces = case
    source = work / f"{place}.cpp"
    source.write_text(f"#include <ctlr/ctlr.hpp>\n{grammar(place, text)}\n"
                      'int main() { long own = 0; return ctlr::parse<g>("1+", own) ? 0 : 1; }\n')
    check_failure(run(*compiler(*STRICT, "-fsyntax-only", source)), list(map(plain, pieces)), text)


BATCH = 80
cases = [(True, case) for case in wrong_cases()] + [(False, case) for case in sound_cases()]
with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    in_parallel(many_at_once, enumerate(cases[i:i + BATCH] for i in range(0, len(cases), BATCH)))
    in_parallel(as_a_user_sees_it, [
        ("grammar", "bool repair = true;", ["`repair` of g cannot be used", "static constexpr bool repair = true;"]),
        ("token", f"static void keep(long&, {VIEW}, ctlr::span);", ["has no effect in a token", "move it to a skip"]),
        ("skip", f"static int extend({VIEW});", ["`extend` of blank cannot be used", "bool is_whole"]),
        ("nonterminal", 'static constexpr auto name = "a sum";', ["write `expected_as` in a nonterminal"])])
print(sum(is_wrong for is_wrong, _ in cases), "refused and", sum(not is_wrong for is_wrong, _ in cases), "sound")
