// libFuzzer target: repair ends on any text, and makes the same edits when the text comes in pieces.

#include <repair/language.hpp>

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { // NOLINT(readability-identifier-naming)
    using namespace repair_tests;
    const std::string_view text(data, size);
    int notes = 0;
    const auto result = ctlr::parse<impatient>(text, notes);
    for (const auto& error : result.errors())
        if (ctlr::render(error, text).size() == 0) std::abort();
    if (describe(result) != describe(in_pieces<impatient>(text, 1 + size % 7))) std::abort();
    return 0;
}
