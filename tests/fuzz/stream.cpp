// Any text in any pieces must give what it gives whole. The first byte of the input chooses the sizes of the pieces.

#include "../stream/script.hpp"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stream_tests;
    if (size == 0) return 0;
    const std::string_view text(reinterpret_cast<const char*>(data) + 1, size - 1);
    const std::size_t largest = std::size_t{1} + data[0];
    std::size_t count = 0;
    const account split = parse_in_pieces<in_fixed_buffer>(text, [&] { return 1 + count++ * 7 % largest; });
    if (split != parse_in_pieces<in_fixed_buffer>(text, [&] { return size; })) std::abort();

    // A stream does not wait to see whether the size of what starts as UTF-16 is even, and may meet its limit.
    if (ctlr::detail::looks_like_utf16(text.substr(0, 4)) || split.is_too_long()) return 0;
    const account whole = parse_whole<in_fixed_buffer>(text);
    // Nor can recovery go back over skips that have left the buffer.
    const bool may_recover_otherwise = size > in_fixed_buffer::limits.token_size && !whole.errors.empty();
    if (may_recover_otherwise ? split.errors.at(0) != whole.errors[0] : split != whole) std::abort();
    return 0;
}
