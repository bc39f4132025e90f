// tests/documents/test_random_grammars.py does the same with many grammars.

#include <documents/every_feature.hpp>
#include <support/parsing.hpp>

using namespace document_tests;

using plain = language<ctlr::grammar, list1<digit>, error_rules | contextual | look_aheads | extends>;

TEST_CASE("after any edit a document is as a fresh one") {
    CHECK(edit_at_random<plain>(1, {"1", "1 2 3"}, 150) == "");
    CHECK(edit_at_random<everything>(2, {"1", "1 c 2", "a b", "a a a a a d"}, 150) == "");
}
