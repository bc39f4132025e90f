// The fused driver beside the table driver, on seeded texts in pieces of seeded sizes.

#include <fused/random_texts.hpp>
#include <fused/stream_comparison.hpp>

namespace fused_tests {
namespace {

template <class G>
bool check_stream(dice& random, const std::string& text) {
    constexpr int largest_sizes[] = {1, 5, 20, 1000};
    const int largest = largest_sizes[random.below(std::size(largest_sizes))];
    const auto pieces = split(text, [&] { return 1 + static_cast<std::size_t>(random.below(largest)); });
    CAPTURE(text);
    CAPTURE(largest);
    const outcome right = by_table<G>(pieces);
    REQUIRE(by_fused<G>(pieces).seen == right.seen);
    return right.is_valid;
}

template <class G>
void check_streams(int rounds, const auto& make) {
    check_damaged_texts(rounds, make, check_stream<G>);
}

// It is longer than a window.
std::string long_record(dice& random) {
    constexpr int most_elements = 12;
    std::string made = "[";
    for (int count = random.below(most_elements); count > 0; --count) made += record(random, 1) + ",";
    return made + record(random, 2) + "]";
}

TEST_CASE("on a stream, the fused driver gives the table driver's values, spans and errors, and acts as early") {
    check_streams<arithmetic>(2000, [](dice& random) { return expression(random, 3); });
    check_streams<in_small_window<whole_and_real>>(3000, some_numbers);
    check_streams<streamed_records>(3000, long_record);
    check_streams<repaired_stream>(500, long_record);
}

} // namespace
} // namespace fused_tests
