// Any source of tokens goes with any product, and the source makes no difference, however wrong the text is.

#include <support/parsing.hpp>

#include <ctlr/report.hpp>
#include <ctlr/stream.hpp>

#include <random>
#include <sstream>

using namespace ctlr::test;

namespace {

// Indentation, repair, an error rule, a rejection, and forks between a call and a declaration.
struct script : ctlr::grammar {
    struct newline : token<void, R"(\n)"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    struct name : token<std::string, "[a-z]+"> {};

    struct function : nonterminal<std::string> {
        static constexpr auto rules() {
            return rule<name>([](std::string text) -> ctlr::checked<std::string> {
                if (text == "no") return ctlr::reject{"no such function"};
                return text;
            });
        }
    };
    struct type : nonterminal<std::string> {
        static constexpr auto rules() { return rule<name>; }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            using text = const std::string&;
            return one_of(
                rule<function, lit<"(">, name, lit<")">, newline>(
                    [](text one, text other) { return one + "." + other; }),
                rule<type, lit<"(">, name, lit<")">, name, newline>([](text a, text b, text c) { return a + b + c; }),
                rule<lit<":">, newline, indent, statements, dedent>([](text body) { return "{" + body + "}"; }),
                rule<lit<"!">, error, newline>([] { return "?"; }));
        }
    };
    struct statements : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<statement>, rule<statements, statement>(std::plus<std::string>{}));
        }
    };

    using start = statements;
    using skip = pattern<" +">;
    using indentation = ctlr::indentation<newline, indent, dedent, lit<"(">, lit<")">>;
    static constexpr bool repair = true;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 1};
    static constexpr ctlr::limits limits{.search = 3000};
};

std::string random_text(std::mt19937& random) {
    constexpr const char* pieces[] = {"f(x)\n", "t(x) y\n", ":\n f(x)\n", " f(x)\n", "  t(x) y\n", "no(x)\n", "!",
                                      "(",      ")",        "x",          ":\n",     "\n",         " ",       "#"};
    std::string text;
    for (auto count = random() % 8; count > 0; --count) text += pieces[random() % std::size(pieces)];
    return text;
}

std::string shown(const std::string& value) { return value; }
std::string shown(const ctlr::tree<script>& tree) {
    std::string all;
    for (const auto& node : tree.nodes()) all.append(node.name()).append(std::to_string(node.span().begin));
    return all;
}

template <class T>
std::string account(const ctlr::result<script, T>& result) {
    std::string all = result.has_value() ? shown(*result) : "nothing";
    for (const auto& error : result.errors()) {
        all.append(" | ").append(error.message).append(names(error.expected));
        for (const auto& edit : error.edits) all.append(edit.token.name()).append(std::to_string(edit.span.begin));
    }
    return all + outline(result);
}
std::string account(const auto& traced)
    requires requires { traced.trace; }
{
    return account(traced.result) + traced.trace.steps();
}

template <class What>
std::string pushed(std::string_view text) {
    ctlr::push_parser<What> parser;
    for (ctlr::lexer<script> lexer(text); parser.feed(lexer.next(parser));) {
    }
    return account(parser.finish());
}

template <class What>
std::string in_bytes(std::string_view text) {
    ctlr::stream_parser<What> parser;
    for (const char byte : text) parser.feed(std::string_view(&byte, 1));
    return account(parser.finish());
}

// `parse(input)` is the function that gives What.
template <class What>
void compare_sources(int rounds, auto parse) {
    std::mt19937 random(1);
    int recovered = 0;
    for (int round = 0; round < rounds; ++round) {
        const std::string text = random_text(random);
        CAPTURE(text);
        const std::string wanted = account(parse(text));
        REQUIRE(account(parse(ctlr::lexer<script>(text))) == wanted);
        REQUIRE(account(parse(std::istringstream(text))) == wanted);
        REQUIRE(in_bytes<What>(text) == wanted);
        REQUIRE(pushed<What>(text) == wanted);
        recovered += int{wanted.find('@') != std::string::npos && !wanted.starts_with("nothing")};
    }
    CHECK(recovered > rounds / 2);
}

TEST_CASE("values are the same from each source") {
    CHECK(pushed<script>("f(x)\n:\n t(x) y\n") == "f.x{txy}");
    compare_sources<script>(1000, [](auto&& input) { return ctlr::parse<script>(input); });
}

TEST_CASE("trees are the same from each source") {
    CHECK(pushed<ctlr::tree<script>>("f(x)\n") == R"x(name0function0"("1name2")"3newline4statement0statements0)x");
    compare_sources<ctlr::tree<script>>(300, [](auto&& input) { return ctlr::parse_tree<script>(input); });
}

TEST_CASE("traces are the same from each source") {
    compare_sources<ctlr::traced<script>>(100, [](auto&& input) { return ctlr::parse_traced<script>(input); });
}

TEST_CASE("a trace of a stream has the text of its tokens") {
    const auto streamed = ctlr::parse_traced<script>(std::istringstream("print(x)\n"));
    CHECK(streamed.trace.tree_graph() == ctlr::parse_traced<script>("print(x)\n").trace.tree_graph());
    CHECK(streamed.trace.tree_graph().find("print") != std::string::npos);
}

} // namespace
