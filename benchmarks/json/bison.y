// Included by both of its lexers, so that each can be inlined.
%define api.pure full
%define api.token.raw
%define api.value.type union
%param {scanner& in}
%parse-param {digest& d}
%code {
#define yyparse static_yyparse
static int yyparse(scanner& in, digest& d);
static void yyerror(scanner&, digest&, const char*) {}
static int yylex(YYSTYPE* value, scanner& in);
}
%token <double> NUMBER
%token <std::size_t> STRING
%token TRUE FALSE NIL OPEN_ARRAY CLOSE_ARRAY OPEN_OBJECT CLOSE_OBJECT COMMA COLON
%%
value: STRING { d.string_bytes += $1; }
     | NUMBER { d.add_number($1); }
     | TRUE { ++d.literals; } | FALSE { ++d.literals; } | NIL { ++d.literals; }
     | OPEN_ARRAY CLOSE_ARRAY { ++d.containers; } | OPEN_ARRAY values CLOSE_ARRAY { ++d.containers; }
     | OPEN_OBJECT CLOSE_OBJECT { ++d.containers; } | OPEN_OBJECT members CLOSE_OBJECT { ++d.containers; } ;
values: value | values COMMA value ;
members: STRING COLON value { d.string_bytes += $1; } | members COMMA STRING COLON value { d.string_bytes += $3; } ;
