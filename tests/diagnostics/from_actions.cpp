// Rejections with places and notes, reports that do not stop the parse, and the context in `convert`.

#include <ctlr/source.hpp>
#include <ctlr/stream.hpp>
#include <support/parsing.hpp>

#include <random>

using namespace ctlr::test;

namespace {

// A name is its letter's number among those that have been seen.
struct table {
    char letters[26] = {};
    int count = 0;
    ctlr::span first_set[26] = {};
};

struct settings : ctlr::grammar {
    using context = table;
    struct name : token<int, "[a-z]+"> {
        static constexpr ctlr::checked<int> convert(context& known, std::string_view text) {
            if (text.size() > 2) return ctlr::reject{"too long"}.within({2, text.size()});
            for (int i = 0; i < known.count; ++i)
                if (known.letters[i] == text[0]) return i;
            known.letters[known.count] = text[0];
            return known.count++;
        }
    };
    struct key : ctlr::or_keyword<name, lit<"on">, ctlr::caseless<"up">> {};
    struct setting : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<lit<"+">, ctlr::located<key>>([](context& known, ctlr::control<>& parser, ctlr::located<int> set) {
                    const ctlr::span first = std::exchange(known.first_set[set.value], set.span);
                    if (first.end > 0) parser.report(ctlr::reject{"set twice"}.at(set.span).note(first, "here"));
                    return set.value;
                }),
                rule<lit<"?">, name>([](context& known, ctlr::control<>& parser, int asked) {
                    if (known.first_set[asked].end == 0) parser.report(ctlr::reject{"not set"});
                    return asked;
                }),
                rule<lit<"!">, ctlr::located<name>>([](ctlr::located<int> bad) -> ctlr::checked<int> {
                    return ctlr::reject{"no"}.note({0, 1}, "see").at({0, 0}).at(bad.span);
                }));
        }
    };
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<>([] { return 0; }),
                          rule<start, setting, lit<";">>([](int sum, int next) { return sum + next; }));
        }
    };
    using skip = pattern<R"(\s+)">;
};
struct repaired : settings {
    static constexpr bool repair = true;
};
struct heapless : settings {
    static constexpr ctlr::limits limits{.depth = 8, .heap = false};
};
// Which of the two it is shows only at the end, so all actions are put off.
struct undecided : settings {
    struct one : ctlr::group<> {};
    struct other : ctlr::group<> {};
    using start = ctlr::choice<ctlr::group<one, settings::start>, ctlr::group<other, settings::start, lit<".">>>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 3};
};

std::string all_rendered(const auto& result, const auto& text) {
    std::string all;
    for (const auto& error : result.errors()) all.append(ctlr::render(error, text, "f")).append("\n");
    return all;
}

template <class G>
std::string said(std::string_view text) {
    table known;
    return all_rendered(ctlr::parse<G>(text, known), text);
}

TEST_CASE_TEMPLATE("a rejection has its own place and notes", G, BOTH_DRIVERS(settings), heapless, undecided) {
    CHECK(said<G>("+a;\n! b;") == "f:2:3: no\n  ! b;\n    ^\nf:1:1: note: see\n  +a;\n  ^\n");
    CHECK(said<G>("+ abcd;") == "f:1:5: too long\n  + abcd;\n      ^~\n");
}

TEST_CASE_TEMPLATE("reports are those of a plain loop, from every source", G, BOTH_DRIVERS(settings), repaired,
                   heapless, undecided) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        std::mt19937 dice(seed);
        std::string text;
        std::string seen;
        std::string set;
        std::vector<ctlr::span> wrong;
        int sum = 0;
        for (auto count = dice() % 12; count > 0; --count) {
            const char letter = static_cast<char>('a' + dice() % 5);
            const bool sets = dice() % 2 == 0;
            if (seen.find(letter) == std::string::npos) seen += letter;
            sum += static_cast<int>(seen.find(letter));
            if (sets == (set.find(letter) != std::string::npos)) wrong.push_back({text.size() + sets, text.size() + 2});
            if (sets) set += letter;
            text += {sets ? '+' : '?', letter, ';', '\n'};
        }
        INFO(text);
        table known[3];
        const auto result = ctlr::parse<G>(text, known[0]);
        REQUIRE((result.has_value() && result.errors().size() == wrong.size()));
        CHECK((*result == sum && static_cast<bool>(result) == wrong.empty()));
        for (std::size_t i = 0; i < wrong.size(); ++i) CHECK(result.errors()[i].span == wrong[i]);

        ctlr::push_parser<G> pushed(known[1]);
        for (ctlr::lexer<G> lexer(text); pushed.feed(lexer.next(pushed));) {
        }
        CHECK(all_rendered(pushed.finish(), text) == all_rendered(result, text));
        ctlr::stream_parser<G> streamed(known[2]);
        for (const char c : text) streamed.feed(std::string_view(&c, 1));
        const auto from_pieces = streamed.finish();
        CHECK(all_rendered(from_pieces, text) == all_rendered(result, text));
        if (!std::is_same_v<G, heapless>) CHECK(all_rendered(from_pieces, from_pieces) == all_rendered(result, text));
    }
}

TEST_CASE("reports count towards the limit, and the error that ends the parse still shows") {
    table known;
    const auto result = ctlr::parse<settings>(repeat("?a;", 30) + "+", known);
    REQUIRE(result.errors().size() == 22);
    CHECK(std::string_view(result.errors()[20].message).starts_with("there are more"));
    CHECK(result.errors()[21].kind == ctlr::error_kind::syntax);
}

TEST_CASE("a repair keeps its edits, and a name that it makes up is not reported") {
    table known;
    const auto result = ctlr::parse<repaired>("?; +b; ?c", known);
    REQUIRE(result.errors().size() == 3);
    CHECK((result.errors()[0].edits.size() == 1 && result.errors()[0].kind == ctlr::error_kind::syntax));
    for (const auto& error : result.errors()) CHECK(error.edits.empty() == (error.kind == ctlr::error_kind::rejected));
}

TEST_CASE("a keyword that stands for a name is converted in the context too, and a tree needs none") {
    table known;
    CHECK(*ctlr::parse<settings>("+x; +on; +UP; ?o;", known) == 0 + 1 + 2 + 1);
    CHECK(std::string_view(known.letters) == "xoU");
    CHECK(ctlr::parse_tree<settings>("+abcd; ?x;"));
}

TEST_CASE("a stream gives the offset of a note whose line has gone") {
    table known;
    ctlr::stream_parser<settings> parser(known);
    parser.feed("+a;" + repeat("?a;\n", 200'000));
    parser.feed("+a;");
    const auto result = parser.finish();
    CHECK(all_rendered(result, result) == "f:200001:2: set twice\n  +a;\n   ^\nf: byte 1: note: here\n");
}

template <bool Heap>
struct refusing : ctlr::grammar {
    using context = ctlr::reject;
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return rule<>([](context& wanted) { return wanted; });
        }
    };
    static constexpr ctlr::limits limits{.depth = 4, .heap = Heap};
};

template <bool Heap>
ctlr::diagnostic kept(ctlr::reject wanted) {
    return ctlr::diagnostic_of(ctlr::parse<refusing<Heap>>("", wanted).error(), ctlr::source(""));
}

TEST_CASE("without a heap the place is always kept, and the notes that fit") {
    constexpr ctlr::span far{~std::size_t{0} - 1, ~std::size_t{0}};
    const auto large = ctlr::reject{repeat("m", 300)}.note({1, 2}, "a note that is left out").at(far);
    CHECK((kept<false>(large).span == far && kept<false>(large).notes.empty()));
    CHECK((kept<true>(large).span == far && kept<true>(large).message == repeat("m", 300)));

    const auto wordy = ctlr::reject{""}.note({1, 2}, repeat("n", 300)).note({3, 4}, "");
    CHECK((kept<false>(wordy).notes.size() == 1 && kept<false>(wordy).notes[0].span == ctlr::span{3, 4}));
    CHECK(kept<true>(wordy).notes.size() == 2);
}

TEST_CASE("a long literal keeps its text when it gets a place, and a NUL ends a message") {
    const ctlr::reject literal{"0123456789012345678901234567890123456789012345678901234567890123456789"
                               "0123456789012345678901234567890123456789012345678901234567890123456789"};
    CHECK(kept<true>(ctlr::reject(literal).at({1, 2})).message.size() == 140);
    const ctlr::diagnostic forged = kept<true>({std::string("m\0#\x81,\x82,forged", 13)});
    CHECK((forged.message == "m" && forged.notes.empty()));
}

static_assert([] {
    table known;
    const auto result = ctlr::parse<settings>("+a; +a;", known);
    return result.has_value() && result.error().span == ctlr::span{5, 6} &&
           std::string_view(ctlr::render(result.error(), "+a; +a;")).ends_with("1:2: note: here\n  +a; +a;\n   ^");
}());

} // namespace
