#pragma once

// Lines and columns of text that is seen only once. Every byte of a stream passes here, so the loops are over blocks of
// a fixed size, which compilers turn into vector instructions.

#include <ctlr/parse/position.hpp>

namespace ctlr::detail {

// The offset itself, or the start of the character that it is inside.
constexpr std::size_t start_of_character(std::string_view text, std::size_t offset) {
    std::size_t start = offset;
    while (start > 0 && offset - start < most_continuations && is_continuation(text[start])) --start;
    return is_continuation(text[start]) ? offset : start;
}

class line_counter {
public:
    position where;
    std::size_t offset = 0; // in the stream

    // `text` starts at `base`, which is not after `offset`.
    constexpr void advance_to(std::size_t target, std::string_view text, std::size_t base) {
        if (offset == 0) offset = byte_order_mark_size(text);
        if (target <= offset) return;
        const std::size_t last = target - base;
        std::size_t next = skip_lines(text, offset - base, last);
        while (next < last) {
            const bool is_block = last - next >= block_size;
            if (is_block && is_plain(text.data() + next)) {
                where.column += block_size;
                next += block_size;
            } else {
                next = count_characters(where, text, next, is_block ? next + block_size : last);
            }
        }
        offset = base + next;
    }

private:
    static constexpr std::size_t block_size = 64;

    // Goes to the last block that has a line break, which will put the column right.
    constexpr std::size_t skip_lines(std::string_view text, std::size_t first, std::size_t last) {
        std::size_t reached = first;
        std::size_t breaks_there = 0;
        for (std::size_t block = first; last - block > block_size; block += block_size) {
            const std::size_t breaks = count_line_breaks(text.data() + block);
            if (breaks == 0) continue;
            where.line += breaks_there;
            breaks_there = breaks;
            reached = block;
        }
        return reached;
    }

    // It also reads the byte after the block.
    static constexpr std::size_t count_line_breaks(const char* block) {
        unsigned char count = 0;
        for (std::size_t i = 0; i < block_size; ++i) {
            const int is_lone_cr = int{block[i] == '\r'} & int{block[i + 1] != '\n'};
            count = static_cast<unsigned char>(count + (int{block[i] == '\n'} | is_lone_cr));
        }
        return count;
    }

    // Is each byte one column?
    static constexpr bool is_plain(const char* block) {
        unsigned char others = 0;
        for (std::size_t i = 0; i < block_size; ++i) {
            // Bytes beyond ASCII are negative.
            const bool is_other = static_cast<signed char>(block[i]) <= '\r';
            others = static_cast<unsigned char>(others + int{is_other});
        }
        return others == 0;
    }
};

} // namespace ctlr::detail
