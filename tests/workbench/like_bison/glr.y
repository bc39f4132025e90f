// flags:
// What a GLR parser resets.
%glr-parser
%locations
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char* message);
static const char* input;
%}
%%
all: 'a' { printf("%d %d\n", $1, @1.last_line); } | 'b' { YYERROR; };
%%
int yylex(void) { ++yylval; ++yylloc.last_line; return *input ? *input++ : 0; }
void yyerror(const char* message) { printf("%s after %d\n", message, yynerrs); }
int main(void) {
    const char* texts[] = {"aa", "a", "b"};
    for (const char* text : texts) {
        input = text;
        const int status = yyparse();
        printf("%d %d\n", status, yynerrs);
    }
}
