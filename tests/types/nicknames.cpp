#include <ctlr/compile/declaration.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <vector>

namespace {

using namespace ctlr::detail;

TEST_CASE("a nickname has what its type has") {
    using brief = nicknamed<numbers<3, none, 5>>;
    static_assert(std::is_base_of_v<numbers<3, none, 5>, brief> && brief::size == 3 && brief::cells.at[2] == 5);
    static_assert(!std::is_same_v<nicknamed<numbers<0, 2>>, nicknamed<numbers<3>>>);
    static_assert(!std::is_same_v<nicknamed<numbers<0>>, nicknamed<numbers<>>>);
    CHECK(brief::make_fingerprint() == mixed_into(mixed_into(mixed_into(0, 3), none), 5));
}

// Whole grammars differ by little more.
TEST_CASE("all short lists of small numbers have different fingerprints") {
    const auto count_repeats = [](int longest, int largest) {
        std::vector<fingerprint> all{0};
        for (std::size_t shorter = 0; longest > 0; --longest)
            for (const std::size_t end = all.size(); shorter < end; ++shorter)
                for (int next = none; next <= largest; ++next) all.push_back(mixed_into(all[shorter], next));
        std::sort(all.begin(), all.end());
        return all.end() - std::unique(all.begin(), all.end());
    };
    CHECK(count_repeats(7, 3) == 0);
    CHECK(count_repeats(2, 300) == 0);
}

} // namespace
