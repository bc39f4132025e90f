#pragma once

#include <ctlr/check/grammar.hpp>
#include <ctlr/support/bits.hpp>

namespace ctlr {
namespace detail {

// Marks the constructors and accessors that are for the library alone.
struct internal {};

template <class G, class Token>
struct foreign_token {
    static constexpr void write(prose& out) {
        write_name<G>(out << type_name<Token>() << " is not a token of ")
            << "\n  fix:    use it in a rule, or list it in `using order`";
    }
};

template <class G, class Token>
inline constexpr bool is_token_of = symbol_number<G, Token> >= 0 && symbol_number<G, Token> <= token_count<G>;

template <class G, class Other>
concept same_terminals = std::is_same_v<terminals_of<G>, terminals_of<Other>>;

// A grammar can use the lexer of one that it derives from, although a new setting may drop or renumber tokens.
template <class Other, class G>
concept related_to = !std::is_same_v<G, Other> &&
                     (std::is_base_of_v<Other, G> || std::is_base_of_v<G, Other> || same_terminals<G, Other>);

// By the kinds of a grammar with these tokens: the same kind in G, or no valid token.
template <class G, class... Tokens>
constexpr auto renumber_kinds(mp_list<Tokens...>) {
    constexpr int invalid = token_count<G> + 1;
    using indices = numbers<(is_token_of<G, Tokens> ? symbol_number<G, Tokens> : invalid)..., token_count<G>, invalid>;
    return frozen<narrowest<invalid>, indices::size>(indices{});
}
template <class G, class Other>
inline constexpr auto renumbered_kinds = renumber_kinds<G>(terminals_of<Other>{});

} // namespace detail

// Which terminal of G a token is, or the end of input, or by default no valid token.
template <class G>
class kind {
public:
    constexpr kind() : index_(detail::token_count<G> + 1) {}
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

// A set of kinds, and a range of them in the order of their numbers.
template <class G>
class kind_set {
    static constexpr int count = detail::token_count<G> + 1;

public:
    class iterator {
    public:
        using value_type = kind<G>;
        using difference_type = std::ptrdiff_t;
        using reference = kind<G>;
        using pointer = void;
        using iterator_category = std::forward_iterator_tag;

        constexpr iterator() = default;
        constexpr iterator(const kind_set& set, int from) : set_(&set), index_(from) {
            while (index_ < count && !set.contains({detail::internal{}, index_})) ++index_;
        }
        constexpr kind<G> operator*() const { return {detail::internal{}, index_}; }
        constexpr iterator& operator++() { return *this = {*set_, index_ + 1}; }
        constexpr iterator operator++(int) { return std::exchange(*this, {*set_, index_ + 1}); }
        constexpr bool operator==(const iterator& other) const { return index_ == other.index_; }

    private:
        const kind_set* set_ = nullptr;
        int index_ = 0;
    };

    constexpr iterator begin() const { return {*this, 0}; }
    constexpr iterator end() const { return {*this, count}; }
    constexpr bool empty() const { return begin() == end(); }
    constexpr std::size_t size() const {
        std::size_t total = 0;
        for (const unsigned char byte : bits_) total += static_cast<std::size_t>(detail::count_bits(byte));
        return total;
    }
    constexpr bool contains(kind<G> member) const { return (bits_[member.index() / 8] >> member.index() % 8 & 1) != 0; }
    constexpr void insert(detail::internal, int index) {
        bits_[index / 8] |= static_cast<unsigned char>(1 << index % 8);
    }

    friend constexpr bool operator==(const kind_set&, const kind_set&) = default;

private:
    unsigned char bits_[static_cast<std::size_t>(count / 8 + 1)]{};
};

} // namespace ctlr
