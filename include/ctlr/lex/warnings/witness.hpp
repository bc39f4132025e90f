#pragma once

// Texts that show a fault, or the cause of a warning.

#include <ctlr/lex/product.hpp>
#include <ctlr/text/prose.hpp>

namespace ctlr::detail {

struct any_byte {
    constexpr bool operator()(int) const { return true; }
};

// One of the bytes that lead from one state to the other and that `is_wanted` takes. It is visible if any is.
template <storage S, class Predicate = any_byte>
constexpr char byte_between(const dfa<S>& d, const byte_classes<S>& classes, dfa_state from, dfa_state to,
                            Predicate is_wanted = {}) {
    constexpr int first_visible = '!';
    for (int tried = 0; tried < byte_count; ++tried) {
        const int byte = (first_visible + tried) % (last_ascii + 1) + (tried > last_ascii ? last_ascii + 1 : 0);
        if (d.after(from, classes.class_of.at[byte]) == to && is_wanted(byte)) return static_cast<char>(byte);
    }
    return 0;
}

// A shortest text that leads to the state.
template <storage S>
constexpr prose text_leading_to(const product_automaton<S>& d, const byte_classes<S>& classes, dfa_state state) {
    prose backwards;
    for (; state != start_state; state = d.parts.at[state].parent)
        backwards << byte_between<S>(d, classes, d.parts.at[state].parent, state);
    prose text;
    while (backwards.size > 0) text << backwards.pop();
    return text;
}

} // namespace ctlr::detail
