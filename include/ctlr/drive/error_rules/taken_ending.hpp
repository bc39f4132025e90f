#pragma once

// A rule that is rejected may have taken the very token that an `error` rule skips to, such as the ";" of its
// statement. Recovery must then not look for another, or the next statement would be lost.

#include <ctlr/drive/core/parser.hpp>
#include <ctlr/drive/core/simulation.hpp>

namespace ctlr::detail {

template <class... Plans, class... Actions>
auto refusal_flags(mp_list<planned_rule<Plans, Actions>...>) -> numbers<Plans::facts.may_refuse...>;

// Could a rule that rejects, and one with tokens after `error`, end the same construct?
template <class G>
inline constexpr bool may_reject_after_ending = [] {
    enum ending : unsigned char { by_rejection = 1, after_error = 2, by_both = 3 };
    const auto& g = declared<G>::grammar;
    using refuses = decltype(refusal_flags(plans_of<G>{}));
    frozen<int, declared<G>::grammar.symbols.size> ends;
    for (rule_id rule = first_declared_rule; rule < first_declared_rule + refuses::size; ++rule) {
        if (refuses::cells.at[rule - first_declared_rule]) ends.at[g.rules.at[rule].head] |= by_rejection;
        for (int place = 0; place + 1 < g.rule_length(rule); ++place)
            if (g.body_symbol(rule, place) == g.error_terminal) ends.at[g.rules.at[rule].head] |= after_error;
    }
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (rule_id rule = g.rules.size - 1; rule >= 0; --rule) {
            int& own = ends.at[g.rules.at[rule].head];
            const int last = g.rule_length(rule) == 0 ? 0 : ends.at[g.body_symbol(rule, g.rule_length(rule) - 1)];
            if ((own | last) == by_both) return true;
            has_changed |= (own | last) != own;
            own |= last;
        }
    }
    return false;
}();

// It plays through, on states alone, where the rejected rule would have led. If `error` and a few tokens lead there
// too, the rule has done the work of those tokens.
template <class Parser>
class taken_ending {
    using t = typename Parser::t;

public:
    // The rejected rule is still on the stack.
    constexpr explicit taken_ending(const Parser& parser)
        : parser_(parser),
          next_(parser.rejected.next_terminal != none ? parser.rejected.next_terminal : parser.lookahead.terminal) {
        const auto length = static_cast<std::size_t>(parser.rejected.length);
        place from{parser.stack.depth(), parser.state};
        if (holds_error(from, length)) return;
        if (parser.rejected.target != none) from = {from.depth - length + 1, parser.rejected.target};
        goal_ = after_reductions(from);
    }

    // Once `error` has been shifted: pushes those tokens. Returns whether there are any.
    constexpr bool assume(Parser& parser) {
        if (goal_.state == none || !find_tokens(0, parser.state)) return false;
        for (int i = 0; i < count_; ++i) {
            const span where = just_after(parser.stack.top()->span());
            if (!parser.stack.make_room() || !parser.assume(tokens_[i], where, states_[i])) return false;
        }
        return count_ > 0;
    }

private:
    static constexpr int most_tokens = 3;

    struct place {
        std::size_t depth;
        state_id state;

        friend constexpr bool operator==(place, place) = default;
    };

    // For `simulate`. It makes the reductions that need no other token than the next, if that is known. An empty rule
    // ends them.
    struct simulated_stack {
        const taken_ending& owner;
        place reached;

        constexpr state_id top() const { return reached.state; }
        constexpr bool may_go_on() const { return owner.next_ != t::no_token || needs_no_lookahead(t{}, top()); }
        constexpr bool reduce(auto shape) {
            if (shape.length == 0) return false;
            const std::size_t under = reached.depth - shape.length;
            reached = {under + 1, packed_goto(t{}, owner.state_at(under), shape.head)};
            return true;
        }
    };

    constexpr state_id state_at(std::size_t depth) const {
        const std::size_t real = parser_.stack.depth();
        if (depth > real) return states_[depth - real - 1];
        return depth == real ? parser_.state : parser_.stack.state_under(static_cast<int>(real - depth - 1));
    }

    // An `error` rule that rejects asks for more to be skipped.
    constexpr bool holds_error(place top, std::size_t length) const {
        for (std::size_t depth = top.depth - length; depth < top.depth; ++depth)
            if (shift_target(t{}, state_at(depth), t::error_terminal) == state_at(depth + 1)) return true;
        return false;
    }

    constexpr place after_reductions(place top) const {
        simulated_stack stack{*this, top};
        simulate<typename Parser::grammar>(stack, next_ == t::no_token ? t::invalid_token : next_);
        return stack.reached;
    }

    static constexpr bool holds_value(symbol_id terminal) {
        using grammar = typename Parser::grammar;
        return value_index_of<grammar>.at[terminal] != size_of<typename token_slot<grammar>::types>;
    }

    // `count` tokens have been chosen, and lead to this state.
    constexpr bool find_tokens(int count, state_id state) {
        count_ = count;
        if (after_reductions({parser_.stack.depth() + static_cast<std::size_t>(count), state}) == goal_) return true;
        for (symbol_id terminal = 0; terminal < t::end_of_input && count < most_tokens; ++terminal) {
            const state_id target = shift_target(t{}, state, terminal);
            if (target == none || terminal == t::error_terminal || holds_value(terminal)) continue;
            tokens_[count] = terminal;
            states_[count] = target;
            if (find_tokens(count + 1, target)) return true;
        }
        return false;
    }

    const Parser& parser_;
    symbol_id next_;
    place goal_{0, none};
    int count_ = 0;
    symbol_id tokens_[most_tokens]{};
    state_id states_[most_tokens]{};
};

} // namespace ctlr::detail
