#pragma once

#include <ctlr/parse/render/scene.hpp>
#include <ctlr/stream/line_counter.hpp>
#include <ctlr/support/growing_array.hpp>

namespace ctlr::detail {

// An action may reject a rule that began long ago, and a mode may prove never to be closed. This keeps the lines and
// columns at which the spans on such a stack begin and end, once their text has gone.
template <bool UsesHeap, int Depth>
class stack_positions {
public:
    // The text before `cut` is about to go. The counter is at its start, and moves towards the cut.
    // `span_at(index)` gives the spans, from the bottom up.
    constexpr void update(int count, const auto& span_at, line_counter& counter, std::size_t cut, std::string_view text,
                          std::size_t base) {
        // The new marks are some of the old, and then later ones, so they can overwrite the old.
        const int old_count = std::exchange(marks_.size, 0);
        int next_old = 0;
        const auto keep = [&](std::size_t offset) {
            if (offset >= cut || (marks_.size > 0 && offset <= marks_.last().offset)) return;
            while (next_old < old_count && marks_.at[next_old].offset < offset) ++next_old;
            if (offset >= base) {
                counter.advance_to(offset, text, base);
                marks_.push({offset, counter.where});
            } else if (next_old < old_count && marks_.at[next_old].offset == offset) {
                marks_.push(marks_.at[next_old]);
            }
        };
        for (int index = 0; index < count; ++index) {
            const span covered = span_at(index);
            keep(covered.begin);
            keep(covered.end);
        }
    }

    constexpr position find(std::size_t offset) const {
        for (int i = 0; i < marks_.size; ++i)
            if (marks_.at[i].offset == offset) return marks_.at[i].where;
        return unknown_position;
    }

    constexpr void clear() { marks_.size = 0; }

private:
    struct mark {
        std::size_t offset = 0;
        position where;
    };
    small_vector<mark, UsesHeap ? growing_capacity : 2 * (Depth + 1)> marks_;
};

} // namespace ctlr::detail
