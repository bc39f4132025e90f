#pragma once

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/report/construction.hpp>
#include <ctlr/report/runtime_declaration.hpp>

namespace ctlr {

// What a program that writes grammars must know of their tables. Unlike a report, it takes twins and cycles. A rule
// is given by its place in `runtime_grammar::rules`.
class table_survey {
public:
    // Two rules with different heads, whose order decides what the parser does.
    struct rivals {
        std::size_t earlier, later;
        bool conflict; // or else they only compete to be the reduction on a wrong token
    };

    explicit table_survey(const runtime_grammar& source, ctlr::method how = method::lalr,
                          const report_limits& limits = {})
        : rule_count_(source.rules.size()), built_(detail::construct(detail::runtime_declaration(source).load(), how,
                                                                     limits, detail::cycles_and_twins::allowed)) {}

    detail::table_summary summary() const { return built_.summary(); }

    // Without those in states that precedence has cut off, as Bison counts them.
    conflict_count reachable_conflicts() const {
        const detail::flags<heap> is_reached = reachable_states();
        conflict_count count{};
        for (int i = 0; i < built_.table.conflicts.size; ++i) {
            const detail::conflict& each = built_.table.conflicts.at[i];
            if (is_reached.at[each.state]) ++(each.rival == detail::none ? count.shift_reduce : count.reduce_reduce);
        }
        return count;
    }

    std::vector<rivals> rival_rules() const {
        std::vector<rivals> found;
        for (detail::state_id state = 0; state < built_.automaton.states.size; ++state) {
            const auto [first, past_last] = built_.automaton.states.at[state].reductions;
            for (int one = first; one < past_last; ++one)
                for (int other = one + 1; other < past_last; ++other) compare_reductions(one, other, found);
        }
        return found;
    }

    // One by which the parser could reduce for ever. The build refuses such a grammar.
    std::optional<std::size_t> endless_rule() const {
        const detail::rule_id cyclic = built_.run(detail::final_properties_step{}).cyclic_rule;
        if (cyclic != detail::none) return place_of(cyclic);
        return place_of(built_.run(detail::loop_step<detail::pack_step>{}).rule);
    }

private:
    static constexpr detail::storage heap = detail::storage::heap;

    // Nothing for none, and for a rule that the library has added.
    std::optional<std::size_t> place_of(detail::rule_id rule) const {
        const auto place = static_cast<std::size_t>(rule - detail::first_declared_rule);
        return place < rule_count_ ? std::optional(place) : std::nullopt;
    }

    void compare_reductions(int one, int other, std::vector<rivals>& found) const {
        const detail::rule_id earlier = built_.automaton.reductions.at[one].rule;
        const detail::rule_id later = built_.automaton.reductions.at[other].rule;
        const auto earlier_place = place_of(earlier);
        const auto later_place = place_of(later);
        if (!earlier_place || !later_place) return;
        if (built_.grammar.rules.at[earlier].head == built_.grammar.rules.at[later].head) return;

        const auto& wanted = built_.lookahead;
        const auto& table = built_.table;
        const bool conflict = wanted.sets.meet(wanted.of_reduction.at[one], wanted.of_reduction.at[other]);
        const bool tie = table.sets.count(table.reduce_on.at[one]) == table.sets.count(table.reduce_on.at[other]);
        if (conflict || tie) found.push_back({*earlier_place, *later_place, conflict});
    }

    detail::flags<heap> reachable_states() const {
        detail::flags<heap> is_reached;
        is_reached.extend(built_.automaton.states.size);
        is_reached.at[0] = true;
        detail::ints<heap> pending;
        pending.push(0);
        while (pending.size > 0) {
            const detail::state_id state = pending.pop();
            detail::ints<heap> successors;
            built_.automaton.list_successors(state, successors);
            while (successors.size > 0) {
                const detail::state_id next = successors.pop();
                if (is_reached.at[next] || is_cut_off(state, next)) continue;
                is_reached.at[next] = true;
                pending.push(next);
            }
        }
        return is_reached;
    }

    bool is_cut_off(detail::state_id from, detail::state_id to) const {
        const detail::symbol_id symbol = built_.automaton.states.at[to].accessing_symbol;
        return symbol < built_.grammar.terminal_count &&
               built_.table.sets.contains(built_.table.dropped_on.at[from], symbol);
    }

    std::size_t rule_count_;
    detail::analysis built_;
};

} // namespace ctlr
