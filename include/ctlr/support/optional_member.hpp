#pragma once

#include <type_traits>

namespace ctlr::detail {

// A member that a grammar may not need. Number keeps two absent ones from needing distinct addresses.
template <int Number>
struct absent {};
template <bool Needed, class T, int Number>
using optional_member = std::conditional_t<Needed, T, absent<Number>>;

} // namespace ctlr::detail
