#pragma once

#include <ctlr/compile/tables.hpp>

namespace ctlr::detail {

// What a reduction can tell the table walk of its goto. As a constant in the code, it spares the next move a chain of
// dependent loads. It is the state itself if the head has only one, and otherwise the head, counted on from the states.
template <class G, bool SkipsChains>
struct goto_hints {
    using t = tables<G>;

    static constexpr int of(rule_id rule) {
        const int head = t::shapes.at[rule].head;
        bool is_known = !built<G>::packed.has_other_goto.at[head];
        if constexpr (SkipsChains) is_known = is_known && chain_tables<G>::chain.at[head] == 0;
        return is_known ? default_goto_of(t{}, head) : t::state_count + head;
    }

    CTLR_INLINE static constexpr bool is_state(int hint) { return hint < t::state_count; }
    CTLR_INLINE static constexpr int head_of(int hint) { return hint - t::state_count; }
};

// Hides all that went before from the optimiser. It would otherwise trace each later load back through every reduction,
// which more than doubles its time on a large grammar.
CTLR_INLINE constexpr int behind_fence(int value) {
#if CTLR_HAS_GNU_EXTENSIONS
    if (!__builtin_is_constant_evaluated()) __asm__("" : "+r"(value) : : "memory");
#endif
    return value;
}

} // namespace ctlr::detail
