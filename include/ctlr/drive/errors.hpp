#pragma once

// What a parse records of the mistakes in its input.

#include <ctlr/drive/repair/edits.hpp>
#include <ctlr/token/kind_set.hpp>
#include <ctlr/token/value_slot.hpp>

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

// With `glr` or `repair`, an error has more members.
template <class G>
    requires detail::is_glr<G> || detail::is_repaired<G>
struct parse_error<G> {
    error_kind kind = error_kind::syntax;
    ctlr::span span;
    ctlr::kind<G> found;
    kind_set<G> expected;
    const char* message = "";
    // Of an ambiguity: those of two readings, numbered as in a tree.
    CTLR_NO_UNIQUE_ADDRESS detail::optional_member<detail::is_glr<G>, int[2], 0> rules = {};
    CTLR_NO_UNIQUE_ADDRESS detail::optional_member<detail::is_repaired<G>, detail::edit_list<G>, 1> edits = {};
};

namespace detail {

// Without recovery there is never a second error.
template <class G>
inline constexpr int error_capacity =
    (symbol_number<G, error> != none || is_repaired<G>) && limits_of<G>.errors > 1 ? limits_of<G>.errors : 1;

template <class G>
class error_list {
public:
    constexpr const parse_error<G>* begin() const { return size_ == 0 ? nullptr : storage_.errors.at; }
    constexpr const parse_error<G>* end() const { return begin() + size_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr const parse_error<G>& operator[](std::size_t index) const {
        if (index >= size_) ctlr_what_was_asked_for_is_not_there();
        return storage_.errors.at[index];
    }

    constexpr bool full(internal) const { return size_ == error_capacity<G>; }
    constexpr parse_error<G>& add(internal) {
        const std::size_t index = error_capacity<G> == 1 ? 0 : size_;
        if (index == 0) std::construct_at(&storage_.errors);
        size_ = index + 1;
        return storage_.errors.at[index];
    }
    constexpr parse_error<G>& last(internal) { return storage_.errors.at[size_ - 1]; }
    constexpr void keep_first(internal, std::size_t count) {
        while (size_ > count) storage_.errors.at[--size_] = {};
    }

private:
    struct array {
        parse_error<G> at[static_cast<std::size_t>(error_capacity<G>)];

        constexpr array() noexcept = default;
    };
    // Only an error makes the array, so that a short parse does not spend its time clearing it.
    union storage {
        char nothing;
        array errors;

        // If this were always constant, g++ would clear all of the union.
        constexpr storage() {
            if (std::is_constant_evaluated()) nothing = 0;
        }
    };

    std::size_t size_ = 0;
    storage storage_;
};

} // namespace detail
} // namespace ctlr
