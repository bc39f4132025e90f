#pragma once

// What the driver and the checks must know of a rule's action, as plain data.

#include <ctlr/types/narrowing.hpp>

namespace ctlr::detail {

enum class action_form {
    unfit,   // nothing below applies
    discard, // no action, and the head has no value
    pass,    // no action: the one value becomes the head's
    brace,   // no action: T{values...}
    collect, // no action: the values are moved into a container
    // An action, by what it takes before the values.
    plain,
    with_span,
    with_context,
    with_context_and_span,
};

enum class action_problem { sound, no_default, wrong_parameters, wrong_result, dangling_value };

struct action_facts {
    action_form form = action_form::discard;
    action_problem problem = action_problem::sound;
    bool may_refuse = false;  // by a reject, or because a value does not fit
    bool transparent = false; // its body is one symbol, perhaps a terminal, whose value stays as it is

    constexpr bool has_action() const { return form >= action_form::plain; }
    constexpr bool needs_span() const {
        return may_refuse || form == action_form::with_span || form == action_form::with_context_and_span;
    }
};

// Why a reduction was not made.
struct refusal {
    static constexpr int whole_rule = -1;

    const char* message = nullptr; // null until something is refused
    int place = whole_rule;        // in the rule, of the symbol that is to blame

    // The first misfit counts.
    constexpr void note_misfit(int culprit) {
        if (message == nullptr) *this = {misfit_message, culprit};
    }
};

} // namespace ctlr::detail
