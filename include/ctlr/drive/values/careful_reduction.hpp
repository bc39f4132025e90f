#pragma once

// Makes the head's value in the rarer cases: where a value must be checked or converted, where the action may refuse or
// steer the parse, where it gets more than the rule's own values, and where it holds something, as a pointer to a
// function does. reduction.hpp has the usual ones.

#include <ctlr/compile/actions/plans.hpp>
#include <ctlr/drive/core/sink.hpp>
#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

inline constexpr fixed_message dangling_message{"an action returned a view of a value that is about to be destroyed"};

// The argument of this type that an action takes before the values: the span, or the context.
template <class Leading, class Parser>
CTLR_INLINE constexpr Leading leading_argument([[maybe_unused]] Parser& parser,
                                               [[maybe_unused]] typename Parser::top_type top,
                                               [[maybe_unused]] int length) {
    if constexpr (std::is_reference_v<Leading>)
        return *parser.sink.context;
    else
        return Parser::span_of(top, length);
}

template <class Leading>
concept is_control = derives_from<std::remove_reference_t<Leading>, control<>>;

// What an action says of a token that a repair has made up is about no text of the user's.
template <class Parser>
struct rule_reports final : error_channel {
    Parser& parser;
    typename Parser::top_type top;
    int length;

    constexpr rule_reports(Parser& own, typename Parser::top_type of_rule, int symbols)
        : parser(own), top(of_rule), length(symbols) {}

    constexpr void record(const message_view& message) override {
        if (!parser.handler.has_guess_among(top, length))
            parser.handler.record(parser, error_kind::rejected, Parser::span_of(top, length), message);
    }
};

CTLR_BEGIN_CHECKED_CONVERSIONS

// A macro, because a function for it would be instantiated for each rule.
#define CTLR_OPERANDS static_cast<typename source_for<Sources>::given&&>(operands)...

// Each function returns whether the value was made. If not, `why` is set, and the cells still hold their values.
template <class Parser, class Plan, class Operands = typename Plan::signature::operands,
          class Owned = typename Plan::signature::owned, class Leading = typename Plan::leading>
class careful_reduction;
template <class Parser, class Plan, class... Sources, int... Places, class... Owned, int... OwnedPlaces,
          class... Leading>
class careful_reduction<Parser, Plan, mp_list<operand<Sources, Places>...>, mp_list<operand<Owned, OwnedPlaces>...>,
                        mp_list<Leading...>> {
    using cell_type = typename Parser::stack_type::cell_type;
    using top_type = typename Parser::top_type;
    using slot = typename Parser::slot;
    using head = typename Plan::signature::head;
    using refusal = decltype(Parser::sink_type::refusal);
    static constexpr int length = Plan::signature::length;

    template <class Source>
    using held = std::remove_reference_t<typename source_for<Source>::given>;

public:
    template <class Action>
    CTLR_INLINE static constexpr bool make_value(Parser& parser, top_type top) {
        [[maybe_unused]] cell_type* const body = top.topmost(length);
        return make_from<Action>(parser, top, source_for<Sources>::fetch(body[Places])...);
    }

private:
    // An inherited symbol is no part of the rule, and so cannot take the blame.
    static constexpr int culprit(int place) { return place < 0 ? whole_rule : place; }

    template <class Action>
    CTLR_INLINE static constexpr bool make_from(Parser& parser, top_type top,
                                                typename source_for<Sources>::given&&... operands) {
        if constexpr (Plan::checks_operands)
            if (!operands_fit(typename Plan::conversions{}, parser.sink.refusal, operands...)) [[unlikely]]
                return false;
        if constexpr (Plan::facts.form == action_form::reshape) {
            cell_type* const body = top.topmost(length);
            return put(Plan::found::way::make(Parser::span_of(top, length),
                                              located<held<Sources>&>{operands, body[Places].span()}...),
                       body);
        } else if constexpr (!Plan::facts.has_action()) {
            return make_by_default<Plan::facts.form, culprit(Places)...>(
                typename Plan::conversions{}, top.topmost(length), parser.sink.refusal, operands...);
        } else if constexpr (!is_stored<Action>) {
            constexpr Action action{};
            return call(action, parser, top, operands...);
        } else if constexpr (Plan::is_called_as_constant) {
            constexpr auto action = detail::pick<Action::place>(rules_of<typename Action::head>).action;
            return call(action, parser, top, operands...);
        } else {
            // A fresh one, for an action that changes itself or cannot be copied.
            auto action = detail::pick<Action::place>(detail::as_group(Action::head::rules())).action;
            return call(static_cast<typename Plan::call::callee>(action), parser, top, operands...);
        }
    }

    template <class... Conversions>
    CTLR_INLINE static constexpr bool operands_fit(mp_list<Conversions...>, refusal& why, held<Sources>&... operands) {
        const auto check = [&why](bool fits, int place) {
            if (!fits) refuse(why, fixed_message{misfit_message}, culprit(place));
            return fits;
        };
        return (check(Conversions::fits(operands), Places) && ...);
    }

    template <class Callee>
    CTLR_INLINE static constexpr bool call(Callee&& action, Parser& parser, top_type top, held<Sources>&... operands) {
        using result = typename Plan::call::result;
        if constexpr (Plan::facts.controls()) {
            return call_with_control(static_cast<Callee&&>(action), parser, top, operands...);
        } else if constexpr (std::is_void_v<result>) {
            static_cast<Callee&&>(action)(leading_argument<Leading>(parser, top, length)..., CTLR_OPERANDS);
            return release(top.topmost(length));
        } else {
            return finish<result>(
                static_cast<Callee&&>(action)(leading_argument<Leading>(parser, top, length)..., CTLR_OPERANDS), top,
                parser.sink.refusal, operands...);
        }
    }

    template <class Callee>
    static constexpr bool call_with_control(Callee&& action, Parser& parser, top_type top, held<Sources>&... operands) {
        using result = typename Plan::call::result;
        std::remove_reference_t<mp::mp_front<join<only_if<is_control<Leading>, Leading>...>>> control;
        rule_reports<Parser> reports(parser, top, length);
        control.ctlr_errors = &reports;
        if constexpr (std::is_void_v<result>) {
            static_cast<Callee&&>(action)(argument<Leading>(parser, top, control)..., CTLR_OPERANDS);
            return obey(parser, control, operands...) && release(top.topmost(length));
        } else {
            result&& made = static_cast<Callee&&>(action)(argument<Leading>(parser, top, control)..., CTLR_OPERANDS);
            return obey(parser, control, operands...) &&
                   finish<result>(static_cast<result&&>(made), top, parser.sink.refusal, operands...);
        }
    }

    template <class T>
    static constexpr bool obey(Parser& parser, control<T>& used, [[maybe_unused]] held<Sources>&... operands) {
        if constexpr (may_view_one_of<T, held<Sources>...>)
            if (!std::is_constant_evaluated() && used.ctlr_value &&
                (detail::looks_at(*used.ctlr_value, operands) || ...))
                used.stop(dangling_message);
        return parser.handler.obey(used) || refuse(parser.sink.refusal, used.ctlr_message.view());
    }

    template <class Wanted, class Control>
    static constexpr Wanted argument([[maybe_unused]] Parser& parser, [[maybe_unused]] top_type top,
                                     [[maybe_unused]] Control& control) {
        if constexpr (is_control<Wanted>)
            return control;
        else
            return leading_argument<Wanted>(parser, top, length);
    }

    CTLR_BEGIN_MOVING_UNIONS
    // From the rule's values, or from an action's result. Each value has the place of a symbol to blame.
    template <action_form Form, int... Blamed, class... Conversions, class... Values>
    CTLR_INLINE static constexpr bool make_by_default(mp_list<Conversions...>, cell_type* body,
                                                      [[maybe_unused]] refusal& why,
                                                      [[maybe_unused]] Values&... values) {
        if constexpr (Form == action_form::discard) {
            return release(body);
        } else if constexpr (Form == action_form::pass) {
            return put(std::move(values)..., body);
        } else if constexpr (Form == action_form::collect) {
            head all;
            (append(all, std::move(values)), ...);
            return put(std::move(all), body);
        } else if constexpr ((std::is_same_v<Conversions, checked_as_member> || ...)) {
            // A member_initialiser notes a misfit as it converts, so that is known only once `made` exists.
            int misfit = no_culprit;
            head made{initialiser<Conversions>(values, Blamed, misfit)...};
            if (misfit != no_culprit) refuse(why, fixed_message{misfit_message}, misfit);
            return misfit == no_culprit && put(std::move(made), body);
        } else {
            return put(head{std::move(values)...}, body);
        }
    }
    CTLR_END_MOVING_UNIONS

    // It takes a copy, as the value may be made from an operand, which must go to make room for it.
    template <class Head = head>
    CTLR_INLINE static constexpr bool put(std::type_identity_t<Head> made, cell_type* body) {
        release(body);
        body->value.template emplace<head>(std::move(made));
        return true;
    }

    CTLR_INLINE static constexpr bool release([[maybe_unused]] cell_type* body) {
        if constexpr (slot::owns_value) (slot::template destroy<Owned>(body[OwnedPlaces].value), ...);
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
                                                                    [[maybe_unused]] int& misfit) {
        if constexpr (std::is_same_v<Conversion, checked_as_member>)
            return {value, place, misfit};
        else
            return std::move(value);
    }

    CTLR_INLINE static constexpr bool refuse(refusal& why, message_view message, int place = whole_rule) {
        why.message = message;
        why.place = place;
        return false;
    }

    // A reference that an action returns stays one until the head's value is made. That is then a copy, as it may be
    // made from an operand, which must go to make room for it.
    template <class Result> // NOLINTNEXTLINE(performance-unnecessary-value-param): most results are moved from
    CTLR_INLINE static constexpr bool finish(std::remove_cv_t<Result> result, top_type top,
                                             [[maybe_unused]] refusal& why,
                                             [[maybe_unused]] held<Sources>&... operands) {
        using outcome = yield<Result, head>;
        [[maybe_unused]] cell_type* const body = top.topmost(length);
        if constexpr (std::is_same_v<std::remove_cv_t<Result>, head>) {
            if constexpr (Plan::signature::may_view_operand())
                if (!std::is_constant_evaluated() && ((Places >= 0 && detail::looks_at(result, operands)) || ...))
                    return refuse(why, dangling_message);
            release(body);
            body->value.template emplace<head>(std::move(result));
            return true;
        } else if constexpr (outcome::is_reject) {
            return refuse(why, result.message.view());
        } else if constexpr (outcome::is_checked) {
            if (!result) [[unlikely]]
                return refuse(why, result.ctlr_refusal().message.view());
            if constexpr (std::is_void_v<head>)
                return release(body);
            else
                return finish<typename outcome::content>(static_cast<typename outcome::content>(*result), top, why,
                                                         operands...);
        } else if constexpr (yields_by_default<Result, head>) {
            return finish_by_default<typename default_yield<Result, head>::found, std::remove_cvref_t<Result>>(
                static_cast<Result&&>(result), top, why);
        } else {
            if constexpr (outcome::may_refuse)
                if (!outcome::conversion::fits(result)) [[unlikely]]
                    return refuse(why, fixed_message{misfit_message});
            return finish<head>(static_cast<typename outcome::passed>(result), top, why, operands...);
        }
    }

    template <class Way, class Value>
    static constexpr bool finish_by_default(std::type_identity_t<Value> value, top_type top, refusal& why) {
        cell_type* const body = top.topmost(length);
        if constexpr (may_narrow<typename Way::conversions>)
            if (!mp::mp_front<typename Way::conversions>::fits(value))
                return refuse(why, fixed_message{misfit_message});
        if constexpr (Way::form == action_form::reshape) {
            const span whole = Parser::span_of(top, length);
            return put(Way::way::make(whole, located<Value&>{value, whole}), body);
        } else {
            return make_by_default<Way::form, whole_rule>(typename Way::conversions{}, body, why, value);
        }
    }
};

#undef CTLR_OPERANDS

CTLR_END_CHECKED_CONVERSIONS

} // namespace ctlr::detail
