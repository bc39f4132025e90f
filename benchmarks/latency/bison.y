// Included by both of its lexers, so that each can be inlined.
%define api.pure full
%define api.token.raw
%define api.value.type {long}
%param {const char*& place}
%parse-param {long& result}
%code {
#define yyparse static_yyparse
static int yyparse(const char*& place, long& result);
static void yyerror(const char*&, long&, const char*) {}
static int yylex(long* value, const char*& place);
}
%token NUMBER OPEN CLOSE
%left PLUS MINUS
%left TIMES OVER
%right UNARY
%%
top: expr { result = $1; } ;
expr: expr PLUS expr { $$ = $1 + $3; } | expr MINUS expr { $$ = $1 - $3; }
    | expr TIMES expr { $$ = $1 * $3; } | expr OVER expr { $$ = $1 / $3; }
    | MINUS expr %prec UNARY { $$ = -$2; } | OPEN expr CLOSE { $$ = $2; } | NUMBER ;
