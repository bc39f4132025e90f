#include <json/digest.hpp>

namespace {
struct scanner {
    const unsigned char* place;
    const unsigned char* end;
};
} // namespace

#include "json_bison.inc"

static inline int yylex(YYSTYPE* value, scanner& in) {
    const unsigned char* YYCURSOR = in.place;
    const unsigned char* YYMARKER = nullptr;
    const auto give = [&](int token) {
        in.place = YYCURSOR;
        return token;
    };
    for (;;) {
        const char* const start = reinterpret_cast<const char*>(YYCURSOR);
        const auto text = [&] { return std::string_view(start, reinterpret_cast<const char*>(YYCURSOR)); };
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        plain = [^"\\\x00-\x1f];
        escape = [\\] (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

        [ \t\r\n]+ { continue; }
        ["] plain* ["] { value->STRING = text().size() - 2; return give(STRING); }
        ["] (plain | escape)* ["] { value->STRING = decode(text()); return give(STRING); }
        "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? {
            value->NUMBER = to_double(start, start + text().size());
            return give(NUMBER);
        }
        "true" { return give(TRUE); }
        "false" { return give(FALSE); }
        "null" { return give(NIL); }
        "[" { return give(OPEN_ARRAY); }
        "]" { return give(CLOSE_ARRAY); }
        "{" { return give(OPEN_OBJECT); }
        "}" { return give(CLOSE_OBJECT); }
        "," { return give(COMMA); }
        ":" { return give(COLON); }
        * { return YYCURSOR > in.end ? YYEOF : YYUNDEF; }
        */
    }
}

digest with_re2c_and_bison(const std::string& text) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(text.c_str());
    scanner in{bytes, bytes + text.size()};
    digest d;
    d.valid = yyparse(in, d) == 0;
    return d;
}
