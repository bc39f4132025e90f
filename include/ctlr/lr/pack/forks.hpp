#pragma once

#include <ctlr/lr/action_table.hpp>
#include <ctlr/lr/lookaheads.hpp>
#include <ctlr/lr/pack/comb.hpp>
#include <ctlr/lr/properties.hpp>

namespace ctlr::detail {

template <storage S>
struct forked_table {
    action_table<S> table; // with an error in place of each fork
    packed_forks<S> forks;
};

// For GLR. Takes back what the table settled by default or for a keyword, so that all those moves can be followed.
// What precedence and prefer_shift have settled stays so.
template <storage S>
class fork_phase {
public:
    forked_table<S> result;
    long long work = 0;

    constexpr fork_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                         const automaton<S>& states, const lookaheads<S>& wanted, const action_table<S>& table,
                         method how)
        : result{table, {}}, g_(grammar), properties_(properties), a_(states), wanted_(wanted), table_(table),
          has_loose_lookaheads_(how < method::lalr), codes_{states.states.size},
          comb_(grammar.terminal_count + 1, states.states.size) {}

    constexpr bool step() {
        work += per_step;
        if (state_ == a_.states.size) {
            result.forks.value = comb_.value;
            result.forks.check = comb_.check;
            return false;
        }
        if (contested_ != 0) {
            fork_on((words_seen_ - 1) * word_bits + lowest_bit(contested_), /*fewest_moves=*/2);
            contested_ &= contested_ - 1;
        } else if (words_seen_ < wanted_.sets.width && has_choices(a_.states.at[state_])) {
            contested_ =
                contested_terminals(a_, a_.states.at[state_], wanted_.sets, wanted_.of_reduction, words_seen_++);
            work += a_.states.at[state_].reductions.size() * per_reduction;
        } else if (has_loose_lookaheads_ && may_leave_hidden_recursion() && next_loose_ < g_.terminal_count) {
            fork_on(next_loose_++, /*fewest_moves=*/1);
        } else {
            end_state();
        }
        return true;
    }

private:
    enum price { per_step = 30, per_reduction = 40, per_settlement = 6 };

    static constexpr bool has_choices(const state_record& state) {
        return !state.only_reduces && !state.reductions.empty();
    }

    // Left recursion that hides behind an empty symbol is left by a fork. On a wrong token, a default reduction in the
    // state of that fork would go round for ever. So would one that a weak method makes on such a token, and that
    // becomes a fork of one action, since the graph of GLR ends any cycle.
    constexpr bool may_leave_hidden_recursion() const {
        const symbol_id on_top = a_.states.at[state_].accessing_symbol;
        return !comb_.is_row_empty() && on_top != none && properties_.nullable.at[on_top];
    }

    constexpr void end_state() {
        result.table.lacks_default.push(may_leave_hidden_recursion());
        result.forks.base.push(comb_.end_row(work));
        while (is_of_this_state(first_settlement_)) {
            ++first_settlement_;
            work += per_settlement;
        }
        words_seen_ = 0;
        next_loose_ = 0;
        ++state_;
    }

    constexpr void fork_on(symbol_id terminal, int fewest_moves) {
        // Only recovery shifts `error`, and it does so on one stack.
        if (terminal == g_.error_terminal) return;
        if (result.table.sets.contains(result.table.error_on.at[state_], terminal)) return;

        buffer<action_code, S>& moves = result.forks.moves;
        const int first = moves.size;
        const range reductions = a_.states.at[state_].reductions;
        if (a_.shifts(state_, terminal) && is_open(terminal, none)) moves.push(code_of_shift(terminal));
        for (int r = reductions.begin; r < reductions.end; ++r) {
            const rule_id rule = a_.reductions.at[r].rule;
            if (wanted_.sets.contains(wanted_.of_reduction.at[r], terminal) && is_open(terminal, rule))
                moves.push(codes_.reduce(rule));
        }
        work += reductions.size() * per_reduction;
        if (moves.size - first < fewest_moves) {
            moves.size = first;
            return;
        }

        moves.push(action_codes::error);
        comb_.add(terminal, first);
        for (int r = reductions.begin; r < reductions.end; ++r)
            result.table.sets.erase(result.table.reduce_on.at[r], terminal);
        result.table.add(result.table.dropped_on.at[state_], terminal);
        result.table.add(result.table.error_on.at[state_], terminal);
    }

    constexpr action_code code_of_shift(symbol_id terminal) const {
        if (terminal != g_.end_terminal()) return action_codes::shift(a_.go_to(state_, terminal));
        return a_.states.at[state_].accepts ? codes_.accept() : codes_.reduce(g_.end_matching_rule);
    }

    enum class loser_to { nothing, precedence, keyword };

    // Has precedence left the move alone? The rule is none for the shift. A move that yielded to a keyword never came
    // before precedence, and so shares the fate of the same move on the token that the keyword stands for.
    constexpr bool is_open(symbol_id terminal, rule_id rule) {
        const loser_to fate = fate_of(terminal, rule);
        if (fate != loser_to::keyword) return fate == loser_to::nothing;
        const symbol_id token = g_.token_of_keyword.at[terminal];
        return token == none || fate_of(token, rule) != loser_to::precedence;
    }

    constexpr loser_to fate_of(symbol_id terminal, rule_id rule) {
        for (int i = first_settlement_; is_of_this_state(i); ++i) {
            work += per_settlement;
            if (table_.settlements.at[i].terminal != terminal) continue;
            const resolution outcome = table_.settlements.at[i].outcome;
            if (rule == none) {
                if (outcome == shift_yields_to_keyword) return loser_to::keyword;
                if (outcome == reduce_wins || outcome == neither_wins) return loser_to::precedence;
            } else if (table_.settlements.at[i].rule == rule) {
                if (outcome == rule_yields_to_keyword) return loser_to::keyword;
                if (outcome != reduce_wins && outcome != shift_yields_to_keyword) return loser_to::precedence;
            }
        }
        return loser_to::nothing;
    }

    // The settlements are in the order of their states.
    constexpr bool is_of_this_state(int settlement) const {
        return settlement < table_.settlements.size && table_.settlements.at[settlement].state == state_;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const lookaheads<S>& wanted_;
    const action_table<S>& table_;
    bool has_loose_lookaheads_;
    action_codes codes_;
    comb<S> comb_;

    state_id state_ = 0;
    int first_settlement_ = 0;
    int words_seen_ = 0; // of the state's sets of terminals
    word contested_ = 0; // what is left of the last of those
    symbol_id next_loose_ = 0;
};

} // namespace ctlr::detail
