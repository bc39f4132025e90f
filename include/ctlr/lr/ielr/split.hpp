#pragma once

#include <ctlr/lr/ielr/annotations.hpp>

namespace ctlr::detail {

using isocore_id = int;

// Isocores are states with the same LR(0) items. The LR(0) state is their core.
struct isocore_record {
    state_id core;
    isocore_id next; // of the same core, or none
    range links;     // its transitions into annotated cores; all others go to the first isocore of their core
};

// Isocore i is the first one of core i.
template <storage S>
struct state_split {
    buffer<isocore_record, S> isocores;
    buffer<isocore_id, S> link_targets;
    bool too_large = false;

    constexpr bool is_split(state_id core) const { return isocores.at[core].next != none; }
};

// Builds canonical LR(1) in effect. But it follows only the lookaheads that annotations mention, and it merges two
// states unless some inadequacy would come out differently in them.
template <storage S>
class split_phase {
public:
    state_split<S> result;
    long long work = 0;

    constexpr split_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookahead_flow<S>& flow,
                          const annotations<S>& notes, int max_states)
        : g_(grammar), a_(states), flow_(flow), notes_(notes), max_states_(max_states), sets_(grammar.terminal_count) {
        filter_.extend(a_.kernel_items.size);
        arriving_ = sets_.add(flow.largest_kernel);
    }

    constexpr bool step() {
        work += per_step;
        if (filtered_ < notes_.all.size)
            add_to_filter(notes_.all.at[filtered_++]);
        else if (result.isocores.size < a_.states.size)
            add_first_isocore(result.isocores.size);
        else if (links_to_follow_.begin < links_to_follow_.end)
            follow_link(links_to_follow_.begin++);
        else if (dequeued_ < queue_.size)
            begin_to_follow(queue_.at[dequeued_++]);
        else
            return false;
        result.too_large = result.isocores.size > max_states_;
        return !result.too_large;
    }

private:
    enum price {
        per_step = 16,
        per_isocore = 50,
        per_successor = 18,
        per_contribution = 55,
        per_place = 30,
        per_source = 120,
        per_word = 4
    };

    // The lookaheads of a kernel are one set for each item, side by side, and are named by the first.
    static constexpr set_id no_lookaheads = empty_set;

    struct isocore_progress {
        set_id lookaheads; // so far; no_lookaheads if its core has no annotation
        bool is_reached, is_queued;
    };

    constexpr int kernel_size(state_id core) const { return a_.states.at[core].kernel.size(); }
    constexpr set_id set_at(set_id lookaheads, int place) const { return lookaheads + place * sets_.width; }

    constexpr void add_to_filter(const annotation& note) {
        const int kernel = a_.states.at[note.state].kernel.begin;
        const symbol_id terminal = notes_.inadequacies.at[note.inadequacy].terminal;
        for (int c = note.contributions.begin; c < note.contributions.end; ++c) {
            const set_id places = notes_.contributions.at[c].places;
            for (int place = notes_.place_sets.next(places, 0); place != none;
                 place = notes_.place_sets.next(places, place + 1)) {
                if (filter_.at[kernel + place] == empty_set) filter_.at[kernel + place] = sets_.add();
                sets_.insert(filter_.at[kernel + place], terminal);
                work += per_place;
            }
        }
        work += note.contributions.size() * per_place;
    }

    constexpr void add_first_isocore(state_id core) {
        const int first_link = result.link_targets.size;
        successors_.size = 0;
        if (notes_.all.size > 0) a_.list_successors(core, successors_);
        for (int i = 0; i < successors_.size; ++i)
            if (notes_.is_annotated(successors_.at[i])) result.link_targets.push(successors_.at[i]);
        add_isocore(core, first_link);
        work += successors_.size * per_successor;
    }

    // Its links start as those of the core's first isocore.
    constexpr isocore_id add_further_isocore(state_id core) {
        const int first_link = result.link_targets.size;
        const range copied = result.isocores.at[core].links;
        for (int link = copied.begin; link < copied.end; ++link) result.link_targets.push(result.link_targets.at[link]);

        isocore_id last = core;
        while (result.isocores.at[last].next != none) last = result.isocores.at[last].next;
        const isocore_id fresh = add_isocore(core, first_link);
        result.isocores.at[last].next = fresh;
        work += copied.size() * per_successor;
        return fresh;
    }

    constexpr isocore_id add_isocore(state_id core, int first_link) {
        const isocore_id fresh = result.isocores.size;
        result.isocores.push({.core = core, .next = none, .links = {first_link, result.link_targets.size}});
        // A start item needs no end marker: an accepting state counts that as a shift, so it always follows.
        const set_id lookaheads = notes_.is_annotated(core) ? sets_.add(kernel_size(core)) : no_lookaheads;
        progress_.push({.lookaheads = lookaheads, .is_reached = false, .is_queued = true});
        queue_.push(fresh);
        work += per_isocore;
        return fresh;
    }

    constexpr void begin_to_follow(isocore_id isocore) {
        from_ = isocore;
        progress_.at[isocore].is_queued = false;
        links_to_follow_ = result.isocores.at[isocore].links;
    }

    // Points the link at an isocore that can take the lookaheads which arrive by it, and merges them in.
    constexpr void follow_link(int link) {
        const isocore_id present = result.link_targets.at[link];
        const state_id core = result.isocores.at[present].core;
        const int size = kernel_size(core);
        for (int place = 0; place < size; ++place) compute_arriving(core, place);

        const isocore_id target = is_compatible(present) ? present : find_another(core, present);
        result.link_targets.at[link] = target;

        isocore_progress& progress = progress_.at[target];
        progress.is_reached = true;
        bool grew = false;
        for (int place = 0; place < size; ++place)
            if (sets_.unite(set_at(progress.lookaheads, place), sets_, set_at(arriving_, place))) grew = true;
        if (grew && !progress.is_queued) {
            progress.is_queued = true;
            queue_.push(target);
        }
        work += size * (per_place + 2 * sets_.width * per_word);
    }

    constexpr isocore_id find_another(state_id core, isocore_id refused) {
        for (isocore_id other = core; other != none; other = result.isocores.at[other].next)
            if (other != refused && is_compatible(other)) return other;
        return add_further_isocore(core);
    }

    // The lookaheads that the isocore `from_` gives to one kernel item of its successor.
    constexpr void compute_arriving(state_id core, int place) {
        const int kernel = a_.states.at[core].kernel.begin + place;
        const set_id arriving = set_at(arriving_, place);
        sets_.clear(arriving);
        if (filter_.at[kernel] == empty_set) return;

        const state_id before = result.isocores.at[from_].core;
        const set_id known = progress_.at[from_].lookaheads;
        const item_id item = a_.kernel_items.at[kernel] - 1;
        if (g_.symbols_before_dot(item) == 0)
            add_follows(arriving, a_.states.at[before].gotos.begin + a_.head_place(before, g_.head_of_item(item)),
                        known);
        else if (known != no_lookaheads)
            sets_.unite(arriving, sets_, set_at(known, a_.kernel_place(before, item)));
        sets_.intersect(arriving, filter_.at[kernel]);
        work += per_source + 2 * sets_.width * per_word;
    }

    // Adds what follows a goto of an isocore whose kernel has these lookaheads.
    constexpr void add_follows(set_id set, int go, set_id lookaheads) {
        sets_.unite(set, flow_.terminal_sets, flow_.always_follows.at[go]);
        if (lookaheads == no_lookaheads) return;
        const set_id sources = flow_.follow_kernel_items.at[go];
        for (int place = flow_.place_sets.next(sources, 0); place != none;
             place = flow_.place_sets.next(sources, place + 1)) {
            sets_.unite(set, sets_, set_at(lookaheads, place));
            work += per_place + sets_.width * per_word;
        }
    }

    constexpr bool is_compatible(isocore_id isocore) {
        // One to which no link has brought lookaheads yet can take any.
        if (!progress_.at[isocore].is_reached) return true;
        const linked_lists<S>& lists = notes_.on_state;
        for (int link = lists.first.at[result.isocores.at[isocore].core]; link != end_of_list;
             link = lists.next.at[link]) {
            const annotation& note = notes_.all.at[lists.value.at[link]];
            const dominant_action ours = outcome(note, arriving_);
            const dominant_action theirs = outcome(note, progress_.at[isocore].lookaheads);
            if (ours != theirs && ours.kind != dominant_action::nothing && theirs.kind != dominant_action::nothing)
                return false;
        }
        return true;
    }

    constexpr dominant_action outcome(const annotation& note, set_id lookaheads) {
        const inadequacy& about = notes_.inadequacies.at[note.inadequacy];
        in_play_.size = 0;
        for (int c = note.contributions.begin; c < note.contributions.end; ++c)
            in_play_.push(comes_into_play(notes_.contributions.at[c], lookaheads, about.terminal));
        work += in_play_.size * per_contribution;
        return notes_.dominant(g_, about, in_play_);
    }

    constexpr bool comes_into_play(contribution needs, set_id lookaheads, symbol_id terminal) {
        if (needs.is_certain) return true;
        for (int place = notes_.place_sets.next(needs.places, 0); place != none;
             place = notes_.place_sets.next(needs.places, place + 1)) {
            work += per_place;
            if (sets_.contains(set_at(lookaheads, place), terminal)) return true;
        }
        return false;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookahead_flow<S>& flow_;
    const annotations<S>& notes_;
    int max_states_;

    bit_sets<S> sets_;
    buffer<set_id, S> filter_; // by kernel item of the automaton: the terminals that matter
    int filtered_ = 0;         // annotations
    buffer<isocore_progress, S> progress_;

    // The isocores whose lookaheads have grown since their links were followed.
    buffer<isocore_id, S> queue_;
    int dequeued_ = 0;

    isocore_id from_ = 0;
    range links_to_follow_{};
    set_id arriving_ = no_lookaheads; // by the link at hand

    buffer<state_id, S> successors_;
    flags<S> in_play_;
};

} // namespace ctlr::detail
