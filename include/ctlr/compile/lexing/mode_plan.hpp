#pragma once

// How a grammar's modes lead to each other, as plain data.

#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// A place in modes_of.
using mode_id = int;
inline constexpr mode_id main_mode_id = 0;

// One bit for each mode.
using mode_set = word;
inline constexpr int most_modes = word_bits;

constexpr mode_set only_mode(mode_id one) { return mode_set{1} << one; }

// What a token or a skip does. If it both leaves and enters, one mode takes the place of another.
struct mode_change {
    bool leaves = false;
    mode_id enters = none;

    constexpr bool pushes() const { return !leaves && enters != none; }
    constexpr bool replaces() const { return leaves && enters != none; }
    constexpr bool pops() const { return leaves && enters == none; }
};

template <class G, class S>
inline constexpr mode_change change_by{is_leaving<S>, none};
template <class G, has_enters S>
inline constexpr mode_change change_by<G, S>{is_leaving<S>, index_in<modes_of<G>, typename S::enters>};

template <class... S>
auto any_guard_among(mp_list<S...>) -> mp::mp_bool<any_of<has_matches_opening<S>...>>;
template <class Scope>
concept has_guards = decltype(any_guard_among(typename lexicon<Scope>::all{}))::value;

// The ways out of one mode.
struct mode_exits {
    mode_set pushed = 0;
    mode_set successors = 0; // those that can take its place
    bool can_pop = false;
};

template <class G, class... S>
constexpr mode_exits exits_by(mp_list<S...>) {
    mode_exits found;
    for (const mode_change change : {mode_change{}, change_by<G, S>...}) {
        if (change.pushes()) found.pushed |= only_mode(change.enters);
        if (change.replaces()) found.successors |= only_mode(change.enters);
        found.can_pop = found.can_pop || change.pops();
    }
    return found;
}

template <class G, class Scopes = scopes_of<G>>
struct mode_plan;
template <class G, class... Scopes>
struct mode_plan<G, mp_list<Scopes...>> {
    static constexpr int count = sizeof...(Scopes);
    static constexpr mode_exits exits[sizeof...(Scopes)] = {exits_by<G>(typename lexicon<Scopes>::all{})...};

    // Those for which the answer is true.
    static constexpr mode_set set_of(std::initializer_list<bool> answers) {
        mode_set found = 0;
        mode_id each = 0;
        for (const bool answer : answers) found |= mode_set{answer} << each++;
        return found;
    }

    // These modes, and all whose place one of them can come to take.
    static constexpr mode_set with_predecessors(mode_set found) {
        for (int round = 0; round < count; ++round)
            for (mode_id each = 0; each < count; ++each)
                if ((exits[each].successors & found) != 0) found |= only_mode(each);
        return found;
    }

    // Those that must remember the text that opened them.
    static constexpr mode_set remembering = with_predecessors(set_of({has_guards<Scopes>...}));
    // Those that list `end`.
    static constexpr mode_set ending = set_of({is_in<listed_in<G, typename scope<Scopes>::mode>, end>...});
};

} // namespace ctlr::detail
