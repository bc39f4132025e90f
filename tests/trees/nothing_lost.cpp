#include <documents/languages.hpp>
#include <support/proved_tree.hpp>
#include <trees/language.hpp>

using namespace tree_tests;

namespace {

struct by_rules : script {
    struct start : list<ctlr::choice<setting, group<error, lit<";">>>> {};
    static constexpr auto in_tree = ctlr::in_tree::never;
    static constexpr bool repair = false;
};

struct picky : script {
    using start = setting;
    using never_inserted = symbols<name>;
};

struct sums : script {
    struct start : ctlr::choice<number, group<start, lit<"+">, start>> {};
    static constexpr auto in_tree = ctlr::in_tree::never;
};

struct two_blanks : ctlr::grammar {
    struct spaces : pattern<" +"> {};
    struct tab : pattern<"\t"> {};
    using start = list<lit<"a">>;
    using skip = symbols<spaces, tab, pattern<"\n">>;
};

struct digit : ctlr::token<void, "[0-9]"> {};
using everything =
    document_tests::repaired<document_tests::language<ctlr::grammar, digit, document_tests::all_features>>;

} // namespace

TEST_CASE("a repaired tree has what was made up and what was dropped") {
    CHECK(shown<script>("let ; @ # so") == R"((file (setting "let" (missing name) (opt<group<"=", sum>>) ";") )"
                                           R"((error "@") (comment "# so")))");
    CHECK(shown<script, script::sum>("f([1") == R"((call (name "f") "(" (list<sum, trailing<",">> (sum "[" )"
                                                R"x((number "1") (missing "]"))) (missing ")")))x");
}

TEST_CASE("an error rule covers the comments in what it drops") {
    CHECK(shown<by_rules>("# a\nlet # b\n x 1 # c\n 2 # d\n;") ==
          R"((start (comment "# a") (error "let # b\n x 1 # c\n 2") (comment "# d") ";"))");
}

TEST_CASE("with repair, a text that cannot be finished or has two readings has a tree") {
    CHECK(shown<picky>("let # a\n") == R"((error "let # a\n"))");
    CHECK(shown<picky>("") == "(error)");
    CHECK(shown<with_glr<sums>>("1+2+3").starts_with("(start (start "));
    CHECK(outline(ctlr::parse_tree<with_glr<sums>>("1+2+3")) == "ambiguous@0");
    CHECK(!ctlr::parse_tree<script>("let a = " + repeat("[", 20'000)).has_value());
}

TEST_CASE_TEMPLATE("each match of a named skip is one leaf", G, BOTH_DRIVERS(two_blanks)) {
    const std::string text = " a  \t\t \na   a ";
    CHECK(texts_of(ctlr::parse_tree<G>(text)->leaves(), text) == " |a|  |\t|\t| |a|   |a| |");
}

TEST_CASE("a byte-order mark is a leaf, if the leaves spell the text") {
    const std::string mark = "\xef\xbb\xbf";
    CHECK(shown<script>(mark + "let a;") == shown<script>("let a;"));
    CHECK(ctlr::parse_tree<two_blanks>(mark + "a")->leaves().size() == 1);
}

TEST_CASE("the leaves spell any text, from a sound one to noise") {
    document_tests::author writer(1, everything::features, {"1"});
    const std::vector<std::string> pieces = writer.pieces();
    dice random(1);
    for (int round = 0; round < 200; ++round) {
        std::string text = writer.lines(round % 8);
        for (int count = round % 13; count > 0; --count)
            text.insert(document_tests::below(random, text.size() + 1), document_tests::pick(random, pieces));
        CAPTURE(text);
        const auto whole = ctlr::parse_tree<everything>(text);
        REQUIRE(whole.has_value());
        CHECK(fault_in(*whole, text) == "");
        CHECK(fault_in_undoing<everything>(std::string_view(text)) == "");
    }
}

struct shallow : script {
    struct ending : ctlr::opt<lit<"!">> {};
    struct start : ctlr::choice<group<lit<"-">, start, ending>, group<list<name>, lit<";">>, number> {};
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
    static constexpr ctlr::limits limits{.depth = 14};
};

TEST_CASE("the reductions on a wrong token are taken back, however deep they go and however long their lists are") {
    for (int depth = 0; depth < 16; ++depth)
        for (const std::string& core : {std::string("1"), repeat("a ", 3) + ";", repeat("a ", 100) + ";"})
            for (const char* const rest : {" a", " ! 2 !", " ; ;"}) {
                const std::string text = repeat("-", depth) + core + rest;
                CAPTURE(text);
                CHECK(fault_in_undoing<shallow>(std::string_view(text)) == "");
            }
}

// It counts the children that it gives to parents.
struct adoptions : ctlr::detail::tree_builder<script> {
    using tree_builder::tree_builder;

    long long count = 0;

    void reduced(int rule, ctlr::span where, int state) {
        const long long before = nodes.store.children.size;
        tree_builder::reduced(rule, where, state);
        count += nodes.store.children.size - before;
    }
};

TEST_CASE("mistakes in a long list do not make its node again and again") {
    const std::string text = "let a = f(" + repeat("1, ", 1000) + repeat("1; 2, ", 1000) + ");";
    ctlr::detail::errors_for<adoptions> errors;
    ctlr::detail::engine<adoptions, ctlr::detail::text_source<script>> machinery(0, errors, nullptr);
    ctlr::detail::text_lexer<script> lexer(text);
    REQUIRE(machinery.run({lexer}) == ctlr::detail::status::accepted);
    CHECK(machinery.parser().sink.count < 2 * static_cast<long long>(text.size()));
}

TEST_CASE("streams, lexers and push parsers give the skips too") {
    const std::string text = "\xef\xbb\xbflet a   = 1 1; # one\n  let;  ";
    const auto whole = ctlr::parse_tree<script>(text);
    ctlr::stream_parser<ctlr::tree<script>> in_pieces;
    for (const char& byte : text) in_pieces.feed(std::string_view(&byte, 1));
    CHECK(difference_between(*in_pieces.finish(), *whole) == "");

    const std::string_view plain = std::string_view(text).substr(3);
    CHECK(fault_in(*ctlr::parse_tree<script>(ctlr::lexer<script>(plain)), plain) == "");
    ctlr::push_parser<ctlr::tree<script>> parser;
    ctlr::lexer<script> lexer(plain);
    while (parser.feed(lexer.next(parser))) {
    }
    CHECK(fault_in(*parser.finish(), plain) == "");
}
