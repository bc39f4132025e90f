#pragma once

#include <ctlr/lr/pack/comb.hpp>
#include <ctlr/lr/table.hpp>

namespace ctlr::detail {

// Chooses the defaults of ACTION and GOTO, and lays out the rest of each row.
template <storage S>
class pack_phase {
public:
    packed_tables<S> result;
    long long work = 0;

    constexpr pack_phase(const grammar_data<S>& grammar, const automaton<S>& states, const action_table<S>& table,
                         bool reduces_by_default = true)
        : g_(grammar), a_(states), c_(states.closures), table_(table), reduces_by_default_(reduces_by_default),
          comb_(widest_row(grammar), states.states.size) {
        result.codes = {a_.states.size};
        result.terminal_count = g_.terminal_count;
        result.default_goto.extend(g_.nonterminal_count());
        result.has_other_goto.extend(g_.nonterminal_count());
        arrivals_.extend(a_.states.size);
        closure_base_.extend(c_.records.size);
    }

    constexpr bool step() {
        if (counted_ < a_.goto_targets.size) {
            choose_default_gotos();
        } else if (const state_id state = result.action_base.size; state < a_.states.size) {
            pack_gotos(a_.states.at[state].gotos);
            pack_actions(state);
            work += per_state;
        } else {
            result.value = comb_.value;
            result.check = comb_.check;
            result.largest_base = comb_.largest_base;
            return false;
        }
        return true;
    }

private:
    enum price { per_state = 50, per_row = 50, per_goto = 8, per_shift = 10, per_reduction = 18, per_word = 6 };
    static constexpr int gotos_in_a_step = 1000;

    static constexpr int widest_row(const grammar_data<S>& g) {
        const int action_columns = g.terminal_count + 1;
        return action_columns > g.nonterminal_count() ? action_columns : g.nonterminal_count();
    }

    // A nonterminal's commonest target becomes its default.
    constexpr void choose_default_gotos() {
        const int rest = a_.goto_targets.size - counted_;
        const int count = rest < gotos_in_a_step ? rest : gotos_in_a_step;
        for (int i = counted_, end = i + count; i < end; ++i) {
            const state_id target = a_.goto_targets.at[i];
            const int column = a_.states.at[target].accessing_symbol - g_.terminal_count;
            const state_id commonest = result.default_goto.at[column];
            const int arrivals = arrivals_.at[target] + 1;
            arrivals_.at[target] = arrivals;
            if (target != commonest && arrivals > arrivals_.at[commonest]) result.default_goto.at[column] = target;
        }
        counted_ += count;
        work += count * per_goto;
    }

    constexpr void pack_gotos(range gotos) {
        for (int i = gotos.begin; i < gotos.end; ++i) {
            const state_id target = a_.goto_targets.at[i];
            const int column = a_.states.at[target].accessing_symbol - g_.terminal_count;
            if (target == result.default_goto.at[column]) continue;
            comb_.add(column, target);
            if (!result.has_other_goto.at[column]) result.has_other_goto.at[column] = true;
        }
        result.goto_base.push(comb_.end_row(work));
        work += (gotos.end - gotos.begin) * per_goto;
    }

    constexpr void pack_actions(state_id id) {
        const state_record& state = a_.states.at[id];
        if (state.only_reduces && reduces_by_default_) {
            result.default_action.push(code_of_reduction(state.reductions.begin));
            result.action_base.push(empty_row);
            return;
        }

        const int usual = default_reduction(id);
        result.default_action.push(usual == none ? action_codes::error : code_of_reduction(usual));

        // Many states list nothing but their closure's shifts, and that row need be made only once.
        const bool has_closure_row = state.reductions.size() == (usual == none ? 0 : 1) &&
                                     table_.dropped_on.at[id] == empty_set &&
                                     state.shifts == c_.records.at[state.closure].shifts;
        const bool is_known = has_closure_row && closure_base_.at[state.closure] != empty_row;
        const int base = is_known ? closure_base_.at[state.closure] : add_action_row(id, usual);
        if (has_closure_row) closure_base_.at[state.closure] = base;
        result.action_base.push(base);
    }

    constexpr action_code code_of_reduction(int reduction) const {
        return result.codes.reduce(a_.reductions.at[reduction].rule);
    }

    // As in yacc: the reduction with the most lookaheads. But there is none where `error` can be shifted, lest recovery
    // begin after that state is gone.
    constexpr int default_reduction(state_id state) {
        const range reductions = a_.states.at[state].reductions;
        if (reductions.empty() || !reduces_by_default_ ||
            (state < table_.lacks_default.size && table_.lacks_default.at[state]))
            return none;
        if (g_.error_terminal != none && a_.shifts(state, g_.error_terminal) &&
            !table_.sets.contains(table_.dropped_on.at[state], g_.error_terminal))
            return none;

        int best = none;
        int most = 0;
        for (int r = reductions.begin; r < reductions.end; ++r) {
            const int count = table_.sets.count(table_.reduce_on.at[r]);
            if (count <= most) continue;
            most = count;
            best = r;
        }
        work += reductions.size() * (per_reduction + table_.sets.width * per_word);
        return best;
    }

    constexpr int add_action_row(state_id id, int usual) {
        const state_record& state = a_.states.at[id];
        add_shifts(id);
        if (state.accepts)
            comb_.add(g_.end_terminal(), result.codes.accept());
        else if (g_.end_matching_rule != none)
            match_end(id);
        for (int r = state.reductions.begin; r < state.reductions.end; ++r)
            if (r != usual) add_for_each(table_.reduce_on.at[r], code_of_reduction(r));
        // What nonassoc forbids must not fall through to the default.
        if (usual != none && table_.error_on.at[id] != empty_set)
            add_for_each(table_.error_on.at[id], action_codes::error);
        // A state that takes no token at all must still fetch one, to have something to blame.
        if (usual == none && comb_.is_row_empty()) comb_.add(g_.terminal_count, action_codes::error);
        work += per_row;
        return comb_.end_row(work);
    }

    // In place of a shift of the end marker, the parser reduces by `end -> $` as if that rule were empty. So the marker
    // stays the lookahead, and no lexer is asked for anything after it.
    constexpr void match_end(state_id state) {
        if (a_.shifts(state, g_.end_terminal()) &&
            !table_.sets.contains(table_.dropped_on.at[state], g_.end_terminal()))
            comb_.add(g_.end_terminal(), result.codes.reduce(g_.end_matching_rule));
    }

    // A shift's code is its target, which spares these loops a call.
    constexpr void add_shifts(state_id state) {
        static_assert(action_codes::shift(1) == 1);
        const set_id dropped = table_.dropped_on.at[state];
        const int token_count = g_.end_terminal();

        const range owned = a_.states.at[state].own_transitions;
        for (int own = owned.begin; own < owned.end; ++own) {
            const state_id target = a_.own_targets.at[own];
            const symbol_id symbol = a_.states.at[target].accessing_symbol;
            if (symbol < token_count && (dropped == empty_set || !table_.sets.contains(dropped, symbol)))
                comb_.add(symbol, target);
        }

        const range shared = a_.closure_of(state).moves;
        for (int i = shared.begin; i < shared.end; ++i) {
            const closure_move move = c_.moves.at[i];
            if (move.symbol >= token_count) continue;
            if (dropped != empty_set && table_.sets.contains(dropped, move.symbol)) continue;
            if (!move.is_overridden || a_.follows(state, move)) comb_.add(move.symbol, move.target);
        }
        work += (owned.size() + shared.size()) * per_shift;
    }

    constexpr void add_for_each(set_id terminals, action_code code) {
        for (int w = 0; w < table_.sets.width; ++w)
            for (word rest = table_.sets.at[terminals + w]; rest != 0; rest &= rest - 1)
                comb_.add(w * word_bits + lowest_bit(rest), code);
        work += table_.sets.width * per_word;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const closure_set<S>& c_;
    const action_table<S>& table_;
    bool reduces_by_default_;

    comb<S> comb_;
    int counted_ = 0;      // gotos
    ints<S> arrivals_;     // by state: the gotos that lead to it
    ints<S> closure_base_; // by closure: the row of just its shifts, once that is made
};

} // namespace ctlr::detail
