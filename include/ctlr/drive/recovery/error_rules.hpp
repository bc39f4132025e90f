#pragma once

// Recovery by `error` rules. first_error.hpp has the interface, and docs/errors.md has the steps:
//
//     1. Record the error, unless too few tokens have been shifted since the last.
//     2. Pop symbols until `error` can be shifted, and shift it.
//     3. Discard tokens until one fits.
//
// As in yacc, the third step is mostly the first two again: a token that is wrong just after an error is discarded.

#include <ctlr/drive/machine.hpp>
#include <ctlr/drive/recovery/rejection_watch.hpp>
#include <ctlr/drive/recovery/taken_ending.hpp>

namespace ctlr::detail {

template <class Parser>
class error_rule_recovery {
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;
    using lists = list_tables<grammar>;

    static constexpr bool may_assume_ending() {
        if constexpr (Parser::may_reject)
            return may_reject_after_ending<grammar>;
        else
            return false;
    }

public:
    // A repair that has failed has recorded the error already.
    constexpr bool from_wrong_token(Parser& parser, bool is_recorded = false) {
        // If the guard has stopped a lent token (see begin_finishing_element), step 1 has been done already.
        if (end_finishing_element(parser)) return shift_error(parser, span{});

        if (!is_recorded) report(parser);

        // If no token was shifted since the last error, this one must be discarded, or recovery would loop.
        // An action that ends the quiet period overrules that, as in yacc, but not for ever.
        must_discard_ = parser.shifts_since_error == 0 && (!has_ended_quiet(parser) || is_looping(parser));
        if (must_discard_ && parser.lookahead == t::end_of_input) return false;
        if (!must_discard_ && begin_finishing_element(parser)) return true;
        return shift_error(parser, span{});
    }

    constexpr bool from_rejection(Parser& parser) {
        end_finishing_element(parser);
        if constexpr (may_assume_ending())
            return replace_finished_rule(parser);
        else
            return replace_rule(parser);
    }

    template <class Lexer>
    CTLR_INLINE constexpr status prepare_to_resume(Parser& parser, Lexer& lexer) {
        return has_shifted_error_ ? settle_lookahead(parser, lexer) : status::running;
    }

private:
    static constexpr state_id error_target(state_id state) { return shift_target(t{}, state, t::error_terminal); }

    CTLR_INLINE constexpr bool replace_rule(Parser& parser) {
        const span rejected = parser.record_rejection();
        restart_count_of_shifts(parser);
        must_discard_ = is_looping(parser);
        return shift_error(parser, rejected);
    }

    // If nothing is to be skipped, the parser has not lost its way, and so the next error is not too soon.
    constexpr bool replace_finished_rule(Parser& parser) {
        const std::size_t shifts = parser.shifts_since_error;
        const std::size_t earlier_depth = shifts == assumed_at_.shifts ? assumed_at_.depth : never;
        taken_ending<Parser> ending(parser);
        if (!replace_rule(parser)) return false;

        // A rule around it may reject in turn, but that must not go on for ever.
        const std::size_t depth = parser.stack.depth();
        if (must_discard_ || depth >= earlier_depth || !ending.assume(parser)) return true;
        parser.mark_stack();
        parser.shifts_since_error = shifts;
        assumed_at_ = {shifts, depth};
        skips_to_fit_ = false;
        return true;
    }

    // Step 1.
    static constexpr void report(Parser& parser) {
        if (parser.shifts_since_error >= static_cast<std::size_t>(limits_of<grammar>.quiet) || has_ended_quiet(parser))
            parser.record_wrong_token();
        else
            parser.pass_over_wrong_token();
    }

    static constexpr bool has_ended_quiet([[maybe_unused]] const Parser& parser) {
        if constexpr (Parser::is_controlled)
            return parser.asked.ends_quiet;
        else
            return false;
    }

    // If so, the errors that only repeat the first are forgotten.
    constexpr bool is_looping(Parser& parser) {
        if constexpr (Parser::is_controlled)
            if (std::exchange(parser.asked.has_dropped_token, false)) watch_.note_shift();
        if (!watch_.is_looping(parser.stack.depth(), parser.errors->count(internal{}), limits_of<grammar>.rejections))
            return false;
        parser.errors->keep_first(internal{}, watch_.errors_before_loop());
        return true;
    }

    constexpr void restart_count_of_shifts(Parser& parser) {
        if constexpr (Parser::is_controlled) parser.asked.ends_quiet = false;
        if (parser.shifts_since_error > 0) watch_.note_shift();
        parser.shifts_since_error = 0;
        if constexpr (may_assume_ending()) assumed_at_ = {};
        if constexpr (lists::any) parser.guard.forget_token();
    }

    // Step 2. `skipped` is the text that has been given up already.
    constexpr bool shift_error(Parser& parser, span skipped) {
        restart_count_of_shifts(parser);
        while (error_target(parser.state) == none) {
            if (lists::has_list_on_top(parser.state)) {
                if (!assume_separator(parser)) return false;
            } else if (parser.stack.depth() > 0) {
                skipped = joined(parser.stack.top()->span(), skipped);
                parser.pop();
            } else {
                return false;
            }
        }
        // Such a list would otherwise get one more element for each token that is discarded.
        skips_to_fit_ = lists::opens_element(parser.state);

        if (is_empty(skipped)) skipped = just_after(parser.stack.top()->span());
        if (!parser.push_without_value(skipped, error_target(parser.state))) return false;
        parser.mark_stack();
        if constexpr (Parser::is_observed) parser.observer->shifted(t::error_terminal, skipped, parser.state);

        has_stale_lookahead_ = !must_discard_ && parser.lookahead != t::no_token;
        has_shifted_error_ = true;
        return true;
    }

    // Step 3. A push parser comes back here with each token that it is fed.
    template <class Lexer>
    CTLR_COLD constexpr status settle_lookahead(Parser& parser, Lexer& lexer) {
        if (has_stale_lookahead_) unread_lookahead(parser, lexer);
        has_stale_lookahead_ = false;
        while (must_discard_ || skips_to_fit_) {
            if (parser.lookahead == t::no_token && !fetch_lookahead(parser, lexer)) return status::needs_token;
            if (!must_discard_ && could_take<grammar>(parser.stack, parser.lookahead)) break;
            if (parser.lookahead == t::end_of_input) {
                if (Parser::repairs && !must_discard_) break; // a repair can finish the text
                return status::failed;
            }
            discard_lookahead(parser);
            must_discard_ = false;
        }
        has_shifted_error_ = false;
        return status::running;
    }

    // Which token a text is may depend on the state, and that is now another.
    template <class Lexer>
    static constexpr void unread_lookahead([[maybe_unused]] Parser& parser, [[maybe_unused]] Lexer& lexer) {
        if constexpr (requires { requires std::is_same_v<decltype(lexer.unread(span{})), bool>; }) {
            if constexpr (Parser::has_backlog)
                if (!parser.backlog.empty()) return; // the lexer has gone further
            if constexpr (Parser::repairs)
                if (parser.repair.is_diverted) return; // likewise
            if (!lexer.unread(span(parser.token_span))) return;
            if constexpr (Parser::is_observed) parser.observer->unread();
            parser.drop_lookahead();
        }
    }

    // The `error` on the stack grows to cover it.
    static constexpr void discard_lookahead(Parser& parser) {
        parser.stack.top()->set_span(joined(parser.stack.top()->span(), parser.token_span));
        if constexpr (Parser::is_observed) parser.observer->discarded(parser.lookahead, parser.token_span);
        parser.drop_lookahead();
    }

    // A built-in list is never popped. The mistake becomes its next element, as if a separator had come first.
    static constexpr bool assume_separator([[maybe_unused]] Parser& parser) {
        if constexpr (lists::any) {
            const state_id with_list = parser.state;
            const span where = just_after(parser.stack.top()->span());
            if (!parser.push_without_value(where, lists::next_element(with_list))) return false;
            if constexpr (Parser::is_observed)
                parser.observer->assumed(lists::separator(with_list), where, parser.state);
        }
        return true;
    }

    // Returns whether a list's element is complete but not reduced. If so, the moves go on with a lent token until the
    // guard stops them, which they report as a wrong token.
    static constexpr bool begin_finishing_element([[maybe_unused]] Parser& parser) {
        if constexpr (lists::may_hold_back_elements) {
            if (error_target(parser.state) != none || lists::has_list_on_top(parser.state)) return false;
            parser.mark_stack();
            for (symbol_id terminal = 0; terminal < t::terminal_count; ++terminal) {
                if (terminal == t::error_terminal || !would_reach_list<grammar>(parser.stack, terminal)) continue;
                parser.guard.lend(parser.lookahead, terminal);
                return true;
            }
        }
        return false;
    }

    // Returns whether one was being finished.
    static constexpr bool end_finishing_element([[maybe_unused]] Parser& parser) {
        if constexpr (lists::may_hold_back_elements) {
            const bool was_lending = parser.guard.is_lending();
            parser.guard.take_back(parser.lookahead);
            return was_lending;
        } else {
            return false;
        }
    }

    static constexpr std::size_t never = ~std::size_t{0};
    struct moment {
        std::size_t shifts = never; // since the last error
        std::size_t depth = 0;
    };

    rejection_watch watch_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<may_assume_ending(), moment, 0> assumed_at_; // the last ending

    // What is left to do about the lookahead, once `error` has been shifted.
    bool has_shifted_error_ = false;
    bool has_stale_lookahead_ = false; // have it lexed again
    bool must_discard_ = false;        // discard it, whatever it is
    bool skips_to_fit_ = false;        // discard those that cannot follow `error`
};

} // namespace ctlr::detail
