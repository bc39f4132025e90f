#pragma once

// Runs a rule's action on the cells of its symbols, and leaves the head's value in the first.

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

inline constexpr const char* dangling_message = "an action returned a view of a value that is about to be destroyed";

CTLR_BEGIN_CHECKED_CONVERSIONS

// Macros, because a function for each would be instantiated for each rule.
#define CTLR_OPERAND body[Places::value].value.template get<Values>()
#define CTLR_OPERANDS static_cast<Values&&>(CTLR_OPERAND)...
#define CTLR_FINISH(call)                                                                                              \
    if constexpr (std::is_void_v<decltype(call)>) {                                                                    \
        call;                                                                                                          \
        return release(body);                                                                                          \
    } else {                                                                                                           \
        return finish<decltype(call)>(call, body, why);                                                                \
    }

// Each function returns whether the reduction was made. If not, `why` is set, and the cells still hold their values.
template <class Signature, class Operands = typename Signature::operands>
struct reduction;

template <class Signature, class... Values, class... Places>
struct reduction<Signature, mp_list<mp_list<Values, Places>...>> {
    using head = typename Signature::head;

    template <class Cell, class... Conversions>
    CTLR_INLINE static constexpr bool operands_fit(mp_list<Conversions...>, Cell* body, refusal& why) {
        const auto check = [&why](bool fits, int place) {
            if (!fits) why = {misfit_message, place};
            return fits;
        };
        return (check(Conversions::fits(CTLR_OPERAND), Places::value) && ...);
    }

    template <action_form Form, class Action, class Cell, class Context>
    CTLR_INLINE static constexpr bool run(Action&& action, Cell* body, [[maybe_unused]] Context* context,
                                          [[maybe_unused]] span where, [[maybe_unused]] refusal& why) {
        if constexpr (Form == action_form::plain) {
            CTLR_FINISH(static_cast<Action&&>(action)(CTLR_OPERANDS))
        } else if constexpr (Form == action_form::with_span) {
            CTLR_FINISH(static_cast<Action&&>(action)(span(where), CTLR_OPERANDS))
        } else if constexpr (Form == action_form::with_context) {
            CTLR_FINISH(static_cast<Action&&>(action)(*context, CTLR_OPERANDS))
        } else {
            CTLR_FINISH(static_cast<Action&&>(action)(*context, span(where), CTLR_OPERANDS))
        }
    }

    CTLR_BEGIN_MOVING_UNIONS
    template <action_form Form, class Cell, class... Conversions>
    CTLR_INLINE static constexpr bool run_default(mp_list<Conversions...>, Cell* body, [[maybe_unused]] refusal& why) {
        if constexpr (Form == action_form::discard) {
            return release(body);
        } else if constexpr (Form == action_form::pass) {
            return store(CTLR_OPERANDS, body);
        } else if constexpr (Form == action_form::collect) {
            head all;
            (append(all, static_cast<Values&&>(CTLR_OPERAND)), ...);
            return store(std::move(all), body);
        } else if constexpr ((std::is_same_v<Conversions, checked_as_member> || ...)) {
            // A member_initialiser notes a misfit in `why` as it converts, so that is known only once `made` exists.
            why = {};
            head made{initialiser<Conversions>(CTLR_OPERAND, Places::value, why)...};
            return why.message == nullptr && store(std::move(made), body);
        } else {
            return store(head{CTLR_OPERANDS}, body);
        }
    }
    CTLR_END_MOVING_UNIONS

private:
    template <class Cell>
    CTLR_INLINE static constexpr bool release([[maybe_unused]] Cell* body) {
        (body[Places::value].value.template destroy<Values>(), ...);
        return true;
    }

    // By value, as it may be made from an operand, which must then go to make room for it.
    template <class Cell, class Head = head>
    CTLR_INLINE static constexpr bool store(std::type_identity_t<Head> value, Cell* body) {
        release(body);
        body->value.template emplace<Head>(std::move(value));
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

    // A reference that an action returns stays one until the head's value is made.
    template <class Result, class Cell>
    CTLR_INLINE static constexpr bool finish(std::remove_cv_t<Result> result, Cell* body,
                                             [[maybe_unused]] refusal& why) {
        using outcome = yield<Result, head>;
        if constexpr (std::is_same_v<std::remove_cv_t<Result>, head>) {
            if constexpr (Signature::may_view_operand)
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

#undef CTLR_FINISH
#undef CTLR_OPERANDS
#undef CTLR_OPERAND

CTLR_END_CHECKED_CONVERSIONS

} // namespace ctlr::detail
