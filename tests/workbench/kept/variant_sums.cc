// Converted from variant_sums.yy by ctlr's workbench.

#include <ctlr/yacc.hpp>

#ifndef YY_YY_VARIANT_SUMS_YY_INCLUDED
#define YY_YY_VARIANT_SUMS_YY_INCLUDED

#include <ctlr/yacc.hpp>

#include <iostream>
#include <stdexcept>

#ifndef YYDEBUG
#define YYDEBUG 0
#endif

namespace yy {

using position = ctlr::yacc::position<const std::string>;
using location = ctlr::yacc::location<const std::string>;

class parser {
public:
    using value_type = ctlr::yacc::variant<int>;
    using semantic_type = value_type;
    using location_type = ::yy::location;

    struct syntax_error : std::runtime_error {
        syntax_error(const location_type& where, const std::string& message) : std::runtime_error(message), location(where) {}
        location_type location;
    };

    struct token {
        enum token_kind_type {
            YYEMPTY = -2,
            YYEOF = 0,
            YYerror = 256,
            YYUNDEF = 257,
            DIGIT = 258,
            PLUS = 259,
            EOL = 260
        };
        using yytokentype = token_kind_type;
    };
    using token_kind_type = token::token_kind_type;
    using token_type = token_kind_type;

    struct symbol_type {
        int yynumber;
        value_type value;
        location_type location;

        symbol_type(int yytoken, location_type yywhere) : yynumber(yytoken), location(std::move(yywhere)) {}
        symbol_type(int yytoken, int yyvalue, location_type yywhere) : yynumber(yytoken), location(std::move(yywhere)) {
            value.emplace<int>(std::move(yyvalue));
        }
    };

    static symbol_type make_YYEOF(location_type yywhere) { return {0, std::move(yywhere)}; }
    static symbol_type make_YYerror(location_type yywhere) { return {256, std::move(yywhere)}; }
    static symbol_type make_YYUNDEF(location_type yywhere) { return {257, std::move(yywhere)}; }
    static symbol_type make_DIGIT(int yyvalue, location_type yywhere) { return {258, std::move(yyvalue), std::move(yywhere)}; }
    static symbol_type make_PLUS(location_type yywhere) { return {259, std::move(yywhere)}; }
    static symbol_type make_EOL(location_type yywhere) { return {260, std::move(yywhere)}; }

    explicit parser() {}
    parser(const parser&) = delete;
    parser& operator=(const parser&) = delete;
    virtual ~parser() = default;

    virtual int parse();
    int operator()() { return parse(); }

    virtual void error(const location_type& where, const std::string& message);
    void error(const syntax_error& thrown) { error(thrown.location, thrown.what()); }

    using debug_level_type = int;
    debug_level_type debug_level() const { return yydebug_level; }
    void set_debug_level(debug_level_type level) { yydebug_level = level; }
    std::ostream& debug_stream() const { return *yydebug_stream; }
    void set_debug_stream(std::ostream& stream) { yydebug_stream = &stream; }

private:
    debug_level_type yydebug_level = 0;
    std::ostream* yydebug_stream = &std::cerr;
};

} // namespace yy

#endif


#include <iostream>
namespace yy { parser::symbol_type yylex(); }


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
    [[maybe_unused]] const auto error = [&yyp](const auto&... yysaid) { yyp.host().yyowner.error(yysaid...); }; \
    static_cast<void>(yyp)
#ifndef YYRHSLOC
#define YYRHSLOC(parts, place) ((parts)[place])
#endif
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(whole, parts, count) ctlr::yacc::join_locations(whole, parts, count)
#endif

namespace yy {
namespace {
namespace yyctlr {

// The members of the parser that actions may name.
using token = parser::token;
using syntax_error = parser::syntax_error;
using value_type = parser::value_type;
using semantic_type = value_type;
using YYSTYPE = value_type;
using location_type = parser::location_type;
using yylocation_type = location_type;

struct yyhost {
    ::yy::parser& yyowner;
    int yychar = ctlr::yacc::no_token;
    YYSTYPE yylval{};
    location_type yylloc{};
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
    int yyread() {
        auto yysymbol = yylex();
        yylval = std::move(yysymbol.value);
        yylloc = std::move(yysymbol.location);
        return yysymbol.yynumber;
    }
    void yycomplain(const std::string& yymessage) { yyowner.error(yylloc, yymessage); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
        yycomplain(yymistake.message);
        return true;
    }
    bool yyguard(const auto& yycall) {
        try {
            yycall();
            return true;
        } catch (const syntax_error& yythrown) {
            yyowner.error(yythrown);
            return false;
        }
    }
#if YYDEBUG
    bool yytraces() const { return yyowner.debug_level() != 0; }
    void yytrace(const char* yymove, const char* yyname, [[maybe_unused]] yylocation_type& yywhere,
                 const auto& yyprint) {
        yyowner.debug_stream() << yymove << ' ' << yyname << " (" << yywhere << ": ";
        yyprint();
        yyowner.debug_stream() << ")\n";
    }
#endif
};

using yycontext = ctlr::yacc::context<yyhost, ctlr::yacc::nothing, yylocation_type>;

using ctlr::lit, ctlr::one_of, ctlr::prec, ctlr::rule;

struct yysymbols {
    struct digit : ctlr::token<int> {}; // DIGIT
    struct eol : ctlr::token<> {}; // EOL

    struct lines : ctlr::nonterminal<> {
        static constexpr auto rules() {
            return one_of(
                rule<>,
                rule<lines, sum, eol>(
                    [](yycontext& yyp, int yy2) { YY_NAMES; { std::cout << yy2 << " in " << yyp.location(2) << '\n'; } }),
                rule<lines, ctlr::error, eol>);
        }
    };

    struct sum : ctlr::nonterminal<int> {
        static constexpr auto rules() {
            return one_of(
                rule<digit>,
                rule<sum, lit<"+">, digit>(
                    [](yycontext& yyp, int yy1, int yy3) { YY_NAMES; int yyval{}; [&] { yyval = yy1 + yy3; }(); return yyval; }));
        }
    };
};

struct yygrammar : ctlr::grammar, yysymbols {
    using context = yycontext;
    using start = lines;
    using order = symbols<digit, lit<"+">, eol, lines, sum>;
    static constexpr ctlr::limits limits{.depth = 1'000'000'000};
};

constexpr ctlr::yacc::symbol<yygrammar> yytable[] = {
    {ctlr::end{}, "end of file", token::YYEOF},
    {ctlr::error{}, "error", token::YYerror},
    {ctlr::yacc::nothing{}, "invalid token", token::YYUNDEF},
    {yygrammar::digit{}, "DIGIT", token::DIGIT},
    {lit<"+">{}, "+", token::PLUS},
    {yygrammar::eol{}, "EOL", token::EOL},
    {yygrammar::lines{}, "lines"},
    {yygrammar::sum{}, "sum"},
};

using yyparser = ctlr::yacc::parser<yygrammar, yytable>;

} // namespace yyctlr
} // namespace

int parser::parse() {
    yyctlr::yyhost yyh{*this};
    yyctlr::yyparser yyp;
    try {
        return yyp.run(yyh);
    } catch (...) {
        yyp.clean_up();
        throw;
    }
}

} // namespace yy

yy::parser::symbol_type yy::yylex() {
    static location where;
    where.step();
    where.columns();
    const int c = std::cin.get();
    if (c == '+') return parser::make_PLUS(where);
    if (c == '\n') return parser::make_EOL(where);
    return c == EOF ? parser::make_YYEOF(where) : parser::make_DIGIT(c - '0', where);
}
void yy::parser::error(const location& where, const std::string& message) { std::cout << where << ": " << message << '\n'; }
int main() { return yy::parser().parse(); }

