#pragma once

#include <ctlr/check/grammar.hpp>

namespace ctlr {
namespace detail {

// Marks the constructors and accessors that are for the library alone.
struct internal {};

template <class G, class Token>
struct foreign_token {
    static constexpr void write(prose& out) {
        out << type_name<Token>() << " is not a token of " << named<G>{};
        out << "\n  fix:    use it in a rule, or list it in `using order`";
    }
};

// `end` counts as a token here, as a lexer gives it. Its number is token_count<G>.
template <class G, class Token>
inline constexpr bool is_token_of = symbol_number<G, Token> != none && symbol_number<G, Token> <= token_count<G>;

// The end of input is number token_count<G>, and this comes after it.
template <class G>
inline constexpr int invalid_kind = token_count<G> + 1;

template <class G, class Other>
concept same_terminals = std::is_same_v<terminals_of<G>, terminals_of<Other>>;

// Two grammars can share a lexer if either derives from the other, or if they have the same terminals. A derived
// grammar's settings may drop or renumber tokens.
template <class Other, class G>
concept related_to = !std::is_same_v<G, Other> &&
                     (std::is_base_of_v<Other, G> || std::is_base_of_v<G, Other> || same_terminals<G, Other>);

// Maps each kind of another grammar, which has these tokens, to G's. A token that G lacks becomes invalid.
template <class G, class... Tokens>
constexpr auto renumber_kinds(mp_list<Tokens...>) {
    constexpr int invalid = invalid_kind<G>;
    using indices = numbers<(is_token_of<G, Tokens> ? symbol_number<G, Tokens> : invalid)..., token_count<G>, invalid>;
    return frozen<narrowest<invalid>, indices::size>(indices::cells);
}
template <class G, class Other>
inline constexpr auto renumbered_kinds = renumber_kinds<G>(terminals_of<Other>{});

} // namespace detail

// Which terminal of G a token is, or the end of input, or by default no valid token.
template <class G>
class kind {
public:
    constexpr kind() : index_(detail::invalid_kind<G>) {}
    constexpr kind(detail::internal, int index) : index_(index) {}
    template <detail::related_to<G> Other>
    constexpr kind(kind<Other> other) : index_(other.index()) {
        if constexpr (!detail::same_terminals<G, Other>) index_ = detail::renumbered_kinds<G, Other>.at[index_];
    }

    // The terminals count from 0; then come the end of input and no valid token.
    constexpr int index() const { return index_; }
    constexpr std::string_view name() const { return detail::display_names_of<G>.at[index_]; }

    friend constexpr bool operator==(kind, kind) = default;
    template <detail::related_to<G> Other>
    constexpr bool operator==(kind<Other> other) const {
        return index_ == kind(other).index() && kind<Other>(*this).index() == other.index();
    }

private:
    int index_;
};

namespace detail {

template <class G, class Token>
constexpr kind<G> find_kind() {
    // A lexer that gives `error` means that it found no valid token.
    if constexpr (std::is_same_v<Token, error>) {
        return {};
    } else if constexpr (is_token_of<G, Token>) {
        return {internal{}, symbol_number<G, Token>};
    } else {
        static_assert(raised(fail<fault_or<G, foreign_token<G, Token>>>));
        return {};
    }
}

} // namespace detail

template <class G, class Token>
inline constexpr kind<G> kind_of = detail::find_kind<G, Token>();

} // namespace ctlr
