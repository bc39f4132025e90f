// Explanations of conflicts: their wording on known cases.

#include <lr/explaining.hpp>
#include <support/staged_diagnosis.hpp>

#include <doctest/doctest.h>

// Not in the unnamed namespace, where g++ at -O0 would emit every stage, gigabytes in all.
namespace ctlr::test {

struct merged_cores {
    static constexpr auto method = ctlr::method::lr0;
    static constexpr std::string_view text = "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c";
};

struct thirty_operators {
    static constexpr auto method = ctlr::method::lalr;
    static constexpr std::string_view text =
        "E -> n | E a E | E b E | E c E | E d E | E e E | E f E | E g E | E h E | E i E | E j E | E k E | E l E | "
        "E m E | E o E | E p E | E q E | E r E | E s E | E t E | E u E | E v E | E w E | E x E | E y E | E z E | "
        "E + E | E - E | E * E | E / E | E ^ E";
};

} // namespace ctlr::test

namespace {

using namespace ctlr::test;
using namespace ctlr::detail;
using ctlr::method;

std::string message_for(std::string_view text, method how = method::lalr, int most_explained = 1,
                        search_budget budget = budget_in_a_build) {
    const auto grammar = read_grammar(text);
    const analysis built(grammar.data, how);
    return worded(grammar, built, diagnose(grammar, built, most_explained, budget));
}

// The rest of the first line that has this label.
std::string line_of(const std::string& message, const char* label) {
    const std::size_t first = message.find(label) + std::string_view("as in:  ").size();
    return message.substr(first, message.find('\n', first) - first);
}
std::string fix_for(std::string_view text, method how = method::lalr) {
    return line_of(message_for(text, how), "fix:");
}

static_assert(result_of<staged::diagnosis_job<merged_cores>>.explained.at[0].method == method::ielr);
static_assert(result_of<staged::diagnosis_job<thirty_operators>>.explained.at[0].found == evidence::ambiguous);

constexpr std::string_view dangling_else = R"(stmt -> "if" stmt | "if" stmt "else" stmt | id)";

} // namespace

TEST_CASE("an ambiguity is shown as one text with two trees") {
    CHECK(message_for(dangling_else) == R"(shift/reduce conflict on "else": the grammar is ambiguous
  shift:  stmt -> "if" stmt . "else" stmt
  as in:  stmt["if" stmt["if" stmt . "else" stmt]]
  reduce: stmt -> "if" stmt .
  as in:  stmt["if" stmt["if" stmt .] "else" stmt]
  fix:    if the first reading is always the right one, add prefer_shift<lit<"else">> to the second rule
)");
    CHECK(message_for("S -> x A B y ; A -> a | ; B -> a |") == R"(shift/reduce conflict on a: the grammar is ambiguous
  shift:  A -> . a
  as in:  S[x A[. a] B[] y]
  reduce: A -> . in S -> x . A B y
  as in:  S[x A[.] B[a] y]
  fix:    if the first reading is always the right one, add prefer_shift<a> to the second rule
)");
}

TEST_CASE("too short a lookahead is shown by both continuations, and gets no advice that loses input") {
    CHECK(message_for("S -> A a b | a c ; A ->") ==
          R"(shift/reduce conflict on a: one token of lookahead cannot decide it
  shift:  S -> . a c
  as in:  . a c
  reduce: A -> . in S -> . A a b
  as in:  . a b
  fix:    make A inlined, so that the choice can wait; or set glr = true and count it in expect
)");
    CHECK(fix_for("S -> A L x | B L y ; A -> n ; B -> n ; L -> a | L a") ==
          "make A and B inlined, so that the choice can wait; or set glr = true and count it in expect");
    CHECK(fix_for("S -> A x y | B x z ; A -> ( A ) | n ; B -> ( B ) | n") ==
          "rewrite the rules so that the choice can wait; or set glr = true and count it in expect");
    CHECK(fix_for(R"(S -> N ( x ) | "if" ( y ) ; N -> id | "if")").starts_with("make N inlined"));
    CHECK(fix_for(R"(S -> N ( x ) | "if" ( x ) ; N -> id | "if")").starts_with("write N as an or_keyword"));
}

TEST_CASE("a grammar without conflicts has no message") { CHECK(message_for("S -> a S | b") == ""); }

TEST_CASE("a conflict that the method made names the weakest method without it") {
    CHECK(message_for(merged_cores::text) == R"(reduce/reduce conflict on d: the method is too weak for it
  reduce: A -> c .
  as in:  a c . d
  reduce: B -> c .
  as in:  b c . d
  fix:    use method::ielr, which keeps the contexts of these rules apart
and 1 more conflict with the same cause
)");
    CHECK(fix_for("S -> L = R | R ; L -> * R | id ; R -> L", method::lr0) ==
          "use method::lalr, which sees that = cannot follow the second rule here");
    CHECK(message_for("S -> A b | c ; A -> S", method::lr0) ==
          R"(shift/reduce conflict on $: the method is too weak for it
  accept: S .
  reduce: A -> S .
  fix:    use method::slr, which sees that $ cannot follow the second rule here
)");
}

TEST_CASE("the remedy says which precedence is missing") {
    CHECK(fix_for("E -> E + E | n") == "give + a precedence level: left, right or nonassoc");
    CHECK(fix_for("E -> - E | E ! | n") == "give ! and - a precedence");
    CHECK(fix_for("%left - ; E -> - E | E ! | n") == "give ! a precedence; the second rule has one");
    CHECK(fix_for("%left ! ; E -> - E | E ! | n") ==
          "give the second rule a precedence with prec<...>, or give - one; ! has one");
    CHECK(fix_for("%level + ; E -> E + E | n") ==
          "+ and the second rule share a level with no associativity: make it left, right or nonassoc");
    CHECK(fix_for("S -> A | B ; A -> x ; B -> x").starts_with("rewrite the rules so that only one reads this text"));
}

TEST_CASE("no example passes through a move that precedence removed") {
    const std::string dead_end = "%left b ; %left a ; S -> A b | a b E ; A -> a ; E -> E x E | n";
    CHECK(message_for(dead_end) ==
          R"(shift/reduce conflict on x: no input meets it, as precedence has removed every way there
  shift:  E -> E . x E
  reduce: E -> E x E .
  fix:    count it in expect, or remove the rules that cannot be used
)");
    const std::string detour = "%left b ; %left a ; S -> A b | a b T | p q r T ; A -> a ; T -> B x y | n x z ; B -> n";
    CHECK(line_of(message_for(detour), "as in:").find("a b") == std::string::npos);
}

TEST_CASE("a long example loses its middle, and one for a further start symbol names it") {
    CHECK(line_of(message_for("S -> a b c d e f g h i j k l m n o p E ; E -> A x y | x z ; A ->"), "as in:") ==
          "a b c d ... h i j k l m n o p . x z");
    CHECK(line_of(message_for("%start S E ; S -> a E ; E -> A x y | x z ; A ->"), "as in:") == ". x z (parsing E)");
}

TEST_CASE("searches without budget claim nothing") {
    CHECK(message_for(dangling_else, method::lalr, 1, {0, 0}) == R"(shift/reduce conflict on "else"
  shift:  stmt -> "if" stmt . "else" stmt
  reduce: stmt -> "if" stmt .
  fix:    rewrite the rules so that the choice can wait; or set glr = true and count it in expect
)");
}

TEST_CASE("conflicts with one cause are told once") {
    CHECK(message_for(thirty_operators::text, method::lalr, 3)
              .ends_with("right or nonassoc\nand 899 more conflicts with the same cause\n"));
    const std::string two_causes =
        message_for("S -> A T | B T | i S | i S e S ; A -> n ; B -> n ; T -> x | y | z", method::lalr, 3);
    CHECK(two_causes.find("conflict on e") != std::string::npos);
    CHECK(two_causes.ends_with("\nand 2 more conflicts with the same cause\n"));
}
