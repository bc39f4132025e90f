#pragma once

#include <ctlr/parse/parse.hpp>
#include <ctlr/tree/builder.hpp>

namespace ctlr {
namespace detail {

template <class G>
struct errors_in_result<G, tree<G>> {
    using type = error_list<G, can_recover<G>>;
};

template <class G>
struct product<tree<G>> : product<G> {
    static constexpr bool runs_actions = false;

    template <class = G>
    using sink = tree_builder<G>;
    template <class Start>
    using value = tree<G>;
};

} // namespace detail

// Like parse, but it runs no action and gives the tree.
template <class G, class Start = detail::first_start<G>, class Input>
constexpr result<G, tree<G>> parse_tree([[maybe_unused]] Input&& input) {
    using call = detail::checked_call<G, false, Start, Input>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    if constexpr (call::can_run)
        return detail::parse_whole<tree<G>, Start>(input, nullptr);
    else
        return {};
}

} // namespace ctlr
