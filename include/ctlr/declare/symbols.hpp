#pragma once

// The members of these types start with ctlr_, because they are visible inside a user's rules(), where any
// ordinary name might hide one of the grammar's symbols.

#include <ctlr/support/spelling.hpp>
#include <ctlr/text/fixed_string.hpp>

namespace ctlr {
namespace detail {

enum class role { stranger, terminal, nonterminal, marker };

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
struct value_in {
    using type = void;
};
template <class S>
    requires requires { typename S::ctlr_value; }
struct value_in<S> {
    using type = typename S::ctlr_value;
};

} // namespace detail

// The type of a symbol's value. It is void also for a type that is no symbol, which is reported later and better.
template <class Symbol>
using value_of = typename detail::value_in<Symbol>::type;

// A terminal with a value of type T, or none. The pattern serves only the built-in lexer.
template <class T = void, detail::fixed_string Pattern = "">
struct token : detail::terminal<T, detail::spelling::pattern, Pattern> {};

// A terminal without a value, named by its text.
template <detail::fixed_string Text>
struct lit : detail::terminal<void, detail::spelling::literal, Text> {};

// A literal whose ASCII letters match in either case.
template <detail::fixed_string Text>
struct caseless : detail::terminal<void, detail::spelling::caseless, Text> {};

// Text for the built-in lexer to skip.
template <detail::fixed_string Pattern>
struct pattern {
    static constexpr detail::spelling ctlr_form = detail::spelling::pattern;
    static constexpr const auto& ctlr_text = Pattern;
};

// The recovery token.
struct error : token<> {};

// The end of the input. Lexers give it; rules do not mention it.
struct end {};

// Derive from it, and add `static constexpr auto rules()`.
template <class T = void>
struct nonterminal {
    using ctlr_value = T;
    static constexpr detail::role ctlr_role = detail::role::nonterminal;
};

} // namespace ctlr
