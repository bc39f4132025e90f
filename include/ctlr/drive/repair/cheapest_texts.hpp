#pragma once

#include <ctlr/compile/frozen_items.hpp>
#include <ctlr/drive/repair/insertions.hpp>

namespace ctlr::detail {

// The cheapest text of each symbol, made of tokens that may be inserted.
template <class G>
class cheapest_texts {
    using t = tables<G>;
    using items = frozen_items<built<G>>;

public:
    // A text of that cost would be too long to be of use.
    static constexpr int impossible = 1 << 20;

    constexpr void find(const terminal_set<G>& insertable) {
        for (int& cost : costs_) cost = impossible;
        for (symbol_id terminal = 0; terminal < t::end_of_input; ++terminal)
            if (insertable.contains(terminal))
                costs_[terminal] = token_traits<G>::with_content.contains(terminal) ? for_content : for_token;
        costs_[t::end_of_input] = for_last_resort;

        for (bool has_changed = true; has_changed;) {
            has_changed = false;
            for (rule_id rule = t::rule_count - 1; rule >= 0; --rule) has_changed |= try_rule(rule);
        }
    }

    // Of the symbols after the dot.
    constexpr int cost_of_rest(item_id item) const {
        int sum = 0;
        for (; items::all.after_dot.at[item] != items::at_end && sum < impossible; ++item)
            sum += costs_[items::all.after_dot.at[item]];
        return sum;
    }

    constexpr item_id first_item_of(symbol_id nonterminal) const {
        return first_items_[nonterminal - t::terminal_count];
    }

private:
    enum price { for_token = 4, for_content = 5, for_last_resort = 400 };

    constexpr bool try_rule(rule_id rule) {
        const int head = t::shapes.at[rule].head;
        const item_id first = items::all.first_item.at[rule];
        const int cost = cost_of_rest(first) + (reads_keyword_as_name<built<G>>.at[rule] ? for_last_resort : 0);
        if (cost >= costs_[t::terminal_count + head]) return false;
        costs_[t::terminal_count + head] = cost;
        first_items_[head] = first;
        return true;
    }

    int costs_[static_cast<std::size_t>(items::at_end)];
    item_id first_items_[static_cast<std::size_t>(t::nonterminal_count)];
};

} // namespace ctlr::detail
