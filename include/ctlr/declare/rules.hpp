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

struct gather_alternatives {
    template <class... Rules>
    constexpr alternatives<std::index_sequence_for<Rules...>, Rules...> operator()(Rules... rules) const {
        return {{rules}...};
    }
};

} // namespace detail

// `rule<Symbols...>`, or `rule<Symbols...>(action)`.
template <class... Items>
inline constexpr detail::bare_rule<Items...> rule{};

// An object, because looking a function up by its arguments would instantiate `list<X>` while X is only declared.
inline constexpr detail::gather_alternatives one_of{};

// In a rule: take the precedence of this terminal or tag.
template <class Tag>
struct prec : detail::marker {};

// In a rule: rather shift this token than reduce.
template <class Token>
struct prefer_shift : detail::marker {};

} // namespace ctlr
