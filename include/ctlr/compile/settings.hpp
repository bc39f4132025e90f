#pragma once

// Reads the settings of a grammar and the members of its symbols. Each has a concept `has_<name>`, which holds if it is
// there in a shape that can be used. check/members/table.hpp refuses any that is there in another.

#include <ctlr/declare/grammar.hpp>
#include <ctlr/types/lists.hpp>

namespace ctlr::detail {

// Constants

template <class T>
constexpr bool is_constant(T) {
    return true;
}

// Defines `has_<name><S>`, and `<name>_of<S>`, which is the constant or else its default. Any type will do that
// converts without narrowing.
#define CTLR_CONSTANT(name, ...)                                                                                       \
    template <class S>                                                                                                 \
    concept has_##name = requires {                                                                                    \
        typename std::bool_constant<detail::is_constant<decltype(__VA_ARGS__)>(S::name)>;                              \
        decltype(__VA_ARGS__){S::name};                                                                                \
    };                                                                                                                 \
    template <class S>                                                                                                 \
    inline constexpr auto name##_of = __VA_ARGS__;                                                                     \
    template <has_##name S>                                                                                            \
    inline constexpr decltype(__VA_ARGS__) name##_of<S> = S::name

CTLR_CONSTANT(method, method{grammar::method});
CTLR_CONSTANT(driver, driver{grammar::driver});
CTLR_CONSTANT(expect, conflict_count{});
CTLR_CONSTANT(limits, limits{});
CTLR_CONSTANT(warnings, warnings{});
CTLR_CONSTANT(glr, false);
CTLR_CONSTANT(repair, false);
CTLR_CONSTANT(name, std::string_view{});
CTLR_CONSTANT(base, 0);
CTLR_CONSTANT(digit_separator, '\0');
CTLR_CONSTANT(contextual, false);
CTLR_CONSTANT(leaves, false);
CTLR_CONSTANT(inlined, false);
CTLR_CONSTANT(in_tree, in_tree::always);
CTLR_CONSTANT(expected_as, std::string_view{});

#undef CTLR_CONSTANT

template <class G>
concept is_glr = has_glr<G> && glr_of<G>;
template <class G>
concept is_repaired = has_repair<G> && repair_of<G>;
template <class S>
concept is_contextual = has_contextual<S> && contextual_of<S>;
template <class S>
concept is_leaving = has_leaves<S> && leaves_of<S>;
template <class N>
concept is_inlined = has_inlined<N> && inlined_of<N>;

// Types

// Its `type` has the items of each List<...> in the place of that. A setting can so extend that of its base.
template <template <class...> class List, class T>
struct flattened {
    using type = mp_list<T>;
};
template <template <class...> class List, class... T>
struct flattened<List, List<T...>> {
    using type = join<typename flattened<List, T>::type...>;
};

template <class T>
using as_list = flattened<symbols, T>;

// A symbol that happens to be called `order` or `context` leaves that setting at its default.
template <class T>
using unless_symbol = std::enable_if_t<role_of<T> == role::stranger, T>;

// Any other type that is called `replacements` is the user's own.
template <class... Each>
symbols<Each...> as_replacements(symbols<Each...>*);
template <class Old, class New>
replace<Old, New> as_replacements(replace<Old, New>*);

template <class G>
using declared_start = typename as_list<typename G::start>::type;
template <class G>
using declared_order = typename as_list<unless_symbol<typename G::order>>::type;
template <class G>
using declared_skip = typename as_list<unless_symbol<typename G::skip>>::type;
template <class G>
using declared_never_inserted = typename as_list<typename G::never_inserted>::type;
template <class G>
using declared_replacements =
    typename as_list<decltype(detail::as_replacements(static_cast<typename G::replacements*>(nullptr)))>::type;
template <class G>
using declared_precedence = unless_symbol<typename G::precedence>;
template <class G>
using declared_context = unless_symbol<typename G::context>;

template <class G>
using starts_of = mp::mp_eval_or<mp_list<>, declared_start, G>;
template <class G>
using order_of = mp::mp_eval_or<mp_list<>, declared_order, G>;
template <class G>
using skips_of = mp::mp_eval_or<mp_list<>, declared_skip, G>;
template <class G>
using never_inserted_of = mp::mp_eval_or<mp_list<>, declared_never_inserted, G>;
template <class G>
using replacements_of = mp::mp_eval_or<mp_list<>, declared_replacements, G>;
template <class G>
using levels_of = mp::mp_eval_or<levels<>, declared_precedence, G>;
template <class G>
using context_of = mp::mp_eval_or<void, declared_context, G>;

template <class Setting>
struct indentation_words;
template <class Newline, class Indent, class Dedent, class Opening, class Closing, class Introducer>
struct indentation_words<indentation<Newline, Indent, Dedent, Opening, Closing, Introducer>> {
    using line_end = Newline;
    using indent = Indent;
    using dedent = Dedent;
    using opening = typename as_list<Opening>::type;
    using closing = typename as_list<Closing>::type;
    using introducers = typename as_list<Introducer>::type;
};

template <class G>
using indentation_of = indentation_words<typename G::indentation>;
template <class G>
concept is_indented = requires { typename indentation_of<G>::line_end; };

template <class M>
concept is_mode = requires { typename M::ctlr_listed; };
template <class S>
concept has_enters = is_mode<typename S::enters>;
template <class S>
concept changes_mode = has_enters<S> || is_leaving<S>;

// Functions. That for `convert` is in declare/symbols.hpp, as or_keyword needs it.

// A result must be a count, and a truth value is none.
template <class Result>
concept is_extension = std::is_convertible_v<Result, checked<std::size_t>> && !same<std::remove_cvref_t<Result>, bool>;

template <class S>
concept extends_in_pieces = requires(std::string_view text) {
    { S::extend(text, text, true) } -> is_extension;
};
template <class S>
concept has_extend = extends_in_pieces<S> || requires(std::string_view text) {
    { S::extend(text, text) } -> is_extension;
};

template <class S>
concept has_matches_opening =
    requires(std::string_view text) { requires same<decltype(S::matches_opening(text, text)), bool>; };

// A stand-in for the context. A parameter that would copy it finds the two conversions equally good.
template <class Context>
struct by_reference {
    operator Context&() const;
    operator std::remove_cv_t<Context>() const;
};

template <class S, class Context>
concept has_keep = requires(Context& context, std::string_view text) { S::keep(context, text, span{}); } &&
                   (!requires(Context& context, std::string_view text) { S::keep({context}, text, span{}); } ||
                    requires(by_reference<Context> context, std::string_view text) { S::keep(context, text, span{}); });

// A `convert` that takes two must take this context, and not a copy.
template <class S, class Context>
concept can_convert =
    converts_alone<S> ||
    (converts_with_context<S> && requires(Context& context, std::string_view text) { S::convert(context, text); } &&
     (!requires(Context& context, std::string_view text) { S::convert({context}, text); } ||
      requires(by_reference<Context> context, std::string_view text) { S::convert(context, text); }));

template <class N, class T = value_of<N>>
concept merges_values = requires(T&& one, T&& other) {
    requires same<decltype(N::merge(static_cast<T&&>(one), static_cast<T&&>(other))), T>;
};

template <class N>
concept has_merge =
    has_value_type<N> &&
    (merges_values<N> || (same<value_of<N>, void> && requires { requires same<decltype(N::merge()), void>; }));

} // namespace ctlr::detail
