#pragma once

#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// Under GLR, a rule's rank decides between readings of one text. A rule without one neither wins nor loses.
struct rule_rank {
    bool is_given;
    int value;

    constexpr bool loses_to(rule_rank other) const { return is_given && other.is_given && value < other.value; }
};

} // namespace ctlr::detail
