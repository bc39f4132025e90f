%option noyywrap nodefault noinput nounput noyy_top_state stack yylineno
%x STRING
%{
#include <string.h>
#include "settings.tab.h"
%}
%%
[ \t\r\n]+|#.*      {}
[a-z_]+             { yylval.text = strdup(yytext); return NAME; }
\"                  { yy_push_state(STRING); return '"'; }
\}                  { if (yy_start_stack_ptr > 0) yy_pop_state(); return '}'; }
.                   { return yytext[0] == '=' || yytext[0] == ';' ? yytext[0] : YYUNDEF; }

<STRING>\"          { yy_pop_state(); return '"'; }
<STRING>\$\{        { yy_push_state(INITIAL); return HOLE; }
<STRING>[^"$]+|\$   { yylval.text = strdup(yytext); return TEXT; }
