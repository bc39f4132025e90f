#pragma once

#include <ctlr/text/ascii.hpp>

namespace ctlr::detail {

// A set of bytes as a few ranges, which code can test without a table. No range holds both ASCII and other bytes,
// because scan/runs.hpp compares only the low seven bits of each.
struct byte_ranges {
    static constexpr int capacity = 5;

    int count = 0; // above the capacity if the set does not fit
    unsigned char low[capacity]{};
    unsigned char high[capacity]{};

    constexpr bool fits() const { return count <= capacity; }

    // Bytes must come in rising order.
    constexpr void add(int byte) {
        if (count > capacity) return;
        if (count > 0 && high[count - 1] + 1 == byte && byte != last_ascii + 1) {
            ++high[count - 1];
            return;
        }
        ++count;
        if (count > capacity) return;
        low[count - 1] = static_cast<unsigned char>(byte);
        high[count - 1] = static_cast<unsigned char>(byte);
    }
};

} // namespace ctlr::detail
