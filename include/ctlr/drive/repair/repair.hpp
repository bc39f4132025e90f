#pragma once

// Recovery for a grammar with `repair`. recovery/first_error.hpp has the interface, and docs/repair.md the promises.
//
// A wrong token starts a search. If that finds nothing, there are three ways on:
//
//     at the end of the input, close all the open constructs;
//     else hand the error to the grammar's `error` rules, if any of them applies;
//     else skip the token and search again.

#include <ctlr/drive/recovery/error_rules.hpp>
#include <ctlr/drive/recovery/first_error.hpp>
#include <ctlr/drive/repair/allowance.hpp>
#include <ctlr/drive/repair/closer.hpp>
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
        tools& own = tools_.get();
        const bool is_made_up = parser.repair.is_diverted && own.script.has_just_inserted();
        own.script.cancel();
        if constexpr (Parser::has_error_rules)
            if (is_in_hands_of_rules(parser)) return fall_back(parser);
        const bool is_recorded = std::exchange(handed_over_at_, never) == parser.shifts_since_error;

        // Until a token is proved, its reductions change only the state.
        if (parser.repair.unproved != none) parser.state = parser.stack.marked_state();
        if constexpr (Parser::has_backlog) {
            if (!parser.backlog.empty()) {
                own.script.delete_lookahead(parser);
                return true;
            }
        }

        is_at_end_ = parser.lookahead == t::end_of_input;
        const bool is_closing = own.closing.has_begun();
        const bool is_retry = std::exchange(retry_at_, never) == parser.shifts_since_error;
        // Only a parser that has got past its last repair is sure to get anywhere with another.
        is_stuck_ = !is_closing && !is_retry && !is_recorded && parser.shifts_since_error < shifts_due_;
        if constexpr (Parser::has_error_rules)
            if (is_stuck_ && !is_at_end_ && error_rules_apply(parser)) return fall_back(parser);

        parser.mark_stack();
        if (is_closing) {
            if (is_made_up) own.closing.forget_plan();
        } else if (is_stuck_ || is_retry) {
            log_.pass_over(parser);
        } else if (!is_recorded) {
            log_.record(parser);
            own.insertable = token_traits<grammar>::insertable();
        }
        allowance_.earn(parser.shifts_since_error);
        has_skipped_ = false;
        if (is_made_up) parser.drop_lookahead();
        const task without_token = is_closing ? task::close : task::skip;
        task_ = is_made_up ? without_token : task::give_back;
        return true;
    }

    constexpr bool from_rejection(Parser& parser) {
        tools& own = tools_.get();
        own.script.cancel();
        own.closing.forget_plan();
        const symbol_id guess = is_lending(parser) ? none : own.script.take_blamed_guess(parser);
        if (guess == none) {
            forget_repair();
            return fallback_.from_rejection(parser);
        }

        // The action has refused what the text does not say. So its rule goes, and any repair is tried without that.
        parser.drop_rejected_rule();
        if (parser.repair.is_diverted && own.script.has_just_inserted() && parser.lookahead != t::no_token)
            own.script.delete_lookahead(parser);
        parser.mark_stack();
        if (parser.lookahead != t::no_token) parser.repair.unproved = parser.lookahead;
        if constexpr (list_tables<grammar>::any) parser.guard.forget_token();
        own.insertable.erase(guess);
        retry_at_ = parser.shifts_since_error;
        return true;
    }

    // What could follow the tokens that a search holds back. Nothing if there are none.
    template <bool CountsNames>
    constexpr std::optional<kind_set<grammar>> foresee(const Parser& parser) const {
        if (task_ != task::search) return std::nullopt;
        const tools& own = tools_.made();
        repair_search<Parser> trial;
        trial.begin(parser, own.insertable, limits_of<grammar>.search);
        return trial.template foresee<CountsNames>(own.tokens);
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
    static constexpr auto quiet = static_cast<std::size_t>(limits_of<grammar>.quiet);
    static constexpr std::size_t never = ~std::size_t{0};

    enum class task { nothing, give_back, search, skip, close };

    struct tools {
        token_queue<Parser> tokens;
        repair_search<Parser> search;
        repair_script<Parser> script;
        closer<Parser> closing;
        // Less the guesses that actions have rejected since the last error.
        terminal_set<grammar> insertable = token_traits<grammar>::insertable();

        constexpr tools() {} // leaves the arrays unwritten
    };

    template <class Lexer>
    CTLR_COLD constexpr status resume(Parser& parser, Lexer& lexer) {
        // A push parser has just been fed.
        if (std::exchange(awaits_token_, false) && parser.lookahead != t::no_token)
            tools_.get().tokens.put_last(parser);

        while (task_ != task::nothing) {
            const status progress = work(parser, lexer);
            awaits_token_ = progress == status::needs_token;
            if (progress != status::running) return progress;
        }
        for (;;) {
            const status prepared = fallback_.prepare_to_resume(parser, lexer);
            if (prepared != status::needs_token || !supply_token(parser, lexer)) return prepared;
        }
    }

    template <class Lexer>
    constexpr status work(Parser& parser, Lexer& lexer) {
        if (task_ == task::give_back) return give_back(parser, lexer);
        if (task_ == task::search) return search(parser, lexer);
        return task_ == task::skip ? skip(parser, lexer) : close(parser);
    }

    // The wrong token goes back to the input. If its text could be another token after an edit, it is lexed again.
    template <class Lexer>
    constexpr status give_back(Parser& parser, [[maybe_unused]] Lexer& lexer) {
        if (is_at_end_) tools_.get().closing.ending = parser.token_span;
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
        if (is_at_end_ && (tools_.get().closing.has_begun() || is_stuck_))
            task_ = task::close;
        else if (is_stuck_)
            task_ = task::skip;
        else
            begin_search(parser);
        return status::running;
    }

    constexpr void begin_search(Parser& parser) {
        tools& own = tools_.get();
        own.tokens.begin_looking();
        own.search.begin(parser, own.insertable, allowance_.draw(/*is_hopeful=*/!has_skipped_ || is_at_end_));
        task_ = task::search;
    }

    template <class Lexer>
    constexpr status search(Parser& parser, Lexer& lexer) {
        tools& own = tools_.get();
        const search_outcome outcome = own.search.run(parser, lexer, own.tokens);
        if (outcome == search_outcome::needs_token) return status::needs_token;
        allowance_.give_back(own.search.steps_left());

        if (outcome == search_outcome::found) {
            own.script.begin(parser);
            own.search.list_edits(own.tokens, own.script.edits);
            adopt(parser);
        } else if (is_at_end_) {
            task_ = task::close;
        } else if (!has_skipped_ && error_rules_apply(parser)) {
            handed_over_at_ = parser.shifts_since_error;
            task_ = task::nothing;
        } else {
            task_ = task::skip;
        }
        return status::running;
    }

    // Has the script carried out.
    constexpr void adopt(Parser& parser) {
        tools& own = tools_.get();
        shifts_due_ = quiet;
        for (const edit<grammar>& each : own.script.edits) {
            if (each.kind == edit_kind::inserted) ++shifts_due_;
            log_.note(parser, each);
        }
        parser.shifts_since_error = 0;
        if constexpr (list_tables<grammar>::any) parser.guard.forget_token();
        task_ = task::nothing;
    }

    template <class Lexer>
    constexpr status skip(Parser& parser, Lexer& lexer) {
        tools& own = tools_.get();
        if (!own.tokens.take(parser, lexer)) return status::needs_token;
        if (parser.lookahead == t::end_of_input) {
            is_at_end_ = true;
            own.closing.ending = parser.token_span;
            own.tokens.put_first(parser);
            if (is_stuck_ && !has_skipped_) {
                task_ = task::close;
                return status::running;
            }
        } else {
            log_.note_skipped(parser, /*is_first=*/!std::exchange(has_skipped_, true));
            own.script.delete_lookahead(parser);
            allowance_.earn(1);
        }
        begin_search(parser);
        return status::running;
    }

    constexpr status close(Parser& parser) {
        tools& own = tools_.get();
        if (!own.closing.prepare(parser, own.insertable, log_)) return status::failed;
        own.script.begin(parser);
        own.closing.list_edits(own.script.edits);
        log_.make_room_at_end(parser, own.closing.ending, own.script.edits.size());
        adopt(parser);
        return status::running;
    }

    // The fallback

    constexpr bool is_handed_over(const Parser& parser) const { return handed_over_at_ == parser.shifts_since_error; }

    // They have been handed the error or have lent the parser a token, or GLR is parsing tokens again after a
    // rejection. The reductions on a wrong token may have left no place for them.
    constexpr bool is_in_hands_of_rules(const Parser& parser) const {
        bool is_theirs = is_handed_over(parser);
        if constexpr (Parser::has_backlog) is_theirs = is_theirs || !parser.backlog.empty();
        return is_lending(parser) || (is_theirs && error_rules_apply(parser));
    }
    static constexpr bool is_lending([[maybe_unused]] const Parser& parser) {
        if constexpr (list_tables<grammar>::may_hold_back_elements)
            return parser.guard.is_lending();
        else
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
        retry_at_ = never;
        log_.leave_error();
    }

    CTLR_NO_UNIQUE_ADDRESS Fallback fallback_;
    made_on_demand<tools, limits_of<grammar>.heap> tools_;
    step_allowance<limits_of<grammar>.search> allowance_;

    task task_ = task::nothing;
    bool awaits_token_ = false;
    // These three are counts of shifts since the last error.
    std::size_t shifts_due_ = quiet;
    std::size_t handed_over_at_ = never;
    std::size_t retry_at_ = never; // an action has rejected a guess

    // Of the error at hand.
    edit_log<Parser> log_;
    bool is_at_end_ = false;
    bool is_stuck_ = false;
    bool has_skipped_ = false;
};

} // namespace ctlr::detail
