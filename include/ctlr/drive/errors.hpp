#pragma once

// What a parse records of the mistakes in its input.

#include <ctlr/support/missing.hpp>
#include <ctlr/token/kind_set.hpp>

namespace ctlr {

enum class error_kind { syntax, lexical, too_deep, rejected, ambiguous };

template <class G>
struct parse_error {
    error_kind kind = error_kind::syntax;
    ctlr::span span;          // of the token found, or of the rule that rejected
    ctlr::kind<G> found;      // no valid token unless the error is one of syntax
    kind_set<G> expected;     // for syntax and lexical errors
    const char* message = ""; // for all but syntax errors
};

// With `glr`, an error has one more member.
template <detail::is_glr G>
struct parse_error<G> {
    error_kind kind = error_kind::syntax;
    ctlr::span span;
    ctlr::kind<G> found;
    kind_set<G> expected;
    const char* message = "";
    int rules[2] = {}; // of an ambiguity: those of two readings, numbered as in a tree
};

namespace detail {

// Without recovery there is never a second error.
template <class G>
inline constexpr int error_capacity =
    symbol_number<G, error> != none && limits_of<G>.errors > 1 ? limits_of<G>.errors : 1;

template <class G>
class error_list {
public:
    constexpr const parse_error<G>* begin() const { return errors_; }
    constexpr const parse_error<G>* end() const { return errors_ + size_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr const parse_error<G>& operator[](std::size_t index) const {
        if (index >= size_) ctlr_what_was_asked_for_is_not_there();
        return errors_[index];
    }

    constexpr bool full(internal) const { return size_ == error_capacity<G>; }
    constexpr parse_error<G>& add(internal) { return errors_[size_++]; }
    constexpr parse_error<G>& last(internal) { return errors_[size_ - 1]; }
    constexpr void keep_first(internal, std::size_t count) {
        while (size_ > count) errors_[--size_] = {};
    }

private:
    std::size_t size_ = 0;
    parse_error<G> errors_[static_cast<std::size_t>(error_capacity<G>)];
};

} // namespace detail
} // namespace ctlr
