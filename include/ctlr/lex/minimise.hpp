#pragma once

#include <ctlr/lex/subsets.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

// Hopcroft's algorithm. The states start in blocks by their outcome. Each block in turn is a splitter: for each class
// of bytes, it splits the blocks in which only some states lead into it. The blocks that are left are the new states.
//
// States at different places in a literal are distinguishable, so they start in different blocks. A state that is
// alone in its block cannot be split off, so its edges are never listed, and hundreds of keywords cost little.
template <storage S>
class minimise_phase {
public:
    dfa<S> result;
    long long work = 0;

    constexpr explicit minimise_phase(const subset_automaton<S>& subsets)
        : d_(subsets), state_count_(subsets.state_count()), edges_into_(state_count_),
          sources_on_(subsets.class_count) {
        result.codes = d_.codes;
        result.class_count = d_.class_count;
        result.choice_entry = d_.choice_entry;
        result.choice_otherwise = d_.choice_otherwise;
        result.choice_bit = d_.choice_bit;
        members_.extend(state_count_);
        new_state_of_block_.extend(state_count_);
    }

    constexpr bool step() {
        work += per_step;
        // The first partition
        if (block_of_.size < state_count_)
            assign_block(block_of_.size);
        else if (blocks_.size < founders_.size)
            lay_out_block(founders_.at[blocks_.size].count);
        else if (place_of_.size < state_count_)
            place_state(place_of_.size);
        // Splitting
        else if (edge_ != end_of_list || ungathered_.begin < ungathered_.end)
            gather_sources();
        else if (gathered_classes_.size > 0)
            split_by(gathered_classes_.pop());
        else if (next_splitter_ < blocks_.size)
            begin_splitter(next_splitter_++);
        // The new automaton
        else if (new_state_of_.size < state_count_)
            renumber(new_state_of_.size);
        else if (result.outcome.size < delegates_.size)
            copy_state(delegates_.at[result.outcome.size]);
        else
            return false;
        return true;
    }

private:
    enum price { per_step = 26, per_state = 34, per_cell = 12, per_copied_cell = 3, per_edge = 16, per_source = 14 };
    static constexpr int edges_in_a_step = 1000;

    using block_id = int;

    // The dead state is alone in it. It is no splitter, but every other block is one, which makes up for that.
    static constexpr block_id dead_block = 0;

    struct founder {
        dfa_state state; // the first of an initial block
        int count;       // of its states
    };
    struct block {
        range members;
        int marked; // how many at the front lead into the splitter
    };

    constexpr bool start_alike(dfa_state one, dfa_state other) const {
        return d_.outcome.at[one] == d_.outcome.at[other] && d_.literal_node.at[one] == d_.literal_node.at[other];
    }

    constexpr void assign_block(dfa_state state) {
        const unsigned hash = static_cast<unsigned>(d_.outcome.at[state]) * hash_factor +
                              static_cast<unsigned>(d_.literal_node.at[state]);
        block_id found = initial_blocks_.first(hash);
        // A state that matches nothing yet looks like the dead state, but must not join its block.
        while (found > dead_block && !start_alike(founders_.at[found].state, state))
            found = initial_blocks_.next(found);
        if (found == none || found == dead_block) {
            found = founders_.size;
            initial_blocks_.add(hash);
            founders_.push({state, 0});
        }
        block_of_.push(found);
        ++founders_.at[found].count;
        work += per_state;
    }

    // It is empty until its states are placed.
    constexpr void lay_out_block(int count) {
        blocks_.push({.members = {laid_out_, laid_out_}, .marked = 0});
        laid_out_ += count;
    }

    constexpr void place_state(dfa_state state) {
        const block_id home = block_of_.at[state];
        const int place = blocks_.at[home].members.end++;
        members_.at[place] = state;
        place_of_.push(place);
        if (founders_.at[home].count == 1) return;

        const range row = d_.row_of(state);
        for (int cell = row.begin; cell < row.end; ++cell)
            if (d_.next.at[cell] != dead_state) edges_into_.add(d_.next.at[cell], cell);
        work += d_.class_count * per_cell;
    }

    constexpr void begin_splitter(block_id splitter) {
        ungathered_ = blocks_.at[splitter].members;
        sources_on_.forget_links();
    }

    // Sorts the edges into the splitter by their class.
    constexpr void gather_sources() {
        if (edge_ == end_of_list) edge_ = edges_into_.first.at[members_.at[ungathered_.begin++]];
        int count = 0;
        for (; count < edges_in_a_step && edge_ != end_of_list; ++count) {
            const int cell = edges_into_.value.at[edge_];
            const class_id taken = cell % d_.class_count;
            if (sources_on_.first.at[taken] == end_of_list) gathered_classes_.push(taken);
            sources_on_.add(taken, cell / d_.class_count);
            edge_ = edges_into_.next.at[edge_];
        }
        work += count * per_edge;
    }

    constexpr void split_by(class_id taken) {
        for (int link = sources_on_.first.at[taken]; link != end_of_list; link = sources_on_.next.at[link])
            mark(sources_on_.value.at[link]);
        sources_on_.first.at[taken] = end_of_list;
        while (marked_blocks_.size > 0) split(marked_blocks_.pop());
    }

    // Swaps the state to the front of its block.
    constexpr void mark(dfa_state state) {
        block& home = blocks_.at[block_of_.at[state]];
        if (home.marked == 0) marked_blocks_.push(block_of_.at[state]);
        const int front = home.members.begin + home.marked++;
        const dfa_state displaced = members_.at[front];
        members_.at[place_of_.at[state]] = displaced;
        place_of_.at[displaced] = place_of_.at[state];
        members_.at[front] = state;
        place_of_.at[state] = front;
        work += per_source;
    }

    // The smaller part becomes the new block, and so a later splitter.
    constexpr void split(block_id whole) {
        const block before = blocks_.at[whole];
        blocks_.at[whole].marked = 0;
        const range front{before.members.begin, before.members.begin + before.marked};
        const range back{front.end, before.members.end};
        work += per_source;
        if (back.empty()) return;

        const bool front_is_smaller = front.size() <= back.size();
        const range moved = front_is_smaller ? front : back;
        blocks_.at[whole].members = front_is_smaller ? back : front;
        for (int place = moved.begin; place < moved.end; ++place) block_of_.at[members_.at[place]] = blocks_.size;
        blocks_.push({.members = moved, .marked = 0});
        work += per_state + moved.size();
    }

    // Blocks are numbered as their first states were, which keeps the dead state and the start in place.
    constexpr void renumber(dfa_state state) {
        dfa_state& fresh = new_state_of_block_.at[block_of_.at[state]];
        if (fresh == dead_state) {
            fresh = delegates_.size;
            delegates_.push(state);
        }
        new_state_of_.push(fresh);
    }

    constexpr void copy_state(dfa_state state) {
        const range row = d_.row_of(state);
        int to = result.next.size;
        result.next.extend(d_.class_count);
        for (int cell = row.begin; cell < row.end; ++cell) result.next.at[to++] = new_state_of_.at[d_.next.at[cell]];
        result.outcome.push(d_.outcome.at[state]);
        work += d_.class_count * per_copied_cell;
    }

    const subset_automaton<S>& d_;
    int state_count_;

    hash_index<S> initial_blocks_{some_buckets};
    buffer<founder, S> founders_;
    int laid_out_ = 0;

    // The partition.
    buffer<block, S> blocks_;
    buffer<dfa_state, S> members_; // block by block
    buffer<block_id, S> block_of_; // by state
    ints<S> place_of_;             // by state, in members_

    linked_lists<S> edges_into_; // by state: cells of the table

    // The splitter at hand.
    block_id next_splitter_ = dead_block + 1;
    range ungathered_{};
    int edge_ = end_of_list;
    linked_lists<S> sources_on_; // by class: the states that lead into it
    buffer<class_id, S> gathered_classes_;
    buffer<block_id, S> marked_blocks_;

    buffer<dfa_state, S> new_state_of_block_;
    buffer<dfa_state, S> new_state_of_; // by old state
    buffer<dfa_state, S> delegates_;    // by new state: an old one that it stands for
};

} // namespace ctlr::detail
