#pragma once

// A label says what a node is. In rising order there is one for each symbol and each named skip, one each for dropped
// text and for a byte-order mark, and one for each rule as it was declared.

#include <ctlr/compile/names.hpp>
#include <ctlr/compile/tables.hpp>
#include <ctlr/token/skip_log.hpp>

namespace ctlr::detail {

template <class G>
struct labels {
    static constexpr int after_skips = first_skip_label<G> + size_of<named_skips<G>>;
    static constexpr int error = tables<G>::error_terminal != none ? tables<G>::error_terminal : after_skips;
    static constexpr int byte_order_mark = after_skips + 1;
    static constexpr int first_rule = after_skips + 2;

    // The label of a leaf stands for itself.
    static constexpr int symbol_of(int label) {
        if (label < first_rule) return label;
        return tables<G>::terminal_count + rule_shapes<as_declared<G>>::all.at[label - first_rule].head;
    }

    template <class Symbol>
    static constexpr int of() {
        constexpr int label = same<Symbol, ctlr::error> ? error : label_of<G, Symbol>;
        static_assert(label != none, "ctlr: that is not a symbol of this grammar, nor a skip with a name");
        return label;
    }

    static constexpr std::string_view name_of(int symbol) {
        if (symbol == token_count<G>) return "end";
        if (symbol < first_skip_label<G>) return names_of<G>.at[symbol];
        if constexpr (size_of<named_skips<G>> > 0)
            if (symbol < after_skips) return string_table<skip_names>::strings.at[symbol - first_skip_label<G>];
        return symbol == byte_order_mark ? "byte_order_mark" : "error";
    }

private:
    struct skip_names {
        using writers = decltype(writers_for<named>(named_skips<G>{}));
    };
};

} // namespace ctlr::detail
