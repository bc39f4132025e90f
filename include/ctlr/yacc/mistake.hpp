#pragma once

#include <string>
#include <vector>

namespace ctlr::yacc {

// yychar when there is no lookahead, and likewise the place of no symbol and the number of a nonterminal.
inline constexpr int no_token = -2;

// A syntax error. Tokens are places in the table of symbols.
template <class Location>
struct mistake {
    int found = no_token;
    std::vector<int> expected = {};
    const Location* location = nullptr;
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

// Like Bison, it names no expected token if there are many.
template <class Location, class Symbols>
std::string yacc_message(const yacc::mistake<Location>& made, const Symbols& symbols) {
    constexpr std::size_t most_named = 4;
    std::string message = "syntax error";
    if (made.found == yacc::no_token) return message;

    message.append(", unexpected ").append(symbols[made.found].name);
    if (made.expected.size() > most_named) return message;
    const char* separator = ", expecting ";
    for (const int each : made.expected) {
        message.append(separator).append(symbols[each].name);
        separator = " or ";
    }
    return message;
}

} // namespace ctlr::detail
