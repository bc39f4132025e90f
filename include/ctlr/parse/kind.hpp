#pragma once

#include <ctlr/compile/checks.hpp>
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

} // namespace detail

// Which terminal of G a token is, or the end of input, or by default no valid token.
template <class G>
class kind {
public:
    constexpr kind() : index_(detail::token_count<G> + 1) {}
    constexpr kind(detail::internal, int index) : index_(index) {}

    // The terminals count from 0; then come the end of input and no valid token.
    constexpr int index() const { return index_; }
    constexpr std::string_view name() const { return detail::display_names_of<G>.at[index_]; }

    friend constexpr bool operator==(kind, kind) = default;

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
