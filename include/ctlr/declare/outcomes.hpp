#pragma once

// What actions and lexers see and give, besides values.

#include <ctlr/text/any_message.hpp>
#include <ctlr/types/conversion.hpp>

#include <cstddef>
#include <optional>
#include <type_traits>

namespace ctlr {

// Offsets into the input; `end` is one past the last.
struct span {
    std::size_t begin = 0, end = 0;

    // Its part of the text, as far as the text reaches.
    constexpr std::string_view in(std::string_view text CTLR_LIFETIME_BOUND) const {
        return begin < end && begin < text.size() ? text.substr(begin, end - begin) : text.substr(0, 0);
    }

    friend constexpr bool operator==(span, span) = default;
};

// A refusal. Its texts are any strings, and are kept.
struct reject {
    detail::any_message message = {};

    // Where the error is, if not at the whole rule or token. The second counts from the start of that.
    [[nodiscard]] constexpr reject at(span where) const {
        return {message.with_place({detail::place_mark, where.begin, where.end})};
    }
    [[nodiscard]] constexpr reject within(span part) const {
        return {message.with_place({detail::relative_mark, part.begin, part.end})};
    }

    [[nodiscard]] constexpr reject note(span where, const detail::any_message& text) const {
        const std::string_view words = detail::view_of(text.view().text, detail::length_at(text.view().text));
        return {message.with_note({detail::note_mark, where.begin, where.end, words})};
    }
};

namespace detail {

CTLR_TRIVIAL constexpr span take_record_span(const char*& next) {
    const std::size_t begin = take_record_number(next);
    return {begin, take_record_number(next)};
}

// The span that a message asks for in place of the usual one.
CTLR_TRIVIAL constexpr span placed(const message_view& message, span usual) {
    if (message.brief == nullptr) return usual;
    const char* record = next_string(message.text);
    const char mark = *record++;
    if (mark != place_mark && mark != relative_mark) return usual;
    const std::size_t base = mark == place_mark ? 0 : usual.begin;
    const span given = take_record_span(record);
    return {base + given.begin, base + given.end};
}

// Calls `take(span, text)` for each.
constexpr void for_each_note_in(const message_view& message, auto take) {
    for (const char* record = message.records(); *record != 0; record = next_string(record)) {
        if (*record++ != note_mark) continue;
        const span where = take_record_span(record);
        take(where, view_of(record, length_at(record)));
    }
}

} // namespace detail

// The result of an action or a conversion that may refuse: a T or a reject.
template <class T = void>
class checked {
public:
    // A number that does not fit in a T is a refusal.
    template <class From = T>
        requires(!std::is_same_v<std::remove_cvref_t<From>, checked> &&
                 !std::is_same_v<std::remove_cvref_t<From>, reject>) &&
                std::is_convertible_v<From, T>
    constexpr checked(From&& value) { // NOLINT(bugprone-forwarding-reference-overload): a checked is excluded
        using conversion = detail::conversion<From, T>;
        static_assert(conversion::risk != detail::hazard::dangles,
                      "ctlr: this checked value would refer to a temporary that is then destroyed; let it own its "
                      "content, or make it from something that lasts");
        if constexpr (conversion::risk == detail::hazard::narrows) {
            if (!conversion::fits(value)) {
                refusal_.message = detail::fixed_message{detail::misfit_message};
                return;
            }
        }
        value_.emplace(static_cast<From&&>(value));
    }
    CTLR_TRIVIAL constexpr checked(const reject& refusal) : refusal_{refusal.message} {}

    constexpr explicit operator bool() const { return value_.has_value(); }
    constexpr T& operator*() { return *value_; }
    constexpr const T& operator*() const { return *value_; }
    constexpr const char* message() const { return refusal_.message; }
    constexpr const reject& ctlr_refusal() const { return refusal_; }

private:
    std::optional<T> value_;
    reject refusal_;
};

template <>
class checked<void> {
public:
    constexpr checked() = default;
    CTLR_TRIVIAL constexpr checked(const reject& refusal) : accepted_(false), refusal_{refusal.message} {}

    constexpr explicit operator bool() const { return accepted_; }
    constexpr const char* message() const { return refusal_.message; }
    constexpr const reject& ctlr_refusal() const { return refusal_; }

private:
    bool accepted_ = true;
    reject refusal_;
};

} // namespace ctlr
