#pragma once

#include <ctlr/scan/indentation/margin.hpp>

namespace ctlr::detail {

// How a line stands to the innermost block.
enum class alignment {
    level,      // it belongs to that block
    deeper,     // it may open another
    outside,    // that block has ended
    between,    // it is left of that block, but right of the one around it
    mixes_tabs, // the answer depends on the width of a tab
};

// The indented blocks around a line. The text as a whole is one more, which is never closed.
template <int Most>
class open_blocks {
public:
    constexpr bool empty() const { return innermost_ == 0; }
    constexpr bool full() const { return innermost_ == Most; }

    constexpr void open(margin_width width) { all_[++innermost_] = {width, no_stray}; }
    constexpr void close() { --innermost_; }

    constexpr alignment align(margin_width line) const {
        const margin_width block = all_[innermost_].width;
        if (line.wide == block.wide) return line.narrow == block.narrow ? alignment::level : alignment::mixes_tabs;
        if (line.wide > block.wide) return line.narrow > block.narrow ? alignment::deeper : alignment::mixes_tabs;
        const level& outer = all_[innermost_ - 1];
        const bool is_outside = line.wide <= outer.width.wide || line.wide == outer.stray;
        return is_outside ? alignment::outside : alignment::between;
    }

    // A line that fits nowhere is taken into the innermost block. Others like it are then no further mistake.
    constexpr void tolerate(margin_width line) { all_[innermost_].stray = line.wide; }
    constexpr bool tolerates(margin_width line) const { return all_[innermost_].stray == line.wide; }

private:
    static constexpr std::size_t no_stray = ~std::size_t{0};

    struct level {
        margin_width width;
        std::size_t stray = no_stray;
    };

    level all_[static_cast<std::size_t>(Most) + 1];
    int innermost_ = 0;
};

} // namespace ctlr::detail
