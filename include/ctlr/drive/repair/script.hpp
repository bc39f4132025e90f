#pragma once

// Carries out a repair, by changing the tokens on their way to the parser.

#include <ctlr/drive/repair/edits.hpp>
#include <ctlr/drive/repair/insertions.hpp>
#include <ctlr/drive/repair/token_queue.hpp>

namespace ctlr::detail {

template <class Parser>
class repair_script {
    using grammar = typename Parser::grammar;

public:
    edit_list<grammar> edits;

    // Fill in the edits next.
    constexpr void begin(const Parser& parser) {
        cancel();
        previous_end_ = parser.stack.marked_cell(0).span().end;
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
    constexpr symbol_id take_blamed_guess(Parser& parser) {
        const bool is_ahead = parser.repair.is_diverted && has_just_inserted_ && parser.lookahead == latest_.terminal;
        guess& suspect = is_ahead ? earlier_ : latest_;
        if (suspect.terminal == none || parser.rejected_length == 0) return none;

        const auto* const body = parser.stack.top().topmost(parser.rejected_length);
        const span before = body[-1].span();
        if (suspect.place < before.end || suspect.place > parser.stack.top()->span().end) return none;
        // The guess itself may be the symbol before the rule.
        const state_id under = body[0].state_under;
        if (before.end == suspect.place && is_empty(before) && !is_empty(body[0].span()) &&
            shift_target(typename Parser::t{}, under, suspect.terminal) == none)
            return none;
        return std::exchange(suspect.terminal, none);
    }

    // Gives the parser its next lookahead. Returns false if there is none yet.
    template <class Lexer>
    constexpr bool supply(Parser& parser, Lexer& lexer, token_queue<Parser>& tokens) {
        has_just_inserted_ = is_due(edit_kind::inserted);
        if (has_just_inserted_) {
            insert(parser, edits[done_++]);
            return true;
        }
        for (; is_due(edit_kind::deleted); ++done_) {
            if (!tokens.take(parser, lexer)) return false;
            // If an action has steered the parse, the tokens may not be those that the search saw.
            if (parser.lookahead == Parser::t::end_of_input) return true;
            delete_lookahead(parser);
        }
        if (!tokens.take(parser, lexer)) return false;
        previous_end_ = parser.token_span.end;
        ++tokens_kept_;
        return true;
    }

    static constexpr void delete_lookahead(Parser& parser) {
        if constexpr (Parser::is_observed) {
            // The moves of a split stack are shown by the tokens that it holds.
            if (is_split(parser))
                parser.observer->unread();
            else
                parser.observer->deleted(parser.lookahead, parser.token_span);
        }
        parser.drop_lookahead();
    }

private:
    constexpr bool is_due(edit_kind kind) const {
        return !is_done() && edits[done_].kind == kind && edits[done_].ctlr_tokens_kept == tokens_kept_;
    }

    static constexpr bool is_split([[maybe_unused]] const Parser& parser) {
        if constexpr (Parser::splits)
            return parser.stack.is_split;
        else
            return false;
    }

    // Like any symbol without text, it sits at the end of the one before it. If the stack keeps no spans, only a
    // too_deep error can show where that is.
    constexpr void insert(Parser& parser, const edit<grammar>& insertion) {
        const span where = Parser::tracks_spans ? span{previous_end_, previous_end_} : insertion.span;
        parser.lookahead = parser.receive(token_traits<grammar>::made_up(insertion.token, where));
        if (token_traits<grammar>::with_content.contains(parser.lookahead))
            earlier_ = std::exchange(latest_, {parser.lookahead, previous_end_});
        if constexpr (Parser::is_observed) parser.observer->inserted(parser.lookahead);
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
