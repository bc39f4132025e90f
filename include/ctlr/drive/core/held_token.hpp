#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr::detail {

// A token that has been fetched but not shifted: the parser's lookahead, or one that waits for its turn.
template <class G, class Slot>
struct held_token {
    using t = tables<G>;

    symbol_id terminal = t::no_token;
    span where;
    message_for<G> message; // of an invalid token, and otherwise clear
    Slot value;

    constexpr held_token() noexcept {}
    // It has no copy, which a vector might prefer even if the value only seems to have one.
    constexpr held_token(held_token&& other) noexcept(std::is_nothrow_move_constructible_v<Slot>) { take(other); }

    // This one must be clear, and the other then is.
    CTLR_INLINE constexpr void take(held_token& other) {
        terminal = std::exchange(other.terminal, t::no_token);
        where = other.where;
        if (terminal == t::invalid_token) message.take(other.message);
        value.take(other.value);
    }

    // Takes a lexeme's value and message. It only returns the terminal, which a driver keeps in a register.
    CTLR_INLINE constexpr symbol_id take_content(auto& given) {
        if (given.kind() == kind<G>{}) [[unlikely]]
            message.take(given.message(internal{}));
        value.take(given.slot(internal{}));
        return given.kind().index();
    }

    constexpr void clear() {
        if (terminal == t::invalid_token) message.clear();
        terminal = t::no_token;
        value.clear();
    }
};

} // namespace ctlr::detail
