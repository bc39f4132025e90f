#pragma once

// Makes a forest small, while the parser stays undecided for long.
//
// What no stack can reach is dropped. A link that has one reading and one use is only ever replayed, so it needs no
// records: it becomes moves in a script of the link that holds it, at a byte or two for each.

#include <ctlr/drive/glr/forest.hpp>

#include <utility>

namespace ctlr::detail {

// No link may be able to get another reading, as is so at the start of a level. Nodes and links keep their order.
template <class Forest>
class forest_packer {
public:
    // `is_transparent` tells which unit rules need not be replayed.
    constexpr forest_packer(Forest& whole, bool (*is_transparent)(rule_id))
        : f_(whole), is_transparent_(is_transparent) {
        uses_.fill(f_.links.size, 0);
        node_role_.fill(f_.nodes.size, role::dead);
        child_copy_.fill(f_.children.size, unseen);
        keep_stacks_under(Forest::top_of_trunk);
    }

    constexpr void keep_stacks_under(node_id top) {
        growing_array<node_id> unvisited;
        for (unvisited.push(top); unvisited.size > 0;) {
            const node_id node = unvisited.pop();
            if (std::exchange(node_role_.at[node], role::on_a_stack) == role::on_a_stack) continue;
            for (link_id link = f_.nodes.at[node].first_link; link != none; link = f_.links.at[link].next) {
                use(link, many);
                unvisited.push(f_.links.at[link].lower);
            }
        }
    }

    constexpr void pack() {
        while (unvisited_.size > 0) use_children_of(unvisited_.pop());
        number_survivors();
        for (link_id link = 0; link < f_.links.size; ++link)
            if (new_link(link) != none) f_.links.at[link].first_reading = copy_readings_of(link);
        move_survivors();
    }

    constexpr node_id new_node(node_id old) const { return new_nodes_.at[old]; }

private:
    enum class role : unsigned char { dead, ends_a_link, on_a_stack };

    static constexpr int many = 2;
    static constexpr child_id unseen = -2;
    static constexpr child_id seen = -3;

    // Marking

    constexpr void use(link_id link, int times) {
        if (link < none) return; // a script
        if (uses_.at[link] == 0) unvisited_.push(link);
        if (uses_.at[link] < many) uses_.at[link] += times;
    }

    // Rival readings may share their lists of children, which must stay so.
    constexpr void use_children_of(link_id link) {
        if (f_.links.at[link].first_reading == none) return;
        const reading_id first = f_.settle_ranks(link);
        if (!f_.has_rival(first)) {
            for (child_id each = f_.readings.at[first].first_child; each != none; each = f_.children.at[each].next)
                use(f_.children.at[each].link, 1);
            return;
        }
        use(link, many);
        for (reading_id one = first; one != none; one = f_.readings.at[one].next)
            for (child_id each = f_.readings.at[one].first_child; each != none && child_copy_.at[each] == unseen;
                 each = f_.children.at[each].next) {
                child_copy_.at[each] = seen;
                use(f_.children.at[each].link, many);
            }
    }

    constexpr void number_survivors() {
        for (link_id link = 0, count = 0; link < f_.links.size; ++link) {
            new_links_.push(uses_.at[link] < many ? none : count++);
            if (uses_.at[link] < many) continue;
            for (const node_id end : {f_.links.at[link].upper, f_.links.at[link].lower})
                if (node_role_.at[end] == role::dead) node_role_.at[end] = role::ends_a_link;
        }
        for (node_id node = 0, count = 0; node < f_.nodes.size; ++node)
            new_nodes_.push(node_role_.at[node] == role::dead ? none : count++);
    }

    // It is none for one that goes.
    constexpr link_id new_link(link_id old) const { return old > none ? new_links_.at[old] : old; }

    // Copying

    constexpr reading_id copy_readings_of(link_id link) {
        const reading_id first = f_.links.at[link].first_reading;
        if (first == none) return none;
        if (!f_.has_rival(first)) return readings_.push({f_.readings.at[first].rule, flatten(link), none});
        const reading_id copy = readings_.size;
        for (reading_id one = first; one != none; one = f_.readings.at[one].next) {
            const reading_id next = f_.has_rival(one) ? readings_.size + 1 : none;
            readings_.push({f_.readings.at[one].rule, copy_list(f_.readings.at[one].first_child), next});
        }
        return copy;
    }

    // It goes no deeper than a rule is long.
    constexpr child_id copy_list(child_id first) {
        if (first == none) return none;
        if (child_copy_.at[first] == seen) {
            const child_id rest = copy_list(f_.children.at[first].next);
            child_copy_.at[first] = children_.push({new_link(f_.children.at[first].link), rest});
        }
        return child_copy_.at[first];
    }

    // A visitor of the forest, which lists the children of one link anew.
    struct flattener {
        forest_packer& packer;
        link_id whole;
        int level;
        child_id first = none;
        bool is_in_script = false;

        constexpr reading_id enter(link_id link) {
            Forest& f = packer.f_;
            if (link != whole && packer.new_link(link) != none) {
                add_child(packer.new_link(link));
                level = f.upper_of(link).level;
                return walk_goes_on;
            }
            if (f.links.at[link].first_reading == none) {
                add_move(action_codes::shift(f.upper_of(link).state));
                ++level;
            }
            return f.links.at[link].first_reading;
        }

        constexpr reading_id leave(link_id link, reading_id done) {
            if (link != whole) add_move(packer.f_.tables.packed.codes.reduce(packer.f_.readings.at[done].rule));
            return walk_goes_on;
        }

        constexpr reading_id play(int script) {
            add_child(as_child(script));
            level = packer.f_.scripts.at[script].levels.end;
            return walk_goes_on;
        }

        constexpr void add_child(link_id link) {
            auto& all = packer.children_;
            (first == none ? first : all.last().next) = all.size;
            all.push({link, none});
            is_in_script = false;
        }

        // Inside a chain of reductions, one that changes only the state has no effect.
        constexpr bool makes_last_move_needless(action_code next) const {
            const Forest& f = packer.f_;
            const action_codes codes = f.tables.packed.codes;
            const int size = f.script_moves.size;
            if (size - f.scripts.last().moves.begin < 2) return false;
            const auto earlier = static_cast<action_code>(f.script_moves.at[size - 2]);
            const auto last = static_cast<action_code>(f.script_moves.last());
            return codes.is_reduction(earlier) && codes.is_reduction(last) && codes.is_reduction(next) &&
                   packer.is_transparent_(codes.rule_of(last)) && f.tables.length_of(codes.rule_of(next)) > 0;
        }

        constexpr void add_move(action_code code) {
            Forest& f = packer.f_;
            if (!is_in_script) add_child(as_child(f.scripts.push({{f.script_moves.size, 0}, {level, level}})));
            is_in_script = true;
            if (makes_last_move_needless(code)) f.script_moves.pop();
            f.script_moves.push(static_cast<std::remove_reference_t<decltype(*f.script_moves.at)>>(code));
            f.scripts.last().moves.end = f.script_moves.size;
            f.scripts.last().levels.end += int{f.tables.packed.codes.is_shift(code)};
        }
    };

    constexpr child_id flatten(link_id link) {
        flattener visitor{*this, link, f_.lower_of(link).level};
        f_.walk(link, visitor);
        return visitor.first;
    }

    constexpr void move_survivors() {
        int count = 0;
        for (link_id link = 0; link < f_.links.size; ++link) {
            if (new_link(link) == none) continue;
            const stack_link old = f_.links.at[link];
            const link_id next = node_role_.at[old.upper] == role::on_a_stack ? new_link(old.next) : none;
            f_.links.at[count++] = {new_node(old.upper), new_node(old.lower), old.first_reading, next, none};
        }
        f_.links.size = std::exchange(count, 0);
        for (node_id node = 0; node < f_.nodes.size; ++node) {
            if (new_node(node) == none) continue;
            const stack_node old = f_.nodes.at[node];
            const link_id first = node_role_.at[node] == role::on_a_stack ? new_link(old.first_link) : none;
            f_.nodes.at[count++] = {old.state, old.level, first, none, none, old.has_one_stack};
        }
        f_.nodes.size = count;
        refill(f_.readings, readings_);
        refill(f_.children, children_);
    }

    static constexpr void refill(auto& array, const auto& with) {
        for (array.size = 0; array.size < with.size;) array.push(with.at[array.size]);
    }

    Forest& f_;
    bool (*is_transparent_)(rule_id);
    growing_array<int> uses_; // by link, up to `many`
    growing_array<role> node_role_;
    growing_array<link_id> unvisited_;
    growing_array<link_id> new_links_;
    growing_array<node_id> new_nodes_;
    growing_array<child_id> child_copy_; // of the children of rival readings
    growing_array<link_reading> readings_;
    growing_array<reading_child> children_;
};

} // namespace ctlr::detail
