#pragma once

// Recovery for a grammar with `repair`. recovery/first_error.hpp has the interface, and docs/repair.md the promises.
//
// A wrong token starts a search. If that finds nothing, there are three ways on:
//
//     at the end of the input, close the open constructs one by one;
//     else hand the error to the grammar's `error` rules, if any of them applies;
//     else skip the token and search again.

#include <ctlr/drive/recovery/error_rules.hpp>
#include <ctlr/drive/recovery/first_error.hpp>
#include <ctlr/drive/repair/allowance.hpp>
#include <ctlr/drive/repair/script.hpp>
#include <ctlr/drive/repair/search.hpp>

namespace ctlr::detail {

// Fallback is how the grammar would recover without `repair`.
template <class Parser, class Fallback>
class repair_recovery {
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;

public:
    constexpr bool from_wrong_token(Parser& parser) {
        const bool is_made_up = parser.repair.is_diverted && tools_.get().script.has_just_inserted();
        tools_.get().script.cancel();
        if constexpr (Parser::has_error_rules)
            if (is_handed_over(parser) || is_in_hands_of_rules(parser)) return fall_back(parser);

        // Until a token is proved, its reductions change only the state.
        if (parser.repair.unproved != none) parser.state = parser.stack.marked_state();
        const bool is_closing = parser.lookahead == t::end_of_input && parser.stack.depth() < closed_from_depth_;
        // Only a parser that has got past its last repair is sure to get anywhere with another.
        is_stuck_ = !is_closing && parser.shifts_since_error < shifts_due_;
        if constexpr (Parser::has_error_rules)
            if (is_stuck_) return fall_back(parser);

        parser.mark_stack();
        if (is_stuck_)
            pass_over(parser);
        else if (!is_closing)
            record(parser);
        allowance_.earn(parser.shifts_since_error);
        goal_ = is_closing ? search_goal::close : search_goal::go_on;
        is_at_end_ = parser.lookahead == t::end_of_input;
        has_skipped_ = false;
        if (is_made_up) parser.drop_lookahead();
        task_ = is_made_up ? task::skip : task::give_back;
        return true;
    }

    constexpr bool from_rejection(Parser& parser) {
        if (tools_.exists()) tools_.get().script.cancel();
        forget_repair();
        return fallback_.from_rejection(parser);
    }

    template <class Lexer>
    CTLR_INLINE constexpr status prepare_to_resume(Parser& parser, Lexer& lexer) {
        if (tools_.exists()) [[unlikely]]
            return resume(parser, lexer);
        return fallback_.prepare_to_resume(parser, lexer);
    }

    // After the moves have stopped for a token. Returns whether they have one now.
    template <class Lexer>
    CTLR_COLD constexpr bool supply_token(Parser& parser, Lexer& lexer) {
        if (!parser.repair.is_diverted) return false;
        tools& own = tools_.get();
        parser.repair.is_diverted = !own.script.is_done() || !own.tokens.empty();
        const bool has_token = own.script.supply(parser, lexer, own.tokens);
        awaits_token_ = !has_token && parser.repair.is_diverted;
        return has_token;
    }

private:
    static constexpr auto most_edits = static_cast<std::size_t>(limits_of<grammar>.edits);
    static constexpr auto quiet = static_cast<std::size_t>(limits_of<grammar>.quiet);
    static constexpr std::size_t never = ~std::size_t{0};

    enum class task { nothing, give_back, search, skip };

    struct tools {
        token_queue<Parser> tokens;
        repair_search<Parser> search;
        repair_script<Parser> script;

        constexpr tools() {} // leaves the piles unwritten
    };

    template <class Lexer>
    CTLR_COLD constexpr status resume(Parser& parser, Lexer& lexer) {
        // A push parser has just been fed.
        if (std::exchange(awaits_token_, false) && parser.lookahead != t::no_token)
            tools_.get().tokens.put_last(parser);

        while (task_ != task::nothing) {
            const status progress = task_ == task::give_back ? give_back(parser, lexer)
                                    : task_ == task::search  ? search(parser, lexer)
                                                             : skip(parser, lexer);
            awaits_token_ = progress == status::needs_token;
            if (progress != status::running) return progress;
        }
        for (;;) {
            const status prepared = fallback_.prepare_to_resume(parser, lexer);
            if (prepared != status::needs_token || !supply_token(parser, lexer)) return prepared;
        }
    }

    // The wrong token goes back to the input. If its text could be another token after an edit, it is lexed again.
    template <class Lexer>
    constexpr status give_back(Parser& parser, [[maybe_unused]] Lexer& lexer) {
        bool is_unread = false;
        if constexpr (can_peek<grammar, Lexer>)
            is_unread = !parser.repair.is_diverted && lexer.unread(parser.token_span);
        if (is_unread) {
            if constexpr (Parser::is_observed) parser.observer->unread();
            parser.drop_lookahead();
        } else {
            tools_.get().tokens.put_first(parser);
        }
        parser.repair.is_diverted = true;
        if (is_stuck_)
            task_ = task::skip;
        else
            begin_search(parser);
        return status::running;
    }

    constexpr void begin_search(Parser& parser) {
        tools& own = tools_.get();
        own.tokens.begin_looking();
        own.search.begin(parser, goal_, allowance_.draw(/*is_hopeful=*/!has_skipped_ || is_at_end_));
        task_ = task::search;
    }

    template <class Lexer>
    constexpr status search(Parser& parser, Lexer& lexer) {
        tools& own = tools_.get();
        const search_verdict verdict = own.search.run(parser, lexer, own.tokens);
        if (verdict == search_verdict::needs_token) return status::needs_token;
        allowance_.give_back(own.search.steps_left());

        if (verdict == search_verdict::found) {
            adopt(parser);
        } else if (is_at_end_ && goal_ == search_goal::go_on) {
            goal_ = search_goal::close;
            begin_search(parser);
        } else if (!has_skipped_ && error_rules_apply(parser)) {
            handed_over_at_ = parser.shifts_since_error;
            task_ = task::nothing;
        } else {
            task_ = task::skip;
        }
        return status::running;
    }

    constexpr void adopt(Parser& parser) {
        tools& own = tools_.get();
        own.script.begin(parser);
        own.search.list_edits(own.tokens, own.script.edits);
        if (edit_count_ + own.script.edits.size() > most_edits) record_end_again(parser);
        shifts_due_ = quiet;
        for (const edit<grammar>& each : own.script.edits) {
            if (each.kind == edit_kind::inserted) ++shifts_due_;
            note(parser, each);
        }
        parser.shifts_since_error = 0;
        closed_from_depth_ = goal_ == search_goal::close ? parser.stack.depth() : 0;
        if constexpr (list_tables<grammar>::any) parser.guard.forget_token();
        task_ = task::nothing;
    }

    template <class Lexer>
    constexpr status skip(Parser& parser, Lexer& lexer) {
        tools& own = tools_.get();
        if (!own.tokens.take(parser, lexer)) return status::needs_token;
        if (parser.lookahead == t::end_of_input) {
            if (is_at_end_ || (is_stuck_ && !has_skipped_)) return status::failed;
            is_at_end_ = true;
            own.tokens.put_first(parser);
        } else {
            note_skipped(parser);
            own.script.delete_lookahead(parser);
            allowance_.earn(1);
        }
        begin_search(parser);
        return status::running;
    }

    // The error

    constexpr void record(Parser& parser) {
        parser.record_wrong_token();
        is_recorded_ = true;
        edit_count_ = 0;
    }

    constexpr void pass_over(Parser& parser) {
        parser.pass_over_wrong_token();
        is_recorded_ = false;
        edit_count_ = 0;
    }

    // Closing one construct after another adds to one error, until that is full.
    constexpr void record_end_again(Parser& parser) {
        parser.lookahead = t::end_of_input;
        record(parser);
        parser.lookahead = t::no_token;
    }

    constexpr void note(Parser& parser, edit<grammar> made) {
        ++edit_count_;
        if (is_recorded_) parser.errors->latest(internal{}).edits.add(internal{}, made);
    }

    constexpr void note_skipped(Parser& parser) {
        const bool goes_on = std::exchange(has_skipped_, true);
        if (!is_recorded_) return;
        edit_list<grammar>& edits = parser.errors->latest(internal{}).edits;
        if (goes_on)
            edits.last(internal{}).span.end = parser.token_span.end;
        else
            edits.add(internal{}, {edit_kind::skipped, {}, parser.token_span, 0});
    }

    // The fallback

    constexpr bool is_handed_over(const Parser& parser) const { return handed_over_at_ == parser.shifts_since_error; }

    // They have lent the parser a token, or GLR is parsing tokens again after a rejection.
    static constexpr bool is_in_hands_of_rules([[maybe_unused]] const Parser& parser) {
        if constexpr (list_tables<grammar>::may_hold_back_elements)
            if (parser.guard.is_lending()) return true;
        if constexpr (Parser::has_backlog)
            if (!parser.backlog.empty()) return true;
        return false;
    }

    static constexpr bool error_rules_apply([[maybe_unused]] const Parser& parser) {
        if constexpr (Parser::has_error_rules) {
            const int depth = static_cast<int>(parser.stack.depth());
            for (int above = 0; above < depth; ++above)
                if (can_take_error<grammar>(parser.stack.state_under(above))) return true;
            return can_take_error<grammar>(parser.state);
        }
        return false;
    }

    // The rules must find the stack as they would without `repair`, so the moves first go on until they stop again.
    constexpr bool fall_back(Parser& parser) {
        if (std::exchange(parser.repair.unproved, none) != none) {
            if constexpr (list_tables<grammar>::any) parser.guard.forget_token();
            return true;
        }
        const bool is_recorded = is_handed_over(parser);
        forget_repair();
        return fallback_.from_wrong_token(parser, is_recorded);
    }

    constexpr void forget_repair() {
        shifts_due_ = quiet;
        handed_over_at_ = never;
        closed_from_depth_ = 0;
    }

    CTLR_NO_UNIQUE_ADDRESS Fallback fallback_;
    made_on_demand<tools, limits_of<grammar>.heap> tools_;
    step_allowance<limits_of<grammar>.search> allowance_;

    task task_ = task::nothing;
    search_goal goal_ = search_goal::go_on;
    bool awaits_token_ = false;
    // These two are counts of shifts since the last error.
    std::size_t shifts_due_ = quiet;
    std::size_t handed_over_at_ = never;
    std::size_t closed_from_depth_ = 0; // of the stack, if the last repair only closed a construct

    // Of the error at hand.
    bool is_recorded_ = false; // it is not if it came too soon
    bool is_at_end_ = false;
    bool is_stuck_ = false;
    bool has_skipped_ = false;
    std::size_t edit_count_ = 0;
};

} // namespace ctlr::detail
