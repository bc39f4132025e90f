#pragma once

// The tables that the converted grammar will have, for what the converter must know of them.

#include <workbench/reader/yacc_grammar.hpp>

#include <ctlr/report.hpp>

#include <ctlr/lr/pack/loops.hpp>
#include <ctlr/lr/pack/pack.hpp>

namespace workbench {

using rule_list = std::vector<const yacc_grammar::rule*>;

inline rule_list rules_as_written(const yacc_grammar& grammar) {
    rule_list rules;
    for (const auto& rule : grammar.rules) rules.push_back(&rule);
    return rules;
}

struct table_choices {
    ctlr::method method = ctlr::method::lalr;
    int most_states = 0;
    bool matches_end = false; // is the end marker in a rule ctlr::end, or an ordinary token?
};

class grammar_tables {
    using symbol_id = ctlr::detail::symbol_id;
    using state_id = ctlr::detail::state_id;
    using data_type = ctlr::detail::grammar_data<ctlr::detail::storage::heap>;

public:
    // Two rules whose order decides what the parser does.
    struct rivals {
        const yacc_grammar::rule* earlier;
        const yacc_grammar::rule* later;
    };

    grammar_tables(const yacc_grammar& grammar, rule_list rules, table_choices chosen)
        : rules_(std::move(rules)), built_(load(grammar, chosen.matches_end), chosen.method, chosen.most_states) {
        if (built_.automaton.too_large) throw ctlr::report_error("the automaton is too large; raise --max-states");
    }

    int states() const { return built_.automaton.states.size; }
    ctlr::conflict_count conflicts() const { return {built_.table.shift_reduce, built_.table.reduce_reduce}; }

    // Bison counts none in a state that precedence has cut off.
    ctlr::conflict_count reachable_conflicts() const {
        const std::vector<bool> is_reached = reachable_states();
        ctlr::conflict_count count{};
        for (int i = 0; i < built_.table.conflicts.size; ++i) {
            const ctlr::detail::conflict& each = built_.table.conflicts.at[i];
            if (!is_reached[static_cast<std::size_t>(each.state)]) continue;
            ++(each.rival == ctlr::detail::none ? count.shift_reduce : count.reduce_reduce);
        }
        return count;
    }

    // With `counts_defaults`, also those that only compete to be the reduction on a wrong token.
    std::vector<rivals> all_rivals(bool counts_defaults) const {
        std::vector<rivals> found;
        for (state_id state = 0; state < states(); ++state) {
            const auto [first, end] = built_.automaton.states.at[state].reductions;
            for (int one = first; one < end; ++one)
                for (int other = one + 1; other < end; ++other)
                    if (share_a_lookahead(one, other) || (counts_defaults && reduce_as_often(one, other)))
                        add_rivals(found, one, other);
        }
        return found;
    }

    // A rule by which the parser could reduce for ever, or null. ctlr refuses such a grammar.
    const yacc_grammar::rule* endless_rule() const {
        using namespace ctlr::detail;
        const auto properties = finish(properties_phase(built_.grammar, ctlr::detail::end_taken_as::empty));
        if (properties.cyclic_rule != none) return rule_numbered(properties.cyclic_rule);
        const auto packed = finish(pack_phase(built_.grammar, built_.automaton, built_.table));
        return rule_numbered(finish(loop_check_phase(built_.grammar, properties, built_.automaton, packed)).rule);
    }

private:
    data_type load(const yacc_grammar& grammar, bool matches_end) {
        const auto is_end = [&](const symbol* each) { return matches_end && each->is_end_marker; };
        std::vector<const symbol*> tokens = grammar.tokens();
        const bool has_end = std::erase_if(tokens, is_end) > 0;

        std::unordered_map<const symbol*, symbol_id> number;
        for (const symbol* token : tokens) number.emplace(token, static_cast<symbol_id>(number.size()));
        number.emplace(nullptr, static_cast<symbol_id>(number.size())); // the end marker
        for (const auto* rule : rules_) number.emplace(rule->head, static_cast<symbol_id>(number.size()));
        const auto end_matcher = static_cast<symbol_id>(number.size());
        const auto token_count = static_cast<int>(tokens.size());
        data_type data(token_count, end_matcher - token_count - 1 + int{has_end});

        const auto level_of = set_precedence(data, grammar, number);
        data.add_start(number.at(grammar.start));
        for (const auto* rule : rules_) {
            for (const symbol* each : rule->body) {
                data.add_symbol(is_end(each) ? end_matcher : number.at(each));
                if (each->identifier == "error") data.error_terminal = number.at(each);
            }
            data.end_rule(number.at(rule->head),
                          rule->prec ? level_of.at(rule->prec) : data_type::level_of_last_terminal);
        }
        if (has_end) {
            data.end_matching_rule = data.rules.size;
            data.add_symbol(data.end_terminal());
            data.end_rule(end_matcher);
        }
        return data;
    }

    static std::unordered_map<const symbol*, int>
    set_precedence(data_type& data, const yacc_grammar& grammar,
                   const std::unordered_map<const symbol*, symbol_id>& number) {
        using namespace ctlr::detail;
        // In the order of runtime_grammar's.
        constexpr associativity sides[] = {no_associativity, left_associative, right_associative, non_associative};
        std::unordered_map<const symbol*, int> level_of;
        int level = no_level;
        for (const auto& [side, members] : grammar.levels) {
            ++level;
            for (const symbol* member : members) {
                level_of[member] = level;
                if (number.contains(member))
                    data.set_precedence(number.at(member), level, sides[static_cast<int>(side)]);
            }
        }
        return level_of;
    }

    // Null for a rule that the file does not have.
    const yacc_grammar::rule* rule_numbered(ctlr::detail::rule_id rule) const {
        const auto place = static_cast<std::size_t>(rule - ctlr::detail::first_declared_rule);
        return place < rules_.size() ? rules_[place] : nullptr;
    }

    bool share_a_lookahead(int one, int other) const {
        const auto& wanted = built_.lookahead;
        return wanted.sets.meet(wanted.of_reduction.at[one], wanted.of_reduction.at[other]);
    }
    bool reduce_as_often(int one, int other) const {
        const auto& table = built_.table;
        return table.sets.count(table.reduce_on.at[one]) == table.sets.count(table.reduce_on.at[other]);
    }
    void add_rivals(std::vector<rivals>& found, int one, int other) const {
        const rivals pair{rule_numbered(built_.automaton.reductions.at[one].rule),
                          rule_numbered(built_.automaton.reductions.at[other].rule)};
        if (pair.earlier && pair.later && pair.earlier->head != pair.later->head) found.push_back(pair);
    }

    std::vector<bool> reachable_states() const {
        std::vector<bool> is_reached(static_cast<std::size_t>(states()));
        is_reached[0] = true;
        for (std::vector<state_id> pending{0}; !pending.empty();) {
            const state_id state = pending.back();
            pending.pop_back();
            ctlr::detail::buffer<state_id, ctlr::detail::storage::heap> successors;
            built_.automaton.list_successors(state, successors);
            for (int i = 0; i < successors.size; ++i) {
                const state_id next = successors.at[i];
                if (is_reached[static_cast<std::size_t>(next)] || is_cut_off(state, next)) continue;
                is_reached[static_cast<std::size_t>(next)] = true;
                pending.push_back(next);
            }
        }
        return is_reached;
    }
    bool is_cut_off(state_id from, state_id to) const {
        const symbol_id symbol = built_.automaton.states.at[to].accessing_symbol;
        return symbol < built_.grammar.terminal_count &&
               built_.table.sets.contains(built_.table.dropped_on.at[from], symbol);
    }

    rule_list rules_;
    ctlr::detail::analysis built_;
};

} // namespace workbench
