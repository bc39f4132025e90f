#pragma once

// Carries out a repair, by changing the tokens on their way to the parser.

#include <ctlr/drive/core/stack.hpp>
#include <ctlr/drive/errors/edits.hpp>
#include <ctlr/drive/repair/insertions.hpp>

namespace ctlr::detail {

constexpr void delete_lookahead(auto& parser) {
    parser.sink.deleted(parser.lookahead.where, /*is_early=*/parser.handler.defers_moves());
    parser.drop_lookahead();
}

template <class G>
class repair_script {
public:
    edit_list<G> edits;

    // Fill in the edits next.
    constexpr void begin(const auto& parser) {
        cancel();
        previous_end_ = parser.stack.top()->span().end;
    }
    constexpr void cancel() {
        edits.clear(internal{});
        done_ = 0;
        tokens_kept_ = 0;
    }

    constexpr bool is_done() const { return done_ == edits.size(); }
    constexpr bool has_just_inserted() const { return has_just_inserted_; }

    // If the rule that has just been rejected holds a name or a number that was made up, returns that token, which is
    // then forgotten. Else returns none.
    constexpr symbol_id take_blamed_guess(const auto& parser) {
        const bool is_ahead = has_just_inserted_ && parser.lookahead.terminal == latest_.terminal;
        guess& suspect = is_ahead ? earlier_ : latest_;
        if (suspect.terminal == none || parser.rejected.length == 0) return none;
        const auto* const body = parser.stack.top().topmost(parser.rejected.length);
        const span before = body[-1].span();
        if (suspect.place < before.end || suspect.place > parser.stack.top()->span().end) return none;
        // The guess itself may be the symbol before the rule.
        const state_id under = body[0].state_under;
        if (before.end == suspect.place && is_empty(before) && !is_empty(body[0].span()) &&
            shift_target(tables<G>{}, under, suspect.terminal) == none)
            return none;
        return std::exchange(suspect.terminal, none);
    }

    constexpr bool is_guess(span where) const {
        const auto is_there = [where](guess made) {
            return made.terminal != none && where == span{made.place, made.place};
        };
        return is_there(latest_) || is_there(earlier_);
    }

    // Gives the parser its next lookahead. `take_next()` makes the next token of the input its lookahead. Both return
    // false if there is none yet.
    constexpr bool supply(auto& parser, auto take_next) {
        has_just_inserted_ = is_due(edit_kind::inserted);
        if (has_just_inserted_) {
            insert(parser, edits[done_++]);
            return true;
        }
        for (; is_due(edit_kind::deleted); ++done_) {
            if (!take_next()) return false;
            // If an action has steered the parse, the tokens may not be those that the search saw.
            if (parser.lookahead.terminal == tables<G>::end_of_input) return true;
            delete_lookahead(parser);
        }
        if (!take_next()) return false;
        previous_end_ = parser.lookahead.where.end;
        ++tokens_kept_;
        return true;
    }

private:
    constexpr bool is_due(edit_kind kind) const {
        return !is_done() && edits[done_].kind == kind && edits[done_].ctlr_tokens_kept == tokens_kept_;
    }

    // Like any symbol without text, it sits at the end of the one before it. If the stack keeps no spans, only a
    // too_deep error can show where that is.
    template <class Parser>
    constexpr void insert(Parser& parser, const edit<G>& insertion) {
        const span where = Parser::sink_type::needs_spans ? span{previous_end_, previous_end_} : insertion.span;
        const auto end_of_real_tokens = parser.handler.end_of_tokens;
        const symbol_id terminal =
            parser.receive(token_traits<G>::made_up(insertion.token, where, parser.sink.context));
        parser.handler.end_of_tokens = end_of_real_tokens;
        parser.lookahead.terminal = terminal;
        if (token_traits<G>::with_content.contains(terminal))
            earlier_ = std::exchange(latest_, {terminal, previous_end_});
        parser.sink.inserted(terminal);
    }

    // An inserted token with content.
    struct guess {
        symbol_id terminal = none;
        std::size_t place = 0;
    };

    guess latest_, earlier_;
    std::size_t done_ = 0;
    int tokens_kept_ = 0;
    std::size_t previous_end_ = 0;
    bool has_just_inserted_ = false;
};

} // namespace ctlr::detail
