#pragma once

// The handler of a grammar with `repair`. docs/repair.md has the promises.
//
// A wrong token starts a search. If that finds nothing, there are three ways on:
//
//     at the end of the input, close all the open constructs;
//     else leave the error to the next handler, if that can recover from it;
//     else skip the token and search again.

#include <ctlr/drive/repair/allowance.hpp>
#include <ctlr/drive/repair/closer.hpp>
#include <ctlr/drive/repair/open_brackets.hpp>
#include <ctlr/drive/repair/script.hpp>
#include <ctlr/drive/repair/search.hpp>
#include <ctlr/drive/repair/token_check.hpp>

#include <optional>

namespace ctlr::detail {

template <class G, class Stack>
struct repair_tools {
    repair_search<G, Stack> search;
    repair_script<G> script;
    closer<G> closing;
    const terminal_set<G> ever_insertable = token_traits<G>::insertable();
    terminal_set<G> insertable = ever_insertable; // less the guesses that were rejected since the last error

    constexpr repair_tools() {} // leaves the arrays unwritten
};

// All that earlier errors mean for later ones. Some way after an error, it is as at the start again.
template <class G>
struct repair_memory {
    step_allowance<limits_of<G>.search> allowance;
    std::size_t shifts_since_error = limits_of<G>.quiet;
    std::size_t shifts_due = limits_of<G>.quiet;

    constexpr bool operator==(const repair_memory&) const = default;
};

// The chain must have `read_ahead` and `recovery`.
template <class Next>
class repair : public Next {
    using G = typename Next::grammar;
    using t = tables<G>;
    using stack_type = stack_for<typename Next::sink_type, Next>;
    using tools = repair_tools<G, stack_type>;

public:
    using Next::shifts_since_error;

    static constexpr bool edits_input = true;

    // The moves

    CTLR_INLINE constexpr bool may_reduce(auto& parser, rule_id rule, auto top, state_id state, symbol_id terminal) {
        return Next::may_reduce(parser, rule, top, state, terminal) &&
               check_.may_reduce(parser, rule, top, state, terminal);
    }
    CTLR_INLINE constexpr void note_shift() {
        Next::note_shift();
        check_.forget_token();
    }
    constexpr void forget_lookahead() {
        Next::forget_lookahead();
        check_.forget_token();
    }

    // The tokens

    CTLR_INLINE constexpr bool fetch(auto& parser, auto source, symbol_id& terminal) {
        if (!is_editing_) [[likely]]
            return Next::fetch(parser, source, terminal);
        if (!fetch_edited(parser, source)) return false;
        terminal = parser.lookahead.terminal;
        return true;
    }
    constexpr bool unread(auto& parser, auto source) { return !is_editing_ && Next::unread(parser, source); }
    CTLR_INLINE constexpr bool holds_tokens() const { return is_editing_ || Next::holds_tokens(); }

    constexpr bool is_guessing() const { return task_ == task::search; }
    constexpr bool has_guess_among(auto top, int count) const {
        for (int i = 0; tools_ && i < count; ++i)
            if (tools_->script.is_guess(top.topmost(count)[i].span())) return true;
        return false;
    }

    // What could follow the tokens that a search holds back. Nothing if no repair gets through them.
    // Any that the source can peek at count too.
    template <bool CountsNames, class Source = no_more_tokens>
    constexpr std::optional<kind_set<G>> foresee(const auto& parser, Source source = {}) const {
        repair_search<G, stack_type> trial;
        trial.begin(parser.stack, tools_->insertable, limits_of<G>.search);
        return trial.template foresee<CountsNames>(parser, source);
    }

    constexpr bool is_idle(const auto& parser) const {
        const bool is_closing = tools_ && tools_->closing.has_begun();
        const bool is_busy = is_editing_ || task_ != task::nothing || awaited_.why != cause::new_error || is_closing;
        return !is_busy && Next::is_idle(parser);
    }

    constexpr repair_memory<G> memory() const {
        auto refilled = allowance_;
        refilled.earn(shifts_since_error);
        if (shifts_since_error >= shifts_due_ && refilled == repair_memory<G>{}.allowance) return {};
        return {allowance_, shifts_since_error, shifts_due_};
    }

    constexpr void recall(const repair_memory<G>& earlier) {
        allowance_ = earlier.allowance;
        shifts_since_error = earlier.shifts_since_error;
        shifts_due_ = earlier.shifts_due;
    }

    // The stops

    constexpr status on_wrong_token(auto& parser) {
        check_.take_back(parser);
        made_tools().script.cancel();
        const cause why = cause_of_stop();
        if (why == cause::left_to_next && Next::can_recover(parser)) return leave_to_next(parser);
        awaited_ = {};

        is_at_end_ = parser.lookahead.terminal == t::end_of_input;
        is_stuck_ = why == cause::too_soon;
        if (is_stuck_ && !is_at_end_ && Next::can_recover(parser)) return leave_to_next(parser);

        parser.mark_stack();
        begin_with(parser, why);
        return status::running;
    }

    constexpr status on_rejection(auto& parser) {
        tools& own = made_tools();
        own.script.cancel();
        own.closing.forget_plan();
        const symbol_id guess = own.script.take_blamed_guess(parser);
        if (guess == none) {
            forget_repair();
            return Next::on_rejection(parser);
        }

        // The action has refused what the text does not say. So its rule goes, and any repair is tried without that.
        parser.pop_rejected_rule();
        if (own.script.has_just_inserted() && parser.has_lookahead()) delete_lookahead(parser);
        parser.mark_stack();
        forget_lookahead();
        own.insertable.erase(guess);
        awaited_ = {cause::rejected_guess, shifts_since_error};
        return status::running;
    }

    CTLR_INLINE constexpr status resume(auto& parser, auto source) {
        if (task_ != task::nothing) [[unlikely]]
            if (const status progress = work(parser, source); progress != status::running) return progress;
        return Next::resume(parser, source);
    }

private:
    enum class task { nothing, put_back, search, skip, close };

    // Why the moves have stopped at a wrong token.
    enum class cause {
        new_error,
        too_soon,       // only a parser that has got past its last repair is sure to get anywhere with another
        closing,        // the end of the input still needs more
        rejected_guess, // the error has been dealt with once
        left_to_next    // it has been recorded, and a search has failed
    };

    // A stop that is bound to come, unless a token is shifted first.
    struct awaited_stop {
        cause why = cause::new_error;
        std::size_t shifts = 0; // since the last error
    };

    constexpr tools& made_tools() { return tools_ ? *tools_ : tools_.emplace(); }

    constexpr cause cause_of_stop() const {
        const bool is_awaited = awaited_.why != cause::new_error && awaited_.shifts == shifts_since_error;
        if (is_awaited && awaited_.why == cause::left_to_next) return cause::left_to_next;
        if (tools_->closing.has_begun()) return cause::closing;
        if (is_awaited) return awaited_.why;
        return shifts_since_error < shifts_due_ ? cause::too_soon : cause::new_error;
    }

    constexpr void begin_with(auto& parser, cause why) {
        tools& own = *tools_;
        if (why == cause::new_error) {
            log_.record(parser);
            own.insertable = own.ever_insertable;
        } else if (why == cause::too_soon || why == cause::rejected_guess) {
            log_.pass_over(parser);
        }
        allowance_.earn(shifts_since_error);
        has_skipped_ = false;
        task_ = task::put_back;
        if (!own.script.has_just_inserted()) return;

        // The wrong token is one of our own.
        parser.drop_lookahead();
        own.closing.forget_plan();
        task_ = own.closing.has_begun() ? task::close : task::skip;
    }

    // The next handler must find the stack as it would without this one, so the moves first go on until they stop
    // again.
    constexpr status leave_to_next(auto& parser) {
        const bool were_held_back = check_.is_open();
        check_.trust_token();
        if (were_held_back) return status::running;
        const bool is_recorded = awaited_.why == cause::left_to_next;
        forget_repair();
        return is_recorded ? Next::recover(parser) : Next::on_wrong_token(parser);
    }

    constexpr void forget_repair() {
        shifts_due_ = Next::quiet;
        awaited_ = {};
        log_.leave_error();
    }

    constexpr bool take_next(auto& parser, auto source) {
        return Next::fetch(parser, source, parser.lookahead.terminal);
    }

    CTLR_COLD constexpr bool fetch_edited(auto& parser, auto source) {
        repair_script<G>& script = tools_->script;
        is_editing_ = !script.is_done() || Next::holds_tokens();
        parser.lookahead.terminal = t::no_token;
        return script.supply(parser, [&] { return take_next(parser, source); });
    }

    // The tasks. One that must wait for a token is called again.

    CTLR_COLD constexpr status work(auto& parser, auto source) {
        status progress = status::running;
        while (progress == status::running && task_ != task::nothing) {
            if (task_ == task::put_back)
                put_back(parser, source);
            else if (task_ == task::search)
                progress = search(parser, source);
            else
                progress = task_ == task::skip ? skip(parser, source) : close(parser);
        }
        return progress;
    }

    // The wrong token goes back to the input. If its text could be another token after an edit, it is lexed again.
    template <class Source>
    constexpr void put_back(auto& parser, Source source) {
        closer<G>& closing = tools_->closing;
        if (is_at_end_) closing.ending = parser.lookahead.where;
        if (Source::can_peek && unread(parser, source))
            parser.sink.unread();
        else
            Next::give_back(parser, parser.lookahead);
        parser.drop_lookahead();
        is_editing_ = true;

        if (is_at_end_ && (closing.has_begun() || is_stuck_))
            task_ = task::close;
        else if (is_stuck_)
            task_ = task::skip;
        else
            begin_search(parser);
    }

    constexpr void begin_search(auto& parser) {
        tools& own = *tools_;
        own.search.begin(parser.stack, own.insertable, allowance_.draw(/*is_hopeful=*/!has_skipped_ || is_at_end_));
        task_ = task::search;
    }

    constexpr status search(auto& parser, auto source) {
        tools& own = *tools_;
        const search_outcome outcome = own.search.run(parser, source);
        if (outcome == search_outcome::needs_token) return status::needs_token;

        allowance_.refund(own.search.steps_left());
        if (outcome == search_outcome::found) {
            own.script.begin(parser);
            own.search.list_edits(own.script.edits);
            adopt_script(parser);
        } else if (is_at_end_) {
            task_ = task::close;
        } else if (!has_skipped_ && Next::can_recover(parser)) {
            awaited_ = {cause::left_to_next, shifts_since_error};
            task_ = task::nothing;
        } else {
            task_ = task::skip;
        }
        return status::running;
    }

    constexpr status skip(auto& parser, auto source) {
        if (!take_next(parser, source)) return status::needs_token;
        if (parser.lookahead.terminal == t::end_of_input) {
            is_at_end_ = true;
            tools_->closing.ending = parser.lookahead.where;
            Next::give_back(parser, parser.lookahead);
            forget_lookahead();
        } else if (const int count = symbols_left_in_brackets<G>(parser); count > 0) {
            drop_symbols(parser, count);
        } else {
            log_.note_skipped(parser, /*is_first=*/!std::exchange(has_skipped_, true));
            delete_lookahead(parser);
            allowance_.earn(1);
        }
        if (is_stuck_ && !has_skipped_)
            task_ = task::close;
        else
            begin_search(parser);
        return status::running;
    }

    // In place of skipping the lookahead.
    constexpr void drop_symbols(auto& parser, int count) {
        const std::size_t place = parser.lookahead.where.begin;
        if (!std::exchange(has_skipped_, true)) log_.note(parser, {edit_kind::skipped, {}, {place, place}, 0});
        Next::give_back(parser, parser.lookahead);
        forget_lookahead();
        for (; count > 0; --count) parser.pop();
        parser.mark_stack();
    }

    constexpr status close(auto& parser) {
        tools& own = *tools_;
        if (!own.closing.prepare(parser, own.insertable, log_)) return status::failed;
        own.script.begin(parser);
        own.closing.list_edits(own.script.edits);
        log_.make_room_at_end(parser, own.closing.ending, own.script.edits.size());
        adopt_script(parser);
        return status::running;
    }

    constexpr void adopt_script(auto& parser) {
        shifts_due_ = Next::quiet;
        for (const edit<G>& each : tools_->script.edits) {
            if (each.kind == edit_kind::inserted) ++shifts_due_;
            log_.note(parser, each);
        }
        shifts_since_error = 0;
        task_ = task::nothing;
    }

    token_check<typename Next::sink_type> check_;
    bool is_editing_ = false; // the tokens pass through the script
    task task_ = task::nothing;
    std::optional<tools> tools_; // a parse without errors does not even make them
    step_allowance<limits_of<G>.search> allowance_;
    std::size_t shifts_due_ = Next::quiet; // before another error is a new one
    awaited_stop awaited_;

    // Of the error at hand.
    edit_log<G> log_;
    bool is_at_end_ = false;
    bool is_stuck_ = false;
    bool has_skipped_ = false;
};

} // namespace ctlr::detail
