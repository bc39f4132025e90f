#pragma once

#include <ctlr/token/lexeme.hpp>

namespace ctlr::detail {

// A token that has been fetched, and is kept to be shifted later.
template <class G, class Slot>
struct held_token {
    symbol_id terminal = none;
    span where;
    message_for<G> message;
    Slot value;

    constexpr held_token() noexcept {}
    // It has no copy, which a vector might prefer even if the value only seems to have one.
    constexpr held_token(held_token&& other) noexcept(std::is_nothrow_move_constructible_v<Slot>)
        : terminal(other.terminal), where(other.where), message(std::move(other.message)) {
        value.take(other.value);
    }
};

} // namespace ctlr::detail
