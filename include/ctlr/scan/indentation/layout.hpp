#pragma once

#include <ctlr/compile/settings.hpp>
#include <ctlr/scan/indentation/open_blocks.hpp>

namespace ctlr::detail {

// How far the lexer has got with the tokens that come before the first of a line.
enum class line_step { first, closing_blocks, block_is_missing, settled };

// All that an indenting_scanner knows of the lines so far. Brackets join lines of the text into one of the language.
template <class G>
struct layout {
    open_blocks<limits_of<G>.heap, limits_of<G>.indents> blocks;
    std::size_t open_brackets = 0;

    detail::margin margin;
    bool is_line_new = true;  // this line of the text has given no token yet
    bool has_content = false; // this line of the language has given one
    bool ends_with_introducer = false;
    bool has_mistake = false; // a repair has read in this line of the language
    line_step step = line_step::first;

    std::size_t content_end = 0;
    span line_break; // the first after that

    // Offsets do not count, and nor does a margin that has done its work.
    friend constexpr bool operator==(const layout& one, const layout& other) {
        const bool has_same_margin = one.margin.width == other.margin.width || (!one.is_line_new && one.has_content);
        return one.blocks == other.blocks && one.open_brackets == other.open_brackets && has_same_margin &&
               one.is_line_new == other.is_line_new && one.has_content == other.has_content &&
               one.ends_with_introducer == other.ends_with_introducer && one.has_mistake == other.has_mistake &&
               one.step == other.step;
    }
};

} // namespace ctlr::detail
