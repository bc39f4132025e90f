#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

struct byte_set {
    // No initialiser: clang would run it for each of a staged buffer's million cells.
    word at[4];

    static constexpr byte_set between(int low, int high) {
        byte_set set{};
        for (int w = low >> 6; w <= high >> 6; ++w)
            set.at[w] = (w == low >> 6 ? ~word{0} << (low & 63) : ~word{0}) &
                        (w == high >> 6 ? ~word{0} >> (63 - (high & 63)) : ~word{0});
        return set;
    }

    constexpr byte_set operator|(const byte_set& b) const {
        return {{at[0] | b.at[0], at[1] | b.at[1], at[2] | b.at[2], at[3] | b.at[3]}};
    }
    constexpr byte_set operator&(const byte_set& b) const {
        return {{at[0] & b.at[0], at[1] & b.at[1], at[2] & b.at[2], at[3] & b.at[3]}};
    }
    constexpr byte_set operator~() const { return {{~at[0], ~at[1], ~at[2], ~at[3]}}; }

    constexpr bool empty() const { return (at[0] | at[1] | at[2] | at[3]) == 0; }
    constexpr bool contains(int byte) const { return (at[byte >> 6] >> (byte & 63) & 1) != 0; }

    // The least member that is at least `from`, or 256.
    constexpr int next(int from) const {
        for (int w = from >> 6; w < 4; ++w) {
            const word rest = at[w] & (w == from >> 6 ? ~word{0} << (from & 63) : ~word{0});
            if (rest != 0) return w * 64 + lowest_bit(rest);
        }
        return 256;
    }
};

} // namespace ctlr::detail
