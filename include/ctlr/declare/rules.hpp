#pragma once

#include <ctlr/declare/member_action.hpp>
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
        return {static_cast<Action&&>(chosen)};
    }
    template <class Type, class Class>
    constexpr rule_with<member_action<Type Class::*>, Items...> operator()(Type Class::* chosen) const {
        return {{chosen}};
    }
};

template <std::size_t Index, class Rule>
struct alternative {
    Rule rule;
};

template <class Indices, class... Rules>
struct alternatives;

template <std::size_t... Index, class... Rules>
struct alternatives<std::index_sequence<Index...>, Rules...> : alternative<Index, Rules>... {
    static constexpr std::size_t ctlr_count = sizeof...(Rules);
};

template <class... Rules>
using alternatives_of = alternatives<std::index_sequence_for<Rules...>, Rules...>;

template <class Rules>
concept rule_group = requires { Rules::ctlr_count; };

template <std::size_t Index, class Rule>
constexpr const Rule& pick(const alternative<Index, Rule>& chosen) {
    return chosen.rule;
}
template <std::size_t Index, class Rule>
constexpr Rule&& pick(alternative<Index, Rule>&& chosen) {
    return static_cast<Rule&&>(chosen.rule);
}

// A lone rule may stand wherever a group may.
template <class Rules>
constexpr auto as_group(Rules rules) {
    if constexpr (rule_group<Rules>)
        return rules;
    else
        return alternatives_of<Rules>{{static_cast<Rules&&>(rules)}};
}

// The rule of this number, counting through all the groups.
template <std::size_t Number, class First, class... Rest>
constexpr auto take_rule(First& first, [[maybe_unused]] Rest&... rest) {
    if constexpr (Number < First::ctlr_count)
        return detail::pick<Number>(static_cast<First&&>(first));
    else
        return detail::take_rule<Number - First::ctlr_count>(rest...);
}

template <std::size_t... Number, class... Groups>
constexpr auto join_groups(std::index_sequence<Number...>, [[maybe_unused]] Groups... groups) {
    return alternatives_of<decltype(detail::take_rule<Number>(groups...))...>{
        {detail::take_rule<Number>(groups...)}...};
}

struct gather_alternatives {
    template <class... Rules>
    constexpr auto operator()(Rules... rules) const {
        if constexpr ((rule_group<Rules> || ...)) {
            constexpr std::size_t count = (decltype(detail::as_group(static_cast<Rules&&>(rules)))::ctlr_count + ...);
            return detail::join_groups(std::make_index_sequence<count>{},
                                       detail::as_group(static_cast<Rules&&>(rules))...);
        } else {
            return alternatives_of<Rules...>{{static_cast<Rules&&>(rules)}...};
        }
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
