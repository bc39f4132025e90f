#pragma once

// Where a keyword could also be a name, the keyword wins. Without GLR the tables see to that. With it both readings
// are followed, and if both survive, the one that first takes a keyword as a name loses.

#include <ctlr/drive/glr/forest_parts.hpp>
#include <ctlr/support/growing_array.hpp>

namespace ctlr::detail {

template <class Forest>
class keyword_choice {
public:
    constexpr void clear() {
        names_of_link_.size = 0;
        parts_.size = 0;
    }

    // Drops the readings that lose, of this link and of all below it.
    constexpr void settle(Forest& forest, link_id root) {
        while (names_of_link_.size < forest.links.size) names_of_link_.push(unknown);
        visitor each{*this, forest};
        forest.walk(root, each);
    }

private:
    // The places of the keywords that a reading takes as names, in order: an index into `parts_`, or none.
    using name_list = int;
    static constexpr name_list unknown = -2;

    // Two lists that are joined, or else one place.
    struct part {
        int left_or_place;
        name_list right; // none for a place
    };

    struct visitor {
        keyword_choice& choice;
        Forest& forest;

        constexpr reading_id enter(link_id link) {
            const bool is_known = choice.names_of_link_.at[link] != unknown;
            return is_known || forest.links.at[link].first_reading == none ? walk_goes_on : forest.settle_ranks(link);
        }
        constexpr reading_id leave(link_id link, reading_id done) {
            if (forest.has_rival(done)) return forest.readings.at[done].next;
            choice.choose(forest, link);
            return walk_goes_on;
        }
    };

    constexpr void choose(Forest& forest, link_id link) {
        reading_id& first = forest.links.at[link].first_reading;
        name_list best = names_in(forest, link, first);
        for (reading_id last_kept = first; forest.has_rival(last_kept);) {
            const reading_id rival = forest.readings.at[last_kept].next;
            const name_list names = names_in(forest, link, rival);
            const outcome result = compare(names, best);
            if (result == outcome::loses) {
                forest.readings.at[last_kept].next = forest.readings.at[rival].next;
                continue;
            }
            if (result == outcome::wins) first = rival;
            best = names;
            last_kept = rival;
        }
        names_of_link_.at[link] = best;
    }

    constexpr name_list names_in(const Forest& forest, link_id link, reading_id one) {
        const link_reading reading = forest.readings.at[one];
        if (forest.tables.is_keyword_rule(reading.rule)) return parts_.push({forest.token_of(link), none});
        name_list all = none;
        for (child_id each = reading.first_child; each != none; each = forest.children.at[each].next) {
            const link_id child = forest.children.at[each].link;
            append(all, child > none ? names_of_link_.at[child] : names_in_script(forest, as_child(child)));
        }
        return all;
    }

    constexpr name_list names_in_script(const Forest& forest, int script) {
        name_list all = none;
        const auto reduce = [&](rule_id rule, int level) {
            if (forest.tables.is_keyword_rule(rule)) append(all, parts_.push({level - 1, none}));
            return true;
        };
        forest.follow(script, [](state_id, int) { return true; }, reduce);
        return all;
    }

    constexpr void append(name_list& all, name_list more) {
        if (more != none && more != unknown) all = all == none ? more : parts_.push({all, more});
    }

    enum class outcome { loses, ties, wins };

    constexpr outcome compare(name_list one, name_list other) const {
        small_vector<name_list> ours;
        small_vector<name_list> theirs;
        if (one != none) ours.push(one);
        if (other != none) theirs.push(other);
        while (ours.size > 0 && theirs.size > 0) {
            if (ours.last() != theirs.last() && (open_last(ours) || open_last(theirs))) continue;
            const int our_place = parts_.at[ours.pop()].left_or_place;
            const int their_place = parts_.at[theirs.pop()].left_or_place;
            if (our_place != their_place) return our_place > their_place ? outcome::wins : outcome::loses;
        }
        if (ours.size > 0) return outcome::loses;
        return theirs.size > 0 ? outcome::wins : outcome::ties;
    }

    // Returns false if it is one place.
    constexpr bool open_last(small_vector<name_list>& lists) const {
        const part last = parts_.at[lists.last()];
        if (last.right == none) return false;
        lists.last() = last.right;
        lists.push(last.left_or_place);
        return true;
    }

    small_vector<name_list> names_of_link_;
    small_vector<part> parts_;
};

} // namespace ctlr::detail
