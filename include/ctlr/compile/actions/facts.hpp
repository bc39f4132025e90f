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
    reshape, // no action: see declare/reshaping/
    // An action, by what it takes before the values.
    plain,
    with_span,
    with_context,
    with_context_and_span,
    controlling, // a control, with or without those
};

enum class action_problem {
    sound,
    no_default,
    unfilled_members,
    value_as_count,
    several_ways,
    wrong_parameters,
    context_as_value,
    changes_itself,
    wrong_result,
    dangling_value
};

struct action_facts {
    action_form form = action_form::discard;
    action_problem problem = action_problem::sound;
    bool may_refuse = false; // by a reject, or because a value does not fit
    bool takes_span = false;
    bool transparent = false;    // its body is one symbol, perhaps a terminal, whose value stays as it is
    bool makes_up_value = false; // it has symbols but no values, and T{} would be an arbitrary one

    constexpr bool controls() const { return form == action_form::controlling; }
    constexpr bool has_action() const { return form >= action_form::plain; }
};

// How drive/values/reduction.hpp makes the head's value. All but the last cannot fail.
enum class reduction_way {
    keep,    // it is in place already, or there is no value at all
    discard, // these three are the forms of those names
    pass,
    brace,
    call,   // the action's result is the value as it is
    careful // anything else
};

constexpr reduction_way way_without_action(const action_facts& facts) {
    if (facts.may_refuse || facts.form >= action_form::collect) return reduction_way::careful;
    if (facts.form == action_form::discard) return reduction_way::discard;
    return facts.form == action_form::pass ? reduction_way::pass : reduction_way::brace;
}

// In place of the place in a rule of the symbol that is to blame.
inline constexpr int whole_rule = -1;
inline constexpr int no_culprit = -2;

// Why a reduction was not made.
template <class Message>
struct refusal {
    Message message;
    int place = whole_rule;
};

} // namespace ctlr::detail
