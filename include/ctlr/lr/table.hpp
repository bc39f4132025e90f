#pragma once

#include <ctlr/lr/keywords.hpp>
#include <ctlr/lr/lookaheads.hpp>
#include <ctlr/lr/precedence.hpp>

namespace ctlr::detail {

// A choice that precedence and prefer_shift left open. Reducing by the rule loses it.
struct conflict {
    state_id state;
    symbol_id terminal;
    rule_id rule;
    rule_id rival; // the earliest rule that competes, which may itself lose; or none, for the shift
};

// A choice between a shift and a reduction that precedence, prefer_shift or or_keyword made.
struct settlement {
    state_id state;
    symbol_id terminal;
    rule_id rule;
    verdict outcome;
};

// The ACTION table, as sets of terminals that do not overlap within a state. The automaton holds the targets of shifts,
// and GOTO.
template <storage S>
struct action_table {
    bit_sets<S> sets;
    buffer<set_id, S> reduce_on;  // by reduction
    buffer<set_id, S> dropped_on; // by state: the shifts that precedence took away
    buffer<set_id, S> error_on;   // by state: the terminals that nonassoc forbids

    // The counts are Bison's. `conflicts` lists each counted conflict, until the buffer is full.
    int shift_reduce = 0;
    int reduce_reduce = 0;
    buffer<conflict, S> conflicts;

    buffer<settlement, S> settlements;
    flags<S> preference_used; // by prefer_shift, as declared
};

struct action {
    enum { error, shift, reduce, accept } kind = error;
    int number = 0; // the state to shift to, or the rule to reduce by

    friend constexpr bool operator==(action, action) = default;
};

// ACTION[state, terminal]. The table must come from lookaheads for all states.
template <storage S>
constexpr action action_of(const automaton<S>& a, const action_table<S>& table, state_id state, symbol_id terminal) {
    if (a.shifts(state, terminal) && !table.sets.contains(table.dropped_on.at[state], terminal)) {
        const state_id target = a.go_to(state, terminal);
        const bool accepts = target == none || (a.states.at[state].accepts && terminal == a.end_terminal);
        return accepts ? action{action::accept, 0} : action{action::shift, target};
    }
    const range reductions = a.states.at[state].reductions;
    for (int r = reductions.begin; r < reductions.end; ++r)
        if (table.sets.contains(table.reduce_on.at[r], terminal)) return {action::reduce, a.reductions.at[r].rule};
    return {};
}

// Starts from the lookaheads, and leaves one action wherever a state has several on a terminal.
template <storage S>
class table_phase {
public:
    action_table<S> result;
    long long work = 0;

    // Only a grammar with keyword rules needs `as_keywords`; see keywords.hpp.
    constexpr table_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& wanted,
                          keyword_uses<S> as_keywords = {})
        : g_(grammar), a_(states), wanted_(wanted), as_keywords_(as_keywords) {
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
        per_preference = 4,
        per_keyword_rule = 4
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
        const symbol_id judged = g_.keyword_rules.size > 0 ? favour_keywords(terminal, reductions) : terminal;
        const bool shifts =
            a_.shifts(state_, terminal) && !result.sets.contains(result.dropped_on.at[state_], terminal);
        const shift_fate fate = shifts ? apply_precedence(terminal, judged, reductions) : shift_fate::absent;
        apply_defaults(terminal, reductions, fate, judged == terminal);
        work += per_decision + reductions.size() * (per_rival + g_.preferences.size * per_preference +
                                                    g_.keyword_rules.size * per_keyword_rule);
    }

    // Takes away the moves that read a keyword as a name, if another reads it as a keyword. Returns the token that the
    // terminal stands for in all moves, and whose fate it then shares; or else the terminal.
    constexpr symbol_id favour_keywords(symbol_id terminal, range reductions) {
        const bool shifts = a_.shifts(state_, terminal);
        keep_reductions(terminal, reductions, shifts,
                        [&](int r) { return !g_.is_keyword_rule(a_.reductions.at[r].rule); });

        const symbol_id token = g_.token_for_keyword(terminal);
        if (token == none) return terminal;
        const bool shifts_keyword = as_keywords_.shifts(state_, terminal);
        const int kept = keep_reductions(terminal, reductions, shifts_keyword,
                                         [&](int r) { return as_keywords_.reduces_on(r, terminal); });
        if (kept != none && shifts && !shifts_keyword) {
            result.settlements.push({state_, terminal, a_.reductions.at[kept].rule, shift_yields_to_keyword});
            mark(result.dropped_on, terminal);
        }
        if (kept != none || shifts_keyword || (shifts && !a_.shifts(state_, token))) return terminal;
        for (int r = reductions.begin; r < reductions.end; ++r)
            if (competes(r, terminal) && !wanted_.sets.contains(wanted_.of_reduction.at[r], token)) return terminal;
        return token;
    }

    // If the shift or any reduction is favoured, the other reductions yield. Returns the first favoured one, or none.
    template <class Predicate>
    constexpr int keep_reductions(symbol_id terminal, range reductions, bool favours_shift, Predicate is_favoured) {
        int first = none;
        for (int r = reductions.end - 1; r >= reductions.begin; --r)
            if (competes(r, terminal) && is_favoured(r)) first = r;
        if (first == none && !favours_shift) return none;

        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!competes(r, terminal) || is_favoured(r)) continue;
            result.sets.erase(result.reduce_on.at[r], terminal);
            result.settlements.push({state_, terminal, a_.reductions.at[r].rule, rule_yields_to_keyword});
        }
        return first;
    }

    constexpr bool competes(int reduction, symbol_id terminal) const {
        return result.sets.contains(result.reduce_on.at[reduction], terminal);
    }

    // As in yacc, the rules are judged against the shift in order, until one removes it.
    constexpr shift_fate apply_precedence(symbol_id terminal, symbol_id judged, range reductions) {
        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!result.sets.contains(result.reduce_on.at[r], terminal)) continue;
            const rule_id rule = a_.reductions.at[r].rule;
            const verdict outcome = judge(g_, rule, judged);
            if (outcome == undecided) continue;

            result.settlements.push({state_, terminal, rule, outcome});
            if (outcome == shift_preferred)
                result.preference_used.at[g_.preferences.at[find_preference(g_, rule, judged)].number] = true;
            if (outcome != reduce_wins) result.sets.erase(result.reduce_on.at[r], terminal);
            if (outcome == shift_wins || outcome == shift_preferred) continue;

            mark(result.dropped_on, terminal);
            if (outcome == reduce_wins) return shift_fate::dropped;
            mark(result.error_on, terminal);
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

    constexpr void mark(buffer<set_id, S>& set_of_state, symbol_id terminal) {
        if (set_of_state.at[state_] == empty_set) set_of_state.at[state_] = result.sets.add();
        result.sets.insert(set_of_state.at[state_], terminal);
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
    const lookaheads<S>& wanted_;
    keyword_uses<S> as_keywords_;
    state_id state_ = 0;
};

} // namespace ctlr::detail
