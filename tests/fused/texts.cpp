// The fused driver beside the table driver, on seeded texts of the languages in languages.hpp.

#include <fused/languages.hpp>
#include <fused/random_texts.hpp>

namespace fused_tests {
namespace {

template <class G>
bool check_text(const std::string& text) {
    CAPTURE(text);
    const outcome right = by_table<G>(text);
    REQUIRE(by_fused<G>(text).seen == right.seen);
    return right.is_valid;
}

template <class G>
void check_texts(int rounds, const auto& make) {
    check_damaged_texts(rounds, make, [](dice&, const std::string& text) { return check_text<G>(text); });
}

TEST_CASE("the fused driver gives the table driver's values, actions, spans and errors") {
    check_texts<arithmetic>(3000, [](dice& random) { return expression(random, 3); });
    check_texts<records>(3000, [](dice& random) { return record(random, 3); });
}

TEST_CASE("it gives the same repairs") {
    check_texts<repaired_arithmetic>(500, [](dice& random) { return expression(random, 3); });
    check_texts<repaired_records>(500, [](dice& random) { return record(random, 3); });
}

TEST_CASE_TEMPLATE("it converts numbers alike", G, whole_and_real, narrow_whole, narrow_real) {
    check_texts<G>(4000, some_numbers);
}

TEST_CASE("it grows the stack and meets its limit at the same token") {
    for (int depth = 1; depth < 260; ++depth) {
        CHECK(check_text<arithmetic>(repeat("(1<<", depth) + "2" + repeat(")", depth)));
        CHECK(check_text<records>(repeat("[", depth) + "1" + repeat("]", depth)) == (depth < 249));
        check_text<records>(repeat("{a/", depth));
    }
}

} // namespace
} // namespace fused_tests
