#pragma once

// To say whether a token could come next may take reductions down the whole stack, as in a right-recursive list. The
// built-in lexer asks that of each contextual token, so the cells remember the answers.

#include <ctlr/compile/lexicon.hpp>
#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

// Which contextual tokens could come, once the symbols from a cell up have been reduced to one head. That depends only
// on the states under the cell, so it holds until the cell is pushed anew.
template <int Count>
class answer_cache {
public:
    constexpr void forget() { head_ = none; }

    constexpr bool knows(symbol_id head, int token) const { return head_ == head && has(known_, token); }
    constexpr bool could_take(int token) const { return has(taken_, token); }

    constexpr void note(symbol_id head, int token, bool is_taken) {
        if (head_ != head) {
            head_ = head;
            for (int i = 0; i < size; ++i) known_[i] = taken_[i] = 0;
        }
        known_[token / byte_bits] |= bit_of(token);
        if (is_taken) taken_[token / byte_bits] |= bit_of(token);
    }

private:
    static constexpr int byte_bits = 8;
    static constexpr int size = (Count + byte_bits - 1) / byte_bits;

    static constexpr unsigned char bit_of(int token) { return static_cast<unsigned char>(1U << token % byte_bits); }
    static constexpr bool has(const unsigned char* set, int token) {
        return (set[token / byte_bits] & bit_of(token)) != 0;
    }

    symbol_id head_;
    unsigned char known_[static_cast<unsigned>(size)];
    unsigned char taken_[static_cast<unsigned>(size)];
};

} // namespace ctlr::detail
