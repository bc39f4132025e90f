#pragma once

// Finds a grammar's modes, by a walk from its tokens and skips through what they enter.

#include <ctlr/compile/replacements.hpp>
#include <ctlr/types/walk.hpp>

namespace ctlr::detail {

template <template <class> class Neighbours, class Roots>
using closure_of = typename finish_walk<Neighbours, typename admit<walk_without<>, Roots>::type>::type;

template <class S>
using is_terminal_type = mp::mp_bool<role_of<S> == role::terminal>;
template <class S>
using is_mode_type = mp::mp_bool<is_mode<S>>;

template <class S>
struct listing {
    using items = mp_list<>;
};
template <is_mode M>
struct listing<M> {
    using items = typename M::ctlr_listed;
};
template <class... Tokens>
struct listing<also_in_main<Tokens...>> {
    using items = mp_list<Tokens...>;
};

// The mode itself, and all that it lists, however indirectly.
template <class G, class M>
using listed_in = replaced_in<G, closure_of<listing, mp_list<M>>>;

template <class S>
using entered_by = std::enable_if_t<has_enters<S>, mp_list<typename S::enters>>;

template <class G>
struct mode_steps {
    template <class S>
    struct from {
        using items = mp::mp_eval_or<mp_list<>, entered_by, S>;
    };
    template <is_mode M>
    struct from<M> {
        using items = join<those_that<listed_in<G, M>, is_terminal_type>, skips_of<M>>;
    };
};

template <class... S>
auto changes_any_mode(mp_list<S...>) -> mp::mp_bool<any_of<changes_mode<S>...>>;

// `modes` are those that something enters, after the main one. `terminals` are those of the rules, and then any that
// only a mode lists.
template <class G, class Used, bool = decltype(changes_any_mode(join<Used, skips_of<G>>{}))::value>
struct mode_walk {
    using modes = mp_list<>;
    using terminals = Used;
    using skips = skips_of<G>;
};
template <class G, class Used>
struct mode_walk<G, Used, true> {
    using found = closure_of<mode_steps<G>::template from, join<mp_list<main_mode>, Used, skips_of<G>>>;
    using modes = those_that<found, is_mode_type>;

    template <class... M>
    static auto skips_in(mp_list<M...>) -> without_repeats<join<skips_of<G>, skips_of<M>...>>;
    template <class... M>
    static auto all_listed_in(mp_list<M...>) -> without_repeats<join<listed_in<G, M>...>>;

    using skips = decltype(skips_in(modes{}));
    using listed = decltype(all_listed_in(modes{}));
    using terminals = without_repeats<join<Used, those_that<listed, is_terminal_type>>>;
};

} // namespace ctlr::detail
