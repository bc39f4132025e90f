#pragma once

#include <ctlr/lex/patterns/nfa.hpp>
#include <ctlr/lex/patterns/pattern_reader.hpp>

namespace ctlr::detail {

// Gathers a set of characters, and then spells it as a group whose alternatives are sequences of UTF-8 byte ranges.
//
// Call `reset`, `add` for each member, `begin_spelling`, and `spell_more` until it returns false.
template <storage S>
class character_class {
public:
    constexpr void reset(bool is_negated) {
        bytes_ = {};
        wide_.size = 0;
        is_negated_ = is_negated;
        has_raw_bytes_ = false;
        alternatives_ = 0;
    }

    // Adds `first` to `last`, or a shorthand.
    constexpr void add(const pattern_character& first, const pattern_character& last) {
        if (first.is_shorthand()) {
            bytes_ = bytes_ | ascii_of_shorthand(first);
            if (first.is_negated_shorthand()) add_wide({last_ascii + 1, last_code_point});
            return;
        }
        if (last.is_raw) has_raw_bytes_ = true;
        const int last_byte = last.is_one_byte() ? last.value : last_ascii;
        if (first.value <= last_byte) bytes_ = bytes_ | byte_set::between(first.value, last_byte);
        if (last.value > last_byte) add_wide({first.value, last.value});
    }

    constexpr bool mixes_bytes_and_characters() const { return has_raw_bytes_ && wide_.size > 0; }
    constexpr bool spelled_nothing() const { return alternatives_ == 0; }
    constexpr int range_count() const { return wide_.size; }

    constexpr void begin_spelling(nfa<S>& n, nfa_builder<S>& builder) {
        builder.open_group(n);
        if (is_negated_) bytes_ = ~bytes_ & byte_set::between(0, has_raw_bytes_ ? byte_count - 1 : last_ascii);
        if (!bytes_.empty()) {
            builder.take(n, bytes_);
            ++alternatives_;
        }
        add_wide({past_all, past_all}); // ends the last gap
        next_range_ = 0;
        code_ = has_raw_bytes_ ? past_all : last_ascii + 1;
    }

    // Goes on by one sequence or one range, and says whether more remains.
    constexpr bool spell_more(nfa<S>& n, nfa_builder<S>& builder) {
        if (code_ >= first_surrogate && code_ <= last_surrogate) code_ = last_surrogate + 1;
        if (code_ >= past_all) {
            builder.close_group(n);
            return false;
        }
        const code_span next = wide_.at[next_range_];
        if (code_ > next.last)
            ++next_range_;
        else if (code_ < next.first)
            code_ = is_negated_ ? spell_sequence(n, builder, next.first - 1) : next.first;
        else
            code_ = is_negated_ ? next.last + 1 : spell_sequence(n, builder, next.last);
        return true;
    }

private:
    static constexpr int past_all = last_code_point + 1;

    struct code_span {
        int first, last;
    };

    constexpr void add_wide(code_span fresh) {
        int place = wide_.size;
        wide_.push(fresh);
        for (; place > 0 && wide_.at[place - 1].first > fresh.first; --place) wide_.at[place] = wide_.at[place - 1];
        wide_.at[place] = fresh;
    }

    // The last character that takes as many bytes as this one, with no surrogate between them.
    static constexpr int last_of_same_form(int code) {
        if (code <= last_code_point_in_two_bytes) return last_code_point_in_two_bytes;
        if (code < first_surrogate) return first_surrogate - 1;
        return code <= last_code_point_in_three_bytes ? last_code_point_in_three_bytes : last_code_point;
    }

    // The end of the longest stretch from code_ towards `last` that is a product of byte ranges. In such a stretch the
    // last few bytes run through all their values, one byte runs through a range, and those before it are fixed.
    constexpr int end_of_product(int last) const {
        if (last > last_of_same_form(code_)) last = last_of_same_form(code_);
        int block = 1; // the characters that the last few bytes cover
        for (int free_bytes = 0; free_bytes < continuations_of(code_); ++free_bytes) {
            const int larger = block * continuation_values;
            if (code_ % larger != 0 || last - code_ + 1 < larger) {
                const int end_of_larger = code_ | (larger - 1);
                if (last > end_of_larger) last = end_of_larger;
                break;
            }
            block = larger;
        }
        return (last + 1) / block * block - 1;
    }

    // Spells one such stretch, and returns the character after it.
    constexpr int spell_sequence(nfa<S>& n, nfa_builder<S>& builder, int towards) {
        const int last = end_of_product(towards);
        const int continuations = continuations_of(code_);
        if (alternatives_ > 0) builder.begin_alternative(n);
        ++alternatives_;
        for (int rest = continuations; rest >= 0; --rest) {
            const int mark = rest == continuations ? lead_mark(continuations) : continuation_mark;
            const int low = (code_ >> rest * continuation_bits) % continuation_values;
            const int high = (last >> rest * continuation_bits) % continuation_values;
            builder.take(n, byte_set::between(mark | low, mark | high));
        }
        return last + 1;
    }

    byte_set bytes_{};
    buffer<code_span, S> wide_; // the characters beyond ASCII, sorted by where they start; they may overlap
    bool is_negated_ = false;
    bool has_raw_bytes_ = false;

    // While spelling.
    int alternatives_ = 0;
    int next_range_ = 0;
    int code_ = 0; // all before it has been dealt with
};

} // namespace ctlr::detail
