#pragma once

#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

// A slot (token/value_slot.hpp) that also has Bison's untyped value and its location. They go wherever its own value
// goes.
template <class G, class Slot>
struct payload_slot : Slot {
    typename context_of<G>::ctlr_payload payload;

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

} // namespace ctlr::detail
