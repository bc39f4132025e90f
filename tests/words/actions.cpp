// What actions get and give, and how they steer the parse. tests/recovery compares the steering with Bison's.

#include <ctlr/report.hpp>
#include <support/parsing.hpp>

#include <memory>

using namespace ctlr::test;
using ctlr::choice, ctlr::group, ctlr::inherited, ctlr::lit, ctlr::located, ctlr::value_of;

namespace {

struct number : ctlr::token<int, "[0-9]+"> {};
struct word : ctlr::token<std::string, "[a-z]+"> {};

static_assert(std::is_void_v<value_of<group<lit<"a">, choice<lit<"b">, lit<"c">>>>>);
static_assert(std::is_same_v<value_of<group<number, lit<"a">, word>>, std::tuple<int, std::string>>);
static_assert(std::is_same_v<value_of<choice<number, group<lit<"#">, number>>>, int>);
static_assert(std::is_same_v<value_of<choice<number, lit<"*">, word, group<number>>>,
                             std::variant<int, std::monostate, std::string>>);

struct small {
    signed char number;
};

struct results : spaced {
    struct one : nonterminal<small> {
        static constexpr auto rules() {
            return rule<number>([](int n) -> ctlr::checked<int> { return 2 * n; });
        }
    };
    struct start : nonterminal<std::vector<std::unique_ptr<int>>> {
        static constexpr auto rules() {
            return rule<one>([](small given) { return std::make_unique<int>(given.number); });
        }
    };
};

TEST_CASE("a result makes the value as a rule's one value would, with the same checks") {
    CHECK(*ctlr::parse<results>("21")->front() == 42);
    CHECK(outline(ctlr::parse<results>("100")) == "rejected@0");
}

struct variable {
    std::string type, name;
};

struct declarations : spaced {
    struct declared : nonterminal<variable> {
        static constexpr auto rules() {
            return one_of(rule<inherited<word, lit<":">>, word>, //
                          rule<inherited<located<word>, lit<":">>, lit<"!">>([](located<std::string&> type) {
                              type.value += std::to_string(type.span.begin);
                              return variable{};
                          }),
                          rule<declared, lit<",">>);
        }
    };
    struct start : nonterminal<std::pair<std::string, variable>> {
        static constexpr auto rules() { return rule<word, lit<":">, declared>; }
    };
};

TEST_CASE("a rule without an action copies what it inherits, and an action may change it") {
    const auto copied = ctlr::parse<declarations>("integer: x,");
    CHECK(copied->first + copied->second.type + copied->second.name == "integerintegerx");
    CHECK(ctlr::parse<declarations>("  real: !")->first == "real2");
}

struct placed_word : located<word> {};
static_assert(std::is_same_v<value_of<ctlr::opt<placed_word>>, std::optional<located<std::string>>>);

struct views : spaced {
    using pair = std::tuple<std::string, int>;
    struct start : nonterminal<std::string_view> {
        static constexpr auto rules() {
            return one_of(
                rule<lit<"(">, group<word, number>>([](pair&& both) -> std::string_view { return std::get<0>(both); }),
                rule<lit<"|">, choice<word, number>>([](auto&& one) -> std::string_view { return std::get<0>(one); }),
                rule<lit<"@">, placed_word>([](located<std::string>&& it) -> std::string_view { return it.value; }),
                rule<lit<"!">, word>([](ctlr::control<std::string_view>& parser, std::string&& text) {
                    parser.accept(text);
                    return "";
                }));
        }
    };
};

TEST_CASE("a view of a value that is about to die is an error, whatever word holds it") {
    for (const char* text : {"( a 1", "| a", "@ a", "! a"}) CHECK(outline(ctlr::parse<views>(text)) == "rejected@0");
}

struct blocks : spaced {
    struct block : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"{">, list<block>, choice<lit<"}">, ctlr::end>>, //
                          rule<lit<"(">, list<block>, lit<")">>);
        }
    };
    using start = block;
};

TEST_CASE_TEMPLATE("end matches as often as it is needed, and is expected only where the input may end", G,
                   BOTH_DRIVERS(blocks)) {
    static_assert(ctlr::parse<G>("{ { {} {"));
    CHECK(ctlr::parse<G>(repeat("{", 500)));
    CHECK(names(ctlr::parse<G>("{ )").error().expected) == R"("{" "(" "}" end of input)");
    CHECK(names(ctlr::parse<G>("( {").error().expected) == R"("{" "(" "}")");
}

TEST_CASE("end is a token in a tree, a move in a trace, and asks no lexer twice") {
    const auto tree = ctlr::parse_tree<blocks>("{ ");
    CHECK(tree->children(tree->children(tree->root())[2])[0].is<ctlr::end>());
    CHECK(tree->children(tree->children(tree->root())[2])[0].name() == "end");
    CHECK(ctlr::parse_traced<blocks>("{{").trace.steps().find("match end") != std::string::npos);
    CHECK(ctlr::report_of<blocks>().parse({"{", "{"}).derivation() ==
          ctlr::parse_traced<blocks>("{{").trace.derivation());

    ctlr::push_parser<blocks> parser;
    CHECK((parser.feed({lit<"{">{}, {}}) && parser.feed({lit<"{">{}, {}}) && parser.complete()));
    CHECK((!parser.feed({ctlr::end{}, {}}) && parser.finish()));
}

using shared = std::shared_ptr<int>;

struct commands : spaced {
    struct context {
        shared held = std::make_shared<int>();

        shared hold() const { return held; }
        shared stop(ctlr::control<>& parser) const {
            parser.stop("stopped");
            return held;
        }
    };
    struct command : nonterminal<shared> {
        static constexpr auto rules() {
            return one_of(rule<lit<"hold">>(&context::hold), //
                          rule<lit<"stop">>(&context::stop),
                          rule<lit<"exit">, number>([](ctlr::control<int>& parser, ctlr::span where, int code) {
                              parser.accept(code + static_cast<int>(where.begin));
                              return shared();
                          }),
                          rule<lit<"quit">>([](ctlr::control<int>& parser) {
                              parser.accept();
                              return shared();
                          }),
                          rule<error>([](ctlr::control<>& parser) {
                              parser.end_quiet();
                              return shared();
                          }));
        }
    };
    struct script : nonterminal<int> {
        static constexpr auto rules() {
            return rule<list<command>>([](const std::vector<shared>& all) { return static_cast<int>(all.size()); });
        }
    };
    using start = symbols<script, command>;
};

TEST_CASE_TEMPLATE("an action can stop or accept, and the stack's values are destroyed", G, BOTH_DRIVERS(commands)) {
    commands::context state;
    const auto stopped = ctlr::parse<G>("hold hold stop hold", state);
    CHECK((!stopped.has_value() && outline(stopped) == "rejected@10" &&
           stopped.error().message == std::string("stopped")));
    const auto exited = ctlr::parse<G>("hold exit 100 ???", state);
    CHECK((exited && *exited == 105));
    CHECK(*ctlr::parse<G>("hold quit hold", state) == 0);
    CHECK(state.held.use_count() == 1);

    const auto other = ctlr::parse<G, commands::command>("exit 1", state);
    CHECK((!other.has_value() && outline(other) == "rejected@5"));
}

TEST_CASE("recovery ends even if an action always ends the quiet period") {
    commands::context state;
    const auto result = ctlr::parse<commands>("hold 1 2 hold", state);
    CHECK((result.has_value() && outline(result) == "syntax@5 syntax@5"));
    CHECK_THROWS_AS(ctlr::parse_traced<commands>("quit", state).trace.derivation(), ctlr::report_error);
}

} // namespace
