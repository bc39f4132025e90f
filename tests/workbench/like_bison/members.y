// flags: -fno-exceptions -fsanitize=address
// In C++, an action is part of a member of the parser.
%language "c++"
%define api.value.type variant
%define api.token.constructor
%define api.namespace {deep::down}
%define api.location.file none
%define parse.trace
%locations
%parse-param {int last}
%code requires {
#include <cstring>
#include <string>
namespace deep { namespace down { class location; } }
}
%code {
#include "project.h"
#define COLUMN yylhs.location.end.column
using own_parser = deep::down::parser;
static const char* input;
static int yynerrs, yylval;
static const std::string* kept;
static own_parser::symbol_type yylex();
}
%initial-action { set_debug_level(0); @$.columns(3); }
%token <std::string> WORD
%token <int> DIGIT
%type <int> item
%%
all: %empty | all item | all error { std::cout << "count " << yynerrs_ << '\n'; yyerrok; yyclearin; };
item: WORD { kept = &$1; } ';' { $$ = SIZES; std::cout << $1 << (kept == &$1) << $$ << ' ' << COLUMN << '\n'; }
    | DIGIT { last = $$ = $1; ++yynerrs; ++yylval; this->error(@$, "noted"); if (last == 0) YYERROR; }
    | '!' { $$ = 0; GIVE_UP(5); };
%%
static own_parser::symbol_type yylex() {
    static deep::down::location where;
    where.step();
    where.columns();
    const char c = *input ? *input++ : 0;
    own_parser::symbol_type word = own_parser::make_WORD(std::string(30, c), where);
    if (c >= 'a') return own_parser::symbol_type(static_cast<const own_parser::symbol_type&>(word));
    if (c >= '0' && c <= '9') return own_parser::make_DIGIT(c - '0', where);
    return own_parser::symbol_type(c, where);
}
void own_parser::error(const location_type& where, const std::string& message) {
    std::cout << where << message << last << '\n';
}
int main() {
    for (const char* text : {"a;7;", "0", "1!"}) {
        input = text;
        const int status = own_parser(1).parse();
        std::cout << status << ' ' << yynerrs << ' ' << yylval << '\n';
    }
}
