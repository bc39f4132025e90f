#pragma once

#include <ctlr/support/attributes.hpp>

#include <bit>
#include <cstdint>

namespace ctlr::detail {

// An unsigned integer of many limbs, with just what exact conversion of decimals needs.
template <int Limbs>
class big_number {
public:
    constexpr explicit big_number(std::uint32_t value) { multiply_add(0, value); }

    constexpr bool is_zero() const { return size_ == 0; }
    constexpr int bits() const { return size_ == 0 ? 0 : limb_bits * size_ - std::countl_zero(at_[size_ - 1]); }

    CTLR_NOINLINE constexpr void multiply_add(std::uint32_t factor, std::uint32_t addend) {
        std::uint64_t carry = addend;
        for (int i = 0; i < size_; ++i) {
            carry += std::uint64_t{at_[i]} * factor;
            at_[i] = static_cast<std::uint32_t>(carry);
            carry >>= limb_bits;
        }
        if (carry != 0) at_[size_++] = static_cast<std::uint32_t>(carry);
    }

    // These two do nothing for an exponent that is not positive.
    CTLR_COLD constexpr void multiply_by_power_of_five(int exponent) {
        constexpr int stride = 13; // the largest power that fits in a limb
        constexpr std::uint32_t five_to_the_stride = 1'220'703'125;
        for (; exponent >= stride; exponent -= stride) multiply_add(five_to_the_stride, 0);
        for (; exponent > 0; --exponent) multiply_add(5, 0);
    }
    CTLR_COLD constexpr void multiply_by_power_of_two(int exponent) {
        constexpr int stride = limb_bits - 1;
        for (; exponent > 0; exponent -= stride)
            multiply_add(std::uint32_t{1} << (exponent < stride ? exponent : stride), 0);
    }

    // Rounds down.
    constexpr void divide(std::uint32_t divisor) {
        std::uint64_t rest = 0;
        for (int i = size_ - 1; i >= 0; --i) {
            rest = rest << limb_bits | at_[i];
            at_[i] = static_cast<std::uint32_t>(rest / divisor);
            rest %= divisor;
        }
        trim();
    }

    // Subtracts `other` unless it is greater, and says whether it did.
    CTLR_COLD constexpr bool try_subtract(const big_number& other) {
        int top = (size_ > other.size_ ? size_ : other.size_) - 1;
        while (top > 0 && at_[top] == other.at_[top]) --top;
        if (at_[top] < other.at_[top]) return false;

        std::uint64_t borrow = 0;
        for (int i = 0; i < size_; ++i) {
            const std::uint64_t difference = std::uint64_t{at_[i]} - other.at_[i] - borrow;
            at_[i] = static_cast<std::uint32_t>(difference);
            borrow = difference >> (2 * limb_bits - 1);
        }
        trim();
        return true;
    }

    // The 64 bits from the highest one down.
    constexpr std::uint64_t leading_bits() const {
        const std::uint64_t high = at_[size_ - 1];
        const std::uint64_t middle = size_ > 1 ? at_[size_ - 2] : 0;
        const std::uint64_t low = size_ > 2 ? at_[size_ - 3] : 0;
        const int spare = std::countl_zero(at_[size_ - 1]);
        return (high << limb_bits | middle) << spare | low >> (limb_bits - spare);
    }

private:
    static constexpr int limb_bits = 32;

    constexpr void trim() {
        while (size_ > 0 && at_[size_ - 1] == 0) --size_;
    }

    std::uint32_t at_[static_cast<unsigned>(Limbs)]{}; // least significant first
    int size_ = 0;                                     // the top limb is not zero
};

} // namespace ctlr::detail
