#pragma once

#include <ctlr/compile/names.hpp>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace ctlr {

// A faulty grammar, an unknown name, or a limit that was passed.
struct report_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

namespace detail {

template <class... Pieces>
std::string concat(const Pieces&... pieces) {
    prose joined;
    (joined << ... << pieces);
    return std::string(joined.view());
}

// Not constexpr, so that in a static_assert the compiler stops at the call and shows its words.
template <class... Pieces>
[[noreturn]] void refuse(const Pieces&... pieces) {
#ifdef __cpp_exceptions
    throw report_error(concat(pieces...));
#else
    std::fprintf(stderr, "ctlr: %s\n", concat(pieces...).c_str());
    std::abort();
#endif
}

} // namespace detail
} // namespace ctlr
