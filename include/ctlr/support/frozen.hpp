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
};

} // namespace ctlr::detail
