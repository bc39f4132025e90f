#pragma once

#include <ctlr/lex/patterns/nfa.hpp>
#include <ctlr/lex/patterns/other_cases.hpp>
#include <ctlr/lex/patterns/pattern_reader.hpp>
#include <ctlr/lex/patterns/wide_characters.hpp>

namespace ctlr::detail {

// Gathers a set of characters, and then spells it as a group whose alternatives are sequences of sets of UTF-8 bytes.
// A `block` is the 64 characters that differ only in their last byte.
//
// Call `reset`, `add` for each member, `begin_spelling`, and `spell_more` until it returns false.
template <storage S>
class character_class {
public:
    constexpr explicit character_class(const character_properties& properties)
        : properties_(properties), wide_(properties) {}

    constexpr void reset(bool is_negated, bool ignores_case) {
        bytes_ = {};
        wide_.clear();
        is_negated_ = is_negated;
        ignores_case_ = ignores_case;
        has_raw_bytes_ = false;
        names_wide_ = false;
        alternatives_ = 0;
    }

    // Adds `first` to `last`, or a shorthand.
    constexpr void add(const pattern_character& first, const pattern_character& last) {
        names_wide_ = names_wide_ || first.is_property() || first.is_negated_shorthand() ||
                      !(last.is_one_byte() || last.is_shorthand());
        if (first.is_property()) return add_property(properties_.named[first.value], first.is_negated_shorthand());
        if (first.is_shorthand()) {
            bytes_ = bytes_ | ascii_of_shorthand(first);
            if (first.is_negated_shorthand()) wide_.add(first_wide, last_code_point);
            return;
        }
        if (last.is_raw) has_raw_bytes_ = true;
        const int last_byte = last.is_one_byte() ? last.value : last_ascii;
        if (first.value <= last_byte) bytes_ = bytes_ | byte_set::between(first.value, last_byte);
        if (last.value > last_byte) wide_.add(first.value, last.value);
        if (ignores_case_ && properties_.has_data() && !last.is_raw) add_other_cases({first.value, last.value});
    }

    constexpr bool mixes_bytes_and_characters() const { return has_raw_bytes_ && names_wide_; }
    constexpr bool knows_other_cases() const { return properties_.has_data(); }
    constexpr bool spelled_nothing() const { return alternatives_ == 0; }
    constexpr int range_count() const { return wide_.range_count(); }

    // How many stretches, ranges and runs have been looked at since the last call.
    constexpr int take_effort() {
        const int effort = effort_;
        effort_ = 0;
        return effort;
    }

    constexpr void begin_spelling(nfa<S>& n, nfa_builder<S>& builder) {
        builder.open_group(n);
        if (wide_.has_properties()) {
            n.has_properties = true;
            for (int w = 0; w < first_wide / word_bits; ++w) bytes_.at[w] |= members_of_block(w * word_bits);
        }
        if (ignores_case_) bytes_ = bytes_.in_either_case();
        if (is_negated_) bytes_ = ~bytes_ & byte_set::between(0, has_raw_bytes_ ? byte_count - 1 : last_ascii);
        if (!bytes_.empty()) {
            builder.take(n, bytes_);
            ++alternatives_;
        }
        const bool has_wide = !has_raw_bytes_ && (is_negated_ || !wide_.empty());
        if (has_wide) n.has_characters = true;
        code_ = has_wide ? first_wide : past_all;
    }

    // Goes on by some blocks, and says whether more remains.
    constexpr bool spell_more(nfa<S>& n, nfa_builder<S>& builder) {
        if (code_ >= first_surrogate && code_ <= last_surrogate) code_ = last_surrogate + 1;
        if (code_ >= past_all) {
            builder.close_group(n);
            return false;
        }
        const auto next = wide_.from(code_, effort_);
        const int end_of_blocks = (next.last + 1) / block_size * block_size;
        if (end_of_blocks == code_) {
            const word members = members_of_block(code_);
            spell_sequence(n, builder, code_ + block_size - 1, is_negated_ ? ~members : members);
        } else if (next.is_member != is_negated_) {
            spell_sequence(n, builder, end_of_product(end_of_blocks - 1), all_bits);
        } else {
            code_ = end_of_blocks;
        }
        return true;
    }

private:
    static constexpr int first_wide = last_ascii + 1;
    static constexpr int past_all = last_code_point + 1;
    static constexpr int block_size = continuation_values;
    static_assert(block_size == word_bits);

    constexpr void add_property(const character_property& property, bool is_negated) {
        if (property.table == no_table) return add_script(property, is_negated);
        value_mask values = property.values;
        if (ignores_case_ && property.table == category_table && (values & properties_.cased_letters) != 0)
            values |= properties_.cased_letters;
        wide_.add_values(property.table, is_negated ? ~values : values);
    }

    constexpr void add_script(const character_property& script, bool is_negated) {
        wide_.count_as_property();
        int gap = 0;
        for (int i = 0; i < script.range_count; ++i) {
            const code_range own = properties_.script_ranges[script.first_range + i];
            if (!is_negated)
                wide_.add(own.first, own.last);
            else if (gap < own.first)
                wide_.add(gap, own.first - 1);
            gap = own.last + 1;
        }
        if (is_negated) wide_.add(gap, last_code_point);
        effort_ += script.range_count;
    }

    constexpr void add_other_cases(code_range members) {
        effort_ += for_each_other_case(properties_.other_cases, members, [this](int other) {
            if (other <= last_ascii)
                bytes_.insert(other);
            else
                wide_.add(other, other);
        });
    }

    // One bit for each character.
    constexpr word members_of_block(int first) {
        word members = 0;
        for (int offset = 0; offset < block_size; ++effort_) {
            const auto next = wide_.from(first + offset, effort_);
            const int last = next.last - first < block_size ? next.last - first : block_size - 1;
            if (next.is_member) members |= all_bits << offset & all_bits >> (block_size - 1 - last);
            offset = last + 1;
        }
        return members;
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
        int covered = 1; // the characters that the last few bytes cover
        for (int free_bytes = 0; free_bytes < continuations_of(code_); ++free_bytes) {
            const int larger = covered * continuation_values;
            if (code_ % larger != 0 || last - code_ + 1 < larger) {
                const int end_of_larger = code_ | (larger - 1);
                if (last > end_of_larger) last = end_of_larger;
                break;
            }
            covered = larger;
        }
        return (last + 1) / covered * covered - 1;
    }

    // Spells these members of each block of such a stretch, and moves past it.
    constexpr void spell_sequence(nfa<S>& n, nfa_builder<S>& builder, int last, word members) {
        const int first = code_;
        code_ = last + 1;
        if (members == 0) return;
        if (alternatives_ > 0) builder.begin_alternative(n);
        ++alternatives_;
        for (int rest = continuations_of(first); rest > 0; --rest)
            builder.take(n, byte_set::between(encoded_byte(first, rest), encoded_byte(last, rest)));
        byte_set last_bytes{};
        last_bytes.at[continuation_mark / word_bits] = members;
        builder.take(n, last_bytes);
    }

    character_properties properties_;
    byte_set bytes_{};
    wide_characters<S> wide_;
    bool is_negated_ = false;
    bool ignores_case_ = false;
    bool has_raw_bytes_ = false;
    bool names_wide_ = false; // a character beyond ASCII, and not just as another case

    // While spelling.
    int alternatives_ = 0;
    int code_ = 0; // the start of a block; all before it has been dealt with
    int effort_ = 0;
};

} // namespace ctlr::detail
