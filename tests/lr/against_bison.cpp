// Random and real grammars against Bison, and the real ones against their recorded figures.

#include <ctlr/lr/explain/diagnosis.hpp>
#include <support/bison.hpp>
#include <support/grammar_file.hpp>
#include <support/random_grammar.hpp>
#include <support/table_checks.hpp>

#include <doctest/doctest.h>

#include <future>

namespace {

using namespace ctlr::test;
using ctlr::method;
using ctlr::detail::action;
using ctlr::detail::analysis;

// ACTION and GOTO by symbol, with a goto held as a shift.
std::vector<action> row_of(const analysis& built, state_id state) {
    std::vector<action> row(static_cast<std::size_t>(built.grammar.symbols.size));
    for (symbol_id terminal = 0; terminal < built.grammar.terminal_count; ++terminal)
        row[static_cast<std::size_t>(terminal)] = built.action(state, terminal);
    for (const symbol_id symbol : goto_symbols(built, state))
        row[static_cast<std::size_t>(symbol)] = {action::shift, built.automaton.go_to(state, symbol)};
    return row;
}

// Pairs the states by walking both tables, which reaches all that precedence has not cut off.
std::string compare_with_bison(const named_grammar<>& grammar, method how) {
    const analysis built(grammar.data, how);
    const bison_tables bison(grammar, how);
    if (built.automaton.states.size != bison.states()) return "the numbers of states differ";
    if (built.table.shift_reduce != bison.shift_reduce || built.table.reduce_reduce != bison.reduce_reduce)
        return "the counts of conflicts differ";

    std::vector<state_id> partner(static_cast<std::size_t>(bison.states()), none);
    partner[0] = 0;
    std::vector<state_id> queue{0};
    for (std::size_t i = 0; i < queue.size(); ++i) {
        const state_id state = queue[i];
        const std::vector<action> row = row_of(built, state);
        for (symbol_id symbol = 0; symbol < built.grammar.symbols.size; ++symbol) {
            action ours = row[static_cast<std::size_t>(symbol)];
            const action theirs = bison.at(partner[static_cast<std::size_t>(state)], symbol);
            if (ours.kind == action::shift) {
                state_id& renumbered = partner[static_cast<std::size_t>(ours.number)];
                if (renumbered == none) {
                    renumbered = theirs.number;
                    queue.push_back(ours.number);
                }
                ours.number = renumbered;
            }
            if (ours != theirs) return difference_at("the table", state, symbol);
        }
    }
    return {};
}

void check_with_bison(const std::string& text) {
    INFO(text);
    const auto grammar = read_grammar(text);
    auto canonical = std::async(std::launch::async, [&] { return compare_with_bison(grammar, method::lr1); });
    REQUIRE(compare_with_bison(grammar, method::lalr) == "");
    REQUIRE(canonical.get() == "");
}

// Those without figures for the method have too many states.
std::string compare_files_with_bison(method how) {
    std::string differences;
    for (const auto& [name, file] : grammar_files()) {
        const std::string found = file.known.contains(how) ? compare_with_bison(read_grammar(file.text), how) : "";
        if (!found.empty()) differences.append(name).append(": ").append(found).append("\n");
    }
    return differences;
}

// In the narrowest type that holds the largest cell.
long bytes_of(const ctlr::detail::ints<storage::heap>& cells) {
    const int largest = *std::max_element(cells.at, cells.at + cells.size);
    if (largest <= UINT8_MAX) return cells.size;
    return largest <= UINT16_MAX ? 2L * cells.size : 4L * cells.size;
}

} // namespace

TEST_SUITE("bison") {
    // Starting Bison takes longer than its work on a small grammar, so most go in as parts of a larger one: each
    // behind a token of its own, where it keeps its states.
    TEST_CASE("LALR and LR(1) tables of random grammars equal Bison's") {
        if (lacks_bison()) return;
        constexpr int joined = 2000, batch = 20, alone = 50;
        for (int first = 0; first < joined; first += batch) {
            std::string choice, parts;
            for (int seed = first; seed < first + batch; ++seed) {
                const std::string suffix = "_" + std::to_string(seed);
                choice.append("S -> key").append(suffix).append(" N0").append(suffix).append(" ;\n");
                parts += random_grammar(seed, {.beyond_yacc = false, .suffix = suffix});
            }
            check_with_bison(choice + parts);
        }
        for (int seed = joined; seed < joined + alone; ++seed)
            check_with_bison(random_grammar(seed, {.beyond_yacc = false}));
    }

    TEST_CASE("LALR and LR(1) tables of real grammars equal Bison's") {
        if (lacks_bison() || lacks_grammar_files()) return;
        REQUIRE_FALSE(grammar_files().empty());
        auto canonical = std::async(std::launch::async, compare_files_with_bison, method::lr1);
        CHECK(compare_files_with_bison(method::lalr) == "");
        CHECK(canonical.get() == "");
    }

    TEST_CASE("packed tables are at most twice the size of Bison's") {
        if (lacks_bison() || lacks_grammar_files()) return;
        for (const std::string name : {"c11", "mruby", "postgres"}) {
            const auto grammar = read_grammar(grammar_files().at(name).text);
            const packed t = pack(analysis(grammar.data, method::lalr));
            const long ours = bytes_of(t.value) + bytes_of(t.check) + bytes_of(t.action_base) +
                              bytes_of(t.default_action) + bytes_of(t.goto_base) + bytes_of(t.default_goto);
            INFO(name);
            CHECK(ours <= 2 * bison_table_bytes(grammar));
        }
    }
}

TEST_SUITE("shared") {
    TEST_CASE("real grammars have their recorded figures") {
        if (lacks_grammar_files()) return;
        REQUIRE_FALSE(grammar_files().empty());
        for (const auto& entry : grammar_files()) {
            INFO(entry.first);
            const auto grammar = read_grammar(entry.second.text);
            for (const auto& [how, expected] : entry.second.known) {
                const analysis built(grammar.data, how);
                CHECK(built.properties.sound());
                CHECK(built.automaton.states.size == expected.states);
                CHECK(built.table.shift_reduce == expected.shift_reduce);
                CHECK(built.table.reduce_reduce == expected.reduce_reduce);
                if (how == method::lr1)
                    CHECK(compare_with_canonical(analysis(grammar.data, method::ielr), built) == "");
            }
        }
    }

    TEST_CASE("packed tables of real grammars agree with plain ones") {
        if (lacks_grammar_files()) return;
        for (const auto& entry : grammar_files()) {
            INFO(entry.first);
            const analysis built(read_grammar(entry.second.text).data, method::lalr);
            const packed tables = pack(built);
            long skipped_reductions = 0;
            CHECK(compare_packed(built, tables) == "");
            CHECK(compare_lean(built, tables) == "");
            CHECK(compare_unit_chains(built, tables, unit_rules(built.grammar, built.grammar.rules.size),
                                      skipped_reductions) == "");
            CHECK(skipped_reductions > 0);
            CHECK(find_loop(built, tables).rule == -1);
        }
    }

    TEST_CASE("the conflicts of real grammars get full examples for little work") {
        if (lacks_grammar_files()) return;
        for (const std::string name : {"c11", "awk"}) {
            INFO(name);
            const auto grammar = read_grammar(grammar_files().at(name).text);
            const analysis built(grammar.data, method::lalr);
            ctlr::detail::diagnosis_phase<storage::heap> phase(
                {built.grammar, built.properties, built.sets, built.automaton, built.table}, built.method,
                built.lookahead, grammar.names, 3);
            while (phase.step()) {
            }
            CHECK(phase.work < 800'000); // about as much as building the tables of c11
            CHECK(phase.result.explained.size >= 2);
            for (int i = 0; i < phase.result.explained.size; ++i)
                CHECK(!phase.result.explained.at[i].sides[1].moves.empty());
        }
    }
}
