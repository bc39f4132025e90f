#pragma once

// An or_keyword lets a keyword stand for a token, usually a name. Where the parser could read it either way, the
// keyword wins.

#include <ctlr/lr/action_table.hpp>
#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

template <storage S>
struct shifts_without_names {
    // The automaton's, less the keywords that a state takes only as names. With these LALR finds, as its lookaheads,
    // just the keywords that follow as such.
    bit_sets<S> shift_sets;
    flags<S> holds_only_name;  // by state: has it just shifted a keyword that can only be a name there?
    flags<S> disputes_keyword; // by state: has it several actions on one?
};

template <storage S>
class name_removal_phase {
public:
    shifts_without_names<S> result;
    long long work = 0;

    constexpr name_removal_phase(const grammar_data<S>& grammar, const automaton<S>& states,
                                 const lookaheads<S>& wanted)
        : result{states.shift_sets, {}, {}}, g_(grammar), a_(states), wanted_(wanted), c_(states.closures),
          name_moves_(states.closures.records.size) {
        result.holds_only_name.extend(a_.states.size);
        result.disputes_keyword.extend(a_.states.size);
        is_done_.extend(a_.shift_sets.size);
    }

    constexpr bool step() {
        if (tested_ < a_.states.size)
            test_kernel(tested_++);
        else if (closure_ < c_.records.size)
            list_name_moves(closure_++);
        else
            remove_names(state_++);
        return state_ < a_.states.size;
    }

private:
    enum price { per_step = 24, per_move = 8, per_name = 24 };

    constexpr void test_kernel(state_id state) {
        const range kernel = a_.states.at[state].kernel;
        int k = kernel.begin;
        while (k < kernel.end && g_.is_keyword_rule(g_.items.at[a_.kernel_items.at[k]].rule)) ++k;
        if (k == kernel.end) result.holds_only_name.at[state] = true;
        work += per_step + (k - kernel.begin) * per_move;
    }

    constexpr void list_name_moves(closure_id closure) {
        const range moves = c_.records.at[closure].moves;
        for (int move = moves.begin; move < moves.end; ++move)
            if (const state_id target = c_.moves.at[move].target; target != none && result.holds_only_name.at[target])
                name_moves_.add(closure, move);
        work += per_step + moves.size() * per_name;
    }

    constexpr void seek_dispute(state_id id, const state_record state) {
        for (int w = 0; w < wanted_.sets.width; ++w) {
            word rest = contested_terminals(a_, state, wanted_.sets, wanted_.of_reduction, w);
            work += per_name + (state.reductions.size() + count_bits(rest)) * per_move;
            while (rest != 0 && g_.token_of_keyword.at[w * word_bits + lowest_bit(rest)] == none) rest &= rest - 1;
            if (rest != 0) result.disputes_keyword.at[id] = true;
        }
    }

    // States that share a set have the same transitions on terminals.
    constexpr void remove_names(state_id id) {
        const state_record state = a_.states.at[id];
        work += per_step;
        if (!state.only_reduces && state.reductions.begin < state.reductions.end) seek_dispute(id, state);
        if (is_done_.at[state.shifts]) return;
        is_done_.at[state.shifts] = true;

        const range owned = state.own_transitions;
        for (int own = owned.begin; own < owned.end; ++own)
            if (const state_id target = a_.own_targets.at[own]; result.holds_only_name.at[target])
                result.shift_sets.erase(state.shifts, a_.states.at[target].accessing_symbol);
        work += owned.size() * per_name;
        for (int link = name_moves_.first.at[state.closure]; link != end_of_list; link = name_moves_.next.at[link]) {
            const closure_move move = c_.moves.at[name_moves_.value.at[link]];
            if (a_.follows(id, move)) result.shift_sets.erase(state.shifts, move.symbol);
            work += per_name + (move.is_overridden ? owned.size() * per_move : 0);
        }
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookaheads<S>& wanted_;
    const closure_set<S>& c_;
    state_id tested_ = 0;
    closure_id closure_ = 0;
    state_id state_ = 0;
    linked_lists<S> name_moves_; // by closure: those that take a keyword only as a name
    flags<S> is_done_;           // by set of shifts
};

// For table.hpp, which asks it before precedence.
template <storage S>
class keyword_arbiter {
public:
    // `as_keywords` are the LALR lookaheads from the shifts without names.
    constexpr keyword_arbiter(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& wanted,
                              const bit_sets<S>& without_names, const lookaheads<S>& as_keywords)
        : g_(grammar), a_(states), wanted_(wanted), without_names_(without_names), as_keywords_(as_keywords) {}

    // Takes away the moves that read a keyword as a name, if another reads it as a keyword. That is first the symbol on
    // top of the stack, and then the terminal. Returns the token that the terminal stands for in all moves, or else the
    // terminal.
    constexpr symbol_id favour_keywords(action_table<S>& table, state_id state, symbol_id terminal,
                                        long long& work) const {
        const range reductions = a_.states.at[state].reductions;
        work += (reductions.size() + 1) * per_reduction;
        const bool shifts = a_.shifts(state, terminal);
        const auto keeps_top_a_keyword = [&](int r) { return !g_.is_keyword_rule(a_.reductions.at[r].rule); };
        favour(table, state, terminal, shifts, keeps_top_a_keyword);

        const symbol_id token = g_.token_of_keyword.at[terminal];
        if (token == none) return terminal;
        const bool shifts_keyword = without_names_.contains(a_.states.at[state].shifts, terminal);
        const auto precedes_keyword = [&](int r) { return is_lookahead(as_keywords_, r, terminal); };
        const int kept = favour(table, state, terminal, shifts_keyword, precedes_keyword);
        if (kept != none && shifts && !shifts_keyword) {
            table.settlements.push({state, terminal, a_.reductions.at[kept].rule, shift_yields_to_keyword});
            table.add(table.dropped_on.at[state], terminal);
        }

        if (kept != none || shifts_keyword || (shifts && !a_.shifts(state, token))) return terminal;
        for (int r = reductions.begin; r < reductions.end; ++r)
            if (table.reduces_on(r, terminal) && !is_lookahead(wanted_, r, token)) return terminal;
        return token;
    }

private:
    enum price { per_reduction = 80 };

    static constexpr bool is_lookahead(const lookaheads<S>& found, int reduction, symbol_id terminal) {
        return found.sets.contains(found.of_reduction.at[reduction], terminal);
    }

    // If the shift or any reduction is favoured, the other reductions yield. Returns the first favoured one, or none.
    template <class Predicate>
    constexpr int favour(action_table<S>& table, state_id state, symbol_id terminal, bool favours_shift,
                         Predicate is_favoured) const {
        const range reductions = a_.states.at[state].reductions;
        int first = none;
        for (int r = reductions.end - 1; r >= reductions.begin; --r)
            if (table.reduces_on(r, terminal) && is_favoured(r)) first = r;
        if (first == none && !favours_shift) return none;

        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!table.reduces_on(r, terminal) || is_favoured(r)) continue;
            table.sets.erase(table.reduce_on.at[r], terminal);
            table.settlements.push({state, terminal, a_.reductions.at[r].rule, rule_yields_to_keyword});
        }
        return first;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookaheads<S>& wanted_;
    const bit_sets<S>& without_names_;
    const lookaheads<S>& as_keywords_;
};

} // namespace ctlr::detail
