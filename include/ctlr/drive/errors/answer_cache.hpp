#pragma once

// To say whether a token could come next may take reductions down the whole stack, as in a right-recursive list. The
// built-in lexer asks that of each contextual token, so the cells remember the answers.

#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/drive/core/simulation.hpp>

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

template <>
class answer_cache<0> {
public:
    CTLR_INLINE static constexpr void forget() {}
};

template <class Stack>
struct answer_search {
    const Stack& stack;
    int token; // its place among the contextual ones
    int cells_passed = 0;
    bool is_found = false;
    bool is_taken = false;

    // Looks for a cell that knows.
    struct finder : to_the_end {
        answer_search& search;

        constexpr bool goes_on_down(int symbols_above, symbol_id head) const {
            const auto& answers = search.stack.marked_cell(symbols_above).memo;
            search.is_found = answers.knows(head, search.token);
            if (search.is_found) search.is_taken = answers.could_take(search.token);
            ++search.cells_passed;
            return !search.is_found;
        }
    };

    // Leaves the answer in the cells that were passed.
    struct teller : to_the_end {
        answer_search& search;

        constexpr bool goes_on_down(int symbols_above, symbol_id head) const {
            search.stack.marked_cell(symbols_above).memo.note(head, search.token, search.is_taken);
            return --search.cells_passed > 0;
        }
    };
};

// `prospects.takes(terminal)`, for the prospects of this stack at its mark. For a contextual token it takes constant
// time on average.
template <class G, class Chains = void, class Stack>
constexpr bool takes_next(const auto& prospects, [[maybe_unused]] const Stack& stack, symbol_id terminal) {
    if constexpr (contextual_count<G> > 0) {
        constexpr int cheap_cells = 4; // to pass so few again costs less than to tell them
        using search_type = answer_search<Stack>;
        search_type search{stack, contextual_place<G>.at[terminal]};
        if (search.token != contextual_count<G> && stack.is_at_mark()) {
            const simulation_end last =
                after_reductions<G, Chains>(prospects.states, terminal, typename search_type::finder{{}, search});
            if (!search.is_found) search.is_taken = prospects.takes_after(last, terminal);
            if (search.cells_passed > cheap_cells)
                after_reductions<G, Chains>(prospects.states, terminal, typename search_type::teller{{}, search});
            return search.is_taken;
        }
    }
    return prospects.takes_after(after_reductions<G, Chains>(prospects.states, terminal), terminal);
}

} // namespace ctlr::detail
