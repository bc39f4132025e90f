#pragma once

#include <ctlr/lex/byte_classes.hpp>
#include <ctlr/lex/outcomes.hpp>

namespace ctlr::detail {

template <storage S>
struct subset_automaton : dfa<S> {
    ints<S> literal_node; // by state: its least node inside a literal, or max_nfa_size
    lexer_fault fault;
    buffer<char, S> witness; // a shortest text on which two entries tie
};

// The subset construction, breadth first. A state is the set of its `threads`: the nodes that take a byte or accept.
template <storage S>
class subsets_phase {
public:
    subset_automaton<S> result;
    long long work = 0;

    constexpr subsets_phase(lexer_entries entries, const nfa<S>& automaton, const byte_classes<S>& classes)
        : nfa_(automaton), classes_(classes), chooser_(entries) {
        result.entries = entries.size, result.classes = classes.members.size;
        visit_.extend(nfa_.operation.size), state_from_.extend(nfa_.operation.size), move_of_.extend(result.classes);
        first_thread_.push(0);
        add_state(0, max_nfa_size);
        for (int entry = 0; entry < entries.size; ++entry) pending_.push(nfa_.entry_start.at[entry]);
        close();
        begin_state();
    }

    constexpr bool step() {
        const long long before = work;
        if (thread_ < first_thread_.at[state_ + 1])
            advance(threads_.at[thread_++]);
        else if (class_ < result.classes)
            fill_row();
        else if (++state_ < result.outcome.size)
            begin_state();
        else
            return false;
        total_work_ += (work += 16) - before;
        if (chooser_.tied >= 0) return report_tie(), false;
        if (result.outcome.size > max_dfa_states) return give_up("the automaton has more than 10,000 states");
        if (result.outcome.size * result.classes > max_dfa_cells)
            return give_up("the table has more than 800,000 cells");
        if (total_work_ > max_subset_work || threads_.size + move_node_.size + result.choice_entry.size > max_dfa_cells)
            return give_up("the patterns overlap in too many ways");
        return true;
    }

private:
    // A `move` is a list of the nodes that a byte leads to. Lists share their tails, so the classes that lead to the
    // same nodes have the same move, whose closure is taken once. Move 0 is the empty list.
    constexpr void begin_state() {
        thread_ = first_thread_.at[state_], class_ = 0;
        move_node_.size = move_rest_.size = move_longer_.size = move_state_.size = 0;
        add_move(-1, 0);
        move_state_.at[0] = dead_state;
    }
    constexpr int add_move(int node, int rest) {
        move_node_.push(node), move_rest_.push(rest), move_longer_.push(0), move_state_.push(-1), work += 14;
        return move_node_.size - 1;
    }

    constexpr void advance(int node) {
        const int operation = nfa_.operation.at[node];
        if (operation == accept_node) return;
        if (operation < first_set) {
            const int c = classes_.class_of.at[operation];
            move_of_.at[c] = add_move(node + 1, move_of_.at[c]);
            return;
        }
        const int first = classes_.first_covered.at[operation - first_set];
        const int last = classes_.first_covered.at[operation - first_set + 1], fresh = move_node_.size;
        for (int i = first; i < last; ++i) {
            int& move = move_of_.at[classes_.covered.at[i]];
            if (move_longer_.at[move] < fresh) {
                const int longer = add_move(node + 1, move);
                move_longer_.at[move] = longer;
            }
            move = move_longer_.at[move];
        }
        work += 5 * (last - first);
    }

    // Stops after each closure, which may be long.
    constexpr void fill_row() {
        for (; class_ < result.classes; ++class_, work += 8) {
            const int move = move_of_.at[class_];
            if (move_state_.at[move] < 0) return resolve(move);
            result.next.push(move_state_.at[move]), move_of_.at[class_] = 0;
        }
    }

    constexpr void resolve(int move) {
        if (move_rest_.at[move] != 0) {
            for (int m = move; m != 0; m = move_rest_.at[m]) pending_.push(move_node_.at[m]);
            move_state_.at[move] = close();
            return;
        }
        // Every keyword falls back to the one node of identifiers, so that closure is worth remembering.
        int node = move_node_.at[move];
        for (; nfa_.operation.at[node] == jump_node; work += 2) node += nfa_.operand.at[node];
        if (state_from_.at[node] == dead_state) pending_.push(node), state_from_.at[node] = close();
        move_state_.at[move] = state_from_.at[node];
    }

    // The state for the epsilon closure of the pending nodes.
    constexpr int close() {
        const int first = threads_.size;
        unsigned hash = 0;
        int literal_node = max_nfa_size;
        ++closure_;
        while (pending_.size > 0) {
            for (int node = pending_.at[--pending_.size]; visit_.at[node] != closure_;) {
                const int operation = nfa_.operation.at[node], operand = nfa_.operand.at[node];
                visit_.at[node] = closure_, work += 14;
                if (operation == fork_node)
                    pending_.push(node++ + operand);
                else if (operation == jump_node)
                    node += operand;
                else
                    threads_.push(node), hash += static_cast<unsigned>(node * (node + 7919));
                if (operation >= 0 && operand != 0 && node < literal_node) literal_node = node;
            }
        }
        work += 60;
        // Neither the dead state nor the start may be found this way: without entries both are empty.
        for (int state = states_.first(hash); state > start_state; state = states_.next(state))
            if (is_last_closure(state, threads_.size - first)) return threads_.size = first, state;
        for (int i = first; i < threads_.size; ++i)
            if (nfa_.operation.at[threads_.at[i]] == accept_node)
                work += chooser_.offer(nfa_.operand.at[threads_.at[i]]);
        return add_state(hash, literal_node);
    }

    constexpr bool is_last_closure(int state, int size) {
        int i = first_thread_.at[state];
        const int last = first_thread_.at[state + 1];
        work += 8;
        if (last - i != size) return false;
        for (; i < last && visit_.at[threads_.at[i]] == closure_; ++i) ++work;
        return i == last;
    }

    constexpr int add_state(unsigned hash, int literal_node) {
        states_.add(hash), first_thread_.push(threads_.size), reached_by_.push(state_ * result.classes + class_);
        result.literal_node.push(literal_node), result.outcome.push(chooser_.choose(result)), work += 60;
        return result.outcome.size - 1;
    }

    // The tie is in the newest state.
    constexpr void report_tie() {
        result.fault = {lexer_problem::tie, "", chooser_.tied, chooser_.tied_with};
        for (int state = result.outcome.size - 1; state != start_state; state = reached_by_.at[state] / result.classes)
            pending_.push(reached_by_.at[state] % result.classes);
        while (pending_.size > 0) {
            const byte_set& bytes = classes_.members.at[pending_.at[--pending_.size]];
            const int printable = bytes.next('!');
            result.witness.push(static_cast<char>(printable < 0x7f ? printable : bytes.next(0)));
        }
    }
    constexpr bool give_up(const char* reason) {
        result.fault = {lexer_problem::too_large, reason};
        return false;
    }

    const nfa<S>& nfa_;
    const byte_classes<S>& classes_;
    outcome_chooser<S> chooser_;
    hash_index<S> states_{4093};
    ints<S> threads_, first_thread_;
    ints<S> reached_by_;         // by state: the cell of the table that first led to it
    ints<S> visit_, state_from_; // by node: the last closure that met it; the state of its own closure
    ints<S> pending_;
    ints<S> move_of_; // by class
    ints<S> move_node_, move_rest_, move_longer_, move_state_;
    int state_ = dead_state, thread_ = 0, class_ = 0, closure_ = 0;
    long long total_work_ = 0;
};

} // namespace ctlr::detail
