#pragma once

#include <ctlr/lex/nfa.hpp>
#include <ctlr/lex/pattern_reader.hpp>

namespace ctlr::detail {

// Gathers a set of characters, and then spells it as alternative sequences of UTF-8 byte ranges.
template <storage S>
class character_class {
public:
    constexpr void reset(bool negated) {
        bytes_ = {}, lows_.size = highs_.size = 0;
        negated_ = negated, raw_ = false, alternatives_ = 0, range_ = 0, code_ = 0x80;
    }

    // Adds `first` to `last`, and returns the statements that it took.
    constexpr int add(const pattern_character& first, const pattern_character& last) {
        if (first.shorthand != 0) {
            bytes_ = bytes_ | ascii_of_shorthand(first.shorthand);
            return 60 + (first.shorthand < 'a' ? add_wide(0x80, last_code_point) : 0);
        }
        raw_ = raw_ || last.raw;
        const int last_byte = last.raw || last.value < 0x80 ? last.value : 0x7f;
        if (first.value <= last_byte) bytes_ = bytes_ | byte_set::between(first.value, last_byte);
        return 20 + (last.value > last_byte ? add_wide(first.value, last.value) : 0);
    }

    constexpr bool mixes_bytes_and_characters() const { return raw_ && lows_.size > 0; }
    constexpr bool spelled_nothing() const { return alternatives_ == 0; }
    constexpr int ranges() const { return lows_.size; }

    constexpr void begin_spelling(nfa<S>& n, nfa_builder<S>& builder) {
        builder.open_group(n);
        if (negated_) bytes_ = ~bytes_ & byte_set::between(0, raw_ ? 0xff : 0x7f);
        if (!bytes_.empty()) builder.take_set(n, bytes_), ++alternatives_;
        if (raw_) code_ = last_code_point + 1;
        add_wide(last_code_point + 1, last_code_point + 1); // ends the last gap
    }

    // Goes on by one sequence or one range, and says whether more remains.
    constexpr bool spell_more(nfa<S>& n, nfa_builder<S>& builder) {
        if (code_ >= first_surrogate && code_ <= last_surrogate) code_ = last_surrogate + 1;
        if (code_ > last_code_point) return builder.close_group(n), false;
        const int low = lows_.at[range_], high = highs_.at[range_];
        if (code_ > high)
            ++range_;
        else if (code_ < low)
            code_ = negated_ ? spell_sequence(n, builder, low - 1) : low;
        else
            code_ = negated_ ? high + 1 : spell_sequence(n, builder, high);
        return true;
    }

private:
    // The ranges are sorted by their lower ends, and may overlap.
    constexpr int add_wide(int low, int high) {
        int i = lows_.size;
        lows_.push(0), highs_.push(0);
        for (; i > 0 && lows_.at[i - 1] > low; --i) lows_.at[i] = lows_.at[i - 1], highs_.at[i] = highs_.at[i - 1];
        lows_.at[i] = low, highs_.at[i] = high;
        return 2 * (lows_.size - i);
    }

    // Spells the longest stretch from code_ towards `last` that is a product of byte ranges, and returns what follows.
    constexpr int spell_sequence(nfa<S>& n, nfa_builder<S>& builder, int last) {
        const int tail = code_ < 0x800 ? 1 : code_ < 0x10000 ? 2 : 3;
        const int ceiling = tail == 1                 ? 0x7ff
                            : code_ < first_surrogate ? first_surrogate - 1
                            : tail == 2               ? 0xffff
                                                      : last;
        if (last > ceiling) last = ceiling;
        // The last few bytes run through all 64 values, one byte through a range, and those before it are fixed.
        int free = 0, block = 1;
        while (free < tail && code_ % (block * 64) == 0 && last - code_ + 1 >= block * 64) ++free, block *= 64;
        if (free < tail && last > (code_ | (block * 64 - 1))) last = code_ | (block * 64 - 1);
        last = (last + 1) / block * block - 1;

        if (alternatives_++ > 0) builder.begin_alternative(n);
        for (int i = tail; i >= 0; --i) {
            const int mark = i == tail ? 0xff80 >> tail & 0xff : 0x80;
            builder.take_set(n, byte_set::between(mark | (code_ >> 6 * i & 0x3f), mark | (last >> 6 * i & 0x3f)));
        }
        return last + 1;
    }

    byte_set bytes_{};
    ints<S> lows_, highs_; // the characters beyond ASCII
    bool negated_ = false, raw_ = false;
    int alternatives_ = 0, range_ = 0, code_ = 0;
};

} // namespace ctlr::detail
