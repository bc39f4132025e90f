#pragma once

#include <ctlr/drive/errors/error_list.hpp>

namespace ctlr {
namespace detail {

// The first start symbol. It is void if the grammar has none, so that check/ can report that in its own words.
template <class G>
using first_start = mp::mp_front<mp::mp_push_back<starts_of<G>, void>>;

struct no_value {};

} // namespace detail

// The outcome of a parse. Asking for a value or an error that is not there ends the program.
template <class G, class T = value_of<detail::first_start<G>>>
class [[nodiscard]] result {
    // A reference, an array or a function fails the build, and must add no error here.
    using held = std::conditional_t<std::is_void_v<T>, detail::no_value,
                                    std::conditional_t<std::is_const_v<T> && !std::is_array_v<T>, T, std::decay_t<T>>>;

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

    // A temporary result gives copies, so that nothing dangles.
    constexpr const parse_error<G>& error() const& CTLR_LIFETIME_BOUND { return errors_[0]; }
    constexpr parse_error<G> error() && { return errors_[0]; }
    constexpr const detail::error_list<G>& errors() const& CTLR_LIFETIME_BOUND { return errors_; }
    constexpr detail::error_list<G> errors() && { return errors_; }

    constexpr std::optional<held>& value(detail::internal) { return value_; }
    constexpr detail::error_list<G>& errors(detail::internal) { return errors_; }

private:
    template <class Optional>
    static constexpr auto& present(Optional& value) {
        if (!value.has_value()) detail::ctlr_what_was_asked_for_is_not_there();
        return *value;
    }

    std::optional<held> value_;
    detail::error_list<G> errors_;
};

} // namespace ctlr
