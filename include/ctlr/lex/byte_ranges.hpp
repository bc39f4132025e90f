#pragma once

namespace ctlr::detail {

// A set of bytes as a few ranges, none of which holds both 0x7f and 0x80.
struct byte_ranges {
    static constexpr int capacity = 5;
    int count = 0; // above the capacity if the set does not fit
    unsigned char low[capacity]{}, high[capacity]{};

    // Bytes must come in rising order.
    constexpr void add(int byte) {
        if (count > capacity) return;
        if (count > 0 && high[count - 1] + 1 == byte && byte != 0x80)
            ++high[count - 1];
        else if (++count <= capacity)
            low[count - 1] = high[count - 1] = static_cast<unsigned char>(byte);
    }
};

} // namespace ctlr::detail
