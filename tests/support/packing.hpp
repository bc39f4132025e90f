#pragma once

#include <ctlr/ctlr.hpp>

// Forests are packed after each token, for half of the grammars. Each source that parses with one must include this.
template <class G>
    requires(ctlr::detail::tables<G>::rule_count % 2 == 0)
inline constexpr int ctlr::detail::fewest_steps_to_pack<G> = -1'000'000;
