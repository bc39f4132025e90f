#pragma once

#include <ctlr/report/names.hpp>

#include <string>
#include <vector>

namespace ctlr::detail {

// The record of a shift-reduce parse. Stack entries are never removed, and each points at the one below it, so a
// step keeps its whole stack as one number, and the entries double as the parse tree.
class parse_log {
public:
    static constexpr int no_state = -1, no_rule = -1, invalid_token = -1;

    struct entry {
        int symbol, state, below, depth;
        int rule = no_rule, last_child = 0; // of a nonterminal
        int position = -1;                  // of a token in the input
    };

    enum class move {
        shift,
        reduce,
        undo_shift,
        undo_reduce,
        pop,
        assume,
        shift_error,
        discard,
        error,
        accept,
        give_up
    };

    // The stack and the input are those before the move.
    struct step {
        move kind;
        int number; // the state shifted to, the rule, or the symbol assumed
        int top, position;
    };

    named_grammar grammar;
    std::vector<int> input;              // terminals, ending with the end marker if the parser read that far
    std::vector<std::string> input_text; // of each token, if the parser was given text
    std::vector<step> steps;
    std::string failure; // the first thing that went wrong

    parse_log(named_grammar g, int initial_state) : grammar(std::move(g)), entries_{{-1, initial_state, 0, 0}} {}

    const entry& at(int index) const { return entries_[static_cast<std::size_t>(index)]; }
    const entry& top() const { return at(top_); }
    int top_index() const { return top_; }
    int position() const { return position_; }
    int token_at(int position) const { return input[static_cast<std::size_t>(position)]; }
    std::string_view token_name(int position) const {
        return token_at(position) == invalid_token ? "(invalid)" : grammar.name(token_at(position));
    }

    // The entry that reducing by the rule would uncover.
    int under_body(int rule) const {
        int index = top_;
        for (int left = grammar.data.rule_length(rule); left > 0; --left) index = at(index).below;
        return index;
    }

    void note(move kind, int number = 0) { steps.push_back({kind, number, top_, position_}); }

    void shift(int state) {
        note(move::shift, state);
        push({token_at(position_), state, top_, top().depth + 1, no_rule, 0, position_});
        ++position_;
    }
    void reduce(int rule, int state) {
        note(move::reduce, rule);
        const int below = under_body(rule);
        push({grammar.data.rule_head.at[rule], state, below, at(below).depth + 1, rule, top_});
    }
    // Takes back the move that made the top entry.
    void undo() {
        const entry undone = top();
        note(undone.rule == no_rule ? move::undo_shift : move::undo_reduce, undone.rule);
        if (undone.rule == no_rule) --position_;
        top_ = undone.rule == no_rule ? undone.below : undone.last_child;
    }

    // The moves of recovery.
    void pop() { note(move::pop), top_ = top().below; }
    void assume(int symbol, int state) {
        note(move::assume, symbol);
        push({symbol, state, top_, top().depth + 1});
    }
    void shift_error(int state) {
        note(move::shift_error, state);
        push({grammar.data.error_terminal, state, top_, top().depth + 1});
    }
    void discard() { note(move::discard), ++position_; }

    void fail(move kind, std::string why) {
        note(kind);
        if (failure.empty()) failure = std::move(why);
    }

private:
    void push(const entry& fresh) {
        top_ = static_cast<int>(entries_.size());
        entries_.push_back(fresh);
    }

    std::vector<entry> entries_; // entry 0 is the bottom of the stack, and has no symbol
    int top_ = 0, position_ = 0;
};

} // namespace ctlr::detail
