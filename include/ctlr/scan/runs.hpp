#pragma once

// Skips a run of bytes of one set, many at a time, and never reads past the end.

#include <ctlr/scan/vector_test.hpp>
#include <ctlr/text/words.hpp>

#include <type_traits>

namespace ctlr::detail {

template <unsigned char Low, unsigned char High>
struct byte_range {
    static constexpr unsigned char low = Low;
    static constexpr unsigned char high = High;
    static constexpr auto width = static_cast<unsigned char>(High - Low);

    // Sets the top bit of each byte that is in the range. The other bits mean nothing.
    CTLR_INLINE static constexpr word mark(word bytes) {
        // Adding to seven bits carries into the eighth exactly when they reach a bound.
        const word seven = bytes & ~top_bits;
        const word reaches_low = seven + in_each_byte(top_bit - Low % top_bit);
        const word passes_high = seven + in_each_byte(top_bit - 1 - High % top_bit);
        const word is_in_same_half = Low < top_bit ? ~bytes : bytes;
        return reaches_low & ~passes_high & is_in_same_half;
    }
};

template <class... Range>
struct run_finder {
    // With | rather than ||, so that there is one branch in all.
    CTLR_INLINE static constexpr bool holds(char c) {
        return (int{static_cast<unsigned char>(c - Range::low) <= Range::width} | ...) != 0;
    }

    // The first byte that is not in the set, or the end. MayWiden allows more code, for long runs.
    template <bool MayWiden = false>
    CTLR_INLINE static constexpr const char* skip(const char* place, const char* end) {
        if (!std::is_constant_evaluated()) {
#if CTLR_HAS_VECTORS
            for (; end - place >= vector_bytes; place += vector_bytes) {
                if (const word outside = vectors::outside(place); outside != 0) return first_marked(place, outside);
                if constexpr (MayWiden && may_be_long) return skip_wide<4>(place + vector_bytes, end);
            }
#else
            place = skip_words(place, end);
#endif
        }
        while (place != end && holds(*place)) ++place;
        return place;
    }

    // The same, for a run that is often longer than a vector. Its end is mispredicted less often with longer steps.
    template <int MostVectors>
    CTLR_INLINE static const char* skip_wide(const char* place, const char* end) {
#if CTLR_HAS_VECTORS
        constexpr int count = MostVectors * marks_for_a_vector <= word_bits ? MostVectors : 1;
        for (; end - place >= count * vector_bytes; place += count * vector_bytes)
            if (const word outside = outside_all(place, std::make_integer_sequence<int, count>{}); outside != 0)
                [[likely]]
                return first_marked(place, outside);
#else
        place = skip_words(place, end);
#endif
        while (place != end && holds(*place)) ++place;
        return place;
    }

    // Stops at the end of the run, or where less than a word is left.
    CTLR_INLINE static constexpr const char* skip_words(const char* place, const char* end) {
        for (; end - place >= word_bytes; place += word_bytes) {
            const word bytes = eight_bytes(place);
            const word outside = ~(Range::mark(bytes) | ...) & top_bits;
            if (outside != 0) return place + first_marked_byte(outside);
        }
        return place;
    }

#if CTLR_HAS_VECTORS
private:
    using vectors = vector_test<Range...>;

    // A run of most bytes is the body of a string or a comment, rather than a name.
    static constexpr bool may_be_long = ((Range::width + 1) + ...) > byte_count / 2;

    CTLR_INLINE static const char* first_marked(const char* place, word marks) {
        return place + static_cast<unsigned>(lowest_bit(marks)) / marks_for_a_byte;
    }

    template <int... Index>
    CTLR_INLINE static word outside_all(const char* place, std::integer_sequence<int, Index...>) {
        return ((vectors::outside(place + Index * vector_bytes) << Index * marks_for_a_vector) | ...);
    }
#endif
};

// `Source::set` is a byte_ranges; as a template argument itself it crashes g++ 12.
template <class Source, int... Index>
auto finder_for(std::integer_sequence<int, Index...>)
    -> run_finder<byte_range<Source::set.low[Index], Source::set.high[Index]>...>;
template <class Source>
using runs_of = decltype(finder_for<Source>(std::make_integer_sequence<int, Source::set.count>{}));

} // namespace ctlr::detail
