#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace ctlr::detail {

// The narrowest unsigned type that holds 0..Largest.
template <long long Largest>
using narrowest = std::conditional_t<Largest <= UINT8_MAX, std::uint8_t,
                                     std::conditional_t<Largest <= UINT16_MAX, std::uint16_t, std::uint32_t>>;

template <int Bits>
using narrowest_with_bits = std::conditional_t<
    Bits <= 8, std::uint8_t,
    std::conditional_t<Bits <= 16, std::uint16_t, std::conditional_t<Bits <= 32, std::uint32_t, std::uint64_t>>>;

// A finished table, of exactly its size: the only kind of storage that reaches a program.
template <class T, int Size>
struct frozen {
    static constexpr int size = Size;
    T at[static_cast<std::size_t>(Size > 0 ? Size : 1)]{};

    constexpr frozen() = default;
    template <class Buffer>
    constexpr explicit frozen(const Buffer& from) {
        // Clang allows a million statements, and a table may have nearly a million cells. So one statement takes four,
        // which the array `copied` serves only to gather.
        int i = 0;
        for (; i + 4 <= Size; i += 4) [[maybe_unused]]
            const T copied[] = {at[i] = static_cast<T>(from.at[i]), at[i + 1] = static_cast<T>(from.at[i + 1]),
                                at[i + 2] = static_cast<T>(from.at[i + 2]), at[i + 3] = static_cast<T>(from.at[i + 3])};
        for (; i < Size; ++i) at[i] = static_cast<T>(from.at[i]);
    }
    // Each cell is looked up in the map.
    template <class Buffer, class Map>
    constexpr frozen(const Buffer& from, const Map& map) {
        int i = 0;
        for (; i + 4 <= Size; i += 4) [[maybe_unused]]
            const T copied[] = {at[i] = map.at[from.at[i]], at[i + 1] = map.at[from.at[i + 1]],
                                at[i + 2] = map.at[from.at[i + 2]], at[i + 3] = map.at[from.at[i + 3]]};
        for (; i < Size; ++i) at[i] = map.at[from.at[i]];
    }
};

// A set of numbers below Count.
template <int Count>
struct small_set {
    static constexpr int byte_bits = 8;
    unsigned char bytes[static_cast<std::size_t>(Count / byte_bits + 1)]{};

    constexpr bool contains(int member) const { return (bytes[member / byte_bits] >> member % byte_bits & 1) != 0; }
    constexpr void insert(int member) {
        bytes[member / byte_bits] |= static_cast<unsigned char>(1 << member % byte_bits);
    }
    constexpr void erase(int member) {
        bytes[member / byte_bits] &= static_cast<unsigned char>(~(1 << member % byte_bits));
    }
};

} // namespace ctlr::detail
