/* Prints the sum on each line of its input. */
%{
#include <ctype.h>
#include <stdio.h>
int yylex(void);
void yyerror(const char* message) { puts(message); }
%}
%union { long number; }
%token <number> DIGIT
%type <number> sum
%define parse.error detailed
%%
lines: %empty
     | lines sum '\n'    { printf("%ld\n", $sum); }
     | lines error '\n'  { yyerrok; }
     ;
sum: DIGIT
   | sum '+' DIGIT       { $$ = $1 + $3; }
   ;
%%
int yylex(void) {
    const int c = getchar();
    yylval.number = c - '0';
    return isdigit(c) ? DIGIT : c;
}
int main(void) { return yyparse(); }
