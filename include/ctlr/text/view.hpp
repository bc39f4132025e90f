#pragma once

#include <cstddef>
#include <string_view>

namespace ctlr::detail {

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wbraced-scalar-init"
#endif
// The braces rule out the constructor that takes two iterators. Its constraints cost a small grammar's build 2%.
constexpr std::string_view view_of(const char* first, std::size_t size) { return std::string_view({first}, size); }
#ifdef __clang__
#pragma clang diagnostic pop
#endif

} // namespace ctlr::detail
