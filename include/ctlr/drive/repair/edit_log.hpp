#pragma once

// Records the error at hand, and adds the edits of its repair to it.

#include <ctlr/drive/parser_state.hpp>

namespace ctlr::detail {

template <class Parser>
class edit_log {
    using grammar = typename Parser::grammar;

public:
    static constexpr auto most_edits = static_cast<std::size_t>(limits_of<grammar>.edits);

    constexpr void record(Parser& parser) {
        parser.record_wrong_token();
        is_recorded_ = true;
        edit_count_ = 0;
    }

    // For an error that comes too soon after another.
    constexpr void pass_over(Parser& parser) {
        parser.pass_over_wrong_token();
        leave_error();
    }
    constexpr void leave_error() { is_recorded_ = false; }

    constexpr void note(Parser& parser, edit<grammar> made) {
        ++edit_count_;
        if (is_recorded_) parser.errors->latest(internal{}).edits.add(internal{}, made);
    }

    // Of the lookahead. Tokens that are skipped in a row are one edit.
    constexpr void note_skipped(Parser& parser, bool is_first) const {
        if (!is_recorded_) return;
        edit_list<grammar>& edits = parser.errors->latest(internal{}).edits;
        if (is_first)
            edits.add(internal{}, {edit_kind::skipped, {}, parser.token_span, 0});
        else
            edits.last(internal{}).span.end = parser.token_span.end;
    }

    // The edits at the end of the input add to one error, until that is full.
    constexpr void make_room_at_end(Parser& parser, span ending, std::size_t edits) {
        if (is_recorded_ && edit_count_ + edits <= most_edits) return;
        parser.lookahead = Parser::t::end_of_input;
        parser.token_span = ending;
        record(parser);
        parser.lookahead = Parser::t::no_token;
    }

private:
    bool is_recorded_ = false;
    std::size_t edit_count_ = 0;
};

} // namespace ctlr::detail
