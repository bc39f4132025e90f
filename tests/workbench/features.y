/* Every feature of a real file that the reader must get past. A stray %% or { here is harmless. */
%{
#include <stdio.h>
static const char *closer = "%}"; /* %} */
%}
%require "3.8"
%code requires { struct pair { int a, b; }; }
%union value { int number; char *text; }
%define api.pure full
%define api.token.prefix {TOK_}
%name-prefix="features_"
%parse-param {int *sum} {int *count}
%destructor { free($$); } <text> <*> <>
%initial-action { *sum = 0; };
%expect 1

%left "+" '-'
%token <number> NUMBER 0x12c "number"
%token <text> NAME _("a name") UNUSED
%token PLUS "+" IF "if" ELSE "else" NULL EOF END 0 "end of file"
%right '\136'
%precedence NEG
%nterm <number> exp
%start program

%%

list: %empty | list stmt   // no semicolon
program: list ;;

stmt[whole]
    : "if" exp[condition] { enter("}"); } stmt
    | "if" '!' exp[condition] stmt
    | "if" '!' exp stmt "else" stmt
    | <number>{ $$ = '}'; }[saved] { /* } */ } NAME '=' exp '\n'
        {
            if ($exp) { puts("\"}"); } // }
#define TWICE(x) \
    ((x) + (x))
        }
    | error '\012' { yyerrok; }
    ;
    | NULL EOF '"' '\\' '\'' "??/"

%token LATE;

exp : "number" | LATE
    | exp PLUS exp          { $$ = $1 + $3; }
    | exp '-' exp
    | exp '^' exp
    | '-' exp %prec NEG     { $$ = -$2; }
    ;

%%
int unbalanced(void) { {
