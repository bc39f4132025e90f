#pragma once

#include <ctlr/lr/write_out/draft.hpp>

namespace ctlr::detail {

// What stands for one symbol in the copy of a rule.
struct filling {
    symbol_id symbol; // or none, if it is written out
    rule_id rule;     // by this one; beside a symbol, the growing rule of the list that it stands for, or none
};

// Puts the rules of a new draft together from those of older ones.
template <storage S>
struct assembly {
    // Starts a draft that has the symbols of `from`, and room for more lists.
    static constexpr void begin(draft<S>& to, const draft<S>& from, int added_lists) {
        const grammar_data<S>& g = from.grammar;
        grammar_data<S>& out = to.grammar;
        to.placements = from.placements;
        to.twins = from.twins;
        to.has_own_level = from.has_own_level;
        to.overgrown_rule = from.overgrown_rule;

        out = grammar_data<S>(g.end_terminal(), g.nonterminal_count() - 1 + added_lists);
        for (symbol_id terminal = 0; terminal < g.terminal_count; ++terminal)
            out.symbols.at[terminal] = g.symbols.at[terminal];
        out.error_terminal = g.error_terminal;
        out.declared_rules = g.declared_rules;
        out.declared_bodies = g.declared_bodies;
        out.nonempty_lists = g.nonempty_lists;
    }

    static constexpr void add_start(grammar_data<S>& out, const grammar_data<S>& g, int number) {
        out.origins.push({{out.steps.size, out.steps.size + 1}, false});
        out.steps.push({g.original_of(g.start_rules.at[number]), 0, false});
        out.add_start(g.start_symbol(number));
    }

    // Adds a copy of the rule, with a filling for each of its symbols.
    static constexpr void add_copy(grammar_data<S>& out, const grammar_data<S>& g, rule_id rule, symbol_id head,
                                   const filling* fillings, int level) {
        const int length = g.rule_length(rule);
        const item_id first_item = out.items.size;
        bool differs = head != g.rules.at[rule].head;
        int last_solid = 0; // the last place that does not become nothing
        for (int place = 0; place < length; ++place) {
            const int size_before = out.items.size;
            add_symbols(out, g, fillings[place]);
            if (out.items.size > size_before) last_solid = place;
            if (fillings[place].symbol != g.body_symbol(rule, place)) differs = true;
        }
        const int first_step = out.steps.size;
        add_steps(out, g, rule, fillings, out.items.size - first_item);
        out.origins.push({{first_step, out.steps.size}, differs || g.is_copy(rule)});

        // A rule that ends with the copy meets the same lookaheads.
        for (int place = last_solid; place < length; ++place)
            if (fillings[place].symbol == none) copy_preferences(out, g, fillings[place].rule);
        copy_preferences(out, g, rule);
        copy_roles(out, g, rule, length > 0 && fillings[0].symbol == head);
        out.end_rule(head, level);
    }

    // The work of add_copy.
    static constexpr int price(const grammar_data<S>& g, rule_id rule) {
        constexpr int per_rule = 120, per_symbol = 70, per_note = 4;
        const int notes = 2 * g.preferences.size + g.list_rules.size;
        return per_rule + g.rule_length(rule) * per_symbol + notes * per_note;
    }

private:
    static constexpr int length_of(const grammar_data<S>& g, filling part) {
        return part.symbol != none ? 1 : g.rule_length(part.rule);
    }

    static constexpr void add_symbols(grammar_data<S>& out, const grammar_data<S>& g, filling part) {
        if (part.symbol != none) return out.add_symbol(part.symbol);
        for (int place = 0; place < g.rule_length(part.rule); ++place) out.add_symbol(g.body_symbol(part.rule, place));
    }

    // Steps go from left to right. So the rule's own come as soon as the symbols below them are whole.
    static constexpr void add_steps(grammar_data<S>& out, const grammar_data<S>& g, rule_id rule,
                                    const filling* fillings, int above) {
        const int length = g.rule_length(rule);
        range own = g.origins.at[rule].steps;
        for (int place = 0;; ++place) {
            for (; own.begin < own.end && g.steps.at[own.begin].symbols_above == length - place; ++own.begin)
                out.steps.push({g.steps.at[own.begin].rule, above, g.steps.at[own.begin].renames});
            if (place == length) return;

            above -= length_of(g, fillings[place]);
            add_steps_of_filling(out, g, fillings[place], above);
        }
    }

    static constexpr void add_steps_of_filling(grammar_data<S>& out, const grammar_data<S>& g, filling part,
                                               int above) {
        if (part.rule == none) return;
        if (part.symbol == none) {
            const range inner = g.origins.at[part.rule].steps;
            for (int i = inner.begin; i < inner.end; ++i)
                out.steps.push({g.steps.at[i].rule, g.steps.at[i].symbols_above + above, g.steps.at[i].renames});
        } else if (const bool is_twin = part.symbol < out.accept_symbol() - out.nonempty_lists.size; is_twin) {
            out.steps.push({g.original_of(part.rule), above, true});
        }
    }

    static constexpr void copy_preferences(grammar_data<S>& out, const grammar_data<S>& g, rule_id rule) {
        for (int i = 0; i < g.preferences.size; ++i)
            if (const preference& old = g.preferences.at[i]; old.rule == rule)
                out.preferences.push({out.rules.size, old.terminal, old.number});
    }

    static constexpr void copy_roles(grammar_data<S>& out, const grammar_data<S>& g, rule_id rule, bool recurs) {
        const rule_id copy = out.rules.size;
        if (rule == g.end_matching_rule) out.end_matching_rule = copy;
        for (int i = 0; recurs && i < g.list_rules.size; ++i)
            if (g.list_rules.at[i].rule == rule) out.list_rules.push({copy, g.list_rules.at[i].has_separator});
        if (g.is_keyword_rule(rule)) out.let_stand_for(g.token_of_rule.at[rule]);
    }
};

} // namespace ctlr::detail
