#pragma once

#include <ctlr/lr/ielr/flow.hpp>
#include <ctlr/lr/lookaheads.hpp>
#include <ctlr/lr/precedence.hpp>

namespace ctlr::detail {

// An inadequacy is a terminal on which an LALR state has several actions, before precedence. An annotation
// stands on that state or on one that leads to it. For each competing reduction it holds a contribution: the
// places of those kernel items that bring the reduction into play by having the terminal as a lookahead.
template <storage S>
struct annotations {
    static constexpr int always = -1; // a contribution that no lookahead can remove
    static constexpr int no_action = -1, shift_action = -2, error_action = -3;

    // By inadequacy.
    ints<S> terminal, shifts, rule_begin, rule;
    // By annotation.
    ints<S> state, inadequacy, contribution_begin, older;
    ints<S> contribution; // `always`, or a set of kernel places
    bit_sets<S> kernel_sets;
    ints<S> newest; // by state, plus one

    // What the table would do if just the reductions that `in_play` flags competed: a rule, or a constant above.
    constexpr int dominant(const grammar_data<S>& g, int which, const ints<S>& in_play) const {
        int earliest = no_action;
        for (int i = 0; i < in_play.size; ++i) {
            if (!in_play.at[i]) continue;
            const int candidate = rule.at[rule_begin.at[which] + i];
            const verdict outcome = shifts.at[which] ? judge(g, candidate, terminal.at[which]) : reduce_wins;
            if (outcome == neither_wins) return error_action;
            if (earliest == no_action && (outcome == undecided || outcome == reduce_wins)) earliest = candidate;
            if (outcome == reduce_wins) return earliest;
        }
        return shifts.at[which] ? shift_action : no_action;
    }
};

template <storage S>
class annotation_phase {
public:
    annotations<S> result;
    long long work = 0;

    // `merged` are the complete LALR lookaheads.
    constexpr annotation_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& merged,
                               const lookahead_flow<S>& flow)
        : g_(grammar), a_(states), merged_(merged), flow_(flow), scratch_(flow.largest_kernel) {
        result.kernel_sets = scratch_, places_ = scratch_.add();
        result.newest.extend(a_.states), result.rule_begin.push(0), result.contribution_begin.push(0);
    }

    constexpr bool step() {
        work += 10;
        if (examined_ < a_.states) {
            examine(examined_++);
        } else if (edge_ != 0) {
            annotate_predecessor(spread_, flow_.predecessor.at[edge_]);
            edge_ = flow_.older_predecessor.at[edge_];
        } else if (++spread_ < result.state.size) {
            edge_ = flow_.newest_predecessor.at[result.state.at[spread_]];
        }
        return spread_ < result.state.size;
    }

private:
    static constexpr int always = annotations<S>::always;

    constexpr void examine(int state) {
        const int first = a_.reduction_begin.at[state], last = a_.reduction_begin.at[state + 1];
        for (int w = 0; w < merged_.sets.width && first < last; ++w, work += 6 + last - first) {
            word taken = a_.shift_sets.at[a_.shift_set.at[state] + w], twice = 0;
            for (int r = first; r < last; ++r)
                twice |= taken & merged_.sets.at[merged_.of_reduction.at[r] + w],
                    taken |= merged_.sets.at[merged_.of_reduction.at[r] + w];
            for (; twice != 0; twice &= twice - 1) add_inadequacy(state, w * 64 + lowest_bit(twice));
        }
    }

    constexpr void add_inadequacy(int state, int terminal) {
        for (int r = a_.reduction_begin.at[state]; r < a_.reduction_begin.at[state + 1]; ++r, work += 10) {
            if (!merged_.sets.contains(merged_.of_reduction.at[r], terminal)) continue;
            const int source = a_.reduction_source.at[r];
            result.rule.push(a_.reduction_rule.at[r]);
            if (source >= 0) scratch_.insert(places_, source - a_.kernel_begin.at[state]);
            end_contribution(source < 0 && add_sources_of_head(state, ~source, terminal));
        }
        result.terminal.push(terminal), result.shifts.push(a_.shift_sets.contains(a_.shift_set.at[state], terminal));
        result.rule_begin.push(result.rule.size);
        end_annotation(state, result.terminal.size - 1);
    }

    constexpr void annotate_predecessor(int annotation, int before) {
        const int state = result.state.at[annotation], terminal = result.terminal.at[result.inadequacy.at[annotation]];
        for (int c = result.contribution_begin.at[annotation]; c < result.contribution_begin.at[annotation + 1]; ++c) {
            const int places = result.contribution.at[c];
            bool certain = places == always;
            for (int place = -1; !certain && (place = result.kernel_sets.next(places, place + 1)) >= 0; work += 70) {
                const int item = a_.kernel_item.at[a_.kernel_begin.at[state] + place] - 1, rule = g_.item_rule.at[item];
                if (item == g_.rule_item.at[rule])
                    certain = add_sources_of_head(before, a_.find_head(before, g_.rule_head.at[rule]), terminal);
                else
                    add_source(before, a_.find_kernel(before, item) - a_.kernel_begin.at[before], terminal);
                work += 2 * (a_.goto_begin.at[before + 1] - a_.goto_begin.at[before]);
            }
            end_contribution(certain);
        }
        end_annotation(before, result.inadequacy.at[annotation]);
    }

    // Returns true instead if the terminal always follows that head.
    constexpr bool add_sources_of_head(int state, int head, int terminal) {
        const int go = a_.goto_begin.at[state] + head;
        if (flow_.terminal_sets.contains(flow_.always_follows.at[go], terminal)) return true;
        for (int place = -1; (place = flow_.kernel_sets.next(flow_.follow_kernel_items.at[go], place + 1)) >= 0;
             work += 24)
            add_source(state, place, terminal);
        return false;
    }
    constexpr void add_source(int state, int place, int terminal) {
        if (merged_.sets.contains(merged_.of_kernel.at[a_.kernel_begin.at[state] + place], terminal))
            scratch_.insert(places_, place);
    }
    constexpr void end_contribution(bool certain) {
        result.contribution.push(certain ? always : interner_.intern(result.kernel_sets, scratch_, places_));
        scratch_.clear(places_), work += 50;
    }

    // Keeps the annotation if it is new, and if the state's lookaheads can change the outcome.
    constexpr void end_annotation(int state, int inadequacy) {
        const int first = result.contribution_begin.at[result.state.size];
        if (!can_change_outcome(inadequacy, first) || is_known(state, inadequacy, first)) {
            result.contribution.size = first;
            return;
        }
        result.state.push(state), result.inadequacy.push(inadequacy),
            result.contribution_begin.push(result.contribution.size);
        result.older.push(result.newest.at[state]), result.newest.at[state] = result.state.size;
    }

    // If no one optional reduction changes the outcome, then no set of them does.
    constexpr bool can_change_outcome(int inadequacy, int first) {
        in_play_.size = 0;
        for (int c = first; c < result.contribution.size; ++c) in_play_.push(result.contribution.at[c] == always);
        const int outcome = result.dominant(g_, inadequacy, in_play_);
        for (int i = 0; i < in_play_.size; ++i) {
            work += 50 + 20 * in_play_.size;
            if (result.contribution.at[first + i] <= 0) continue;
            in_play_.at[i] = 1;
            if (result.dominant(g_, inadequacy, in_play_) != outcome) return true;
            in_play_.at[i] = 0;
        }
        return false;
    }

    constexpr bool is_known(int state, int inadequacy, int first) {
        for (int known = result.newest.at[state]; known != 0; known = result.older.at[known - 1], work += 4) {
            if (result.inadequacy.at[known - 1] != inadequacy) continue;
            int c = first;
            const int offset = result.contribution_begin.at[known - 1] - first;
            while (c < result.contribution.size && result.contribution.at[c] == result.contribution.at[c + offset]) ++c;
            if (c == result.contribution.size) return true;
        }
        return false;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookaheads<S>& merged_;
    const lookahead_flow<S>& flow_;
    bit_sets<S> scratch_;
    int places_ = 0;
    set_interner<S> interner_;
    ints<S> in_play_;
    int examined_ = 0, spread_ = -1, edge_ = 0;
};

} // namespace ctlr::detail
