#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/report/names.hpp>

#include <map>
#include <string>
#include <vector>

namespace ctlr::detail {

// The record of a shift-reduce parse. Stack entries are never removed, and each points at the one below it, so a
// step keeps its whole stack as one number, and the entries double as the parse tree.
class parse_log {
public:
    using entry_id = int;

    static constexpr entry_id bottom = 0;      // of every stack; it has a state but no symbol
    static constexpr state_id no_state = none; // in a parse without tables
    static constexpr symbol_id invalid_token = none;

    struct entry {
        symbol_id symbol;
        state_id state;
        entry_id below = bottom;
        int depth = 0; // how many symbols its stack holds
        // Of a nonterminal. Its children are the entries from the last one down to `below`, which is not among them.
        rule_id rule = none;
        entry_id last_child = bottom;
        int position = none; // of a token, in the input
    };

    enum class move {
        shift,
        reduce,
        match_end,
        undo_shift,
        undo_reduce,
        pop,
        assume,
        shift_error,
        discard,
        insert,
        error,
        accept,
        give_up,
        // Under GLR
        split,
        die,
        join,
        merge,
        decide
    };

    // Under GLR, the moves of all stacks are tried, and those of the one that survives are then made again.
    enum class timing { at_once, tried, deferred };

    // The stack and the input are those before the move.
    struct step {
        move kind;
        int number; // the state shifted to or joined in, the rule, the symbol in question, or the ways to split
        entry_id top;
        int position;
        timing when;
    };

    named_grammar grammar;
    std::vector<symbol_id> input;          // ending with the end marker if the parser read that far
    std::map<int, std::string> input_text; // by place in the input, for the tokens whose text is known
    std::vector<step> steps;
    std::string failure;           // the first thing that went wrong
    timing pace = timing::at_once; // of the steps that are noted from now on

    parse_log(named_grammar g, state_id initial_state)
        : grammar(std::move(g)), entries_{{.symbol = none, .state = initial_state}} {}

    const entry& at(entry_id id) const { return entries_[static_cast<std::size_t>(id)]; }
    int entry_count() const { return static_cast<int>(entries_.size()); }
    const entry& top() const { return at(top_); }
    entry_id top_id() const { return top_; }

    int position() const { return position_; }
    symbol_id token_at(int position) const { return input[static_cast<std::size_t>(position)]; }
    symbol_id lookahead() const { return token_at(position_); }
    std::string_view token_name(int position) const {
        return token_at(position) == invalid_token ? "(invalid)" : grammar.name(token_at(position));
    }

    // The entry that reducing by the rule would uncover.
    entry_id under_body(rule_id rule) const {
        entry_id id = top_;
        for (int left = grammar.data.rule_length(rule); left > 0; --left) id = at(id).below;
        return id;
    }

    // An action may accept before it has come to that.
    bool holds_whole_input() const {
        if (top().depth != 1 || position_ + 1 != static_cast<int>(input.size())) return false;
        if (lookahead() != grammar.data.end_terminal()) return false;
        for (int start = 0; start < grammar.data.start_rules.size; ++start)
            if (top().symbol == grammar.data.start_symbol(start)) return true;
        return false;
    }

    void note(move kind, int number = 0) { steps.push_back({kind, number, top_, position_, pace}); }
    int shown_steps() const {
        int count = 0;
        for (const step& each : steps)
            if (each.when != timing::deferred) ++count;
        return count;
    }

    // For GLR, which goes from one stack to another.
    void turn_to(entry_id top, int position) {
        top_ = top;
        position_ = position;
    }
    entry_id stack_with(symbol_id symbol, state_id state, entry_id below) {
        push({.symbol = symbol, .state = state, .below = below});
        return top_;
    }

    void shift(state_id state) {
        note(move::shift, state);
        push({.symbol = lookahead(), .state = state, .below = top_, .position = position_});
        ++position_;
    }
    // The rule of `end` leaves the end marker in the input.
    void reduce(rule_id rule, state_id state) {
        const symbol_id head = grammar.data.rules.at[rule].head;
        if (rule == grammar.data.end_matching_rule) {
            note(move::match_end, state);
            push({.symbol = head, .state = state, .below = top_});
        } else {
            note(move::reduce, rule);
            push({.symbol = head, .state = state, .below = under_body(rule), .rule = rule, .last_child = top_});
        }
    }

    // Takes back the move that made the top entry.
    void undo() {
        const entry& undone = top();
        if (undone.rule == none) {
            note(move::undo_shift);
            top_ = undone.below;
            if (undone.position != none) --position_;
        } else {
            note(move::undo_reduce, undone.rule);
            top_ = undone.last_child;
        }
    }

    // The moves of recovery.
    void pop() {
        note(move::pop);
        top_ = top().below;
    }
    void assume(symbol_id symbol, state_id state) {
        const bool is_error = symbol == grammar.data.error_terminal;
        note(is_error ? move::shift_error : move::assume, is_error ? state : symbol);
        push({.symbol = symbol, .state = state, .below = top_});
    }

    void discard() {
        note(move::discard);
        ++position_;
    }

    void fail(move kind, std::string why) {
        steps.push_back({kind, 0, top_, position_, timing::at_once});
        if (failure.empty()) failure = std::move(why);
    }

private:
    void push(entry fresh) {
        fresh.depth = at(fresh.below).depth + 1;
        top_ = static_cast<entry_id>(entries_.size());
        entries_.push_back(fresh);
    }

    std::vector<entry> entries_;
    entry_id top_ = bottom;
    int position_ = 0;
};

} // namespace ctlr::detail
