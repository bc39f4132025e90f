#pragma once

#include <ctlr/lr/grammar.hpp>
#include <ctlr/support/hash_index.hpp>
#include <ctlr/support/linked_lists.hpp>

namespace ctlr::detail {

// Which symbols derive the empty string, and the faults that rule out any LR parser.
template <storage S>
struct grammar_properties {
    flags<S> nullable;      // by symbol
    flags<S> nullable_tail; // by item: is everything after the dot nullable?
    flags<S> productive;    // by symbol: does it derive a sentence?
    // By nullable nonterminal, and by productive one: a rule that proves it without going in circles.
    buffer<rule_id, S> empty_witness, sentence_witness;

    symbol_id barren_symbol = none; // derives no sentence
    rule_id cyclic_rule = none;     // lets its head derive itself
    rule_id duplicate_rule = none;  // repeats an earlier rule

    constexpr bool sound() const { return barren_symbol == none && cyclic_rule == none && duplicate_rule == none; }
};

enum class end_taken_as {
    token,
    empty,     // as it is at the end of the input, to find what could loop there
    impossible // to find what cannot do without it
};

// Each rule counts its symbols that are not yet known to be nullable, and those not yet known to be productive. When a
// count reaches zero the head has that property too, and the rules that use the head count down in turn.
//
// A rule A -> α B β with α and β nullable lets A derive B alone. A topological sort of those steps leaves the cycles.
template <storage S>
class properties_phase {
public:
    grammar_properties<S> result;
    long long work = 0;

    constexpr explicit properties_phase(const grammar_data<S>& grammar, end_taken_as end = end_taken_as::token)
        : g_(grammar), emptied_rule_(end == end_taken_as::empty ? grammar.end_matching_rule : none),
          barred_rule_(end == end_taken_as::impossible ? grammar.end_matching_rule : none), bodies_(grammar.rules.size),
          uses_(grammar.symbols.size) {
        result.nullable.extend(g_.symbols.size);
        result.productive.extend(g_.symbols.size);
        result.empty_witness.extend(g_.symbols.size);
        result.sentence_witness.extend(g_.symbols.size);
        result.nullable_tail.extend(g_.items.size);
        derives_alone_.extend(g_.items.size);
        unsorted_steps_.extend(g_.symbols.size);
        for (symbol_id terminal = 0; terminal < g_.terminal_count; ++terminal) result.productive.at[terminal] = true;
    }

    constexpr bool step() {
        work += per_step;
        if (next_to_count_ < g_.rules.size) {
            count_symbols(next_to_count_++);
        } else if (newly_nullable_.size > 0) {
            spread_nullable(newly_nullable_.pop());
        } else if (newly_productive_.size > 0) {
            spread_productive(newly_productive_.pop());
        } else if (next_to_scan_ < g_.rules.size) {
            scan_rule(next_to_scan_++);
        } else if (next_to_check_ < g_.symbols.size) {
            check_nonterminal(next_to_check_++);
        } else if (sorted_.size > 0) {
            remove_steps_to(sorted_.pop());
        } else {
            find_cycle();
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 18, per_rule = 36, per_symbol = 12, per_use = 9 };

    constexpr void count_symbols(rule_id rule) {
        const rule_record& record = g_.rules.at[rule];
        const int length = record.last_item - record.first_item;
        auto hash = static_cast<unsigned>(record.head);
        int nonterminals = rule == barred_rule_ ? 1 : 0;
        for (item_id item = record.first_item; item < record.last_item; ++item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            hash = hash * hash_factor + static_cast<unsigned>(symbol);
            if (symbol < g_.terminal_count) continue;
            ++nonterminals;
            uses_.add(symbol, item);
        }
        note_if_duplicate(rule, hash);

        not_nullable_.push(length);
        not_productive_.push(nonterminals);
        if (length == 0 || rule == emptied_rule_) prove_nullable(rule);
        if (nonterminals == 0) prove_productive(rule);
        work += per_rule + length * per_symbol;
    }

    constexpr void note_if_duplicate(rule_id rule, unsigned hash) {
        for (rule_id other = bodies_.first(hash); other != none; other = bodies_.next(other))
            if (result.duplicate_rule == none && are_alike(rule, other)) result.duplicate_rule = rule;
        bodies_.add(hash);
    }

    constexpr bool are_alike(rule_id one, rule_id other) const {
        if (g_.rules.at[one].head != g_.rules.at[other].head) return false;
        const int length = g_.rule_length(one);
        if (g_.rule_length(other) != length) return false;
        for (int place = 0; place < length; ++place)
            if (g_.body_symbol(one, place) != g_.body_symbol(other, place)) return false;
        return true;
    }

    constexpr void prove_nullable(rule_id rule) {
        const symbol_id head = g_.rules.at[rule].head;
        if (result.nullable.at[head]) return;
        result.nullable.at[head] = true;
        result.empty_witness.at[head] = rule;
        newly_nullable_.push(head);
    }

    constexpr void prove_productive(rule_id rule) {
        const symbol_id head = g_.rules.at[rule].head;
        if (result.productive.at[head]) return;
        result.productive.at[head] = true;
        result.sentence_witness.at[head] = rule;
        newly_productive_.push(head);
    }

    constexpr void spread_nullable(symbol_id symbol) {
        for (int use = uses_.first.at[symbol]; use != end_of_list; use = uses_.next.at[use]) {
            const rule_id rule = g_.items.at[uses_.value.at[use]].rule;
            if (--not_nullable_.at[rule] == 0) prove_nullable(rule);
            work += per_use;
        }
    }

    constexpr void spread_productive(symbol_id symbol) {
        for (int use = uses_.first.at[symbol]; use != end_of_list; use = uses_.next.at[use]) {
            const rule_id rule = g_.items.at[uses_.value.at[use]].rule;
            if (--not_productive_.at[rule] == 0) prove_productive(rule);
            work += per_use;
        }
    }

    // Marks the nullable tails, and each nonterminal that the rule can derive with nothing beside it.
    constexpr void scan_rule(rule_id rule) {
        const rule_record& record = g_.rules.at[rule];
        item_id tail = record.last_item;
        result.nullable_tail.at[tail] = true;
        while (tail > record.first_item && result.nullable.at[g_.items.at[tail - 1].after_dot])
            result.nullable_tail.at[--tail] = true;

        const int solid = not_nullable_.at[rule];
        for (item_id item = record.first_item; solid <= 1 && item < record.last_item; ++item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            const bool others_are_nullable = solid == 0 || !result.nullable.at[symbol];
            if (symbol < g_.terminal_count || !others_are_nullable) continue;
            derives_alone_.at[item] = true;
            ++unsorted_steps_.at[record.head];
        }
        work += (record.last_item - record.first_item) * per_symbol;
    }

    constexpr void check_nonterminal(symbol_id symbol) {
        // One without rules is the likelier cause of the others.
        const bool has_no_rules = g_.symbols.at[symbol].first_rule == none;
        if (!result.productive.at[symbol] && (result.barren_symbol == none || has_no_rules))
            result.barren_symbol = symbol;
        if (unsorted_steps_.at[symbol] == 0) sorted_.push(symbol);
    }

    constexpr void remove_steps_to(symbol_id symbol) {
        for (int use = uses_.first.at[symbol]; use != end_of_list; use = uses_.next.at[use]) {
            work += per_use;
            const item_id item = uses_.value.at[use];
            if (!derives_alone_.at[item]) continue;
            const symbol_id head = g_.head_of_item(item);
            if (--unsorted_steps_.at[head] == 0) sorted_.push(head);
        }
    }

    // What the sort has left leads into a cycle, so a walk from it comes round to a symbol on one.
    constexpr void find_cycle() {
        symbol_id symbol = g_.terminal_count;
        while (symbol < g_.symbols.size && unsorted_steps_.at[symbol] == 0) ++symbol;
        if (symbol == g_.symbols.size) return;

        visited_.extend(g_.symbols.size);
        while (!visited_.at[symbol]) {
            visited_.at[symbol] = true;
            symbol = g_.items.at[unsorted_step_from(symbol)].after_dot;
        }
        result.cyclic_rule = g_.items.at[unsorted_step_from(symbol)].rule;
    }

    constexpr item_id unsorted_step_from(symbol_id head) const {
        for (rule_id rule = g_.symbols.at[head].first_rule;; rule = g_.rules.at[rule].next_rule)
            for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item)
                if (derives_alone_.at[item] && unsorted_steps_.at[g_.items.at[item].after_dot] != 0) return item;
    }

    const grammar_data<S>& g_;
    rule_id emptied_rule_;
    rule_id barred_rule_;
    hash_index<S> bodies_; // of the rules
    linked_lists<S> uses_; // by nonterminal: the items that have it after the dot

    ints<S> not_nullable_, not_productive_; // by rule
    buffer<symbol_id, S> newly_nullable_, newly_productive_;

    flags<S> derives_alone_; // by item: is it such a step, to the symbol after its dot?
    ints<S> unsorted_steps_; // by symbol: the steps from it that are left
    buffer<symbol_id, S> sorted_;
    flags<S> visited_;

    rule_id next_to_count_ = 0;
    rule_id next_to_scan_ = 0;
    symbol_id next_to_check_ = g_.terminal_count;
};

} // namespace ctlr::detail
