#pragma once

// The stacks of a parser that has split, and all the readings of the text since then.
//
// The stacks are one graph. A node is a state, and a link is the symbol between two states. A link is also a node of
// the parse forest: that of a nonterminal lists its readings, and each of those lists the links of its rule's symbols.
//
// What was on the ordinary stack when it split is the trunk. All stacks stand on it, and its values are already made.

#include <ctlr/drive/glr/keyword_choice.hpp>
#include <ctlr/lr/precedence.hpp>
#include <ctlr/types/lists.hpp>

namespace ctlr::detail {

// Tables is a glr_tables (compile/glr_tables.hpp), or its like.
template <class Tables>
class forest {
public:
    static constexpr node_id top_of_trunk = 0;

    CTLR_NO_UNIQUE_ADDRESS Tables tables;
    small_vector<stack_node> nodes;
    small_vector<stack_link> links;
    small_vector<link_reading> readings;
    small_vector<reading_child> children;
    growing_array<move_script> scripts;
    growing_array<typename Tables::move_code> script_moves; // as ACTION has them

    CTLR_INLINE constexpr const stack_node& upper_of(link_id link) const { return nodes.at[links.at[link].upper]; }
    CTLR_INLINE constexpr const stack_node& lower_of(link_id link) const { return nodes.at[links.at[link].lower]; }

    constexpr bool is_in_trunk(node_id node) const { return node == top_of_trunk || nodes.at[node].level < 0; }
    constexpr bool is_empty(link_id link) const { return upper_of(link).level == lower_of(link).level; }
    // For a link without readings: its place among the tokens since the split, which is negative in the trunk.
    CTLR_INLINE constexpr int token_of(link_id link) const { return lower_of(link).level; }
    CTLR_INLINE constexpr bool has_rival(reading_id one) const { return readings.at[one].next != none; }

    // For a script. Calls `shift(target, place of the token)` and `reduce(rule, level)` until one returns false, and
    // says if none did.
    constexpr bool follow(int number, auto shift, auto reduce) const {
        const move_script script = scripts.at[number];
        int level = script.levels.begin;
        const action_codes codes = tables.packed.codes;
        for (int i = script.moves.begin; i < script.moves.end; ++i) {
            const auto code = static_cast<action_code>(script_moves.at[i]);
            const bool is_made = codes.is_shift(code) ? shift(action_codes::target_of(code), level++)
                                                      : reduce(codes.rule_of(code), level);
            if (!is_made) return false;
        }
        return true;
    }

    // Drops the readings that a rank or a keyword defeats, and puts the others in the order of their rules. Returns the
    // first.
    CTLR_INLINE constexpr reading_id settle(link_id link) {
        if (Tables::may_have_keyword_rules && has_rival(settle_ranks(link))) [[unlikely]]
            keywords_.settle(*this, link);
        return settle_ranks(link);
    }
    CTLR_INLINE constexpr reading_id settle_ranks(link_id link) {
        if (has_rival(links.at[link].first_reading)) [[unlikely]]
            links.at[link].first_reading = sort_by_rule(links.at[link].first_reading);
        return links.at[link].first_reading;
    }

    struct rule_pair {
        rule_id earliest, other;
    };
    // Of a link that is settled and still has several readings. They are the same only if all its rules are.
    constexpr rule_pair rival_rules(link_id link) const {
        const link_reading first = readings.at[links.at[link].first_reading];
        reading_id other = first.next;
        while (has_rival(other) && readings.at[other].rule == first.rule) other = readings.at[other].next;
        return {first.rule, readings.at[other].rule};
    }

    // Visits a link and those below it, in the order of the input, without recursion. The visitor has
    //
    //     enter(link)            which returns the reading to go down into;
    //     leave(link, reading)   which is called after that reading's children, and returns another to go down into.
    //
    // Either may return walk_goes_on or walk_stops instead, and may start a walk of its own. Returns false if stopped.
    // If it makes moves, it also has `play(script)`, which returns one of those two.
    template <class Visitor>
    constexpr bool walk(link_id root, Visitor& visitor) {
        const int outermost = visits_.size;
        link_id link = root;
        for (reading_id chosen = visitor.enter(link); chosen != walk_stops;) {
            if (chosen != walk_goes_on) visits_.push({link, chosen, readings.at[chosen].first_child});
            if (visits_.size == outermost) return true;

            if (visit& at_hand = visits_.last(); at_hand.next_child != none) {
                link = children.at[at_hand.next_child].link;
                at_hand.next_child = children.at[at_hand.next_child].next;
                chosen = link > none ? visitor.enter(link) : play(as_child(link), visitor);
            } else {
                const visit done = visits_.pop();
                link = done.link;
                chosen = visitor.leave(link, done.chosen);
            }
        }
        visits_.size = outermost;
        return false;
    }

protected:
    constexpr explicit forest(Tables grammar) : tables(grammar) {}

    constexpr void clear() {
        nodes.size = 0;
        links.size = 0;
        readings.size = 0;
        children.size = 0;
        scripts.size = 0;
        script_moves.size = 0;
        keywords_.clear();
    }

private:
    struct visit {
        link_id link;
        reading_id chosen;
        child_id next_child;
    };
    struct no_keywords {
        static constexpr void settle(forest&, link_id) {}
        static constexpr void clear() {}
    };

    template <class Visitor>
    static constexpr reading_id play([[maybe_unused]] int script, [[maybe_unused]] Visitor& visitor) {
        if constexpr (requires { visitor.play(script); })
            return visitor.play(script);
        else
            return walk_goes_on;
    }

    // There may be very many readings, but they have few rules. So this makes one pass for each rule.
    CTLR_NOINLINE constexpr reading_id sort_by_rule(reading_id unsorted) {
        rule_rank highest{};
        for (reading_id each = unsorted; each != none; each = readings.at[each].next) {
            const rule_rank own = tables.rank_of(readings.at[each].rule);
            if (!highest.is_given || highest.loses_to(own)) highest = own;
        }

        reading_id sorted = none;
        reading_id* end_of_sorted = &sorted;
        while (unsorted != none) {
            const rule_id rule = earliest_rule(unsorted);
            const bool loses = tables.rank_of(rule).loses_to(highest);
            for (reading_id* place = &unsorted; *place != none;) {
                link_reading& each = readings.at[*place];
                if (each.rule != rule) {
                    place = &each.next;
                    continue;
                }
                if (!loses) {
                    *end_of_sorted = *place;
                    end_of_sorted = &each.next;
                }
                *place = each.next;
            }
        }
        *end_of_sorted = none;
        return sorted;
    }

    constexpr rule_id earliest_rule(reading_id first) const {
        rule_id earliest = readings.at[first].rule;
        for (reading_id each = first; each != none; each = readings.at[each].next)
            if (readings.at[each].rule < earliest) earliest = readings.at[each].rule;
        return earliest;
    }

    small_vector<visit> visits_;
    CTLR_NO_UNIQUE_ADDRESS either<Tables::may_have_keyword_rules, keyword_choice<forest>, no_keywords> keywords_;
};

} // namespace ctlr::detail
