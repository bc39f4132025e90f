#pragma once

// All that a report knows, for a program that shows it in its own way. docs/reports.md lists the members.

#include <ctlr/report/json/conflicts.hpp>
#include <ctlr/report/views/classes.hpp>
#include <ctlr/report/views/merges.hpp>
#include <ctlr/report/views/table.hpp>

#include <map>

namespace ctlr::detail {

class construction_json {
public:
    construction_json(const named_grammar& g, const analysis& built, const report_limits& limits)
        : g_(g), built_(built), limits_(limits) {}

    std::string write() {
        out_.object([&] {
            out_.key("summary").text(summary_line(built_));
            out_.key("symbols").objects(g_.data.symbols.size, [&](symbol_id symbol) { write_symbol(symbol); });
            out_.key("rules").objects(g_.data.rules.size, [&](rule_id rule) { write_rule(rule); });
            write_states();
            out_.key("lookaheads").array([&] {
                for (const set_id set : lookaheads_) write_terminals(item_lookahead_sets(built_), set);
            });
            out_.key("settlements").objects(built_.table.settlements.size, [&](int i) {
                write_settlement(built_.table.settlements.at[i]);
            });
            write_conflict_members(out_, g_, built_, limits_);
            write_classes();
        });
        return out_.take();
    }

private:
    void write_terminals(const bit_sets<storage::heap>& sets, set_id set) {
        out_.array([&] {
            for (symbol_id each = sets.next(set, 0); each != none; each = sets.next(set, each + 1)) out_.number(each);
        });
    }

    void write_symbol(symbol_id symbol) {
        out_.key("name").text(g_.name(symbol));
        out_.key("is_token").truth(symbol < g_.data.terminal_count);
        out_.key("nullable").truth(built_.properties.nullable.at[symbol]);
        out_.key("first");
        write_terminals(built_.sets.sets, built_.sets.first(symbol));
        out_.key("follow");
        write_terminals(built_.sets.sets, built_.sets.follow(symbol));
    }

    void write_rule(rule_id rule) {
        out_.key("head").number(g_.data.rules.at[rule].head);
        out_.key("body").array([&] {
            for (int place = 0; place < g_.data.rule_length(rule); ++place)
                out_.number(g_.data.body_symbol(rule, place));
        });
    }

    void write_states() {
        const bool has_own_states = built_.method > method::lalr;
        ints<storage::heap> core_of;
        if (has_own_states) core_of = cores_of(construct(g_, method::lalr, limits_), built_);
        range conflicts{};
        out_.key("states").objects(built_.automaton.states.size, [&](state_id state) {
            conflicts = conflicts_in_state(built_, state, conflicts.end);
            out_.key("core").number(has_own_states ? core_of.at[state] : state);
            const auto items = items_in_state(built_, state);
            out_.key("items").objects(items.size, [&](int i) { write_item(items.at[i]); });
            out_.key("transitions").object([&] {
                for (const auto& [symbol, target] : transitions_of(built_, state))
                    out_.key(std::to_string(symbol)).number(target);
            });
            out_.key("cells").object([&] { write_cells(state, conflicts); });
        });
    }

    void write_item(const state_item& each) {
        out_.key("rule").number(g_.data.items.at[each.item].rule);
        out_.key("dot").number(g_.data.symbols_before_dot(each.item));
        out_.key("in_kernel").truth(each.in_kernel);
        out_.key("lookaheads").number_or_null(each.lookahead == none ? none : number_of(each.lookahead));
    }

    // Many items share a set, which may have hundreds of tokens.
    int number_of(set_id set) {
        const auto [known, is_new] = lookahead_numbers_.try_emplace(set, static_cast<int>(lookaheads_.size()));
        if (is_new) lookaheads_.push_back(set);
        return known->second;
    }

    void write_cells(state_id state, range conflicts) {
        std::vector<std::string> row(static_cast<std::size_t>(g_.data.symbols.size));
        fill_action_row(row.data(), built_, state);
        add_losing_reductions(row.data(), built_, conflicts);
        for (std::size_t symbol = 0; symbol < row.size(); ++symbol)
            if (!row[symbol].empty()) out_.key(std::to_string(symbol)).text(row[symbol]);
    }

    void write_settlement(const settlement& each) {
        out_.key("state").number(each.state);
        out_.key("token").number(each.terminal);
        out_.key("rule").number(each.rule);
        out_.key("choice").text(choice_text(each.outcome));
        out_.key("reason").text(settlement_reason(g_, each));
    }

    void write_classes() {
        out_.key("classes").array([&] {
            for (const class_verdict& each : class_verdicts(g_, limits_)) {
                out_.object([&] {
                    out_.key("name").text(each.title);
                    out_.key("obstacle").text(each.obstacle);
                });
            }
        });
    }

    const named_grammar& g_;
    const analysis& built_;
    const report_limits& limits_;
    json_writer out_;
    std::vector<set_id> lookaheads_;
    std::map<set_id, int> lookahead_numbers_;
};

} // namespace ctlr::detail
