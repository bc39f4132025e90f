#pragma once

#include <ctlr/drive/errors/error_list.hpp>

#include <exception>

namespace ctlr {
namespace detail {

// The first start symbol. It is void if the grammar has none, so that check/ can report that in its own words.
template <class G>
using first_start = mp::mp_front<mp::mp_push_back<starts_of<G>, void>>;

struct no_value {};

// It builds no tables, so that a header which only names a result stays cheap.
template <class G>
concept has_controls = same<rule_fault<G>, void> && !has_unfit_value(terminals_of<G>{}) &&
                       !has_unfit_value(nonterminals_of<G>{}) && actions_of<G>.any_controls;

// It is what drive/errors/first_error.hpp has for the sink that makes a T.
template <class G, class T>
struct errors_in_result {
    using type = error_list<G, can_recover<G> || has_controls<G>>;
};

} // namespace detail

// What result::value throws. Its error is the one that ended the parse.
template <class G>
class bad_result_access : public std::exception {
public:
    explicit bad_result_access(const parse_error<G>& last) : error_(last) {}

    const parse_error<G>& error() const { return error_; }
    const char* what() const noexcept override {
        return error_.kind == error_kind::syntax ? "syntax error" : error_.message;
    }

private:
    parse_error<G> error_;
};

// The outcome of a parse. Asking for what is not there ends the program, unless `value` is used.
template <class G, class T = value_of<detail::first_start<G>>>
class [[nodiscard]] result {
    // A reference, an array or a function fails the build, and must add no error here.
    using held = std::conditional_t<std::is_void_v<T>, detail::no_value,
                                    std::conditional_t<std::is_const_v<T> && !std::is_array_v<T>, T, std::decay_t<T>>>;
    using error_list = typename detail::errors_in_result<G, T>::type;

public:
    // A false result always holds an error, so one that no parse has made says so.
    constexpr result() {
        errors_.add(detail::internal{}, error_kind::rejected, {}, detail::fixed_message{"nothing was parsed"});
    }
    // For a parse to fill in.
    constexpr explicit result(detail::internal) {}

    // True only if there was no error.
    constexpr explicit operator bool() const { return value_.has_value() && errors_.empty(); }
    // This is also true if there were errors and the parser recovered from them all.
    constexpr bool has_value() const { return value_.has_value(); }

    constexpr held& operator*() & { return present(value_); }
    constexpr const held& operator*() const& CTLR_LIFETIME_BOUND { return present(value_); }
    constexpr held operator*() && { return std::move(present(value_)); }
    constexpr held* operator->() CTLR_LIFETIME_BOUND { return std::addressof(**this); }
    constexpr const held* operator->() const CTLR_LIFETIME_BOUND { return std::addressof(**this); }

    // As with std::expected, these throw if there is no value.
    constexpr held& value() & { return *checked_value(value_); }
    constexpr const held& value() const& CTLR_LIFETIME_BOUND { return *checked_value(value_); }
    constexpr held value() && { return std::move(*checked_value(value_)); }

    template <class Other = std::remove_cv_t<held>>
    constexpr held value_or(Other&& other) const& {
        return value_.value_or(static_cast<Other&&>(other));
    }
    template <class Other = std::remove_cv_t<held>>
    constexpr held value_or(Other&& other) && {
        return std::move(value_).value_or(static_cast<Other&&>(other));
    }

    // A temporary result gives copies, so that nothing dangles.
    constexpr const parse_error<G>& error() const& CTLR_LIFETIME_BOUND { return errors_[0]; }
    constexpr parse_error<G> error() && { return errors_[0]; }
    constexpr const error_list& errors() const& CTLR_LIFETIME_BOUND { return errors_; }
    constexpr error_list errors() && { return errors_; }

    constexpr std::optional<held>& value(detail::internal) { return value_; }
    constexpr error_list& errors(detail::internal) { return errors_; }

private:
    constexpr auto* checked_value(auto& value) const {
#if __cpp_exceptions
        if (!value.has_value()) throw bad_result_access<G>(errors_[errors_.size() - 1]);
#endif
        return std::addressof(present(value));
    }

    template <class Optional>
    static constexpr auto& present(Optional& value) {
        if (!value.has_value()) detail::ctlr_what_was_asked_for_is_not_there();
        return *value;
    }

    std::optional<held> value_;
    error_list errors_;
};

} // namespace ctlr
