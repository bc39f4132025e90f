#pragma once

// The language of languages.hpp with all its features, and GLR too.

#include <documents/languages.hpp>

namespace document_tests {

struct digit : token<void, "[0-9]"> {};

// The first letters are one thing or another until the last one comes, and sums are ambiguous.
struct early : group<lit<"a">> {};
struct late : group<lit<"a">> {};
struct sum : choice<digit, group<sum, lit<"c">, sum>> {};
struct undecided : choice<group<list1<early>, lit<"b">>, group<list1<late>, lit<"d">>, sum> {};

using everything = with_glr<language<ctlr::grammar, undecided, all_features>>;

} // namespace document_tests
