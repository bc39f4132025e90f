#pragma once

// A payload is something that every symbol carries beside its own value. The parsers of yacc/ keep Bison's untyped
// value and its location there. A grammar has it if its context names the type.

#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

template <class G>
concept has_payload = requires { typename context_of<G>::ctlr_payload; };

// A slot (token/value_slot.hpp) whose payload goes wherever its value goes.
template <class Slot, class Payload>
struct payload_slot : Slot {
    Payload payload;

    template <class Other>
    constexpr void take(Other& from) {
        Slot::take(from);
        if constexpr (requires { from.payload; }) payload = from.payload;
    }
    template <class Types, class Other>
    constexpr void copy_of(Other& from) {
        Slot::template copy_of<Types>(from);
        payload = from.payload;
    }
};

template <class G, class Slot>
struct slot_for_payloads {
    using type = Slot;
};
template <has_payload G, class Slot>
struct slot_for_payloads<G, Slot> {
    using type = payload_slot<Slot, typename context_of<G>::ctlr_payload>;
};

template <class G, class Slot>
using with_payload = typename slot_for_payloads<G, Slot>::type;

} // namespace ctlr::detail
