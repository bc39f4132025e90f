#pragma once

// Chooses the advice for a conflict that no method removes. Only the author knows the intent, so this goes by what has
// been proved, then by what is declared already, and then by the shape of the rules.

#include <ctlr/lr/explain/explanation.hpp>
#include <ctlr/lr/explain/spelling.hpp>
#include <ctlr/text/ascii.hpp>

namespace ctlr::detail {

template <storage S>
struct remedy_chooser {
    const grammar_data<S>& g;
    const std::string_view* names;
    const buffer<example_move, S>& moves;
    explanation& e;

    constexpr void choose() {
        e.fixed_rule = keyword_as_name();
        if (e.found != evidence::ambiguous) find_inlinable();
        if (e.fixed_rule != none)
            e.fix = remedy::or_keyword;
        else if (e.found != evidence::ambiguous)
            e.fix = remedy::look_further;
        else if (!e.shifts)
            e.fix = remedy::choose_a_reading;
        else if (is_built_in(rule_of(1)))
            e.fix = for_built_in_rule();
        else
            e.fix = for_own_rule();
    }

private:
    constexpr rule_id rule_of(int side) const { return g.items.at[e.sides[side].item].rule; }
    constexpr bool is_built_in(rule_id rule) const { return has_built_in_rules(g, names, g.rules.at[rule].head); }

    // The moves from the conflict up to the shift of its terminal.
    constexpr range early_moves(int side) const {
        range early = e.sides[side].moves;
        while (!early.empty() && moves.at[early.begin].kind != example_move::dot) ++early.begin;
        if (!early.empty()) ++early.begin;
        for (int i = early.begin; i < early.end; ++i)
            if (moves.at[i].kind == example_move::symbol) early.end = i;
        return early;
    }

    // Ambiguity

    constexpr remedy for_own_rule() const {
        const rule_id reduced = rule_of(1);
        if (e.terminal == g.end_terminal()) return remedy::prefer_shift;
        const bool token_has_level = g.symbols.at[e.terminal].level != no_level;
        if (g.rules.at[reduced].level != no_level)
            return token_has_level ? remedy::associativity : remedy::token_precedence;

        const int length = g.rule_length(reduced);
        const item_id shifting = e.sides[0].enclosing != none ? e.sides[0].enclosing : e.sides[0].item;
        const int dot = g.symbols_before_dot(shifting);
        // If the shift's dot is where the reduced rule ends, it probably begins an optional ending, like "else".
        if (dot == length) return remedy::prefer_shift;
        if (token_has_level) return remedy::rule_precedence;

        // One rule ends with the operand that the other begins with.
        const bool shares_operand = dot == 1 && length > 1 && g.body_symbol(reduced, length - 1) >= g.terminal_count;
        return shares_operand ? remedy::both_precedences : remedy::prefer_shift;
    }

    // The user can add nothing to the library's rules. But those that end a rule of the user's are written out for a
    // preference there.
    constexpr remedy for_built_in_rule() {
        const range early = early_moves(1);
        for (int i = early.begin; i < early.end; ++i) {
            const auto [kind, number] = moves.at[i];
            if (kind == example_move::nothing ? !can_be_written_out(number)
                                              : is_built_in(number) && !is_written_out(number))
                break;
            if (kind == example_move::nothing || is_built_in(number)) continue;
            if (g.rules.at[number].head == g.accept_symbol()) break;
            e.fixed_rule = number;
            return remedy::prefer_shift_around;
        }
        return remedy::choose_a_reading;
    }

    constexpr bool can_be_written_out(symbol_id symbol) const {
        for (const char* const opening : {"opt<", "list<", "group<", "choice<", "flag<"})
            if (has_prefix(names[symbol], opening)) return true;
        return false;
    }
    // A list keeps the rule that makes it grow.
    constexpr bool is_written_out(rule_id rule) const {
        const symbol_id head = g.rules.at[rule].head;
        const bool is_added = head >= g.accept_symbol() - g.nonempty_lists.size;
        return can_be_written_out(head) && !is_added && g.body_symbol(rule, 0) != head;
    }

    // Keywords

    constexpr bool is_keyword(symbol_id terminal) const {
        const std::string_view name = names[terminal];
        return has_prefix(name, "caseless<") ||
               (has_prefix(name, "\"") && name.size() > 2 && is_ascii_letter(name.data()[1]));
    }

    // Is it `name -> keyword`, where all the rules of that name are such but one, which is a token?
    constexpr bool reads_keyword_as_name(rule_id rule) const {
        if (is_built_in(rule) || g.is_copy(rule)) return false;
        int tokens = 0;
        for (rule_id each = g.symbols.at[g.rules.at[rule].head].first_rule; each != none;
             each = g.rules.at[each].next_rule) {
            if (g.rule_length(each) != 1 || g.body_symbol(each, 0) >= g.terminal_count) return false;
            if (!is_keyword(g.body_symbol(each, 0))) ++tokens;
        }
        return tokens == 1 && is_keyword(g.body_symbol(rule, 0));
    }

    // The one of the two reductions that is by such a rule, or none.
    constexpr rule_id keyword_as_name() const {
        const bool first_does = !e.shifts && reads_keyword_as_name(rule_of(0));
        const bool second_does = reads_keyword_as_name(rule_of(1));
        return first_does == second_does ? none : rule_of(first_does ? 0 : 1);
    }

    // Inlining

    // They are all that the examples reduce before the terminal. The library's own are written out without asking.
    constexpr void find_inlinable() {
        for (int side = 0; side < 2; ++side) {
            const range early = early_moves(side);
            for (int i = early.begin; i < early.end; ++i) {
                const auto [kind, number] = moves.at[i];
                if (add_inlinable(kind == example_move::reduce ? g.rules.at[number].head : number)) continue;
                e.inlinable_count = 0;
                return;
            }
        }
    }

    // Returns whether it can be advised.
    constexpr bool add_inlinable(symbol_id symbol) {
        for (int i = 0; i < e.inlinable_count; ++i)
            if (e.inlinable[i] == symbol) return true;
        if (symbol == g.accept_symbol() || is_built_in_name(names[symbol]) ||
            e.inlinable_count == most_inlined_on_advice)
            return false;
        e.inlinable[e.inlinable_count++] = symbol;
        return true;
    }
};

} // namespace ctlr::detail
