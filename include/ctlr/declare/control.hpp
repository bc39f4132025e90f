#pragma once

#include <ctlr/declare/outcomes.hpp>
#include <optional>

namespace ctlr {
namespace detail {

// What an action has asked of the parser.
struct requests {
    enum ending { goes_on, stops, accepts };

    ending end = goes_on;
    bool ends_quiet = false;
    bool drops_lookahead = false;
};

// What a control tells of an error, while its action runs.
class error_channel {
public:
    virtual constexpr void record(const message_view& message) = 0;

protected:
    ~error_channel() = default;
};

} // namespace detail

// An action that takes a reference to one can steer the parse. What it asks for is done when it returns. T is the value
// type of the start symbol, and is needed only to accept with a value.
template <class T = void>
class control;

template <>
class control<void> {
public:
    constexpr control() = default;
    control(const control&) = delete;
    control& operator=(const control&) = delete;
    ~control() = default;

    // Records an error, and changes nothing else: the action's value counts, and the parse goes on.
    constexpr void report(const reject& mistake) const {
        if (ctlr_errors != nullptr) ctlr_errors->record(mistake.message.view());
    }

    // Ends the parse with an error, and without recovery. The message is any string, and is kept.
    constexpr void stop(const detail::any_message& message) {
        ctlr_asked.end = detail::requests::stops;
        ctlr_message = message;
    }

    // Ends the parse as if the input had been whole. A start symbol that has a value gets T{}.
    constexpr void accept() { ctlr_asked.end = detail::requests::accepts; }

    // The next error is reported, however soon it comes.
    constexpr void end_quiet() { ctlr_asked.ends_quiet = true; }
    // Discards the token that has been read but not shifted, if there is one.
    constexpr void drop_lookahead() { ctlr_asked.drops_lookahead = true; }

    detail::error_channel* ctlr_errors = nullptr;
    detail::requests ctlr_asked;
    detail::any_message ctlr_message; // for `stop`
};

template <class T>
class control : public control<> {
public:
    using control<>::accept;
    // Ends the parse, with this as its value. A number that does not fit in a T stops it.
    template <class From = T>
        requires std::is_convertible_v<From, T>
    constexpr void accept(From&& value) {
        checked<T> made(static_cast<From&&>(value));
        if (!made) return stop(made.ctlr_refusal().message);
        ctlr_value.emplace(static_cast<T&&>(*made));
        control<>::accept();
    }

    std::optional<T> ctlr_value;
};

} // namespace ctlr
