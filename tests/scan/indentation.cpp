// Blocks by indentation: the tokens beside a plain reference, the mistakes, and the other features.

#include <support/parsing.hpp>
#include <support/pieces.hpp>

#include <ctlr/stream.hpp>

#include <random>
#include <vector>

namespace {

using namespace ctlr::test;

// Its value shows the blocks: "a:\n b\nc" gives "a{b;}c;".
struct blocks : ctlr::grammar {
    struct newline : token<void, R"(\r?\n)"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    struct name : token<std::string, "[a-z]+"> {};
    struct with : lit<"with"> {
        static constexpr bool contextual = true;
    };

    static std::string joined(const std::vector<std::string>& parts) {
        std::string all;
        for (const std::string& part : parts) all += part;
        return all;
    }
    struct value : nonterminal<std::string> {
        static constexpr auto rules() { return one_of(rule<name>, rule<lit<"(">, list<value>, lit<")">>(joined)); }
    };
    struct block : nonterminal<std::string> {
        static constexpr auto rules() {
            return rule<lit<":">, newline, indent, list1<statement>, dedent>(
                [](const std::vector<std::string>& all) { return "{" + joined(all) + "}"; });
        }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<value, newline>([](const std::string& text) { return text + ";"; }),
                          rule<value, block, opt<ctlr::group<with, block>>>(
                              [](const std::string& head, const std::string& body,
                                 const std::optional<std::string>& more) { return head + body + more.value_or(""); }));
        }
    };
    struct start : nonterminal<std::string> {
        static constexpr auto rules() { return rule<list<statement>, ctlr::end>(joined); }
    };

    using skip = symbols<pattern<R"([ \t\f]+)">, pattern<R"(#[^\r\n]*)">>;
    using indentation = ctlr::indentation<newline, indent, dedent, lit<"(">, lit<")">>;
};

struct repaired : blocks {
    static constexpr bool repair = true;
};
struct repaired_in_fixed_room : repaired {
    static constexpr ctlr::limits limits{.depth = 40, .heap = false, .indents = 3};
};
struct recovering : blocks {
    struct line : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<statement>, rule<error, newline>([] { return "?"; }));
        }
    };
    struct start : nonterminal<std::string> {
        static constexpr auto rules() { return rule<list<line>>(joined); }
    };
};

template <class G>
std::string first_message(std::string_view text) {
    const auto result = ctlr::parse<G>(text);
    return result ? "" : outline(result) + " " + result.error().message;
}

TEST_CASE_TEMPLATE("indentation makes blocks", G, BOTH_DRIVERS(blocks)) {
    CHECK(*ctlr::parse<G>("a:\n  b\n  c:\n     d\ne\n") == "a{b;c{d;}}e;");
    CHECK(*ctlr::parse<G>("a:\n b:\n  c") == "a{b{c;}}");
    CHECK(*ctlr::parse<G>("\n  # x\na: # y\r\n\r\n# z\n\tb\n      \n\tc\n   ") == "a{b;c;}");
    CHECK(*ctlr::parse<G>("a:\n  (b\nc\n      d\n)\n  e") == "a{bcd;e;}");
    CHECK(*ctlr::parse<G>("\xef\xbb\xbf"
                          "a:\n  \f b\n c") == "a{b;c;}");
    CHECK(ctlr::parse<G>("")->empty());
}

TEST_CASE("a contextual token is judged after the dedent before it") {
    CHECK(*ctlr::parse<blocks>("a:\n with\nwith:\n b\nwith") == "a{with;}{b;}with;");
}

TEST_CASE("each mistake in a margin has its message") {
    CHECK(first_message<blocks>(" a") == "lexical@0 this line is indented, but no block can start here");
    CHECK(first_message<blocks>("a:\nb") == "lexical@3 expected an indented block");
    CHECK(first_message<blocks>("a:\n  b\n c") == "lexical@7 this line does not line up with any block around it");
    CHECK(first_message<blocks>("a:\n\tb\n        c") == "lexical@6 tabs and spaces are mixed in this indentation");
    CHECK(first_message<blocks>("a:\n    b:\n\tc") == "lexical@10 tabs and spaces are mixed in this indentation");
    CHECK(ctlr::parse<repaired_in_fixed_room>("a:\n a:\n  a:\n   a"));
    CHECK(ctlr::parse<repaired_in_fixed_room>("a:\n a:\n  a:\n   a:\n    a").error().message ==
          std::string_view("the blocks are nested too deeply"));
}

TEST_CASE("one mistake is one error, and the blocks after it are right") {
    const auto mended = [](std::string_view text) {
        const auto result = ctlr::parse<repaired>(text);
        CHECK(outline(ctlr::parse<repaired>(ctlr::lexer<repaired>(text))) == outline(result));
        return outline(result) + " " + *result;
    };
    CHECK(mended("a:\n b\n   c\n   d\n e\nf") == "lexical@6 a{b;c;d;e;}f;");
    CHECK(mended("a:\n   b\n c\n   d\ne") == "lexical@8 a{b;c;d;}e;");
    CHECK(mended("a:\nb\nc") == "lexical@3 a{b;}c;");
    CHECK(mended("a:\n b\nwith\n c\nd") == "syntax@10 a{b;}{c;}d;");
    CHECK(mended("a:\n (b\n") == "syntax@6 a{b;}");
    CHECK(mended("(a\n:\n b").starts_with("syntax@2"));
    CHECK(*ctlr::parse<recovering>("a b:\n c\nd:\n e") == "??d{e;}");
}

TEST_CASE("a block's span ends with its last line, and a tree holds the made-up tokens") {
    const auto tree = ctlr::parse_tree<blocks>("a:\n  b\n\n# c\nd");
    std::vector<ctlr::span> spans;
    for (const auto& node : tree->nodes())
        if (node.is<blocks::indent>() || node.is<blocks::dedent>() || node.is<blocks::block>())
            spans.push_back(node.span());
    CHECK(spans == std::vector<ctlr::span>{{3, 5}, {7, 7}, {1, 7}});
}

struct outlines : ctlr::grammar {
    struct indent : token<> {};
    struct dedent : token<> {};
    struct item : nonterminal<> {
        static constexpr auto rules() {
            return rule<lit<"*">, lit<"\n">, opt<ctlr::group<indent, list1<item>, dedent>>>;
        }
    };
    using start = list<item>;
    using skip = pattern<" +">;
    using indentation = ctlr::indentation<lit<"\n">, indent, dedent>;
};
#if __cpp_lib_optional >= 202106L
static_assert(ctlr::parse<outlines>("*\n *\n  *\n*") && !ctlr::parse<outlines>("*\n  *\n *"));
#endif

// A symbol that only has the setting's name.
struct named_alike : spaced {
    struct indentation : lit<">"> {};
    using start = list<indentation>;
};
static_assert(ctlr::parse<named_alike>(">\n  >"));

// The textbook's way, with a stack of widths.
bool lines_up(const std::vector<std::size_t>& widths) {
    std::vector<std::size_t> open{0};
    for (std::size_t line = 0; line < widths.size(); ++line) {
        if (widths[line] > open.back() && line > 0) open.push_back(widths[line]);
        while (widths[line] < open.back()) open.pop_back();
        if (widths[line] != open.back()) return false;
    }
    return true;
}

TEST_CASE("random margins are judged as a plain stack judges them") {
    int correct = 0;
    for (unsigned seed = 0; seed < 1000; ++seed) {
        std::mt19937 random(seed);
        std::vector<std::size_t> widths{random() % 10 == 0 ? 1U : 0U};
        for (auto more = random() % 6; more > 0; --more) widths.push_back(random() % 4);
        std::string text;
        for (const std::size_t width : widths)
            text +=
                std::string(random() % 3, ' ') + "\n" + std::string(width, ' ') + "*" + (random() % 2 ? "\n" : " \n");
        CAPTURE(text);
        const bool is_correct = lines_up(widths);
        REQUIRE(static_cast<bool>(ctlr::parse<outlines>(text)) == is_correct);
        correct += is_correct ? 1 : 0;
    }
    CHECK((correct > 300 && correct < 900));
}

template <class Result, class Text>
std::string account_of(const Result& result, const Text& text) {
    std::string all = result.has_value() ? *result : "no value";
    for (const auto& error : result.errors()) all.append("\n").append(ctlr::render(error, text));
    return all;
}

TEST_CASE_TEMPLATE("any text in any pieces gives what the whole gives", G, repaired_in_fixed_room, recovering) {
    constexpr std::string_view parts[] = {"a\n",
                                          "a:\n ",
                                          "b:\n  ",
                                          "\n",
                                          "\r\n",
                                          " ",
                                          "\t",
                                          "(",
                                          ")",
                                          "with:\n",
                                          "?",
                                          "a\n ",
                                          "# a comment that is long enough to move the window\n"};
    for (unsigned seed = 0; seed < 400; ++seed) {
        std::mt19937 random(seed);
        std::string text;
        for (auto count = random() % 40; count > 0; --count) text += parts[random() % std::size(parts)];
        CAPTURE(text);

        ctlr::stream_parser<G> parser;
        const auto next_size = [&] { return 1 + random() % (1 + seed % 20); };
        for (const std::string_view piece : split(text, next_size)) parser.feed(piece);
        const auto in_pieces = parser.finish();
        REQUIRE(account_of(in_pieces, in_pieces) == account_of(ctlr::parse<G>(text), text));
    }
}

} // namespace
