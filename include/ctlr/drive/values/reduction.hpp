#pragma once

// The function of a declared rule. It replaces the rule's body by its head, on the stack and in its values.
// The caller then makes the goto.
//
// These functions are most of what a large grammar costs to build. So rules with the same plan and action share one,
// and in the usual cases it calls nothing that is made for it alone.

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/drive/values/careful_reduction.hpp>

namespace ctlr::detail {

// Tells the parser that the sink has refused the rule on top, for the reason in its `refusal`.
template <class Parser>
CTLR_COLD constexpr void note_rejection(Parser& parser, typename Parser::top_type top, int length) {
    const int place = parser.sink.refusal.place;
    const span blamed = place == whole_rule ? Parser::span_of(top, length) : top.topmost(length)[place].span();
    parser.rejected = {length, {blamed.begin, blamed.end}, none, none};
}

CTLR_BEGIN_CHECKED_CONVERSIONS
CTLR_BEGIN_MOVING_UNIONS

#define CTLR_OPERANDS static_cast<Values&&>(body[Places].value.template get<Values>())...
#define CTLR_CALL action(leading_argument<Leading>(parser, top, length)..., CTLR_OPERANDS)
#define CTLR_DESTROY_OPERANDS                                                                                          \
    if constexpr (slot::owns_value) (slot::template destroy<Values>(body[Places].value), ...)

template <class Parser, class Plan, class Operands = typename Plan::signature::operands,
          class Leading = typename Plan::leading>
struct reduction;
template <class Parser, class Plan, class... Values, int... Places, class... Leading>
struct reduction<Parser, Plan, mp_list<operand<Values, Places>...>, mp_list<Leading...>> {
    using top_type = typename Parser::top_type;
    using slot = typename Parser::slot;
    using head = typename Plan::signature::head;

    template <class Action, int Hint>
    static constexpr reduced<top_type> run(Parser& parser, top_type top, state_id state) {
        constexpr int length = Plan::signature::length;
        constexpr reduction_way way = is_stored<Action> ? reduction_way::careful : Plan::way;
        if constexpr (length == 0)
            if (!parser.stack.prepare_for_empty_rule(top)) [[unlikely]]
                return {top, status::needs_room};
        [[maybe_unused]] auto* const body = top.topmost(length);

        // The rule is `list separator element`. A separator that recovery assumed has no value to destroy.
        if constexpr (Plan::signature::drops_separator) body[1].value.clear();

        if constexpr (way == reduction_way::call) {
            constexpr Action action{};
            if constexpr (std::is_void_v<head>) {
                CTLR_CALL;
                CTLR_DESTROY_OPERANDS;
            } else {
                head made = CTLR_CALL;
                CTLR_DESTROY_OPERANDS;
                body->value.template emplace<head>(static_cast<head&&>(made));
            }
        } else if constexpr (way == reduction_way::discard) {
            CTLR_DESTROY_OPERANDS;
        } else if constexpr (way == reduction_way::pass) {
            head made = (static_cast<Values&&>(body[Places].value.template get<Values>()), ...);
            CTLR_DESTROY_OPERANDS;
            body->value.template emplace<head>(static_cast<head&&>(made));
        } else if constexpr (way == reduction_way::brace) {
            head made{CTLR_OPERANDS};
            CTLR_DESTROY_OPERANDS;
            body->value.template emplace<head>(static_cast<head&&>(made));
        } else if constexpr (way == reduction_way::careful) {
            if (!careful_reduction<Parser, Plan>::template make_value<Action>(parser, top)) [[unlikely]] {
                note_rejection(parser, top, length);
                return {top, status::rejected};
            }
        }
        return replace_by_head<Parser>(top, length, state, Hint);
    }
};

#undef CTLR_DESTROY_OPERANDS
#undef CTLR_CALL
#undef CTLR_OPERANDS

CTLR_END_MOVING_UNIONS
CTLR_END_CHECKED_CONVERSIONS

template <class Parser>
using reducer = reduced<typename Parser::top_type> (*)(Parser&, typename Parser::top_type, state_id);

} // namespace ctlr::detail
