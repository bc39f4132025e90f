#pragma once

// Writes the host (ctlr/yacc/parser.hpp) of a stand-in for Bison's C parser.

#include <workbench/stand_in/common_parts.hpp>

namespace workbench {

inline bool gives_location_to_yyerror(const conversion& file) {
    if (!file.shape.has_locations || file.shape.pure == skeleton::purity::none) return false;
    return file.shape.pure == skeleton::purity::full || file.grammar.is_glr || !file.shape.parse_parameters.empty();
}

// A push parser's stack outlives the host, and so is freed without it.
inline std::string c_host(const conversion& file) {
    const std::vector<parameter>& parameters = file.shape.parse_parameters;
    std::string members;
    for (const parameter& each : parameters)
        members += filled("    typedef @type@;\n    yyparameter<@name@_yytype> @name@;\n",
                          {{"type", each.renamed("_yytype")}, {"name", each.name}});
    const std::string location = gives_location_to_yyerror(file) ? "&yylloc" : "";
    return file.fill(R"(namespace {

struct yyhost;
using yyvalue_type = YYSTYPE;
@context@
?members template <class T> // an array is passed as a pointer
?members using yyparameter = std::conditional_t<std::is_reference_v<T>, T, std::decay_t<T>>;
struct yyhost {
?members @members@
?push     int& yynerrs;
?!push ?pure     int yynerrs = 0;
?push     std::optional<int> yypushed_char;
?push     const YYSTYPE* yypushed_val;
?push ?located     YYLTYPE* yypushed_loc;
?pure     int yychar = ctlr::yacc::no_token;
?pure     YYSTYPE yylval{};
?pure ?located     YYLTYPE yylloc = YY_FIRST_LOCATION;
@hooks@
    static constexpr int yyfirst_cells = (YYINITDEPTH);
    std::ptrdiff_t yymost_cells() { return static_cast<std::ptrdiff_t>(YYMAXDEPTH); }
    void* yytake_memory(std::size_t yysize) { return YYMALLOC(yysize); }
    @push:static @void yygive_memory(void* yymemory) { YYFREE(yymemory); }
?!push     int yyread() { return @read@; }
?push     std::optional<int> yyread() {
?push         if (yypushed_char && yypushed_val) yylval = *yypushed_val;
?push ?located         if (yypushed_char && yypushed_loc) yylloc = *yypushed_loc;
?push         return std::exchange(yypushed_char, std::nullopt);
?push     }
    void yycomplain(const char* yymessage) { yyerror(@first@const_cast<char*>(yymessage)); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
?custom         return yyreport_syntax_error(@arguments@) != 2; // which means that memory is exhausted
?!custom         yycomplain(@simple:YY_("syntax error")@@!simple:yymistake.message.c_str()@);
?!custom         return true;
    }
};

} // namespace

)",
                     {{"context", context_types(file)},
                      {"members", members},
                      {"hooks", common_hooks(file)},
                      {"read", call_of_yylex(file)},
                      {"first", with_comma(listed(parameters, &parameter::name, location))},
                      {"arguments", listed(parameters, &parameter::name, "&yymistake")}});
}

} // namespace workbench
