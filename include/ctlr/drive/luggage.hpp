#pragma once

// Luggage is something that every symbol carries beside its own value. The parsers of yacc/ keep Bison's untyped value
// and its location there. A grammar has it if its context names the type.

#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

template <class G>
concept has_luggage = requires { typename context_of<G>::ctlr_luggage; };

// A slot (token/value_slot.hpp) whose luggage goes wherever its value goes.
template <class Slot, class Luggage>
struct laden_slot : Slot {
    Luggage luggage;

    template <class Other>
    constexpr void take(Other& from) {
        Slot::take(from);
        if constexpr (requires { from.luggage; }) luggage = from.luggage;
    }
    template <class Types, class Other>
    constexpr void copy_of(Other& from) {
        Slot::template copy_of<Types>(from);
        luggage = from.luggage;
    }
};

template <class G, class Slot>
struct slot_with_luggage {
    using type = Slot;
};
template <has_luggage G, class Slot>
struct slot_with_luggage<G, Slot> {
    using type = laden_slot<Slot, typename context_of<G>::ctlr_luggage>;
};

template <class G, class Slot>
using laden = typename slot_with_luggage<G, Slot>::type;

} // namespace ctlr::detail
