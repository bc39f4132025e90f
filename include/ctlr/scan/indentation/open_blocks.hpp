#pragma once

#include <ctlr/scan/indentation/margin.hpp>
#include <ctlr/support/growing_array.hpp>

#include <utility>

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
template <bool UsesHeap, int Most>
class open_blocks {
public:
    friend constexpr bool operator==(const open_blocks&, const open_blocks&) = default;

    constexpr bool empty() const { return outer_.size == 0; }
    constexpr bool full() const { return outer_.size == Most; }
    constexpr bool is_in_brackets() const { return innermost_.is_in_brackets; }

    // The brackets that are open around a block count for nothing until it is closed, which returns their number.
    constexpr void open(margin_width width, std::size_t brackets) {
        outer_.push(innermost_);
        innermost_ = {width, no_stray, brackets, brackets > 0 || innermost_.is_in_brackets};
    }
    constexpr std::size_t close() { return std::exchange(innermost_, outer_.pop()).brackets; }

    constexpr alignment align(margin_width line) const {
        const margin_width block = innermost_.width;
        if (line.wide == block.wide) return line.narrow == block.narrow ? alignment::level : alignment::mixes_tabs;
        if (line.wide > block.wide) return line.narrow > block.narrow ? alignment::deeper : alignment::mixes_tabs;
        const level& outer = outer_.last();
        const bool is_outside = innermost_.brackets > 0 || line.wide <= outer.width.wide || line.wide == outer.stray;
        return is_outside ? alignment::outside : alignment::between;
    }

    // A line that fits nowhere is taken into the innermost block. Others like it are then no further mistake.
    constexpr void tolerate(margin_width line) { innermost_.stray = line.wide; }
    constexpr bool tolerates(margin_width line) const { return innermost_.stray == line.wide; }

private:
    static constexpr std::size_t no_stray = ~std::size_t{0};

    struct level {
        margin_width width;
        std::size_t stray = no_stray;
        std::size_t brackets = 0;
        bool is_in_brackets = false; // also by way of the blocks around it

        constexpr bool operator==(const level&) const = default;
    };

    level innermost_;
    nesting<level, UsesHeap, Most> outer_;
};

} // namespace ctlr::detail
