#pragma once

#include <ctlr/lr/ielr/flow.hpp>
#include <ctlr/lr/ielr/inadequacies.hpp>
#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// Annotates each inadequate state, and then carries each annotation back to the state's predecessors, for as long as
// their lookaheads could change the outcome.
//
// An annotation is made by gathering places for each contribution, calling `end_contribution` after each, and then
// calling `end_annotation`.
template <storage S>
class annotation_phase {
public:
    annotations<S> result;
    long long work = 0;

    // `merged` are the LALR lookaheads of all items.
    constexpr annotation_phase(const grammar_data<S>& grammar, const automaton<S>& states, const lookaheads<S>& merged,
                               const lookahead_flow<S>& flow)
        : g_(grammar), a_(states), merged_(merged), flow_(flow), scratch_(flow.largest_kernel) {
        result.place_sets = scratch_;
        result.on_state = linked_lists<S>(a_.states.size);
        gathered_ = scratch_.add();
    }

    constexpr bool step() {
        work += per_step;
        if (next_state_ < a_.states.size) {
            examine(next_state_++);
        } else if (predecessor_ != end_of_list) {
            carry_back(result.all.at[carried_ - 1], flow_.predecessors.value.at[predecessor_]);
            predecessor_ = flow_.predecessors.next.at[predecessor_];
        } else if (carried_ < result.all.size) {
            const state_id annotated = result.all.at[carried_++].state;
            predecessor_ = flow_.predecessors.first.at[annotated];
        } else {
            return false;
        }
        return true;
    }

private:
    enum price {
        per_step = 14,
        per_word = 10,
        per_reduction = 14,
        per_place = 80,
        per_source = 30,
        per_contribution = 60,
        per_rival = 24,
        per_comparison = 8
    };

    constexpr void examine(state_id id) {
        const state_record& state = a_.states.at[id];
        if (state.reductions.empty()) return;
        for (int w = 0; w < merged_.sets.width; ++w)
            for (word rest = contested_terminals(a_, state, merged_.sets, merged_.of_reduction, w); rest != 0;
                 rest &= rest - 1)
                add_inadequacy(id, w * word_bits + lowest_bit(rest));
        work += merged_.sets.width * (per_word + state.reductions.size() * per_word / 2);
    }

    constexpr void add_inadequacy(state_id state, symbol_id terminal) {
        const range reductions = a_.states.at[state].reductions;
        const int first_rule = result.rules.size;
        for (int r = reductions.begin; r < reductions.end; ++r) {
            if (!merged_.sets.contains(merged_.of_reduction.at[r], terminal)) continue;
            const reduction_record& reduction = a_.reductions.at[r];
            result.rules.push(reduction.rule);
            if (reduction.kernel_place != none)
                scratch_.insert(gathered_, reduction.kernel_place);
            else
                gather_for_head(state, reduction.head_place, terminal);
            end_contribution();
        }
        result.inadequacies.push({terminal, a_.shifts(state, terminal), {first_rule, result.rules.size}});
        end_annotation(state, result.inadequacies.size - 1);
        work += reductions.size() * per_reduction;
    }

    constexpr void carry_back(annotation later, state_id before) {
        const symbol_id terminal = result.inadequacies.at[later.inadequacy].terminal;
        const int kernel = a_.states.at[later.state].kernel.begin;
        for (int c = later.contributions.begin; c < later.contributions.end; ++c) {
            const contribution known = result.contributions.at[c];
            is_certain_ = known.is_certain;
            for (int place = result.place_sets.next(known.places, 0); place != none && !is_certain_;
                 place = result.place_sets.next(known.places, place + 1))
                gather_for_item(before, a_.kernel_items.at[kernel + place] - 1, terminal);
            end_contribution();
        }
        end_annotation(before, later.inadequacy);
    }

    // These gather the places in the state's kernel from which the terminal can come to be a lookahead of the item, or
    // of the items of the closure's head.
    constexpr void gather_for_item(state_id state, item_id item, symbol_id terminal) {
        if (g_.symbols_before_dot(item) == 0)
            gather_for_head(state, a_.head_place(state, g_.head_of_item(item)), terminal);
        else
            gather(state, a_.kernel_place(state, item), terminal);
        work += per_place + 2 * a_.states.at[state].gotos.size();
    }

    constexpr void gather_for_head(state_id state, int head_place, symbol_id terminal) {
        const int go = a_.states.at[state].gotos.begin + head_place;
        if (flow_.terminal_sets.contains(flow_.always_follows.at[go], terminal)) {
            is_certain_ = true;
            return;
        }
        const set_id sources = flow_.follow_kernel_items.at[go];
        for (int place = flow_.place_sets.next(sources, 0); place != none;
             place = flow_.place_sets.next(sources, place + 1))
            gather(state, place, terminal);
    }

    constexpr void gather(state_id state, int place, symbol_id terminal) {
        if (merged_.sets.contains(merged_.of_kernel.at[a_.states.at[state].kernel.begin + place], terminal))
            scratch_.insert(gathered_, place);
        work += per_source;
    }

    constexpr void end_contribution() {
        const set_id places = is_certain_ ? empty_set : interner_.intern(result.place_sets, scratch_, gathered_);
        result.contributions.push({is_certain_, places});
        scratch_.clear(gathered_);
        is_certain_ = false;
        work += per_contribution;
    }

    // Keeps the annotation if the state's lookaheads can change the outcome, and if it is new.
    constexpr void end_annotation(state_id state, int about) {
        const int count = result.inadequacies.at[about].rules.size();
        const annotation fresh{state, about, {result.contributions.size - count, result.contributions.size}};
        if (can_change_outcome(fresh) && !is_known(fresh)) {
            result.on_state.add(state, result.all.size);
            result.all.push(fresh);
        } else {
            result.contributions.size = fresh.contributions.begin;
        }
    }

    // If no single uncertain reduction changes the outcome, then no set of them does.
    constexpr bool can_change_outcome(const annotation& fresh) {
        const inadequacy& about = result.inadequacies.at[fresh.inadequacy];
        in_play_.size = 0;
        for (int c = fresh.contributions.begin; c < fresh.contributions.end; ++c)
            in_play_.push(result.contributions.at[c].is_certain);
        work += in_play_.size * (per_contribution + in_play_.size * per_rival);

        const dominant_action without = result.dominant(g_, about, in_play_);
        for (int i = 0; i < in_play_.size; ++i) {
            if (result.contributions.at[fresh.contributions.begin + i].places == empty_set) continue;
            in_play_.at[i] = true;
            if (result.dominant(g_, about, in_play_) != without) return true;
            in_play_.at[i] = false;
        }
        return false;
    }

    constexpr bool is_known(const annotation& fresh) {
        const linked_lists<S>& lists = result.on_state;
        for (int link = lists.first.at[fresh.state]; link != end_of_list; link = lists.next.at[link]) {
            work += per_comparison;
            const annotation& known = result.all.at[lists.value.at[link]];
            if (known.inadequacy == fresh.inadequacy && are_equal(known.contributions, fresh.contributions))
                return true;
        }
        return false;
    }

    constexpr bool are_equal(range known, range fresh) const {
        for (int i = known.begin, j = fresh.begin; i < known.end; ++i, ++j) {
            const contribution& one = result.contributions.at[i];
            const contribution& other = result.contributions.at[j];
            if (one.is_certain != other.is_certain || one.places != other.places) return false;
        }
        return true;
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const lookaheads<S>& merged_;
    const lookahead_flow<S>& flow_;

    // The contribution at hand.
    bit_sets<S> scratch_;
    set_id gathered_ = empty_set;
    bool is_certain_ = false;

    set_interner<S> interner_;
    flags<S> in_play_;

    state_id next_state_ = 0;
    int carried_ = 0;               // counts the annotations begun; the last of them is under way
    int predecessor_ = end_of_list; // the next link in the list of its state
};

} // namespace ctlr::detail
