#pragma once

#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

// Indices into the tables of a grammar_data. Enumerations would need a cast or a call at each use.
using symbol_id = int;
using rule_id = int;
using item_id = int;

enum associativity { no_associativity, left_associative, right_associative, non_associative };

// Precedence levels count from 1, loosest first.
inline constexpr int no_level = 0;

struct symbol_record {
    rule_id first_rule, last_rule; // of a nonterminal, or none
    int level;                     // of a terminal
    associativity side;
};

struct rule_record {
    symbol_id head;
    item_id first_item; // with the dot in front
    item_id last_item;  // with the dot at the end
    int level;
    rule_id next_rule; // of the same head, or none
};

// A rule with a dot in it. The items of a rule are neighbours, so moving the dot adds one.
struct item_record {
    symbol_id after_dot; // none at the end
    rule_id rule;
};

// A prefer_shift: this rule yields to shifting this terminal.
struct preference {
    rule_id rule;
    symbol_id terminal;
    int number; // among those that were declared, of which a rule that is written out has copies
};

// A rule that adds an element to a built-in list: `list -> list element` or `list -> list separator element`.
struct list_rule {
    rule_id rule;
    bool has_separator;
};

// A rule as the user wrote it, in a grammar that is written out (write_out/).
struct declared_rule {
    symbol_id head;
    range body; // in grammar_data::declared_bodies
};

// A reduction by a declared rule, as part of one by a rule that is written out.
struct declared_step {
    rule_id rule;
    int symbols_above; // on the stack, after this rule's own
    // Then it is no reduction. A list1 stands for a list there, whose growing rule this is, and only trees must change.
    bool renames;
};

// Where a rule of a grammar that is written out comes from.
struct rule_origin {
    range steps;  // in the order in which they are made; the last is by the rule that this one stands for
    bool is_copy; // or else it is just as it was declared
};

// An augmented grammar as plain data.
//
// The terminals come first, and the last of them is the end marker. Then come the nonterminals, and the last of them is
// the added start symbol. Rule 0 is the added start rule, and the rules of any further start symbols come last.
//
// To make one, call `add_start`, then `add_symbol` and `end_rule` for each rule, then `add_start` for each further
// start symbol.
template <storage S>
struct grammar_data {
    int terminal_count = 0;
    symbol_id error_terminal = none; // the recovery token, if a rule uses it

    buffer<item_record, S> items;
    buffer<rule_record, S> rules;
    buffer<symbol_record, S> symbols;
    buffer<rule_id, S> start_rules;
    buffer<preference, S> preferences;
    buffer<list_rule, S> list_rules;
    // Of or_keyword: the token that the keyword stands for, or none. The first is by terminal, and the second by rule
    // as far as the last such rule. Both are empty if there is none.
    buffer<symbol_id, S> token_of_keyword, token_of_rule;
    // `end -> $`, the only rule that holds the end marker. The other rules hold its head.
    rule_id end_matching_rule = none;

    // These are empty unless the grammar is written out.
    buffer<rule_origin, S> origins; // by rule
    buffer<declared_step, S> steps;
    buffer<declared_rule, S> declared_rules;
    buffer<symbol_id, S> declared_bodies;
    // The nonterminals just before the added start symbol are new. Each is one of these lists, less the empty one.
    buffer<symbol_id, S> nonempty_lists;

    // For end_rule.
    static constexpr int level_of_last_terminal = -1;

    constexpr grammar_data() = default;
    // The counts leave out the end marker and the added start symbol.
    constexpr grammar_data(int token_count, int nonterminal_count) : terminal_count(token_count + 1) {
        const int symbol_count = terminal_count + nonterminal_count + 1;
        while (symbols.size < symbol_count) symbols.push({none, none, no_level, no_associativity});
    }

    constexpr symbol_id end_terminal() const { return terminal_count - 1; }
    constexpr symbol_id accept_symbol() const { return symbols.size - 1; }
    constexpr int nonterminal_count() const { return symbols.size - terminal_count; }

    constexpr int rule_length(rule_id rule) const { return rules.at[rule].last_item - rules.at[rule].first_item; }
    constexpr symbol_id body_symbol(rule_id rule, int place) const {
        return items.at[rules.at[rule].first_item + place].after_dot;
    }
    // How many symbols the parser takes off its stack for the rule. It never shifts the end marker.
    constexpr int stacked_length(rule_id rule) const { return rule == end_matching_rule ? 0 : rule_length(rule); }
    // The user's start symbol of that number.
    constexpr symbol_id start_symbol(int number) const { return body_symbol(start_rules.at[number], 0); }

    constexpr symbol_id head_of_item(item_id item) const { return rules.at[items.at[item].rule].head; }
    constexpr int symbols_before_dot(item_id item) const { return item - rules.at[items.at[item].rule].first_item; }

    constexpr bool is_written_out() const { return origins.size > 0; }
    constexpr bool is_copy(rule_id rule) const { return is_written_out() && origins.at[rule].is_copy; }
    // Is its reduction just that of a declared rule?
    constexpr bool has_one_step(rule_id rule) const { return !is_written_out() || origins.at[rule].steps.size() == 1; }
    // The declared rule that this one stands for.
    constexpr rule_id original_of(rule_id rule) const {
        return is_written_out() ? steps.at[origins.at[rule].steps.end - 1].rule : rule;
    }

    constexpr bool has_keyword_rules() const { return token_of_rule.size > 0; }
    constexpr bool is_keyword_rule(rule_id rule) const {
        return rule < token_of_rule.size && token_of_rule.at[rule] != none;
    }

    // Or none.
    constexpr symbol_id last_terminal_of(rule_id rule) const {
        for (item_id item = rules.at[rule].last_item - 1; item >= rules.at[rule].first_item; --item)
            if (items.at[item].after_dot < terminal_count) return items.at[item].after_dot;
        return none;
    }

    constexpr void set_precedence(symbol_id terminal, int level, associativity side) {
        symbols.at[terminal].level = level;
        symbols.at[terminal].side = side;
    }

    // These add to the rule under construction.
    constexpr void add_symbol(symbol_id symbol) { items.push({symbol, rules.size}); }
    constexpr void prefer_shift(symbol_id terminal) { preferences.push({rules.size, terminal, preferences.size}); }

    // Its one symbol is a keyword.
    constexpr void let_stand_for(symbol_id token) {
        while (token_of_keyword.size < terminal_count) token_of_keyword.push(none);
        token_of_keyword.at[items.at[items.size - 1].after_dot] = token;
        while (token_of_rule.size < rules.size) token_of_rule.push(none);
        token_of_rule.push(token);
    }

    // Terminals must have their precedence by now.
    constexpr void end_rule(symbol_id head, int level = level_of_last_terminal) {
        const rule_id rule = rules.size;
        const item_id first_item = rule == 0 ? 0 : rules.at[rule - 1].last_item + 1;
        add_symbol(none);
        rules.push({head, first_item, items.size - 1, level, none});

        if (level == level_of_last_terminal) {
            const symbol_id terminal = last_terminal_of(rule);
            rules.at[rule].level = terminal == none ? no_level : symbols.at[terminal].level;
        }

        symbol_record& owner = symbols.at[head];
        if (owner.first_rule == none)
            owner.first_rule = rule;
        else
            rules.at[owner.last_rule].next_rule = rule;
        owner.last_rule = rule;
    }

    constexpr void add_start(symbol_id symbol) {
        start_rules.push(rules.size);
        add_symbol(symbol);
        end_rule(accept_symbol());
    }
};

} // namespace ctlr::detail
