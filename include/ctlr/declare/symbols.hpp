#pragma once

// The members of these types start with ctlr_, because they are visible inside a user's rules(), where any
// ordinary name might hide one of the grammar's symbols.

#include <ctlr/support/symbol_forms.hpp>
#include <ctlr/text/fixed_string.hpp>
#include <ctlr/text/view.hpp>
#include <ctlr/types/lists.hpp>

#include <string_view>

namespace ctlr {
namespace detail {

enum class role {
    stranger, // has no place in a rule
    wrapper,  // to the tables, it is the symbols and markers of its `ctlr_items`
    terminal,
    nonterminal,
    marker // stands in a rule, but gets no number as a symbol
};

// Its value type tells compile/actions/signature.hpp to look closer. Only `self` has a real one.
struct marker {
    using ctlr_value = marker;
    static constexpr role ctlr_role = role::marker;
};

// A word that is misused has this among its items. It is a stranger, so the build fails with its text.
template <class Word, fixed_string Why>
struct misused;

template <class T, spelling Form, fixed_string Text>
struct terminal {
    using ctlr_value = T;
    static constexpr role ctlr_role = role::terminal;
    static constexpr spelling ctlr_form = Form;
    static constexpr const auto& ctlr_text = Text;
};

// Any type may be asked, also an incomplete one.
template <class S>
inline constexpr role role_of = role::stranger;
template <class S>
    requires requires { S::ctlr_role; }
inline constexpr role role_of<S> = S::ctlr_role;

template <class S>
concept has_value_type = requires { typename S::ctlr_value; };

// Mostly a symbol's `ctlr_value` is the type of its value. Some are signs that it takes more to find that.
template <class Declared>
struct values_of_kind {
    template <class S>
    using of = Declared;
};
template <>
struct values_of_kind<marker> {
    template <class S>
    using given_by = typename S::ctlr_given;
    template <class S>
    using of = mp::mp_eval_or<marker, given_by, S>;
};

template <class S>
using present_value_of = typename values_of_kind<typename S::ctlr_value>::template of<S>;

template <class S>
struct value_in {
    using type = void;
};
template <has_value_type S>
struct value_in<S> {
    using type = present_value_of<S>;
};

// Can it stand where one symbol is wanted? A stranger is reported as such.
template <class S>
concept one_symbol =
    role_of<S> != role::marker && !requires { requires role_of<S> == role::wrapper && !S::ctlr_is_symbol; };

template <class S>
constexpr std::string_view text_of() {
    return view_of(S::ctlr_text.text, static_cast<std::size_t>(S::ctlr_text.size));
}

// It stands for the context where the grammar is not known.
struct any_context {
    template <class T>
    operator T&() const;
};

template <class S>
concept converts_alone = requires(std::string_view text) { S::convert(text); };
template <class S>
concept converts_with_context =
    !converts_alone<S> && requires(any_context& context, std::string_view text) { S::convert(context, text); };
template <class S>
concept has_convert = converts_alone<S> || converts_with_context<S>;

template <converts_alone S>
auto conversion_result() -> decltype(S::convert(std::string_view{}));
template <converts_with_context S>
auto conversion_result() -> decltype(S::convert(std::declval<any_context&>(), std::string_view{}));
template <class S>
using converted_by = decltype(detail::conversion_result<S>());

struct end_matcher;

} // namespace detail

// The type of a symbol's value. It is void also for a type that is no symbol, which is reported later and better.
template <class Symbol>
using value_of = typename detail::value_in<Symbol>::type;

// A terminal with a value of type T, or none. The pattern serves only the built-in lexer.
template <class T = void, fixed_string Pattern = "">
struct token : detail::terminal<T, detail::spelling::pattern, Pattern> {};

// A terminal without a value, named by its text.
template <fixed_string Text>
struct lit : detail::terminal<void, detail::spelling::literal, Text> {};

// A literal whose letters match in either case.
template <fixed_string Text>
struct caseless : detail::terminal<void, detail::spelling::caseless, Text> {};

// Text for the built-in lexer to skip.
template <fixed_string Pattern>
struct pattern {
    static constexpr detail::spelling ctlr_form = detail::spelling::pattern;
    static constexpr const auto& ctlr_text = Pattern;
};

// The recovery token.
struct error : token<> {};

// The end of the input. A lexer gives it, and in a rule it matches there.
struct end {
    using ctlr_value = void;
    using ctlr_items = detail::mp_list<detail::end_matcher>;
    static constexpr detail::role ctlr_role = detail::role::wrapper;
    static constexpr bool ctlr_is_symbol = true;
};

// Derive from it, and add `static constexpr auto rules()`.
template <class T = void>
struct nonterminal {
    using ctlr_value = T;
    static constexpr detail::role ctlr_role = detail::role::nonterminal;
    static constexpr detail::placement ctlr_placement = detail::placement::apart;
};

} // namespace ctlr
