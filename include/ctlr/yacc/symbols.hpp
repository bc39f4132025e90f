#pragma once

// The table of a converted grammar's symbols. Its tokens come first, in Bison's order, and the first three are the end
// of the input, `error` and the invalid token. Nonterminals need only be listed for their destructors and for traces.

#include <ctlr/compile/tables.hpp>
#include <ctlr/token/lexeme.hpp>
#include <ctlr/yacc/context.hpp>
#include <ctlr/yacc/mistake.hpp>
#include <ctlr/yacc/payload.hpp>

namespace ctlr {
namespace detail {

inline constexpr int yacc_end = 0;
inline constexpr int yacc_error = 1;
inline constexpr int yacc_invalid = 2;

template <class G>
using yacc_slot = payload_slot<G, stack_slot<G>>;

template <class G>
using yacc_value =
    std::remove_reference_t<decltype(std::declval<typename context_of<G>::ctlr_host&>().yyvariables().value)>;

template <class S>
concept is_typed = requires { requires !std::is_void_v<typename S::ctlr_value>; };

// The value of a typed token comes from Bison's variant, or else by the token's own `from`.
template <class G, class S>
lexeme<G> typed_lexeme(yacc_value<G>& given) {
    if constexpr (requires { S::from(given); }) {
        return {S{}, S::from(given), span{}};
    } else {
        static_assert(
            requires { given.template as<value_of<S>>(); },
            "ctlr: a token with a type needs `static T from(const YYSTYPE&)`, which reads its value from yylval");
        return {S{}, std::move(given.template as<value_of<S>>()), span{}};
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
            ctlr_lexeme = detail::typed_lexeme<G, S>;
        if constexpr (!std::is_same_v<Destructor, nothing>) ctlr_destructor = detail::run_on_symbol<G, S, Destructor>;
        if constexpr (!std::is_same_v<Printer, nothing>) ctlr_printer = detail::run_on_symbol<G, S, Printer>;
    }

    const char* name;
    int number;
    detail::symbol_id ctlr_id; // or none
    lexeme<G> (*ctlr_lexeme)(detail::yacc_value<G>&) = nullptr;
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

    static int of_number(int number) {
        if (number <= 0) return yacc_end;
        if (number < by_number.size) return by_number.at[number];
        for (int place = 0; place < token_count; ++place)
            if (Symbols[place].number == number) return place;
        return yacc_invalid;
    }
    // Or none.
    static int of_head(rule_id rule) { return by_head.at[t::shapes.at[rule].head]; }

    static symbol_id terminal_at(int place) {
        const symbol_id terminal = Symbols[place].ctlr_id;
        return terminal == none || place == yacc_error ? t::invalid_token : terminal;
    }

private:
    // Only numbers that the user chose can be larger.
    static constexpr int character_count = 256;
    static constexpr auto by_number = [] {
        frozen<narrowest<token_count>, character_count + token_count + 1> all;
        for (auto& each : all.at) each = yacc_invalid;
        for (int place = 0; place < token_count; ++place)
            if (Symbols[place].number < all.size)
                all.at[Symbols[place].number] = static_cast<narrowest<token_count>>(place);
        return all;
    }();

    static constexpr auto by_head = [] {
        frozen<int, t::nonterminal_count> all;
        for (int& each : all.at) each = none;
        int place = 0;
        for (const auto& each : Symbols) {
            if (each.ctlr_id >= t::terminal_count) all.at[each.ctlr_id - t::terminal_count] = place;
            ++place;
        }
        return all;
    }();
};

} // namespace detail
} // namespace ctlr
