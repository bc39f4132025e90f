// Converted from ambiguous_sums.y by ctlr's workbench.

 #include <stdio.h>
#include <stdlib.h> 

#include <ctlr/yacc.hpp>

#ifndef YY_YY_AMBIGUOUS_SUMS_Y_INCLUDED
#define YY_YY_AMBIGUOUS_SUMS_Y_INCLUDED

#ifndef YYDEBUG
#define YYDEBUG 1
#endif
#if YYDEBUG
extern int yydebug;
#endif

#ifndef YYTOKENTYPE
#define YYTOKENTYPE
enum yytokentype {
    YYEMPTY = -2,
    YYEOF = 0,
    YYerror = 256,
    YYUNDEF = 257,
    DIGIT = 258,
    UNUSED = 259
};
typedef enum yytokentype yytoken_kind_t;
#endif

#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
typedef union YYSTYPE {
    int DIGIT;
    int sum;
} YYSTYPE;
#define YYSTYPE_IS_TRIVIAL 1
#define YYSTYPE_IS_DECLARED 1
#endif

#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
} YYLTYPE;
#define YYLTYPE_IS_TRIVIAL 1
#define YYLTYPE_IS_DECLARED 1
#endif

int yyparse(void);

#endif

enum yysymbol_kind_t : int {
    YYSYMBOL_YYEMPTY = -2,
    YYSYMBOL_YYEOF = 0,
    YYSYMBOL_YYerror = 1,
    YYSYMBOL_YYUNDEF = 2,
    YYSYMBOL_DIGIT = 3,
    YYSYMBOL_UNUSED = 4,
    YYSYMBOL_lines = 7,
    YYSYMBOL_sum = 8,
};
#define YYNTOKENS 7
[[maybe_unused]] static const char* yysymbol_name(int yykind);


int yylex(YYSTYPE* value, YYLTYPE* where);
void yyerror(YYLTYPE* where, const char* message);
static int either(YYSTYPE one, YYSTYPE other) { return one.sum + other.sum; }


#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif
#define YYACCEPT return yyp.accept()
#define YYABORT return yyp.abort()
#define YYERROR return yyp.fail()
#define YYNOMEM return yyp.exhaust()
#define YYRECOVERING() yyp.is_recovering()
#define yyerrok yyp.end_quiet()
#define yyclearin (yychar = ctlr::yacc::no_token)
// What an action can see of the parse.
#define YY_NAMES \
    [[maybe_unused]] auto& yychar = yyp.host().yychar; \
    [[maybe_unused]] auto& yylval = yyp.host().yylval; \
    [[maybe_unused]] auto& yylloc = yyp.host().yylloc; \
    [[maybe_unused]] auto& yynerrs = yyp.host().yynerrs; \
    static_cast<void>(yyp)
#ifndef YYRHSLOC
#define YYRHSLOC(parts, place) ((parts)[place])
#endif
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(whole, parts, count) ctlr::yacc::join_locations(whole, parts, count)
#endif
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
#define YY_FIRST_LOCATION {1, 1, 1, 1}
#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(file, location) ctlr::yacc::print_location(file, *(location))
#endif
#else
#define YY_FIRST_LOCATION {}
#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(file, location) static_cast<void>(0)
#endif
#endif

#if YYDEBUG
int yydebug;
#endif

using yypcontext_t = ctlr::yacc::mistake<YYLTYPE>;
static int yyreport_syntax_error(const yypcontext_t* yyctx);
inline yysymbol_kind_t yypcontext_token(const yypcontext_t* yyctx) { return yysymbol_kind_t{yyctx->found}; }
inline const YYLTYPE* yypcontext_location(const yypcontext_t* yyctx) { return yyctx->location; }
#define yypcontext_expected_tokens(context, kinds, room) ctlr::yacc::copy_expected((context)->expected, kinds, room)

namespace {
namespace yyctlr {

using yylocation_type = YYLTYPE;

struct yyhost {
    int yychar = ctlr::yacc::no_token;
    YYSTYPE yylval{};
    YYLTYPE yylloc = YY_FIRST_LOCATION;
    int yynerrs = 0;
    static constexpr bool yylac = false;

    struct yyreferences {
        int& token;
        YYSTYPE& value;
        yylocation_type& location;
        int& error_count;
    };
    yyreferences yyvariables() { return {yychar, yylval, yylloc, yynerrs}; }
    void yybegin() {}
    void yyjoin(yylocation_type& yywhole, const auto& yyparts, int yycount) {
        YYLLOC_DEFAULT(yywhole, yyparts, yycount);
    }
    int yyread() { return yylex(&yylval, &yylloc); }
    void yycomplain(const char* yymessage) { yyerror(&yylloc, yymessage); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
        return yyreport_syntax_error(&yymistake) != 2; // which means that memory is exhausted
    }
#if YYDEBUG
    bool yytraces() const { return yydebug != 0; }
    void yytrace(const char* yymove, const char* yyname, [[maybe_unused]] yylocation_type& yywhere,
                 const auto& yyprint) {
        std::fprintf(stderr, "%s %s (", yymove, yyname);
        YYLOCATION_PRINT(stderr, &yywhere);
        std::fputs(": ", stderr);
        yyprint();
        std::fputs(")\n", stderr);
    }
#endif
};

using yycontext = ctlr::yacc::context<yyhost, YYSTYPE, yylocation_type>;

constexpr auto yymerger_1 = [](YYSTYPE& yymerged, YYSTYPE yyone, YYSTYPE yyother) {
    yymerged.sum = either(yyone, yyother);
};

using ctlr::lit, ctlr::one_of, ctlr::prec, ctlr::rule;

struct yysymbols {
    struct digit : ctlr::token<> {}; // DIGIT <int>
    struct unused : ctlr::token<> {}; // UNUSED

    struct lines : ctlr::nonterminal<> {
        static constexpr auto rules() {
            return one_of(
                rule<>,
                rule<lines, sum, lit<"\n">>(
                    [](yycontext& yyp) { YY_NAMES; { printf("%d in ", yyp.value(2).sum); YYLOCATION_PRINT(stdout, &yyp.location(2)); puts(""); } }),
                rule<lines, ctlr::error, lit<"\n">>);
        }
    };

    struct sum : ctlr::yacc::merged_by<yymerger_1> { // <int>
        static constexpr auto rules() {
            return one_of(
                rule<digit>,
                rule<sum, lit<"+">, sum>(
                    [](yycontext& yyp) { YY_NAMES; { yyp.value().sum = yyp.value(1).sum + yyp.value(3).sum; } }));
        }
    };
};

struct yygrammar : ctlr::grammar, yysymbols {
    using context = yycontext;
    using start = lines;
    using order = symbols<digit, unused, lit<"\n">, lit<"+">, lines, sum>;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1, .reduce_reduce = 0};
    static constexpr bool glr = true;
    static constexpr ctlr::limits limits{.depth = YYMAXDEPTH - 2};
};

constexpr auto yydestructor_1 = [](
    [[maybe_unused]] yycontext& yyp, [[maybe_unused]] YYSTYPE& yyvalue, [[maybe_unused]] yylocation_type& yylocation) {
    YY_NAMES;
    { printf("dropped %d\n", yyvalue.sum); }
};

constexpr ctlr::yacc::symbol<yygrammar> yytable[] = {
    {ctlr::end{}, "end of file", YYEOF},
    {ctlr::error{}, "error", YYerror},
    {ctlr::yacc::nothing{}, "invalid token", YYUNDEF},
    {yygrammar::digit{}, "DIGIT", DIGIT},
    {yygrammar::unused{}, "UNUSED", UNUSED},
    {lit<"\n">{}, "'\\n'", 10},
    {lit<"+">{}, "'+'", 43},
    {yygrammar::lines{}, "lines"},
    {yygrammar::sum{}, "sum", ctlr::yacc::no_token, yydestructor_1},
};

using yyparser = ctlr::yacc::parser<yygrammar, yytable>;

} // namespace yyctlr
} // namespace

int yyparse(void) {
    yyctlr::yyhost yyh{};
    return yyctlr::yyparser().run(yyh);
}

static const char* yysymbol_name(int yykind) { return yyctlr::yytable[yykind].name; }


int yylex(YYSTYPE* value, YYLTYPE* where) {
    const int c = getchar();
    where->first_column = where->last_column++;
    value->DIGIT = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}
static int yyreport_syntax_error(const yypcontext_t* context) {
    yysymbol_kind_t kinds[4];
    printf("expected one of %d\n", yypcontext_expected_tokens(context, kinds, 4));
    return 0;
}
void yyerror(YYLTYPE*, const char* message) { puts(message); }
int main(void) { return yyparse(); }


