#pragma once

// Sixteen bytes of text at once, with SSE2 or NEON. It uses the compilers' vector types rather than a header of
// intrinsics, for the user's build time.

#include <ctlr/support/bits.hpp>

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

} // namespace ctlr::detail
#endif
