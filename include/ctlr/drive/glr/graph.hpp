#pragma once

// Tomita's algorithm: all stacks make their reductions on a token, and then shift it together. Stacks that have the
// same state on top at one level share that node.
//
// An empty rule puts a node on another of the same level, which may get more links after a reduction has passed through
// it. Farshi repeats such reductions, and RNGLR avoids them with other tables. Here a reduction instead waits at each
// node of the level that it passes, and goes on over each link that comes later. So every path is followed just once.

#include <ctlr/drive/glr/packing.hpp>
#include <ctlr/lr/pack/format.hpp>

#include <utility>

namespace ctlr::detail {

// A watcher sees the moves of all the stacks; report/trace/split_recorder.hpp has one.
struct unwatched {
    static constexpr void split(node_id, int /*ways*/) {}
    static constexpr void reduced(link_id, reading_id) {}
    static constexpr void shifted(link_id) {}
    static constexpr void died(node_id) {}

    // These come from glr.hpp.
    static constexpr void began() {}
    static constexpr void decided(const small_vector<link_id>& /*path*/) {} // the moves that were put off are made next
    static constexpr void merging() {} // those until `merged` are of several readings
    static constexpr void merged(link_id) {}
    static constexpr void resumed() {}
};

struct never_alone {
    constexpr bool operator()(node_id) const { return false; }
};

// A Trunk is a view of the ordinary stack; see core/simulation.hpp.
template <class Tables>
class stack_graph : public forest<Tables> {
    using base = forest<Tables>;

public:
    using base::children;
    using base::links;
    using base::nodes;
    using base::readings;
    using base::tables;

    struct planned_shift {
        node_id from;
        state_id target;
    };

    small_vector<node_id> tops; // the nodes of this level, oldest first
    // What `reduce_all` has found.
    small_vector<planned_shift> shifts;
    node_id accepting = none;

    constexpr explicit stack_graph(Tables grammar = {}) : base(grammar) {}

    constexpr int level() const { return level_; }
    // The measure of time and memory.
    constexpr int steps() const { return links.size + children.size; }
    // After a shift: is there just one way down from just one top?
    constexpr bool has_one_stack() const { return tops.size == 1 && nodes.at[tops.at[0]].has_one_stack; }

    // Begins afresh, with only the trunk, which has this state on top.
    constexpr void begin(state_id state) {
        base::clear();
        level_ = 0;
        forget_tops();
        lowest_in_trunk_ = add_top(state);
        note_start_of_level();
    }

    // Returns false if it would take more steps than these in all. When only one top is left that could take the
    // token, it stops there if `goes_on_alone(top)`.
    template <class Trunk, class Watcher, class Test = never_alone>
    constexpr bool reduce_all(symbol_id terminal, const Trunk& trunk, Watcher&& watcher, int most_steps,
                              Test&& goes_on_alone = {}) {
        for (int acted = 0; steps() <= most_steps;) {
            if (ready_.size > 0)
                go_down(ready_.pop(), trunk, watcher);
            else if (acted == tops.size || (is_last_hope(acted) && goes_on_alone(tops.at[acted])))
                return true;
            else
                act(tops.at[acted++], terminal, trunk, watcher);
        }
        return false;
    }

    // During `reduce_all`: is there just one way down from this node?
    constexpr bool is_lone_stack(node_id node) const {
        while (node >= start_.nodes && !base::is_in_trunk(node)) {
            const stack_link& link = links.at[nodes.at[node].first_link];
            if (link.next != none) return false;
            node = link.lower;
        }
        return nodes.at[node].has_one_stack;
    }

    // After a shift: may the next token make no difference, since no stack needs it yet?
    constexpr bool only_reduces() const {
        for (int i = 0; i < tops.size; ++i)
            if (!needs_no_lookahead(tables.packed, nodes.at[tops.at[i]].state)) return false;
        return true;
    }

    // Makes the reductions that need no token. If they leave one stack, returns its top, and else none.
    template <class Trunk, class Watcher>
    constexpr node_id reduce_without_token(const Trunk& trunk, Watcher&& watcher, int most_steps) {
        node_id waiting = none;
        for (int acted = 0; ready_.size > 0 || acted < tops.size;) {
            if (steps() > most_steps) return none;
            if (ready_.size > 0) {
                go_down(ready_.pop(), trunk, watcher);
                continue;
            }
            const node_id top = tops.at[acted++];
            if (const state_id state = nodes.at[top].state; needs_no_lookahead(tables.packed, state))
                move(top, default_action_of(tables.packed, state), trunk);
            else if (std::exchange(waiting, top) != none)
                return none;
        }
        count_stacks(start_.tops);
        return waiting != none && nodes.at[waiting].has_one_stack ? waiting : none;
    }

    // After `reduce_all`: does any stack accept, or shift to a state that counts?
    constexpr bool takes_token(bool (*counts)(state_id)) const {
        for (int i = 0; i < shifts.size; ++i)
            if (counts(shifts.at[i].target)) return true;
        return accepting != none;
    }

    // Undoes the reductions of this level.
    constexpr void take_back() {
        nodes.size = start_.nodes;
        links.size = start_.links;
        readings.size = start_.readings;
        children.size = start_.children;
        tops.size = start_.tops;
        lowest_in_trunk_ = start_.lowest_in_trunk;
        nodes.at[lowest_in_trunk_].first_link = none;
        forget_moves();
    }

    // Ends the level. At least one stack must shift.
    template <class Watcher>
    constexpr void shift_all(Watcher& watcher) {
        count_stacks(start_.tops);
        ++level_;
        forget_tops();
        for (int i = 0; i < shifts.size; ++i) {
            const node_id known = find_top(shifts.at[i].target, 0);
            const node_id upper = known != none ? known : add_top(shifts.at[i].target);
            watcher.shifted(add_link(upper, shifts.at[i].from));
        }
        count_stacks(0);
        note_start_of_level();
    }

    // After a shift. The numbers of all nodes and links change.
    CTLR_NOINLINE constexpr void pack(bool (*is_transparent)(rule_id)) {
        forest_packer<base> packer(*this, is_transparent);
        for (int i = 0; i < tops.size; ++i) packer.keep_stacks_under(tops.at[i]);
        packer.pack();
        for (int i = 0; i < tops.size; ++i) tops.at[i] = packer.new_node(tops.at[i]);
        lowest_in_trunk_ = packer.new_node(lowest_in_trunk_);
        note_start_of_level();
    }

private:
    // A reduction on its way down the stacks.
    struct descent {
        rule_id rule;
        int symbols_left;
        child_id passed; // the symbols so far, or none
    };
    struct waiting_descent {
        descent so_far;
        int next; // at the same node, or none
    };
    struct ready_descent {
        descent so_far;
        int from; // the link to pass next; for an empty rule, the node on top
    };

    struct sizes {
        int nodes, links, readings, children, tops;
        node_id lowest_in_trunk;
    };

    // So many tops have acted. Have they all died, and is one left?
    CTLR_INLINE constexpr bool is_last_hope(int acted) const {
        return acted > 0 && acted + 1 == tops.size && shifts.size == 0 && accepting == none;
    }

    template <class Trunk, class Watcher>
    CTLR_INLINE constexpr void act(node_id top, symbol_id terminal, const Trunk& trunk, Watcher& watcher) {
        const state_id state = nodes.at[top].state;
        if (const action_code code = packed_action(tables.packed, state, terminal); code != action_codes::error)
            return move(top, code, trunk);

        const int first = fork_at(tables.forks, state, terminal);
        if (first == none) return watcher.died(top);
        int end = first;
        while (tables.forks.moves.at[end] != action_codes::error) ++end;
        watcher.split(top, end - first);
        // The last descent to be ready is the first to go down.
        for (int i = end - 1; i >= first; --i) move(top, static_cast<action_code>(tables.forks.moves.at[i]), trunk);
    }

    template <class Trunk>
    CTLR_INLINE constexpr void move(node_id top, action_code code, const Trunk& trunk) {
        if (tables.packed.codes.is_shift(code)) {
            shifts.push({top, action_codes::target_of(code)});
        } else if (!tables.packed.codes.is_reduction(code)) {
            accepting = top;
        } else {
            const rule_id rule = tables.packed.codes.rule_of(code);
            const descent fresh{rule, tables.length_of(rule), none};
            if (fresh.symbols_left == 0)
                ready_.push({fresh, top});
            else
                ready_.push({fresh, arrive(fresh, top, trunk)});
        }
    }

    template <class Trunk, class Watcher>
    CTLR_INLINE constexpr void go_down(ready_descent next, const Trunk& trunk, Watcher& watcher) {
        descent so_far = next.so_far;
        link_id link = next.from;
        node_id reached = next.from;
        while (so_far.symbols_left > 0) {
            so_far.passed = children.push({link, so_far.passed});
            reached = links.at[link].lower;
            if (--so_far.symbols_left > 0) link = arrive(so_far, reached, trunk);
        }
        complete(so_far, reached, watcher);
    }

    // Returns the node's first link, and sees to it that the others are passed too.
    template <class Trunk>
    CTLR_INLINE constexpr link_id arrive(descent so_far, node_id node, const Trunk& trunk) {
        if (node == lowest_in_trunk_) uncover_trunk(trunk);
        stack_node& reached = nodes.at[node];
        if (node >= start_.nodes && reached.level == level_)
            reached.first_waiting = waiting_.push({so_far, reached.first_waiting});
        for (link_id other = links.at[reached.first_link].next; other != none; other = links.at[other].next)
            ready_.push({so_far, other});
        return reached.first_link;
    }

    // The trunk gets nodes only as far as reductions reach into it.
    template <class Trunk>
    constexpr void uncover_trunk(const Trunk& trunk) {
        const int level = nodes.at[lowest_in_trunk_].level;
        const node_id lower = add_node(trunk.state_under(-level), level - 1);
        add_link(lowest_in_trunk_, lower);
        lowest_in_trunk_ = lower;
    }

    // Makes the goto, unless another reading has. The nodes with which the level began are never its target.
    template <class Watcher>
    CTLR_INLINE constexpr void complete(descent whole, node_id lower, Watcher& watcher) {
        const state_id target = packed_goto(tables.packed, nodes.at[lower].state, tables.head_of(whole.rule));
        node_id upper = find_top(target, start_.tops);
        link_id link = upper == none ? none : find_link(upper, lower);
        if (upper == none) upper = add_top(target);
        if (link == none) {
            link = add_link(upper, lower);
            links.at[link].earlier_onto = latest_onto(lower);
            nodes.at[lower].latest_onto = link;
            for (int each = nodes.at[upper].first_waiting; each != none; each = waiting_.at[each].next)
                ready_.push({waiting_.at[each].so_far, link});
        }
        const reading_id added = readings.push({whole.rule, whole.passed, links.at[link].first_reading});
        links.at[link].first_reading = added;
        watcher.reduced(link, added);
    }

    // Or none. A node may have a link for each token, but only a few of one level lead onto it.
    constexpr link_id find_link(node_id upper, node_id lower) const {
        link_id link = latest_onto(lower);
        while (link != none && links.at[link].upper != upper) link = links.at[link].earlier_onto;
        return link;
    }

    // Of this level, or none. What a node says may be of an earlier level, or of one that was taken back.
    CTLR_INLINE constexpr link_id latest_onto(node_id node) const {
        const link_id link = nodes.at[node].latest_onto;
        const bool is_current = link >= start_.links && link < links.size && links.at[link].lower == node &&
                                links.at[link].first_reading != none;
        return is_current ? link : none;
    }

    // Among the tops from this one on, or none.
    CTLR_INLINE constexpr node_id find_top(state_id state, int first) const {
        if ((hashes_of_tops_ & hash_of(state)) == 0) return none;
        for (int i = first; i < tops.size; ++i)
            if (nodes.at[tops.at[i]].state == state) return tops.at[i];
        return none;
    }
    CTLR_INLINE static constexpr word hash_of(state_id state) { return word{1} << state % word_bits; }

    CTLR_INLINE constexpr node_id add_node(state_id state, int level) {
        return nodes.push({.state = state,
                           .level = level,
                           .first_link = none,
                           .latest_onto = none,
                           .first_waiting = none,
                           .has_one_stack = true});
    }
    CTLR_INLINE constexpr node_id add_top(state_id state) {
        hashes_of_tops_ |= hash_of(state);
        const node_id top = add_node(state, level_);
        tops.push(top);
        return top;
    }

    // The oldest link stays the first.
    CTLR_INLINE constexpr link_id add_link(node_id upper, node_id lower) {
        const link_id first = nodes.at[upper].first_link;
        const link_id link = links.push({upper, lower, none, first == none ? none : links.at[first].next, none});
        (first == none ? nodes.at[upper].first_link : links.at[first].next) = link;
        return link;
    }

    // For the tops from this one on, which must have all their links.
    constexpr void count_stacks(int first) {
        for (int i = first; i < tops.size; ++i) {
            stack_node& top = nodes.at[tops.at[i]];
            const stack_link& link = links.at[top.first_link];
            top.has_one_stack = link.next == none && nodes.at[link.lower].has_one_stack;
        }
    }

    constexpr void note_start_of_level() {
        start_ = {nodes.size, links.size, readings.size, children.size, tops.size, lowest_in_trunk_};
        forget_moves();
    }
    constexpr void forget_tops() {
        tops.size = 0;
        hashes_of_tops_ = 0;
    }
    constexpr void forget_moves() {
        shifts.size = 0;
        accepting = none;
        waiting_.size = 0;
        ready_.size = 0;
    }

    int level_ = 0;
    sizes start_{}; // of the level
    node_id lowest_in_trunk_ = none;
    word hashes_of_tops_ = 0;
    small_vector<waiting_descent> waiting_;
    small_vector<ready_descent> ready_;
};

} // namespace ctlr::detail
