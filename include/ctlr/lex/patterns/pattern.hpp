#pragma once

#include <ctlr/lex/patterns/character_class.hpp>

namespace ctlr::detail {

// Parses every pattern into one automaton. It keeps its own stack, so that it can pause anywhere in a pattern.
template <storage S>
class pattern_phase {
public:
    nfa<S> result;
    long long work = 0;

    constexpr explicit pattern_phase(lexer_entries entries, const character_properties& properties = {})
        : entries_(entries), reader_{.properties = properties.named, .property_count = properties.count},
          class_(properties) {
        result.conditions.extend(entries.size);
    }

    constexpr bool step() {
        if (task_ == task::read_pattern)
            read_pattern();
        else if (task_ == task::read_class)
            read_class();
        else if (task_ == task::spell_class)
            spell_class();
        else if (++entry_ < entries_.size) // the task is begin_entry
            begin_entry();
        else
            return false;

        if (reader_.mistake != nullptr)
            result.fault = {lexer_problem::malformed, reader_.mistake, entry_, none, reader_.mistake_position};
        else if (result.nodes.size + class_.range_count() + builder_.depth() > max_nfa_size)
            run_out_of_room();
        work += per_step;
        return result.fault.problem == lexer_problem::sound;
    }

private:
    enum price {
        per_step = 70,
        per_byte = 100,
        per_node = 8,
        per_range = 3,
        per_member = 120,
        per_sequence = 350,
        per_stretch = 30
    };

    enum class task { begin_entry, read_pattern, read_class, spell_class };

    constexpr void begin_entry() {
        const lexer_entry& entry = entries_.at[entry_];
        if (entry.guarded) {
            result.conditions.at[entry_].is_guarded = true;
            result.has_conditions = true;
        }
        if (entry.form != spelling::pattern) {
            if (entry.text.empty()) result.fault = {lexer_problem::matches_empty, "", entry_};
            return;
        }
        reader_.text = entry.text.data();
        reader_.size = static_cast<int>(entry.text.size());
        reader_.position = 0;
        builder_.begin_entry(result);
        task_ = task::read_pattern;
        if (entry.selector != none) builder_.take(result, byte_set::between(entry.selector, entry.selector));

        const bool starts_line = reader_.eat('^');
        if (starts_line) {
            result.conditions.at[entry_].starts_line = true;
            result.has_conditions = true;
        }
        if (entry.contextual || entry.guarded || starts_line) ++contextual_patterns_;
        if (contextual_patterns_ > max_contextual_patterns)
            result.fault = {lexer_problem::too_large,
                            "more than 32 patterns are contextual or have ^ or matches_opening", entry_};
    }

    constexpr void end_entry() {
        const bool matches_empty = builder_.end_entry(result, entry_);
        if (matches_empty) result.fault = {lexer_problem::matches_empty, "", entry_};
        task_ = task::begin_entry;
    }

    constexpr void run_out_of_room() {
        result.fault = {lexer_problem::too_large, "the patterns expand to more than 30,000 nodes", entry_};
    }

    // Reads one operator or one character.
    constexpr void read_pattern() {
        const int start = reader_.position;
        const int c = reader_.peek();
        ++reader_.position;
        switch (c) {
        case pattern_reader::end_of_pattern: return end_pattern();
        case '(': return open_group(start);
        case ')': return close_group(start);
        case '|': return begin_alternative(start);
        case '*': return repeat(start, 0, unbounded);
        case '+': return repeat(start, 1, unbounded);
        case '?': return repeat(start, 0, 1);
        case '{': return read_bounds(start);
        case '^': return reader_.fail(start, "^ can only start a pattern; escape the character to match it");
        case '$': return reader_.fail(start, R"(for the end of a line write (?![^\r\n]), and for the character \$)");
        case '[': return open_class(start);
        case '.': return take_as_class({'\n'}, true);
        default: return read_character(start);
        }
    }

    constexpr void end_pattern() {
        if (open_groups_.size > 0)
            reader_.fail(open_groups_.pop(), "this group is not closed");
        else
            end_entry();
    }

    constexpr void open_group(int start) {
        if (reader_.eat('?')) read_kind_of_group(start);
        open_groups_.push(start);
        builder_.open_group(result);
    }

    constexpr void read_kind_of_group(int start) {
        if (reader_.eat(':')) return;
        if (reader_.eat('=')) return begin_look_ahead(start, look_ahead::wanted);
        if (reader_.eat('!')) return begin_look_ahead(start, look_ahead::unwanted);
        if (reader_.eat('<') && (reader_.eat('=') || reader_.eat('!')))
            return reader_.fail(start, "look-behind is not supported; use ^, or make the token contextual");
        if (reader_.peek(-1) != '?' || !reader_.eat('i') || !reader_.eat(':'))
            return reader_.fail(start, "a group opens with (, (?:, (?i:, (?= or (?!, and has no name or other flag");
        if (!ignores_case()) depth_of_either_case_ = open_groups_.size;
    }

    constexpr bool ignores_case() const { return depth_of_either_case_ != none; }
    constexpr bool is_in_look_ahead() const { return result.conditions.at[entry_].ahead != look_ahead::absent; }

    // The pattern ends here. Its look-ahead is read as an entry too, but only to find the mistakes in it.
    constexpr void begin_look_ahead(int start, look_ahead kind) {
        if (entries_.at[entry_].selector != none) return; // the lexer of the look-aheads reads it as a plain group
        if (open_groups_.size > 0) return reader_.fail(start, "a look-ahead must end the pattern, outside all groups");
        if (builder_.has_alternatives()) return reader_.fail(start, "put the alternatives before it in a group");
        if (result.look_aheads.size == max_look_aheads) {
            result.fault = {lexer_problem::too_large, "more than 256 patterns have a look-ahead", entry_};
            return;
        }
        pattern_condition& condition = result.conditions.at[entry_];
        condition.ahead = kind;
        condition.selector = static_cast<unsigned char>(result.look_aheads.size);
        condition.has_fixed_length = has_no_fork();
        result.look_aheads.push({entry_, start});
        result.has_conditions = true;
        if (builder_.end_entry(result, entry_)) result.fault = {lexer_problem::matches_empty, "", entry_};
        builder_.begin_entry(result);
    }

    constexpr bool has_no_fork() {
        int node = result.pattern_starts.at[result.pattern_starts.size - 1];
        for (; node < result.nodes.size && result.nodes.at[node].kind == operation::take; ++node) work += per_node;
        return node == result.nodes.size;
    }

    constexpr void end_look_ahead(int start) {
        if (reader_.peek() != pattern_reader::end_of_pattern)
            reader_.fail(start, "a look-ahead must end the pattern, and a pattern has only one");
        if (builder_.drop_entry(result)) reader_.fail(start, "this look-ahead matches empty text, so it tells nothing");
        task_ = task::begin_entry;
    }

    constexpr void close_group(int start) {
        if (open_groups_.size == 0) return reader_.fail(start, "no group is open");
        const int opening = open_groups_.pop();
        builder_.close_group(result);
        work += builder_.nodes_in_alternative(result) * per_range;
        if (open_groups_.size == depth_of_either_case_) depth_of_either_case_ = none;
        if (open_groups_.size == 0 && is_in_look_ahead()) end_look_ahead(opening);
    }

    constexpr void begin_alternative(int start) {
        if (open_groups_.size == 0 && result.conditions.at[entry_].starts_line)
            return reader_.fail(start, "put the alternatives after ^ in a group");
        work += builder_.nodes_in_alternative(result) * per_range;
        builder_.begin_alternative(result);
    }

    constexpr void read_character(int start) {
        reader_.position = start;
        const pattern_character c = reader_.read_character();
        if (reader_.mistake != nullptr) return;
        check_cases(c, c, start);
        if (!c.is_one_byte() || (ignores_case() && class_.knows_other_cases()))
            take_as_class(c, false);
        else if (ignores_case())
            builder_.take(result, byte_set::between(c.value, c.value).in_either_case());
        else
            builder_.take(result, byte_set::between(c.value, c.value));
        work += per_byte;
    }

    constexpr void check_cases(const pattern_character& first, const pattern_character& last, int start) {
        if (!ignores_case() || class_.knows_other_cases() || last.is_one_byte() || last.is_shorthand()) return;
        if (may_have_other_case({first.value, last.value})) reader_.fail(start, cases_need_unicode);
    }

    constexpr void read_bounds(int start) {
        const int least = reader_.read_count();
        const int written_most = reader_.eat(',') ? reader_.read_count() : least;
        const int most = written_most == none ? unbounded : written_most;
        if (least == none || !reader_.eat('}'))
            reader_.fail(start, "expected {m}, {m,} or {m,n}; escape a brace to match it");
        if (most != unbounded && (most < least || most == 0))
            reader_.fail(start, "the upper bound is zero or below the lower");
        if (reader_.mistake == nullptr) repeat(start, least, most);
    }

    constexpr void repeat(int start, int least, int most) {
        if (!builder_.has_atom())
            return reader_.fail(start, "nothing to repeat; lazy and possessive repeats are not supported");
        const int size_before = result.nodes.size;
        if (!builder_.repeat(result, least, most)) run_out_of_room();
        work += (result.nodes.size - size_before) * per_node + builder_.nodes_in_alternative(result) * per_range;
    }

    constexpr void take_as_class(const pattern_character& c, bool is_negated) {
        class_.reset(is_negated, ignores_case());
        class_.add(c, c);
        begin_spelling();
    }

    constexpr void open_class(int start) {
        class_.reset(reader_.eat('^'), ignores_case());
        class_start_ = start;
        task_ = task::read_class;
        if (reader_.peek() == ']') reader_.fail(start, "this class is empty; escape a bracket to match it");
    }

    // Reads one character or one range.
    constexpr void read_class() {
        const int start = reader_.position;
        if (reader_.peek() == pattern_reader::end_of_pattern)
            return reader_.fail(class_start_, "this class is not closed");
        if (reader_.eat(']')) return begin_spelling();
        if (reader_.peek() == '[' && reader_.peek(1) == ':')
            return reader_.fail(start, "POSIX classes are not supported");

        const pattern_character first = reader_.read_character();
        const pattern_character last = read_end_of_range(first, start);
        if (reader_.mistake != nullptr) return;
        check_cases(first, last, start);
        class_.add(first, last);
        if (class_.mixes_bytes_and_characters() || (first.value > last_ascii && first.is_raw != last.is_raw))
            reader_.fail(start, "a class cannot hold both raw bytes and characters beyond ASCII");
        work += per_member + class_.range_count() * per_range + class_.take_effort() * per_stretch;
    }

    // A character that begins no range is its own end.
    constexpr pattern_character read_end_of_range(const pattern_character& first, int start) {
        if (reader_.peek() != '-' || reader_.peek(1) == ']' || reader_.peek(1) == pattern_reader::end_of_pattern)
            return first;
        ++reader_.position;
        const pattern_character last = reader_.read_character();
        if (first.is_shorthand() || last.is_shorthand())
            reader_.fail(start, "a range needs a single character at each end");
        if (first.value > last.value) reader_.fail(start, "this range runs backwards");
        return last;
    }

    constexpr void begin_spelling() {
        class_.begin_spelling(result, builder_);
        task_ = task::spell_class;
        work += per_sequence;
    }

    constexpr void spell_class() {
        work += per_sequence + class_.take_effort() * per_stretch;
        if (class_.spell_more(result, builder_)) return;
        if (class_.spelled_nothing()) reader_.fail(class_start_, "this class matches nothing");
        task_ = task::read_pattern;
    }

    lexer_entries entries_;
    int contextual_patterns_ = 0;

    // The entry at hand.
    entry_id entry_ = none;
    task task_ = task::begin_entry;
    pattern_reader reader_;
    nfa_builder<S> builder_;
    ints<S> open_groups_;             // their positions
    int depth_of_either_case_ = none; // how many groups are open around the outermost (?i:
    character_class<S> class_;
    int class_start_ = 0;
};

} // namespace ctlr::detail
