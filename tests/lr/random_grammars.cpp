// Seeded random grammars through every method, each result against an independent one.

#include <support/random_grammar.hpp>
#include <support/table_checks.hpp>
#include <support/textbook_tables.hpp>

#include <doctest/doctest.h>

namespace {

using namespace ctlr::test;
using ctlr::method;
using ctlr::detail::analysis;

constexpr int grammar_count = 2000, inputs_per_start = 8;

template <class Check>
void for_each_grammar(Check check) {
    static const auto texts = [] {
        std::vector<std::string> all;
        all.reserve(grammar_count);
        for (int seed = 0; seed < grammar_count; ++seed) all.push_back(random_grammar(seed));
        return all;
    }();
    dice random(1);
    for (const std::string& text : texts) {
        INFO(text);
        check(text, read_grammar(text).data, random);
    }
}

template <class Check>
void for_each_input(const analysis& built, dice& random, Check check) {
    for (int start = 0; start < built.grammar.start_rules.size; ++start)
        for (int i = 0; i < inputs_per_start; ++i)
            check(random_input(built.grammar, built.properties, start, random), start);
}

std::string compare_with_textbook(const analysis& built, textbook_tables book) {
    if (built.automaton.states.size != book.states()) return "the numbers of states differ";
    if (built.table.shift_reduce != book.shift_reduce || built.table.reduce_reduce != book.reduce_reduce)
        return "the counts of conflicts differ";
    for (const auto& [cell, move] : book.actions)
        if (built.action(cell.first, cell.second) != move) return difference_at("ACTION", cell.first, cell.second);
    for (int state = 0; state < book.states(); ++state)
        for (int symbol = 0; symbol < built.grammar.symbols.size; ++symbol) {
            const auto found = book.transitions.find({state, symbol});
            if (built.automaton.go_to(state, symbol) != (found == book.transitions.end() ? none : found->second))
                return difference_at("goto", state, symbol);
        }
    for (int symbol = built.grammar.terminal_count; symbol < built.grammar.symbols.size; ++symbol)
        for (int terminal = 0; terminal < built.grammar.terminal_count; ++terminal)
            if (built.sets.sets.contains(built.sets.first(symbol), terminal) != book.first[symbol].contains(terminal) ||
                built.sets.sets.contains(built.sets.follow(symbol), terminal) !=
                    book.follow[symbol].contains(terminal) ||
                built.properties.nullable.at[symbol] != book.nullable.contains(symbol))
                return "the sets of symbol " + std::to_string(symbol) + " differ";
    return {};
}

// Returns whether the parser may loop.
bool check_packing(const analysis& built, dice& random, long& skipped_reductions) {
    const packed tables = pack(built);
    REQUIRE(compare_packed(built, tables) == "");
    if (built.method == method::lalr || built.method == method::ielr) REQUIRE(compare_lean(built, tables) == "");
    REQUIRE(compare_unit_chains(built, tables, unit_rules(built.grammar, 7), skipped_reductions) == "");
    if (find_loop(built, tables).rule != none) return true;
    for_each_input(built, random, [&](const std::vector<int>& input, int start) {
        const parse_run run = parse_packed(built.grammar, tables, input, start);
        REQUIRE(run.verdict != parse_run::endless);
        REQUIRE(run.behaves_like(parse_plain(built, input, start)));
    });
    return false;
}

} // namespace

TEST_CASE("LR(0) and SLR tables equal those of the textbook's construction") {
    int with_conflicts = 0, with_precedence = 0, with_several_starts = 0;
    for_each_grammar([&](const std::string&, const auto& g, dice&) {
        const analysis slr(g, method::slr);
        REQUIRE(compare_with_textbook(analysis(g, method::lr0), textbook_tables(g, false)) == "");
        REQUIRE(compare_with_textbook(slr, textbook_tables(g, true)) == "");
        with_conflicts += slr.table.conflicts.size > 0;
        with_precedence += slr.table.settlements.size > 0;
        with_several_starts += g.start_rules.size > 1;
    });
    CHECK(with_conflicts > grammar_count / 10);
    CHECK(with_conflicts < grammar_count * 9 / 10);
    CHECK(with_precedence > grammar_count / 10);
    CHECK(with_several_starts > grammar_count / 10);
}

TEST_CASE("IELR behaves as canonical LR(1)") {
    int split = 0;
    for_each_grammar([&](const std::string&, const auto& g, dice& random) {
        const analysis lalr(g, method::lalr), ielr(g, method::ielr), canonical(g, method::lr1);
        REQUIRE(compare_with_canonical(ielr, canonical) == "");
        REQUIRE((ielr.table.conflicts.size == 0) == (canonical.table.conflicts.size == 0));
        REQUIRE(ielr.automaton.states.size <= canonical.automaton.states.size);
        if (lalr.table.conflicts.size + lalr.table.settlements.size == 0)
            REQUIRE(ielr.automaton.states.size == lalr.automaton.states.size);
        split += ielr.automaton.states.size > lalr.automaton.states.size;
        if (find_loop(ielr, pack(ielr)).rule != none) return;
        for_each_input(ielr, random, [&](const std::vector<int>& input, int start) {
            REQUIRE(parse_plain(ielr, input, start).behaves_like(parse_plain(canonical, input, start)));
        });
    });
    CHECK(split > grammar_count / 10);
}

TEST_CASE("packed tables parse as plain ones, and never loop if they pass the check") {
    int looping = 0;
    long skipped_reductions = 0;
    for_each_grammar([&](const std::string& text, const auto& g, dice& random) {
        for (const method how : all_methods) looping += check_packing(analysis(g, how), random, skipped_reductions);
        const std::string wider = "%token unused ;\n" + text;
        check_packing(analysis(read_grammar(wider).data, all_methods[random.below(5)]), random, skipped_reductions);
    });
    CHECK(looping > 0);
    CHECK(looping < grammar_count);
    CHECK(skipped_reductions > grammar_count);
}

TEST_CASE("a parser without conflicts accepts the sentences of each start symbol") {
    int sentences = 0;
    for_each_grammar([&](const std::string&, const auto& g, dice& random) {
        const analysis built(g, method::lalr);
        if (built.table.conflicts.size + built.table.settlements.size > 0) return;
        for (int start = 0; start < g.start_rules.size; ++start, ++sentences) {
            std::vector<int> sentence;
            int choices = 10;
            derive(g, built.properties, g.start_symbol(start), random, choices, sentence);
            REQUIRE(parse_plain(built, sentence, start).verdict == parse_run::accepted);
        }
    });
    CHECK(sentences > grammar_count / 10);
}
