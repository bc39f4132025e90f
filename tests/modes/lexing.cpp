// The lexer with modes, alone and before a plain parser.

#include "languages.hpp"

#include <sstream>

using namespace ctlr::test;

namespace mode_tests {
namespace {

constexpr const char* unclosed = "the input ends before this is closed";

static_assert(*ctlr::parse<strings>("'a {b} (* {'{c}' (* '(* *) *)}'") == 2);
static_assert(ctlr::parse<here_documents>("cat <<A now\nB\nA\n") && !ctlr::parse<here_documents>("<<A\nAA"));

TEST_CASE_TEMPLATE("only a mode's own tokens and skips match in it", G, BOTH_DRIVERS(strings)) {
    CHECK(tokens_of<G>("a 'b (* c{ d (* e *) '{f}' }}'") == "[a]['][b (* c][{][d]['][{][f][}]['][}][}][']");
    CHECK(tokens_of<G>("} a") == "[}][a]");
    CHECK(tokens_of<G>("(* (* *) ' *) a") == "[a]");
    CHECK(*ctlr::parse<G>("'{a}{'{b}'}'") == 2);
}

TEST_CASE("a mode that is open at the end is an error where it began") {
    CHECK(tokens_of<strings>("a 'b") == std::string("[a]['][b]<") + unclosed + "@2>");
    for (const auto& [text, offset] : {std::pair{" 'a {b} c", 1}, {" 'a {b", 4}, {"a (* (* *)", 2}, {"(* (*", 3}}) {
        const auto result = ctlr::parse<strings>(text);
        CHECK(outline(result) == "lexical@" + std::to_string(offset));
        CHECK(std::string_view(result.error().message) == unclosed);
    }
}

TEST_CASE("a stream knows the line of a mode whose text has gone") {
    std::istringstream input("\n\n  '" + repeat("a {b}\n", 50'000));
    const auto result = ctlr::parse<strings>(input);
    CHECK(ctlr::locate(result, result.error()) == ctlr::position{3, 3});
}

TEST_CASE("an unfinished token is named after its own mode") {
    const std::string_view text = R"('a\u1x')";
    const std::string said = ctlr::render(ctlr::parse<strings>(text).error(), text);
    CHECK(said.starts_with(R"(input:1:3: malformed escape "\u1")"));
}

struct shallow : strings {
    static constexpr ctlr::limits limits{.depth = 20, .heap = false, .modes = 3};
};
static_assert(*ctlr::parse<shallow>("'{'a'}{b}'") == 1);

TEST_CASE("the depth has a limit, also without a heap") {
    const auto result = ctlr::parse<shallow>("'{'{a}'}'");
    CHECK(outline(result) == "lexical@3");
    CHECK(std::string_view(result.error().message) == "the text is nested too deeply");
    CHECK(outline(ctlr::parse<shallow>(" 'a")) == "lexical@1");
    CHECK(outline(ctlr::parse<strings>(repeat("(*", 100'000))) == "lexical@2000");
    CHECK(ctlr::parse<strings>(repeat("(**)", 100'000) + "a"));
}

TEST_CASE("a mode remembers its opening, also through a mode that takes its place") {
    CHECK(tokens_of<here_documents>("<<AB x\nA\nAB \nABC\nAB\ny") ==
          "[<<AB][x][\"\\n\"][A][line][AB ][line][ABC][line][AB][\"\\n\"][y]");
    const std::string marker = repeat("A", 98);
    CHECK(ctlr::parse<here_documents>("<<" + marker + "\n" + marker));
    CHECK(std::string_view(ctlr::parse<here_documents>("<<A" + marker + "\n").error().message) ==
          "this opening is too long");

    ctlr::stream_parser<here_documents> parser;
    for (const char byte : "<<END\nEN\nENDS\n" + repeat("filler\n", 20'000) + "END\na")
        parser.feed(std::string(1, byte));
    CHECK(parser.finish());
}

struct unanchored : ctlr::grammar {
    static inline int calls = 0;
    struct inside;
    struct closing : token<void, "A+B?"> {
        static constexpr bool leaves = true;
        static bool matches_opening(std::string_view matched, std::string_view) {
            ++calls;
            return matched == "AAB";
        }
    };
    struct letter : token<void, "[A-Z]"> {};
    struct inside : ctlr::mode<closing, letter> {};
    using start = ctlr::group<entering<"(", inside>, list<letter>, closing>;
};

TEST_CASE("a guard that has failed from one place can pass from a later one, and long runs are not read for ever") {
    constexpr int count = 5000;
    CHECK(ctlr::parse<unanchored>("(" + repeat("A", count) + "B"));
    CHECK(unanchored::calls <= count * ctlr::limits{}.opening);
}

struct sections : ctlr::grammar {
    struct body;
    struct directive;
    struct word : token<void, "[a-z]+"> {};
    struct code : token<void, "[a-z0-9]+"> {};
    struct divider : lit<"%%"> {
        static constexpr bool leaves = true;
        using enters = body;
    };
    struct body : ctlr::mode<code, ctlr::also_in_main<word, entering<"#", directive>>> {
        using skip = pattern<" ">;
        using order = symbols<word>;
    };
    struct directive : ctlr::mode<code, leaving<";">, ctlr::end> {};
    using command = ctlr::group<entering<"#", directive>, code, opt<leaving<";">>>;
    using start = ctlr::group<list<ctlr::choice<word, command>>, divider, list<word>, list<code>, opt<command>>;
    using skip = pattern<" ">;
};

struct dialect : strings {
    struct digits : token<void, "[0-9]+"> {};
    using replacements = symbols<ctlr::replace<text, digits>>;
};

TEST_CASE("tokens can serve several modes, and each mode has its own ties") {
    CHECK(ctlr::parse<sections>("a #b; c %% d 1 e2 #f"));
    CHECK(outline(ctlr::parse<sections>("a %% 1 d")) == "syntax@7");
    CHECK(outline(ctlr::parse<sections>("a 1 %%")) == "lexical@2");
    CHECK(outline(ctlr::parse<sections>("#a b")) == "lexical@2");
    CHECK((ctlr::parse<dialect>("'1{a}'") && !ctlr::parse<dialect>("'a'")));
}

// From each token on, a lexer that only has the state gives what the first one does.
template <class G>
void check_resuming(std::string_view text) {
    ctlr::lexer<G> lexer(text);
    do {
        const auto saved = lexer.state();
        ctlr::lexer<G> other(text);
        other.restore(saved);
        CHECK(other.state() == saved);
        ctlr::lexer<G> copy = lexer;
        CHECK(other.next().span() == copy.next().span());
        CHECK(other.state() == copy.state());
        CHECK(tokens_of(other, text) == tokens_of(copy, text));
    } while (lexer.next().kind() != ctlr::kind_of<G, ctlr::end>);
}

template <class G>
auto state_after(std::string_view text, int tokens) {
    ctlr::lexer<G> lexer(text);
    while (tokens-- > 0) lexer.next();
    return lexer.state();
}

TEST_CASE("the lexer's state can be saved and compared") {
    check_resuming<shallow>("'{'a'}' 'b");
    check_resuming<here_documents>("a <<B c\nd\nB\n<<E\nB\nE");
    check_resuming<everything>(script);
    check_resuming<everything>("(:\n a) a\nb");
    check_resuming<everything>("if a:\n  if b:\n    c\n(* *) 'd\n'\n   e\n f(g:\n  h (* ");

    CHECK(state_after<strings>("'a", 1) == state_after<strings>("b c  'd", 4));
    CHECK(state_after<strings>("'a", 1) != state_after<strings>("'{'a", 3));
    CHECK(state_after<here_documents>("<<A", 1) != state_after<here_documents>("<<B", 1));
    CHECK(state_after<everything>("a\n b c", 4) == state_after<everything>("a\n b\n\n c d", 7));
    CHECK(state_after<everything>("a\n b c", 4) != state_after<everything>("a\n  b c", 4));
    CHECK(state_after<everything>("a b", 1) != state_after<everything>("( b", 1));
    static_assert(sizeof(ctlr::lexer<strings>::state_type) <= 6 * sizeof(std::size_t));
}

TEST_CASE("an indented block can stand inside brackets") {
    CHECK(tokens_of<everything>("f(a:\n  b\n  c\n , d,\n    e)") ==
          "[f][(][a][:][\"\\n\"][indent][b][\"\\n\"][c][\"\\n\"][dedent][,][d][,][e][)][\"\\n\"]");
    CHECK(tokens_of<everything>("(:\n  a:\n   (b)) c") ==
          "[(][:][\"\\n\"][indent][a][:][\"\\n\"][indent][(][b][)][\"\\n\"][dedent][dedent][)][c][\"\\n\"]");
    CHECK(tokens_of<everything>("(:\na)") == "[(][:][a][)][\"\\n\"]");
}

} // namespace
} // namespace mode_tests
