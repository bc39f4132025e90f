#pragma once

// The same language on the built-in lexer, and without values. It checks text of any length in little memory.

#include <ctlr/ctlr.hpp>

namespace json {

struct checker : ctlr::grammar {
    // A \u escape is a character, or else two surrogates that make one.
    static constexpr ctlr::fixed_string hex = "[0-9a-fA-F]";
    static constexpr auto single = R"(\\u(?i:[0-9a-cef])" + hex + "|d[0-7])" + hex + "{2}";
    static constexpr auto pair = R"(\\u(?i:d[89ab]))" + hex + R"({2}\\u(?i:d[c-f]))" + hex + "{2}";

    struct string : token<void, R"("([^"\\\x00-\x1f]|\\["\\/bfnrt]|)" + single + "|" + pair + ")*\""> {};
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
    using skip = pattern<R"([ \t\r\n]+)">;
};

} // namespace json
