#pragma once

// The reductions of a grammar, as a table of functions.

#include <ctlr/drive/values/copy_reduction.hpp>

namespace ctlr::detail {

// A table for support/dispatch.hpp. Start rules are never reduced by, so it begins with first_declared_rule.
//
// Each function returns the constant `Hints::of(rule)`, and so only rules with the same hint can share one.
template <class Parser, class Hints>
struct reducers {
    using grammar = typename Parser::grammar;
    static constexpr int count = tables<grammar>::rule_count - size_of<starts_of<grammar>>;

    struct array {
        reducer<Parser> at[static_cast<std::size_t>(count)];
    };
    template <class... Plans, class... Actions, int... Index>
    static constexpr array gather(mp_list<planned_rule<Plans, Actions>...>, std::integer_sequence<int, Index...>)
        requires(!tables<grammar>::is_written_out)
    {
        return {{&reduction<Parser, Plans>::template run<Actions, Hints::of(first_declared_rule + Index)>...}};
    }
    template <class Plans, int... Index>
    static constexpr array gather(Plans, std::integer_sequence<int, Index...>)
        requires tables<grammar>::is_written_out
    {
        return {{written_reducer<Parser, first_declared_rule + Index, Hints::of(first_declared_rule + Index)>()...}};
    }

    static constexpr const array& all =
        static_cast<const array>(gather(plans_of<grammar>{}, std::make_integer_sequence<int, count>{}));
    static constexpr const auto& at = all.at;
};

} // namespace ctlr::detail
