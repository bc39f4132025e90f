#pragma once

// Writes the host (ctlr/yacc/parser.hpp) of a stand-in for Bison's C parser.

#include <workbench/stand_in/common_parts.hpp>

namespace workbench {

class c_host_writer {
public:
    explicit c_host_writer(const conversion& file) : file_(file), shape_(file.shape) {}

    std::string write() const {
        const bool is_given_location = shape_.is_push && shape_.has_own_variables();
        std::string out = "struct yyhost {\n" + members_for(shape_.parse_parameters) + variables();
        out += common_hooks(file_, is_given_location ? "(*yypushed_loc)" : "yylloc");
        return out + reading() + reporting() + tracing() + "};\n\n";
    }

private:
    std::string variables() const {
        std::string out;
        if (shape_.is_push) {
            out += "    int& yynerrs;\n    std::optional<int> yypushed_char;\n    const YYSTYPE* yypushed_val;\n";
            if (shape_.has_locations) out += "    YYLTYPE* yypushed_loc;\n";
        }
        if (!shape_.has_own_variables()) return out;
        out += "    int yychar = ctlr::yacc::no_token;\n    YYSTYPE yylval{};\n";
        if (shape_.has_locations) out += "    YYLTYPE yylloc = YY_FIRST_LOCATION;\n";
        return shape_.is_push ? out : out + "    int yynerrs = 0;\n";
    }

    std::string reading() const {
        if (!shape_.is_push) return "    int yyread() { return " + call_of_yylex(shape_) + "; }\n";
        return filled(
            R"(    std::optional<int> yyread() {
        if (yypushed_char && yypushed_val) yylval = *yypushed_val;
@location@        return std::exchange(yypushed_char, std::nullopt);
    }
)",
            {{"location",
              shape_.has_locations ? "        if (yypushed_char && yypushed_loc) yylloc = *yypushed_loc;\n" : ""}});
    }

    bool gives_location_to_yyerror() const {
        if (!shape_.has_locations || shape_.pure == skeleton::purity::none) return false;
        return shape_.pure == skeleton::purity::full || file_.grammar.is_glr || !shape_.parse_parameters.empty();
    }

    std::string reporting() const {
        const auto& parameters = shape_.parse_parameters;
        const std::string first = listed(parameters, &parameter::name, gives_location_to_yyerror() ? "&yylloc" : "");
        std::string report = "yycomplain(yymistake.message.c_str());\n        return true;";
        if (shape_.messages == skeleton::message_style::simple)
            report = "yycomplain(\"syntax error\");\n        return true;";
        if (shape_.messages == skeleton::message_style::custom)
            report = "return yyreport_syntax_error(" + listed(parameters, &parameter::name, "&yymistake") +
                     ") != 2; // which means that memory is exhausted";
        return filled(R"(    void yycomplain(const char* yymessage) { yyerror(@first@yymessage); }
    bool yyreport([[maybe_unused]] const ctlr::yacc::mistake<yylocation_type>& yymistake) {
        @report@
    }
)",
                      {{"first", with_comma(first)}, {"report", report}});
    }

    std::string tracing() const {
        return filled(R"(#if @debug@
    bool yytraces() const { return yydebug != 0; }
    void yytrace(const char* yymove, const char* yyname, [[maybe_unused]] yylocation_type& yywhere,
                 const auto& yyprint) {
        std::fprintf(stderr, "%s %s (", yymove, yyname);
@location@        yyprint();
        std::fputs(")\n", stderr);
    }
#endif
)",
                      {{"debug", shape_.type_name("DEBUG")},
                       {"location", shape_.has_locations ? "        YYLOCATION_PRINT(stderr, &yywhere);\n"
                                                           "        std::fputs(\": \", stderr);\n"
                                                         : ""}});
    }

    const conversion& file_;
    const skeleton& shape_;
};

} // namespace workbench
