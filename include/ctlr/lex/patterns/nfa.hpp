#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/lex/condition.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

enum class operation {
    take,  // the operand is an index into nfa::sets; then on to the next node
    fork,  // on to the next node, and also to the one that is `operand` away
    jump,  // on to the node that is `operand` away
    accept // the operand is the entry that has matched
};

struct nfa_node {
    operation kind;
    int operand;
};

// The bytes that a node takes, in the two forms that later phases want.
struct nfa_set {
    byte_set bytes;
    range spans; // in nfa::spans
    bool is_one_byte;
};

// Thompson's automaton, laid out as a program. Jumps are relative, so a piece can be moved or copied as it is.
template <storage S>
struct nfa {
    buffer<nfa_node, S> nodes;
    ints<S> pattern_starts; // the first node of each
    buffer<nfa_set, S> sets;
    buffer<range, S> spans;  // of neighbouring bytes
    byte_set single_bytes{}; // those that some set holds alone

    buffer<pattern_condition, S> conditions;  // by entry
    buffer<look_ahead_source, S> look_aheads; // by selector
    bool has_conditions = false;
    bool has_properties = false; // of Unicode
    bool has_characters = false; // does any class take one beyond ASCII?
    lexer_fault fault;
};

// In place of the upper bound of a repetition.
inline constexpr int unbounded = -1;

// Appends to an automaton, in the order in which a pattern is read:
//
//     a|b    fork to L1; a; jump to L2; L1: b; L2:
//     a*     fork to L2; L1: a; fork to L1; L2:
//     a+     L1: a; fork to L1
//     a?     fork to L1; a; L1:
//
// The `atom` is what a repetition would apply to. It is always the last nodes.
template <storage S>
class nfa_builder {
public:
    constexpr void begin_entry(nfa<S>& n) {
        n.pattern_starts.push(n.nodes.size);
        begin_group(n);
    }
    // Returns whether the entry matches the empty text.
    constexpr bool end_entry(nfa<S>& n, entry_id entry) {
        const bool is_nullable = end_group(n);
        n.nodes.push({operation::accept, entry});
        return is_nullable;
    }

    // Removes the entry at hand, and returns whether it matches the empty text.
    constexpr bool drop_entry(nfa<S>& n) {
        const bool is_nullable = end_group(n);
        n.nodes.size = n.pattern_starts.pop();
        return is_nullable;
    }

    constexpr void take(nfa<S>& n, const byte_set& set) {
        atom_ = n.nodes.size;
        was_nullable_before_atom_ = group_.is_nullable_so_far;
        group_.is_nullable_so_far = false;
        n.nodes.push({operation::take, intern(n, set)});
    }

    constexpr void open_group(const nfa<S>& n) {
        outer_.push(group_);
        begin_group(n);
    }

    constexpr void begin_alternative(nfa<S>& n) {
        const int over_this_and_its_jump = n.nodes.size - group_.alternative + 2;
        insert_fork(n, group_.alternative, over_this_and_its_jump);
        n.nodes.push({operation::jump, group_.last_exit});
        group_.last_exit = n.nodes.size - 1;
        group_.alternative = n.nodes.size;
        group_.has_nullable_alternative = group_.has_nullable_alternative || group_.is_nullable_so_far;
        group_.is_nullable_so_far = true;
        atom_ = none;
    }

    // The group becomes the atom.
    constexpr void close_group(nfa<S>& n) {
        const bool is_nullable = end_group(n);
        atom_ = group_.first_node;
        group_ = outer_.pop();
        was_nullable_before_atom_ = group_.is_nullable_so_far;
        group_.is_nullable_so_far = was_nullable_before_atom_ && is_nullable;
    }

    // Repeats the atom by copying it. Returns false if there is no room.
    constexpr bool repeat(nfa<S>& n, int least, int most) {
        const int length = n.nodes.size - atom_;
        const int copies_if_unbounded = least > 0 ? least : 1; // the last one loops
        const int copies = most == unbounded ? copies_if_unbounded : most;
        if (atom_ + copies * (length + 1) > max_nfa_size) return false;

        // Each copy beyond the least has a fork before it, which skips to the end.
        const int end = atom_ + copies * (length + 1) - least;
        if (least == 0) {
            const int over_the_loop = length + 2; // this fork, the atom and the fork back
            insert_fork(n, atom_, most == unbounded ? over_the_loop : end - atom_);
            group_.is_nullable_so_far = was_nullable_before_atom_;
        }
        const range original{n.nodes.size - length, n.nodes.size};
        for (int copy = 1; copy < copies; ++copy) {
            if (copy >= least) n.nodes.push({operation::fork, end - n.nodes.size});
            for (int node = original.begin; node < original.end; ++node) n.nodes.push(n.nodes.at[node]);
        }
        if (most == unbounded) n.nodes.push({operation::fork, -length});
        atom_ = none;
        return true;
    }

    constexpr bool has_atom() const { return atom_ != none; }
    constexpr bool has_alternatives() const { return group_.last_exit != none; } // in the innermost group
    constexpr int depth() const { return outer_.size; }
    // The nodes that the next call may have to move.
    constexpr int nodes_in_alternative(const nfa<S>& n) const { return n.nodes.size - group_.alternative; }

private:
    // A group that is still open. An entry is one too.
    struct open {
        int first_node;
        int alternative; // the first node of the present one
        int last_exit;   // the jumps that leave the group form a list through their operands, until it ends; or none
        bool is_nullable_so_far; // of the present alternative
        bool has_nullable_alternative;
    };

    constexpr void begin_group(const nfa<S>& n) {
        group_ = {.first_node = n.nodes.size,
                  .alternative = n.nodes.size,
                  .last_exit = none,
                  .is_nullable_so_far = true,
                  .has_nullable_alternative = false};
        atom_ = none;
    }

    // Points the exits at what comes next, and returns whether the group matches the empty text.
    constexpr bool end_group(nfa<S>& n) {
        while (group_.last_exit != none) {
            const int exit = group_.last_exit;
            group_.last_exit = n.nodes.at[exit].operand;
            n.nodes.at[exit].operand = n.nodes.size - exit;
        }
        return group_.has_nullable_alternative || group_.is_nullable_so_far;
    }

    constexpr int intern(nfa<S>& n, const byte_set& set) {
        constexpr word prime = 1'000'003;
        const word mixed = ((set.at[0] * hash_factor + set.at[1]) * hash_factor + set.at[2]) * hash_factor + set.at[3];
        const auto hash = static_cast<unsigned>(mixed % prime);
        for (int known = set_index_.first(hash); known != none; known = set_index_.next(known))
            if (n.sets.at[known].bytes == set) return known;
        set_index_.add(hash);
        add_set(n, set);
        return n.sets.size - 1;
    }

    static constexpr void add_set(nfa<S>& n, const byte_set& set) {
        const byte_set cuts = set.cuts();
        const int first = n.spans.size;
        for (int low = cuts.next(0); low != none;) {
            const int end = cuts.next(low + 1);
            n.spans.push({low, end == none ? byte_count : end});
            low = end == none ? none : cuts.next(end + 1);
        }
        const bool is_one_byte = n.spans.size == first + 1 && n.spans.at[first].size() == 1;
        if (is_one_byte) n.single_bytes.insert(n.spans.at[first].begin);
        n.sets.push({set, {first, n.spans.size}, is_one_byte});
    }

    static constexpr void insert_fork(nfa<S>& n, int place, int distance) {
        n.nodes.extend(1);
        for (int node = n.nodes.size - 1; node > place; --node) n.nodes.at[node] = n.nodes.at[node - 1];
        n.nodes.at[place] = {operation::fork, distance};
    }

    hash_index<S> set_index_{few_buckets};
    open group_{};
    buffer<open, S> outer_;
    int atom_ = none; // its first node
    bool was_nullable_before_atom_ = true;
};

} // namespace ctlr::detail
