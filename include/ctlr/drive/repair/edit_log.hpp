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
        error_count_ = parser.handler.errors->count(internal{});
        edit_count_ = 0;
    }

    // For an error that comes too soon after another.
    constexpr void pass_over(auto& parser) {
        parser.sink.failed(error_kind::syntax);
        leave_error();
    }
    constexpr void leave_error() { error_count_ = 0; }

    constexpr void note(auto& parser, edit<G> made) {
        ++edit_count_;
        if (parse_error<G>* const error = error_at_hand(parser)) error->edits.add(internal{}, made);
    }

    // Of the lookahead. Tokens that are skipped in a row are one edit.
    constexpr void note_skipped(auto& parser, bool is_first) const {
        parse_error<G>* const error = error_at_hand(parser);
        if (error == nullptr) return;
        edit_list<G>& edits = error->edits;
        if (is_first)
            edits.add(internal{}, {edit_kind::skipped, {}, parser.lookahead.where, 0});
        else
            edits.last(internal{}).span.end = parser.lookahead.where.end;
    }

    // The edits at the end of the input add to one error, until that is full.
    constexpr void make_room_at_end(auto& parser, span ending, std::size_t edits) {
        if (error_count_ > 0 && edit_count_ + edits <= most_edits) return;
        parser.lookahead.terminal = tables<G>::end_of_input;
        parser.lookahead.where = ending;
        record(parser);
        parser.lookahead.terminal = tables<G>::no_token;
    }

private:
    // An action may have reported others since.
    constexpr parse_error<G>* error_at_hand(auto& parser) const {
        return error_count_ == 0 ? nullptr : parser.handler.errors->latest_of(internal{}, error_count_);
    }

    std::size_t error_count_ = 0; // with the one at hand, or 0 if that is not recorded
    std::size_t edit_count_ = 0;
};

} // namespace ctlr::detail
