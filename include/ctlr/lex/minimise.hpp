#pragma once

#include <ctlr/lex/product.hpp>

namespace ctlr::detail {

// Hopcroft's algorithm. The states start in blocks by what can be seen of them at once. Each block in turn is a
// splitter: it splits the blocks whose states do not all lead into it on the same classes. The blocks that are left are
// the new states.
//
// The textbook splits once for each letter. Here it is once for each cut: a class at which a state begins or ceases to
// lead into the splitter. Two states lead there on the same classes if they have the same cuts.
//
// A state that is alone in its block cannot be split off, so its transitions are never listed. Each place in a literal
// starts a block of its own, and so hundreds of keywords cost little. The price is a spare state for a caseless letter
// whose cases differ only in their first byte.
template <storage S>
class minimise_phase {
public:
    dfa<S> result;
    long long work = 0;

    constexpr explicit minimise_phase(const product_automaton<S>& automaton)
        : d_(automaton), state_count_(automaton.state_count()), transitions_into_(state_count_),
          sources_cut_at_(byte_count + 1) {
        result.codes = d_.codes;
        result.transitions = d_.transitions;
        result.choice_entry = d_.choice_entry;
        result.choice_otherwise = d_.choice_otherwise;
        result.choice_bit = d_.choice_bit;
        members_.extend(state_count_);
        place_of_.extend(state_count_);
        source_of_.extend(d_.transitions.size);
        new_state_of_block_.extend(state_count_);
    }

    constexpr bool step() {
        work += per_step;
        // The first partition
        if (block_of_.size < state_count_)
            assign_block(block_of_.size);
        else if (blocks_.size < founders_.size)
            lay_out_blocks();
        else if (placed_ < state_count_)
            place_state(placed_++);
        // Splitting
        else if (link_ != end_of_list || ungathered_.begin < ungathered_.end)
            gather_sources();
        else if (gathered_cuts_.size > 0)
            split_at(gathered_cuts_.pop());
        else if (next_splitter_ < blocks_.size)
            begin_splitter();
        // The new automaton
        else if (delegates_.size == 0)
            renumber();
        else if (result.outcome.size < delegates_.size)
            copy_state(delegates_.at[result.outcome.size]);
        else
            return false;
        return true;
    }

private:
    enum price { per_step = 26, per_state = 34, per_block = 6, per_transition = 10, per_link = 30, per_source = 14 };
    static constexpr int links_in_a_step = 1000;

    using block_id = int;
    // The dead state is alone in it. It is no splitter, but every other block is one, which makes up for that.
    static constexpr block_id dead_block = 0;

    struct founder {
        dfa_state state; // the first of an initial block
        unsigned shape;
        int count; // of its states
    };
    struct block {
        int begin, end; // in members_
        int marked;     // how many at the front have the cut at hand
    };

    // A number that equivalent states share: their place in a literal, or else a hash of what matches after each class.
    constexpr unsigned shape_of(dfa_state state) {
        if (d_.parts.at[state].exact != in_no_literal) return static_cast<unsigned>(d_.parts.at[state].exact);
        if (d_.parts.at[state].caseless != in_no_literal) return static_cast<unsigned>(d_.parts.at[state].caseless);
        const range all = d_.transitions_of.at[state];
        unsigned hash = 0;
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_transition each = d_.transitions.at[i];
            // A sum over the classes, so that it does not matter how they are cut into transitions.
            const int classes = (each.high + 1) * (each.high + 1) - each.low * each.low;
            hash += static_cast<unsigned>(classes) * (static_cast<unsigned>(d_.outcome.at[each.target]) + hash_factor);
        }
        work += (all.end - all.begin) * per_transition;
        return hash;
    }

    constexpr void assign_block(dfa_state state) {
        const outcome_code outcome = d_.outcome.at[state];
        const unsigned shape = shape_of(state);
        const unsigned hash = static_cast<unsigned>(outcome) * hash_factor + shape;
        block_id found = initial_blocks_.first(hash);
        // A state that matches nothing yet may look like the dead state, but must not join its block.
        while (found > dead_block &&
               (founders_.at[found].shape != shape || d_.outcome.at[founders_.at[found].state] != outcome))
            found = initial_blocks_.next(found);
        if (found > dead_block) {
            ++founders_.at[found].count;
        } else {
            found = founders_.size;
            initial_blocks_.add(hash);
            founders_.push({state, shape, 1});
        }
        block_of_.push(found);
        work += per_state;
    }

    // Each is empty until its states are placed.
    constexpr void lay_out_blocks() {
        blocks_.extend(founders_.size);
        int begin = 0;
        for (block_id each = 0; each < founders_.size; ++each) {
            blocks_.at[each] = {.begin = begin, .end = begin, .marked = 0};
            begin += founders_.at[each].count;
        }
        work += founders_.size * per_block;
    }

    constexpr void place_state(dfa_state state) {
        const block_id home = block_of_.at[state];
        const int place = blocks_.at[home].end++;
        members_.at[place] = state;
        if (founders_.at[home].count == 1) return;
        place_of_.at[state] = place;
        const range all = d_.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i) {
            transitions_into_.add(d_.transitions.at[i].target, i);
            source_of_.at[i] = state;
        }
        work += (all.end - all.begin) * per_transition;
    }

    // It passes over blocks of one state that nothing listed leads into, as most are.
    constexpr void begin_splitter() {
        block_id splitter = next_splitter_;
        while (splitter + 1 < blocks_.size && blocks_.at[splitter].end - blocks_.at[splitter].begin == 1 &&
               transitions_into_.first.at[members_.at[blocks_.at[splitter].begin]] == end_of_list)
            ++splitter;
        work += (splitter - next_splitter_) * per_block;
        next_splitter_ = splitter + 1;
        ungathered_ = {blocks_.at[splitter].begin, blocks_.at[splitter].end};
        sources_cut_at_.forget_links();
    }

    // Sorts the ends of the transitions into the splitter by their class.
    constexpr void gather_sources() {
        int link = link_ != end_of_list ? link_ : transitions_into_.first.at[members_.at[ungathered_.begin++]];
        int count = 0;
        for (; count < links_in_a_step && link != end_of_list; link = transitions_into_.next.at[link], ++count) {
            const int index = transitions_into_.value.at[link];
            const dfa_state source = source_of_.at[index];
            if (const block home = blocks_.at[block_of_.at[source]]; home.end - home.begin == 1) continue;
            add_cut(d_.transitions.at[index].low, source);
            add_cut(d_.transitions.at[index].high + 1, source);
        }
        link_ = link;
        work += count * per_link;
    }

    constexpr void add_cut(class_id cut, dfa_state source) {
        if (sources_cut_at_.first.at[cut] == end_of_list) gathered_cuts_.push(cut);
        sources_cut_at_.add(cut, source);
    }

    constexpr void split_at(class_id cut) {
        int count = 0;
        for (int link = sources_cut_at_.first.at[cut]; link != end_of_list; link = sources_cut_at_.next.at[link]) {
            flip_mark(sources_cut_at_.value.at[link]);
            ++count;
        }
        sources_cut_at_.first.at[cut] = end_of_list;
        while (marked_blocks_.size > 0) split(marked_blocks_.pop());
        work += count * 2 * per_source;
    }

    // Swaps the state into the front of its block, or out again: where one transition ends and the next begins, there
    // is no cut.
    constexpr void flip_mark(dfa_state state) {
        const block_id home = block_of_.at[state];
        const block before = blocks_.at[home];
        if (before.end - before.begin == 1) return;
        if (before.marked == 0) marked_blocks_.push(home);
        const int place = place_of_.at[state];
        const bool was_marked = place < before.begin + before.marked;
        blocks_.at[home].marked = was_marked ? before.marked - 1 : before.marked + 1;
        const int new_place = before.begin + (was_marked ? before.marked - 1 : before.marked);
        if (new_place == place) return;
        const dfa_state displaced = members_.at[new_place];
        members_.at[place] = displaced;
        place_of_.at[displaced] = place;
        members_.at[new_place] = state;
        place_of_.at[state] = new_place;
    }

    // The smaller part becomes the new block, and so a later splitter.
    constexpr void split(block_id whole) {
        const block before = blocks_.at[whole];
        const int middle = before.begin + before.marked;
        blocks_.at[whole].marked = 0;
        if (middle == before.begin || middle == before.end) return;

        const block front{.begin = before.begin, .end = middle, .marked = 0};
        const block back{.begin = middle, .end = before.end, .marked = 0};
        const bool front_is_smaller = middle - before.begin <= before.end - middle;
        const block moved = front_is_smaller ? front : back;
        blocks_.at[whole] = front_is_smaller ? back : front;
        for (int place = moved.begin; place < moved.end; ++place) block_of_.at[members_.at[place]] = blocks_.size;
        blocks_.push(moved);
        work += per_state + moved.end - moved.begin;
    }

    // Blocks are numbered as their first states were, which keeps the dead state and the start in place.
    constexpr void renumber() {
        delegates_.extend(blocks_.size);
        dfa_state fresh = start_state;
        for (dfa_state state = start_state; state < state_count_; ++state) {
            if (new_state_of_block_.at[block_of_.at[state]] != dead_state) continue;
            new_state_of_block_.at[block_of_.at[state]] = fresh;
            delegates_.at[fresh++] = state;
        }
        work += state_count_ * per_block;
    }

    // Its transitions stay where they are, and get their new targets.
    constexpr void copy_state(dfa_state state) {
        const range all = d_.transitions_of.at[state];
        for (int i = all.begin; i < all.end; ++i) {
            const dfa_state old_target = d_.transitions.at[i].target;
            const dfa_state target = new_state_of_block_.at[block_of_.at[old_target]];
            if (target != old_target) result.transitions.at[i].target = target;
        }
        result.transitions_of.push(all);
        result.outcome.push(d_.outcome.at[state]);
        work += (all.end - all.begin) * per_transition;
    }

    const product_automaton<S>& d_;
    int state_count_;

    hash_index<S> initial_blocks_{some_buckets};
    buffer<founder, S> founders_;
    dfa_state placed_ = 0;

    // The partition.
    buffer<block, S> blocks_;
    buffer<dfa_state, S> members_; // block by block
    buffer<block_id, S> block_of_; // by state
    ints<S> place_of_;             // by state, in members_

    linked_lists<S> transitions_into_; // by state
    buffer<dfa_state, S> source_of_;   // by transition

    // The splitter at hand.
    block_id next_splitter_ = dead_block + 1;
    range ungathered_{};
    int link_ = end_of_list;
    linked_lists<S> sources_cut_at_; // by class
    ints<S> gathered_cuts_;
    buffer<block_id, S> marked_blocks_;

    buffer<dfa_state, S> new_state_of_block_;
    buffer<dfa_state, S> delegates_; // by new state: an old one that it stands for
};

} // namespace ctlr::detail
