#pragma once

// The names that the library reads in a user's structs, as one table. Whatever has such a name must be usable where it
// stands, or be a type of the user's own. Elsewhere the name is free, except for what would be usable in its own place.

#include <ctlr/check/fail.hpp>
#include <ctlr/compile/lexing/lexicon.hpp>
#include <ctlr/compile/names.hpp>

namespace ctlr::detail {

enum member_home : unsigned { in_grammar = 1, in_token = 2, in_skip = 4, in_nonterminal = 8, in_mode = 16 };

struct member_names {
    int start, precedence, order, skip, indentation, context, never_inserted, replacements, method, driver, expect,
        limits, warnings, glr, repair, name, convert, base, digit_separator, extend, contextual, keep, rules, inlined,
        expected_as, merge, enters, leaves, matches_opening, in_tree;
};

// A name is ambiguous here if S has a member of that name, of whatever kind and even in private.
template <class S>
struct name_probe : S, member_names {};

// It stands for an argument of unknown type, and is never evaluated.
struct any_lvalue {
    template <class T>
    operator T&() const;
};

// A row has
//
//     homes              the places where the name is read;
//     is_in<S>           whether S has anything of that name;
//     fits<G, S>         whether that can be used, in one of those places;
//     strays<G, S>       whether it was meant for one of them, in any other;
//     declaration        what to write.
#define CTLR_MEMBER(word, places, fitting, straying, advice)                                                           \
    struct word##_member {                                                                                             \
        static constexpr const char* spelling = #word;                                                                 \
        static constexpr const char* declaration = advice;                                                             \
        static constexpr unsigned homes = places;                                                                      \
        template <class S>                                                                                             \
        using type_in = typename S::word;                                                                              \
        template <class S>                                                                                             \
        static constexpr bool is_value_in = requires { &S::word; } || requires { S::word; };                           \
        template <class S>                                                                                             \
        static constexpr bool is_in = requires {                                                                       \
            requires !std::is_final_v<S>;                                                                              \
            requires !requires { &name_probe<S>::word; };                                                              \
        } || is_value_in<S> || requires { typename S::word; };                                                         \
        template <class G, class S>                                                                                    \
        static constexpr bool fits = fitting;                                                                          \
        template <class G, class S>                                                                                    \
        static constexpr bool strays = straying;                                                                       \
    }
#define CTLR_CONSTANT(word, places, advice) CTLR_MEMBER(word, places, has_##word<S>, has_##word<S>, advice)
#define CTLR_TYPE(word, places, straying, advice)                                                                      \
    CTLR_MEMBER(word, places, (mp::mp_valid<declared_##word, S>::value && !requires { &S::word; }), straying, advice)

template <class S>
concept has_precedence = requires { requires same<mp::mp_clear<typename S::precedence>, levels<>>; };
template <class T>
concept is_symbol_list = requires { requires same<mp::mp_clear<T>, symbols<>> && mp::mp_size<T>::value != 0; };
template <class S>
concept has_skip = is_symbol_list<typename S::skip> ||
                   (role_of<typename S::skip> == role::stranger && requires { S::skip::ctlr_text; });
template <class S>
concept has_order = is_symbol_list<typename S::order>;
template <class S>
concept has_never_inserted = is_symbol_list<typename S::never_inserted>;
template <class S>
concept has_replacements = !same<typename replacement_parts<mp::mp_front<declared_replacements<S>>>::before, void>;
template <class S>
concept has_rules = requires { detail::items_in(S::rules()); };
template <class S>
concept has_any_keep = requires(std::string_view text) { S::keep(any_lvalue{}, {text}, span{}); };
template <class S>
concept has_any_merge = has_merge<S> || requires { S::merge({}, {}); };

// clang-format off
CTLR_TYPE(start, in_grammar, false, "`using start = a_nonterminal;`");
CTLR_TYPE(context, in_grammar, false, "`using context = a_type;`");
CTLR_TYPE(precedence, in_grammar, has_precedence<S>, "`using precedence = levels<...>;`");
CTLR_TYPE(order, in_grammar | in_mode, has_order<S>, "`using order = symbols<...>;`");
CTLR_TYPE(skip, in_grammar | in_mode, has_skip<S>, "`using skip = pattern<...>;`, or symbols<...> of several");
CTLR_TYPE(never_inserted, in_grammar, has_never_inserted<S>, "`using never_inserted = symbols<...>;`");
CTLR_TYPE(replacements, in_grammar, has_replacements<S>,
          "`using replacements = symbols<ctlr::replace<Old, New>, ...>;`");
CTLR_MEMBER(indentation, in_grammar, is_indented<S>, is_indented<S>, "`using indentation = ctlr::indentation<...>;`");
CTLR_CONSTANT(method, in_grammar, "`static constexpr auto method = ctlr::method::...;`");
CTLR_CONSTANT(driver, in_grammar, "`static constexpr auto driver = ctlr::driver::...;`");
CTLR_CONSTANT(expect, in_grammar, "`static constexpr ctlr::conflict_count expect{...};`");
CTLR_CONSTANT(limits, in_grammar, "`static constexpr ctlr::limits limits{...};`");
CTLR_CONSTANT(warnings, in_grammar, "`static constexpr ctlr::warnings warnings{...};`");
CTLR_CONSTANT(glr, in_grammar, "`static constexpr bool glr = true;`");
CTLR_CONSTANT(repair, in_grammar, "`static constexpr bool repair = true;`");

CTLR_MEMBER(name, in_token | in_skip, has_name<S>, (has_name<S> && !same<G, S>),
            "`static constexpr auto name = \"a number\";`");
CTLR_MEMBER(convert, in_token, (can_convert<S, context_of<G>>), has_convert<S>,
            "`static T convert(std::string_view)`, or with a `context&` before the text");
CTLR_MEMBER(base, in_token, has_base<S> && reads_number<S>, (has_base<S> && !same<G, S>),
            "`static constexpr int base`, for a number that has a pattern and no convert");
CTLR_MEMBER(digit_separator, in_token, has_digit_separator<S> && reads_number<S>, has_digit_separator<S>,
            "`static constexpr char digit_separator`, for a number that has a pattern and no convert");
CTLR_MEMBER(contextual, in_token, has_contextual<S> && has_text<S>, has_contextual<S>,
            "`static constexpr bool contextual = true;`, for a token that has a pattern");
CTLR_MEMBER(extend, in_token | in_skip, has_extend<S> && has_text<S>, has_extend<S>,
            "`static std::size_t extend(std::string_view matched, std::string_view rest, bool is_whole)`, beside a pattern");
CTLR_MEMBER(keep, in_skip, (has_keep<S, context_of<G>>), has_any_keep<S>,
            "`static void keep(context&, std::string_view, ctlr::span)`");
CTLR_MEMBER(enters, in_token | in_skip, has_enters<S> && has_text<S>, has_enters<S>,
            "`using enters = a_mode;`, beside a pattern, and define that struct with the base ctlr::mode");
CTLR_MEMBER(leaves, in_token | in_skip, has_leaves<S> && has_text<S>, (has_leaves<S> && !same<G, S>),
            "`static constexpr bool leaves = true;`, beside a pattern");
CTLR_MEMBER(matches_opening, in_token | in_skip, has_matches_opening<S> && has_text<S> && has_modes<G>,
            has_matches_opening<S>,
            "`static bool matches_opening(std::string_view matched, std::string_view opening)`, in a token of a mode");

// rules_function.hpp says more of a nonterminal's own.
CTLR_MEMBER(rules, in_nonterminal, true, (has_rules<S> && !same<G, S>), "`static constexpr auto rules()`");
CTLR_CONSTANT(inlined, in_nonterminal, "`static constexpr bool inlined = true;`");
CTLR_CONSTANT(in_tree, in_nonterminal | in_grammar, "`static constexpr auto in_tree = ctlr::in_tree::...;`");
CTLR_CONSTANT(expected_as, in_nonterminal, "`static constexpr auto expected_as = \"an expression\";`");
// Without GLR, a function of another shape is the user's own; glr_faults.hpp sees to the rest.
CTLR_MEMBER(merge, in_nonterminal, (has_merge<S> || !is_glr<G>), has_any_merge<S>,
            "`static T merge(T, T)` for its value type T");
// clang-format on

#undef CTLR_TYPE
#undef CTLR_CONSTANT
#undef CTLR_MEMBER

using grammar_members =
    mp_list<start_member, context_member, precedence_member, order_member, skip_member, never_inserted_member,
            replacements_member, indentation_member, method_member, driver_member, expect_member, limits_member,
            warnings_member, glr_member, repair_member, in_tree_member>;
using symbol_members = mp_list<name_member, convert_member, base_member, digit_separator_member, contextual_member,
                               extend_member, keep_member, rules_member, inlined_member, expected_as_member,
                               merge_member, enters_member, leaves_member, matches_opening_member, in_tree_member>;

using usual_members = mp_list<name_member, convert_member, contextual_member, rules_member, expected_as_member>;

// Most symbols have no such name but `rules`, and most others only the usual ones. One question shows each.
// clang-format off
template <class S, class P = name_probe<S>>
concept has_only_usual_members = !__is_final(S) && requires {
    &P::precedence; &P::order; &P::skip; &P::indentation; &P::never_inserted; &P::method; &P::driver; &P::expect;
    &P::limits; &P::warnings; &P::glr; &P::repair; &P::base; &P::digit_separator; &P::extend; &P::keep; &P::inlined;
    &P::merge; &P::replacements; &P::enters; &P::leaves; &P::matches_opening; &P::in_tree;
};
template <class S, class P = name_probe<S>>
concept is_plain_symbol = has_only_usual_members<S> && requires {
    &P::name; &P::convert; &P::contextual; &P::expected_as;
    requires role_of<S> == role::nonterminal || requires { &P::rules; };
};
// clang-format on

} // namespace ctlr::detail
