#pragma once

// Lexers that between them reach every path of the unrolled driver, for comparing it with the table.

#include "lexing.hpp"

namespace lex_tests {

struct identifier : ctlr::token<std::string_view, R"([A-Za-z_\u{c0}-\u{24f}]\w*)"> {};
struct whole : ctlr::token<short, "-?([0-9]+|0x[0-9a-f]+)"> {};
struct real : ctlr::token<double, R"(-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?)"> {};
struct quoted : ctlr::token<std::string_view, R"("([^"\\\n]|\\.)*")"> {};
struct counted : ctlr::token<void, "#[0-9]"> {
    static constexpr std::size_t extend(std::string_view matched, std::string_view) {
        return static_cast<std::size_t>(matched[1] - '0');
    }
};
using comments = ctlr::symbols<ctlr::pattern<R"(\s+)">, ctlr::pattern<R"(//[^\n\xff]*)">,
                               ctlr::pattern<R"(/\*([^*]|\*+[^*/])*\*+/)">>;

using programming = tokens_only<comments, identifier, whole, real, quoted, counted, ctlr::lit<"if">, ctlr::lit<"in">,
                                ctlr::caseless<"end">, ctlr::lit<".">, ctlr::lit<"...">, ctlr::lit<"/">, ctlr::lit<"*">,
                                ctlr::lit<"-">, ctlr::lit<"->">>;

template <ctlr::fixed_string Pattern>
struct plain : ctlr::token<void, Pattern> {};
struct optional_tail : ctlr::token<void, "c[ac]*d"> {
    static constexpr bool contextual = true;
};

// Long ways back, cycles through several states, a loop of too many ranges, raw bytes and a contextual token.
template <class... More>
using backtracking_with =
    tokens_only<ctlr::symbols<>, ctlr::lit<"a">, ctlr::lit<"c">, ctlr::lit<"0">, plain<"a+b">, plain<"(01)+2">,
                plain<"[3579egik]+">, plain<R"([\x7e-\x81\xff\0]+)">, plain<"4(56|65*4)*8">, optional_tail, More...>;
using backtracking = backtracking_with<>;
// So many states that most tokens are left to run_walk.
using large_backtracking = backtracking_with<plain<"2{70}">>;

// Keywords around the length of a word, one that starts another, and letters that start a string.
using wordy = tokens_only<comments, identifier, quoted, plain<R"((r|rb)'[^']*')">, plain<"[0-9][0-9a-z]*">,
                          ctlr::lit<"in">, ctlr::lit<"int">, ctlr::lit<"finally">, ctlr::lit<"continue">,
                          ctlr::lit<"continued">, ctlr::lit<"interchangeability">, ctlr::lit<"is?">, ctlr::lit<"_">,
                          ctlr::caseless<"end">, ctlr::caseless<"notwithstanding">>;

// Answers by the count of questions, so two lexers agree only if they also ask alike.
struct fickle_parser {
    mutable unsigned asked = 0;
    bool accepts(auto) const { return ++asked % 3 == 0; }
};

template <class G>
bool drivers_agree(std::string_view text) {
    const auto tokens = lex<driven<G, ctlr::driver::table>>(text, fickle_parser{});
    std::size_t reached = 0;
    for (const lexed& token : tokens) {
        if (token.span.begin < reached || token.span.end <= token.span.begin) return false;
        reached = token.span.end;
    }
    return reached <= text.size() && tokens == lex<driven<G, ctlr::driver::unrolled>>(text, fickle_parser{});
}

} // namespace lex_tests
