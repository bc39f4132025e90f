#pragma once

// Skips a run of bytes of one set, many at a time, and never reads past the end.

#include <ctlr/lex/byte_ranges.hpp>
#include <ctlr/support/attributes.hpp>
#include <ctlr/support/bits.hpp>

#include <type_traits>
#include <utility>

namespace ctlr::detail {

// The first is the lowest. Optimisers make one load of this.
CTLR_INLINE constexpr word eight_bytes(const char* place) {
    const auto at = [place](int i) { return word{static_cast<unsigned char>(place[i])} << 8 * i; };
    return at(0) | at(1) | at(2) | at(3) | at(4) | at(5) | at(6) | at(7);
}

template <unsigned char Low, unsigned char High>
struct byte_range {
    static constexpr unsigned char low = Low, high = High;
};

template <class... Range>
struct run_finder {
    CTLR_INLINE static constexpr bool holds(char c) {
        return (int{static_cast<unsigned char>(c - Range::low) <= Range::high - Range::low} | ...) != 0;
    }

    // Stops at the end of the run, or where fewer than eight bytes are left.
    CTLR_INLINE static constexpr const char* skip_words(const char* place, const char* end) {
        constexpr word ones = 0x0101010101010101, tops = ones * 0x80;
        for (; end - place >= 8; place += 8) {
            const word bytes = eight_bytes(place);
            // Adding to seven bits carries into the eighth exactly when they reach a bound.
            const word seven = bytes & ~tops;
            const word inside =
                (((seven + ones * (0x80U - (Range::low & 0x7fU))) & ~(seven + ones * (0x7fU - (Range::high & 0x7fU))) &
                  (Range::low < 0x80 ? ~bytes : bytes)) |
                 ...);
            if (const word outside = ~inside & tops; outside != 0) return place + lowest_bit(outside) / 8;
        }
        return place;
    }

    CTLR_INLINE static constexpr const char* skip(const char* place, const char* end) {
        if (!std::is_constant_evaluated()) {
#if CTLR_HAS_GNU_EXTENSIONS && defined(__SSE2__)
            // Vector types rather than <emmintrin.h>, for the user's build time.
            using bytes16 = unsigned char __attribute__((vector_size(16)));
            using chars16 = char __attribute__((vector_size(16)));
            for (; end - place >= 16; place += 16) {
                bytes16 bytes;
                __builtin_memcpy(&bytes, place, 16);
                const auto inside =
                    ((Range::low == Range::high
                          ? bytes == Range::low
                          : bytes - Range::low <= static_cast<unsigned char>(Range::high - Range::low)) |
                     ...);
                const auto outside =
                    static_cast<unsigned>(__builtin_ia32_pmovmskb128(reinterpret_cast<chars16>(inside))) ^ 0xffffU;
                if (outside != 0) return place + static_cast<unsigned>(__builtin_ctz(outside));
            }
#else
            place = skip_words(place, end);
#endif
        }
        while (place != end && holds(*place)) ++place;
        return place;
    }
};

// `Source::set` is a byte_ranges; as a template argument itself it crashes g++ 12.
template <class Source, int... Index>
auto finder_for(std::integer_sequence<int, Index...>)
    -> run_finder<byte_range<Source::set.low[Index], Source::set.high[Index]>...>;
template <class Source>
using runs_of = decltype(finder_for<Source>(std::make_integer_sequence<int, Source::set.count>{}));

} // namespace ctlr::detail
