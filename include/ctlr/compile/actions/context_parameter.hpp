#pragma once

// An action that can be called with the context first may not have asked for it. Its parameter may copy the context,
// or be meant for the value of a symbol that has none.

#include <ctlr/compile/actions/call.hpp>
#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

template <class Callee, class Context, class... Others>
struct context_parameter {
    template <class First>
    static constexpr bool takes =
        requires { std::declval<Callee>()(std::declval<First>(), std::declval<Others>()...); };

    // Naming the type keeps the stand-in from the body of a generic lambda.
    template <class First>
    static constexpr bool takes_as_context = requires {
        std::declval<Callee>().template operator()<Context>(std::declval<First>(), std::declval<Others>()...);
    };

    static constexpr bool copies() {
        if constexpr (requires(Context& context) { std::declval<Callee>()({context}, std::declval<Others>()...); })
            return !takes<by_reference<Context>>;
        else if constexpr (takes_as_context<Context&>)
            return !takes_as_context<by_reference<Context>>;
        else
            return false;
    }

    template <class Head>
    static constexpr bool could_be_a_value =
        !std::is_const_v<Context> && (number_type<Context> || same<Context, Head> || any_of<same<Context, Others>...>);

    // Only a `context&` refuses a temporary.
    template <class Head, bool ComesJustBeforeValues>
    static constexpr bool is_misused() {
        if constexpr (takes<Context>)
            return (ComesJustBeforeValues && could_be_a_value<Head>) || copies();
        else
            return false;
    }
};

template <class Context, class Call, class Signature, class Leading = typename Call::leading,
          class Values = typename Signature::values>
inline constexpr bool takes_context_as_value = false;

template <class Context, class Call, class Signature, class... Leading, class... Values>
inline constexpr bool
    takes_context_as_value<Context&, Call, Signature, mp_list<Context&, Leading...>, mp_list<Values...>> =
        context_parameter<typename Call::callee, Context, Leading...,
                          Values...>::template is_misused<typename Signature::head, sizeof...(Leading) == 0>();

} // namespace ctlr::detail
