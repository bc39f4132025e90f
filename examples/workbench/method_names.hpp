#pragma once

#include <ctlr/ctlr.hpp>

#include <optional>
#include <string_view>

namespace workbench {

// In the order of ctlr::method.
inline constexpr std::string_view method_names[] = {"lr0", "slr", "lalr", "ielr", "lr1"};

inline std::string_view name_of(ctlr::method method) { return method_names[static_cast<int>(method)]; }

inline std::optional<ctlr::method> method_named(std::string_view name) {
    for (std::size_t i = 0; i < std::size(method_names); ++i)
        if (method_names[i] == name) return static_cast<ctlr::method>(i);
    return std::nullopt;
}

} // namespace workbench
