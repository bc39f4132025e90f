#pragma once

#include <optional>

namespace ctlr {
namespace detail {

// What an action has asked of the parser.
struct requests {
    enum ending { goes_on, stops, accepts };

    ending end = goes_on;
    const char* message = nullptr; // for `stops`
    bool ends_quiet = false;
    bool drops_lookahead = false;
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

    // Ends the parse with an error, and without recovery. The message must outlive the result.
    constexpr void stop(const char* message) {
        ctlr_asked.end = detail::requests::stops;
        ctlr_asked.message = message;
    }
    // Ends the parse as if the input had been whole. A start symbol that has a value gets T{}.
    constexpr void accept() { ctlr_asked.end = detail::requests::accepts; }

    // The next error is reported, however soon it comes.
    constexpr void end_quiet() { ctlr_asked.ends_quiet = true; }
    // Discards the token that has been read but not shifted, if there is one.
    constexpr void drop_lookahead() { ctlr_asked.drops_lookahead = true; }

    detail::requests ctlr_asked;
};

template <class T>
class control : public control<> {
public:
    using control<>::accept;
    // Ends the parse, with this as its value.
    constexpr void accept(T value) {
        ctlr_value.emplace(static_cast<T&&>(value));
        control<>::accept();
    }

    std::optional<T> ctlr_value;
};

} // namespace ctlr
