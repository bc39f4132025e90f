#pragma once

#include <ctlr/lex/nfa.hpp>

namespace ctlr::detail {

// The coarsest partition of the bytes in which no pattern tells two members of a class apart.
template <storage S>
struct byte_classes {
    buffer<byte_set, S> members;
    ints<S> class_of; // by byte
    // Set i of the automaton is the union of the classes in covered[first_covered[i] .. first_covered[i + 1]).
    ints<S> first_covered, covered;
};

template <storage S>
class byte_classes_phase {
public:
    byte_classes<S> result;
    long long work = 0;

    constexpr explicit byte_classes_phase(const nfa<S>& automaton) : nfa_(automaton) {
        const byte_set& singles = nfa_.single_bytes;
        if (!(~singles).empty()) result.members.push(~singles);
        for (int byte = singles.next(0); byte < 256; byte = singles.next(byte + 1))
            result.members.push(byte_set::between(byte, byte));
        result.first_covered.push(0);
    }

    constexpr bool step() {
        if (refined_ < nfa_.sets.size)
            refine(nfa_.sets.at[refined_++]);
        else if (listed_ < nfa_.sets.size)
            list_classes(nfa_.sets.at[listed_++]);
        else
            return index_bytes(), false;
        work += 20 + 20 * result.members.size;
        return true;
    }

private:
    constexpr void refine(const byte_set& set) {
        const byte_set others = ~set;
        for (int c = result.members.size - 1; c >= 0; --c) {
            const byte_set inside = result.members.at[c] & set;
            if (inside.empty()) continue;
            const byte_set outside = result.members.at[c] & others;
            if (!outside.empty()) result.members.at[c] = outside, result.members.push(inside);
        }
    }

    constexpr void list_classes(const byte_set& set) {
        for (int c = 0; c < result.members.size; ++c)
            if (!(result.members.at[c] & set).empty()) result.covered.push(c);
        result.first_covered.push(result.covered.size);
    }

    constexpr void index_bytes() {
        result.class_of.extend(256);
        for (int c = 1; c < result.members.size; ++c)
            for (int w = 0; w < 4; ++w)
                for (word rest = result.members.at[c].at[w]; rest != 0; rest &= rest - 1)
                    result.class_of.at[w * 64 + lowest_bit(rest)] = c;
    }

    const nfa<S>& nfa_;
    int refined_ = 0, listed_ = 0;
};

} // namespace ctlr::detail
