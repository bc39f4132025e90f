#pragma once

// The examples' grammars, as they are and without `repair`. Each function returns a digest of what it has made.

#include <ctlr/ctlr.hpp>

template <class G>
struct without_repair : G {
    static constexpr bool repair = false;
    using never_inserted = ctlr::symbols<>;
};

template <class G>
std::size_t count_nodes(std::string_view text) {
    const auto tree = ctlr::parse_tree<G>(text);
    return tree ? tree->nodes().size() : 0;
}

struct contenders {
    std::size_t (*with_repair)(std::string_view);
    std::size_t (*without_repair)(std::string_view);
};

extern const contenders lua_values, lua_tree, python_tree;
