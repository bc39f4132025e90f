#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ctlr::yacc {

// yychar when there is no lookahead, and likewise the place of no symbol and the number of a nonterminal.
inline constexpr int no_token = -2;

// A syntax error. Tokens are places in the table of symbols.
template <class Location>
struct mistake {
    int found = no_token;
    std::vector<int> expected = {};
    Location* location = nullptr;
    std::string message = {}; // as for `parse.error verbose`
};

// For yypcontext_expected_tokens. It only counts if `out` is null, and returns 0 if they do not all fit.
template <class Kind>
int copy_expected(const std::vector<int>& expected, Kind* out, int room) {
    const auto count = static_cast<int>(expected.size());
    if (out == nullptr) return count;
    if (room > 0) out[0] = static_cast<Kind>(no_token);
    for (int i = 0; i < count && i < room; ++i) out[i] = static_cast<Kind>(expected[static_cast<std::size_t>(i)]);
    return count <= room ? count : 0;
}

} // namespace ctlr::yacc

namespace ctlr::detail {

// Like Bison's, it names no expected token if there are many.
const char* format_for(const auto& made) {
    constexpr const char* by_count[] = {"syntax error, unexpected %s", "syntax error, unexpected %s, expecting %s",
                                        "syntax error, unexpected %s, expecting %s or %s",
                                        "syntax error, unexpected %s, expecting %s or %s or %s",
                                        "syntax error, unexpected %s, expecting %s or %s or %s or %s"};
    if (made.found == yacc::no_token) return "syntax error";
    return by_count[made.expected.size() < std::size(by_count) ? made.expected.size() : 0];
}

void write_message(auto& made, const auto& symbols, std::string_view format) {
    // Bison writes each message of up to this size over the last, so a pointer to the last stays good.
    constexpr std::size_t usual_size = 128;
    made.message.clear();
    if (made.message.capacity() < usual_size) made.message.reserve(usual_size);
    const std::size_t most_names = made.found == yacc::no_token ? 0 : 1 + made.expected.size();
    for (std::size_t named = 0; named < most_names && format.find("%s") != std::string_view::npos; ++named) {
        made.message += format.substr(0, format.find("%s"));
        made.message += symbols[named == 0 ? made.found : made.expected[named - 1]].name;
        format.remove_prefix(format.find("%s") + 2);
    }
    made.message += format;
}

} // namespace ctlr::detail
