#pragma once

// Sets the fused driver beside the table driver. Each grammar's context is a trace that its actions write to.

#include <ctlr/ctlr.hpp>

#include <bit>
#include <string>
#include <vector>

namespace fused_tests {

using trace = std::string;

template <class G, ctlr::driver Driver>
struct driven : G {
    static constexpr auto driver = Driver;
};

template <class G, class Edge = ctlr::detail::whole_text>
inline constexpr bool is_fused =
    ctlr::detail::can_fuse<ctlr::detail::value_sink<G>, ctlr::detail::text_source<G, Edge>>;

inline std::string spelled(ctlr::span where) { return std::to_string(where.begin) + "-" + std::to_string(where.end); }
inline std::string spelled(std::string_view text) { return std::string(text); }
inline std::string spelled(double number) { return "#" + std::to_string(std::bit_cast<std::uint64_t>(number)); }
inline std::string spelled(std::integral auto number) { return std::to_string(number); }

// An action that traces its mark and its values. Its own value stands for all that was traced so far.
template <char Mark, class... Values>
long traced(trace& actions, const Values&... values) {
    actions += Mark;
    (actions.append(spelled(values)).append(" "), ...);
    return static_cast<long>(actions.size());
}

std::string spelled_error(const auto& error) {
    std::string all = "\nerror " + std::to_string(static_cast<int>(error.kind)) + " at " + spelled(error.span);
    all.append(" ").append(error.message).append(" found ").append(error.found.name());
    for (const auto kind : error.expected) all.append(" ").append(kind.name());
    if constexpr (requires { error.edits.begin(); })
        for (const auto& edit : error.edits) all.append(" edit ").append(spelled(edit.span)).append(edit.token.name());
    return all;
}

struct outcome {
    bool is_valid;
    std::string seen; // all that a user can see
};

outcome outcome_of(const auto& result, const trace& actions) {
    std::string seen = actions + (result.has_value() ? "\nvalue " + spelled(*result) : "\nno value");
    for (const auto& error : result.errors()) seen += spelled_error(error);
    return {static_cast<bool>(result), seen};
}

// The text is copied to a buffer of exactly its size, where a sanitizer sees any read past the end.
template <class G>
outcome parsed(std::string_view text) {
    const std::vector<char> unterminated(text.begin(), text.end());
    trace actions;
    const auto result = ctlr::parse<G>(std::string_view(unterminated.data(), unterminated.size()), actions);
    return outcome_of(result, actions);
}

template <class G>
outcome by_table(std::string_view text) {
    return parsed<driven<G, ctlr::driver::table>>(text);
}
template <class G>
outcome by_fused(std::string_view text) {
    static_assert(is_fused<driven<G, ctlr::driver::unrolled>>);
    return parsed<driven<G, ctlr::driver::unrolled>>(text);
}

} // namespace fused_tests
