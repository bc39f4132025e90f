#pragma once

// The handler that recovers by `error` rules. docs/errors.md has the steps:
//
//     1. Record the error, unless too few tokens have been shifted since the last.
//     2. Pop symbols until `error` can be shifted, and shift it.
//     3. Discard tokens until one fits.
//
// As in yacc, the third step is mostly the first two again: a token that is wrong just after an error is discarded.

#include <ctlr/drive/core/machine.hpp>
#include <ctlr/drive/error_rules/rejection_watch.hpp>
#include <ctlr/drive/error_rules/taken_ending.hpp>
#include <ctlr/drive/errors/recovery.hpp>

namespace ctlr::detail {

template <class Next>
class error_rules : public Next {
    using G = typename Next::grammar;
    using t = tables<G>;
    using lists = list_tables<G>;

public:
    using Next::shifts_since_error;

    constexpr status on_wrong_token(auto& parser) {
        if (shifts_since_error >= Next::quiet || has_ended_quiet_)
            this->record_wrong_token(parser);
        else
            parser.sink.failed(error_kind::syntax);
        return recover(parser);
    }

    static constexpr bool can_recover(const auto& parser) {
        const int depth = static_cast<int>(parser.stack.depth());
        for (int above = 0; above < depth; ++above)
            if (can_take_error<G>(parser.stack.state_under(above))) return true;
        return can_take_error<G>(parser.state);
    }

    constexpr status recover(auto& parser) {
        // If no token was shifted since the last error, this one must be discarded, or recovery would loop.
        // An action that ends the quiet period overrules that, as in yacc, but not for ever.
        must_discard_ = shifts_since_error == 0 && (!has_ended_quiet_ || is_looping(parser));
        if (must_discard_ && parser.lookahead.terminal == t::end_of_input) return status::failed;
        if constexpr (lists::may_hold_back_elements)
            if (const status finished = finish_element(parser); finished != status::running) return finished;
        return shift_error(parser, span{});
    }

    constexpr status on_rejection(auto& parser) {
        if constexpr (may_reject_after_ending<G>)
            return replace_finished_rule(parser);
        else
            return replace_rule(parser);
    }

    CTLR_INLINE constexpr status resume(auto& parser, auto source) {
        if (has_shifted_error_) [[unlikely]]
            if (const status settled = settle_lookahead(parser, source); settled != status::running) return settled;
        return Next::resume(parser, source);
    }

    constexpr bool is_idle(const auto& parser) const { return !has_shifted_error_ && Next::is_idle(parser); }

    constexpr void end_quiet() { has_ended_quiet_ = true; }
    constexpr void note_progress() { watch_.note_progress(); }

private:
    constexpr status replace_rule(auto& parser) {
        const span whole = parser.span_of(parser.stack.top(), parser.rejected.length);
        this->record_rejection(parser);
        restart_count_of_shifts();
        must_discard_ = is_looping(parser);
        return shift_error(parser, whole);
    }

    // If nothing is to be skipped, the parser has not lost its way, and so the next error is not too soon.
    template <class Parser>
    constexpr status replace_finished_rule(Parser& parser) {
        const std::size_t shifts = shifts_since_error;
        const std::size_t earlier_depth = shifts == last_ending_.shifts ? last_ending_.depth : never;
        taken_ending<Parser> ending(parser);
        if (replace_rule(parser) == status::failed) return status::failed;
        // A rule around it may reject in turn, but that must not go on for ever.
        const std::size_t depth = parser.stack.depth();
        if (must_discard_ || depth >= earlier_depth || !ending.assume(parser)) return status::running;
        parser.mark_stack();
        shifts_since_error = shifts;
        last_ending_ = {shifts, depth};
        skips_to_fit_ = false;
        return status::running;
    }

    // If so, the errors that only repeat the first are forgotten.
    constexpr bool is_looping(auto& parser) {
        if (!watch_.is_looping(parser.stack.depth(), this->errors->count(internal{}), limits_of<G>.rejections))
            return false;
        this->errors->keep_first(internal{}, watch_.errors_before_loop());
        return true;
    }

    constexpr void restart_count_of_shifts() {
        if (std::exchange(shifts_since_error, 0) > 0) watch_.note_progress();
        has_ended_quiet_ = false;
        last_ending_ = {};
        Next::forget_lookahead(); // the list guard must look at it again, from the new stack
    }

    // Step 2. `skipped` is the text that has been given up already.
    constexpr status shift_error(auto& parser, span skipped) {
        restart_count_of_shifts();
        while (error_target<G>(parser.state) == none) {
            const state_id state = parser.state;
            const span on_top = parser.stack.top()->span();
            if (lists::has_list_on_top(state)) {
                // A built-in list is never popped. The mistake becomes its next element, as if after a separator.
                if (!parser.assume(lists::separator(state), just_after(on_top), lists::next_element(state)))
                    return status::failed;
            } else if (parser.stack.depth() > 0) {
                skipped = joined(on_top, skipped);
                parser.pop();
            } else {
                return status::failed;
            }
        }
        // Such a list would otherwise get one more element for each token that is discarded.
        skips_to_fit_ = lists::opens_element(parser.state);

        if (is_empty(skipped)) skipped = just_after(parser.stack.top()->span());
        if (!parser.assume(t::error_terminal, skipped, error_target<G>(parser.state))) return status::failed;
        parser.mark_stack();
        has_stale_lookahead_ = !must_discard_ && parser.has_lookahead();
        has_shifted_error_ = true;
        return status::running;
    }

    // Step 3. If it must wait for a token, it is called again.
    CTLR_COLD constexpr status settle_lookahead(auto& parser, auto source) {
        // Which token a text is may depend on the state, and that is now another.
        if (std::exchange(has_stale_lookahead_, false) && parser.handler.unread(parser, source)) {
            parser.sink.unread();
            parser.drop_lookahead();
        }
        while (must_discard_ || skips_to_fit_) {
            if (!parser.has_lookahead() && !fetch_lookahead(parser, source)) return status::needs_token;
            if (!must_discard_ && parser.handler.accepts(parser, parser.lookahead.terminal)) break;
            if (parser.lookahead.terminal == t::end_of_input) {
                if (parser.handler.edits_input && !must_discard_) break; // and so can finish the text
                return status::failed;
            }
            discard_lookahead(parser);
            must_discard_ = false;
        }
        has_shifted_error_ = false;
        return status::running;
    }

    // The `error` on the stack grows to cover it.
    static constexpr void discard_lookahead(auto& parser) {
        parser.stack.top()->set_span(joined(parser.stack.top()->span(), parser.lookahead.where));
        parser.sink.discarded(parser.lookahead.where);
        parser.drop_lookahead();
    }

    struct to_a_list : to_the_end {
        static constexpr bool goes_on_in(state_id state) { return !lists::has_list_on_top(state); }
    };

    // Without default reductions, a wrong token may keep an element that is complete from being reduced into its list.
    // This makes the reductions of a token that could have come.
    constexpr status finish_element(auto& parser) const {
        if (must_discard_ || can_take_error<G>(parser.state)) return status::running;
        for (symbol_id terminal = 0; terminal < t::terminal_count; ++terminal) {
            if (terminal == t::error_terminal) continue;
            if (lists::has_list_on_top(after_reductions<G>(parser.states(), terminal, to_a_list{}).state))
                return reduce_to_list(parser, terminal);
        }
        return status::running;
    }

    static constexpr status reduce_to_list(auto& parser, symbol_id terminal) {
        // The wrong token is no part of this, and no action may drop it.
        const symbol_id wrong = std::exchange(parser.lookahead.terminal, t::no_token);
        status outcome = status::running;
        while (outcome == status::running && !lists::has_list_on_top(parser.state)) {
            const rule_id rule = t::codes.rule_of(packed_action(t{}, parser.state, terminal));
            outcome = reduce_to(parser, rule, parser.goto_after(rule));
        }
        parser.lookahead.terminal = wrong;
        return outcome;
    }

    static constexpr std::size_t never = ~std::size_t{0};
    struct moment {
        std::size_t shifts = never; // since the last error
        std::size_t depth = 0;
    };

    rejection_watch watch_;
    moment last_ending_; // that was assumed
    bool has_ended_quiet_ = false;

    // What is left to do about the lookahead, once `error` has been shifted.
    bool has_shifted_error_ = false;
    bool has_stale_lookahead_ = false; // have it lexed again
    bool must_discard_ = false;        // discard it, whatever it is
    bool skips_to_fit_ = false;        // discard those that cannot follow `error`
};

} // namespace ctlr::detail
