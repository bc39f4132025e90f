// libFuzzer target: on any text, whole or in pieces, the fused driver gives what the table driver gives.

#include <fused/stream_comparison.hpp>

#include <cstdlib>

namespace {

template <class... G>
bool drivers_agree(const auto& text) {
    return ((fused_tests::by_fused<G>(text).seen == fused_tests::by_table<G>(text).seen) && ...);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { // NOLINT(readability-identifier-naming)
    using namespace fused_tests;
    const std::string_view text(data, size);
    if (!drivers_agree<arithmetic, records, repaired_records, whole_and_real, narrow_real>(text)) std::abort();

    constexpr std::size_t largest_piece = 50;
    const auto pieces = split(text, [&] { return 1 + size % largest_piece; });
    if (!drivers_agree<streamed_records>(pieces)) std::abort();
    return 0;
}
