#pragma once

#include <ctlr/compile/settings.hpp>
#include <ctlr/stream/line_counter.hpp>

#include <vector>

namespace ctlr::detail {

// An action may reject a rule that began long ago. This keeps the lines and columns at which the symbols on the stack
// begin and end, once their text has gone.
template <class G>
class stack_positions {
public:
    // The text before `cut` is about to go. The counter is at its start, and moves towards the cut.
    template <class Stack>
    constexpr void update(const Stack& stack, line_counter& counter, std::size_t cut, std::string_view text,
                          std::size_t base) {
        // The new marks are some of the old, and then later ones, so they can overwrite the old.
        const std::size_t old_count = std::exchange(count_, 0);
        std::size_t next_old = 0;
        const auto keep = [&](std::size_t offset) {
            if (offset >= cut || (count_ > 0 && offset <= marks_[count_ - 1].offset)) return;
            if (offset >= base) {
                counter.advance_to(offset, text, base);
                return add({offset, counter.where});
            }
            while (next_old < old_count && marks_[next_old].offset < offset) ++next_old;
            if (next_old < old_count && marks_[next_old].offset == offset) add(marks_[next_old]);
        };
        const int with_bottom = static_cast<int>(stack.depth()) + 1;
        for (int count = with_bottom; count > 0; --count) {
            const span covered = stack.top().topmost(count)->span();
            keep(covered.begin);
            keep(covered.end);
        }
    }

    // Of the last mark that is not after the offset.
    constexpr position find(std::size_t offset) const {
        position found;
        for (std::size_t i = 0; i < count_ && marks_[i].offset <= offset; ++i) found = marks_[i].where;
        return found;
    }

    constexpr void clear() { count_ = 0; }

private:
    struct mark {
        std::size_t offset = 0;
        position where;
    };
    static constexpr bool uses_heap = limits_of<G>.heap;
    static constexpr std::size_t most_marks = 2 * (static_cast<std::size_t>(limits_of<G>.depth) + 1);

    constexpr void add(mark fresh) {
        if constexpr (uses_heap)
            if (count_ == marks_.size()) marks_.emplace_back();
        marks_[count_++] = fresh;
    }

    std::conditional_t<uses_heap, std::vector<mark>, mark[uses_heap ? 1 : most_marks]> marks_{};
    std::size_t count_ = 0;
};

} // namespace ctlr::detail
