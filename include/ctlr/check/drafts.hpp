#pragma once

// What can be asked of a grammar without building its parser.

#include <ctlr/check/grammar_warnings.hpp>

namespace ctlr {
namespace detail {

template <class G>
constexpr table_summary summarise() {
    static_assert(raised(fail<table_fault<G>>));
    if constexpr (!std::is_void_v<table_fault<G>>)
        return {};
    else
        return {built<G>::automaton.states.size, built<G>::table.shift_reduce, built<G>::table.reduce_reduce};
}

template <class G>
constexpr bool verify_rules() {
    static_assert(raised(fail<conflict_fault<G>>));
    static_assert(raised(warn<rule_warning<G, std::is_void_v<conflict_fault<G>>>>));
    return true;
}

} // namespace detail

// Write `static_assert(ctlr::verify<G>);` to fail the build on a conflict, or on a fault in the rules, without waiting
// for a parser. It looks at neither patterns nor actions.
template <class G>
inline constexpr bool verify = detail::verify_rules<G>();

// The number of states, and the conflicts that precedence and prefer_shift left. A conflict does not fail the build.
template <class G>
inline constexpr detail::table_summary summary = detail::summarise<G>();

} // namespace ctlr
