#pragma once

#include <ctlr/drive/simulation.hpp>

namespace ctlr::detail {

// Recovery's one hold on the drivers. In a state with a built-in list on top, they ask it whether to stop, so that the
// list is still there for the mistake to become its next element.
//
// With default reductions, a wrong token could reduce the list into the rule around it. So the guard lets the parser
// leave only on a token that will be shifted in the end.
template <class G>
class exit_guard {
public:
    // `token_number` is the count of shifts, which tells lookaheads apart. Recovery resets it, and calls forget_token.
    template <class Stack>
    CTLR_INLINE constexpr bool stops(const Stack& stack, bool would_reduce, symbol_id lookahead,
                                     std::size_t token_number) {
        if (!would_reduce) return false;
        // Many lists may end at one token, and one look serves them all.
        if (checked_token_ == token_number) return false;
        checked_token_ = token_number;
        return !could_take<G>(stack, lookahead);
    }

    constexpr void forget_token() { checked_token_ = no_token; }

private:
    static constexpr std::size_t no_token = ~std::size_t{0};

    std::size_t checked_token_ = no_token;
};

// Without default reductions, a wrong token may keep a complete element from being reduced. So recovery lends the
// parser a token that could have come, and the guard stops it again as soon as the list is on top.
class arrival_guard {
public:
    template <class Stack>
    CTLR_INLINE constexpr bool stops(const Stack&, bool, symbol_id, std::size_t) const {
        return is_lending();
    }

    constexpr bool is_lending() const { return real_lookahead_ != none; }
    constexpr void lend(symbol_id& lookahead, symbol_id lent) {
        real_lookahead_ = lookahead;
        lookahead = lent;
    }
    constexpr void take_back(symbol_id& lookahead) {
        if (is_lending()) lookahead = real_lookahead_;
        real_lookahead_ = none;
    }
    constexpr void forget_token() {}

private:
    symbol_id real_lookahead_ = none;
};

template <class G>
using list_guard = std::conditional_t<list_tables<G>::may_hold_back_elements, arrival_guard, exit_guard<G>>;

} // namespace ctlr::detail
