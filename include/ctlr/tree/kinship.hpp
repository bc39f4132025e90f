#pragma once

// Which symbols `child` could ever find in a node of another.

#include <ctlr/check/fail.hpp>
#include <ctlr/tree/plan.hpp>

namespace ctlr::detail {

// By declared symbol: may it leave no node at all?
template <class G>
inline constexpr auto may_vanish = [] {
    const auto& g = as_declared<G>::grammar;
    frozen<bool, as_declared<G>::grammar.symbols.size> all;
    for (bool has_grown = true; std::exchange(has_grown, false);) {
        for (rule_id rule = g.rules.size - 1; rule > 0; --rule) {
            const symbol_id head = g.rules.at[rule].head;
            bool is_new = !all.at[head] && symbol_plans<G>.at[head].presence == in_tree::never;
            for (int place = 0; is_new && place < g.rule_length(rule); ++place)
                is_new = all.at[g.body_symbol(rule, place)];
            if (is_new) has_grown = all.at[head] = true;
        }
    }
    return all;
}();

template <class G>
class kinship {
    static constexpr int symbol_count = as_declared<G>::grammar.symbols.size;
    static constexpr const auto& g = as_declared<G>::grammar;

public:
    static constexpr bool holds(symbol_id parent, symbol_id child) {
        if (parent < g.terminal_count || parent >= first_skip_label<G>) return false;
        if (child == labels<G>::error || child >= first_skip_label<G>) return true; // extras may be anywhere
        kinship search;
        search.open(parent, any_part);
        return search.finds(child);
    }

private:
    // An `only_part` is one that may be all that its rule leaves.
    enum reach { any_part, only_part, reach_count };

    struct task {
        symbol_id symbol;
        reach parts;
    };

    constexpr void open(symbol_id symbol, reach parts) {
        if (!std::exchange(is_opened_[symbol][parts], true)) tasks_.push({symbol, parts});
    }

    constexpr bool finds(symbol_id wanted) {
        while (tasks_.size > 0) {
            const task next = tasks_.pop();
            for (rule_id rule = g.symbols.at[next.symbol].first_rule; rule != none; rule = g.rules.at[rule].next_rule)
                for (int place = 0; place < g.rule_length(rule); ++place)
                    if ((next.parts == any_part || may_be_alone(rule, place)) && visit(rule, place, next.parts, wanted))
                        return true;
        }
        return false;
    }

    // Returns whether the symbol there is the one that is wanted.
    constexpr bool visit(rule_id rule, int place, reach parts, symbol_id wanted) {
        const symbol_id symbol = g.body_symbol(rule, place);
        const symbol_plan plan = symbol_plans<G>.at[symbol];
        if (plan.presence == in_tree::never || (place == 0 && continues_list<G>(rule))) {
            open(symbol, parts);
            return false;
        }
        if (plan.is_unnamed || symbol == symbol_number<G, end_matcher>)
            open(symbol, any_part);
        else if (plan.presence == in_tree::unless_single)
            open(symbol, only_part);
        return symbol == wanted;
    }

    static constexpr bool may_be_alone(rule_id rule, int place) {
        for (int other = 0; other < g.rule_length(rule); ++other) {
            const bool is_same_list = other == 0 && continues_list<G>(rule);
            if (other != place && !is_same_list && !may_vanish<G>.at[g.body_symbol(rule, other)]) return false;
        }
        return true;
    }

    bool is_opened_[static_cast<std::size_t>(symbol_count)][reach_count]{};
    growing_array<task> tasks_;
};

template <class Parent, class Child>
struct impossible_child {
    static constexpr void write(prose& out) {
        out << named<Child>{} << " is never a child of " << named<Parent>{};
        out << "\n  note:   child and children look through opt, list and the like, but not into a named nonterminal";
        out << "\n  fix:    ask for the symbol between them first";
    }
};

template <class G, class Parent, class Child>
using kinship_fault = either<kinship<G>::holds(labels<G>::template of<Parent>(), labels<G>::template of<Child>()), void,
                             impossible_child<Parent, Child>>;

} // namespace ctlr::detail
