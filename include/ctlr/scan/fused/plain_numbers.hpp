#pragma once

// Converts a plain number while it matches it; number_plan.hpp says which are plain.

#include <ctlr/compile/unrolling/number_plan.hpp>
#include <ctlr/token/numbers/floating.hpp>

#include <cfloat>

namespace ctlr::detail {

// Take is called with a token and its value. Each function returns the end of the token, or null if the text is not
// plain after all.
template <class G, class Take>
class plain_number {
    using t = lexer_tables<G>;
    static constexpr number_plan plan = number_plan_of<G>;

public:
    // The first byte must be one that the plan may start with.
    CTLR_INLINE static const char* read(const char* start, const char* end, Take take) {
        return plain_number(start, end, take).read_whole();
    }

private:
    CTLR_INLINE plain_number(const char* start, const char* end, Take take)
        : take_(take), is_negative_(plan.has_minus && *start == '-'), first_(start + int{is_negative_}), end_(end) {}

    CTLR_INLINE const char* read_whole() {
        const char* const last = read_digits();
        digit_count_ = last - first_;
        if (plan.has_minus && digit_count_ == 0) [[unlikely]]
            return nullptr;

        const bool has_zero = plan.zero != plan.whole && *first_ == '0';
        if (int{has_zero} & int{plan.zero == dead_state || digit_count_ > 1}) [[unlikely]]
            return nullptr;

        if constexpr (plan.fraction_entry != none)
            if (last != end_ && *last == '.') return read_fraction(last + 1);
        if (const dfa_state state = has_zero ? plan.zero : plan.whole; plan.whole_may_go_on && goes_on(state, last))
            [[unlikely]]
            return nullptr;
        if constexpr (plan.whole_entry == none)
            return nullptr;
        else
            return give_whole() ? last : nullptr;
    }

    // Integers are mostly short.
    CTLR_INLINE const char* read_digits() {
        if constexpr (plan.fraction_entry != none) return append_digits(first_, end_, digits_);
        if constexpr (plan.has_minus) return append_each_digit(first_, end_, digits_);
        digits_ = decimal_digit(*first_);
        return append_each_digit(first_ + 1, end_, digits_);
    }

    CTLR_INLINE const char* read_fraction(const char* first) {
        const char* last = append_digits(first, end_, digits_);
        if (last == first) [[unlikely]]
            return nullptr;
        digit_count_ += last - first;
        long long power = first - last;

        if (goes_on(plan.fraction, last)) [[unlikely]] {
            const char* const exponent = last;
            last = match_rest(exponent);
            if (last == nullptr || !read_exponent(exponent, last, power)) return nullptr;
        }
        return give_rounded<plan.fraction_entry>(power) ? last : nullptr;
    }

    CTLR_INLINE bool goes_on(dfa_state state, const char* place) const {
        return place != end_ && t::after(state, *place) != dead_state;
    }

    // What follows a fraction is left to the automaton, which must end in the same token.
    CTLR_INLINE const char* match_rest(const char* place) const {
        constexpr int longest_exponent = 8;
        dfa_state state = plan.fraction;
        for (int count = 0; count < longest_exponent; ++count) {
            state = t::after(state, *place++);
            if (!goes_on(state, place)) return t::outcome.at[state] == t::outcome.at[plan.fraction] ? place : nullptr;
        }
        return nullptr;
    }

    // These two return false if the value needs more care.
    CTLR_INLINE bool give_whole() {
        using token = typename lexicon<G>::template at<plan.whole_entry>;
        using type = typename token::ctlr_value;
        if constexpr (std::is_integral_v<type>) {
            const bool fits = digit_count_ <= safe_digits<type> && digit_count_ < digits_in_a_word;
            if (!fits || (std::is_unsigned_v<type> && is_negative_)) [[unlikely]]
                return false;
            const auto magnitude = static_cast<long long>(digits_);
            take_(token{}, static_cast<type>(is_negative_ ? -magnitude : magnitude));
        } else {
            // So short a number needs no rounding.
            if (digit_count_ > (float_format<type>::is_double ? DBL_DIG : FLT_DIG)) [[unlikely]]
                return false;
            const auto exact = static_cast<type>(static_cast<long long>(digits_));
            give_floating<token>(std::bit_cast<typename float_format<type>::bits>(exact));
        }
        return true;
    }

    template <entry_id Entry>
    CTLR_INLINE bool give_rounded(long long power) {
        using token = typename lexicon<G>::template at<Entry>;
        using type = typename token::ctlr_value;
        std::uint64_t encoded = 0;
        const bool is_rounded = digit_count_ <= digits_in_a_word &&
                                (digits_ == 0 || round_quickly<type>(digits_, power, error_of_all_digits, encoded));
        if (!is_rounded || encoded >= float_format<type>::infinity) [[unlikely]]
            return false;
        give_floating<token>(encoded);
        return true;
    }

    template <class Token>
    CTLR_INLINE void give_floating(std::uint64_t magnitude) {
        using type = typename Token::ctlr_value;
        const std::uint64_t encoded = magnitude | std::uint64_t{is_negative_} << float_format<type>::sign_bit;
        take_(Token{}, std::bit_cast<type>(static_cast<typename float_format<type>::bits>(encoded)));
    }

    Take take_;
    bool is_negative_;
    const char* first_; // digit
    const char* end_;
    std::uint64_t digits_ = 0;
    std::ptrdiff_t digit_count_ = 0;
};

} // namespace ctlr::detail
