#pragma once

#include <ctlr/declare/symbols.hpp>

#include <utility>

namespace ctlr {
namespace detail {

// Stands in a rule without being one of its symbols.
struct marker {
    using ctlr_value = marker;
    static constexpr role ctlr_role = role::marker;
};

struct default_action {};

template <class Action, class... Items>
struct rule_with {
    Action action;
};

template <class... Items>
struct bare_rule : rule_with<default_action, Items...> {
    template <class Action>
    constexpr rule_with<Action, Items...> operator()(Action chosen) const {
        return {chosen};
    }
};

template <std::size_t Index, class Rule>
struct alternative {
    Rule rule;
};

template <class Indices, class... Rules>
struct alternatives;

template <std::size_t... Index, class... Rules>
struct alternatives<std::index_sequence<Index...>, Rules...> : alternative<Index, Rules>... {};

} // namespace detail

// `rule<Symbols...>`, or `rule<Symbols...>(action)`.
template <class... Items>
inline constexpr detail::bare_rule<Items...> rule{};

template <class... Rules>
constexpr detail::alternatives<std::index_sequence_for<Rules...>, Rules...> one_of(Rules... rules) {
    return {{rules}...};
}

// In a rule: take the precedence of this terminal or tag.
template <class Tag>
struct prec : detail::marker {};

// In a rule: rather shift this token than reduce.
template <class Token>
struct prefer_shift : detail::marker {};

} // namespace ctlr
