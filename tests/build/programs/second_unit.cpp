#include "shared_grammar.hpp"

namespace {

// A grammar with internal linkage must not drag its construction into a debug build.
struct private_sums : sums {
    using skip = pattern<" +">;
};

} // namespace

int sum_elsewhere(const char* text) { return ctlr::parse<private_sums>(text) ? *ctlr::parse<sums>(text) : -1; }
