#pragma once

#include <ctlr/lr/write_out/assembly.hpp>
#include <ctlr/lr/write_out/candidates.hpp>

namespace ctlr::detail {

// A draft with what has been built from it.
template <storage S>
struct tried_draft {
    const draft<S>& rules;
    const first_follow<S>& sets;
    const automaton<S>& states;
    const action_table<S>& table;
};

// Takes back what was written out in vain. That is each rule whose copies have a part in conflicts that are left, and
// in no fewer than it was written out for. A conflict does not count if the first draft had it too, and nothing was
// written out for it. `has_changed` then says whether the result differs from the first draft.
template <storage S>
class retreat_phase {
public:
    draft<S> result;
    long long work = 0;

    constexpr retreat_phase(tried_draft<S> first, const candidates<S>& sought, tried_draft<S> last)
        : first_(first), sought_(sought), last_(last), g_(last.rules.grammar),
          lasting_(bit_sets<S>(g_.terminal_count)) {
        lasting_.add(g_.declared_rules.size);
        left_.begin(g_.declared_rules.size);
    }

    constexpr bool step() {
        work += per_step;
        if (old_conflict_ < first_.table.conflicts.size) {
            note_if_lasting(old_conflict_++);
        } else if (conflict_ < last_.table.conflicts.size) {
            blame(last_.table.conflicts.at[conflict_]);
            ++conflict_;
        } else if (result.grammar.rules.size == 0) {
            assembly<S>::begin(result, last_.rules, 0);
            assembly<S>::add_start(result.grammar, g_, 0);
        } else if (rule_ < g_.rules.size && g_.rules.at[rule_].head != g_.accept_symbol()) {
            copy_next_rules();
        } else {
            for (int start = 1; start < g_.start_rules.size; ++start) assembly<S>::add_start(result.grammar, g_, start);
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 40, per_item = 24 };

    // The terminals on which this declared rule has a conflict that nothing was written out for.
    constexpr set_id lasting_of(rule_id original) const { return (original + 1) * lasting_.width; }

    constexpr void note_if_lasting(int index) {
        const conflict each = first_.table.conflicts.at[index];
        if (!sought_.has_remedy.at[index])
            lasting_.insert(lasting_of(first_.rules.grammar.original_of(each.rule)), each.terminal);
    }

    constexpr void blame(conflict each) {
        if (lasting_.contains(lasting_of(g_.original_of(each.rule)), each.terminal)) return;
        blame_reduction(each.state, each.rule, returns_);
        if (each.rival != none) blame_reduction(each.state, each.rival, rival_returns_);

        // So have the rules that lead to either move.
        const automaton<S>& a = last_.states;
        const range kernel = a.states.at[each.state].kernel;
        for (int i = kernel.begin; i < kernel.end; ++i) blame_if_before(a.kernel_items.at[i], each.terminal);
        const range heads = a.closure_of(each.state).heads;
        for (int i = heads.begin; i < heads.end; ++i)
            for (rule_id rule = g_.symbols.at[a.closures.heads.at[i].symbol].first_rule; rule != none;
                 rule = g_.rules.at[rule].next_rule)
                blame_if_before(g_.rules.at[rule].first_item, each.terminal);
    }

    // The conflict of a list may only have moved into the nonempty list that stands for it.
    constexpr void blame_reduction(state_id state, rule_id rule, reduction_targets<S>& returns) {
        blame_rule(rule);
        if (!is_list(g_.rules.at[rule].head)) return;
        returns.find(g_, last_.states, state, rule, work);
        for (int i = 0; i < returns.states.size; ++i) {
            const range kernel = last_.states.states.at[returns.states.at[i]].kernel;
            for (int k = kernel.begin; k < kernel.end; ++k)
                blame_rule(g_.items.at[last_.states.kernel_items.at[k]].rule);
            work += kernel.size() * per_item;
        }
    }

    constexpr void blame_rule(rule_id rule) { left_.add(g_.original_of(rule), conflict_); }

    constexpr bool is_in_vain(rule_id original) const {
        return left_.of(original) > 0 && left_.of(original) >= sought_.reasons.of(original);
    }

    constexpr bool is_list(symbol_id symbol) const {
        for (int i = 0; i < g_.list_rules.size; ++i)
            if (g_.rules.at[g_.list_rules.at[i].rule].head == symbol) return true;
        return false;
    }

    constexpr void blame_if_before(item_id item, symbol_id terminal) {
        work += per_item;
        if (last_.sets.sets.contains(last_.sets.first_of_tail(item), terminal)) blame_rule(g_.items.at[item].rule);
    }

    // All copies of one declared rule. Both drafts have them in the same order, and the nonempty lists after them all.
    constexpr void copy_next_rules() {
        const grammar_data<S>& old = first_.rules.grammar;
        if (g_.rules.at[rule_].head >= old.accept_symbol()) return copy(g_, rule_++);

        const rule_id original = g_.original_of(rule_);
        const range early = copies_from(old, old_rule_);
        const range late = copies_from(g_, rule_);
        old_rule_ = early.end;
        rule_ = late.end;
        if (is_in_vain(original)) {
            for (rule_id rule = early.begin; rule < early.end; ++rule) copy(old, rule);
        } else {
            for (rule_id rule = late.begin; rule < late.end; ++rule) copy(g_, rule);
            if (steps_in(g_, late) != steps_in(old, early)) result.has_changed = true;
        }
    }

    static constexpr range copies_from(const grammar_data<S>& g, rule_id first) {
        rule_id end = first + 1;
        while (end < g.rules.size && g.original_of(end) == g.original_of(first) &&
               g.rules.at[end].head == g.rules.at[first].head)
            ++end;
        return {first, end};
    }

    static constexpr int steps_in(const grammar_data<S>& g, range rules) {
        return g.origins.at[rules.end - 1].steps.end - g.origins.at[rules.begin].steps.begin;
    }

    constexpr void copy(const grammar_data<S>& from, rule_id rule) {
        fillings_.size = 0;
        for (int place = 0; place < from.rule_length(rule); ++place)
            fillings_.push({from.body_symbol(rule, place), none});
        const rule_record& record = from.rules.at[rule];
        assembly<S>::add_copy(result.grammar, from, rule, record.head, fillings_.at, record.level);
        work += assembly<S>::price(from, rule);
    }

    tried_draft<S> first_;
    const candidates<S>& sought_; // in the first draft
    tried_draft<S> last_;
    const grammar_data<S>& g_;

    bit_sets<S> lasting_;
    conflicts_by_rule<S> left_;
    reduction_targets<S> returns_, rival_returns_;
    buffer<filling, S> fillings_;

    int old_conflict_ = 0;
    int conflict_ = 0;
    rule_id old_rule_ = 1;
    rule_id rule_ = 1;
};

} // namespace ctlr::detail
