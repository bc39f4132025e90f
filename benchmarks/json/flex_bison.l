%option full 8bit noyywrap nounput noinput never-interactive prefix="json_"
%{
#include <json/digest.hpp>

namespace {
struct scanner {};
} // namespace

#include "json_bison.inc"
#define YY_DECL static int yylex(YYSTYPE* value, scanner&)
%}
plain [^"\\\x00-\x1f]
escape \\(["\\/bfnrt]|u[0-9a-fA-F]{4})
%%
[ \t\r\n]+ ;
\"{plain}*\" { value->STRING = yyleng - 2; return STRING; }
\"({plain}|{escape})*\" { value->STRING = decode({yytext, yytext + yyleng}); return STRING; }
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? { value->NUMBER = to_double(yytext, yytext + yyleng); return NUMBER; }
true { return TRUE; }
false { return FALSE; }
null { return NIL; }
"[" { return OPEN_ARRAY; }
"]" { return CLOSE_ARRAY; }
"{" { return OPEN_OBJECT; }
"}" { return CLOSE_OBJECT; }
"," { return COMMA; }
":" { return COLON; }
. { return YYUNDEF; }
%%
// flex writes into its input, and wants two NULs after it.
digest with_flex_and_bison(const std::string& text) {
    static std::string copy;
    copy.assign(text).push_back('\0');
    const YY_BUFFER_STATE buffer = yy_scan_buffer(copy.data(), copy.size() + 1);
    scanner in;
    digest d;
    d.valid = yyparse(in, d) == 0;
    yy_delete_buffer(buffer);
    return d;
}
