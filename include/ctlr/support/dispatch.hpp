#pragma once

#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// clang-format off
#define CTLR_CASE(n) case First + (n): if constexpr (First + (n) < Count) return visitor.template on<First + (n)>(arguments...); else break;
#define CTLR_CASES_4(n) CTLR_CASE(n) CTLR_CASE((n) + 1) CTLR_CASE((n) + 2) CTLR_CASE((n) + 3)
#define CTLR_CASES_16(n) CTLR_CASES_4(n) CTLR_CASES_4((n) + 4) CTLR_CASES_4((n) + 8) CTLR_CASES_4((n) + 12)
#define CTLR_CASES_64(n) CTLR_CASES_16(n) CTLR_CASES_16((n) + 16) CTLR_CASES_16((n) + 32) CTLR_CASES_16((n) + 48)
// clang-format on

// Returns `visitor.on<index>(arguments...)`, for an index in [First, Count). It is a real switch, which compilers turn
// into a jump table, and unlike a table of function pointers it needs no relocation at start-up.
template <int Count, int First = 0, class Visitor, class... Arguments>
CTLR_INLINE constexpr auto dispatch(int index, Visitor&& visitor, Arguments&... arguments) {
    // An unused case still costs build time, so this takes the smallest of three switches that will do.
    if constexpr (Count - First <= 16) {
        switch (index) {
            CTLR_CASES_16(0)
        default: break;
        }
    } else if constexpr (Count - First <= 64) {
        switch (index) {
            CTLR_CASES_64(0)
        default: break;
        }
    } else {
        switch (index) { CTLR_CASES_64(0) CTLR_CASES_64(64) CTLR_CASES_64(128) CTLR_CASES_64(192) default : break; }
    }
    if constexpr (Count - First > 256) {
        return dispatch<Count, First + 256>(index, visitor, arguments...);
    } else {
        CTLR_UNREACHABLE();
#if !CTLR_HAS_GNU_EXTENSIONS
        return visitor.template on<First>(arguments...);
#endif
    }
}

// A table is a type with a constant array `at` of functions. This makes a visitor of one.
template <class Table>
struct cases_of {
    template <int Index>
    static constexpr auto on = Table::at[Index];
};

// Returns `Table::at[index](arguments...)`. An optimiser gets a switch of direct calls, which it can inline. Without
// one, the table itself is the cheapest to build.
template <class Table, class... Arguments>
CTLR_INLINE constexpr auto call_one_of(int index, Arguments&... arguments) {
    if constexpr (CTLR_OPTIMISES)
        return dispatch<static_cast<int>(sizeof(Table::at) / sizeof(Table::at[0]))>(index, cases_of<Table>{},
                                                                                    arguments...);
    else
        return Table::at[index](arguments...);
}

#undef CTLR_CASE
#undef CTLR_CASES_4
#undef CTLR_CASES_16
#undef CTLR_CASES_64

} // namespace ctlr::detail
