#pragma once

// A test that lacks a tool or its data says so, and the program then exits as skipped, unless another test has failed.

#include <iostream>

namespace ctlr::test {

inline bool has_skipped = false;

// The test must return if this is true.
inline bool is_skipped_without(bool is_there, const char* reason) {
    if (is_there) return false;
    std::cout << "skipped: " << reason << '\n';
    has_skipped = true;
    return true;
}

inline bool lacks_folder(const char* shared) { return is_skipped_without(*shared != 0, "CTLR_SHARED_DIR is not set"); }

} // namespace ctlr::test
