#pragma once

namespace ctlr {

// How the tables are built, weakest first.
enum class method { lr0, slr, lalr, ielr, lr1 };

namespace detail {

constexpr const char* method_name(method how) {
    constexpr const char* names[] = {"lr0", "slr", "lalr", "ielr", "lr1"};
    return names[static_cast<int>(how)];
}

} // namespace detail
} // namespace ctlr
