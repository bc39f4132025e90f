#pragma once

#include <ctlr/lr/grammar.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Which symbols derive the empty string, and the faults that rule out any LR parser.
template <storage S>
struct grammar_properties {
    ints<S> nullable;      // by symbol
    ints<S> nullable_tail; // by item: is everything after the dot nullable?
    ints<S> productive;    // by symbol: does it derive a sentence?
    // By nullable nonterminal, and by productive one: a rule that proves it without going in circles.
    ints<S> empty_witness, sentence_witness;

    int barren_symbol = -1;  // derives no sentence
    int cyclic_rule = -1;    // lets its head derive itself
    int duplicate_rule = -1; // repeats an earlier rule

    constexpr bool sound() const { return barren_symbol < 0 && cyclic_rule < 0 && duplicate_rule < 0; }
};

template <storage S>
class properties_phase {
public:
    grammar_properties<S> result;
    long long work = 0;

    constexpr explicit properties_phase(const grammar_data<S>& grammar) : g_(grammar), bodies_(grammar.rules) {
        result.nullable.extend(g_.symbols), result.productive.extend(g_.symbols);
        result.empty_witness.extend(g_.symbols), result.sentence_witness.extend(g_.symbols);
        result.nullable_tail.extend(g_.item_symbol.size);
        newest_use_.extend(g_.symbols), older_use_.extend(g_.item_symbol.size);
        open_derivations_.extend(g_.symbols), derives_alone_.extend(g_.item_symbol.size);
        for (int terminal = 0; terminal < g_.terminals; ++terminal) result.productive.at[terminal] = 1;
    }

    constexpr bool step() {
        if (indexed_ < g_.rules)
            index_rule(indexed_++);
        else if (newly_nullable_.size > 0)
            spread_nullable(newly_nullable_.at[--newly_nullable_.size]);
        else if (newly_productive_.size > 0)
            spread_productive(newly_productive_.at[--newly_productive_.size]);
        else if (scanned_ < g_.rules)
            scan_rule(scanned_++);
        else if (checked_ < g_.symbols - g_.terminals)
            check_symbol(g_.terminals + checked_++);
        else if (acyclic_.size > 0)
            peel(acyclic_.at[--acyclic_.size]);
        else
            return find_cycle(), false;
        work += 14;
        return true;
    }

private:
    // Each rule counts the symbols not yet known to be nullable, and those not yet known to be productive.
    constexpr void index_rule(int rule) {
        const int first = g_.rule_item.at[rule], last = g_.rule_item.at[rule + 1] - 1;
        auto hash = static_cast<unsigned>(g_.rule_head.at[rule]);
        int nonterminals = 0;
        for (int item = first; item < last; ++item) {
            const int symbol = g_.item_symbol.at[item];
            hash = (hash * 131 + static_cast<unsigned>(symbol)) & 0xffff;
            if (symbol >= g_.terminals)
                ++nonterminals, older_use_.at[item] = newest_use_.at[symbol], newest_use_.at[symbol] = item + 1;
        }
        for (int other = bodies_.first(hash); other >= 0; other = bodies_.next(other))
            if (result.duplicate_rule < 0 && g_.rule_head.at[other] == g_.rule_head.at[rule] && same_body(rule, other))
                result.duplicate_rule = rule;
        bodies_.add(hash);
        solid_.push(last - first), unproven_.push(nonterminals);
        if (last == first) prove_nullable(rule);
        if (nonterminals == 0) prove_productive(rule);
        work += 30 + 6 * (last - first);
    }

    constexpr bool same_body(int rule, int other) {
        int a = g_.rule_item.at[rule], b = g_.rule_item.at[other];
        while (g_.item_symbol.at[a] == g_.item_symbol.at[b]) ++a, ++b;
        work += 8;
        return g_.item_symbol.at[a] < 0 && g_.item_symbol.at[b] < 0;
    }

    constexpr void prove_nullable(int rule) {
        const int head = g_.rule_head.at[rule];
        if (!result.nullable.at[head])
            result.nullable.at[head] = 1, result.empty_witness.at[head] = rule, newly_nullable_.push(head);
    }
    constexpr void prove_productive(int rule) {
        const int head = g_.rule_head.at[rule];
        if (!result.productive.at[head])
            result.productive.at[head] = 1, result.sentence_witness.at[head] = rule, newly_productive_.push(head);
    }
    constexpr void spread_nullable(int symbol) {
        for (int use = newest_use_.at[symbol]; use != 0; use = older_use_.at[use - 1], work += 6)
            if (--solid_.at[g_.item_rule.at[use - 1]] == 0) prove_nullable(g_.item_rule.at[use - 1]);
    }
    constexpr void spread_productive(int symbol) {
        for (int use = newest_use_.at[symbol]; use != 0; use = older_use_.at[use - 1], work += 6)
            if (--unproven_.at[g_.item_rule.at[use - 1]] == 0) prove_productive(g_.item_rule.at[use - 1]);
    }

    // Marks the nullable tails, and each nonterminal that the rule can derive with nothing beside it.
    constexpr void scan_rule(int rule) {
        const int first = g_.rule_item.at[rule], last = g_.rule_item.at[rule + 1] - 1;
        result.nullable_tail.at[last] = 1;
        for (int item = last - 1; item >= first && result.nullable.at[g_.item_symbol.at[item]]; --item)
            result.nullable_tail.at[item] = 1;
        for (int item = first; item < last && solid_.at[rule] <= 1; ++item) {
            const int symbol = g_.item_symbol.at[item];
            if (symbol >= g_.terminals && solid_.at[rule] + result.nullable.at[symbol] == 1)
                derives_alone_.at[item] = 1, ++open_derivations_.at[g_.rule_head.at[rule]];
        }
        work += 6 * (last - first);
    }

    constexpr void check_symbol(int symbol) {
        // One without rules is the likelier cause of the others.
        if (!result.productive.at[symbol] && (result.barren_symbol < 0 || g_.first_rule.at[symbol] < 0))
            result.barren_symbol = symbol;
        if (open_derivations_.at[symbol] == 0) acyclic_.push(symbol);
    }

    // A topological sort: what it cannot peel off leads into a cycle.
    constexpr void peel(int symbol) {
        for (int use = newest_use_.at[symbol]; use != 0; use = older_use_.at[use - 1], work += 5) {
            if (!derives_alone_.at[use - 1]) continue;
            const int head = g_.rule_head.at[g_.item_rule.at[use - 1]];
            if (--open_derivations_.at[head] == 0) acyclic_.push(head);
        }
    }

    constexpr void find_cycle() {
        int symbol = g_.terminals;
        while (symbol < g_.symbols && open_derivations_.at[symbol] == 0) ++symbol;
        if (symbol == g_.symbols) return;
        // Walk on, negating the counts as footprints, until a symbol comes round again.
        while (open_derivations_.at[symbol] > 0)
            open_derivations_.at[symbol] *= -1, symbol = g_.item_symbol.at[open_item(symbol)];
        result.cyclic_rule = g_.item_rule.at[open_item(symbol)];
    }
    constexpr int open_item(int head) const {
        for (int rule = g_.first_rule.at[head];; rule = g_.next_rule.at[rule])
            for (int item = g_.rule_item.at[rule]; item < g_.rule_item.at[rule + 1]; ++item)
                if (derives_alone_.at[item] && open_derivations_.at[g_.item_symbol.at[item]] != 0) return item;
    }

    const grammar_data<S>& g_;
    hash_index<S> bodies_;
    ints<S> newest_use_, older_use_; // lists of the items before each nonterminal, plus one
    ints<S> solid_, unproven_;       // by rule
    ints<S> derives_alone_, open_derivations_;
    ints<S> newly_nullable_, newly_productive_, acyclic_;
    int indexed_ = 0, scanned_ = 0, checked_ = 0;
};

} // namespace ctlr::detail
