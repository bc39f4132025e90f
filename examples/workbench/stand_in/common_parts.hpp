#pragma once

// What the stand-ins for Bison's C and C++ parsers have in common.

#include <workbench/stand_in/symbol_table.hpp>

namespace workbench {

inline std::string opening_comment(const conversion& file) {
    return comment("Converted from " + file.file_name + " by ctlr's workbench.") + '\n';
}

inline std::string macro_with_default(const std::string& name, const std::string& value,
                                      const std::string& parameters = "") {
    return "#ifndef " + name + "\n#define " + name + parameters + ' ' + value + "\n#endif\n";
}

inline std::string debug_macro(const skeleton& shape) {
    return macro_with_default(shape.type_name("DEBUG"), shape.traces ? "1" : "0");
}

inline std::string token_enumerators(const conversion& file, const std::string& indent) {
    std::string out = indent + file.shape.token_prefix + file.shape.type_name("EMPTY") + " = -2";
    for (const numbered_token& token : file.tokens)
        if (const std::string name = file.constant_of(token); !name.empty())
            out.append(",\n").append(indent).append(name).append(" = ").append(std::to_string(*token.number));
    return out + '\n';
}

inline std::string union_members(const conversion& file) {
    if (file.shape.values == skeleton::value_kind::union_directive) return file.shape.union_members;
    std::string out = "\n";
    for (const symbol& each : file.grammar.symbols->all)
        if (!each.type.empty()) out += "    " + type_in(each.type) + ' ' + file.member_of(each) + ";\n";
    return out;
}

inline std::string members_for(const std::vector<parameter>& parameters) {
    std::string out;
    for (const parameter& each : parameters) out += "    " + each.declaration + ";\n";
    return out;
}

inline std::string call_of_yylex(const skeleton& shape) {
    std::string arguments;
    if (shape.has_own_variables()) arguments = shape.has_locations ? "&yylval, &yylloc" : "&yylval";
    return "yylex(" + listed(shape.lex_parameters, &parameter::name, arguments) + ')';
}

inline std::string action_macros(const conversion& file, const std::string& more_names) {
    std::vector<std::string> names;
    for (const parameter& each : file.shape.parse_parameters) names.push_back(each.name);
    if (file.shape.has_own_variables()) names.insert(names.end(), {"yychar", "yylval"});
    if (file.shape.has_own_variables() && file.shape.has_locations) names.emplace_back("yylloc");
    if (file.shape.has_own_variables() || file.shape.is_push) names.emplace_back("yynerrs");

    std::string out = R"(#define YYACCEPT return yyp.accept()
#define YYABORT return yyp.abort()
#define YYERROR return yyp.fail()
#define YYNOMEM return yyp.exhaust()
#define YYRECOVERING() yyp.is_recovering()
#define yyerrok yyp.end_quiet()
#define yyclearin (yychar = ctlr::yacc::no_token)
)";
    if (names.empty()) return out;
    out += "// What an action can see of the parse.\n#define YY_NAMES";
    for (const std::string& name : names)
        out += filled(" \\\n    [[maybe_unused]] auto& @name@ = yyp.host().@name@;", {{"name", name}});
    return out + more_names + " \\\n    static_cast<void>(yyp)\n";
}

inline std::string location_macros() {
    return macro_with_default("YYRHSLOC", "((parts)[place])", "(parts, place)") +
           macro_with_default("YYLLOC_DEFAULT", "ctlr::yacc::join_locations(whole, parts, count)",
                              "(whole, parts, count)");
}

// The members of the host (ctlr/yacc/parser.hpp) that do not depend on the language.
inline std::string common_hooks(const conversion& file, const std::string& first_location = "yylloc") {
    const skeleton& shape = file.shape;
    std::string begin = rewritten_for(file, shape.initial_action, nullptr, "yylval", first_location);
    if (shape.has_locations && first_location != "yylloc")
        begin += (begin.empty() ? "" : "\n") + ("if (yypushed_loc) yylloc = " + first_location + ';');
    if (shape.is_push) begin += begin.empty() ? "yynerrs = 0;" : "\nyynerrs = 0;";
    if (mentions(shape.initial_action, " YYABORT YYACCEPT YYERROR YYNOMEM return "))
        file.grammar.omit(shape.initial_action, "%initial-action cannot end the parse");

    return filled(R"(    static constexpr bool yylac = @lac@;
@no_location@
    struct yyreferences {
        int& token;
        YYSTYPE& value;
        yylocation_type& location;
        int& error_count;
    };
    yyreferences yyvariables() { return {yychar, yylval, @location@, yynerrs}; }
    void yybegin() {@begin@}
    void yyjoin(@join@
)",
                  {{"lac", shape.has_lac ? "true" : "false"},
                   {"no_location", shape.has_locations ? "" : "    yylocation_type yyno_location{};\n"},
                   {"location", shape.has_locations ? "yylloc" : "yyno_location"},
                   {"begin", begin.empty() ? "" : "\n        " + indented(begin, "        ") + "\n    "},
                   {"join", shape.has_locations ? "yylocation_type& yywhole, const auto& yyparts, int yycount) {\n"
                                                  "        YYLLOC_DEFAULT(yywhole, yyparts, yycount);\n    }"
                                                : "yylocation_type&, const auto&, int) {}"}});
}

// From the context to the parser's type.
inline std::string grammar_and_table(const conversion& file, const grammar_outline& outline) {
    declaration_writer declaration(file, outline);
    const std::string stacked = file.shape.is_variant() ? "ctlr::yacc::nothing" : "YYSTYPE";
    std::string out = "using yycontext = ctlr::yacc::context<yyhost, " + stacked + ", yylocation_type>;\n\n";
    out += declaration.write() + '\n';
    out += symbol_table_writer(file, outline, declaration).write();
    return out + "\nusing yyparser = ctlr::yacc::parser<yygrammar, yytable>;\n";
}

} // namespace workbench
