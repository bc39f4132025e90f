#pragma once

// Tests sixteen bytes at once for being in a set.

#include <ctlr/lex/byte_ranges.hpp>
#include <ctlr/text/vectors.hpp>

#include <utility>

#if CTLR_HAS_VECTORS
namespace ctlr::detail {

// The comparisons that test for a set of bytes. They may be for the other bytes, as a string ends at only a few.
struct comparisons {
    struct bounds {
        int low, high;
    };

    bounds at[byte_ranges::capacity + 1]{};
    int count = 0;
    bool finds_others = false;

    // Ranges must come in rising order.
    constexpr void add(int low, int high) {
        if (low > high) return;
        if (count == 0 || at[count - 1].high + 1 != low) at[count++].low = low;
        at[count - 1].high = high;
    }

    // In instructions.
    constexpr int cost() const {
        int total = 0;
        for (int i = 0; i < count; ++i) total += at[i].low == at[i].high ? 2 : 4;
        return total;
    }

    constexpr comparisons cheapest() const {
        comparisons others{.finds_others = true};
        int next = 0;
        for (int i = 0; i < count; ++i) {
            others.add(next, at[i].low - 1);
            next = at[i].high + 1;
        }
        others.add(next, byte_count - 1);
        return others.count > 0 && others.cost() < cost() ? others : *this;
    }
};

// Each Range has a `low` and a `high` byte.
template <class... Range>
class vector_test {
public:
    // The marks of the bytes that are in no range.
    CTLR_INLINE static word outside(const char* place) {
        constexpr word all_marks = all_bits >> (word_bits - marks_for_a_vector);
        const word marks = marks_of(compare(vector_at(place), std::make_integer_sequence<int, plan.count>{}));
        return plan.finds_others ? marks : marks ^ all_marks;
    }

private:
    static constexpr comparisons plan = [] {
        comparisons all;
        (all.add(Range::low, Range::high), ...);
        return all.cheapest();
    }();

    template <int Index>
    static constexpr auto low = static_cast<unsigned char>(plan.at[Index].low);
    template <int Index>
    static constexpr auto width = static_cast<unsigned char>(plan.at[Index].high - plan.at[Index].low);

    template <int... Index>
    CTLR_INLINE static byte_vector compare(byte_vector bytes, std::integer_sequence<int, Index...>) {
        return reinterpret_cast<byte_vector>(
            ((width<Index> == 0 ? bytes == low<Index> : bytes - low<Index> <= width<Index>) | ...));
    }
};

} // namespace ctlr::detail
#endif
