#include <support/with_glr.hpp>
#include <trees/language.hpp>

using namespace tree_tests;
using ctlr::lit;

namespace {

template <class Start>
struct just : spaced {
    using start = Start;
};

using a = lit<"a">;
using comma = lit<",">;

struct flat : script {
    static constexpr auto in_tree = ctlr::in_tree::never;
};

// The list before "!" is written out, and a list1 stands for it.
struct written_out : spaced {
    struct start : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<list<a>, opt<comma>, lit<"!">>, rule<list1<a>, comma, lit<"?">>);
        }
    };
};

struct late_choice : spaced {
    struct step : nonterminal<> {
        static constexpr auto in_tree = ctlr::in_tree::unless_single;
    };
    struct first : group<a> {};
    struct other : group<a> {};
    struct second : step {
        static constexpr auto rules() { return rule<other>; }
    };
    struct start : ctlr::choice<group<list1<first>, lit<"!">>, group<list1<second>, lit<"?">>> {};
    static constexpr ctlr::limits limits{.undecided = 100'000};
};

} // namespace

TEST_CASE("a list has its elements and separators as children") {
    CHECK(shown<just<ctlr::list<a>>>("") == R"((list<"a">))");
    CHECK(shown<just<ctlr::list<a>>>("a a a") == R"((list<"a"> "a" "a" "a"))");
    CHECK(shown<just<ctlr::list<a, comma>>>("a,a") == R"((list<"a", ","> "a" "," "a"))");
    CHECK(shown<just<ctlr::list1<a, ctlr::trailing<comma>>>>("a,a,") ==
          R"((list1<"a", trailing<",">> "a" "," "a" ","))");
    CHECK(shown<just<ctlr::list1<ctlr::list1<a>, comma>>>("a a,a") ==
          R"((list1<list1<"a">, ","> (list1<"a"> "a" "a") "," (list1<"a"> "a")))");
    CHECK(shown<written_out>("a a !") == R"((start (list<"a"> "a" "a") (opt<",">) "!"))");
    CHECK(shown<written_out>("!") == R"((start (list<"a">) (opt<",">) "!"))");
    CHECK(shown<written_out>("a a , ?") == R"((start (list1<"a"> "a" "a") "," "?"))");
    const auto tree = ctlr::parse_tree<script>(repeat("let x;", 100'000));
    CHECK(tree->children(tree->root()).size() == 100'000);
}

TEST_CASE("in_tree leaves nodes out") {
    CHECK(shown<script, script::sum>("1+[2]") == R"((sum (number "1") "+" "[" (number "2") "]"))");
    CHECK(shown<script, script::sum>("[2]") == R"((sum "[" (number "2") "]"))");
    CHECK(shown<flat>("let x = f(1, y); let z;") ==
          R"((file (setting "let" (name "x") "=" (call (name "f") "(" )"
          R"x((number "1") "," (name "y") ")") ";") (setting "let" (name "z") ";")))x");
}

TEST_CASE("the root has a node, unless a single child stands for it") {
    CHECK(shown<script, script::operand>("7") == R"((operand (number "7")))");
    CHECK(shown<script, script::sum>("7") == R"((number "7"))");
    const std::string text = "# a\n7 ";
    const auto tree = ctlr::parse_tree<script, script::sum>(text);
    CHECK(texts_of(tree->leaves(), text) == "# a|\n|7| |");
    CHECK(tree->parent(*tree->at(0)) == nullptr);
    CHECK(fault_in(*tree, text) == "");
    CHECK(ctlr::render(*tree, text) == "(comment \"# a\")\n(number \"7\")");
}

TEST_CASE("an undecided stretch may be far longer than its steps would allow unpacked") {
    const auto tree = ctlr::parse_tree<with_glr<late_choice>>(repeat("a", 30'000) + "?");
    REQUIRE(tree);
    CHECK(tree->children<late_choice::other>(tree->root()).size() == 30'000);
    CHECK(outline(ctlr::parse_tree<with_glr<late_choice>>(repeat("a", 200'000) + "?")) == "too_deep@1");
}

TEST_CASE("a long node is printed on several lines, and text stays text") {
    const std::string text = "let x = " + repeat("somewhatlongname+", 3) + "1; # \x1b[0m \"\\";
    CHECK(ctlr::render(*ctlr::parse_tree<flat>(text), text) == R"((file
  (setting
    "let"
    (name "x")
    "="
    (sum
      (sum (sum (name "somewhatlongname") "+" (name "somewhatlongname")) "+" (name "somewhatlongname"))
      "+"
      (number "1"))
    ";")
  (comment "# \x1b[0m \"\\")))");
    const std::string deep = "1" + repeat("+1", 20'000);
    CHECK(ctlr::render(*ctlr::parse_tree<script, script::sum>(deep), deep).size() < 200 * deep.size());
}
