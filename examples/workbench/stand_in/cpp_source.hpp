#pragma once

// Writes the source that stands in for Bison's C++ parser.

#include <workbench/stand_in/cpp_header.hpp>

namespace workbench {

class cpp_source_writer {
public:
    cpp_source_writer(const conversion& file, const grammar_outline& outline)
        : file_(file), shape_(file.shape), outline_(outline) {}

    std::string write() const {
        std::string out = opening_comment(file_) + '\n' + shape_.code_of("top") + "#include <ctlr/yacc.hpp>\n\n";
        if (shape_.object_prefix != "yy") out += "#define yylex " + shape_.object_name("lex") + "\n\n";
        out += shape_.code_of("before") + cpp_header_writer(file_).write() + '\n';
        out += shape_.code_of("after") + shape_.code_of("");
        out += action_macros(file_, R"( \
    [[maybe_unused]] const auto error = [&yyp](const auto&... yysaid) { yyp.host().yyowner.error(yysaid...); };)");
        if (shape_.has_locations) out += location_macros();
        return out + parser() + std::string(file_.grammar.epilogue) + '\n';
    }

private:
    std::string parser() const {
        return filled(R"(
namespace @namespace@ {
namespace {
namespace yyctlr {

// The members of the parser that actions may name.
using token = @class@::token;
using syntax_error = @class@::syntax_error;
using value_type = @class@::value_type;
using semantic_type = value_type;
using YYSTYPE = value_type;
@location@

@host@
@grammar@
} // namespace yyctlr
} // namespace

int @class@::parse() {
    yyctlr::yyhost yyh{@arguments@*this};
    yyctlr::yyparser yyp;
    try {
        return yyp.run(yyh);
    } catch (...) {
        yyp.clean_up();
        throw;
    }
}

} // namespace @namespace@
)",
                      {{"namespace", namespace_of(shape_)},
                       {"class", shape_.cpp_class},
                       {"location", location_aliases()},
                       {"host", host()},
                       {"grammar", grammar_and_table(file_, outline_)},
                       {"arguments", with_comma(listed(shape_.parse_parameters, &parameter::name))}});
    }

    std::string location_aliases() const {
        if (!shape_.has_locations) return "using yylocation_type = ctlr::yacc::nothing;";
        return "using location_type = " + shape_.cpp_class + "::location_type;\nusing yylocation_type = location_type;";
    }

    std::string host() const {
        const bool is_simple = shape_.messages == skeleton::message_style::simple;
        return filled(R"(struct yyhost {
@parameters@    @class@& yyowner;
    int yychar = ctlr::yacc::no_token;
    YYSTYPE yylval{};
@location@    int yynerrs = 0;
@hooks@@read@    void yycomplain(const std::string& yymessage) { yyowner.error(@where@yymessage); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
        yycomplain(@message@);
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
#if @debug@
    bool yytraces() const { return yyowner.debug_level() != 0; }
    void yytrace(const char* yymove, const char* yyname, [[maybe_unused]] yylocation_type& yywhere,
                 const auto& yyprint) {
        yyowner.debug_stream() << yymove << ' ' << yyname << " ("@shown@;
        yyprint();
        yyowner.debug_stream() << ")\n";
    }
#endif
};
)",
                      {{"parameters", members_for(shape_.parse_parameters)},
                       {"class", "::" + namespace_of(shape_) + "::" + shape_.cpp_class},
                       {"location", shape_.has_locations ? "    location_type yylloc{};\n" : ""},
                       {"hooks", common_hooks(file_)},
                       {"read", reading()},
                       {"where", shape_.has_locations ? "yylloc, " : ""},
                       {"message", is_simple ? "\"syntax error\"" : "yymistake.message"},
                       {"debug", shape_.type_name("DEBUG")},
                       {"shown", shape_.has_locations ? " << yywhere << \": \"" : ""}});
    }

    std::string reading() const {
        if (!shape_.has_token_constructor) return "    int yyread() { return " + call_of_yylex(shape_) + "; }\n";
        return filled(R"(    int yyread() {
        auto yysymbol = yylex(@arguments@);
        yylval = std::move(yysymbol.value);
@location@        return yysymbol.yynumber;
    }
)",
                      {{"arguments", listed(shape_.lex_parameters, &parameter::name)},
                       {"location", shape_.has_locations ? "        yylloc = std::move(yysymbol.location);\n" : ""}});
    }

    const conversion& file_;
    const skeleton& shape_;
    const grammar_outline& outline_;
};

} // namespace workbench
