#pragma once

// A phase is a computation that can pause. It has
//
//     result          what it builds;
//     bool step()     which does a bounded piece and says whether more remains;
//     long long work  about how many statements its steps have run.
//
// A phase refers to the results of earlier phases, and never changes them. `finish` runs one at once.
// compile/stages.hpp spreads one over as many constant expressions as it needs, and `work` tells it when to pause.
//
// Only the pauses and two limits (lex/patterns/subsets.hpp, lr/explain/investigator.hpp) depend on `work`, so a reader
// of the algorithms may skip it. Each phase lists its prices in an enum, and charges them in statements of their own.

namespace ctlr::detail {

template <class Phase>
constexpr auto finish(Phase phase) {
    while (phase.step()) {
    }
    return static_cast<decltype(phase.result)&&>(phase.result);
}

} // namespace ctlr::detail
