#pragma once

#include <ctlr/lex/patterns/nfa.hpp>
#include <ctlr/lex/transition.hpp>
#include <ctlr/lex/trie.hpp>

namespace ctlr::detail {

// The coarsest partition of the bytes in which no entry tells two members of a class apart. They are the letters of the
// deterministic automata, and the columns of the table.
//
// Classes are numbered in the order of their lowest bytes. So neighbouring bytes of a set stand for neighbouring
// classes: those whose lowest byte is among them.
template <storage S>
struct byte_classes {
    int count = 0;
    buffer<class_id, S> class_of;      // by byte
    buffer<class_id, S> classes_below; // by byte, and for byte_count: how many have a lower byte than it
};

// Each byte that is taken alone is a class, and all others start as one group. Each set then splits the groups that it
// cuts.
template <storage S>
class byte_classes_phase {
public:
    byte_classes<S> result;
    long long work = 0;

    constexpr byte_classes_phase(const nfa<S>& patterns, const trie<S>& literals)
        : nfa_(patterns), singles_(patterns.single_bytes | literals.exact_bytes),
          next_letter_(literals.caseless_letters.next(0)), letters_(literals.caseless_letters) {
        if (!(~singles_).empty()) groups_.push(~singles_);
    }

    constexpr bool step() {
        if (next_set_ < nfa_.sets.size) {
            const nfa_set& set = nfa_.sets.at[next_set_++];
            if (!set.is_one_byte) split_by(set.bytes);
        } else if (next_letter_ != none) {
            byte_set both_cases{};
            both_cases.insert(next_letter_);
            both_cases.insert(next_letter_ ^ small_letter_bit);
            split_by(both_cases);
            next_letter_ = letters_.next(next_letter_ + 1);
        } else {
            number_classes();
            return false;
        }
        work += (1 + groups_.size) * per_group;
        return true;
    }

private:
    enum price { per_group = 16 };

    constexpr void split_by(const byte_set& set) {
        const byte_set others = ~set;
        for (int group = groups_.size - 1; group >= 0; --group) {
            if (!set.meets(groups_.at[group]) || !others.meets(groups_.at[group])) continue;
            groups_.push(groups_.at[group] & set);
            groups_.at[group] = groups_.at[group] & others;
        }
    }

    constexpr void number_classes() {
        // By byte: the lowest of its class. It is a local, which is the cheapest to write.
        int lowest[byte_count]{};
        for (int group = 0; group < groups_.size; ++group) {
            const int first = groups_.at[group].next(0);
            for (int w = 0; w < byte_set::word_count; ++w)
                for (word rest = groups_.at[group].at[w]; rest != 0; rest &= rest - 1)
                    lowest[w * word_bits + lowest_bit(rest)] = first;
        }
        result.class_of.extend(byte_count);
        result.classes_below.extend(byte_count + 1);
        int count = 0;
        for (int byte = 0; byte < byte_count; ++byte) {
            const bool is_lowest = lowest[byte] == byte || singles_.contains(byte);
            result.class_of.at[byte] = is_lowest ? count++ : result.class_of.at[lowest[byte]];
            result.classes_below.at[byte + 1] = count;
        }
        result.count = count;
    }

    const nfa<S>& nfa_;
    byte_set singles_;
    buffer<byte_set, S> groups_;

    int next_set_ = 0;
    int next_letter_;
    byte_set letters_;
};

} // namespace ctlr::detail
