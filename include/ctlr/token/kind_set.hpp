#pragma once

#include <ctlr/compile/phrases.hpp>
#include <ctlr/support/bits.hpp>
#include <ctlr/support/optional_member.hpp>
#include <ctlr/token/kind.hpp>

namespace ctlr {

// A set of kinds, and a range of them in the order of their numbers.
template <class G>
class kind_set {
    static constexpr int count = detail::invalid_kind<G>;
    static constexpr int byte_bits = 8;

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

    // g++ 12 -Os merges these with another grammar's, and then warns that the object is not of that one's size.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#endif
    constexpr bool contains(kind<G> member) const {
        return (bits_[member.index() / byte_bits] >> member.index() % byte_bits & 1) != 0;
    }
    constexpr void insert(detail::internal, int index) {
        bits_[index / byte_bits] |= static_cast<unsigned char>(1 << index % byte_bits);
    }
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

    friend constexpr bool operator==(const kind_set& one, const kind_set& other) {
        for (int i = 0; i < byte_count; ++i)
            if (one.bits_[i] != other.bits_[i]) return false;
        return true;
    }

    // In the set of an error: the phrases (compile/phrases.hpp) that may be said for some of its members.
    constexpr bool has_phrase(detail::internal, int phrase) const { return phrases_.contains(phrase); }
    constexpr void add_phrase(detail::internal, int phrase) { phrases_.insert(phrase); }

private:
    static constexpr int byte_count = count / byte_bits + 1; // with a bit for no valid token, never set

    unsigned char bits_[static_cast<std::size_t>(byte_count)]{};
    CTLR_NO_UNIQUE_ADDRESS detail::optional_member<detail::has_phrases<G>, detail::phrase_set<G>, 0> phrases_;
};

} // namespace ctlr
