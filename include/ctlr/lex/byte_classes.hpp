#pragma once

#include <ctlr/lex/nfa.hpp>

namespace ctlr::detail {

using class_id = int;

// The coarsest partition of the bytes in which no pattern tells two members of a class apart. The automaton needs a
// column only for each class.
template <storage S>
struct byte_classes {
    buffer<byte_set, S> members;  // by class
    buffer<class_id, S> class_of; // by byte

    // By set of the nondeterministic automaton: the classes in `covered` that it is the union of.
    buffer<range, S> cover_of;
    buffer<class_id, S> covered;
};

// Each byte that is taken alone is a class, and all others start as one. Each set then splits the classes that it cuts.
template <storage S>
class byte_classes_phase {
public:
    byte_classes<S> result;
    long long work = 0;

    constexpr explicit byte_classes_phase(const nfa<S>& automaton) : nfa_(automaton) {
        const byte_set& singles = nfa_.single_bytes;
        if (!(~singles).empty()) result.members.push(~singles);
        for (int byte = singles.next(0); byte != none; byte = singles.next(byte + 1))
            result.members.push(byte_set::between(byte, byte));
    }

    constexpr bool step() {
        if (applied_ < nfa_.sets.size) {
            split_by(nfa_.sets.at[applied_++]);
        } else if (result.cover_of.size < nfa_.sets.size) {
            list_cover(nfa_.sets.at[result.cover_of.size]);
        } else {
            index_bytes();
            return false;
        }
        work += (1 + result.members.size) * per_class;
        return true;
    }

private:
    enum price { per_class = 16 };

    constexpr void split_by(const byte_set& set) {
        const byte_set others = ~set;
        for (class_id c = result.members.size - 1; c >= 0; --c) {
            if (!result.members.at[c].meets(set) || !result.members.at[c].meets(others)) continue;
            result.members.push(result.members.at[c] & set);
            result.members.at[c] = result.members.at[c] & others;
        }
    }

    constexpr void list_cover(const byte_set& set) {
        const int first = result.covered.size;
        for (class_id c = 0; c < result.members.size; ++c)
            if (result.members.at[c].meets(set)) result.covered.push(c);
        result.cover_of.push({first, result.covered.size});
    }

    // Fresh cells say class 0 already.
    constexpr void index_bytes() {
        result.class_of.extend(byte_count);
        for (class_id c = 1; c < result.members.size; ++c)
            for (int w = 0; w < byte_set::word_count; ++w)
                for (word rest = result.members.at[c].at[w]; rest != 0; rest &= rest - 1)
                    result.class_of.at[w * word_bits + lowest_bit(rest)] = c;
    }

    const nfa<S>& nfa_;
    int applied_ = 0; // sets
};

} // namespace ctlr::detail
