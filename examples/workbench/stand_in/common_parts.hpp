#pragma once

// What the stand-ins for Bison's C and C++ parsers have in common.

#include <workbench/stand_in/symbol_table.hpp>

#include <functional>

namespace workbench {

inline std::string macro_with_default(const std::string& name, const std::string& definition) {
    return "#ifndef " + name + "\n#define " + name + definition + "\n#endif\n";
}

// The header

inline std::string debug_macro(const conversion& file) {
    return file.fill(R"(?retyped #if !defined @YY@DEBUG && defined YYDEBUG
?retyped #define @YY@DEBUG YYDEBUG
?retyped #endif
)") + macro_with_default(file.shape.type_name("DEBUG"), file.shape.traces ? " 1" : " 0");
}

inline std::string token_enumerators(const conversion& file, const std::string& indent) {
    std::string out = indent + file.shape.token_prefix + file.shape.type_name("EMPTY") + " = -2";
    for (const numbered_token& token : file.tokens)
        if (const std::string name = file.constant_of(token); !name.empty())
            out.append(",\n").append(indent).append(name).append(" = ").append(std::to_string(*token.number));
    return out;
}

// Or nothing, if the values have a given type.
inline std::string union_members(const conversion& file) {
    if (file.shape.values != skeleton::value_kind::union_of_types) return file.code_of("union");
    std::string out;
    for (const symbol& each : file.grammar.symbols->all)
        if (!each.type.empty()) out += "    " + type_in(each.type) + ' ' + file.member_of(each) + ";\n";
    return out;
}

// The source

// Everything up to the header. The library comes before the user's macros, but after the settings of the system.
inline std::string opening(const conversion& file, const std::string& renamings) {
    std::vector<std::string_view> prologues;
    if (file.shape.code.contains("before")) prologues = file.shape.code.at("before");
    const std::string_view settings = prologues.empty() ? "" : settings_at_start_of(prologues[0]);
    if (!settings.empty()) prologues[0].remove_prefix(settings.size());

    std::string out = file.as_users(file.code_of("top") + renamings + file.in_place_of(settings));
    out += "#include <ctlr/yacc.hpp>\n\n#include <stdio.h>\n#include <stdlib.h>\n\n";
    for (const std::string_view each : prologues) out += file.as_users(file.in_place_of(each));
    return out;
}

// The user's headers may define Bison's macros too, out of the converter's sight.
inline std::string common_macros(const conversion& file) {
    std::string out = file.fill(
        R"(#ifdef _FILE_OFFSET_BITS
#include <sys/types.h>
static_assert(sizeof(off_t) * CHAR_BIT >= _FILE_OFFSET_BITS, "ctlr: move what defines _FILE_OFFSET_BITS to %code top");
#endif
?!has_hook #if defined yyoverflow || defined yytnamerr
?!has_hook #error "ctlr: yyoverflow and yytnamerr are not carried over; if that does not matter, #undef them"
?!has_hook #endif
#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS && YYENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(text) dgettext("bison-runtime", text)
#elif !defined YY_
#define YY_(text) text
#endif
?located #ifdef YYLLOC_DEFAULT
?located #define YY_HAS_OWN_LOCATIONS
?located #else
?located #define YYLLOC_DEFAULT(whole, parts, count) ctlr::yacc::join_locations(whole, parts, count)
?located #endif
)",
        {{"has_hook", flag(file.code.macros.contains("yyoverflow") || file.code.macros.contains("yytnamerr"))}});
    if (file.shape.has_locations) out += macro_with_default("YYRHSLOC", "(parts, place) ((parts)[place])");
    if (file.uses("YY_NULLPTR")) out += macro_with_default("YY_NULLPTR", " nullptr");
    if (file.uses("YY_USE")) out += macro_with_default("YY_USE", "(value) static_cast<void>(value)");
    return out;
}

// Sets aside the user's macros that have the names of words in a text of ours.
inline std::string shielded(const conversion& file, const std::string& text) {
    std::string words = text;
    std::replace_if(words.begin(), words.end(), std::not_fn(continues_identifier), ' ');
    const auto all = read_code(words).identifiers;
    std::string before;
    std::string after;
    for (const std::string_view word : std::set(all.begin(), all.end())) {
        const std::string name(word);
        if (!is_lower(name[0]) || name.starts_with("yy") || file.identifiers.contains(name)) continue;
        if (!file.code.macros.contains(word)) continue;
        before += filled("#pragma push_macro(\"@name@\")\n#undef @name@\n", {{"name", name}});
        after += "#pragma pop_macro(\"" + name + "\")\n";
    }
    return before + text + after;
}

// What the actions need, once yyhost and yyvalue_type are declared.
inline std::string context_types(const conversion& file) {
    return file.fill(R"(?!located using yylocation_type = ctlr::yacc::nothing;
?located ?!cpp using yylocation_type = YYLTYPE;
?located ?cpp using yylocation_type = @class@::location_type;
using yystacked_type = @variant:ctlr::yacc::nothing@@!variant:yyvalue_type@;
using yycontext = ctlr::yacc::context<yyhost, yystacked_type, yylocation_type>;
[[maybe_unused]] constexpr auto yyp_accept = &yycontext::accept, yyp_abort = &yycontext::abort,
                                yyp_fail = &yycontext::fail;
)");
}

// The members of the host (ctlr/yacc/parser.hpp) that the languages share, or nearly.
inline std::string common_hooks(const conversion& file) {
    return file.fill(R"(?!located     yylocation_type yyno_location{};

    static constexpr bool yylac = @lac@;
#ifndef YY_HAS_OWN_LOCATIONS
    [[maybe_unused]] static constexpr bool yyhas_usual_locations = true;
#endif
    struct yyreferences {
        int& token;
        yyvalue_type& value;
        yylocation_type& location;
        int& error_count;
    };
    yyreferences yyvariables() { return {yychar, yylval, @located:yylloc@@!located:yyno_location@, yynerrs}; }
    void yybegin() {
?glr         yylval = yyvalue_type();
?glr ?located ?!cpp         yylloc = yylocation_type YY_FIRST_LOCATION;
?resets         yynerrs = 0;
    }
    void yystart(yycontext& yyp);
    const char* yyreword(const char* yytext) { return YY_(yytext); }
?located     void yyjoin(yylocation_type& yyall, const auto& yyparts, int yyn) { YYLLOC_DEFAULT(yyall, yyparts, yyn); }
?!located     void yyjoin(yylocation_type&, const auto&, int) {}
#if @YY@DEBUG
?!cpp     bool yytraces() const { return yydebug != 0; }
?!cpp     FILE* yystream() const { return stderr; }
?cpp     bool yytraces() const { return yyowner.debug_level() != 0; }
?cpp     std::ostream& yystream() const { return yyowner.debug_stream(); }
    void yytrace(const char* yymove, const char* yyname, [[maybe_unused]] auto& yywhere, const auto& yyprint) {
        auto&& yyo = yystream();
?!cpp         YYFPRINTF(yyo, "%s %s (", yymove, yyname);
?!cpp ?located         YYLOCATION_PRINT(yyo, &yywhere);
?!cpp ?located         YYFPRINTF(yyo, ": ");
?cpp         yyo << yymove << ' ' << yyname << " ("@located: << yywhere << ": "@;
@before@        yyprint();
@after@        @!cpp:YYFPRINTF(yyo, ")\n")@@cpp:yyo << ")\n"@;
    }
#endif)",
                     {{"lac", file.shape.has_lac ? "true" : "false"},
                      {"resets", flag(file.shape.is_push || file.grammar.is_glr)},
                      {"before", file.code_of("pre-printer")},
                      {"after", file.code_of("post-printer")}});
}

inline std::string call_of_yylex(const conversion& file) {
    const bool gives_value = file.shape.has_own_variables() && !file.shape.has_token_constructor;
    const std::string first = gives_value ? file.fill("&yylval@located:, &yylloc@") : "";
    return "yylex(" + listed(file.shape.lex_parameters, &parameter::name, first) + ')';
}

// From the actions to the parser's type.
inline std::string actions_and_grammar(const conversion& file, const grammar_outline& outline) {
    action_writer actions(file);
    std::string start;
    if (const std::string_view code = file.shape.initial_action; !code.empty()) {
        const std::string owner = file.shape.is_cpp ? "yyp.host()." : "";
        const std::string location = file.shape.is_push ? "(*yyp.host().yypushed_loc)" : owner + "yylloc";
        start = actions.add(code, rewritten_for(file, code, nullptr, owner + "yylval", location));
    }
    declaration_writer declaration(file, outline, actions);
    const std::string grammar = declaration.write();
    const std::string table = symbol_table_writer(file, outline, declaration, actions).write();
    const std::string ours = file.fill(R"(void yyhost::yystart([[maybe_unused]] yycontext& yyp) {
?start     @start@
?push ?located     if (yypushed_loc) yylloc = *yypushed_loc;
}

namespace {
namespace yyctlr {

?cpp using token_type = @class@::token_type;
?cpp using location_type = yylocation_type;
@grammar@
@table@
using yyparser = ctlr::yacc::parser<yygrammar, yytable>;

} // namespace yyctlr
} // namespace

)",
                                       {{"start", start}, {"grammar", grammar}, {"table", table}});
    return actions.macros() + file.as_users(actions.definitions) + shielded(file, ours);
}

} // namespace workbench
