#pragma once

// Runs a rule's action on the cells of its symbols, and leaves the head's value in the first.

#include <ctlr/compile/actions.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

#ifdef __GNUC__
// Values convert to an action's parameters as they would through std::function: silently.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wfloat-conversion"
#pragma GCC diagnostic ignored "-Wdouble-promotion"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wmissing-braces"
#endif

template <class T, class Operands>
struct reduction;

template <class T, class... Values, class... Places>
struct reduction<T, mp_list<mp_list<Values, Places>...>> {
    // Returns false, with `refusal` set and the cells untouched, if the action rejects.
    template <action_form Form, class Action, class Cell, class Context>
    CTLR_INLINE static constexpr bool run([[maybe_unused]] const Action& action, [[maybe_unused]] Cell* first,
                                          [[maybe_unused]] Context* context, [[maybe_unused]] span where,
                                          [[maybe_unused]] const char*& refusal) {
#define CTLR_OPERANDS static_cast<Values&&>(first[Places::value].value.template get<Values>())...
#define CTLR_FINISH(call)                                                                                              \
    if constexpr (std::is_void_v<decltype(call)>)                                                                      \
        return (call), release(first), true;                                                                           \
    else                                                                                                               \
        return finish<std::remove_cvref_t<decltype(call)>>(call, first, refusal)

        if constexpr (Form == action_form::discard)
            return release(first), true;
        else if constexpr (Form == action_form::pass)
            return finish<T>(CTLR_OPERANDS, first, refusal);
        else if constexpr (Form == action_form::brace)
            return finish<T>(T{CTLR_OPERANDS}, first, refusal);
        else if constexpr (Form == action_form::plain) {
            CTLR_FINISH(action(CTLR_OPERANDS));
        } else if constexpr (Form == action_form::with_span) {
            CTLR_FINISH(action(span(where), CTLR_OPERANDS));
        } else if constexpr (Form == action_form::with_context) {
            CTLR_FINISH(action(*context, CTLR_OPERANDS));
        } else {
            CTLR_FINISH(action(*context, span(where), CTLR_OPERANDS));
        }

#undef CTLR_FINISH
#undef CTLR_OPERANDS
    }

private:
    template <class Cell>
    CTLR_INLINE static constexpr void release([[maybe_unused]] Cell* first) {
        (first[Places::value].value.template destroy<Values>(), ...);
    }

    // The result may be a view of an operand, so it becomes a T before they go.
    template <class Result, class Cell>
    CTLR_INLINE static constexpr bool finish(Result result, Cell* first, [[maybe_unused]] const char*& refusal) {
        if constexpr (std::is_same_v<Result, reject>) {
            return refusal = result.message, false;
        } else if constexpr (yield<Result, T>::rejects) {
            if (!result) [[unlikely]]
                return refusal = result.message(), false;
            if constexpr (std::is_void_v<T>)
                return release(first), true;
            else
                return finish<T>(std::move(*result), first, refusal);
        } else if constexpr (!std::is_same_v<Result, T>) {
            return finish<T>(std::move(result), first, refusal);
        } else {
            release(first), first->value.template emplace<T>(std::move(result));
            return true;
        }
    }
};

#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

} // namespace ctlr::detail
