#pragma once

#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

enum associativity { no_associativity, left_associative, right_associative, non_associative };

// An augmented grammar as plain numbers.
//
// Symbols: the terminals come first, the last of them being the end marker; then the nonterminals, the
// last of them being the added start symbol. Rule 0 is the added start rule, and the rules of any further
// start symbols come last. An item, a rule with a dot in it, is an index into `item_symbol`, so moving
// the dot adds one.
//
// To make one, call `add_start`, then `add_symbol` and `end_rule` for each rule, then `add_start` for
// each further start symbol.
template <storage S>
struct grammar_data {
    int terminals = 0, symbols = 0, rules = 0;
    int error_terminal = -1; // the recovery token, if a rule uses it

    ints<S> item_symbol; // the symbol after the dot, or ~rule when the dot is at the end
    ints<S> item_rule;
    ints<S> rule_head;
    ints<S> rule_item; // the item with the dot in front; one more entry ends the last rule
    ints<S> start_rule;

    // The rules of a nonterminal in order, as a list that -1 ends.
    ints<S> first_rule, last_rule, next_rule;

    // Precedence levels count from 1, loosest first; 0 is none.
    ints<S> rule_level, terminal_level, terminal_associativity;
    // Pairs: this rule yields to shifting this terminal.
    ints<S> yielding_rule, yielding_terminal;
    // The rules that add an element to a built-in list: `list -> list element` or `list -> list separator element`.
    ints<S> list_rule;

    static constexpr int level_of_last_terminal = -1;

    constexpr grammar_data() = default;
    // The counts leave out the end marker and the added start symbol.
    constexpr grammar_data(int token_count, int nonterminal_count)
        : terminals(token_count + 1), symbols(token_count + nonterminal_count + 2) {
        for (int symbol = 0; symbol < symbols; ++symbol) first_rule.push(-1);
        last_rule.extend(symbols);
        terminal_level.extend(terminals);
        terminal_associativity.extend(terminals);
        rule_item.push(0);
    }

    constexpr int end_terminal() const { return terminals - 1; }
    constexpr int accept_symbol() const { return symbols - 1; }
    constexpr int rule_length(int rule) const { return rule_item.at[rule + 1] - rule_item.at[rule] - 1; }

    constexpr void set_precedence(int terminal, int level, associativity side) {
        terminal_level.at[terminal] = level;
        terminal_associativity.at[terminal] = side;
    }
    constexpr void add_symbol(int symbol) { item_symbol.push(symbol), item_rule.push(rules); }
    constexpr void prefer_shift(int terminal) { yielding_rule.push(rules), yielding_terminal.push(terminal); }

    // Ends the rule under construction. Terminals must have their precedence by now.
    constexpr void end_rule(int head, int level = level_of_last_terminal) {
        for (int item = item_symbol.size - 1; level < 0 && item >= rule_item.at[rules]; --item)
            if (item_symbol.at[item] < terminals) level = terminal_level.at[item_symbol.at[item]];
        add_symbol(~rules);
        rule_item.push(item_symbol.size), rule_head.push(head), rule_level.push(level < 0 ? 0 : level),
            next_rule.push(-1);
        if (first_rule.at[head] < 0)
            first_rule.at[head] = rules;
        else
            next_rule.at[last_rule.at[head]] = rules;
        last_rule.at[head] = rules++;
    }
    constexpr void add_start(int symbol) {
        start_rule.push(rules);
        add_symbol(symbol);
        end_rule(accept_symbol());
    }
};

} // namespace ctlr::detail
