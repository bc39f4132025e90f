#pragma once

// To write an occurrence out is to replace its rule by a copy for each rule of the symbol, as one would by hand:
//
//     a -> opt<b> c        becomes        a -> c
//                                         a -> b c
//
// The parser can then choose between the rules of opt<b> later. Each copy keeps the steps by which the declared rules
// would have been reduced, so values and trees stay as they were.

#include <ctlr/lr/grammar.hpp>
#include <ctlr/support/symbol_forms.hpp>

namespace ctlr::detail {

// A grammar that is being written out. All its rules have origins.
template <storage S>
struct draft {
    grammar_data<S> grammar;
    buffer<placement, S> placements; // by declared symbol
    buffer<symbol_id, S> twins;      // likewise: the list1 that has the same elements as this list, or none
    flags<S> has_own_level;          // by declared rule: does it have a prec?

    bool has_changed = false;      // from the draft before it
    rule_id overgrown_rule = none; // the first declared rule that was left alone, as it would have too many copies

    constexpr placement placement_of(symbol_id symbol) const {
        return symbol < placements.size ? placements.at[symbol] : placement::apart;
    }

    // How the symbol after the dot may be written out. A list that can be empty keeps its recursion, as it has another
    // way to be written out. In a grammar with `error`, a list keeps its separator, for recovery to assume.
    constexpr placement placement_at(item_id item) const {
        const symbol_id symbol = grammar.items.at[item].after_dot;
        if (symbol == none || placement_of(symbol) == placement::apart) return placement::apart;
        if (grammar.head_of_item(item) == grammar.accept_symbol()) return placement::apart;

        const int place = grammar.symbols_before_dot(item);
        for (int i = 0; place <= 1 && i < grammar.list_rules.size; ++i) {
            const list_rule grows = grammar.list_rules.at[i];
            if (grows.rule != grammar.items.at[item].rule) continue;
            const bool is_kept = place == 0 ? grammar.rule_length(grammar.symbols.at[symbol].first_rule) == 0
                                            : grows.has_separator && grammar.error_terminal != none;
            if (is_kept) return placement::apart;
        }
        return placement_of(symbol);
    }
};

// What to do with the symbol after an item's dot.
enum class mark {
    keep,
    write_out,
    write_out_after_empty // only in the copies in which the symbol before it has become nothing
};

template <storage S>
using marks = buffer<mark, S>; // by item

// Makes the first draft, in which each rule is its own origin.
template <storage S>
class first_draft_phase {
public:
    draft<S> result;
    long long work = 0;

    // `placements` and `twins` are by nonterminal. The symbols in `kept_apart` must stay on the stack as they are.
    constexpr first_draft_phase(const grammar_data<S>& grammar, const int* placements, const symbol_id* twins,
                                const buffer<symbol_id, S>& kept_apart, const buffer<rule_id, S>& rules_with_prec)
        : result{grammar, {}, {}, {}}, g_(grammar) {
        for (symbol_id symbol = 0; symbol < g_.accept_symbol(); ++symbol) {
            const int column = symbol - g_.terminal_count;
            result.placements.push(column < 0 ? placement::apart : static_cast<placement>(placements[column]));
            result.twins.push(column < 0 ? none : twins[column]);
        }
        for (int i = 0; i < kept_apart.size; ++i) result.placements.at[kept_apart.at[i]] = placement::apart;

        result.has_own_level.extend(g_.rules.size);
        for (int i = 0; i < rules_with_prec.size; ++i) result.has_own_level.at[rules_with_prec.at[i]] = true;
    }

    constexpr bool step() {
        grammar_data<S>& out = result.grammar;
        const rule_id rule = out.origins.size;
        const int length = g_.rule_length(rule);
        out.origins.push({{rule, rule + 1}, false});
        out.steps.push({rule, 0, false});
        out.declared_rules.push(
            {g_.rules.at[rule].head, {out.declared_bodies.size, out.declared_bodies.size + length}});
        for (int place = 0; place < length; ++place) out.declared_bodies.push(g_.body_symbol(rule, place));
        work += per_rule + length * per_symbol;
        return out.origins.size < g_.rules.size;
    }

private:
    enum price { per_rule = 30, per_symbol = 8 };

    const grammar_data<S>& g_;
};

} // namespace ctlr::detail
