// It replaces `operator new` for all of this program, to count what is held and to make it fail.

#include <ctlr/document.hpp>
#include <trees/language.hpp>

#include <atomic>
#include <cstdlib>

using namespace tree_tests;

namespace {

std::atomic<long> blocks_held = 0;
thread_local long failure_in = -1; // so many allocations

} // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
    void* const block = failure_in == 0 ? nullptr : std::malloc(size + 1);
    if (failure_in >= 0) --failure_in;
    if (block == nullptr) throw std::bad_alloc();
    ++blocks_held;
    return block;
}
[[gnu::noinline]] void operator delete(void* block) noexcept {
    if (block != nullptr) --blocks_held;
    std::free(block);
}
void operator delete(void* block, std::size_t) noexcept { operator delete(block); }

TEST_CASE("memory does not grow with the number of edits") {
    ctlr::document<script> document(repeat("let a = f(1, 2); # one\n", 100));
    const auto churn = [&](std::size_t count) {
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t place = i * 997 % 2300;
            document.edit({place, place}, i % 2 == 0 ? "(" : "let b;");
            document.edit({place, place + (i % 2 == 0 ? 1 : 6)}, "");
        }
        return blocks_held.load();
    };
    const long early = churn(50);
    CHECK(churn(400) < early + 100);
}

TEST_CASE("an edit that runs out of memory leaves the document as it was") {
    const std::string text = repeat("let a = f(1, 2); # one\n", 40) + "let;";
    ctlr::document<script> document(text);
    const ctlr::tree<script> before = document.tree();
    long failures = 0;
    for (bool has_failed = true; has_failed; ++failures) {
        failure_in = failures;
        try {
            document.edit({468, 470}, "g(1 2), [ # then some more text\n");
            has_failed = false;
        } catch (const std::bad_alloc&) {
            REQUIRE((document.text() == text && document.errors().size() == 1));
            REQUIRE(difference_between(document.tree(), before) == "");
        }
        failure_in = -1;
    }
    CHECK((failures > 10 && document.errors().size() > 1));
}
