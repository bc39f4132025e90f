#pragma once

// The stacks that a search tries. They hold only states, and share all that they can: with each other, and with the
// parser's own stack, their trunk. So two of them are equal only if they are the same two numbers.

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/core/simulation.hpp>
#include <ctlr/drive/trials/indexed_set.hpp>

namespace ctlr::detail {

// A step is a look in the tables. To keep a record costs more, so that the steps bound the memory too.
inline constexpr int steps_for_a_record = 10;

template <class G>
inline constexpr int most_search_records =
    limits_of<G>.heap ? growing_capacity : limits_of<G>.search / steps_for_a_record + 1;

struct trial_stack {
    state_id state; // on top
    int below;      // the index of a shared stack, or else minus the number of symbols that it lacks of the trunk

    constexpr word hash() const { return mixed(mixed(0, static_cast<word>(state)), static_cast<word>(below)); }
    friend constexpr bool operator==(trial_stack, trial_stack) = default;
};

// What one token does to a stack.
struct trial_outcome {
    bool accepts;
    state_id shifted_to;
    trial_stack after; // the shift, and any reductions that need no further token
};

template <class G, class Trunk>
class trial_stacks {
    using t = tables<G>;

public:
    int steps_left = 0;

    // Returns the trunk itself, which must stay as it is at its mark.
    constexpr trial_stack begin(const Trunk& trunk) {
        trunk_ = &trunk;
        shared_.clear();
        return {trunk.marked_state(), -1};
    }

    constexpr trial_stack trunk_without(int symbols) const {
        return symbols == 0 ? trial_stack{trunk_->marked_state(), -1} : stack_at(-symbols);
    }

    // Returns false if the steps have run out.
    constexpr bool push(trial_stack& stack, state_id state) {
        const int higher = stack.below + 1;
        if (stack.below < -1 && stack_at(higher) == stack) {
            stack = {state, higher};
            return true;
        }
        if (!spend(steps_for_a_record)) return false;
        stack = {state, shared_.find_or_add({stack})};
        return true;
    }

    constexpr bool spend(int steps) {
        if (steps > steps_left) steps_left = 0;
        if (steps_left == 0) return false;
        steps_left -= steps;
        return true;
    }

    // Calls `take(trial_outcome)` for each way in which the stack can take the terminal. Only GLR has more than one.
    template <class Take>
    constexpr void advance(trial_stack stack, symbol_id terminal, Take take) {
        if constexpr (may_split<G>) {
            small_vector<branch> waiting;
            follow(stack, terminal, 0, take, waiting);
            while (waiting.size > 0) {
                branch next = waiting.pop();
                if (!t::codes.is_reduction(next.action))
                    finish(next.stack, next.action, take);
                else if (reduce(next.stack, t::shapes.at[t::codes.rule_of(next.action)]))
                    follow(next.stack, terminal, next.empty_forks, take, waiting);
            }
        } else {
            const action_code last = reduce_on(stack, terminal);
            finish(stack, last, take);
        }
    }

    // A view of one, as core/simulation.hpp has of the parser's. It keeps no records, and takes no steps.
    struct states_of {
        const trial_stacks& all;
        trial_stack stack;

        constexpr state_id top() const { return stack.state; }
        constexpr state_id state_under(int symbols_above) const {
            int below = stack.below;
            for (; symbols_above > 0 && below >= 0; --symbols_above) below = all.stack_at(below).below;
            return all.stack_at(below - symbols_above).state;
        }
    };

private:
    // For `simulate`. It stops when the steps have run out.
    struct simulated_stack {
        trial_stacks& all;
        trial_stack& stack;
        bool has_token;

        constexpr state_id top() const { return stack.state; }
        constexpr bool may_go_on() const { return (has_token || needs_no_lookahead(t{}, top())) && all.spend(1); }
        constexpr bool reduce(auto shape) const { return all.reduce(stack, shape); }
    };

    struct shared_stack {
        trial_stack key;
    };
    struct branch {
        trial_stack stack;
        action_code action;
        int empty_forks; // that it has taken
    };

    constexpr trial_stack stack_at(int index) const {
        if (index >= 0) return shared_.records.at[index].key;
        return {trunk_->marked_state_under(-index - 1), index - 1};
    }

    constexpr bool reduce(trial_stack& stack, auto shape) {
        if (shape.length == 0) return push(stack, packed_goto(t{}, stack.state, shape.head));
        for (int left = shape.length; left > 1; --left) stack = stack_at(stack.below);
        stack.state = packed_goto(t{}, stack_at(stack.below).state, shape.head);
        return true;
    }

    // Returns the first action that is no reduction.
    constexpr action_code reduce_on(trial_stack& stack, symbol_id terminal) {
        simulated_stack simulated{*this, stack, /*has_token=*/true};
        return plain_code(t{}, simulate<G>(simulated, terminal).action);
    }

    template <class Take>
    constexpr void finish(trial_stack stack, action_code last, Take& take) {
        if (last == t::codes.accept()) return take(trial_outcome{true, none, stack});
        if (last == action_codes::error || !push(stack, action_codes::target_of(last))) return;
        simulated_stack simulated{*this, stack, /*has_token=*/false};
        simulate<G>(simulated, t::invalid_token);
        if (needs_no_lookahead(t{}, stack.state)) return; // the steps have run out
        take(trial_outcome{false, action_codes::target_of(last), stack});
    }

    // Forks on empty rules could push symbols for ever, so a branch may take only so many.
    template <class Take>
    constexpr void follow(trial_stack stack, symbol_id terminal, int empty_forks, Take& take,
                          small_vector<branch>& waiting) {
        constexpr int most_empty_forks = 8;
        const action_code last = reduce_on(stack, terminal);
        const int first = fork_at(glr_tables<G>::forks, stack.state, terminal);
        if (first == none) return finish(stack, last, take);

        const auto& moves = glr_tables<G>::forks.moves.at;
        for (int i = first; moves[i] != action_codes::error && spend(1); ++i) {
            const auto action = static_cast<action_code>(moves[i]);
            const bool is_empty = t::codes.is_reduction(action) && t::shapes.at[t::codes.rule_of(action)].length == 0;
            if (!is_empty || empty_forks < most_empty_forks) waiting.push({stack, action, empty_forks + int{is_empty}});
        }
    }

    const Trunk* trunk_ = nullptr;
    indexed_set<shared_stack, most_search_records<G>> shared_;
};

} // namespace ctlr::detail
