#pragma once

// Makes the head's value in the rarer cases: where a value must be checked or converted, where the action may refuse,
// and where the action holds something, as a pointer to a function does. reduction.hpp has the usual ones.

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

inline constexpr const char* dangling_message = "an action returned a view of a value that is about to be destroyed";

// The argument of this type that an action takes before the values: the span, or the context.
template <class Leading, class Parser>
CTLR_INLINE constexpr Leading leading_argument([[maybe_unused]] Parser& parser,
                                               [[maybe_unused]] typename Parser::top_type top,
                                               [[maybe_unused]] int length) {
    if constexpr (std::is_reference_v<Leading>)
        return *parser.context;
    else
        return Parser::span_of(top, length);
}

CTLR_BEGIN_CHECKED_CONVERSIONS

// Macros, because a function for each would be instantiated for each rule.
#define CTLR_OPERAND body[Places].value.template get<Values>()
#define CTLR_OPERANDS static_cast<Values&&>(CTLR_OPERAND)...

// Each function returns whether the value was made. If not, `why` is set, and the cells still hold their values.
template <class Parser, class Plan, class Operands = typename Plan::signature::operands,
          class Leading = typename Plan::leading>
class careful_reduction;
template <class Parser, class Plan, class... Values, int... Places, class... Leading>
class careful_reduction<Parser, Plan, mp_list<operand<Values, Places>...>, mp_list<Leading...>> {
    using cell_type = typename Parser::stack_type::cell_type;
    using top_type = typename Parser::top_type;
    using slot = typename Parser::slot;
    using head = typename Plan::signature::head;
    static constexpr int length = Plan::signature::length;

public:
    template <class Action>
    CTLR_INLINE static constexpr bool make_value(Parser& parser, top_type top) {
        [[maybe_unused]] cell_type* const body = top.topmost(length);
        [[maybe_unused]] refusal& why = parser.rejection;
        if constexpr (Plan::checks_operands)
            if (!operands_fit(typename Plan::conversions{}, body, why)) [[unlikely]]
                return false;
        if constexpr (!Plan::facts.has_action()) {
            return make_by_default(typename Plan::conversions{}, body, why);
        } else if constexpr (!is_stored<Action>) {
            constexpr Action action{};
            return call(action, parser, top);
        } else if constexpr (Plan::is_called_as_constant) {
            constexpr auto action = detail::pick<Action::place>(rules_of<typename Action::head>).action;
            return call(action, parser, top);
        } else {
            // A fresh one, for an action that changes itself or cannot be copied.
            auto action = detail::pick<Action::place>(detail::as_group(Action::head::rules())).action;
            return call(static_cast<typename Plan::call::callee>(action), parser, top);
        }
    }

private:
    template <class... Conversions>
    CTLR_INLINE static constexpr bool operands_fit(mp_list<Conversions...>, cell_type* body, refusal& why) {
        const auto check = [&why](bool fits, int place) {
            if (!fits) why = {misfit_message, place};
            return fits;
        };
        return (check(Conversions::fits(CTLR_OPERAND), Places) && ...);
    }

    template <class Callee>
    CTLR_INLINE static constexpr bool call(Callee&& action, Parser& parser, top_type top) {
        cell_type* const body = top.topmost(length);
        using result = typename Plan::call::result;
        if constexpr (std::is_void_v<result>) {
            static_cast<Callee&&>(action)(leading_argument<Leading>(parser, top, length)..., CTLR_OPERANDS);
            return release(body);
        } else {
            return finish<result>(
                static_cast<Callee&&>(action)(leading_argument<Leading>(parser, top, length)..., CTLR_OPERANDS), body,
                parser.rejection);
        }
    }

    CTLR_BEGIN_MOVING_UNIONS
    template <class... Conversions>
    CTLR_INLINE static constexpr bool make_by_default(mp_list<Conversions...>, cell_type* body, refusal& why) {
        if constexpr (Plan::facts.form == action_form::pass) {
            return finish<head>(CTLR_OPERANDS, body, why);
        } else if constexpr (Plan::facts.form == action_form::collect) {
            head all;
            (append(all, static_cast<Values&&>(CTLR_OPERAND)), ...);
            return finish<head>(std::move(all), body, why);
        } else if constexpr ((std::is_same_v<Conversions, checked_as_member> || ...)) {
            // A member_initialiser notes a misfit in `why` as it converts, so that is known only once `made` exists.
            why = {};
            head made{initialiser<Conversions>(CTLR_OPERAND, Places, why)...};
            return why.message == nullptr && finish<head>(std::move(made), body, why);
        } else {
            return finish<head>(head{CTLR_OPERANDS}, body, why);
        }
    }
    CTLR_END_MOVING_UNIONS

    CTLR_INLINE static constexpr bool release([[maybe_unused]] cell_type* body) {
        if constexpr (slot::owns_value) (slot::template destroy<Values>(body[Places].value), ...);
        return true;
    }

    template <class Container>
    static constexpr void append(Container& all, typename Container::value_type&& element) {
        if constexpr (requires { all.push_back(std::move(element)); })
            all.push_back(std::move(element));
        else
            all.insert(std::move(element));
    }

    template <class Conversion, class Value>
    static constexpr initialiser_for<Value, Conversion> initialiser(Value& value, [[maybe_unused]] int place,
                                                                    [[maybe_unused]] refusal& why) {
        if constexpr (std::is_same_v<Conversion, checked_as_member>)
            return {value, place, why};
        else
            return std::move(value);
    }

    static constexpr bool refuse(refusal& why, const char* message) {
        why = {message};
        return false;
    }

    // A reference that an action returns stays one until the head's value is made. That is then a copy, as it may be
    // made from an operand, which must go to make room for it.
    template <class Result>
    CTLR_INLINE static constexpr bool finish(std::remove_cv_t<Result> result, cell_type* body,
                                             [[maybe_unused]] refusal& why) {
        using outcome = yield<Result, head>;
        if constexpr (std::is_same_v<std::remove_cv_t<Result>, head>) {
            if constexpr (Plan::facts.has_action() && Plan::signature::may_view_operand)
                if (!std::is_constant_evaluated() && (detail::looks_at(result, CTLR_OPERAND) || ...))
                    return refuse(why, dangling_message);
            release(body);
            body->value.template emplace<head>(std::move(result));
            return true;
        } else if constexpr (outcome::is_reject) {
            return refuse(why, result.message);
        } else if constexpr (outcome::is_checked) {
            if (!result) [[unlikely]]
                return refuse(why, result.message());
            if constexpr (std::is_void_v<head>)
                return release(body);
            else
                return finish<typename outcome::content>(static_cast<typename outcome::content>(*result), body, why);
        } else {
            if constexpr (outcome::may_refuse)
                if (!outcome::conversion::fits(result)) [[unlikely]]
                    return refuse(why, misfit_message);
            return finish<head>(static_cast<typename outcome::passed>(result), body, why);
        }
    }
};

#undef CTLR_OPERANDS
#undef CTLR_OPERAND

CTLR_END_CHECKED_CONVERSIONS

} // namespace ctlr::detail
