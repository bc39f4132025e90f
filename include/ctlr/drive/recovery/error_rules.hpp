#pragma once

// Recovery by `error` rules, in the steps of docs/errors.md.

#include <ctlr/drive/machine.hpp>

namespace ctlr::detail {

// An empty span adds nothing.
constexpr span joined(span earlier, span later) {
    if (earlier.begin == earlier.end) return later;
    return later.begin == later.end ? earlier : span{earlier.begin, later.end};
}

// A rejection discards no token, so an error rule that rejects could be tried for ever. An action may well reject a
// few times and then accept, so only a long run without progress is taken for a loop.
class rejection_watch {
public:
    constexpr void note_shift() { lowest_depth_ = no_depth; }

    // Returns whether this rejection, which left the stack at `depth`, shows a loop.
    constexpr bool is_looping(std::size_t depth, std::size_t errors_recorded, int patience) {
        if (depth < lowest_depth_) {
            lowest_depth_ = depth;
            errors_before_loop_ = errors_recorded;
            repeats_ = 0;
            return false;
        }
        if (++repeats_ < patience && (!has_looped_ || repeats_ < patience_after_a_loop)) return false;
        repeats_ = 0;
        has_looped_ = true;
        return true;
    }

    // Counting the loop's first rejection. The others only repeat it.
    constexpr std::size_t errors_before_loop() const { return errors_before_loop_; }

private:
    static constexpr std::size_t no_depth = ~std::size_t{0};
    static constexpr int patience_after_a_loop = 10; // which keeps a long faulty text quick

    std::size_t lowest_depth_ = no_depth; // since the last shift of a token
    std::size_t errors_before_loop_ = 0;
    int repeats_ = 0;
    bool has_looped_ = false;
};

// Each function that returns a bool says whether the parse goes on.
template <class Parser>
class recovery {
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;
    using lists = list_tables<grammar>;

public:
    // After a syntax or lexical error. If no token was shifted since the last error, this one is to blame for both.
    constexpr bool from_wrong_token(Parser& parser) {
        owes_token_ = parser.shifts_since_error == 0;
        if (owes_token_ && parser.lookahead == t::end_of_input) return false;
        if constexpr (lists::finishes_elements)
            if (!owes_token_ && begin_finishing_element(parser)) return true;
        return shift_error(parser, span{});
    }

    // After a rejection, which has taken its rule's symbols off the stack.
    constexpr bool from_rejection(Parser& parser) {
        if constexpr (lists::finishes_elements) end_finishing_element(parser);
        if (parser.shifts_since_error > 0) watch_.note_shift();
        owes_token_ = watch_.is_looping(parser.stack.depth(), parser.errors->size(), limits_of<grammar>.rejections);
        if (owes_token_) parser.errors->keep_first(internal{}, watch_.errors_before_loop());
        parser.shifts_since_error = 0;
        return shift_error(parser, parser.rejected_span);
    }

    // After the moves that begin_finishing_element asked for.
    constexpr bool from_finished_element(Parser& parser) {
        end_finishing_element(parser);
        return shift_error(parser, span{});
    }

    // Whether `error` has been shifted, and the lookahead is still to be dealt with.
    constexpr bool is_pending() const { return is_pending_; }

    // Returns running, failed or, if there is no lexer, needs_token.
    template <class Lexer>
    CTLR_COLD constexpr status settle_lookahead(Parser& parser, Lexer& lexer) {
        if (std::exchange(has_stale_lookahead_, false)) unread_lookahead(parser, lexer);
        while (owes_token_ || skips_to_fit_) {
            if (parser.lookahead == t::no_token && !fetch(parser, lexer)) return status::needs_token;
            if (!owes_token_ && parser.stack.accepts(parser.lookahead)) break;
            if (parser.lookahead == t::end_of_input) return status::failed;
            discard_lookahead(parser);
            owes_token_ = false;
        }
        is_pending_ = false;
        return status::running;
    }

private:
    static constexpr int no_target = 0;

    static constexpr int error_target(int state) {
        const int code = packed_action(t{}, state, t::error_terminal);
        return code < t::states ? code : no_target;
    }

    // Pops symbols until `error` can be shifted, and shifts it. `skipped` is the text that is already given up.
    constexpr bool shift_error(Parser& parser, span skipped) {
        if (parser.shifts_since_error > 0) watch_.note_shift();
        parser.shifts_since_error = 0;
        while (error_target(parser.state) == no_target) {
            if (lists::has_list_on_top(parser.state)) {
                if (!assume_separator(parser)) return false;
            } else if (parser.stack.depth() > 0) {
                skipped = joined(parser.top_span(), skipped);
                parser.pop();
            } else {
                return false;
            }
        }
        // Such a list would otherwise get one more element for each token that is discarded.
        skips_to_fit_ = lists::opens_element(parser.state);

        if (skipped.begin == skipped.end) skipped = parser.span_after_top();
        if (!parser.push_without_value(skipped, error_target(parser.state))) return false;
        parser.stack.mark(parser.stack.top, parser.state);
        if constexpr (Parser::observed) parser.observer->shifted(t::error_terminal, skipped, parser.state);

        has_stale_lookahead_ = !owes_token_ && parser.lookahead != t::no_token;
        is_pending_ = true;
        return true;
    }

    // A built-in list is not popped. The mistake becomes its next element, as if a separator had come first.
    constexpr bool assume_separator([[maybe_unused]] Parser& parser) {
        if constexpr (lists::any) {
            const int list_state = parser.state;
            const span where = parser.span_after_top();
            if (!parser.push_without_value(where, lists::next_element(list_state))) return false;
            if constexpr (Parser::observed) parser.observer->assumed(lists::separator(list_state), where, parser.state);
        }
        return true;
    }

    // Without default reductions, a list's element that is complete may not have been reduced yet. So the parser is
    // lent a lookahead that could have come, and stops again as soon as the list is on top.
    constexpr bool begin_finishing_element(Parser& parser) {
        if (error_target(parser.state) != no_target || lists::has_list_on_top(parser.state)) return false;
        parser.stack.mark(parser.stack.top, parser.state);
        for (int terminal = 0; terminal < t::terminals; ++terminal) {
            if (terminal == t::error_terminal || !parser.stack.reaches_list(terminal)) continue;
            real_lookahead_ = std::exchange(parser.lookahead, terminal);
            parser.is_finishing_element = true;
            return true;
        }
        return false;
    }
    constexpr void end_finishing_element(Parser& parser) const {
        if (std::exchange(parser.is_finishing_element, false)) parser.lookahead = real_lookahead_;
    }

    // Which token a text is may depend on the state, which is now another.
    template <class Lexer>
    static constexpr void unread_lookahead([[maybe_unused]] Parser& parser, [[maybe_unused]] Lexer& lexer) {
        if constexpr (requires { requires std::is_same_v<decltype(lexer.unread(span{})), bool>; }) {
            if (!lexer.unread(span(parser.token_span))) return;
            if constexpr (Parser::observed) parser.observer->unread();
            parser.drop_lookahead();
        }
    }

    template <class Lexer>
    static constexpr bool fetch(Parser& parser, Lexer& lexer) {
        machine<Parser, Lexer> moves{parser, lexer};
        if (!moves.fetch()) return false;
        moves.stop(status::running);
        return true;
    }

    // The `error` on the stack grows to cover it.
    static constexpr void discard_lookahead(Parser& parser) {
        parser.set_top_span(joined(parser.top_span(), parser.token_span));
        if constexpr (Parser::observed) parser.observer->discarded(parser.lookahead, parser.token_span);
        parser.drop_lookahead();
    }

    rejection_watch watch_;
    int real_lookahead_ = t::no_token;
    bool is_pending_ = false;
    bool has_stale_lookahead_ = false;
    bool owes_token_ = false;   // discard one, whatever it is
    bool skips_to_fit_ = false; // discard those that cannot follow `error`
};

} // namespace ctlr::detail
