#include <ctlr/stream.hpp>

#include <string>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct word : token<std::string_view, "[a-z]+"> {};
#if FAULT == MALFORMED
    // says: bad pattern in number at offset 6
    // says: this group is not closed
    struct number : token<int, "[0-9]+(e"> {};
#elif FAULT == EMPTY_TOKEN
    // says: number can match empty text
    struct number : token<int, "1*"> {};
#elif FAULT == TIE
    // says: word and number match the same text
    // says: "ab"
    // says: using order
    struct number : token<int, "[0-9]+|ab"> {};
#elif FAULT == TIE_BESIDE_A_REPEAT_IN_ORDER
    // says: word and number match the same text
    struct number : token<int, "[0-9]+|ab"> {};
    using order = symbols<lit<"!">, lit<"!">>;
#elif FAULT == TOO_LARGE
    // says: the lexer is too large
    struct number : token<int, "(1{1000}){1000}"> {};
#elif FAULT == NO_CONVERSION
    // says: number cannot make its value from text
    struct number : token<int*, "[0-9]+"> {};
#else
    struct number : token<int, "[0-9]+"> {};
#endif

    struct pair : nonterminal<> {
        static constexpr auto rules() { return rule<word, number>; }
    };
    using start = pair;
#if FAULT == EMPTY_SKIP
    // says: the skip pattern<" *"> can match empty text
    using skip = pattern<" *">;
#elif FAULT == KEEP_WITHOUT_CONTEXT
    // says: keep() of blanks cannot be called
    // says: using context
    struct blanks : pattern<" +"> {
        static void keep(std::string_view) {}
    };
    using skip = blanks;
#elif FAULT == INDENTATION_WITHOUT_RULES
    // says: newline is in "using indentation", but is no token of any rule
    struct newline : token<void, "\n"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    using indentation = ctlr::indentation<newline, indent, dedent>;
#elif FAULT == SKIP_OF_NOTHING
    // says: int is in "using skip" but has no pattern
    using skip = int;
#else
    using skip = pattern<" +">;
#endif
};

int main() {
    const std::string text = "a 1";
#if FAULT == TEMPORARY
    // says: the value of word may point into a temporary string
    return ctlr::parse<language>(text + "2") ? 0 : 1;
#elif FAULT == VIEW_INTO_A_PIECE
    // says: the value of word would point into a piece
    ctlr::stream_parser<language> parser;
    return parser.feed(text) && parser.finish() ? 0 : 1;
#else
    return ctlr::parse<language>(text) ? 0 : 1;
#endif
}
