#pragma once

#include <ctlr/ctlr.hpp>

namespace ctlr::test {

// It follows whatever conflicts the rules have.
template <class Rules>
struct with_glr : Rules {
    static constexpr bool glr = true;
    static constexpr conflict_count expect{summary<Rules>.shift_reduce, summary<Rules>.reduce_reduce};
};

} // namespace ctlr::test
