#pragma once

#include <ctlr/lex/subsets.hpp>

namespace ctlr::detail {

// Hopcroft's algorithm. States at different places in a literal are distinguishable, so they start in different
// blocks, and those alone in theirs are never looked at again: hundreds of keywords cost next to nothing.
template <storage S>
class minimise_phase {
public:
    dfa<S> result;
    long long work = 0;

    constexpr explicit minimise_phase(const subset_automaton<S>& subsets) : d_(subsets), states_(subsets.outcome.size) {
        result.entries = d_.entries, result.classes = d_.classes;
        newest_edge_.extend(states_), number_.extend(states_), members_.extend(states_), bucket_.extend(d_.classes);
        edge_cell_.push(0), older_edge_.push(0), arrival_source_.push(0), older_arrival_.push(0);
    }

    constexpr bool step() {
        work += 20;
        if (block_of_.size < states_)
            assign_block(block_of_.size);
        else if (first_.size < size_.size)
            lay_out_block();
        else if (place_.size < states_)
            place_state(place_.size);
        else if (edge_ != 0 || member_ < last_member_)
            gather_edges();
        else if (filled_.size > 0)
            split_by(filled_.at[--filled_.size]);
        else if (splitter_ < size_.size)
            begin_splitter(splitter_++);
        else if (renumbered_.size < states_)
            renumber(renumbered_.size);
        else if (result.outcome.size < delegates_.size)
            copy_state(delegates_.at[result.outcome.size]);
        else if (result.choice_entry.size < d_.choice_entry.size)
            copy_choice(result.choice_entry.size);
        else
            return false;
        return true;
    }

private:
    // The dead state is block 0, alone, and no splitter: every other block is one, which makes up for it.
    constexpr void assign_block(int state) {
        const int outcome = d_.outcome.at[state], literal = d_.literal_node.at[state];
        const auto hash = static_cast<unsigned>(outcome * 31 + literal);
        int block = initial_.first(hash);
        while (block > 0 &&
               (d_.outcome.at[founder_.at[block]] != outcome || d_.literal_node.at[founder_.at[block]] != literal))
            block = initial_.next(block);
        if (block <= 0) block = size_.size, initial_.add(hash), founder_.push(state), size_.push(0);
        block_of_.push(block), ++size_.at[block], work += 30;
    }
    constexpr void lay_out_block() {
        const int block = first_.size;
        first_.push(block == 0 ? 0 : first_.at[block - 1] + size_.at[block - 1]), marked_.push(size_.at[block]);
    }
    constexpr void place_state(int state) {
        const int block = block_of_.at[state], place = first_.at[block] + --marked_.at[block];
        members_.at[place] = state, place_.push(place);
        if (size_.at[block] == 1) return;
        for (int cell = state * d_.classes; cell < (state + 1) * d_.classes; ++cell) {
            const int target = d_.next.at[cell];
            if (target != dead_state)
                older_edge_.push(newest_edge_.at[target]), newest_edge_.at[target] = edge_cell_.size,
                                                           edge_cell_.push(cell);
        }
        work += 10 * d_.classes;
    }

    constexpr void begin_splitter(int block) {
        member_ = first_.at[block], last_member_ = member_ + size_.at[block];
        arrival_source_.size = older_arrival_.size = 1;
    }
    // Sorts the edges into the splitter by their class.
    constexpr void gather_edges() {
        if (edge_ == 0) edge_ = newest_edge_.at[members_.at[member_++]];
        for (int i = 0; i < 1000 && edge_ != 0; ++i, edge_ = older_edge_.at[edge_], work += 12) {
            const int cell = edge_cell_.at[edge_], c = cell % d_.classes;
            if (bucket_.at[c] == 0) filled_.push(c);
            older_arrival_.push(bucket_.at[c]), bucket_.at[c] = arrival_source_.size,
                                                arrival_source_.push(cell / d_.classes);
        }
    }

    // Moves each source to the front of its block, and then cuts the fronts off.
    constexpr void split_by(int c) {
        for (int arrival = bucket_.at[c]; arrival != 0; arrival = older_arrival_.at[arrival], work += 10) {
            const int state = arrival_source_.at[arrival], block = block_of_.at[state];
            if (marked_.at[block] == 0) touched_.push(block);
            const int place = first_.at[block] + marked_.at[block]++, other = members_.at[place];
            members_.at[place_.at[state]] = other, place_.at[other] = place_.at[state];
            members_.at[place] = state, place_.at[state] = place;
        }
        bucket_.at[c] = 0;
        while (touched_.size > 0) split(touched_.at[--touched_.size]);
    }
    // The smaller part becomes the new block, and so a later splitter.
    constexpr void split(int block) {
        const int first = first_.at[block], front = marked_.at[block], back = size_.at[block] - front;
        marked_.at[block] = 0, work += 8;
        if (back == 0) return;
        const int moved = front <= back ? front : back, start = front <= back ? first : first + front;
        if (front <= back) first_.at[block] += front;
        size_.at[block] -= moved;
        for (int place = start; place < start + moved; ++place) block_of_.at[members_.at[place]] = size_.size;
        first_.push(start), size_.push(moved), marked_.push(0), work += 16 + moved;
    }

    // Blocks are numbered as their first states were, which keeps the dead state and the start in place.
    constexpr void renumber(int state) {
        int& number = number_.at[block_of_.at[state]];
        if (number == 0) number = delegates_.size, delegates_.push(state);
        renumbered_.push(number);
    }
    constexpr void copy_state(int state) {
        const int shift = result.next.size - state * d_.classes, last = (state + 1) * d_.classes;
        result.next.extend(d_.classes), result.outcome.push(d_.outcome.at[state]);
        for (int cell = state * d_.classes; cell < last; ++cell)
            result.next.at[cell + shift] = renumbered_.at[d_.next.at[cell]];
        work += 3 * d_.classes;
    }
    constexpr void copy_choice(int c) {
        result.choice_entry.push(d_.choice_entry.at[c]), result.choice_otherwise.push(d_.choice_otherwise.at[c]);
        result.choice_bit.push(d_.choice_bit.at[c]);
    }

    const subset_automaton<S>& d_;
    int states_;
    hash_index<S> initial_{4093};
    ints<S> founder_;                                 // by initial block: a state in it
    ints<S> members_, place_, block_of_;              // the states, block by block; by state, where and in which
    ints<S> first_, size_, marked_;                   // by block
    ints<S> newest_edge_, older_edge_, edge_cell_;    // lists of the edges into each state
    ints<S> bucket_, older_arrival_, arrival_source_; // lists of the edges into the splitter, by class
    ints<S> filled_, touched_;                        // classes and blocks that wait
    ints<S> number_, renumbered_, delegates_;         // by block, by old state, by new state
    int splitter_ = 1, member_ = 0, last_member_ = 0, edge_ = 0;
};

} // namespace ctlr::detail
