#pragma once

// How the result of an action becomes a value.

#include <ctlr/compile/actions/default_action.hpp>
#include <ctlr/declare/outcomes.hpp>

namespace ctlr::detail {

// What a function gives towards a value: its result, or the content of a checked. A reference stays one.
template <class Result, class Plain = std::remove_cvref_t<Result>>
struct content_of {
    using type = std::conditional_t<std::is_reference_v<Result>, Result, Plain>;
    static constexpr bool is_checked = false;
};
template <class Result, class Value>
struct content_of<Result, checked<Value>> {
    using held = std::remove_reference_t<decltype(*std::declval<Result>())>;
    using type = std::conditional_t<std::is_lvalue_reference_v<Result>, held&, held&&>;
    static constexpr bool is_checked = true;
};
template <class Result>
struct content_of<Result, checked<void>> {
    using type = void;
    static constexpr bool is_checked = true;
};

// How the result of an action, or of a token's convert(), yields a value of type T.
template <class Result, class T>
struct yield {
    using content = typename content_of<Result>::type;
    // A reference is copied only for a T that cannot be made from it as it is.
    static constexpr bool is_direct = std::is_convertible_v<content, T>;
    using given = std::conditional_t<is_direct, content, std::remove_cvref_t<content>>;
    using passed = std::conditional_t<is_direct, std::add_rvalue_reference_t<content>, given>; // to cast it to
    using conversion = detail::conversion<given, T>;

    static constexpr bool is_reject = std::is_same_v<std::remove_cvref_t<Result>, reject>;
    static constexpr bool is_checked = content_of<Result>::is_checked;
    static constexpr bool fits =
        is_reject || is_direct || (std::is_convertible_v<content, given> && std::is_convertible_v<given, T>);
    static constexpr bool dangles = conversion::risk == hazard::dangles;
    static constexpr bool may_refuse = is_reject || is_checked || conversion::risk == hazard::narrows;
    static constexpr bool needs_span = false;
};

// A result that does not convert makes the value as the one value of a rule without an action would.
template <class Result, class T>
struct default_yield {
    using content = typename content_of<Result>::type;
    using value = std::remove_cvref_t<content>;
    using found = decltype(find_default_way<T>(mp_list<value>{}));

    static constexpr bool fits = found::form != action_form::unfit && std::is_convertible_v<content, value>;
    static constexpr bool dangles = risk_of<typename found::conversions> == hazard::dangles;
    static constexpr bool may_refuse = content_of<Result>::is_checked || may_narrow<typename found::conversions>;
    static constexpr bool needs_span = found::needs_span;
};

template <class Result, class T>
concept yields_by_default =
    !yield<Result, T>::fits && !same<T, void> && !same<typename yield<Result, T>::content, void>;

template <class Result, class T>
using action_yield = either<yields_by_default<Result, T>, default_yield<Result, T>, yield<Result, T>>;

// With MayRefuse, something other than the result may make the reduction fail.
template <action_form Form, class Yield, bool MayRefuse, bool HasSources, action_problem OfCall>
inline constexpr action_facts facts_of_call{
    .form = Form,
    .problem = OfCall != action_problem::sound ? OfCall
               : !Yield::fits                  ? action_problem::wrong_result
               : Yield::dangles                ? action_problem::dangling_value
                                               : action_problem::sound,
    .may_refuse = Yield::may_refuse || MayRefuse || Form == action_form::controlling,
    .takes_span = Form == action_form::with_span || Form == action_form::with_context_and_span || HasSources ||
                  Yield::needs_span};

} // namespace ctlr::detail
