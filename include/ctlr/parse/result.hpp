#pragma once

#include <ctlr/parse/kind.hpp>
#include <ctlr/support/missing.hpp>

namespace ctlr {

enum class error_kind { syntax, lexical, too_deep, rejected };

template <class G>
struct parse_error {
    error_kind kind = error_kind::syntax;
    ctlr::span span;          // of the token found, or of the rule that rejected
    ctlr::kind<G> found;      // no valid token unless the error is one of syntax
    kind_set<G> expected;     // for syntax and lexical errors
    const char* message = ""; // for all but syntax errors
};

namespace detail {

// Without recovery there is never a second error.
template <class G>
inline constexpr int error_capacity = symbol_number<G, error> >= 0 && limits_of<G>.errors > 1 ? limits_of<G>.errors : 1;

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
    constexpr void keep_first(internal, std::size_t count) {
        while (size_ > count) errors_[--size_] = {};
    }

private:
    std::size_t size_ = 0;
    parse_error<G> errors_[static_cast<std::size_t>(error_capacity<G>)];
};

template <class G>
using first_start = mp::mp_front<mp::mp_push_back<starts_of<G>, void>>;

struct no_value {};

} // namespace detail

// The outcome of a parse. Asking for a value or an error that is not there ends the program.
template <class G, class T = value_of<detail::first_start<G>>>
class [[nodiscard]] result {
    using held = std::conditional_t<std::is_void_v<T>, detail::no_value, T>;

public:
    // A false result always holds an error, so one that no parse has made says so.
    constexpr result() { fail(detail::internal{}, {}, "nothing was parsed"); }
    // For a parse to fill in.
    constexpr explicit result(detail::internal) {}

    // True only if there was no error.
    constexpr explicit operator bool() const { return value_.has_value() && errors_.empty(); }
    // True after a recovery, too.
    constexpr bool has_value() const { return value_.has_value(); }

    constexpr held& operator*() & { return require_value(), *value_; }
    constexpr const held& operator*() const& { return require_value(), *value_; }
    constexpr held operator*() && { return require_value(), std::move(*value_); }
    constexpr held* operator->() { return std::addressof(**this); }
    constexpr const held* operator->() const { return std::addressof(**this); }

    // A temporary result gives copies, so that nothing dangles.
    constexpr const parse_error<G>& error() const& { return errors_[0]; }
    constexpr parse_error<G> error() && { return errors_[0]; }
    constexpr const detail::error_list<G>& errors() const& { return errors_; }
    constexpr detail::error_list<G> errors() && { return errors_; }

    constexpr std::optional<held>& value(detail::internal) { return value_; }
    constexpr detail::error_list<G>& errors(detail::internal) { return errors_; }
    constexpr void fail(detail::internal key, span where, const char* message) {
        if (!errors_.full(key)) errors_.add(key) = {error_kind::rejected, where, {}, {}, message};
    }

private:
    constexpr void require_value() const {
        if (!value_.has_value()) detail::ctlr_what_was_asked_for_is_not_there();
    }

    std::optional<held> value_;
    detail::error_list<G> errors_;
};

} // namespace ctlr
