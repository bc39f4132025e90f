// tests/documents/test_random_grammars.py does the same with many grammars.

#include <documents/languages.hpp>
#include <support/parsing.hpp>

using namespace document_tests;

namespace {

struct digit : token<void, "[0-9]"> {};

// The first letters are one thing or another until the last one comes, and sums are ambiguous.
struct early : group<lit<"a">> {};
struct late : group<lit<"a">> {};
struct sum : choice<digit, group<sum, lit<"c">, sum>> {};
struct undecided : choice<group<list1<early>, lit<"b">>, group<list1<late>, lit<"d">>, sum> {};

using plain = language<ctlr::grammar, list1<digit>, error_rules | contextual | look_aheads | extends>;
using everything = with_glr<language<ctlr::grammar, undecided, all_features>>;

} // namespace

TEST_CASE("after any edit a document is as a fresh one") {
    CHECK(edit_at_random<plain>(1, {"1", "1 2 3"}, 150) == "");
    CHECK(edit_at_random<everything>(2, {"1", "1 c 2", "a b", "a a a a a d"}, 150) == "");
}
