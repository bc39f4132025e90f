#pragma once

#include <bit>
#include <cstdint>

namespace ctlr::detail {

// An unsigned integer of up to `Limbs` * 32 bits, with just what exact conversion of decimals needs.
template <int Limbs>
struct big_number {
    std::uint32_t at[static_cast<unsigned>(Limbs)]{}; // least significant first
    int size = 0;                                     // the top limb is not zero

    constexpr int bits() const { return size == 0 ? 0 : 32 * size - std::countl_zero(at[size - 1]); }

    constexpr void multiply_add(std::uint32_t factor, std::uint32_t addend) {
        std::uint64_t carry = addend;
        for (int i = 0; i < size; ++i)
            carry += std::uint64_t{at[i]} * factor, at[i] = static_cast<std::uint32_t>(carry), carry >>= 32;
        if (carry != 0) at[size++] = static_cast<std::uint32_t>(carry);
    }
    constexpr void multiply_by_power_of_five(int exponent) {
        for (; exponent >= 13; exponent -= 13) multiply_add(1'220'703'125, 0);
        for (; exponent > 0; --exponent) multiply_add(5, 0);
    }
    constexpr void shift_left(int count) {
        for (; count > 0; count -= 31) multiply_add(std::uint32_t{1} << (count < 31 ? count : 31), 0);
    }

    // Rounds down.
    constexpr void divide(std::uint32_t divisor) {
        std::uint64_t rest = 0;
        for (int i = size - 1; i >= 0; --i)
            rest = rest << 32 | at[i], at[i] = static_cast<std::uint32_t>(rest / divisor), rest %= divisor;
        trim();
    }

    // Subtracts `other` unless it is greater, and says whether it did.
    constexpr bool try_subtract(const big_number& other) {
        int top = (size > other.size ? size : other.size) - 1;
        while (top > 0 && at[top] == other.at[top]) --top;
        if (at[top] < other.at[top]) return false;
        std::uint64_t borrow = 0;
        for (int i = 0; i < size; ++i)
            borrow = std::uint64_t{at[i]} - other.at[i] - (borrow >> 63), at[i] = static_cast<std::uint32_t>(borrow);
        trim();
        return true;
    }

    // The 64 bits from the highest one down.
    constexpr std::uint64_t leading_bits() const {
        const int spare = std::countl_zero(at[size - 1]);
        const std::uint64_t high = std::uint64_t{at[size - 1]} << 32 | (size > 1 ? at[size - 2] : 0);
        return high << spare | std::uint64_t{size > 2 ? at[size - 3] : 0} >> (32 - spare);
    }

private:
    constexpr void trim() {
        while (size > 0 && at[size - 1] == 0) --size;
    }
};

} // namespace ctlr::detail
