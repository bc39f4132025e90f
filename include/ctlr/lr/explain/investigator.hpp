#pragma once

// Finds out what can be proved of one conflict, and examples of it:
//
//     1. Can the terminal follow each move at all? If not, the method is too weak.
//     2. Is there a prefix after which both are right? If not, the method has merged two states.
//     3. Is there a text with a tree for each? If so, the grammar is ambiguous.
//     4. Otherwise, how does each go on after that prefix, or else anywhere?

#include <ctlr/lr/explain/remedies.hpp>
#include <ctlr/lr/explain/search/prefix_search.hpp>
#include <ctlr/lr/explain/search/tree_search.hpp>
#include <ctlr/lr/lookaheads.hpp>

namespace ctlr::detail {

// The work that each search for one conflict may take.
struct search_budget {
    int for_examples;
    int for_ambiguity;
};
inline constexpr search_budget budget_in_a_build{120'000, 300'000};
inline constexpr search_budget budget_in_a_report{5'000'000, 100'000'000};

template <storage S>
class investigator {
public:
    buffer<example_move, S> moves; // of the examples
    explanation e{};               // the one at hand
    long long work = 0;

    // `names` is indexed by symbol, with literals in double quotes. The grammar must be sound. For
    // `exact`, see exact_lookahead_step.
    constexpr investigator(const conflict_setting<S>& setting, method how, const lookaheads<S>& exact,
                           const std::string_view* names)
        : s_(setting), method_(how), names_(names), exact_(exact), ways_(s_.g, s_.a), reachable_(s_.g, s_.a, s_.table),
          uses_(s_.g.symbols.size), prefixes_(s_.g, s_.properties, s_.a), trees_(setting, names) {}

    // It gets ready by its first steps. Returns whether it is still busy, with that or with a conflict.
    constexpr bool step() {
        work += per_step;
        if (task_ == find_ways)
            advance(ways_, find_reachable);
        else if (task_ == find_reachable)
            advance(reachable_, list_uses);
        else if (task_ == list_uses)
            list_some_uses();
        else if (task_ == seek_prefix)
            search_for_prefix();
        else if (task_ != idle)
            search_for_trees();
        return task_ != idle;
    }

    // Could some input meet the conflict under a stronger method too?
    constexpr bool may_be_real(const conflict& each) const {
        return reachable_.result.is_reached.at[each.state] && some_prefix_allows(each, each.rival) &&
               some_prefix_allows(each, each.rule);
    }

    constexpr void begin(int index, search_budget budget) {
        const conflict& each = s_.table.conflicts.at[index];
        budget_ = budget;
        e = {};
        e.conflict = index;
        e.state = each.state;
        e.terminal = each.terminal;
        e.shifts = each.rival == none;
        for (int side = 0; side < 2; ++side) {
            const rule_id rule = rule_of(side);
            e.sides[side].item =
                rule == none ? shifting_item(s_.g, s_.a, e.state, e.terminal) : s_.g.rules.at[rule].last_item;
            e.sides[side].enclosing = none;
            e.is_possible[side] = some_prefix_allows(each, rule);
        }
        work += per_conflict;

        if (!e.is_possible[0] || !e.is_possible[1]) {
            e.method = slr_allows(each.rival) && slr_allows(each.rule) ? method::lalr : method::slr;
            blame_method(evidence::spurious);
        } else {
            begin_task(seek_prefix, budget_.for_examples);
            prefixes_.begin(e.state, e.terminal, each.rival, each.rule);
        }
    }

private:
    enum price { per_step = 16, per_conflict = 300, per_item = 14, per_symbol = 6 };
    static constexpr int items_in_a_step = 1000;

    enum task {
        find_ways,
        find_reachable,
        list_uses,
        idle,
        seek_prefix,
        seek_ambiguity,
        continue_prefix, // for `side_`
        seek_any_example // likewise
    };

    template <class Phase>
    constexpr void advance(Phase& phase, task next) {
        if (!phase.step()) task_ = next;
        work += phase.work;
        phase.work = 0;
    }

    constexpr void list_some_uses() {
        for (int count = 0; count < items_in_a_step && listed_ < s_.g.items.size; ++count, ++listed_)
            if (const symbol_id symbol = s_.g.items.at[listed_].after_dot; symbol != none) uses_.add(symbol, listed_);
        work += items_in_a_step * per_item;
        if (listed_ == s_.g.items.size) task_ = idle;
    }

    constexpr search_aids<S> aids() { return {ways_.ways(), reachable_.result.is_reached, uses_, moves}; }

    // None for the shift.
    constexpr rule_id rule_of(int side) const {
        return side == 0 ? s_.table.conflicts.at[e.conflict].rival : s_.table.conflicts.at[e.conflict].rule;
    }

    constexpr void begin_task(task next, int budget) {
        task_ = next;
        work_left_ = budget;
    }

    // Step 1

    constexpr bool some_prefix_allows(const conflict& each, rule_id rule) const {
        if (rule == none) return true;
        int reduction = s_.a.states.at[each.state].reductions.begin;
        while (s_.a.reductions.at[reduction].rule != rule) ++reduction;
        return exact_.sets.contains(exact_.of_reduction.at[reduction], each.terminal);
    }

    constexpr bool slr_allows(rule_id rule) const {
        return rule == none || s_.sets.sets.contains(s_.sets.follow(s_.g.rules.at[rule].head), e.terminal);
    }

    constexpr void blame_method(evidence why) {
        e.found = why;
        e.fix = remedy::stronger_method;
        seek_any_example_from(0);
    }

    // Step 2

    constexpr void search_for_prefix() {
        const auto outcome = work_left_ > 0 ? prefixes_.step(ways_.ways()) : prefix_search<S>::gave_up;
        work_left_ -= prefixes_.work;
        // Its prices set its budget, and are about half of what it takes.
        work += 2 * prefixes_.work;
        prefixes_.work = 0;
        if (outcome == prefix_search<S>::searching) return;

        if (outcome == prefix_search<S>::none_exists) {
            // IELR parts two states if that changes the action, which it need not where a shift competes too.
            e.method = s_.a.shifts(e.state, e.terminal) || method_ == method::ielr ? method::lr1 : method::ielr;
            return blame_method(evidence::separate);
        }
        if (!reachable_.result.is_reached.at[e.state]) {
            e.found = evidence::unreachable;
            e.fix = remedy::count_it;
            task_ = idle;
            return;
        }
        e.found = outcome == prefix_search<S>::found ? evidence::shared : evidence::unknown;
        if (e.found == evidence::shared) spell_prefix();
        begin_task(seek_ambiguity, budget_.for_ambiguity);
        trees_.tops.begin(e.state, trees_.work);
        trees_.begin_pair(e.state, e.terminal, rule_of(0), rule_of(1), aids());
    }

    constexpr void spell_prefix() {
        state_id state = prefixes_.meeting_state();
        const int length = ways_.ways().distance.at[state];
        prefix_.size = 0;
        while (prefix_.size < length) prefix_.push(none);
        for (int i = length - 1; i >= 0; --i) {
            prefix_.at[i] = s_.a.states.at[state].accessing_symbol;
            state = ways_.ways().parent.at[state];
        }
        prefix_start_ = state;
        prefixes_.append_rest(prefix_);
        work += prefix_.size * per_symbol;
    }

    // Steps 3 and 4

    constexpr void search_for_trees() {
        const auto outcome = work_left_ > 0 ? trees_.step(aids()) : tree_search<S>::exhausted;
        work_left_ -= trees_.work;
        work += trees_.work;
        trees_.work = 0;
        if (outcome == tree_search<S>::searching) return;

        const bool is_found = outcome == tree_search<S>::found;
        if (task_ == seek_ambiguity) return end_ambiguity_search(is_found);
        if (is_found) e.sides[side_] = trees_.examples[0];
        if (task_ == seek_any_example)
            seek_any_example_from(side_ + 1);
        else if (!is_found)
            seek_any_example_from(0);
        else if (side_ == 0)
            continue_prefix_for(1);
        else
            conclude();
    }

    constexpr void end_ambiguity_search(bool is_found) {
        if (is_found) {
            e.found = evidence::ambiguous;
            e.sides[0] = trees_.examples[0];
            e.sides[1] = trees_.examples[1];
            conclude();
        } else if (e.found == evidence::shared) {
            continue_prefix_for(0);
        } else {
            seek_any_example_from(0);
        }
    }

    constexpr void continue_prefix_for(int side) {
        side_ = side;
        begin_task(continue_prefix, budget_.for_examples);
        trees_.tops.begin_along(prefix_start_, prefix_, trees_.work);
        trees_.begin_one(e.state, e.terminal, rule_of(side), /*is_whole=*/true, aids());
    }

    constexpr void seek_any_example_from(int side) {
        for (side_ = side; side_ < 2 && !e.is_possible[side_];) ++side_;
        if (side_ == 2 || !reachable_.result.is_reached.at[e.state]) return conclude();
        begin_task(seek_any_example, budget_.for_examples);
        trees_.tops.begin(e.state, trees_.work);
        trees_.begin_one(e.state, e.terminal, rule_of(side_), /*is_whole=*/false, aids());
    }

    constexpr void conclude() {
        if (e.found != evidence::separate && e.found != evidence::spurious)
            remedy_chooser<S>{s_.g, names_, moves, e}.choose();
        work += per_conflict;
        task_ = idle;
    }

    conflict_setting<S> s_;
    method method_;
    const std::string_view* names_;

    const lookaheads<S>& exact_;
    approach_phase<S> ways_;
    reachability_phase<S> reachable_;
    linked_lists<S> uses_;
    item_id listed_ = 0;
    prefix_search<S> prefixes_;
    tree_search<S> trees_;

    task task_ = find_ways;
    search_budget budget_{};
    long long work_left_ = 0;
    int side_ = 0;
    state_id prefix_start_ = 0;
    buffer<symbol_id, S> prefix_;
};

} // namespace ctlr::detail
