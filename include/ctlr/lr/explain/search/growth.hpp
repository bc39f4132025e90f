#pragma once

// How tree_search.hpp grows a parse tree outwards from a conflict, and how the steps of that become an example.
//
// A tree grows from left to right, and from the bottom up. Its *spine* is the rules around the conflict, which may
// begin on the stack. To derive a symbol that comes after the dot, the tree takes one of that symbol's left corners and
// climbs from there. Unlike a descent from the top, that need not guess how often a left recursion goes round.

#include <ctlr/lr/explain/example.hpp>
#include <ctlr/lr/explain/spelling.hpp>

namespace ctlr::detail {

struct growth_step {
    enum step_kind {
        wait,   // nothing changes
        begin,  // with this item
        take,   // this symbol, as a left corner of the one after the dot
        skip,   // the symbol after the dot, which is nullable
        climb,  // to this item, which has the symbol that was just made after its dot
        finish, // what was just made is the symbol that was to be derived
    };
    step_kind kind;
    int number;
};

// Makes the moves of the steps of one tree, which it is given in order.
template <storage S>
class example_builder {
public:
    constexpr example_builder(const grammar_data<S>& grammar, const std::string_view* names)
        : g_(grammar), names_(names) {}

    // The symbols on the stack must have been written.
    constexpr void follow(growth_step step, buffer<example_move, S>& moves, example& made) {
        if (step.kind == growth_step::begin) {
            levels_.size = 0;
            levels_.push({step.number, none});
            made.item = step.number;
            made.enclosing = none;
            moves.push({example_move::dot, 0});
        } else if (step.kind == growth_step::take) {
            const bool is_itself = g_.items.at[top().item++].after_dot < g_.terminal_count;
            if (!is_itself) levels_.push({none, moves.size});
            moves.push({example_move::symbol, step.number});
        } else if (step.kind == growth_step::skip) {
            moves.push({example_move::nothing, g_.items.at[top().item++].after_dot});
        } else if (step.kind == growth_step::climb) {
            climb(step.number, moves, made);
        } else if (step.kind == growth_step::finish) {
            --levels_.size;
        }

        if (const item_id item = top().item; item != none && g_.items.at[item].after_dot == none) {
            moves.push({example_move::reduce, g_.items.at[item].rule});
            top().item = none;
        }
    }

private:
    struct level {
        item_id item;   // none once its rule is complete
        int first_move; // none for the spine
    };

    constexpr level& top() { return levels_.at[levels_.size - 1]; }

    constexpr void climb(item_id item, buffer<example_move, S>& moves, example& made) {
        top().item = item + 1;
        if (top().first_move == none) return note_enclosing(item, made);

        // The symbols before the corner are empty.
        for (item_id before = item - 1; before >= g_.rules.at[g_.items.at[item].rule].first_item; --before) {
            moves.push({});
            for (int i = moves.size - 1; i > top().first_move; --i) moves.at[i] = moves.at[i - 1];
            moves.at[top().first_move] = {example_move::nothing, g_.items.at[before].after_dot};
        }
    }

    // A rule of only that one symbol says little, and so gives way to the next.
    constexpr void note_enclosing(item_id item, example& made) const {
        const bool is_telling = g_.rule_length(g_.items.at[made.item].rule) > 0 && !is_built_in(made.item);
        const bool has_one = made.enclosing != none && g_.rule_length(g_.items.at[made.enclosing].rule) > 1;
        if (is_telling || has_one || g_.head_of_item(item) == g_.accept_symbol() || is_built_in(item)) return;
        if (made.enclosing == none || (!is_built_in(made.item) && g_.rule_length(g_.items.at[item].rule) > 1))
            made.enclosing = item;
    }

    constexpr bool is_built_in(item_id item) const { return has_built_in_rules(g_, names_, g_.head_of_item(item)); }

    const grammar_data<S>& g_;
    const std::string_view* names_;
    buffer<level, S> levels_;
};

} // namespace ctlr::detail
