#pragma once

// The table of a converted grammar's symbols. Its tokens come first, in Bison's order, and the first three are the end
// of the input, `error` and the invalid token. Nonterminals need only be listed for their destructors and for traces.

#include <ctlr/compile/tables.hpp>
#include <ctlr/yacc/context.hpp>
#include <ctlr/yacc/mistake.hpp>
#include <ctlr/yacc/payload.hpp>

namespace ctlr {
namespace detail {

inline constexpr int yacc_end = 0;
inline constexpr int yacc_error = 1;
inline constexpr int yacc_invalid = 2;

template <class G>
using yacc_value = std::remove_reference_t<decltype(std::declval<yacc_host<G>&>().yyvariables().value)>;

template <class S>
concept is_typed = requires { requires !std::is_void_v<typename S::ctlr_value>; };

// The value of a typed token comes from Bison's variant, or else by the token's own `from`.
template <class G, class S>
void load_typed_value(yacc_slot<G>& into, yacc_value<G>& given) {
    if constexpr (requires { S::from(given); }) {
        into.template emplace<value_of<S>>(S::from(given));
    } else {
        static_assert(
            requires { given.template as<value_of<S>>(); },
            "ctlr: a token with a type needs `static T from(const YYSTYPE&)`, which reads its value from yylval");
        into.template emplace<value_of<S>>(std::move(given.template as<value_of<S>>()));
    }
}

// A destructor or a printer gets the typed value if the symbol has one.
template <class G, class S, class Code>
void run_on_symbol(context_of<G>& context, yacc_slot<G>& slot) {
    if constexpr (is_typed<S>)
        Code{}(context, slot.template get<value_of<S>>(), slot.payload.location);
    else
        Code{}(context, slot.payload.value, slot.payload.location);
}

} // namespace detail

namespace yacc {

template <class G>
struct symbol {
    using ctlr_code = void (*)(detail::context_of<G>&, detail::yacc_slot<G>&);

    // S is a symbol of the grammar, or `nothing` for a token that no rule uses. The number is what yylex returns for a
    // token. The last two are lambdas without captures, from %destructor and %printer.
    template <class S, class Destructor = nothing, class Printer = nothing>
    constexpr symbol(S, const char* shown_as, int token_number = no_token, Destructor = {}, Printer = {})
        : name(shown_as), number(token_number), ctlr_id(detail::symbol_number<G, S>) {
        if constexpr (detail::is_typed<S> && detail::role_of<S> == detail::role::terminal)
            ctlr_load = detail::load_typed_value<G, S>;
        if constexpr (!std::is_same_v<Destructor, nothing>) ctlr_destructor = detail::run_on_symbol<G, S, Destructor>;
        if constexpr (!std::is_same_v<Printer, nothing>) ctlr_printer = detail::run_on_symbol<G, S, Printer>;
    }

    const char* name;
    int number;
    detail::symbol_id ctlr_id; // or none
    void (*ctlr_load)(detail::yacc_slot<G>&, detail::yacc_value<G>&) = nullptr;
    ctlr_code ctlr_destructor = nullptr;
    ctlr_code ctlr_printer = nullptr;
};

} // namespace yacc

namespace detail {

// Finds places in the table.
template <class G, const auto& Symbols>
class yacc_index {
    using t = tables<G>;

public:
    static constexpr int token_count = [] {
        int count = 0;
        for (const auto& each : Symbols) count += int{each.number != yacc::no_token};
        return count;
    }();

    static constexpr int of_number(int number) {
        if (number <= 0) return yacc_end;
        if (number < by_number.size) return by_number.at[number];
        for (int place = 0; place < token_count; ++place)
            if (Symbols[place].number == number) return place;
        return yacc_invalid;
    }
    // These two may give none. The second is for the symbol that has led to a state.
    static int of_symbol(symbol_id symbol) { return by_symbol.at[symbol]; }
    static int on_top_in(state_id state) { return of_symbol(symbol_before.at[state]); }

    static constexpr symbol_id terminal_at(int place) {
        const symbol_id terminal = Symbols[place].ctlr_id;
        return terminal == none || place == yacc_error ? t::invalid_token : terminal;
    }
    // For yychar. YYerror is no token.
    CTLR_ALWAYS_INLINE static symbol_id terminal_of(int number) {
        const auto entry = static_cast<unsigned>(number) - static_cast<unsigned>(yacc::no_token);
        return entry < unsigned{terminals.size} ? terminals.at[entry] : terminal_of_rare(number);
    }

private:
    // Only numbers that the user chose far apart are larger, and must be searched for.
    static constexpr int listed_numbers = 1024 + 2 * token_count;
    static constexpr auto by_number = [] {
        frozen<narrowest<token_count>, listed_numbers> all;
        for (auto& each : all.at) each = yacc_invalid;
        for (int place = 0; place < token_count; ++place)
            if (Symbols[place].number < all.size)
                all.at[Symbols[place].number] = static_cast<narrowest<token_count>>(place);
        return all;
    }();

    CTLR_NOINLINE static constexpr symbol_id terminal_of_rare(int number) {
        const bool is_missing = number == yacc::no_token || of_number(number) == yacc_error;
        return is_missing ? t::no_token : terminal_at(of_number(number));
    }
    static constexpr auto terminals = [] {
        frozen<narrowest<t::no_token>, by_number.size - yacc::no_token> all;
        for (int entry = 0; entry < all.size; ++entry)
            all.at[entry] = static_cast<narrowest<t::no_token>>(terminal_of_rare(entry + yacc::no_token));
        return all;
    }();

    static constexpr auto by_symbol = [] {
        frozen<int, t::terminal_count + t::nonterminal_count> all;
        for (int& each : all.at) each = none;
        for (int place = 0; place < std::ssize(Symbols); ++place)
            if (Symbols[place].ctlr_id != none) all.at[Symbols[place].ctlr_id] = place;
        if constexpr (t::end_matching_rule != none)
            all.at[t::terminal_count + t::shapes.at[t::end_matching_rule].head] = yacc_end;
        return all;
    }();
    static constexpr auto symbol_before = [] {
        frozen<narrowest<by_symbol.size>, t::state_count> all{};
        for (state_id state = 1; state < all.size; ++state)
            all.at[state] =
                static_cast<narrowest<by_symbol.size>>(built<G>::automaton.states.at[state].accessing_symbol);
        return all;
    }();
};

} // namespace detail
} // namespace ctlr
