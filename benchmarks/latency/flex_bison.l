%option full 8bit noyywrap nounput noinput never-interactive prefix="latency_"
%{
#include <latency/calculators.hpp>

#include "latency_bison.inc"
#define YY_DECL static int yylex(long* value, const char*&)
#define YY_INPUT(buffer, got, most) (got = take_unread(buffer, most))
static std::string_view unread;

static std::size_t take_unread(char* buffer, std::size_t most) {
    const std::size_t got = unread.copy(buffer, most);
    unread.remove_prefix(got);
    return got;
}
%}
%%
" "+ ;
[0-9]+ { return read_number(yytext, yytext + yyleng, *value) ? NUMBER : UNARY; }
"+" { return PLUS; }
"-" { return MINUS; }
"*" { return TIMES; }
"/" { return OVER; }
"(" { return OPEN; }
")" { return CLOSE; }
.|\n { return UNARY; }
%%
// Reusing flex's buffer spares it an allocation.
long with_flex_and_bison(std::string_view text) {
    const char* unused = nullptr;
    long result = 0;
    unread = text;
    yyrestart(nullptr);
    return yyparse(unused, result) == 0 ? result : wrong;
}
