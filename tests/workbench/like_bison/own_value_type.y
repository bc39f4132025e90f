// flags: -O2
// A parser in C++ with a macro for its values, of which an empty rule gets the one before it.
%language "c++"
%code requires {
#define YYSTYPE double
}
%code {
static int yylex(yy::parser::value_type* value) { static int left = 3; *value = left / 2.0; return left-- ? 'n' : 0; }
}
%%
all: %empty { $$ = 0; } | all 'n' nothing { std::cout << $2 << ' ' << $3 << '\n'; };
nothing: %empty;
%%
void yy::parser::error(const std::string&) {}
int main() { return yy::parser().parse(); }
