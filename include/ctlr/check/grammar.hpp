#pragma once

// Finds a grammar's first fault, or void. Each check relies on those before it, which is why a fault never drags others
// behind it.

#include <ctlr/check/action_faults.hpp>
#include <ctlr/check/conflict_fault.hpp>
#include <ctlr/check/glr_faults.hpp>
#include <ctlr/check/grammar_faults.hpp>
#include <ctlr/check/members/faults.hpp>
#include <ctlr/check/replacement_faults.hpp>
#include <ctlr/check/rules_function.hpp>
#include <ctlr/check/word_faults.hpp>

namespace ctlr::detail {

// What stands in the way of numbering the symbols.
template <class G>
constexpr auto find_symbol_fault() {
    if constexpr (size_of<setting_faults<G>> != 0)
        return found_fault<mp::mp_front<setting_faults<G>>>{};
    else if constexpr (size_of<starts_of<G>> == 0)
        return found_fault<no_start<G>>{};
    else if constexpr (size_of<replacement_faults<G>> != 0)
        return found_fault<mp::mp_front<replacement_faults<G>>>{};
    else if constexpr (size_of<typename symbol_lists<G>::strays> != 0)
        return found_fault<stray_type<G>>{};
    else if constexpr (size_of<used_too_early<G>> != 0)
        return found_fault<late_definition<G>>{};
    else if constexpr (size_of<member_faults<G>> != 0)
        return found_fault<mp::mp_front<member_faults<G>>>{};
    else
        return no_fault{};
}
template <class G>
using symbol_fault = typename decltype(find_symbol_fault<G>())::type;

// What stands in the way of writing out what is inlined.
template <class G>
constexpr auto find_inlining_fault() {
    if constexpr (eagerness_of<G> != placement::inlined)
        return no_fault{};
    else if constexpr (inheritor_of_inlined<G>() != none)
        return found_fault<inherited_and_inlined<G>>{};
    else if constexpr (recursive_inlined_rule<G> != none)
        return found_fault<endless_inlining<G>>{};
    else if constexpr (inlined_draft_of<G>::rules.overgrown_rule != none)
        return found_fault<too_many_copies<G>>{};
    else
        return no_fault{};
}

// For rules that are not sound.
template <class G>
constexpr auto find_soundness_fault() {
    constexpr symbol_id barren = as_declared<G>::properties.barren_symbol;
    if constexpr (barren != none && declared<G>::grammar.symbols.at[barren].first_rule == none)
        return find_rules_function_fault<G, type_at<typename numbering<G>::all, barren>>();
    else
        return found_fault<unsound_rules<G>>{};
}

// What stands in the way of having the rules as data.
template <class G>
constexpr auto find_rule_fault() {
    if constexpr (!std::is_void_v<symbol_fault<G>>)
        return found_fault<symbol_fault<G>>{};
    else if constexpr (declared<G>::loaded.problem == load_problem::late_inheritance ||
                       declared<G>::loaded.problem == load_problem::unknown_inheritance)
        return found_fault<misplaced_inheritance<G>>{};
    else if constexpr (declared<G>::loaded.problem != load_problem::sound)
        return found_fault<bad_declaration<G>>{};
    else if constexpr (!as_declared<G>::properties.sound())
        return find_soundness_fault<G>();
    else if constexpr (!as_declared<G>::final_properties.sound())
        return found_fault<endless_ending<G>>{};
    else if constexpr (unproved_inheritor<G>() != none)
        return found_fault<unproved_inheritance<G>>{};
    else if constexpr (has_glr_fault<G>)
        return find_glr_fault<G>();
    else
        return find_inlining_fault<G>();
}
template <class G>
using rule_fault = typename decltype(find_rule_fault<G>())::type;

// What stands in the way of building tables.
template <class G>
constexpr auto find_table_fault() {
    if constexpr (!std::is_void_v<rule_fault<G>>)
        return found_fault<rule_fault<G>>{};
    else if constexpr (built<G>::automaton.too_large)
        return found_fault<too_many_states<G>>{};
    else
        return no_fault{};
}
template <class G>
using table_fault = typename decltype(find_table_fault<G>())::type;

// What stands in the way of running them.
template <class G, bool RunsActions>
constexpr auto find_driver_fault() {
    if constexpr (!std::is_void_v<table_fault<G>>)
        return found_fault<table_fault<G>>{};
    else if constexpr (low_limit(limits_of<G>) != nullptr)
        return found_fault<bad_limits<G>>{};
    else if constexpr (loop_in<built<G>>().rule != none)
        return found_fault<endless_reductions<G>>{};
    else if constexpr (!RunsActions)
        return no_fault{};
    else if constexpr (has_self_containing_value(nonterminals_of<G>{}))
        return found_fault<value_without_type<G>>{};
    else if constexpr (has_unfit_value(nonterminals_of<G>{}) || has_unfit_value(terminals_of<G>{}))
        return found_fault<unfit_value<G>>{};
    else if constexpr (actions_of<G>.unfit_count > 0)
        return found_fault<unfit_actions<G>>{};
    else if constexpr (makes_up_a_value<G>)
        return found_fault<made_up_value<G>>{};
    else if constexpr (first_inconstant_action<G>() != none)
        return found_fault<inconstant_action<G>>{};
    else if constexpr (is_glr<G>)
        return find_sharing_fault<G>();
    else
        return no_fault{};
}
template <class G, bool RunsActions>
using driver_fault = typename decltype(find_driver_fault<G, RunsActions>())::type;

// A conflict fails the build, but a parser can still be made, so that a static_assert on a parse adds no error.
template <class G, bool RunsActions>
inline constexpr bool has_parser = std::is_void_v<driver_fault<G, RunsActions>>;

// What stands in the way of tables that do as the grammar says.
template <class G>
constexpr auto find_conflict_fault() {
    if constexpr (!std::is_void_v<table_fault<G>>)
        return found_fault<table_fault<G>>{};
    else if constexpr (!is_glr<G> && declared<G>::loaded.first_ranked_rule != none)
        return found_fault<rank_without_glr<G>>{};
    else if constexpr (needs_glr_to_merge<G>)
        return found_fault<merge_without_glr<G>>{};
    else if constexpr (!built<G>::table.has_counts(expect_of<G>.shift_reduce, expect_of<G>.reduce_reduce))
        return found_fault<conflicts<G>>{};
    else if constexpr (first_idle_preference<G>() != none)
        return found_fault<idle_preference<G>>{};
    else
        return no_fault{};
}
template <class G>
using conflict_fault = typename decltype(find_conflict_fault<G>())::type;

template <class G, bool RunsActions>
constexpr auto find_fault() {
    if constexpr (!std::is_void_v<conflict_fault<G>>)
        return found_fault<conflict_fault<G>>{};
    else
        return found_fault<driver_fault<G, RunsActions>>{};
}
template <class G, bool RunsActions>
using grammar_fault = typename decltype(find_fault<G, RunsActions>())::type;

// A fault of the grammar explains any misuse of it better than the misuse's own message.
template <class G, class Misuse>
using fault_or = mp::mp_if<std::is_void<rule_fault<G>>, Misuse, rule_fault<G>>;

} // namespace ctlr::detail
