// The views take short cuts. On random grammars they must agree with the long way.

#include "helpers.hpp"

#include <doctest/doctest.h>

#include <random>
#include <set>

using namespace report_tests;
using ctlr::method;

namespace {

const strings symbols = {"a", "b", "c", "S", "A", "B"};

// Calls `check` with each sound one of many small grammars. Some of them have precedence.
template <class Check>
void for_random_grammars(int count, Check check) {
    std::mt19937 random(8);
    while (count > 0) {
        ctlr::runtime_grammar grammar{.tokens = {"a", "b", "c"}};
        for (const char* head : {"S", "A", "B"})
            for (auto rules = 1 + random() % 3; rules > 0; --rules) {
                grammar.rules.push_back({head});
                for (auto length = random() % 4; length > 0; --length)
                    grammar.rules.back().body.push_back(symbols[random() % symbols.size()]);
            }
        if (random() % 3 == 0)
            grammar.precedence = {{static_cast<ctlr::runtime_grammar::associativity>(random() % 4), {"a", "b"}}};
        const auto named = ctlr::detail::runtime_declaration(grammar).load();
        if (!ctlr::detail::finish(ctlr::detail::properties_phase(named.data)).sound()) continue;
        const std::string table = ctlr::report(grammar).table();
        CAPTURE(table);
        check(grammar);
        --count;
    }
}

bool is_ll1(const ctlr::runtime_grammar& grammar, const ctlr::report& report) {
    std::set<std::pair<std::string, std::string>> cells;
    for (const auto& rule : grammar.rules)
        for (const char* token : {"a", "b", "c", "$"}) {
            bool predicts = false, nullable = true;
            for (const std::string& symbol : rule.body) {
                predicts |= nullable && report.in_first(symbol, token);
                nullable &= report.nullable(symbol);
            }
            predicts |= nullable && report.in_follow(rule.head, token);
            if (predicts && !cells.emplace(rule.head, token).second) return false;
        }
    return true;
}

} // namespace

TEST_CASE("a grammar is in a class exactly when that method has no conflict without precedence") {
    for_random_grammars(1500, [](ctlr::runtime_grammar grammar) {
        const ctlr::classification found = ctlr::report(grammar).classify();
        grammar.precedence.clear();
        const auto conflict_free = [&](method how) {
            const auto summary = ctlr::report(grammar, how).summary();
            return summary.shift_reduce + summary.reduce_reduce == 0;
        };
        CHECK(found.lr0 == conflict_free(method::lr0));
        CHECK(found.slr == conflict_free(method::slr));
        CHECK(found.lalr == conflict_free(method::lalr));
        CHECK(found.lr1 == conflict_free(method::lr1));
        CHECK(found.ll1 == (is_ll1(grammar, ctlr::report(grammar)) && !found.left_recursive));
    });
}

TEST_CASE("each cell of the table starts with the parser's action, and each conflict has an explanation") {
    constexpr method methods[] = {method::lr0, method::slr, method::lalr, method::ielr, method::lr1};
    std::size_t turn = 0;
    for_random_grammars(100, [&](const ctlr::runtime_grammar& grammar) {
        const auto named = ctlr::detail::runtime_declaration(grammar).load();
        const method explained = methods[turn++ % std::size(methods)]; // explanations are slow, so they take turns
        for (const method how : methods) {
            const ctlr::detail::analysis built(named.data, how);
            const ctlr::report report(grammar, how);
            int state = 0;
            for (const row& cells : rows_of(report.table(markdown), "State", 0)) {
                for (int terminal = 0; terminal < named.data.terminal_count; ++terminal) {
                    const auto [kind, number] = built.action(state, terminal);
                    const strings spellings = {"", 's' + std::to_string(number), 'r' + std::to_string(number), "acc"};
                    const std::string& cell = cells.at(std::string(named.name(terminal)));
                    CHECK((cell.starts_with("err") ? "" : cell.substr(0, cell.find('/'))) == spellings[kind]);
                }
                ++state;
            }
            if (how == explained) CHECK(!has(report.conflicts(), "unexplained"));
        }
    });
}

TEST_CASE("backtracking finds the parse that the tables find") {
    int accepted = 0;
    for_random_grammars(600, [&](const ctlr::runtime_grammar& grammar) {
        const ctlr::report report(grammar, method::lr1);
        const auto is_empty = [](const auto& rule) { return rule.body.empty(); };
        if (!report.classify().lr1 || std::any_of(grammar.rules.begin(), grammar.rules.end(), is_empty)) return;
        for (std::size_t code = 1; code < 121; ++code) {
            strings input;
            for (std::size_t rest = code; rest > 0; rest = (rest - 1) / 3) input.push_back(symbols[(rest - 1) % 3]);
            const ctlr::trace by_tables = report.parse(input), by_search = report.backtrack(input);
            REQUIRE(by_search.accepted() == by_tables.accepted());
            if (by_tables.accepted()) CHECK(by_search.derivation() == by_tables.derivation());
            accepted += by_tables.accepted() ? 1 : 0;
        }
    });
    CHECK(accepted > 50);
}
