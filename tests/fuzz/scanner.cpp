// On any bytes the built-in lexer must move forward, stay inside the text, and give the same tokens with both drivers.

#include "../scan/driver_samples.hpp"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace lex_tests;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    if (!drivers_agree<programming>(text) || !drivers_agree<backtracking>(text)) std::abort();
    return 0;
}
