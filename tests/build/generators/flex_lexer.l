/* flex -o flex_lexer.cpp flex_lexer.l */

%option reentrant noyywrap nounput noinput nodefault never-interactive
%option extra-type="ctlr::span"

%{
#include "sums.hpp"

// The scanner returns lexemes, and keeps the span of the last match as its extra data.
#define YY_DECL ctlr::lexeme<sums> next_lexeme(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra = {yyextra.end, yyextra.end + static_cast<std::size_t>(yyleng)};
#define yyterminate() return {ctlr::end{}, ctlr::span{yyextra.end, yyextra.end}}
%}

%%

[ \t\r\n]+  {}
[0-9]+      { return number_from(yytext, yytext + yyleng, yyextra); }
"+"         { return {ctlr::lit<"+">{}, yyextra}; }
.           { return {ctlr::reject{"unexpected character"}, yyextra}; }

%%

class flex_lexer {
public:
    explicit flex_lexer(std::string_view text) {
        if (yylex_init_extra({}, &scanner_) != 0) std::abort();
        yy_scan_bytes(text.data(), static_cast<int>(text.size()), scanner_);
    }
    flex_lexer(const flex_lexer&) = delete;
    ~flex_lexer() { yylex_destroy(scanner_); }

    ctlr::lexeme<sums> next() { return next_lexeme(scanner_); }

private:
    yyscan_t scanner_ = nullptr;
};

int main(int argc, char** argv) {
    const std::string_view text = argc > 1 ? argv[1] : "";
    return show(ctlr::parse<sums>(flex_lexer(text)), text);
}
