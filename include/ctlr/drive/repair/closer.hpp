#pragma once

// Closes the constructs that are open at the end of the input. It inserts as many tokens as one error can list. The
// parser then finds the end wrong again, and comes back for more.

#include <ctlr/drive/repair/closing_plan.hpp>
#include <ctlr/drive/repair/edit_log.hpp>

namespace ctlr::detail {

template <class G>
class closer {
public:
    span ending; // of the input

    constexpr closer() {} // leaves the plan unwritten

    constexpr bool has_begun() const { return lowest_depth_ != no_depth; }
    // The parser has refused one of its tokens, or an action has rejected.
    constexpr void forget_plan() { has_plan_ = false; }

    // Returns false if the text cannot be finished. If it can, fill in the edits next.
    constexpr bool prepare(auto& parser, const terminal_set<G>& insertable, edit_log<G>& log) {
        if (!has_plan_) make_plan(parser, insertable, log);
        if (!has_plan_) log.make_room_at_end(parser, ending, 0);
        return has_plan_;
    }

    constexpr void list_edits(edit_list<G>& edits) {
        while (has_plan_ && edits.size() < edit_log<G>::most_edits) {
            const symbol_id next = plan_.next_token();
            has_plan_ = next != none;
            if (has_plan_) edits.add(internal{}, edit_at_end(edit_kind::inserted, {internal{}, next}));
        }
    }

private:
    static constexpr std::size_t no_depth = ~std::size_t{0};
    static constexpr int patience = 8;

    // A plan knows nothing of precedence or of what actions reject, so it may go wrong. If that happens again and
    // again, the construct at fault is dropped.
    constexpr void make_plan(auto& parser, const terminal_set<G>& insertable, edit_log<G>& log) {
        if (parser.stack.depth() < lowest_depth_) {
            lowest_depth_ = parser.stack.depth();
            plans_in_vain_ = 0;
        } else if (++plans_in_vain_ == patience) {
            if (lowest_depth_ == 0) return;
            drop_down_to(--lowest_depth_, parser, log);
            plans_in_vain_ = 0;
        }
        const int kept = plan_.begin(parser.stack, parser.state, insertable);
        has_plan_ = kept != none;
        if (has_plan_) drop_down_to(static_cast<std::size_t>(kept), parser, log);
    }

    constexpr void drop_down_to(std::size_t depth, auto& parser, edit_log<G>& log) const {
        if (parser.stack.depth() == depth) return;
        log.make_room_at_end(parser, ending, 1);
        log.note(parser, edit_at_end(edit_kind::skipped, {}));
        while (parser.stack.depth() > depth) parser.pop();
        parser.mark_stack();
    }

    constexpr edit<G> edit_at_end(edit_kind what, kind<G> token) const {
        return {what, token, {ending.begin, ending.begin}, 0};
    }

    closing_plan<G> plan_;
    bool has_plan_ = false;
    std::size_t lowest_depth_ = no_depth; // at which a plan was made
    int plans_in_vain_ = 0;               // since then
};

} // namespace ctlr::detail
