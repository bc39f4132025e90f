#pragma once

#include <ctlr/lr/action_table.hpp>
#include <ctlr/lr/first_follow.hpp>
#include <ctlr/lr/write_out/draft.hpp>
#include <ctlr/lr/write_out/targets.hpp>

namespace ctlr::detail {

// Is this settlement one that writing out could make needless?
template <storage S>
constexpr bool could_wait(const draft<S>& from, const settlement& choice) {
    const placement head = from.placement_of(from.grammar.rules.at[choice.rule].head);
    const bool is_for_keyword = choice.outcome == rule_yields_to_keyword || choice.outcome == shift_yields_to_keyword;
    return head == placement::at_choice || (head == placement::at_conflict && is_for_keyword);
}

// For each declared rule, how many conflicts it has a part in.
template <storage S>
class conflicts_by_rule {
public:
    constexpr void begin(int rule_count) { rules_.extend(rule_count); }
    constexpr int of(rule_id original) const { return rules_.at[original].count; }

    // Conflicts come in the order of their numbers. To add one again changes nothing.
    constexpr void add(rule_id original, int conflict_number) {
        record& rule = rules_.at[original];
        if (rule.count == 0 || rule.last != conflict_number) rule = {rule.count + 1, conflict_number};
    }

private:
    struct record {
        int count;
        int last;
    };
    buffer<record, S> rules_;
};

template <storage S>
struct candidates {
    marks<S> marked;
    bool any = false;
    flags<S> has_remedy;          // by conflict: was anything marked for it?
    conflicts_by_rule<S> reasons; // the conflicts for which each rule was marked
};

// Marks the occurrences that are worth writing out. A conflict can go away in two ways:
//
//     - it is a reduction of an option or the like, which in a copy waits for the end of the rule;
//     - its rule has no precedence, but would get one from a terminal inside such a symbol.
//
// A shift stays a shift in every copy, so nothing is marked for it.
template <storage S>
class candidate_phase {
public:
    candidates<S> result;
    long long work = 0;

    // The automaton and the table are those of the draft. Its conflicts are left alone if the user expects them.
    constexpr candidate_phase(const draft<S>& from, const grammar_properties<S>& properties,
                              const first_follow<S>& sets, const automaton<S>& states, const action_table<S>& table,
                              bool minds_conflicts)
        : from_(from), g_(from.grammar), properties_(properties), sets_(sets), a_(states), table_(table),
          conflict_(minds_conflicts ? 0 : table.conflicts.size) {
        result.marked.extend(g_.items.size);
        result.has_remedy.extend(table_.conflicts.size);
        result.reasons.begin(g_.declared_rules.size);
    }

    constexpr bool step() {
        work += per_step;
        if (conflict_ < table_.conflicts.size) {
            const conflict each = table_.conflicts.at[conflict_];
            has_marked_ = false;
            postpone(each.state, each.rule, each.terminal);
            if (each.rival != none)
                postpone(each.state, each.rival, each.terminal);
            else if (g_.symbols.at[each.terminal].level != no_level)
                seek_level(each.rule);
            result.has_remedy.at[conflict_++] = has_marked_;
        } else if (settlement_ < table_.settlements.size) {
            const settlement each = table_.settlements.at[settlement_++];
            if (could_wait(from_, each)) postpone(each.state, each.rule, each.terminal);
        } else {
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 30, per_item = 80, per_symbol = 14 };

    static constexpr int deepest_nesting = 4; // to which a level is sought

    // Marks the occurrences that the reduction could be for.
    constexpr void postpone(state_id state, rule_id rule, symbol_id terminal) {
        const symbol_id head = g_.rules.at[rule].head;
        if (from_.placement_of(head) == placement::apart) return;
        returns_.find(g_, a_, state, rule, work);
        for (int i = 0; i < returns_.states.size; ++i) {
            const range kernel = a_.states.at[returns_.states.at[i]].kernel;
            const bool is_for_all = begins_element(kernel, head, terminal);
            for (int k = kernel.begin; k < kernel.end; ++k) {
                const item_id item = a_.kernel_items.at[k] - 1;
                if (is_only_renamed(item)) continue;
                if (may_be_followed(item, terminal))
                    mark_with_followers(item, terminal);
                else if (is_for_all && from_.placement_at(item) != placement::apart)
                    mark_item(item);
            }
            work += kernel.size() * per_item;
        }
    }

    // Could the terminal begin the next element of this list, whatever rule that is in?
    constexpr bool begins_element(range kernel, symbol_id list, symbol_id terminal) const {
        for (int k = kernel.begin; k < kernel.end; ++k) {
            const item_id item = a_.kernel_items.at[k];
            if (g_.head_of_item(item) == list && sets_.sets.contains(sets_.first_of_tail(item), terminal)) return true;
        }
        return false;
    }

    // Where the symbol becomes nothing, an option right after it would be left with the same conflict.
    constexpr void mark_with_followers(item_id item, symbol_id terminal) {
        mark_item(item);
        if (g_.rule_length(returns_.rule) > 0) return;
        for (item_id next = item + 1; may_be_followed(next, terminal); ++next) {
            if (!properties_.nullable.at[g_.items.at[next].after_dot]) return;
            if (result.marked.at[next] == mark::keep) result.marked.at[next] = mark::write_out_after_empty;
            work += per_item;
        }
    }

    constexpr bool may_be_followed(item_id item, symbol_id terminal) const {
        return from_.placement_at(item) != placement::apart && may_follow(g_, properties_, sets_, item + 1, terminal);
    }

    // Is the symbol all of a nonterminal's rule, and used nowhere else? Its copies would then be reduced at the very
    // same points, and so another round would be in vain.
    constexpr bool is_only_renamed(item_id item) {
        const rule_id rule = g_.items.at[item].rule;
        const symbol_id symbol = g_.items.at[item].after_dot;
        if (g_.rule_length(rule) > 1 || from_.placement_of(g_.rules.at[rule].head) != placement::apart) return false;
        if (uses_.size == 0) count_uses();
        return uses_.at[symbol] == 1;
    }

    constexpr void count_uses() {
        uses_.extend(g_.symbols.size);
        for (item_id item = 0; item < g_.items.size; ++item)
            if (g_.items.at[item].after_dot != none) ++uses_.at[g_.items.at[item].after_dot];
        work += g_.items.size * per_symbol;
    }

    constexpr void mark_item(item_id item) {
        result.marked.at[item] = mark::write_out;
        result.any = true;
        has_marked_ = true;
        if (conflict_ < table_.conflicts.size) result.reasons.add(g_.original_of(g_.items.at[item].rule), conflict_);
    }

    constexpr void seek_level(rule_id rule) {
        if (g_.rules.at[rule].level != no_level) return;
        if (const item_id item = source_of_level(rule, deepest_nesting); item != none) mark_item(item);
    }

    // The last occurrence after the rule's last terminal that could give it a level, or none.
    constexpr item_id source_of_level(rule_id rule, int depth) {
        for (item_id item = g_.rules.at[rule].last_item - 1; depth > 0 && item >= g_.rules.at[rule].first_item;
             --item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            work += per_symbol;
            if (symbol < g_.terminal_count) break;
            if (from_.placement_at(item) == placement::apart) continue;
            for (rule_id inner = g_.symbols.at[symbol].first_rule; inner != none;
                 inner = g_.rules.at[inner].next_rule) {
                const bool recurs = g_.body_symbol(inner, 0) == symbol; // that rule is never copied
                if (!recurs && (g_.rules.at[inner].level != no_level || source_of_level(inner, depth - 1) != none))
                    return item;
            }
        }
        return none;
    }

    const draft<S>& from_;
    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const first_follow<S>& sets_;
    const automaton<S>& a_;
    const action_table<S>& table_;

    int conflict_;
    int settlement_ = 0;
    bool has_marked_ = false; // for the conflict at hand

    reduction_targets<S> returns_;
    ints<S> uses_; // by symbol, once they are needed
};

} // namespace ctlr::detail
