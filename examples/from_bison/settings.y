/* Prints the value of each setting, such as: greeting = "Hello, ${name}!"; */
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int yylex(void);
extern int yylineno;
static int failed;
void yyerror(const char* message) {
    fprintf(stderr, "line %d: %s\n", yylineno, message);
    failed = 1;
}

struct setting {
    char *key, *value;
    struct setting* earlier;
};
static struct setting* latest;

static char* joined(char* left, char* right) {
    char* both = (char*) realloc(left, strlen(left) + strlen(right) + 1);
    strcat(both, right);
    free(right);
    return both;
}
%}
%define parse.error detailed
%union { char* text; }
%token <text> NAME "name" TEXT "text"
%token HOLE "${"
%type <text> value parts
%destructor { free($$); } <text>
%%
settings: %empty
        | settings NAME '=' value ';' {
              struct setting* made = (struct setting*) malloc(sizeof *made);
              made->key = $NAME;
              made->value = $value;
              made->earlier = latest;
              latest = made;
              printf("%s: %s\n", $NAME, $value);
          }
        | settings error ';' { yyerrok; }
        ;
value: '"' parts '"' { $$ = $parts; }
     | NAME {
           struct setting* known = latest;
           while (known && strcmp(known->key, $NAME) != 0) known = known->earlier;
           free($NAME);
           if (!known) {
               yyerror("this name has no value");
               YYERROR;
           }
           $$ = strdup(known->value);
       }
     ;
parts: %empty               { $$ = strdup(""); }
     | parts TEXT           { $$ = joined($1, $2); }
     | parts "${" value '}' { $$ = joined($1, $3); }
     ;
%%
int main(void) { return yyparse() || failed; }
