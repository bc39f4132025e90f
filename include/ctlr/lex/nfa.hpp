#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/lex/entry.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// An operation from 0 to 255 takes that byte, and `first_set + i` takes a byte of set i. Both go on to the next node.
inline constexpr int first_set = 256;
inline constexpr int fork_node = -1;   // goes on to the next node, and also to the one `operand` away
inline constexpr int jump_node = -2;   // goes to the node `operand` away
inline constexpr int accept_node = -3; // entry `operand` has matched

// Thompson's automaton, laid out as a program. Jumps are relative, so a piece can be moved or copied as it is.
template <storage S>
struct nfa {
    ints<S> operation, operand; // by node; the operand of a literal's byte is 1
    ints<S> entry_start;
    buffer<byte_set, S> sets;
    byte_set single_bytes{}; // those that are operations
    lexer_fault fault;
};

// Appends to an automaton. The `atom` is what a repetition would apply to: its last nodes.
template <storage S>
class nfa_builder {
public:
    int atom = -1;
    bool nullable = true; // can the present alternative be empty so far?

    constexpr void begin_entry(nfa<S>& n) {
        n.entry_start.push(n.operation.size);
        alternative_ = n.operation.size, exits_ = -1, atom = -1, nullable = true, earlier_nullable_ = false;
    }
    // Returns whether the entry matches the empty text.
    constexpr bool end_entry(nfa<S>& n) {
        const bool result = join_alternatives(n);
        add_node(n, accept_node, n.entry_start.size - 1);
        return result;
    }

    constexpr void take_byte(nfa<S>& n, int byte, int in_literal = 0) {
        n.single_bytes.at[byte >> 6] |= word{1} << (byte & 63);
        take(n, byte, in_literal);
    }
    constexpr void take_set(nfa<S>& n, const byte_set& set, int in_literal = 0) {
        const auto hash = static_cast<unsigned>((set.at[0] + 3 * set.at[1] + 5 * set.at[2] + 7 * set.at[3]) % 1000003);
        int i = set_index_.first(hash);
        while (i >= 0 && !((set & ~n.sets.at[i]) | (n.sets.at[i] & ~set)).empty()) i = set_index_.next(i);
        if (i < 0) i = n.sets.size, n.sets.push(set), set_index_.add(hash);
        take(n, first_set + i, in_literal);
    }

    constexpr int depth() const { return outer_.size / 4; }

    constexpr void open_group(const nfa<S>& n) {
        outer_.push(alternative_), outer_.push(exits_), outer_.push(n.operation.size);
        outer_.push((nullable ? 1 : 0) | (earlier_nullable_ ? 2 : 0));
        alternative_ = n.operation.size, exits_ = -1, atom = -1, nullable = true, earlier_nullable_ = false;
    }
    // Until the group closes, the jumps that leave it form a list through their operands.
    constexpr void begin_alternative(nfa<S>& n) {
        insert_fork(n, alternative_, n.operation.size - alternative_ + 2);
        add_node(n, jump_node, exits_);
        exits_ = n.operation.size - 1, alternative_ = n.operation.size;
        earlier_nullable_ = earlier_nullable_ || nullable, nullable = true, atom = -1;
    }
    constexpr void close_group(nfa<S>& n) {
        const bool group_nullable = join_alternatives(n);
        const int top = outer_.size -= 4;
        alternative_ = outer_.at[top], exits_ = outer_.at[top + 1], atom = outer_.at[top + 2];
        nullable_before_atom_ = (outer_.at[top + 3] & 1) != 0, earlier_nullable_ = (outer_.at[top + 3] & 2) != 0;
        nullable = nullable_before_atom_ && group_nullable;
    }

    // Repeats the atom; a negative `most` sets no bound. Returns false if there is no room.
    constexpr bool repeat(nfa<S>& n, int least, int most) {
        int first = atom;
        const int length = n.operation.size - first, copies = most >= 0 ? most : least > 0 ? least : 1;
        if (first + copies * (length + 1) > max_nfa_size) return false;
        const int end = first + copies * (length + 1) - least;
        if (least == 0) insert_fork(n, first, most < 0 ? length + 2 : end - first), ++first;
        for (int copy = 1; copy < copies; ++copy) {
            if (copy >= least) add_node(n, fork_node, end - n.operation.size);
            for (int i = first; i < first + length; ++i)
                n.operation.push(n.operation.at[i]), n.operand.push(n.operand.at[i]);
        }
        if (most < 0) add_node(n, fork_node, -length);
        if (least == 0) nullable = nullable_before_atom_;
        atom = -1;
        return true;
    }

    // About how many statements the next call can take.
    constexpr int cost_of_moving(const nfa<S>& n) const { return 2 * (n.operation.size - alternative_); }

private:
    static constexpr void add_node(nfa<S>& n, int operation, int operand) {
        n.operation.push(operation), n.operand.push(operand);
    }

    constexpr void take(nfa<S>& n, int operation, int in_literal) {
        atom = n.operation.size, nullable_before_atom_ = nullable, nullable = false;
        n.operation.push(operation), n.operand.push(in_literal);
    }

    static constexpr void insert_fork(nfa<S>& n, int node, int distance) {
        add_node(n, 0, 0);
        for (int i = n.operation.size - 1; i > node; --i)
            n.operation.at[i] = n.operation.at[i - 1], n.operand.at[i] = n.operand.at[i - 1];
        n.operation.at[node] = fork_node, n.operand.at[node] = distance;
    }

    constexpr bool join_alternatives(nfa<S>& n) {
        while (exits_ >= 0) {
            const int exit = exits_;
            exits_ = n.operand.at[exit], n.operand.at[exit] = n.operation.size - exit;
        }
        return earlier_nullable_ || nullable;
    }

    hash_index<S> set_index_{251};
    ints<S> outer_; // four cells for each open group
    int alternative_ = 0, exits_ = -1;
    bool nullable_before_atom_ = true, earlier_nullable_ = false;
};

} // namespace ctlr::detail
