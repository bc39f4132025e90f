#pragma once

#include <ctlr/lr/action_table.hpp>
#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// In place of a keyword_arbiter (words/keywords.hpp).
struct no_keywords {};

// Starts from the lookaheads, and leaves one action wherever a state has several on a terminal.
template <storage S, class Arbiter = no_keywords>
class table_phase {
public:
    action_table<S> result;
    long long work = 0;

    constexpr table_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& wanted,
                          Arbiter keywords = {})
        : g_(grammar), a_(states), keywords_(keywords) {
        result.sets = wanted.sets;
        result.reduce_on = wanted.of_reduction;
        result.dropped_on.extend(a_.states.size);
        result.error_on.extend(a_.states.size);
        for (int i = 0; i < g_.preferences.size; ++i)
            while (result.preference_used.size <= g_.preferences.at[i].number) result.preference_used.push(false);
    }

    constexpr bool step() {
        const state_record& state = a_.states.at[state_];
        if (!state.only_reduces && state.reductions.begin < state.reductions.end) decide_all(state);
        work += per_state;
        return ++state_ < a_.states.size;
    }

private:
    enum price {
        per_state = 8,
        per_word = 12,
        per_reduction = 4,
        per_decision = 30,
        per_rival = 70,
        per_preference = 4
    };

    // What precedence has made of the shift.
    enum class shift_fate { absent, stands, dropped, forbidden };

    constexpr void decide_all(const state_record& state) {
        bool owns_sets = false;
        for (int w = 0; w < result.sets.width; ++w) {
            word contested = contested_terminals(a_, state, result.sets, result.reduce_on, w);
            if (contested != 0 && !owns_sets) {
                copy_sets(state.reductions);
                owns_sets = true;
            }
            for (; contested != 0; contested &= contested - 1)
                decide(w * word_bits + lowest_bit(contested), state.reductions);
        }
        work += result.sets.width * (per_word + state.reductions.size() * per_reduction);
    }

    // Reductions may share a set, with each other and with those of other states.
    constexpr void copy_sets(range reductions) {
        for (int r = reductions.begin; r < reductions.end; ++r)
            result.reduce_on.at[r] = result.sets.add_copy(result.sets, result.reduce_on.at[r]);
    }

    constexpr void decide(symbol_id terminal, range reductions) {
        symbol_id judged = terminal; // a keyword may share the fate of its token, whose conflicts alone then count
        bool shifts = a_.shifts(state_, terminal);
        if constexpr (requires { keywords_.favour_keywords(result, state_, terminal, work); }) {
            judged = keywords_.favour_keywords(result, state_, terminal, work);
            if (result.sets.contains(result.dropped_on.at[state_], terminal)) shifts = false;
        }
        const shift_fate fate = shifts ? apply_precedence(terminal, judged, reductions) : shift_fate::absent;
        apply_defaults(terminal, reductions, fate, judged == terminal);
        work += per_decision + reductions.size() * (per_rival + g_.preferences.size * per_preference);
    }

    // As in yacc, the rules are judged against the shift in order, until one removes it.
    constexpr shift_fate apply_precedence(symbol_id terminal, symbol_id judged, range reductions) {
        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!result.sets.contains(result.reduce_on.at[r], terminal)) continue;
            const rule_id rule = a_.reductions.at[r].rule;
            const resolution outcome = judge(g_, rule, judged);
            if (outcome == undecided) continue;

            result.settlements.push({state_, terminal, rule, outcome});
            if (outcome == shift_preferred)
                result.preference_used.at[g_.preferences.at[find_preference(g_, rule, judged)].number] = true;
            if (outcome != reduce_wins) result.sets.erase(result.reduce_on.at[r], terminal);
            if (outcome == shift_wins || outcome == shift_preferred) continue;

            result.add(result.dropped_on.at[state_], terminal);
            if (outcome == reduce_wins) return shift_fate::dropped;
            result.add(result.error_on.at[state_], terminal);
            return shift_fate::forbidden;
        }
        return shift_fate::stands;
    }

    // What is left is a conflict. The shift wins it, or else the earliest rule.
    constexpr void apply_defaults(symbol_id terminal, range reductions, shift_fate fate, bool counts) {
        rule_id earliest = none;
        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!result.sets.contains(result.reduce_on.at[r], terminal)) continue;
            const rule_id rule = a_.reductions.at[r].rule;
            const bool loses = earliest != none || fate == shift_fate::stands;
            if (loses && counts) add_conflict({state_, terminal, rule, earliest});
            if (loses || fate == shift_fate::forbidden) result.sets.erase(result.reduce_on.at[r], terminal);
            if (earliest == none) earliest = rule;
        }
    }

    constexpr void add_conflict(conflict found) {
        if (found.rival == none)
            ++result.shift_reduce;
        else
            ++result.reduce_reduce;
        if (result.conflicts.has_room(1)) result.conflicts.push(found);
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    Arbiter keywords_;
    state_id state_ = 0;
};

} // namespace ctlr::detail
