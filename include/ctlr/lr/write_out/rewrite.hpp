#pragma once

#include <ctlr/lr/write_out/assembly.hpp>

#include <initializer_list>

namespace ctlr::detail {

// Writes the marked occurrences out, by one level.
//
// A list without a separator is `list -> ε | list element`. It is written out as nothing, or as a new nonterminal with
// the rules `list+ -> element | list+ element`. If the grammar has a list1 of those elements, that serves instead, as
// the two could not be told apart where both may begin.
template <storage S>
class rewrite_phase {
public:
    draft<S> result;
    long long work = 0;

    // No declared rule gets more than `most_copies`.
    constexpr rewrite_phase(const draft<S>& from, const marks<S>& marked, int most_copies)
        : from_(from), g_(from.grammar), marked_(marked), most_copies_(most_copies) {
        copies_.extend(g_.declared_rules.size);
        nonempty_form_.extend(g_.symbols.size);
        const symbol_id first_added = g_.accept_symbol() - g_.nonempty_lists.size;
        for (int i = 0; i < g_.nonempty_lists.size; ++i) nonempty_form_.at[g_.nonempty_lists.at[i]] = first_added + i;
        is_list_.extend(g_.symbols.size);
        for (int i = 0; i < g_.list_rules.size; ++i) is_list_.at[g_.rules.at[g_.list_rules.at[i].rule].head] = true;
    }

    constexpr bool step() {
        work += per_step;
        if (counted_ < g_.rules.size) {
            count_copies(counted_++);
        } else if (surveyed_ < g_.rules.size) {
            find_lists(surveyed_++);
        } else if (result.grammar.rules.size == 0) {
            begin();
        } else if (rule_ < g_.rules.size && g_.rules.at[rule_].head != g_.accept_symbol()) {
            add_next_copy();
        } else if (lists_done_ < new_lists_.size) {
            add_nonempty_form(new_lists_.at[lists_done_++]);
        } else {
            for (int start = 1; start < g_.start_rules.size; ++start) assembly<S>::add_start(result.grammar, g_, start);
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 20, per_symbol = 14, per_choice = 14 };

    static constexpr symbol_id no_form = 0; // a terminal

    // The ways to write a symbol out: by each of its rules, but by its nonempty form for those that make a list grow.

    constexpr bool makes_list_grow(rule_id rule) const {
        return is_list_.at[g_.rules.at[rule].head] && g_.rule_length(rule) > 0;
    }
    constexpr filling filling_by(rule_id rule) const {
        return {makes_list_grow(rule) ? nonempty_form_.at[g_.rules.at[rule].head] : none, rule};
    }
    // Or none.
    constexpr rule_id next_way(rule_id rule) const {
        return makes_list_grow(rule) ? none : g_.rules.at[rule].next_rule;
    }

    // Counting

    constexpr int capped(long long count) const {
        return count > most_copies_ ? most_copies_ + 1 : static_cast<int>(count);
    }

    constexpr void count_copies(rule_id rule) {
        // Of the copies of the rule's beginning: those whose last symbol has become nothing, and the others.
        long long ending_empty = 0;
        long long others = 1;
        for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item) {
            const mark wanted = marked_.at[item];
            const long long written =
                wanted == mark::keep ? 0 : ending_empty + (wanted == mark::write_out ? others : 0);
            others += ending_empty - written;
            ending_empty = 0;
            if (written == 0) continue;
            for (rule_id way = g_.symbols.at[g_.items.at[item].after_dot].first_rule; way != none;
                 way = next_way(way)) {
                long long& count = g_.rule_length(way) == 0 ? ending_empty : others;
                count = capped(count + written);
                work += per_choice;
            }
        }
        int& total = copies_.at[g_.original_of(rule)];
        total = capped(total + ending_empty + others);
        work += g_.rule_length(rule) * per_symbol;
    }

    constexpr bool is_overgrown(rule_id rule) const { return copies_.at[g_.original_of(rule)] > most_copies_; }

    constexpr void find_lists(rule_id rule) {
        for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item) {
            if (marked_.at[item] == mark::keep) continue;
            if (is_overgrown(rule)) {
                if (overgrown_ == none) overgrown_ = g_.original_of(rule);
                return;
            }
            has_marks_ = true;
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (!is_list_.at[symbol] || nonempty_form_.at[symbol] != no_form) continue;
            const symbol_id twin = from_.twins.at[symbol];
            nonempty_form_.at[symbol] = twin != none ? twin : g_.accept_symbol() + new_lists_.size;
            if (twin == none) new_lists_.push(symbol);
        }
        work += g_.rule_length(rule) * per_symbol;
    }

    // Copying

    constexpr void begin() {
        assembly<S>::begin(result, from_, new_lists_.size);
        for (int i = 0; i < new_lists_.size; ++i) result.grammar.nonempty_lists.push(new_lists_.at[i]);
        result.has_changed = has_marks_;
        if (result.overgrown_rule == none) result.overgrown_rule = overgrown_;
        assembly<S>::add_start(result.grammar, g_, 0);
        work += g_.symbols.size * per_symbol;
    }

    // The fillings count through all copies of the rule, like the digits of a number.
    constexpr void add_next_copy() {
        fill_the_rest();
        assembly<S>::add_copy(result.grammar, g_, rule_, g_.rules.at[rule_].head, fillings_.at, level_of_copy());
        work += assembly<S>::price(g_, rule_) + g_.rule_length(rule_) * 2 * per_symbol;

        while (fillings_.size > 0) {
            const filling last = fillings_.pop();
            if (last.rule == none || next_way(last.rule) == none) continue;
            fillings_.push(filling_by(next_way(last.rule)));
            return;
        }
        ++rule_;
    }

    constexpr void fill_the_rest() {
        const rule_record& rule = g_.rules.at[rule_];
        const bool may_write = !is_overgrown(rule_);
        for (item_id item = rule.first_item + fillings_.size; item < rule.last_item; ++item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            const mark wanted = may_write ? marked_.at[item] : mark::keep;
            if (wanted == mark::write_out || (wanted == mark::write_out_after_empty && is_last_filling_empty()))
                fillings_.push(filling_by(g_.symbols.at[symbol].first_rule));
            else
                fillings_.push({symbol, none});
        }
    }

    constexpr bool is_last_filling_empty() const {
        const filling last = fillings_.at[fillings_.size - 1];
        return last.symbol == none && g_.rule_length(last.rule) == 0;
    }

    // As always, the last terminal gives the level, unless the rule has a prec. But what was not asked to be inlined
    // must not change how the rule's conflicts were settled: it gives a level only to a rule that has none, or that it
    // ends.
    constexpr int level_of_copy() const {
        const int declared = g_.rules.at[rule_].level;
        if (from_.has_own_level.at[g_.original_of(rule_)]) return declared;
        bool is_at_end = true;
        for (int place = fillings_.size - 1; place >= 0; --place) {
            const filling part = fillings_.at[place];
            if (part.symbol != none && part.symbol < g_.terminal_count) break;
            if (part.symbol == none) {
                const int level = g_.rules.at[part.rule].level;
                if (from_.placement_of(g_.rules.at[part.rule].head) == placement::inlined) {
                    if (level != no_level || g_.last_terminal_of(part.rule) != none) return level;
                } else if (level != no_level && (is_at_end || declared == no_level)) {
                    return level;
                }
            }
            if (part.symbol != none || g_.rule_length(part.rule) > 0) is_at_end = false;
        }
        return declared;
    }

    constexpr void add_nonempty_form(symbol_id list) {
        const symbol_id form = nonempty_form_.at[list];
        const rule_id empty = g_.symbols.at[list].first_rule;
        for (const filling earlier : {filling{none, empty}, filling{form, none}}) {
            for (rule_id rule = g_.rules.at[empty].next_rule; rule != none; rule = g_.rules.at[rule].next_rule) {
                fillings_.size = 0;
                fillings_.push(earlier);
                for (int place = 1; place < g_.rule_length(rule); ++place)
                    fillings_.push({g_.body_symbol(rule, place), none});
                assembly<S>::add_copy(result.grammar, g_, rule, form, fillings_.at, g_.rules.at[rule].level);
                work += assembly<S>::price(g_, rule);
            }
        }
    }

    const draft<S>& from_;
    const grammar_data<S>& g_;
    const marks<S>& marked_;
    int most_copies_;

    flags<S> is_list_;                   // by symbol
    buffer<symbol_id, S> nonempty_form_; // by list, or no_form
    buffer<symbol_id, S> new_lists_;
    ints<S> copies_; // by declared rule
    rule_id overgrown_ = none;
    bool has_marks_ = false;

    rule_id counted_ = 0;
    rule_id surveyed_ = 0;
    rule_id rule_ = 1;
    buffer<filling, S> fillings_; // of that rule
    int lists_done_ = 0;
};

} // namespace ctlr::detail
