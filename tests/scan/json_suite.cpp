// RFC 8259 on the built-in lexer, against JSONTestSuite.

#include <json/checker.hpp>

#include <doctest/doctest.h>
#include <support/skipping.hpp>

#include <filesystem>
#include <fstream>
#include <vector>

namespace {

static_assert(ctlr::parse<json::checker>(R"({"a": [1.5e3, null, "é\n"]})") && !ctlr::parse<json::checker>("[01]"));

TEST_CASE("the verdicts of JSONTestSuite") {
    if (ctlr::test::lacks_folder(CTLR_SHARED_DIR)) return;
    int judged = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(CTLR_SHARED_DIR "/json-suite")) {
        if (entry.path().extension() != ".json") continue;
        std::vector<char> text(entry.file_size());
        std::ifstream(entry.path(), std::ios::binary).read(text.data(), static_cast<std::streamsize>(text.size()));
        const std::string name = entry.path().filename().string();
        const bool accepted = static_cast<bool>(ctlr::parse<json::checker>(text));
        if (name.starts_with("i_")) continue;
        CHECK_MESSAGE(accepted == name.starts_with("y_"), name);
        ++judged;
    }
    CHECK(judged > 250);
}

} // namespace
