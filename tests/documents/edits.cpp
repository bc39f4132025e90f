#include <ctlr/document.hpp>
#include <trees/language.hpp>

#include <thread>

using namespace tree_tests;

namespace {

int numbers_read = 0;

struct counting : spaced {
    struct number : token<void, "[0-9]+"> {
        static ctlr::checked<> convert(std::string_view text) {
            ++numbers_read;
            if (text == "13") throw std::runtime_error("unlucky");
            return {};
        }
    };
    struct command : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<lit<"add">, number, lit<";">>([]() -> int { throw std::logic_error("no action may run"); }),
                rule<lit<"{">, list<command>, lit<"}">>([](const std::vector<int>&) { return 0; }));
        }
    };
    using start = list<command>;
    static constexpr ctlr::limits limits{.depth = 50};
};

struct blocks : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct newline : token<void, "\n"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    struct line : nonterminal<> {
        static constexpr auto rules() {
            using block = group<lit<":">, newline, indent, list1<line>, dedent>;
            return one_of(rule<lit<"say">, lit<"(">, list<name, lit<",">>, lit<")">, newline>,
                          rule<lit<"if">, name, block, opt<group<lit<"else">, block>>>);
        }
    };
    using start = list<line>;
    using skip = pattern<" +">;
    using indentation = ctlr::indentation<newline, indent, dedent, lit<"(">, lit<")">>;
};

template <class G>
std::string difference_from_fresh(const ctlr::document<G>& edited) {
    const ctlr::document<G> fresh(edited.text());
    const bool has_same_errors =
        spelled_errors(edited.errors(), edited.text()) == spelled_errors(fresh.errors(), fresh.text());
    return has_same_errors ? difference_between(edited.tree(), fresh.tree()) : "other errors";
}

// A bar marks the cursor.
template <class G>
std::string expected(std::string text) {
    const std::size_t cursor = text.find('|');
    return names(ctlr::document<G>(text.erase(cursor, 1)).expected_at(cursor));
}

} // namespace

TEST_CASE("an edit reads only its neighbourhood, also deep inside and among errors") {
    for (const char* const line : {"add 7;\n", "add 7;\nadd 7;\nadd 7\n", "{add 7}\n"}) {
        const std::string text = "{{" + repeat(line, 2000) + "}}";
        ctlr::document<counting> document(text);
        for (const std::size_t place : {text.find('7', text.size() / 2), text.rfind('7'), text.find('7')}) {
            numbers_read = 0;
            CHECK(document.edit({place, place + 1}, "8") == ctlr::span{place, place + 1});
            CHECK(numbers_read < 600);
        }
        CHECK(difference_from_fresh(document) == "");
    }
}

TEST_CASE("an edit says where the tree has changed") {
    const std::string line = "add 7;\n";
    ctlr::document<counting> document(repeat(line, 1000));
    const std::size_t end = 1000 * line.size();
    CHECK(document.edit({end, end}, "add 8;") == ctlr::span{end - 1, end + 6});
    CHECK(document.edit({700, 700}, "{") == ctlr::span{700, end + 7});
    CHECK(document.edit({701, 701}, "}") == ctlr::span{700, end + 8});
}

TEST_CASE("an edit that is refused or throws leaves the document as it was") {
    const std::string text = repeat("add 1;", 500) + "add;";
    ctlr::document<counting> document(text);
    const auto* const root = &document.tree().root();
    CHECK(!document.edit({text.size(), text.size() + 1}, ""));
    CHECK(!document.edit({5, 4}, ""));
    CHECK_THROWS_AS(document.edit({1205, 1205}, "3"), std::runtime_error);
    CHECK_THROWS_AS(document.edit({0, 2400}, repeat("add 2;", 2000) + "13"), std::runtime_error);
    CHECK((document.text() == text && &document.tree().root() == root && document.errors().size() == 1));
    CHECK(document.edit({0, 0}, document.text()));
    CHECK((document.text() == text + text && difference_from_fresh(document).empty()));
}

TEST_CASE("past a limit, all the text is one error until that is mended") {
    ctlr::document<counting> document(repeat("add 1;", 500));
    document.edit({600, 600}, repeat("{", 60));
    CHECK((outline(document).starts_with("too_deep") && document.tree().root().is<ctlr::error>()));
    CHECK(document.tree().root().span() == ctlr::span{0, 3060});
    document.edit({3054, 3060}, "");
    document.edit({600, 660}, "");
    CHECK((document.errors().empty() && document.tree().children(document.tree().root()).size() == 499));
}

TEST_CASE("copies of a document, its tree and its nodes outlast an edit") {
    const std::string text = repeat("let a = 1; # one\n", 200);
    ctlr::document<script> document;
    CHECK(document.tree().children(document.tree().root()).empty());
    document.edit({}, text);
    const ctlr::document<script> copy = document;
    const ctlr::tree<script> tree = document.tree();
    const auto node = *document.tree().at(text.size() - 2);
    document.edit({0, text.size()}, "let b;");
    CHECK((node.span().in(text) == "# one" && copy.text() == text && fault_in(tree, text).empty()));
    CHECK(difference_between(tree, *ctlr::parse_tree<script>(text)) == "");
    CHECK(ctlr::document<script, script::sum>("1+2").tree().root().is<script::sum>());
}

TEST_CASE("several threads may read a document") {
    ctlr::document<script> document(repeat("let a = 1;", 500));
    document.edit({2000, 2000}, "let b;");
    std::string faults[2];
    const auto read = [&](int reader) { faults[reader] = fault_in(document.tree(), document.text()); };
    std::thread other(read, 1);
    read(0);
    other.join();
    CHECK(faults[0] + faults[1] == "");
}

TEST_CASE("what may come at the cursor depends on the text before its word") {
    CHECK(expected<script>("|") == R"("let" end of input)");
    CHECK(expected<script>("let a |") == expected<script>("let a xy|z 1 2"));
    CHECK(expected<script>("let a |") == R"(";" "=")");
    CHECK(expected<script>("let a|") == "name");
    CHECK(expected<script>("let a = |") == expected<script>("let a =|;"));
    CHECK(expected<script>("let = 1; ; let b = |") == expected<script>("let a = |"));
    CHECK(expected<script>("let a; ; let |") == "name");
    CHECK(expected<script>("let a = 1 b |") == R"x("+" ";" "(")x");
    CHECK(expected<script>("let a = @|") == expected<script>("let a = |"));
    CHECK(expected<script>(repeat("let a = 1 1;", 300) + "let b = f(1 |); let") == expected<script>("let b = f(1 |"));
    CHECK(ctlr::document<script>("let").expected_at(4).empty());
}

TEST_CASE("with indentation, it depends on the cursor's own margin") {
    CHECK(expected<blocks>("if a:\n  |") == R"("say" "if")");
    CHECK(expected<blocks>("if a:\n  say()\n  el|") == R"("say" "if" dedent)");
    CHECK(expected<blocks>("if a:\n  say()\n|\n\n  say()") == R"("say" "if" "else" end of input)");
    CHECK(expected<blocks>("say(a,\n|") == "name");
    CHECK(expected<blocks>("if a |") == R"(":")");
    CHECK(expected<blocks>("say(a b, |") == "name");
}
