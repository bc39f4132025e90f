#pragma once

// Finds a grammar's first fault, or void. Each check relies on those before it, which is why a fault never
// drags others behind it.

#include <ctlr/check/faults.hpp>

namespace ctlr {
namespace detail {

using std::type_identity;

// What stands in the way of numbering the symbols.
template <class G>
constexpr auto find_symbol_fault() {
    if constexpr (mp::mp_empty<starts_of<G>>::value)
        return type_identity<no_start<G>>{};
    else if constexpr (!mp::mp_empty<typename symbol_lists<G>::strays>::value)
        return type_identity<stray_type<G>>{};
    else if constexpr (!mp::mp_empty<used_too_early<G>>::value)
        return type_identity<late_definition<G>>{};
    else
        return type_identity<void>{};
}

// What stands in the way of having rules as data.
template <class G>
constexpr auto find_rule_fault() {
    if constexpr (!std::is_void_v<typename decltype(find_symbol_fault<G>())::type>)
        return find_symbol_fault<G>();
    else if constexpr (built<G>::loaded.problem != load_problem::none)
        return type_identity<bad_declaration<G>>{};
    else if constexpr (!built<G>::properties.sound())
        return type_identity<unsound_rules<G>>{};
    else
        return type_identity<void>{};
}
template <class G>
using rule_fault = typename decltype(find_rule_fault<G>())::type;

// What stands in the way of building tables.
template <class G>
constexpr auto find_table_fault() {
    if constexpr (!std::is_void_v<rule_fault<G>>)
        return find_rule_fault<G>();
    else if constexpr (built<G>::states.too_large)
        return type_identity<too_many_states<G>>{};
    else
        return type_identity<void>{};
}
template <class G>
using table_fault = typename decltype(find_table_fault<G>())::type;

// What stands in the way of running them.
template <class G, bool RunsActions>
constexpr auto find_driver_fault() {
    if constexpr (!std::is_void_v<table_fault<G>>)
        return find_table_fault<G>();
    else if constexpr (limits_of<G>.depth < 1 || limits_of<G>.errors < 1 || limits_of<G>.quiet < 1)
        return type_identity<bad_limits<G>>{};
    else if constexpr (built<G>::loop.rule >= 0)
        return type_identity<endless_reductions<G>>{};
    else if constexpr (!RunsActions)
        return type_identity<void>{};
    else if constexpr (actions_of<G>.first_unfit >= 0)
        return type_identity<unfit_action<G>>{};
    else
        return type_identity<void>{};
}

// A conflict fails the build, but a parser can still be made, so that a static_assert on a parse adds no error.
template <class G, bool RunsActions>
inline constexpr bool has_parser = std::is_void_v<typename decltype(find_driver_fault<G, RunsActions>())::type>;

template <class G, bool RunsActions>
constexpr auto find_fault() {
    if constexpr (!std::is_void_v<table_fault<G>>)
        return find_table_fault<G>();
    else if constexpr (built<G>::table.shift_reduce != expect_of<G>.shift_reduce ||
                       built<G>::table.reduce_reduce != expect_of<G>.reduce_reduce)
        return type_identity<conflicts<G>>{};
    else if constexpr (first_idle_preference<G>() >= 0)
        return type_identity<idle_preference<G>>{};
    else
        return find_driver_fault<G, RunsActions>();
}
template <class G, bool RunsActions>
using grammar_fault = typename decltype(find_fault<G, RunsActions>())::type;

// A fault of the grammar explains any misuse of it better than the misuse's own message.
template <class G, class Misuse>
using fault_or = mp::mp_if<std::is_void<rule_fault<G>>, Misuse, rule_fault<G>>;

struct table_summary {
    int states = 0, shift_reduce = 0, reduce_reduce = 0;
};

template <class G>
constexpr table_summary summarise() {
    static_assert(raised(fail<table_fault<G>>));
    if constexpr (!std::is_void_v<table_fault<G>>)
        return {};
    else
        return {built<G>::states.states, built<G>::table.shift_reduce, built<G>::table.reduce_reduce};
}

} // namespace detail

// The number of states, and the conflicts that precedence and prefer_shift left. A conflict does not fail the build.
template <class G>
inline constexpr detail::table_summary summary = detail::summarise<G>();

} // namespace ctlr
