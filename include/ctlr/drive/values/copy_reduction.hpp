#pragma once

// The function of a rule that is written out. It reduces by the declared rules that the copy stands for, from left to
// right, each where its symbols lie on the stack. The symbols above them move up or down to suit.

#include <ctlr/drive/values/reduction.hpp>

namespace ctlr::detail {

template <class Parser, rule_id Declared, int Hint = none>
struct declared_reducer {
    using planned = type_at<plans_of<typename Parser::grammar>, Declared - first_declared_rule>;
    using plan = mp::mp_first<planned>;
    static constexpr int length = plan::signature::length;
    static constexpr reducer<Parser> function = &reduction<Parser, plan>::template run<mp::mp_second<planned>, Hint>;
};

// The steps of one reduction by a copy.
template <class Parser>
class step_runner {
    using top_type = typename Parser::top_type;
    using cell_type = typename Parser::stack_type::cell_type;
    static constexpr bool may_reject = Parser::sink_type::may_reject;

public:
    // An empty copy must have room.
    CTLR_INLINE constexpr step_runner(Parser& parser, top_type top, state_id state, int length)
        : parser_(parser), first_top_(top), top_(top), ceiling_(parser.stack.lift_ceiling()), length_(length),
          state_under_(length == 0 ? state : top.topmost(length)->state_under),
          whole_(may_reject ? Parser::span_of(top, length) : span{}) {}

    // Returns whether the step was made.
    CTLR_INLINE constexpr bool step(reducer<Parser> function, int length, int symbols_above) {
        const top_type last = top_.above(-symbols_above);
        cell_type* const above = top_.topmost(symbols_above);
        if (length == 0) {
            for (int i = symbols_above - 1; i >= 0; --i) move(above[i], above[i + 1]);
            top_ = top_.above();
        }
        // An empty step writes its cell's state, which recovery may yet read.
        const bool is_inside = length == 0 && last.topmost(0) <= first_top_.topmost(1);
        const state_id under = is_inside ? last.above()->state_under : state_under_;
        if (function(parser_, last, under).outcome != status::running) [[unlikely]]
            return false;
        if (length > 1) {
            for (int i = 0; i < symbols_above; ++i) move(above[i], above[i + 1 - length]);
            top_ = top_.above(1 - length);
        }
        return true;
    }

    CTLR_INLINE constexpr reduced<top_type> finish(bool is_made, int hint) {
        parser_.stack.put_back(ceiling_);
        if (may_reject && !is_made) [[unlikely]]
            return give_up();
        return {top_, status::running, hint};
    }

private:
    // The states stay where they are.
    CTLR_INLINE static constexpr void move(cell_type& from, cell_type& to) {
        to.set_span(from.span());
        to.value.take(from.value);
    }

    // The whole copy is rejected. Recovery pops as many cells as it had, and needs of them only their span together.
    CTLR_COLD constexpr reduced<top_type> give_up() {
        cell_type* const body = first_top_.topmost(length_);
        for (cell_type* cell = body; cell != top_.topmost(0); ++cell) cell->value.clear();
        for (int place = 0; place < length_; ++place) body[place].set_span(place == 0 ? whole_ : just_after(whole_));
        parser_.rejected.length = length_;
        return {first_top_, status::rejected};
    }

    Parser& parser_;
    top_type first_top_, top_, ceiling_;
    int length_;
    state_id state_under_;
    span whole_;
};

template <class Parser, rule_id Rule, int Hint, class Steps>
struct copy_reduction;
template <class Parser, rule_id Rule, int Hint, int... Step>
struct copy_reduction<Parser, Rule, Hint, std::integer_sequence<int, Step...>> {
    using top_type = typename Parser::top_type;
    using steps = step_tables<built<typename Parser::grammar>>;

    template <int Number>
    static constexpr declared_step step = steps::steps.at[steps::origins.at[Rule].steps.begin + Number];
    template <int Number>
    using by = declared_reducer<Parser, step<Number>.rule>;

    static constexpr reduced<top_type> run(Parser& parser, top_type top, state_id state) {
        constexpr int length = Parser::t::shapes.at[Rule].length;
        if (length == 0 && parser.stack.must_pause_at(top)) [[unlikely]]
            return {top, status::needs_room};
        step_runner<Parser> runner(parser, top, state, length);
        const bool is_made =
            ((step<Step>.renames || runner.step(by<Step>::function, by<Step>::length, step<Step>.symbols_above)) &&
             ...);
        return runner.finish(is_made, Hint);
    }
};

// For any rule of a grammar that is written out.
template <class Parser, rule_id Rule, int Hint>
constexpr reducer<Parser> written_reducer() {
    using steps = step_tables<built<typename Parser::grammar>>;
    constexpr range own = steps::origins.at[Rule].steps;
    if constexpr (own.size() == 1)
        return declared_reducer<Parser, steps::steps.at[own.begin].rule, Hint>::function;
    else
        return &copy_reduction<Parser, Rule, Hint, std::make_integer_sequence<int, own.size()>>::run;
}

} // namespace ctlr::detail
