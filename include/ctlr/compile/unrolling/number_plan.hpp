#pragma once

// Most numbers in a text are plain: decimal digits, perhaps with a minus and a fraction. This finds out from the
// automaton which plain numbers are tokens whatever their digits, so that they need no automaton to be matched.

#include <ctlr/compile/lexing/lexer_tables.hpp>

namespace ctlr::detail {

// A state is dead_state if no such numbers are plain.
struct number_plan {
    dfa_state whole = dead_state;    // after 12
    dfa_state zero = dead_state;     // after 0; if this is `whole`, other digits may follow
    dfa_state fraction = dead_state; // after 1.2
    bool has_minus = false;

    // Those that match in `whole` and in `fraction`, or none.
    entry_id whole_entry = none;
    entry_id fraction_entry = none;
    bool whole_may_go_on = false; // with some byte that is no digit

    constexpr bool has_any() const { return whole_entry != none || fraction_entry != none; }
    constexpr bool gives(entry_id entry) const { return entry == whole_entry || entry == fraction_entry; }
    constexpr bool may_start_with(int byte) const {
        if (!has_any()) return false;
        return byte == '-' ? has_minus : byte == '0' ? zero != dead_state : is_ascii_digit(byte);
    }
};

template <class Scope>
class number_planner {
    using t = lexer_tables<Scope>;

public:
    static constexpr number_plan plan() {
        number_plan made;
        made.whole = after_any_digit(start_state, '1');
        if (!loops_on_digits(made.whole)) return {};
        made.whole_entry = entry_at(made.whole, /*needs_floating=*/false);

        const dfa_state point = t::after(made.whole, '.');
        if (const dfa_state fraction = after_any_digit(point, '0'); loops_on_digits(fraction)) {
            made.fraction = fraction;
            made.fraction_entry = entry_at(fraction, /*needs_floating=*/true);
        }

        const dfa_state zero = t::after(start_state, '0');
        if (t::outcome.at[zero] == t::outcome.at[made.whole] && t::after(zero, '.') == point) made.zero = zero;

        const dfa_state minus = t::after(start_state, '-');
        made.has_minus = after_any_digit(minus, '1') == made.whole && t::after(minus, '0') == zero;
        made.whole_may_go_on = made.zero != made.whole || goes_on_without_digit(made.whole);
        return made;
    }

private:
    // The state that all the digits from this one up lead to, or else dead_state.
    static constexpr dfa_state after_any_digit(dfa_state state, char lowest) {
        const dfa_state target = t::after(state, lowest);
        for (char digit = lowest; digit <= '9'; ++digit)
            if (t::after(state, digit) != target) return dead_state;
        return target;
    }
    static constexpr bool loops_on_digits(dfa_state state) {
        return state != dead_state && after_any_digit(state, '0') == state;
    }

    static constexpr bool goes_on_without_digit(dfa_state state) {
        for (int byte = 0; byte < byte_count; ++byte)
            if (!is_ascii_digit(byte) && t::after(state, static_cast<char>(byte)) != dead_state) return true;
        return false;
    }

    template <class S>
    static constexpr bool is_decimal() {
        constexpr number_form form = number_form_of<S>();
        const bool is_read_whole = reads_number<S> && !has_extend<S> && !is_ascii_digit(form.separator) &&
                                   form.separator != '.' && form.separator != '-';
        return is_read_whole && (form.base == number_form::by_prefix || form.base == 10);
    }

    template <class... S>
    static constexpr bool converts_decimal(int token, bool needs_floating, mp_list<S...>) {
        constexpr bool decimal[] = {is_decimal<S>()...};
        constexpr bool floating[] = {std::is_floating_point_v<typename S::ctlr_value>...};
        return decimal[token] && (floating[token] || !needs_floating);
    }

    // If it is a token whose value the built-in conversion makes.
    static constexpr entry_id entry_at(dfa_state state, bool needs_floating) {
        using entries = lexicon<Scope>;
        if (!t::codes.is_entry(t::outcome.at[state])) return none;
        const entry_id entry = outcome_codes::entry_of(t::outcome.at[state]);
        if (!entries::is_token(entry) || entries::is_plain_token(entry)) return none;
        return converts_decimal(entry - entries::first_coded, needs_floating, typename entries::coded_tokens{}) ? entry
                                                                                                                : none;
    }
};

template <class... S>
constexpr bool any_reads_number(mp_list<S...>) {
    return any_of<reads_number<S>...>;
}

template <class Scope>
inline constexpr number_plan number_plan_of = [] {
    if constexpr (any_reads_number(typename lexicon<Scope>::coded_tokens{}))
        return number_planner<Scope>::plan();
    else
        return number_plan{};
}();

} // namespace ctlr::detail
