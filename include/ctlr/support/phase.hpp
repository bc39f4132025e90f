#pragma once

// A phase is a computation that can pause. It has
//
//     result         what it builds;
//     bool step()    which does a bounded piece and says whether more remains;
//     long long work to which step() adds about the number of statements that it ran.
//
// A phase refers to the results of earlier phases, and never changes them. `finish` runs one at once;
// compile/stages.hpp spreads one over as many constant expressions as it needs.

namespace ctlr::detail {

template <class Phase>
constexpr auto finish(Phase phase) {
    while (phase.step()) {
    }
    return static_cast<decltype(phase.result)&&>(phase.result);
}

} // namespace ctlr::detail
