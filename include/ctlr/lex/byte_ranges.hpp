#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/text/ascii.hpp>

namespace ctlr::detail {

// A set of bytes as a few ranges, which code can test without a table. No range holds both ASCII and other bytes,
// because scan/runs.hpp compares only the low seven bits of each.
struct byte_ranges {
    static constexpr int capacity = 7;

    int count = 0; // above the capacity if the set does not fit
    unsigned char low[capacity]{};
    unsigned char high[capacity]{};

    friend constexpr bool operator==(const byte_ranges&, const byte_ranges&) = default;
    constexpr bool fits() const { return count <= capacity; }

    static constexpr byte_ranges of(const byte_set& bytes) {
        byte_ranges all;
        const byte_set cuts = bytes.cuts();
        for (int first = cuts.next(0); first != none && all.fits();) {
            const int end = cuts.next(first + 1);
            all.add(first, (end == none ? byte_count : end) - 1);
            first = end == none ? none : cuts.next(end + 1);
        }
        return all;
    }

    // Ranges must come in rising order.
    constexpr void add(int first, int last) {
        if (first <= last_ascii && last > last_ascii) {
            add(first, last_ascii);
            first = last_ascii + 1;
        }
        if (count > capacity) return;
        const bool goes_on = count > 0 && high[count - 1] + 1 == first && first != last_ascii + 1;
        if (!goes_on) {
            ++count;
            if (count > capacity) return;
            low[count - 1] = static_cast<unsigned char>(first);
        }
        high[count - 1] = static_cast<unsigned char>(last);
    }
};

} // namespace ctlr::detail
