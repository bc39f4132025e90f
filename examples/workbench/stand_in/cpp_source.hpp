#pragma once

// Writes the source that stands in for Bison's C++ parser.

#include <workbench/stand_in/cpp_header.hpp>

namespace workbench {

inline std::string cpp_host(const conversion& file) {
    std::string members;
    for (const parameter& each : file.shape.parse_parameters)
        members += filled("    decltype(yyowner.@name@)& @name@ = yyowner.@name@;\n", {{"name", each.name}});
    return file.fill(R"(using yyhost = @class@::yyhost;
using yyvalue_type = @class@::value_type;
@context@namespace {
struct yyleft_side {
    yystacked_type& value;
    yylocation_type& location;
};
} // namespace

struct @class@::yyhost {
    @class@& yyowner;
@members@    int yychar = ctlr::yacc::no_token;
    int yynerrs = 0;
    value_type yylval{};
?located     location_type yylloc{};
@hooks@
?!symbols     int yyread() { return @read@; }
?symbols     int yyread() {
?symbols         symbol_type yysymbol(@read@);
?symbols         yylval = std::move(yysymbol.value);
?symbols ?located         yylloc = std::move(yysymbol.location);
?symbols         return yysymbol.yynumber;
?symbols     }
    void yycomplain(const std::string& yymessage) { yyowner.error(@located:yylloc, @yymessage); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
        yycomplain(@simple:YY_("syntax error")@@!simple:yymistake.message@);
        return true;
    }
#ifdef __cpp_exceptions
    bool yyguard(const auto& yycall) try {
        return yycall(), true;
    } catch (const syntax_error& yythrown) {
        return yyowner.error(yythrown), false;
    }
#else
    bool yyguard(const auto& yycall) { return yycall(), true; }
#endif
};

)",
                     {{"context", context_types(file)},
                      {"members", members},
                      {"hooks", common_hooks(file)},
                      {"symbols", flag(file.shape.has_token_constructor)},
                      {"read", call_of_yylex(file)}});
}

inline std::string cpp_source(const conversion& file, const grammar_outline& outline) {
    const std::string parse = file.fill(R"(int @class@::parse() {
    yyhost yyh{*this};
    yyctlr::yyparser yyp;
#ifdef __cpp_exceptions
    try {
        return yyp.run(yyh);
    } catch (...) {
        yyp.clean_up();
        throw;
    }
#else
    return yyp.run(yyh);
#endif
}
)");
    std::string out = opening(file, file.fill("?renamed #define yylex @yy@lex\n")) + cpp_header(file) + '\n';
    out += file.code_of("after") + file.code_of("") + common_macros(file) + '\n';
    out += in_namespace(file.shape,
                        shielded(file, cpp_host(file)) + actions_and_grammar(file, outline) + shielded(file, parse));
    return out + file.in_place_of(file.grammar.epilogue);
}

} // namespace workbench
