#pragma once

// Sixteen bytes of text at once, with SSE2 or NEON. It uses the compilers' vector types rather than a header of
// intrinsics, for the user's build time.

#include <ctlr/lex/byte_ranges.hpp>

#include <utility>

#if CTLR_HAS_GNU_EXTENSIONS &&                                                                                         \
    (defined(__SSE2__) || (defined(__aarch64__) && defined(__ARM_NEON) && defined(__AARCH64EL__)))
#define CTLR_HAS_VECTORS 1
#else
#define CTLR_HAS_VECTORS 0
#endif

#if CTLR_HAS_VECTORS
namespace ctlr::detail {

inline constexpr int vector_bytes = 16;
using byte_vector = unsigned char __attribute__((vector_size(vector_bytes)));

// The marks of a vector whose bytes are all ones or all zeros: so many bits for each byte, the first the lowest.
#ifdef __SSE2__
inline constexpr int marks_for_a_byte = 1;
CTLR_INLINE inline word marks_of(byte_vector bytes) {
    using char_vector = char __attribute__((vector_size(vector_bytes)));
    return static_cast<unsigned>(__builtin_ia32_pmovmskb128(reinterpret_cast<char_vector>(bytes)));
}
#else
inline constexpr int marks_for_a_byte = 4;
CTLR_INLINE inline word marks_of(byte_vector bytes) {
    using pair_vector = unsigned short __attribute__((vector_size(vector_bytes)));
    using half_vector = unsigned char __attribute__((vector_size(vector_bytes / 2)));
    const pair_vector middles = reinterpret_cast<pair_vector>(bytes) >> marks_for_a_byte;
    return __builtin_bit_cast(word, __builtin_convertvector(middles, half_vector));
}
#endif

inline constexpr int marks_for_a_vector = vector_bytes * marks_for_a_byte;

CTLR_INLINE inline byte_vector vector_at(const void* place) {
    byte_vector bytes;
    __builtin_memcpy(&bytes, place, vector_bytes);
    return bytes;
}

// How many bytes at the start of a vector are marked.
CTLR_INLINE inline unsigned leading_marked_bytes(word marks) {
    if (marks_for_a_vector == word_bits && marks == all_bits) return vector_bytes;
    return static_cast<unsigned>(lowest_bit(~marks)) / marks_for_a_byte;
}

inline constexpr word ones_then_zeros[] = {all_bits, all_bits, 0, 0};

// So many bytes of all ones, and then zeros.
CTLR_INLINE inline byte_vector first_bytes_only(unsigned count) {
    return vector_at(reinterpret_cast<const char*>(ones_then_zeros) + (vector_bytes - count));
}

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
