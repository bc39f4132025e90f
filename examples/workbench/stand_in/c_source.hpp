#pragma once

// Writes the source that stands in for Bison's C parser. The user's code comes in the order that Bison gives it.

#include <workbench/stand_in/c_header.hpp>
#include <workbench/stand_in/c_host.hpp>

namespace workbench {

// Code that asks whether Bison has written the parser must take the same branch as before.
inline std::string c_identity(const conversion& file) {
    return file.fill(R"(#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "@glr:glr@@!glr:yacc@.c"
#define YYPURE @purity@
?!glr #define YYPUSH @push:1@@!push:0@
?!glr #define YYPULL @pull:1@@!pull:0@

)",
                     {{"purity", std::to_string(static_cast<int>(file.shape.pure))}});
}

inline std::string c_renamings(const conversion& file) {
    std::vector<std::string> names{"parse", "lex", "error", "debug", "nerrs"};
    if (!file.shape.has_own_variables()) names.insert(names.end(), {"lval", "char", "lloc"});
    if (file.shape.is_push)
        names.insert(names.end(), {"push_parse", "pull_parse", "pstate_new", "pstate_delete", "pstate"});
    std::string out = file.fill("?retyped #define YYSTYPE @YY@STYPE\n?retyped #define YYLTYPE @YY@LTYPE\n");
    for (const std::string& name : names) out += file.fill("?renamed #define yy@name@ @yy@@name@\n", {{"name", name}});
    return out;
}

// What `parse.error custom` comes with.
inline bool has_symbol_kinds(const conversion& file) {
    return file.shape.messages == skeleton::message_style::custom || file.uses(file.shape.symbol_prefix) ||
           file.uses("yysymbol_") || file.uses("yypstate_expected_tokens") || file.uses("YYNTOKENS");
}

inline std::string symbol_kinds(const conversion& file, const grammar_outline& outline) {
    if (!has_symbol_kinds(file)) return "";
    std::vector<std::string> names{"YYEOF", "YYerror", "YYUNDEF"};
    for (std::size_t place = names.size(); place < file.tokens.size(); ++place)
        names.push_back(file.tokens[place].identifier);
    for (const symbol* head : outline.heads) names.push_back(head->identifier);

    std::string out = "enum yysymbol_kind_t : int {\n    " + file.shape.symbol_prefix + "YYEMPTY = -2,\n";
    for (std::size_t place = 0; place < names.size(); ++place)
        if (is_identifier(names[place]))
            out += "    " + file.shape.symbol_prefix + names[place] + " = " + std::to_string(place) + ",\n";
    out += "};\n#define YYNTOKENS " + std::to_string(file.tokens.size()) + '\n';
    return out + "[[maybe_unused]] static const char* yysymbol_name(int yykind);\n\n";
}

inline std::string c_location_macros(const conversion& file) {
    return file.fill(R"(#if defined @YY@LTYPE_IS_TRIVIAL && @YY@LTYPE_IS_TRIVIAL
#define YY_FIRST_LOCATION {1, 1, 1, 1}
#define YY_PRINT_USUALLY(file, where) ctlr::yacc::print_location(file, *(where), \
    [](FILE* yyfile, const char* yyformat, int yynumber) { YYFPRINTF(yyfile, yyformat, yynumber); })
#else
#define YY_FIRST_LOCATION {}
#define YY_PRINT_USUALLY(file, where) static_cast<void>(0)
#endif
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(file, where) YY_LOCATION_PRINT(file, *(where))
#elif !defined YYLOCATION_PRINT
#define YYLOCATION_PRINT YY_PRINT_USUALLY
#endif

)");
}

inline std::string c_macros(const conversion& file) {
    return common_macros(file) + macro_with_default("YYINITDEPTH", " 200") +
           macro_with_default("YYMAXDEPTH", " 10000") + macro_with_default("YYMALLOC", " malloc") +
           macro_with_default("YYFREE", " free") + macro_with_default("YYFPRINTF", " fprintf") +
           file.fill(R"(?logs #if @YY@DEBUG
?logs #define YYDPRINTF(arguments) static_cast<void>(yydebug && YYFPRINTF arguments)
?logs #else
?logs #define YYDPRINTF(arguments) static_cast<void>(0)
?logs #endif
)",
                     {{"logs", flag(file.uses("YYDPRINTF"))}}) +
           (file.shape.has_locations ? c_location_macros(file) : "\n");
}

inline std::string c_variables(const conversion& file) {
    const std::string parameters = listed(file.shape.parse_parameters, &parameter::declaration, "const yypcontext_t*");
    return file.fill(R"(#if @YY@DEBUG
int yydebug;
#endif
?!pure int yychar;
?!pure YYSTYPE yylval;
?!pure ?located YYLTYPE yylloc = YY_FIRST_LOCATION;
?!pure ?!push int yynerrs;
?custom using yypcontext_t = ctlr::yacc::mistake<@located:YYLTYPE@@!located:ctlr::yacc::nothing@>;
?custom static int yyreport_syntax_error(@parameters@);
?custom inline yysymbol_kind_t yypcontext_token(const yypcontext_t* yyctx) { return yysymbol_kind_t{yyctx->found}; }
?custom ?located inline YYLTYPE* yypcontext_location(const yypcontext_t* yyctx) { return yyctx->location; }
?custom #define yypcontext_expected_tokens(yyc, kinds, room) ctlr::yacc::copy_expected((yyc)->expected, kinds, room)

)",
                     {{"parameters", parameters}});
}

inline constexpr const char* pushing = R"(struct yypstate {
    yyctlr::yyparser yyparser;
    int yynerrs = 0;
};
?!pure static bool yyhas_state; // a second would share yychar
?kinds #define yypstate_expected_tokens(yys, ...) ctlr::yacc::copy_expected((yys)->yyparser.expected(), __VA_ARGS__)

yypstate* yypstate_new() {
?!pure     if (yyhas_state) return nullptr;
    void* const yymemory = YYMALLOC(sizeof(yypstate));
?!pure     yyhas_state = yymemory != nullptr;
    return yymemory ? new (yymemory) yypstate : nullptr;
}

void yypstate_delete(yypstate* yyps) {
    if (!yyps) return;
    yyps->~yypstate();
    YYFREE(yyps);
?!pure     yyhas_state = false;
}

int @yy@push_parse@of_push@ {
?!pure     const int yypushed_char = std::exchange(yychar, ctlr::yacc::no_token);
?!pure     const YYSTYPE yyvalue = yylval, *yypushed_val = &yyvalue;
?!pure ?located     YYLTYPE yylocation = yylloc, *yypushed_loc = &yylocation;
    yyhost yyh{@arguments@yyps->yynerrs, yypushed_char, yypushed_val@located:, yypushed_loc@};
    return yyps->yyparser.run(yyh);
}
)";

inline constexpr const char* pulling_by_pushing = R"(
int @yy@pull_parse@of_pull@ {
?pure     YYSTYPE yylval{};
?pure ?located     YYLTYPE yylloc = YY_FIRST_LOCATION;
    for (;;) {
        @pure:const int @yychar = @read@;
        if (const int yystatus = yypush_parse(@pushed@); yystatus != YYPUSH_MORE) return yystatus;
    }
}

int @yy@parse@of_parse@ {
    const std::unique_ptr<yypstate, void (*)(yypstate*)> yyps(yypstate_new(), yypstate_delete);
    return yyps ? yypull_parse(@pulled@) : 2; // which means that memory is exhausted
}
)";

inline std::string c_functions(const conversion& file) {
    const auto after = [&](std::string_view first) {
        return listed(file.shape.parse_parameters, &parameter::name, file.fill(first));
    };
    named_values values = c_parameters(file);
    values.insert(
        {{"kinds", flag(has_symbol_kinds(file))},
         {"arguments", with_comma(after(""))},
         {"read", call_of_yylex(file)},
         {"pushed", after(file.shape.has_own_variables() ? "yyps, yychar, &yylval@located:, &yylloc@" : "yyps")},
         {"pulled", after("yyps.get()")}});
    std::string pattern =
        R"(?kinds static const char* yysymbol_name(int yykind) { return yyctlr::yytable[yykind].name; }
?!push int @yy@parse@of_parse@ {
?!push     yyhost yyh{@arguments@};
?!push     return yyctlr::yyparser().run(yyh);
?!push }
)";
    if (file.shape.is_push) pattern += pushing;
    if (file.shape.is_push && file.shape.is_pull) pattern += pulling_by_pushing;
    return file.fill(pattern, values);
}

inline std::string c_source(const conversion& file, const grammar_outline& outline) {
    std::string out = c_identity(file) + opening(file, c_renamings(file));
    out += file.as_users(c_header(file) + '\n' + symbol_kinds(file, outline) + file.code_of("after") +
                         file.code_of("") + c_macros(file) + shielded(file, c_variables(file)));
    out += shielded(file, c_host(file)) + actions_and_grammar(file, outline);
    return out + file.as_users(shielded(file, c_functions(file)) + file.in_place_of(file.grammar.epilogue));
}

} // namespace workbench
