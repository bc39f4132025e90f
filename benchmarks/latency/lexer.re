// Included after a parser that defines the tokens, and UNARY, which stands for a wrong one.
static inline int yylex(long* value, const char*& place) {
    for (;;) {
        const char* const start = place;
        /*!re2c
        re2c:define:YYCTYPE = char;
        re2c:define:YYCURSOR = place;
        re2c:yyfill:enable = 0;
        " "+ { continue; }
        [0-9]+ { return read_number(start, place, *value) ? NUMBER : UNARY; }
        "+" { return PLUS; }
        "-" { return MINUS; }
        "*" { return TIMES; }
        "/" { return OVER; }
        "(" { return OPEN; }
        ")" { return CLOSE; }
        "\x00" { return 0; }
        * { return UNARY; }
        */
    }
}
