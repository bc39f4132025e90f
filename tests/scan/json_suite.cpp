// RFC 8259 on the built-in lexer, against JSONTestSuite.

#include <ctlr/ctlr.hpp>

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <vector>

namespace {

struct json : ctlr::grammar {
    struct string : token<void, R"("([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*")"> {};
    struct number : token<void, R"(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)"> {};
    struct member : nonterminal<> {
        static constexpr auto rules() { return rule<string, lit<":">, value>; }
    };
    struct value : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"null">>, rule<lit<"true">>, rule<lit<"false">>, rule<number>, rule<string>,
                          rule<lit<"[">, list<value, lit<",">>, lit<"]">>,
                          rule<lit<"{">, list<member, lit<",">>, lit<"}">>);
        }
    };
    using start = value;
    using skip = pattern<"[ \t\r\n]+">;
};

static_assert(ctlr::parse<json>(R"({"a": [1.5e3, null, "é\n"]})") && !ctlr::parse<json>("[01]"));

TEST_CASE("the verdicts of JSONTestSuite" * doctest::skip(std::string_view(CTLR_SHARED_DIR).empty())) {
    int judged = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(CTLR_SHARED_DIR "/json-suite")) {
        if (entry.path().extension() != ".json") continue;
        std::vector<char> text(entry.file_size());
        std::ifstream(entry.path(), std::ios::binary).read(text.data(), static_cast<std::streamsize>(text.size()));
        const std::string name = entry.path().filename().string();
        const bool accepted = static_cast<bool>(ctlr::parse<json>(text));
        if (name.starts_with("i_")) continue;
        CHECK_MESSAGE(accepted == name.starts_with("y_"), name);
        ++judged;
    }
    CHECK(judged > 250);
}

} // namespace
