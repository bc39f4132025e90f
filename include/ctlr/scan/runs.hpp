#pragma once

// Skips a run of bytes of one set, many at a time, and never reads past the end.

#include <ctlr/lex/byte_ranges.hpp>
#include <ctlr/scan/words.hpp>

#include <type_traits>
#include <utility>

#if CTLR_HAS_GNU_EXTENSIONS && defined(__SSE2__)
#define CTLR_HAS_VECTORS 1
#else
#define CTLR_HAS_VECTORS 0
#endif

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

    // The first byte that is not in the set, or the end.
    CTLR_INLINE static constexpr const char* skip(const char* place, const char* end) {
        if (!std::is_constant_evaluated()) {
#if CTLR_HAS_VECTORS
            for (; end - place >= vector_bytes; place += vector_bytes)
                if (const unsigned outside = bytes_outside(place); outside != 0)
                    return place + static_cast<unsigned>(__builtin_ctz(outside));
#else
            place = skip_words(place, end);
#endif
        }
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
    static constexpr int vector_bytes = 16;

    // One bit for each byte of a vector. It uses vector types rather than <emmintrin.h>, for the user's build time.
    CTLR_INLINE static unsigned bytes_outside(const char* place) {
        using byte_vector = unsigned char __attribute__((vector_size(vector_bytes)));
        using char_vector = char __attribute__((vector_size(vector_bytes)));
        constexpr unsigned all_bytes = (1U << vector_bytes) - 1;

        byte_vector bytes;
        __builtin_memcpy(&bytes, place, vector_bytes);
        const auto inside = ((Range::width == 0 ? bytes == Range::low : bytes - Range::low <= Range::width) | ...);
        return static_cast<unsigned>(__builtin_ia32_pmovmskb128(reinterpret_cast<char_vector>(inside))) ^ all_bytes;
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

#undef CTLR_HAS_VECTORS
