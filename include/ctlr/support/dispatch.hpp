#pragma once

#include <ctlr/support/attributes.hpp>

namespace ctlr::detail {

// The numbers are octal, and pasted digit by digit, which costs each user's compiler less to read than sums would.
// clang-format off
#define CTLR_CASE(n) case n: if constexpr ((n) < count) return visitor.template on<First + (n)>(arguments...); else break;
#define CTLR_CASES_8(n) CTLR_CASE(n##0) CTLR_CASE(n##1) CTLR_CASE(n##2) CTLR_CASE(n##3) \
                        CTLR_CASE(n##4) CTLR_CASE(n##5) CTLR_CASE(n##6) CTLR_CASE(n##7)
#define CTLR_CASES_64(n) CTLR_CASES_8(n##0) CTLR_CASES_8(n##1) CTLR_CASES_8(n##2) CTLR_CASES_8(n##3) \
                         CTLR_CASES_8(n##4) CTLR_CASES_8(n##5) CTLR_CASES_8(n##6) CTLR_CASES_8(n##7)
#define CTLR_CASES_256(a, b, c, d) CTLR_CASES_64(a) CTLR_CASES_64(b) CTLR_CASES_64(c) CTLR_CASES_64(d)

// Returns `visitor.on<index>(arguments...)`, for an index in [First, End). It is a real switch, which compilers turn
// into a jump table, and unlike a table of function pointers it needs no relocation at start-up.
template <int End, int First = 0, class Visitor, class... Arguments>
CTLR_INLINE constexpr auto dispatch(int index, Visitor&& visitor, Arguments&... arguments) {
    constexpr int count = End - First;
    // An unused case still costs build time, so this takes the smallest of three switches that will do. Even to read
    // the widest is only worth it for speed.
    constexpr int widest_switch = CTLR_FOR_SPEED ? 768 : 64;
    if constexpr (count <= 8)
        switch (index - First) { CTLR_CASES_8(0) default: break; }
    else if constexpr (count <= 64 || !CTLR_FOR_SPEED)
        switch (index - First) { CTLR_CASES_64(0) default: break; }
#if CTLR_FOR_SPEED
    else
        switch (index - First) { CTLR_CASES_256(00, 01, 02, 03) CTLR_CASES_256(04, 05, 06, 07)
                                 CTLR_CASES_256(010, 011, 012, 013) default: break; }
#endif

    if constexpr (count > widest_switch) {
        return dispatch<End, First + widest_switch>(index, visitor, arguments...);
    } else {
        CTLR_UNREACHABLE();
#if !CTLR_HAS_GNU_EXTENSIONS
        return visitor.template on<First>(arguments...);
#endif
    }
}
// clang-format on

// A table is a type with a constant array `at` of functions. This makes a visitor of one.
template <class Table>
struct cases_of {
    template <int Index>
    static constexpr auto on = Table::at[Index];
};

// Returns `Table::at[index](arguments...)`, for an index below Count. An optimiser gets a switch of direct calls, which
// it can inline. Without one, the table itself is the cheapest to build.
template <int Count, class Table, class... Arguments>
CTLR_INLINE constexpr auto call_one_of(int index, Arguments&... arguments) {
    if constexpr (CTLR_OPTIMISES)
        return dispatch<Count>(index, cases_of<Table>{}, arguments...);
    else
        return Table::at[index](arguments...);
}

#undef CTLR_CASE
#undef CTLR_CASES_8
#undef CTLR_CASES_64
#undef CTLR_CASES_256

} // namespace ctlr::detail
