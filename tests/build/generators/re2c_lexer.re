// re2c -o re2c_lexer.cpp re2c_lexer.re

#include "sums.hpp"

#include <string>

// re2c checks for the end only where it meets the NUL that follows a std::string.
class re2c_lexer {
public:
    explicit re2c_lexer(const std::string& text) : begin_(text.c_str()), cursor_(begin_), end_(begin_ + text.size()) {}

    ctlr::lexeme<sums> next() {
        for (;;) {
            const char* const start = cursor_;
            /*!re2c
                re2c:yyfill:enable = 0;
                re2c:eof = 0;
                re2c:define:YYCTYPE = "unsigned char";
                re2c:define:YYCURSOR = cursor_;
                re2c:define:YYLIMIT = end_;
                re2c:yych:conversion = 1;

                [ \t\r\n]+ { continue; }
                [0-9]+     { return number_from(start, cursor_, span_from(start)); }
                "+"        { return {ctlr::lit<"+">{}, span_from(start)}; }
                $          { return {ctlr::end{}, span_from(start)}; }
                *          { return {ctlr::reject{"unexpected character"}, span_from(start)}; }
            */
        }
    }

private:
    ctlr::span span_from(const char* start) const {
        return {static_cast<std::size_t>(start - begin_), static_cast<std::size_t>(cursor_ - begin_)};
    }

    const char* begin_;
    const char* cursor_;
    const char* end_;
};

int main(int argc, char** argv) {
    const std::string text = argc > 1 ? argv[1] : "";
    return show(ctlr::parse<sums>(re2c_lexer(text)), text);
}
