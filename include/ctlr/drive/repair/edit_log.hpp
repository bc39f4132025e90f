#pragma once

// Records the error at hand, and adds the edits of its repair to it.

#include <ctlr/drive/errors/error_list.hpp>

namespace ctlr::detail {

template <class G>
class edit_log {
public:
    static constexpr auto most_edits = static_cast<std::size_t>(limits_of<G>.edits);

    constexpr void record(auto& parser) {
        parser.handler.record_wrong_token(parser);
        is_recorded_ = true;
        edit_count_ = 0;
    }

    // For an error that comes too soon after another.
    constexpr void pass_over(auto& parser) {
        parser.sink.failed(error_kind::syntax);
        leave_error();
    }
    constexpr void leave_error() { is_recorded_ = false; }

    constexpr void note(auto& parser, edit<G> made) {
        ++edit_count_;
        if (is_recorded_) parser.handler.errors->latest(internal{}).edits.add(internal{}, made);
    }

    // Of the lookahead. Tokens that are skipped in a row are one edit.
    constexpr void note_skipped(auto& parser, bool is_first) const {
        if (!is_recorded_) return;
        edit_list<G>& edits = parser.handler.errors->latest(internal{}).edits;
        if (is_first)
            edits.add(internal{}, {edit_kind::skipped, {}, parser.lookahead.where, 0});
        else
            edits.last(internal{}).span.end = parser.lookahead.where.end;
    }

    // The edits at the end of the input add to one error, until that is full.
    constexpr void make_room_at_end(auto& parser, span ending, std::size_t edits) {
        if (is_recorded_ && edit_count_ + edits <= most_edits) return;
        parser.lookahead.terminal = tables<G>::end_of_input;
        parser.lookahead.where = ending;
        record(parser);
        parser.lookahead.terminal = tables<G>::no_token;
    }

private:
    bool is_recorded_ = false;
    std::size_t edit_count_ = 0;
};

} // namespace ctlr::detail
