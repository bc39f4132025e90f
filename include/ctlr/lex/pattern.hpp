#pragma once

#include <ctlr/lex/character_class.hpp>

namespace ctlr::detail {

// Parses every entry into one automaton. It keeps its own stack, so that it can pause anywhere in a pattern.
template <storage S>
class pattern_phase {
public:
    nfa<S> result;
    long long work = 0;

    constexpr explicit pattern_phase(lexer_entries entries) : entries_(entries) {}

    constexpr bool step() {
        switch (task_) {
        case task::begin_entry:
            if (++entry_ == entries_.size) return false;
            begin_entry();
            break;
        case task::read_literal: read_literal(); break;
        case task::read_pattern: read_pattern(); break;
        case task::read_class: read_class(); break;
        case task::spell_class: spell_class(); break;
        }
        work += 50;
        if (reader_.mistake != nullptr)
            result.fault = {lexer_problem::malformed, reader_.mistake, entry_, -1, reader_.mistake_position};
        else if (result.operation.size + class_.ranges() + builder_.depth() > max_nfa_size)
            run_out_of_room();
        return result.fault.problem == lexer_problem::none;
    }

private:
    enum class task { begin_entry, read_literal, read_pattern, read_class, spell_class };

    constexpr void begin_entry() {
        const lexer_entry& entry = entries_.at[entry_];
        reader_ = {entry.text.data(), static_cast<int>(entry.text.size())};
        builder_.begin_entry(result);
        task_ = entry.form == spelling::pattern ? task::read_pattern : task::read_literal;
        if (entry.contextual && entry.form == spelling::pattern && ++contextual_patterns_ > max_contextual_patterns)
            result.fault = {lexer_problem::too_large, "more than 32 patterns are contextual", entry_};
    }
    constexpr void end_entry() {
        if (builder_.end_entry(result)) result.fault = {lexer_problem::matches_empty, "", entry_};
        task_ = task::begin_entry;
    }
    constexpr void run_out_of_room() {
        result.fault = {lexer_problem::too_large, "the patterns expand to more than 30,000 nodes", entry_};
    }

    constexpr void read_literal() {
        const bool caseless = entries_.at[entry_].form == spelling::caseless;
        for (int i = 0; i < 64 && reader_.position < reader_.size; ++i, work += caseless ? 80 : 20) {
            const int byte = static_cast<unsigned char>(reader_.text[reader_.position++]), lower = byte | 0x20;
            if (caseless && lower >= 'a' && lower <= 'z')
                builder_.take_set(result, {{0, word{1} << (lower & 31) | word{1} << (lower & 63), 0, 0}}, 1);
            else
                builder_.take_byte(result, byte, 1);
        }
        if (reader_.position == reader_.size) end_entry();
    }

    constexpr void read_pattern() {
        const int start = reader_.position, c = reader_.peek();
        ++reader_.position;
        switch (c) {
        case -1:
            if (open_groups_.size > 0)
                return reader_.fail(open_groups_.at[open_groups_.size - 1], "this group is not closed");
            return end_entry();
        case '(':
            if (reader_.eat('?') && !reader_.eat(':'))
                reader_.fail(start, "look-around, flags and named groups are not supported");
            open_groups_.push(start);
            return builder_.open_group(result);
        case ')':
            if (open_groups_.size == 0) return reader_.fail(start, "no group is open");
            --open_groups_.size, work += builder_.cost_of_moving(result);
            return builder_.close_group(result);
        case '|': work += builder_.cost_of_moving(result); return builder_.begin_alternative(result);
        case '*': return repeat(start, 0, -1);
        case '+': return repeat(start, 1, -1);
        case '?': return repeat(start, 0, 1);
        case '{': return read_bounds(start);
        case '^':
        case '$': return reader_.fail(start, "anchors are not supported; escape the character to match it");
        case '[':
            class_.reset(reader_.eat('^')), class_start_ = start, task_ = task::read_class;
            if (reader_.peek() == ']') reader_.fail(start, "this class is empty; escape a bracket to match it");
            return;
        case '.': return take_character({'\n'}, true);
        default: reader_.position = start; return take_character(reader_.character(), false);
        }
    }

    constexpr void take_character(const pattern_character& c, bool negated) {
        if (reader_.mistake != nullptr) return;
        if (!negated && c.shorthand == 0 && (c.raw || c.value < 0x80)) return builder_.take_byte(result, c.value);
        class_.reset(negated), class_.add(c, c);
        begin_spelling();
    }

    constexpr void read_bounds(int start) {
        const int least = reader_.count(), most = reader_.eat(',') ? reader_.count() : least;
        if (least < 0 || !reader_.eat('}'))
            reader_.fail(start, "expected {m}, {m,} or {m,n}; escape a brace to match it");
        if (most >= 0 && (most < least || most == 0)) reader_.fail(start, "the upper bound is zero or below the lower");
        if (reader_.mistake == nullptr) repeat(start, least, most);
    }

    constexpr void repeat(int start, int least, int most) {
        if (builder_.atom < 0)
            return reader_.fail(start, "nothing to repeat; lazy and possessive repeats are not supported");
        const int first = builder_.atom;
        if (!builder_.repeat(result, least, most)) run_out_of_room();
        work += 8 * (result.operation.size - first);
    }

    constexpr void read_class() {
        const int start = reader_.position;
        if (reader_.peek() < 0) return reader_.fail(class_start_, "this class is not closed");
        if (reader_.eat(']')) return begin_spelling();
        if (reader_.peek() == '[' && reader_.peek(1) == ':')
            return reader_.fail(start, "POSIX classes are not supported");
        const pattern_character first = reader_.character();
        pattern_character last = first;
        if (reader_.peek() == '-' && reader_.peek(1) != ']' && reader_.peek(1) >= 0) {
            ++reader_.position, last = reader_.character();
            if (first.shorthand != 0 || last.shorthand != 0)
                reader_.fail(start, "a range needs a single character at each end");
            if (first.value > last.value) reader_.fail(start, "this range runs backwards");
        }
        if (reader_.mistake != nullptr) return;
        work += 40 + class_.add(first, last);
        if (class_.mixes_bytes_and_characters() || (first.value >= 0x80 && first.raw != last.raw))
            reader_.fail(start, "a class cannot hold both raw bytes and characters beyond ASCII");
    }

    constexpr void begin_spelling() {
        class_.begin_spelling(result, builder_);
        task_ = task::spell_class, work += 150;
    }
    constexpr void spell_class() {
        work += 300;
        if (class_.spell_more(result, builder_)) return;
        if (class_.spelled_nothing()) reader_.fail(class_start_, "this class matches nothing");
        task_ = task::read_pattern;
    }

    lexer_entries entries_;
    int entry_ = -1, class_start_ = 0, contextual_patterns_ = 0;
    task task_ = task::begin_entry;
    pattern_reader reader_;
    nfa_builder<S> builder_;
    character_class<S> class_;
    ints<S> open_groups_; // their positions
};

} // namespace ctlr::detail
