#pragma once

#include <ctlr/lr/ielr/annotations.hpp>

namespace ctlr::detail {

// Isocores are states with the same LR(0) items, their core. Isocore i is the first one of core i.
template <storage S>
struct state_split {
    ints<S> core, next_isocore; // by isocore; -1 ends the list of a core
    // By isocore: where its transitions into annotated cores go. All others go to the core itself.
    ints<S> link_begin, link_target;
    bool too_large = false;
};

// Builds canonical LR(1) in effect, but follows only the lookaheads that annotations mention, and merges
// two states unless some inadequacy would come out differently in them.
template <storage S>
class split_phase {
public:
    state_split<S> result;
    long long work = 0;

    constexpr split_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookahead_flow<S>& flow,
                          const annotations<S>& notes, int max_states)
        : g_(grammar), a_(states), flow_(flow), notes_(notes), max_states_(max_states), sets_(grammar.terminals) {
        filter_.extend(a_.kernel_item.size), result.link_begin.push(0);
        arriving_ = add_sets(flow.largest_kernel);
    }

    constexpr bool step() {
        work += 10;
        if (filtered_ < notes_.state.size)
            add_to_filter(filtered_++);
        else if (result.core.size < a_.states)
            add_first_isocore(result.core.size);
        else if (link_ < last_link_)
            follow_link(link_++);
        else if (dequeued_ == queue_.size)
            return false;
        else
            from_ = queue_.at[dequeued_++], queued_.at[from_] = 0, link_ = result.link_begin.at[from_],
            last_link_ = result.link_begin.at[from_ + 1];
        result.too_large = result.core.size > max_states_;
        return !result.too_large;
    }

private:
    constexpr int kernel_size(int core) const { return a_.kernel_begin.at[core + 1] - a_.kernel_begin.at[core]; }
    constexpr int add_sets(int count) { return sets_.extend(count * sets_.width), sets_.size - count * sets_.width; }

    constexpr void add_to_filter(int annotation) {
        const int kernel = a_.kernel_begin.at[notes_.state.at[annotation]];
        for (int c = notes_.contribution_begin.at[annotation]; c < notes_.contribution_begin.at[annotation + 1];
             ++c, work += 16)
            for (int place = -1; notes_.contribution.at[c] > 0 &&
                                 (place = notes_.kernel_sets.next(notes_.contribution.at[c], place + 1)) >= 0;
                 work += 26) {
                if (filter_.at[kernel + place] == 0) filter_.at[kernel + place] = sets_.add();
                sets_.insert(filter_.at[kernel + place], notes_.terminal.at[notes_.inadequacy.at[annotation]]);
            }
    }

    constexpr void add_first_isocore(int core) {
        successors_.size = 0;
        if (notes_.state.size > 0) a_.list_successors(core, successors_);
        for (int i = 0; i < successors_.size; ++i)
            if (notes_.newest.at[successors_.at[i]] != 0) result.link_target.push(successors_.at[i]);
        end_isocore(core), work += 14 * successors_.size;
    }
    constexpr int add_further_isocore(int core) {
        for (int link = result.link_begin.at[core]; link < result.link_begin.at[core + 1]; ++link, work += 5)
            result.link_target.push(result.link_target.at[link]);
        int last = core;
        while (result.next_isocore.at[last] >= 0) last = result.next_isocore.at[last];
        result.next_isocore.at[last] = result.core.size;
        end_isocore(core);
        return result.core.size - 1;
    }
    constexpr void end_isocore(int core) {
        queue_.push(result.core.size), queued_.push(1), reached_.push(0);
        result.core.push(core), result.next_isocore.push(-1), result.link_begin.push(result.link_target.size);
        lookaheads_.push(notes_.newest.at[core] != 0 ? add_sets(kernel_size(core)) : 0), work += 40;
    }

    constexpr void follow_link(int link) {
        const int present = result.link_target.at[link], core = result.core.at[present];
        compute_arriving(core);
        int target = present;
        if (!is_compatible(target))
            for (target = core; target >= 0 && (target == present || !is_compatible(target));)
                target = result.next_isocore.at[target];
        if (target < 0) target = add_further_isocore(core);
        result.link_target.at[link] = target, reached_.at[target] = 1;
        bool grew = false;
        for (int offset = 0; offset < kernel_size(core) * sets_.width; offset += sets_.width, work += 12 + sets_.width)
            grew = sets_.unite(lookaheads_.at[target] + offset, sets_, arriving_ + offset) || grew;
        if (grew && !queued_.at[target]) queued_.at[target] = 1, queue_.push(target);
    }

    // The lookaheads that the isocore `from_` gives to the kernel items of its successor.
    constexpr void compute_arriving(int core) {
        const int before = result.core.at[from_], known = lookaheads_.at[from_], width = sets_.width;
        for (int place = 0; place < kernel_size(core); ++place, work += 14 + width) {
            const int set = arriving_ + place * width, filter = filter_.at[a_.kernel_begin.at[core] + place];
            sets_.clear(set);
            if (filter == 0) continue;
            const int item = a_.kernel_item.at[a_.kernel_begin.at[core] + place] - 1, rule = g_.item_rule.at[item];
            if (item == g_.rule_item.at[rule]) {
                const int go = a_.goto_begin.at[before] + a_.find_head(before, g_.rule_head.at[rule]);
                sets_.unite(set, flow_.terminal_sets, flow_.always_follows.at[go]);
                for (int source = -1;
                     known != 0 && (source = flow_.kernel_sets.next(flow_.follow_kernel_items.at[go], source + 1)) >= 0;
                     work += 20 + width)
                    sets_.unite(set, sets_, known + source * width);
            } else if (known != 0) {
                sets_.unite(set, sets_, known + (a_.find_kernel(before, item) - a_.kernel_begin.at[before]) * width);
            }
            for (int w = 0; w < width; ++w) sets_.at[set + w] &= sets_.at[filter + w];
            work += 100 + 2 * width;
        }
    }

    constexpr bool is_compatible(int isocore) {
        if (!reached_.at[isocore]) return true;
        for (int note = notes_.newest.at[result.core.at[isocore]]; note != 0; note = notes_.older.at[note - 1]) {
            const int ours = outcome(note - 1, arriving_), theirs = outcome(note - 1, lookaheads_.at[isocore]);
            if (ours != theirs && ours != annotations<S>::no_action && theirs != annotations<S>::no_action)
                return false;
        }
        return true;
    }

    constexpr int outcome(int annotation, int kernel_lookaheads) {
        const int inadequacy = notes_.inadequacy.at[annotation];
        in_play_.size = 0;
        for (int c = notes_.contribution_begin.at[annotation]; c < notes_.contribution_begin.at[annotation + 1];
             ++c, work += 50) {
            bool contributes = notes_.contribution.at[c] == annotations<S>::always;
            for (int place = -1;
                 !contributes && (place = notes_.kernel_sets.next(notes_.contribution.at[c], place + 1)) >= 0;
                 work += 16)
                contributes = sets_.contains(kernel_lookaheads + place * sets_.width, notes_.terminal.at[inadequacy]);
            in_play_.push(contributes);
        }
        return notes_.dominant(g_, inadequacy, in_play_);
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookahead_flow<S>& flow_;
    const annotations<S>& notes_;
    int max_states_;

    bit_sets<S> sets_;
    ints<S> filter_;     // by kernel item: the terminals that matter
    ints<S> lookaheads_; // by isocore: the first of one set for each kernel item, or 0 if none matter
    int arriving_ = 0;
    ints<S> reached_, queued_, queue_, successors_, in_play_;
    int filtered_ = 0, dequeued_ = 0, from_ = 0, link_ = 0, last_link_ = 0;
};

} // namespace ctlr::detail
