#pragma once

// Finds the modes that the lexer can be in at each item of a grammar, and then a token that none of them has.
//
// It looks only at the top of the stack of modes, and joins all the uses of a nonterminal. So it may find too many
// modes and miss a fault, but never too few.

#include <ctlr/compile/lexing/mode_plan.hpp>
#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// A token or a skip.
struct lexed_symbol {
    mode_set homes = 0; // the modes in which it matches
    mode_change change;
};

struct mode_facts {
    const mode_exits* exits; // by mode
    int mode_count;
    const lexed_symbol* terminals;
    const lexed_symbol* skips;
    int skip_count;
};

struct misplaced_token {
    item_id item = none;
    mode_set modes = 0; // that the lexer can be in there
};

template <storage S>
class mode_flow_phase {
public:
    misplaced_token result;
    long long work = 0;

    constexpr mode_flow_phase(const grammar_data<S>& grammar, mode_facts facts) : g_(grammar), facts_(facts) {
        before_.extend(g_.symbols.size);
        after_.extend(g_.symbols.size);
        before_.at[g_.accept_symbol()] = only_mode(main_mode_id);
        find_modes_below();
    }

    // It sweeps over the rules, up and down by turns, until nothing changes.
    constexpr bool step() {
        if (rule_ < 0 || rule_ == g_.rules.size) {
            if (!has_changed_) return false;
            has_changed_ = false;
            result = {};
            direction_ = -direction_;
            rule_ += direction_;
        }
        follow(rule_);
        rule_ += direction_;
        return true;
    }

private:
    enum price { per_rule = 20, per_item = 16, per_mode = 8 };

    constexpr void find_modes_below() {
        below_[main_mode_id] = only_mode(main_mode_id); // with nothing open, to leave leads there
        for (int round = 0; round < facts_.mode_count; ++round) {
            for (mode_id from = 0; from < facts_.mode_count; ++from) {
                for (mode_set rest = facts_.exits[from].pushed; rest != 0; rest &= rest - 1)
                    below_[lowest_bit(rest)] |= only_mode(from);
                for (mode_set rest = facts_.exits[from].successors; rest != 0; rest &= rest - 1)
                    below_[lowest_bit(rest)] |= below_[from];
            }
        }
    }

    constexpr void follow(rule_id number) {
        const rule_record rule = g_.rules.at[number];
        mode_set modes = before_.at[rule.head];
        work += per_rule + (rule.last_item - rule.first_item) * per_item;
        for (item_id item = rule.first_item; item < rule.last_item && modes != 0; ++item) {
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (symbol >= g_.terminal_count) {
                add(before_.at[symbol], modes);
                modes = after_.at[symbol];
            } else if (symbol == g_.error_terminal) {
                modes = all_bits >> (most_modes - facts_.mode_count);
            } else {
                const mode_set possible = facts_.skip_count > 0 ? after_skips(modes) : modes;
                modes = after(facts_.terminals[symbol], possible);
                // A keyword that does not match is just its name.
                if (modes == 0 && result.item == none && !g_.is_keyword_rule(number)) result = {item, possible};
            }
        }
        add(after_.at[rule.head], modes);
    }

    constexpr void add(mode_set& known, mode_set more) {
        if ((more & ~known) == 0) return;
        known |= more;
        has_changed_ = true;
    }

    constexpr mode_set after(const lexed_symbol& symbol, mode_set modes) {
        modes &= symbol.homes;
        if (modes != 0 && symbol.change.enters != none) return only_mode(symbol.change.enters);
        if (!symbol.change.leaves) return modes;
        mode_set uncovered = 0;
        for (; modes != 0; modes &= modes - 1) uncovered |= below_[lowest_bit(modes)];
        work += facts_.mode_count * per_mode;
        return uncovered;
    }

    constexpr mode_set after_skips(mode_set modes) {
        for (mode_set earlier = 0; earlier != modes;) {
            earlier = modes;
            for (int skip = 0; skip < facts_.skip_count; ++skip) modes |= after(facts_.skips[skip], modes);
            work += facts_.skip_count * per_item;
        }
        return modes;
    }

    const grammar_data<S>& g_;
    mode_facts facts_;
    mode_set below_[most_modes]{}; // by mode: those that can come back when it is left

    // By nonterminal.
    buffer<mode_set, S> before_;
    buffer<mode_set, S> after_;

    rule_id rule_ = 0;
    int direction_ = 1;
    bool has_changed_ = false;
};

} // namespace ctlr::detail
