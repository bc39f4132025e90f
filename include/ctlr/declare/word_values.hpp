#pragma once

// The value of a word such as `list<X>` is made from those of its parts, and a part may be only declared when a struct
// derives from the word. So the word guesses that such a part has no value, and notes that it awaits it. The guess is
// checked when the value is asked for, by which time all are defined.
//
// Each cycle of words passes through an awaited symbol. These are few, so cycles are found by a walk among them alone.

#include <ctlr/declare/operands.hpp>
#include <ctlr/types/walk.hpp>

namespace ctlr::detail {

struct from_parts;         // a word's `ctlr_value`
struct self_containing {}; // the value of a word that would hold itself; `parse` refuses it

// Of a symbol that is defined. Its `items` are those that it awaits.
template <class S, class Value = typename S::ctlr_value>
struct guess_for {
    using guess = value_of<S>;
    using items = mp_list<>;
};
template <class Word>
struct guess_for<Word, from_parts> {
    using guess = typename Word::ctlr_guess;
    using items = typename Word::ctlr_awaited;
};

template <class S>
inline constexpr bool is_located = false;
template <class X>
inline constexpr bool is_located<located<X>> = true;

// What was known of a symbol when a word first named it. The compiler remembers that.
template <class S>
struct first_sight {
    using guess = void;
    using items = mp_list<S>;
};
template <class S>
    requires(!is_located<S>) && requires { typename S::ctlr_value; }
struct first_sight<S> : guess_for<S> {};

// This asks nothing of `located` itself, which would take an undefined X for a value.
template <class X>
struct first_sight<located<X>> {
    using guess = located_value<typename first_sight<X>::guess>;
    using items = typename first_sight<X>::items;
};

// The base of a word whose value is Make<the values of the Parts...>.
template <template <class...> class Make, class... Parts>
struct word_of : nonterminal<from_parts> {
    using ctlr_guess = Make<typename first_sight<Parts>::guess...>;
    using ctlr_awaited = without_repeats<join<typename first_sight<Parts>::items...>>;
};

// One that is still undefined sticks as having no value, which check/grammar_faults.hpp finds out.
template <class S>
struct second_sight {
    using guess = value_of<S>;
    using items = mp_list<>;
};
template <class S>
    requires requires { typename S::ctlr_value; }
struct second_sight<S> : guess_for<S> {};

template <class... S>
mp::mp_bool<any_of<!same<typename second_sight<S>::guess, void>...>> any_has_value(mp_list<S...>);

template <class S>
struct awaited_symbol {
    using first_step = typename admit<walk_without<>, typename second_sight<S>::items>::type;
    using reached = typename finish_walk<second_sight, first_step>::type;
    static constexpr bool has_value = decltype(detail::any_has_value(mp::mp_push_back<reached, S>{}))::value;
    static constexpr bool is_recursive = is_in<reached, S>;
    static constexpr bool contains_itself = has_value && is_recursive;
};

template <class Symbols>
inline constexpr bool any_is_recursive = false;
template <class... S>
inline constexpr bool any_is_recursive<mp_list<S...>> = any_of<awaited_symbol<S>::is_recursive...>;

// Do the words that a word is made of come back to one of themselves? The argument is what it awaits.
template <class Awaited>
inline constexpr bool holds_recursion = false;
template <class... S>
inline constexpr bool holds_recursion<mp_list<S...>> = any_of<any_is_recursive<typename awaited_symbol<S>::reached>...>;

template <template <class...> class Make, class... Parts>
mp_list<Make<value_of<Parts>...>> value_from_parts(const word_of<Make, Parts...>*);

// Never called: the result lists the answer.
template <class Word, class... Awaited>
constexpr auto check_guess(mp_list<Awaited...>) {
    if constexpr (!any_of<awaited_symbol<Awaited>::has_value...>)
        return mp_list<typename Word::ctlr_guess>{};
    else if constexpr (any_of<awaited_symbol<Awaited>::contains_itself...>)
        return mp_list<self_containing>{};
    else
        return decltype(detail::value_from_parts(static_cast<Word*>(nullptr))){};
}

template <class Awaited>
struct word_values {
    template <class Word>
    using of = mp::mp_front<decltype(detail::check_guess<Word>(Awaited{}))>;
};
template <>
struct word_values<mp_list<>> {
    template <class Word>
    using of = typename Word::ctlr_guess;
};

template <>
struct values_of_kind<from_parts> {
    template <class Word>
    using of = typename word_values<typename Word::ctlr_awaited>::template of<Word>;
};

} // namespace ctlr::detail
