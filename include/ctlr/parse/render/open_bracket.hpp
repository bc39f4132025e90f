#pragma once

// Finds the innermost bracket that was open at a syntax error, from what the error has kept of the stack.

#include <ctlr/drive/errors/parse_error.hpp>

namespace ctlr::detail {

// What the kernel of a state says of the symbols on top of the stack.
struct bracket_record {
    int symbols; // from the open bracket up; or if none is open, of the rule that has begun first
    symbol_id opener;
    symbol_id closer;
};
inline constexpr bracket_record no_bracket{0, none, none};

enum class bracket_role { other, opens, closes, keyword, ends_block };

// A rule's brackets pair off in order. A word such as `end` closes the rule's first keyword, or else its first bracket.
template <storage S>
class bracket_phase {
public:
    buffer<bracket_record, S> result; // by state
    long long work = 0;

    constexpr bracket_phase(const grammar_data<S>& grammar, const automaton<S>& states, const bracket_role* roles)
        : g_(grammar), a_(states), roles_(roles) {}

    constexpr bool step() {
        if (result.size == a_.states.size) return false;
        const range kernel = a_.states.at[result.size].kernel;
        bracket_record innermost = no_bracket;
        int longest = 1;
        for (int i = kernel.begin; i < kernel.end; ++i) {
            const item_id item = a_.kernel_items.at[i];
            const bracket_record found = open_at(item);
            if (found.opener != none && (innermost.opener == none || found.symbols < innermost.symbols))
                innermost = found;
            if (g_.symbols_before_dot(item) > longest) longest = g_.symbols_before_dot(item);
            work += per_item + per_symbol * g_.rule_length(g_.items.at[item].rule);
        }
        result.push(innermost.opener != none ? innermost : bracket_record{longest, none, none});
        return true;
    }

private:
    enum price { per_item = 30, per_symbol = 16 };

    // The first symbol from one item up to another, in either direction, that has the role and no partner on the way.
    constexpr item_id find(item_id from, item_id to, bracket_role wanted, bracket_role partner) const {
        for (int depth = 0; from != to; from += from < to ? 1 : -1) {
            const bracket_role role = roles_[g_.items.at[from].after_dot];
            if (role == wanted && depth-- == 0) return from;
            if (role == partner && role != bracket_role::other) ++depth;
        }
        return none;
    }

    constexpr bracket_record open_at(item_id dot) const {
        using enum bracket_role;
        const rule_record& rule = g_.rules.at[g_.items.at[dot].rule];
        item_id opener = find(dot - 1, rule.first_item - 1, opens, closes);
        item_id closer = opener == none ? none : find(dot, rule.last_item, closes, opens);
        if (closer == none) {
            closer = find(dot, rule.last_item, ends_block, other);
            if (closer == none) return no_bracket;
            opener = find(rule.first_item, dot, keyword, other);
            if (opener == none) opener = find(rule.first_item, dot, opens, other);
        }
        if (opener == none) return no_bracket;
        return {dot - opener, g_.items.at[opener].after_dot, g_.items.at[closer].after_dot};
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const bracket_role* roles_; // by symbol
};

constexpr bracket_role role_by_spelling(std::string_view text) {
    if (is_word(text)) return ends_block(text) ? bracket_role::ends_block : bracket_role::keyword;
    if (brackets_opened(text) == 0) return bracket_role::other;
    return brackets_opened(text) > 0 ? bracket_role::opens : bracket_role::closes;
}

template <class Built, bracket_role... Roles>
struct bracket_job {
    static constexpr bracket_role roles[Built::grammar.symbols.size] = {Roles...};
    static constexpr auto start() { return bracket_phase(Built::grammar, Built::automaton, roles); }
};

// By terminal, with the end of the input and the invalid token.
template <class G, class Terminals = terminals_of<G>>
struct spellings;
template <class G, class... S>
struct spellings<G, mp_list<S...>> {
    static constexpr std::string_view texts[] = {literal_text<S>..., {}, {}};

    template <class = void>
    using job = bracket_job<built<G>, role_by_spelling(literal_text<S>)...>;
};

template <class Job>
inline constexpr auto bracket_table = [] {
    struct entry {
        std::int16_t symbols, opener, closer;
    };
    frozen<entry, result_of<Job>.size> all;
    for (int state = 0; state < all.size; ++state) {
        const auto [symbols, opener, closer] = result_of<Job>.at[state];
        all.at[state] = {static_cast<std::int16_t>(symbols), static_cast<std::int16_t>(opener),
                         static_cast<std::int16_t>(closer)};
    }
    return all;
}();

template <class G>
struct open_bracket {
    span where; // empty if there is none
    kind<G> opener, closer;
};

template <class G>
constexpr open_bracket<G> open_bracket_at([[maybe_unused]] const parse_error<G>& error) {
    if constexpr (shows_openers<G>) {
        const surroundings<G>& kept = error.ctlr_surroundings;
        if (error.kind != error_kind::syntax || error.span.end > UINT32_MAX) return {};
        for (int above = 0; above < kept.count;) {
            const auto entry = bracket_table<typename spellings<G>::template job<>>.at[kept.from_top[above].state];
            above += entry.symbols;
            if (entry.opener == none || above > kept.count) continue;
            const std::size_t start = kept.from_top[above - 1].start;
            // One that a repair has made up has no text.
            if (start >= error.span.begin) return {};
            return {{start, start + spellings<G>::texts[entry.opener].size()},
                    {internal{}, entry.opener},
                    {internal{}, entry.closer}};
        }
    }
    return {};
}

} // namespace ctlr::detail
