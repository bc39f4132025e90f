// The classic worked examples, and the faults that other parser generators have shown in building tables.

#include <support/table_checks.hpp>

#include <doctest/doctest.h>

#include <set>
#include <string>

namespace {

using namespace ctlr::test;
using ctlr::method;
using ctlr::detail::action;
using ctlr::detail::analysis;

constexpr const char* expressions = "%token id + * ( ) ; E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id";
constexpr const char* right_recursive = "E -> T + E | T ; T -> int * T | int | ( E )";
constexpr const char* handles = "S -> a A B e ; A -> A b c | b ; B -> d";
constexpr const char* parentheses = "S -> X ; X -> ( X ) | ( )";
constexpr const char* empty_rules = "S -> a S A | ; A -> B b ; B -> A c |";
constexpr const char* assignment = "S -> L = R | R ; L -> * R | id ; R -> L";
constexpr const char* merged_cores = "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c";
constexpr const char* ambiguous = "E -> E + E | E * E | ( E ) | id";

struct counts {
    int states, shift_reduce, reduce_reduce;
    friend constexpr bool operator==(counts, counts) = default;
};

constexpr counts count(const char* text, method how) {
    const analysis built(read_grammar(text).data, how);
    return {built.automaton.states.size, built.table.shift_reduce, built.table.reduce_reduce};
}

static_assert(count(expressions, method::lr0) == counts{12, 2, 0});
static_assert(count(assignment, method::slr) == counts{10, 1, 0});
static_assert(count(assignment, method::lalr) == counts{10, 0, 0});
static_assert(count(merged_cores, method::ielr) == counts{14, 0, 0});
static_assert(count(ambiguous, method::lr1) == counts{18, 8, 0});

struct worked_example {
    const char* text;
    counts lr0, slr, lalr, lr1;
    const char* input;
    std::vector<int> reductions;
};

std::string spell_action(action move) {
    if (move.kind == action::error) return ".";
    if (move.kind == action::accept) return "acc";
    return (move.kind == action::shift ? "s" : "r") + std::to_string(move.number);
}

// Rows end in a line feed, and an empty cell is a dot.
std::string spell_table(const analysis& built) {
    std::string table;
    for (state_id state = 0; state < built.automaton.states.size; ++state) {
        for (symbol_id terminal = 0; terminal < built.grammar.terminal_count; ++terminal)
            table += spell_action(built.action(state, terminal)) + ' ';
        table += '|';
        for (symbol_id symbol = built.grammar.terminal_count; symbol < built.grammar.accept_symbol(); ++symbol) {
            const state_id target = built.automaton.go_to(state, symbol);
            table += ' ';
            table += target == none ? "." : std::to_string(target);
        }
        table += '\n';
    }
    return table;
}

std::string spell_follow(const named_grammar<>& grammar, const analysis& built, const char* symbol) {
    std::string members;
    for (int terminal = 0; terminal < built.grammar.terminal_count; ++terminal)
        if (built.sets.sets.contains(built.sets.follow(grammar.symbol(symbol)), terminal))
            members += grammar.names[terminal];
    return members;
}

std::set<int> states_with_conflicts(const analysis& built) {
    std::set<state_id> states;
    for (int i = 0; i < built.table.conflicts.size; ++i) states.insert(built.table.conflicts.at[i].state);
    return states;
}

auto properties_of(const named_grammar<>& grammar) {
    return ctlr::detail::finish(ctlr::detail::properties_phase(grammar.data));
}

} // namespace

TEST_CASE("textbook grammars have their known states, conflicts and reductions") {
    // clang-format off
    const worked_example examples[] = {
        {expressions, {12, 2, 0}, {12, 0, 0}, {12, 0, 0}, {22, 0, 0}, "id * id + id", {6, 4, 6, 3, 2, 6, 4, 1}},
        {right_recursive, {11, 2, 0}, {11, 0, 0}, {11, 0, 0}, {20, 0, 0}, "int * ( int + int )", {4, 4, 2, 1, 5, 3, 2}},
        {handles, {10, 0, 0}, {10, 0, 0}, {10, 0, 0}, {10, 0, 0}, "a b b c d e", {3, 2, 4, 1}},
        {"S -> a A B e ; A -> A b c | b ; B -> b",
         {9, 1, 0}, {9, 0, 0}, {9, 0, 0}, {9, 0, 0}, "a b b c b e", {3, 2, 4, 1}},
        {"S -> E F ; E -> a b ; F -> a b a", {9, 0, 0}, {9, 0, 0}, {9, 0, 0}, {9, 0, 0}, "a b a b a", {2, 3, 1}},
        {parentheses, {7, 0, 0}, {7, 0, 0}, {7, 0, 0}, {11, 0, 0}, "( ( ( ) ) )", {3, 2, 2, 1}},
        {empty_rules, {8, 3, 0}, {8, 0, 0}, {8, 0, 0}, {13, 0, 0}, "a b c b", {2, 5, 3, 4, 3, 1}},
        {assignment, {10, 1, 0}, {10, 1, 0}, {10, 0, 0}, {14, 0, 0}, "* id = id", {4, 5, 3, 4, 5, 1}},
        {merged_cores, {13, 0, 6}, {13, 0, 2}, {13, 0, 2}, {14, 0, 0}, "b c e", {5, 4}},
        {ambiguous, {10, 4, 0}, {10, 4, 0}, {10, 4, 0}, {18, 8, 0}, nullptr, {}},
        {"S -> if e then S | if e then S else S | other", {9, 1, 0}, {9, 1, 0}, {9, 1, 0}, {16, 1, 0}, nullptr, {}}};
    // clang-format on
    for (const worked_example& example : examples) {
        INFO(std::string(example.text));
        CHECK(count(example.text, method::lr0) == example.lr0);
        CHECK(count(example.text, method::slr) == example.slr);
        CHECK(count(example.text, method::lalr) == example.lalr);
        CHECK(count(example.text, method::lr1) == example.lr1);
        const auto grammar = read_grammar(example.text);
        for (const method how : all_methods) {
            const analysis built(grammar.data, how);
            if (example.input == nullptr || built.table.conflicts.size > 0) continue;
            const auto input = symbols_of(grammar, example.input);
            const parse_run run = parse_plain(built, input);
            CHECK(run.verdict == parse_run::accepted);
            CHECK(run.reductions == example.reductions);
            CHECK(parse_packed(built.grammar, pack(built), input).behaves_like(run));
        }
    }
}

TEST_CASE("the SLR table of expressions") {
    const auto grammar = read_grammar(expressions);
    const analysis built(grammar.data, method::slr);
    CHECK(spell_follow(grammar, built, "E") == "+)$");
    CHECK(spell_follow(grammar, built, "T") == "+*)$");
    CHECK(spell_follow(grammar, built, "F") == "+*)$");
    CHECK(states_with_conflicts(analysis(grammar.data, method::lr0)) == std::set{2, 9});
    CHECK(spell_table(built) == "s5 . . s4 . . | 1 2 3\n"
                                ". s6 . . . acc | . . .\n"
                                ". r2 s7 . r2 r2 | . . .\n"
                                ". r4 r4 . r4 r4 | . . .\n"
                                "s5 . . s4 . . | 8 2 3\n"
                                ". r6 r6 . r6 r6 | . . .\n"
                                "s5 . . s4 . . | . 9 3\n"
                                "s5 . . s4 . . | . . 10\n"
                                ". s6 . . s11 . | . . .\n"
                                ". r1 s7 . r1 r1 | . . .\n"
                                ". r3 r3 . r3 r3 | . . .\n"
                                ". r5 r5 . r5 r5 | . . .\n");
}

TEST_CASE("the SLR table of a grammar with empty rules") {
    const auto grammar = read_grammar(empty_rules);
    const analysis built(grammar.data, method::slr);
    CHECK(spell_follow(grammar, built, "S") == "b$");
    CHECK(spell_follow(grammar, built, "A") == "bc$");
    CHECK(spell_follow(grammar, built, "B") == "b");
    CHECK(spell_table(built) == "s2 r2 . r2 | 1 . .\n"
                                ". . . acc | . . .\n"
                                "s2 r2 . r2 | 3 . .\n"
                                ". r5 . . | . 4 5\n"
                                ". r1 s6 r1 | . . .\n"
                                ". s7 . . | . . .\n"
                                ". r4 . . | . . .\n"
                                ". r3 r3 r3 | . . .\n");
}

TEST_CASE("the SLR table of parentheses") {
    const auto grammar = read_grammar(parentheses);
    const analysis built(grammar.data, method::slr);
    CHECK(spell_follow(grammar, built, "S") == "$");
    CHECK(spell_follow(grammar, built, "X") == ")$");
    CHECK(spell_table(built) == "s3 . . | 1 2\n"
                                ". . acc | . .\n"
                                ". . r1 | . .\n"
                                "s3 s5 . | . 4\n"
                                ". s6 . | . .\n"
                                ". r3 r3 | . .\n"
                                ". r2 r2 | . .\n");
}

TEST_CASE("precedence settles the ambiguous expressions") {
    CHECK(states_with_conflicts(analysis(read_grammar(ambiguous).data, method::slr)) == std::set{7, 8});
    const std::string text = std::string("%left + ; %left * ; ") + ambiguous;
    const auto grammar = read_grammar(text);
    const analysis built(grammar.data, method::slr);
    const int plus = grammar.symbol("+"), times = grammar.symbol("*");
    CHECK(built.table.conflicts.size == 0);
    CHECK(built.action(7, plus) == action{action::reduce, 1});
    CHECK(built.action(7, times) == action{action::shift, 5});
    CHECK(built.action(8, plus) == action{action::reduce, 2});
    CHECK(built.action(8, times) == action{action::reduce, 2});
}

TEST_CASE("the LR(0) automaton recognises the viable prefixes") {
    const auto grammar = read_grammar(handles);
    const analysis built(grammar.data, method::lr0);
    for (const char* prefix : {"a", "a b", "a A", "a A b", "a A b c", "a A d", "a A B", "a A B e"})
        CHECK(follow_symbols(built, 0, symbols_of(grammar, prefix)) >= 0);
    for (const char* prefix : {"a b b", "a A A", "A b c", "a A d e", "a A b c d"})
        CHECK(follow_symbols(built, 0, symbols_of(grammar, prefix)) < 0);
}

TEST_CASE("the right-recursive grammar has 18 items") { CHECK(read_grammar(right_recursive).data.items.size == 18); }

TEST_CASE("LALR merges four pairs of the assignment grammar's LR(1) states") {
    const auto grammar = read_grammar(assignment);
    std::multiset<int> cores;
    for (const state_pair pair :
         pair_states(analysis(grammar.data, method::lalr), analysis(grammar.data, method::lr1), false))
        cores.insert(pair.left);
    int merged = 0;
    for (int state = 0; state < 10; ++state) merged += cores.count(state) == 2 ? 1 : 0;
    CHECK(merged == 4);
}

TEST_CASE("empty rules cause no false conflicts") {
    const auto grammar = read_grammar("I -> H f | H u f ; H -> A V ; A -> | L ; L -> a | L a ; V -> | p");
    for (const method how : {method::slr, method::lalr, method::ielr, method::lr1}) {
        const analysis built(grammar.data, how);
        const packed tables = pack(built);
        CHECK(built.table.conflicts.size == 0);
        for (const char* sentence : {"f", "u f", "a a p u f"})
            CHECK(parse_packed(grammar.data, tables, symbols_of(grammar, sentence)).verdict == parse_run::accepted);
        CHECK(parse_packed(grammar.data, tables, symbols_of(grammar, "p a f"))
                  .behaves_like({parse_run::rejected, 1, {}}));
    }
}

TEST_CASE("a cycle is found, with the symbol that derives itself") {
    const auto grammar = read_grammar("S -> B ; B -> F | F B ; F -> a |");
    const int rule = properties_of(grammar).cyclic_rule;
    REQUIRE(rule == 3);
    CHECK(grammar.data.rules.at[rule].head == grammar.symbol("B"));
    CHECK(properties_of(read_grammar("S -> B ; B -> F | F B ; F -> a")).sound());
}

TEST_CASE("a precedence that would make the parser loop is found") {
    const auto looping = read_grammar("%left a ; S -> A S b | a ; A -> %prec a");
    const auto ending = read_grammar("%right a ; S -> A S b | a ; A -> %prec a");
    for (const method how : {method::slr, method::lalr, method::ielr, method::lr1}) {
        const analysis built(looping.data, how), twin(ending.data, how);
        CHECK(parse_plain(built, symbols_of(looping, "a")).verdict == parse_run::endless);
        CHECK(find_loop(built, pack(built)).rule == 3);
        CHECK(parse_plain(twin, symbols_of(ending, "a")).verdict == parse_run::accepted);
        CHECK(find_loop(twin, pack(twin)).rule == -1);
    }
}

TEST_CASE("a repeated rule and a symbol that derives no sentence are found") {
    CHECK(properties_of(read_grammar("S -> a S | b | a S")).duplicate_rule == 3);
    CHECK(properties_of(read_grammar("S -> a T | b ; T -> b")).sound());
    const auto barren = read_grammar("S -> a | T ; T -> b T");
    CHECK(properties_of(barren).barren_symbol == barren.symbol("T"));
}

TEST_CASE("a non-associative operator does not chain, also after packing") {
    const auto grammar = read_grammar("%nonassoc < ; E -> E < E | n");
    const parse_run fails_at_second{parse_run::rejected, 3, {}};
    for (const method how : all_methods) {
        const analysis built(grammar.data, how);
        CHECK(parse_packed(grammar.data, pack(built), symbols_of(grammar, "n < n")).verdict == parse_run::accepted);
        CHECK(parse_plain(built, symbols_of(grammar, "n < n < n")).behaves_like(fails_at_second));
        CHECK(parse_packed(grammar.data, pack(built), symbols_of(grammar, "n < n < n")).behaves_like(fails_at_second));
    }
}

TEST_CASE("ten levels settle thirty operators") {
    std::string levels, rules = "E -> n";
    for (int i = 0; i < 30; ++i) {
        const std::string name = " op" + std::to_string(i);
        levels.append(i % 3 == 0 ? "%left" : "").append(name).append(i % 3 == 2 ? " ; " : "");
        rules.append(" | E").append(name).append(" E");
    }
    CHECK(count((levels + rules).c_str(), method::lalr) == counts{63, 0, 0});
    CHECK(count(rules.c_str(), method::lalr) == counts{63, 900, 0});
}

TEST_CASE("construction gives up past the limit of states") {
    const auto grammar = read_grammar(merged_cores);
    for (const method how : {method::ielr, method::lr1}) {
        CHECK(analysis(grammar.data, how, 13).automaton.too_large);
        CHECK_FALSE(analysis(grammar.data, how, 14).automaton.too_large);
    }
}
