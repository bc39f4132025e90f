// flags: -O2
// The user's macros, names and messages.
%{
#ifndef NEVER_DEFINED
#define _FILE_OFFSET_BITS 64
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "project.h"
#define abort() puts("own abort")
#define accept own_accept
#define start 5
#define yyval own_value
#define HERE yyloc.first_column
typedef int counter[1];
static const char *input, *said;
static int yylex(void);
static void yyerror(counter count, const char* message) { ++*count; said = message; }
%}
%define parse.error detailed
%locations
%parse-param {counter count}
%token YYEOF "the end" '+' "plus" YYUNDEF "rubbish"
%initial-action { if (*input == '!') YYABORT; }
%%
rule: item '+' | error ';' { printf("%s from %d\n", said, @1.first_column); };
item: 'a' { printf("%zu %s:%d %d\n", SIZES, strrchr(__FILE__, '/'), __LINE__, start); }
    | 'b' { abort(); YYACCEPT; }
    | 'c' { GIVE_UP(9); }
    | 'd' 'd' { @$ = @2; yyval = HERE; printf("%d\n", $$); YYERROR; }
    | 'e' { printf("%s %d\n", R"(" return $ ")", [] { return 4; }()); };
%%
static int yylex(void) {
    yylloc.first_column = yylloc.last_column++;
    return *input ? *input++ : 0;
}
int main(void) {
    const char* texts[] = {"a+", "a", "a?;", "b", "c+", "dd;", "e+", "!"};
    for (const char* text : texts) {
        counter count = {0};
        input = text;
        said = "nothing";
        const int status = yyparse(count);
        printf("%s: %d %d\n", text, status, *count);
    }
#if defined __GLIBC__ && !defined __USE_FILE_OFFSET64
    puts("the setting came too late");
#endif
    printf("%d %s %d %d %d %d\n", YYBISON / 100, YYSKELETON_NAME, YYPURE, YYPUSH, YYPULL, __LINE__);
}
