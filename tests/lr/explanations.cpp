// Explanations of conflicts: their wording on known cases, and their truth on random grammars.

#include <support/plain_parser.hpp>
#include <support/random_grammar.hpp>
#include <support/staged_diagnosis.hpp>
#include <support/state_pairs.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <map>

// Not in the unnamed namespace, where g++ at -O0 would emit every stage, gigabytes in all.
namespace ctlr::test {

struct dangling_else {
    static constexpr auto method = ctlr::method::lalr;
    static constexpr std::string_view text =
        R"(stmt -> "if" expr "then" stmt | "if" expr "then" stmt "else" stmt | id)";
    static constexpr std::string_view message = R"(shift/reduce conflict on "else"
  after:  "if" expr "then" "if" expr "then" stmt . "else"
  shift:  stmt -> "if" expr "then" stmt . "else" stmt
  reduce: stmt -> "if" expr "then" stmt .
  fix:    add prefer_shift<lit<"else">> to the second rule, or give both a precedence
)";
};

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

diagnosis<storage::heap> diagnose(const named_grammar<>& grammar, const analysis& built, int max_explained,
                                  int budget = 120'000) {
    return finish(diagnosis_phase(built.grammar, built.properties, built.automaton, built.table, built.method,
                                  grammar.names, max_explained, budget));
}

std::string message_for(std::string_view text, method how = method::lalr, int max_explained = 1, int budget = 120'000) {
    const auto grammar = read_grammar(text);
    return std::string(diagnose(grammar, analysis(grammar.data, how), max_explained, budget).message.view());
}

// The rest of the first line that has this label.
std::string line_of(const std::string& message, const char* label) {
    const std::size_t first = message.find(label) + std::string_view("after:  ").size();
    return message.substr(first, message.find('\n', first) - first);
}
std::string fix_for(std::string_view text, method how = method::lalr) {
    return line_of(message_for(text, how), "fix:");
}

static_assert(result_of<staged::diagnosis_job<dangling_else>>.message.view() == dangling_else::message);
static_assert(result_of<staged::diagnosis_job<merged_cores>>.explained.at[0].method == method::ielr);
static_assert(
    result_of<staged::diagnosis_job<thirty_operators>>.message.view().ends_with("\nand 897 more conflicts\n"));

// Checks explanations against the lookaheads of canonical LR(1), which are those that a prefix really allows.
class referee {
public:
    referee(const analysis& built, const std::vector<analysis>& by_method, const diagnosis<storage::heap>& found)
        : built_(built), by_method_(by_method), canonical_(by_method.back()), found_(found) {
        pairs_.reserve(by_method.size());
        for (const analysis& other : by_method) pairs_.push_back(pair_states(built, other, false));
    }

    void check(const explanation& e) const {
        check_facts(e);
        const bool first_possible = shortest(e, true, false) >= 0, second_possible = shortest(e, false, true) >= 0;
        REQUIRE(e.first.possible == first_possible);
        REQUIRE(e.second.possible == second_possible);
        const bool shared = shortest(e, true, true) >= 0;
        REQUIRE(e.examples == (shared                              ? evidence::shared
                               : first_possible && second_possible ? evidence::separate
                                                                   : evidence::spurious));
        check_example(e, e.first, first_possible, shared);
        check_example(e, e.second, shared, second_possible);
        REQUIRE((e.fix == remedy::stronger_method) == !shared);
        if (!shared) check_method(e);
    }

private:
    void check_facts(const explanation& e) const {
        const auto& g = built_.grammar;
        const conflict& told = built_.table.conflicts.at[e.conflict];
        REQUIRE(e.state == told.state);
        REQUIRE(e.terminal == told.terminal);
        REQUIRE(e.second.item == g.rules.at[told.rule].last_item);
        if (!e.shifts)
            REQUIRE(e.first.item == g.rules.at[told.rival].last_item);
        else if (e.terminal != g.end_terminal())
            REQUIRE(g.items.at[e.first.item].after_dot == e.terminal);
    }

    // Before precedence, does the state allow the readings asked for?
    static bool allows(const analysis& by, state_id state, const explanation& e, bool first, bool second) {
        const auto reduces = [&](const reading& side) {
            const range reductions = by.automaton.states.at[state].reductions;
            for (int r = reductions.begin; r < reductions.end; ++r)
                if (by.automaton.reductions.at[r].rule == by.grammar.items.at[side.item].rule)
                    return by.lookahead.sets.contains(by.lookahead.of_reduction.at[r], e.terminal);
            return false;
        };
        const bool allows_first = e.shifts ? by.automaton.shifts(state, e.terminal) : reduces(e.first);
        return (!first || allows_first) && (!second || reduces(e.second));
    }

    // The length of the shortest prefix for the conflict's state after which the method allows them, or -1.
    int shortest(const explanation& e, bool first, bool second, method how = method::lr1) const {
        const auto index = static_cast<std::size_t>(how);
        for (const state_pair pair : pairs_[index])
            if (pair.left == e.state && allows(by_method_[index], pair.right, e, first, second)) return pair.distance;
        return -1;
    }

    void check_example(const explanation& e, const reading& side, bool first, bool second) const {
        const std::vector<int> prefix(found_.symbols.at + side.prefix.begin, found_.symbols.at + side.prefix.end);
        REQUIRE(follow_symbols(built_, side.start, prefix) == e.state);
        REQUIRE(allows(canonical_, follow_symbols(canonical_, side.start, prefix), e, first, second));
        REQUIRE(static_cast<int>(prefix.size()) == shortest(e, first, second));
    }

    void check_method(const explanation& e) const {
        REQUIRE(e.method > built_.method);
        REQUIRE(shortest(e, true, true, e.method) < 0);
        // Where a shift competes too, IELR parts the states only by luck, and so is not named.
        const bool shift_competes = built_.automaton.shifts(e.state, e.terminal);
        for (const method weaker : all_methods)
            if (weaker > built_.method && weaker < e.method && (weaker != method::ielr || !shift_competes))
                REQUIRE(shortest(e, true, true, weaker) >= 0);
    }

    const analysis& built_;
    const std::vector<analysis>& by_method_;
    const analysis& canonical_;
    const diagnosis<storage::heap>& found_;
    std::vector<std::vector<state_pair>> pairs_; // by method
};

} // namespace

TEST_CASE("the example of the dangling else nests two statements") {
    CHECK(message_for(dangling_else::text) == dangling_else::message);
}

TEST_CASE("a grammar without conflicts has no message") { CHECK(message_for("S -> a S | b") == ""); }

TEST_CASE("a conflict that the method made names the weakest method without it") {
    CHECK(message_for(merged_cores::text) ==
          "reduce/reduce conflict on d\n"
          "  after:  a c . d for the first rule, but b c . d for the second\n"
          "  reduce: A -> c .\n"
          "  reduce: B -> c .\n"
          "  fix:    use method::ielr, which keeps the contexts of these rules apart\n"
          "and 1 more conflict\n");
    CHECK(fix_for("S -> L = R | R ; L -> * R | id ; R -> L", method::lr0) ==
          "use method::lalr, which sees that = cannot follow the second rule here");
    CHECK(message_for("S -> A b | c ; A -> S", method::lr0) ==
          "shift/reduce conflict on $\n"
          "  after:  S . $\n"
          "  accept: S .\n"
          "  reduce: A -> S .\n"
          "  fix:    use method::slr, which sees that $ cannot follow the second rule here\n");
}

TEST_CASE("the remedy says which precedence is missing") {
    CHECK(fix_for("E -> E + E | n") == "give + a precedence level: left, right or nonassoc");
    CHECK(fix_for("E -> - E | E ! | n") == "give ! and - a precedence");
    CHECK(fix_for("%left - ; E -> - E | E ! | n") == "give ! a precedence; the second rule has one");
    CHECK(fix_for("%left ! ; E -> - E | E ! | n") ==
          "give the second rule a precedence with prec<...>, or give - one; ! has one");
    CHECK(fix_for("%level + ; E -> E + E | n") ==
          "+ and the second rule share a level with no associativity: make it left, right or nonassoc");
}

TEST_CASE("the remedy is rewriting where a declaration would lose sentences") {
    CHECK(fix_for("S -> A a b | a c ; A ->") == "rewrite the rules so that the choice can wait; if the shift is always "
                                                "right, add prefer_shift<a> to the second rule");
    CHECK(fix_for("S -> A | B ; A -> x ; B -> x") ==
          "rewrite the rules so that only one fits here; precedence cannot choose between reductions");
}

TEST_CASE("a long example loses its middle, and one for a further start symbol names it") {
    CHECK(line_of(message_for("S -> a b c d e f g h i j k l m E ; E -> E + E | n0"), "after:") ==
          "a b c d ... h i j k l m E + E . +");
    CHECK(line_of(message_for("%start S E ; S -> a E ; E -> E + E | n"), "after:") == "E + E . + (parsing E)");
}

TEST_CASE("a search without budget falls back on a prefix that reaches the state") {
    CHECK(line_of(message_for(dangling_else::text, method::lalr, 1, 0), "after:") ==
          R"("if" expr "then" stmt . "else" (reaches the state; the search for a full example gave up))");
}

TEST_CASE("of hundreds of conflicts a few distinct ones are explained, and the rest counted") {
    const std::string message = message_for(thirty_operators::text, method::lalr, 3);
    CHECK(std::count(message.begin(), message.end(), '\n') == 3 * 5 + 1);
    for (const char* rule : {"reduce: E -> E a E .", "reduce: E -> E b E .", "reduce: E -> E c E ."})
        CHECK(message.find(rule) != std::string::npos);
    CHECK(message.ends_with("\nand 897 more conflicts\n"));
    CHECK(message_for(thirty_operators::text, method::lalr, 0) == "900 conflicts\n");
}

TEST_CASE("every example is a shortest valid one, and a named method removes the conflict") {
    std::map<evidence, int> kinds;
    std::map<method, int> named;
    for (int seed = 0; seed < 1000; ++seed) {
        const std::string text = random_grammar(seed);
        INFO(text);
        const auto grammar = read_grammar(text);
        std::vector<analysis> by_method;
        for (const method how : all_methods) by_method.emplace_back(grammar.data, how);
        for (const analysis& built : by_method) {
            CAPTURE(built.method);
            const auto found = diagnose(grammar, built, 20);
            const std::string_view message = found.message.view();
            INFO(std::string(message));
            REQUIRE(found.explained.size + found.unexplained == built.table.conflicts.size);
            REQUIRE(std::count(message.begin(), message.end(), '\n') ==
                    5 * found.explained.size + (found.unexplained > 0));
            const referee judge(built, by_method, found);
            for (int i = 0; i < found.explained.size; ++i) {
                const explanation& e = found.explained.at[i];
                judge.check(e);
                ++kinds[e.examples];
                if (e.fix == remedy::stronger_method) ++named[e.method];
            }
        }
    }
    for (const evidence kind : {evidence::shared, evidence::separate, evidence::spurious}) CHECK(kinds[kind] > 100);
    for (const method how : {method::slr, method::lalr, method::ielr, method::lr1}) CHECK(named[how] > 0);
}
