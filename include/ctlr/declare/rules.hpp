#pragma once

#include <ctlr/declare/member_action.hpp>
#include <ctlr/declare/symbols.hpp>
#include <ctlr/types/lists.hpp>

#include <utility>

namespace ctlr {
namespace detail {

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

struct place_in_groups {
    std::size_t group, rule;
};

// Where the rule of this number is, counting through groups of these sizes.
constexpr place_in_groups find_rule(std::size_t number, std::initializer_list<std::size_t> sizes) {
    place_in_groups place{0, number};
    for (const std::size_t size : sizes) {
        if (place.rule < size) break;
        place = {place.group + 1, place.rule - size};
    }
    return place;
}

template <std::size_t Number, class Indices, class... Groups>
constexpr auto take_rule(alternatives<Indices, Groups...>& groups) {
    constexpr place_in_groups place = find_rule(Number, {Groups::ctlr_count...});
    return detail::pick<place.rule>(detail::pick<place.group>(std::move(groups)));
}

template <class Groups, std::size_t... Number>
constexpr auto join_groups([[maybe_unused]] Groups groups, std::index_sequence<Number...>) {
    return alternatives_of<decltype(detail::take_rule<Number>(groups))...>{{detail::take_rule<Number>(groups)}...};
}

template <class Rules>
using group_of = decltype(detail::as_group(std::declval<Rules>()));

struct gather_alternatives {
    template <class... Rules>
    constexpr auto operator()(Rules... rules) const {
        // Without a nested one_of, nothing needs flattening.
        if constexpr (!any_of<rule_group<Rules>...>) {
            return alternatives_of<Rules...>{{static_cast<Rules&&>(rules)}...};
        } else {
            using groups = alternatives_of<group_of<Rules>...>;
            using numbers = std::make_index_sequence<sum_of({group_of<Rules>::ctlr_count...})>;
            return detail::join_groups(groups{{detail::as_group(static_cast<Rules&&>(rules))}...}, numbers{});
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

// In a rule, under GLR: of two readings of the same text as one nonterminal, the one with the higher rank wins.
template <int Rank>
struct rank : detail::marker {};

namespace detail {

// The rule for `end`. It holds the end marker as a marker, since that never gets on the stack.
struct end_marker : marker {};
struct end_matcher : nonterminal<> {
    static constexpr bare_rule<end_marker> rules() { return {}; }
};

} // namespace detail
} // namespace ctlr
