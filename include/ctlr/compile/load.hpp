#pragma once

// From a grammar as it was declared to a grammar_data, with the faults that show on the way.

#include <ctlr/lr/words/inheritance.hpp>

namespace ctlr::detail {

// One thing that is written in a rule, or that ends one.
struct declared_item {
    enum item_kind {
        symbol,       // the number is the symbol's
        own_head,     // a built-in list recurs on itself
        prec,         // the number is the tag's; past the last tag if it is on no level
        prefer_shift, // the number is the symbol's, or none
        inherits,     // likewise
        stands_for,   // the number is the token's
        end_marker,
        rank,
        end_of_rule,
        end_of_nonterminal,
        next_head, // for rules that are not grouped by their heads; the added start symbol ends them
        kind_count
    };
    item_kind kind;
    int number = 0;

    // Items travel as template arguments, and an int is by far the cheapest of those.
    constexpr int encoded() const { return (number - none) * kind_count + kind; }
    static constexpr declared_item decode(int code) {
        return {static_cast<item_kind>(code % kind_count), code / kind_count + none};
    }
};

// In place of an associativity.
inline constexpr int malformed_level = -1;

// A declared grammar as numbers, in the order in which it was written.
struct declaration {
    int token_count = 0; // without the end marker
    int nonterminal_count = 0;
    symbol_id error_terminal = none;

    const int* items = nullptr; // encoded, for one nonterminal after another

    const symbol_id* starts = nullptr;
    int start_count = 0;

    // By precedence level: its associativity, and how many tags it has.
    const int* level_side = nullptr;
    const int* level_size = nullptr;
    int level_count = 0;

    // By tag, through all levels: its symbol or none, and the first tag of the same type.
    const symbol_id* tag_symbol = nullptr;
    const int* tag_first_mention = nullptr;
};

enum class load_problem {
    sound,
    malformed_levels,
    tag_twice,           // the place is among the tags
    nonterminal_tag,     // likewise
    prec_of_nothing,     // the place is among the items
    prec_twice,          // likewise
    idle_preference,     // likewise
    late_inheritance,    // the place is the rule's number
    unknown_inheritance, // likewise
    start_twice,         // the place is among the starts
    start_is_no_rule,    // likewise
};

template <storage S>
struct loaded_grammar {
    grammar_data<S> grammar;
    inheritances<S> inherited;
    buffer<rule_id, S> rules_with_prec;
    rule_id first_ranked_rule = none;

    // The first problem, and where it is.
    load_problem problem = load_problem::sound;
    int place = 0;
    symbol_id head = 0;
};

// Every type in the declaration must be a symbol or a marker.
template <storage S>
class load_phase {
public:
    loaded_grammar<S> result;
    long long work = 0;

    constexpr explicit load_phase(const declaration& declared)
        : result{{declared.token_count, declared.nonterminal_count}, {}, {}}, d_(declared),
          head_(result.grammar.terminal_count) {
        for (int level = 0; level < d_.level_count; ++level) load_level(level);
        for (int start = 0; start < d_.start_count; ++start) check_start(start);
        if (result.problem == load_problem::sound) result.grammar.add_start(d_.starts[0]);
        work += result.grammar.symbols.size * per_symbol;
    }

    constexpr bool step() {
        // A faulty rule is read to its end, so that it can be shown.
        if (result.problem != load_problem::sound && (place_ == 0 || is_past_a_rule())) return false;
        if (head_ == result.grammar.accept_symbol()) {
            for (int start = 1; start < d_.start_count; ++start) result.grammar.add_start(d_.starts[start]);
            return false;
        }
        load_item(declared_item::decode(d_.items[place_]));
        ++place_;
        work += per_item;
        return true;
    }

private:
    enum price { per_symbol = 6, per_item = 40 };

    static constexpr int unset_level = grammar_data<S>::level_of_last_terminal;

    constexpr bool is_nonterminal(symbol_id symbol) const { return symbol >= result.grammar.terminal_count; }

    constexpr bool is_past_a_rule() const {
        return declared_item::decode(d_.items[place_ - 1]).kind == declared_item::end_of_rule;
    }

    constexpr void complain(load_problem problem, int place) {
        if (result.problem != load_problem::sound) return;
        result.problem = problem;
        result.place = place;
        result.head = head_;
    }

    constexpr void load_level(int index) {
        const int level = no_level + 1 + index;
        const int side = d_.level_side[index];
        if (side == malformed_level) complain(load_problem::malformed_levels, 0);
        for (int i = 0; i < d_.level_size[index]; ++i) {
            const int tag = level_of_tag_.size;
            const symbol_id symbol = d_.tag_symbol[tag];
            if (d_.tag_first_mention[tag] != tag) complain(load_problem::tag_twice, tag);
            if (is_nonterminal(symbol))
                complain(load_problem::nonterminal_tag, tag);
            else if (symbol != none)
                result.grammar.set_precedence(symbol, level, static_cast<associativity>(side));
            level_of_tag_.push(level);
        }
    }

    constexpr void check_start(int start) {
        if (!is_nonterminal(d_.starts[start])) complain(load_problem::start_is_no_rule, start);
        for (int earlier = 0; earlier < start; ++earlier)
            if (d_.starts[earlier] == d_.starts[start]) complain(load_problem::start_twice, start);
    }

    constexpr void load_item(declared_item item) {
        grammar_data<S>& g = result.grammar;
        if (item.kind == declared_item::symbol) {
            g.add_symbol(item.number);
            if (item.number == d_.error_terminal) g.error_terminal = item.number;
        } else if (item.kind == declared_item::end_of_rule) {
            if (is_list_rule_) end_list_rule();
            g.end_rule(head_, rule_level_);
            rule_level_ = unset_level;
        } else if (item.kind == declared_item::end_of_nonterminal) {
            ++head_;
        } else if (item.kind == declared_item::own_head) {
            g.add_symbol(head_);
            is_list_rule_ = true;
        } else {
            load_marker(item);
        }
    }

    constexpr void load_marker(declared_item item) {
        grammar_data<S>& g = result.grammar;
        if (item.kind == declared_item::prec) {
            load_prec(item.number);
        } else if (item.kind == declared_item::prefer_shift) {
            if (item.number == none || is_nonterminal(item.number)) complain(load_problem::idle_preference, place_);
            g.prefer_shift(item.number);
        } else if (item.kind == declared_item::inherits) {
            load_inherited(item.number);
        } else if (item.kind == declared_item::stands_for) {
            g.let_stand_for(item.number);
        } else if (item.kind == declared_item::next_head) {
            head_ = item.number;
        } else if (item.kind == declared_item::rank) {
            if (result.first_ranked_rule == none) result.first_ranked_rule = g.rules.size;
        } else {
            g.end_matching_rule = g.rules.size;
            g.add_symbol(g.end_terminal());
        }
    }

    // Of the rule under construction.
    constexpr int length_so_far() const {
        const grammar_data<S>& g = result.grammar;
        return g.items.size - 1 - g.rules.at[g.rules.size - 1].last_item;
    }

    constexpr void end_list_rule() {
        constexpr int length_with_separator = 3;
        result.grammar.list_rules.push({result.grammar.rules.size, length_so_far() == length_with_separator});
        is_list_rule_ = false;
    }

    constexpr void load_inherited(symbol_id symbol) {
        const rule_id rule = result.grammar.rules.size;
        if (length_so_far() > 0) complain(load_problem::late_inheritance, rule);
        if (symbol == none) complain(load_problem::unknown_inheritance, rule);

        auto& [all, symbols] = result.inherited;
        if (all.size == 0 || all.at[all.size - 1].rule != rule) all.push({rule, {symbols.size, symbols.size}});
        symbols.push(symbol);
        all.at[all.size - 1].symbols.end = symbols.size;
    }

    constexpr void load_prec(int tag) {
        result.rules_with_prec.push(result.grammar.rules.size);
        if (tag == level_of_tag_.size)
            complain(load_problem::prec_of_nothing, place_);
        else if (rule_level_ != unset_level)
            complain(load_problem::prec_twice, place_);
        else
            rule_level_ = level_of_tag_.at[tag];
    }

    declaration d_;
    ints<S> level_of_tag_;

    int place_ = 0; // among the items
    symbol_id head_;
    int rule_level_ = unset_level;
    bool is_list_rule_ = false;
};

} // namespace ctlr::detail
