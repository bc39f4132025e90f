#pragma once

// Finds tokens that finish a text which is cut off, however many constructs are open. It needs no search. Any kernel
// item of the state on top is a rule that the text may be in the middle of, so the parser gets the shortest text for
// the rest of one, and then for the rule around that, down to the start rule.

#include <ctlr/drive/repair/cheapest_texts.hpp>
#include <ctlr/support/growing_array.hpp>

namespace ctlr::detail {

template <class G>
class closing_plan {
    using t = tables<G>;
    using items = frozen_items<built<G>>;
    static constexpr int impossible = cheapest_texts<G>::impossible;

public:
    // Returns how many symbols of the stack can stay. The others belong to constructs that only a token which is never
    // inserted could close. It is none if no text can be made at all.
    template <class Stack>
    constexpr int begin(const Stack& stack, state_id top, const terminal_set<G>& insertable) {
        texts_.find(insertable);
        states_.size = 0;
        for (int above = static_cast<int>(stack.depth()) - 1; above >= 0; --above)
            states_.push(stack.state_under(above));
        states_.push(top);

        int kept = states_.size - 1;
        for (start_at(kept); !is_accepted_;) {
            rests_.size = 0;
            if (leave_level()) continue;
            kept = depth_ - 1;
            if (kept < 0) return none;
            start_at(kept);
        }
        start_at(kept);
        return kept;
    }

    // Or none, after the last.
    constexpr symbol_id next_token() {
        while (rests_.size > 0 || (!is_accepted_ && leave_level())) {
            const symbol_id symbol = items::all.after_dot.at[rests_.last()++];
            if (symbol == items::at_end)
                rests_.pop();
            else if (symbol >= t::terminal_count)
                rests_.push(texts_.first_item_of(symbol));
            else if (symbol != t::end_of_input)
                return symbol;
        }
        return none;
    }

private:
    static constexpr int head_count = t::nonterminal_count;
    static constexpr int start_head = head_count - 1;
    static constexpr bool has_heap = limits_of<G>.heap;

    // The cheapest way that is known to make some other symbol of the one on top, by rules that begin with it.
    struct way {
        state_id state;
        int cost;
        item_id last_item; // that it finishes, or none
        int previous;      // the way to the state with that item
        bool is_final;
    };

    constexpr void start_at(int depth) {
        depth_ = depth;
        top_ = states_.at[depth];
        is_accepted_ = false;
        rests_.size = 0;
    }

    static constexpr int head_of(item_id item) { return t::shapes.at[items::all.rule.at[item]].head; }
    static constexpr int symbols_before_dot(item_id item) {
        return item - items::all.first_item.at[items::all.rule.at[item]];
    }

    // Dijkstra's algorithm finds the cheapest way to finish a rule that began further down, or the start rule. Returns
    // false if there is none.
    constexpr bool leave_level() {
        ways_.size = 0;
        ways_.push({top_, 0, none, none, false});
        way exit{none, impossible, none, none, false};
        for (int from = 0; from != none && ways_.at[from].cost < exit.cost; from = cheapest_open_way()) {
            ways_.at[from].is_final = true;
            const state_id state = ways_.at[from].state;
            for (int i = items::all.kernel_begin.at[state]; i < items::all.kernel_end.at[state]; ++i) {
                const item_id item = items::all.kernel_items.at[i];
                way further{none, ways_.at[from].cost + texts_.cost_of_rest(item), item, from, false};
                if (symbols_before_dot(item) == 1 && head_of(item) != start_head)
                    offer(further);
                else if (further.cost < exit.cost)
                    exit = further;
            }
        }
        if (exit.last_item == none) return false;

        for (way each = exit; each.last_item != none; each = ways_.at[each.previous]) rests_.push(each.last_item);
        is_accepted_ = head_of(exit.last_item) == start_head;
        if (is_accepted_) return true;
        depth_ -= symbols_before_dot(exit.last_item) - 1;
        top_ = state_after(exit.last_item);
        return true;
    }

    constexpr state_id state_after(item_id finished) const {
        return packed_goto(t{}, states_.at[depth_ - 1], head_of(finished));
    }

    constexpr void offer(way fresh) {
        fresh.state = state_after(fresh.last_item);
        int known = 0;
        while (known < ways_.size && ways_.at[known].state != fresh.state) ++known;
        if (known == ways_.size)
            ways_.push(fresh);
        else if (fresh.cost < ways_.at[known].cost)
            ways_.at[known] = fresh;
    }

    constexpr int cheapest_open_way() const {
        int best = none;
        for (int i = 0; i < ways_.size; ++i)
            if (!ways_.at[i].is_final && (best == none || ways_.at[i].cost < ways_.at[best].cost)) best = i;
        return best;
    }

    cheapest_texts<G> texts_;
    small_vector<state_id, has_heap ? growing_capacity : limits_of<G>.depth + 1>
        states_; // by depth, as the parser had them
    small_vector<way, has_heap ? growing_capacity : head_count + 1> ways_;
    // The items whose rests are still to be given, the first last. Neither a way nor a cheapest text has a head twice.
    small_vector<item_id, has_heap ? growing_capacity : 2 * head_count + 1> rests_;

    // The stack as it will be when those have been given.
    int depth_ = 0;
    state_id top_ = 0;
    bool is_accepted_ = true;
};

} // namespace ctlr::detail
