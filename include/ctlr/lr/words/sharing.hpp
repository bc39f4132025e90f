#pragma once

#include <ctlr/lr/words/inheritance.hpp>
#include <ctlr/support/symbol_forms.hpp>

namespace ctlr::detail {

template <storage S>
struct sharing {
    // By symbol: a nonterminal of which two merged readings could both hold this symbol over the same text, or none.
    buffer<symbol_id, S> merged_as;
    rule_id shared_inheritor = none; // the first rule of such a symbol that inherits from outside it
};

// Finds the symbols whose values merged readings may have to share. Two readings of one text differ in their rule, or
// in how they divide the text among the nonterminals of one rule. So a symbol can be shared if two rules lead to it, or
// one rule with several nonterminals.
template <storage S>
class sharing_phase {
public:
    sharing<S> result;
    long long work = 0;

    // `merges` and `placements` are by nonterminal.
    constexpr sharing_phase(const grammar_data<S>& grammar, const inheritances<S>& inherited, const int* merges,
                            const int* placements)
        : g_(grammar), inherited_(inherited), merges_(merges), placements_(placements) {
        for (symbol_id symbol = 0; symbol < g_.symbols.size; ++symbol) {
            result.merged_as.push(none);
            reached_from_.push(none);
        }
    }

    constexpr bool step() {
        work += per_step;
        if (unexplored_.size > 0) {
            const symbol_id symbol = unexplored_.pop();
            for (rule_id rule = g_.symbols.at[symbol].first_rule; rule != none; rule = g_.rules.at[rule].next_rule)
                reach_body_of(rule);
        } else if (++origin_ < g_.rules.size) {
            const symbol_id head = g_.rules.at[origin_].head;
            if (head == g_.accept_symbol() || merges_[head - g_.terminal_count] == 0) return true;
            shares_with_itself_ = may_divide_text_in_several_ways(origin_);
            reach_body_of(origin_);
        } else if (checked_ < inherited_.all.size && result.shared_inheritor == none) {
            check(inherited_.all.at[checked_++]);
        } else {
            return false;
        }
        return true;
    }

private:
    enum price { per_step = 14, per_symbol = 24, per_item = 4 };

    // A symbol that is written out may bring any number of nonterminals into the rule.
    constexpr bool may_divide_text_in_several_ways(rule_id rule) const {
        int nonterminals = 0;
        for (int place = 0; place < g_.rule_length(rule); ++place) {
            const int column = g_.body_symbol(rule, place) - g_.terminal_count;
            if (column < 0) continue;
            if (++nonterminals > 1 || placements_[column] != static_cast<int>(placement::apart)) return true;
        }
        return false;
    }

    constexpr void reach_body_of(rule_id rule) {
        const symbol_id merged = g_.rules.at[origin_].head;
        for (item_id item = g_.rules.at[rule].first_item; item < g_.rules.at[rule].last_item; ++item) {
            work += per_symbol;
            const symbol_id symbol = g_.items.at[item].after_dot;
            const rule_id earlier = reached_from_.at[symbol];
            if (earlier == origin_ || result.merged_as.at[symbol] != none) continue;
            if (shares_with_itself_ || (earlier != none && g_.rules.at[earlier].head == merged))
                result.merged_as.at[symbol] = merged;
            reached_from_.at[symbol] = origin_;
            unexplored_.push(symbol);
        }
    }

    // A shared value is made once, so it must not depend on what stands before it. An empty one is made for each use,
    // which is safe if all that it inherits is in the rule that uses it.
    constexpr void check(inheritance wanted) {
        const symbol_id head = g_.rules.at[wanted.rule].head;
        if (result.merged_as.at[head] == none) return;
        bool is_safe = g_.rule_length(wanted.rule) == 0;
        for (item_id item = 0; item < g_.items.size; ++item)
            if (g_.items.at[item].after_dot == head && g_.symbols_before_dot(item) < wanted.symbols.size())
                is_safe = false;
        if (!is_safe) result.shared_inheritor = wanted.rule;
        work += g_.items.size * per_item;
    }

    const grammar_data<S>& g_;
    const inheritances<S>& inherited_;
    const int* merges_;
    const int* placements_;

    rule_id origin_ = none; // the rule from which symbols are being reached; those of one head are neighbours
    bool shares_with_itself_ = false;
    buffer<rule_id, S> reached_from_; // by symbol: the last origin
    buffer<symbol_id, S> unexplored_;
    int checked_ = 0; // inheritances
};

} // namespace ctlr::detail
