#pragma once

// Writes the source that stands in for Bison's C parser. The user's code comes in the order that Bison gives it.

#include <workbench/stand_in/c_header.hpp>
#include <workbench/stand_in/c_host.hpp>

namespace workbench {

class c_source_writer {
public:
    c_source_writer(const conversion& file, const grammar_outline& outline)
        : file_(file), shape_(file.shape), outline_(outline) {}

    std::string write() const {
        std::string out = opening_comment(file_) + '\n' + as_users(shape_.code_of("top"));
        out += "#include <ctlr/yacc.hpp>\n\n" + renamings();
        out += as_users(shape_.code_of("before") + c_header_writer(file_).write() + '\n' + symbol_kinds() +
                        shape_.code_of("after") + shape_.code_of("") + macros() + variables() + custom_report());

        out += "namespace {\nnamespace yyctlr {\n\n";
        out += std::string("using yylocation_type = ") + location_type() + ";\n\n";
        out += c_host_writer(file_).write() + grammar_and_table(file_, outline_);
        out += "\n} // namespace yyctlr\n} // namespace\n\n";

        const std::string functions = shape_.is_push ? push_functions() : pull_function();
        return out + as_users(functions + symbol_functions() + std::string(file_.grammar.epilogue) + "\n\n");
    }

private:
    std::string as_users(const std::string& code) const {
        return file_.has_c_linkage && !code.empty() ? "extern \"C\" {\n" + code + "} // extern \"C\"\n\n" : code;
    }

    const char* location_type() const { return shape_.has_locations ? "YYLTYPE" : "ctlr::yacc::nothing"; }

    std::string renamings() const {
        std::string out;
        if (shape_.type_prefix != "yy")
            for (const std::string name : {"STYPE", "LTYPE"})
                out += "#define YY" + name + ' ' + shape_.type_name(name) + '\n';
        if (shape_.object_prefix != "yy") {
            std::vector<std::string> names{"parse", "lex", "error", "debug", "nerrs"};
            if (!shape_.has_own_variables()) names.insert(names.end(), {"lval", "char", "lloc"});
            if (shape_.is_push)
                names.insert(names.end(), {"push_parse", "pull_parse", "pstate_new", "pstate_delete", "pstate"});
            for (const std::string& name : names) out += "#define yy" + name + ' ' + shape_.object_name(name) + '\n';
        }
        return out.empty() ? out : out + '\n';
    }

    std::string macros() const {
        std::string out = macro_with_default("YYMAXDEPTH", "10000") + action_macros(file_, "");
        if (file_.uses("YY_NULLPTR")) out += macro_with_default("YY_NULLPTR", "nullptr");
        if (file_.uses("YY_USE")) out += macro_with_default("YY_USE", "static_cast<void>(value)", "(value)");
        if (file_.uses("YYFPRINTF") || file_.uses("YYDPRINTF")) out += macro_with_default("YYFPRINTF", "std::fprintf");
        if (file_.uses("YYDPRINTF"))
            out += "#if " + shape_.type_name("DEBUG") + R"(
#define YYDPRINTF(arguments) static_cast<void>(yydebug && YYFPRINTF arguments)
#else
#define YYDPRINTF(arguments) static_cast<void>(0)
#endif
)";
        if (!shape_.has_locations) return out + '\n';
        return out + location_macros() +
               filled(
                   R"(#if defined @trivial@ && @trivial@
#define YY_FIRST_LOCATION {1, 1, 1, 1}
@printing@#else
#define YY_FIRST_LOCATION {}
@silence@#endif

)",
                   {{"trivial", shape_.type_name("LTYPE_IS_TRIVIAL")},
                    {"printing", macro_with_default("YYLOCATION_PRINT", "ctlr::yacc::print_location(file, *(location))",
                                                    "(file, location)")},
                    {"silence", macro_with_default("YYLOCATION_PRINT", "static_cast<void>(0)", "(file, location)")}});
    }

    std::string variables() const {
        std::string out = "#if " + shape_.type_name("DEBUG") + "\nint yydebug;\n#endif\n";
        if (shape_.has_own_variables()) return out + '\n';
        out += "int yychar;\nYYSTYPE yylval;\n";
        if (shape_.has_locations) out += "YYLTYPE yylloc = YY_FIRST_LOCATION;\n";
        return out + (shape_.is_push ? "\n" : "int yynerrs;\n\n");
    }

    // yyparse

    std::string pull_function() const {
        return filled(R"(int @signature@ {
    yyctlr::yyhost yyh{@arguments@};
    return yyctlr::yyparser().run(yyh);
}

)",
                      {{"signature", c_signatures(shape_).parse},
                       {"arguments", listed(shape_.parse_parameters, &parameter::name)}});
    }

    std::string push_functions() const {
        const bool is_pure = shape_.has_own_variables();
        std::string copies;
        std::string pushed =
            is_pure ? "yypushed_char, yypushed_val" : "std::exchange(yychar, ctlr::yacc::no_token), &yyvalue";
        if (!is_pure) copies = "    const YYSTYPE yyvalue = yylval;\n";
        if (shape_.has_locations) pushed += is_pure ? ", yypushed_loc" : ", &yylocation";
        if (shape_.has_locations && !is_pure) copies += "    YYLTYPE yylocation = yylloc;\n";

        return filled(R"(struct yypstate {
    yyctlr::yyparser yyparser;
    int yynerrs = 0;
};

yypstate* yypstate_new() { return new (std::nothrow) yypstate; }
void yypstate_delete(yypstate* yyps) { delete yyps; }

int @signature@ {
@copies@    yyctlr::yyhost yyh{@arguments@yyps->yynerrs, @pushed@};
    return yyps->yyparser.run(yyh);
}

)",
                      {{"signature", c_signatures(shape_).push},
                       {"copies", copies},
                       {"arguments", with_comma(listed(shape_.parse_parameters, &parameter::name))},
                       {"pushed", pushed}}) +
               (shape_.is_pull ? pull_by_pushing() : "");
    }

    std::string pull_by_pushing() const {
        const bool is_pure = shape_.has_own_variables();
        std::string locals = is_pure ? "    int yychar;\n    YYSTYPE yylval{};\n" : "";
        std::string pushed = is_pure ? "yyps, yychar, &yylval" : "yyps";
        if (is_pure && shape_.has_locations) {
            locals += "    YYLTYPE yylloc = YY_FIRST_LOCATION;\n";
            pushed += ", &yylloc";
        }
        const c_signatures signatures(shape_);
        return filled(R"(int @pull@ {
@locals@    for (;;) {
        yychar = @read@;
        if (const int yystatus = yypush_parse(@pushed@); yystatus != YYPUSH_MORE) return yystatus;
    }
}

int @parse@ {
    yypstate yyps;
    return yypull_parse(@pulled@);
}

)",
                      {{"pull", signatures.pull},
                       {"parse", signatures.parse},
                       {"locals", locals},
                       {"read", call_of_yylex(shape_)},
                       {"pushed", listed(shape_.parse_parameters, &parameter::name, pushed)},
                       {"pulled", listed(shape_.parse_parameters, &parameter::name, "&yyps")}});
    }

    // What `parse.error custom` comes with

    bool has_symbol_kinds() const {
        return shape_.messages == skeleton::message_style::custom || file_.uses(shape_.symbol_prefix) ||
               file_.uses("yysymbol_") || file_.uses("yypstate_expected_tokens") || file_.uses("YYNTOKENS");
    }

    std::string symbol_kinds() const {
        if (!has_symbol_kinds()) return "";
        std::vector<std::string> names{"YYEOF", "YYerror", "YYUNDEF"};
        for (std::size_t place = names.size(); place < file_.tokens.size(); ++place)
            names.push_back(file_.tokens[place].identifier);
        for (const symbol* head : outline_.heads) names.push_back(head->identifier);

        std::string out = "enum yysymbol_kind_t : int {\n    " + shape_.symbol_prefix + "YYEMPTY = -2,\n";
        for (std::size_t place = 0; place < names.size(); ++place)
            if (is_identifier(names[place]))
                out += "    " + shape_.symbol_prefix + names[place] + " = " + std::to_string(place) + ",\n";
        out += "};\n#define YYNTOKENS " + std::to_string(file_.tokens.size()) + '\n';
        return out + "[[maybe_unused]] static const char* yysymbol_name(int yykind);\n\n";
    }

    std::string custom_report() const {
        if (shape_.messages != skeleton::message_style::custom) return "";
        return filled(
            R"(using yypcontext_t = ctlr::yacc::mistake<@location@>;
static int yyreport_syntax_error(@parameters@);
inline yysymbol_kind_t yypcontext_token(const yypcontext_t* yyctx) { return yysymbol_kind_t{yyctx->found}; }
inline const @location@* yypcontext_location(const yypcontext_t* yyctx) { return yyctx->location; }
#define yypcontext_expected_tokens(context, kinds, room) ctlr::yacc::copy_expected((context)->expected, kinds, room)

)",
            {{"location", location_type()},
             {"parameters", listed(shape_.parse_parameters, &parameter::declaration, "const yypcontext_t* yyctx")}});
    }

    std::string symbol_functions() const {
        if (!has_symbol_kinds()) return "";
        std::string out = "static const char* yysymbol_name(int yykind) { return yyctlr::yytable[yykind].name; }\n";
        if (shape_.is_push)
            out += "#define yypstate_expected_tokens(state, kinds, room) \\\n"
                   "    ctlr::yacc::copy_expected((state)->yyparser.expected(), kinds, room)\n";
        return out + '\n';
    }

    const conversion& file_;
    const skeleton& shape_;
    const grammar_outline& outline_;
};

} // namespace workbench
