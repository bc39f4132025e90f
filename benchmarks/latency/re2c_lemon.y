%include {
#include <latency/calculators.hpp>
#define Parse_ENGINEALWAYSONSTACK
}
%token_type {long}
%extra_context {long* result}
%left PLUS MINUS.
%left TIMES OVER.
%right UNARY.
top ::= expr(a). { *result = a; }
expr(a) ::= expr(a) PLUS expr(b). { a += b; }
expr(a) ::= expr(a) MINUS expr(b). { a -= b; }
expr(a) ::= expr(a) TIMES expr(b). { a *= b; }
expr(a) ::= expr(a) OVER expr(b). { a /= b; }
expr(a) ::= MINUS expr(b). [UNARY] { a = -b; }
expr(a) ::= OPEN expr(b) CLOSE. { a = b; }
expr(a) ::= NUMBER(a).
%code {
#include "latency_lexer.inc"

long with_re2c_and_lemon(std::string_view text) {
    const char* place = text.data();
    long result = wrong;
    long value = 0;
    yyParser parser;
    ParseInit(&parser, &result);
    for (int token = -1; token != 0;) {
        token = yylex(&value, place);
        Parse(&parser, token, value);
    }
    return result;
}
}
