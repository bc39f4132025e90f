#pragma once

// The header of Bison's C parser. It is C, and C++ too.

#include <workbench/stand_in/common_parts.hpp>

namespace workbench {

inline std::string or_void(const std::string& parameters) { return parameters.empty() ? "void" : parameters; }

// Without their return type, which is int.
struct c_signatures {
    std::string parse;
    std::string push;
    std::string pull;

    explicit c_signatures(const skeleton& shape) {
        const auto declared = [&](const std::string& name, const std::string& first) {
            const std::string parameters = listed(shape.parse_parameters, &parameter::declaration, first);
            return shape.object_name(name) + '(' + or_void(parameters) + ')';
        };
        const std::string state = shape.object_name("pstate") + "* yyps";
        std::string pushed;
        if (shape.has_own_variables()) {
            pushed = ", int yypushed_char, " + shape.type_name("STYPE") + " const* yypushed_val";
            if (shape.has_locations) pushed += ", " + shape.type_name("LTYPE") + "* yypushed_loc";
        }
        parse = declared("parse", "");
        push = declared("push_parse", state + pushed);
        pull = declared("pull_parse", state);
    }
};

class c_header_writer {
public:
    explicit c_header_writer(const conversion& file) : file_(file), shape_(file.shape) {}

    std::string write() const {
        std::string out = "#ifndef " + file_.guard() + "\n#define " + file_.guard() + "\n\n";
        if (file_.has_c_linkage) out += "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n";
        out += debug_macro(shape_);
        out += "#if " + shape_.type_name("DEBUG") + "\nextern int " + shape_.object_name("debug") + ";\n#endif\n\n";
        out += shape_.code_of("requires") + tokens() + value_type() + location_type() + variables() + functions();
        out += shape_.code_of("provides");
        if (file_.has_c_linkage) out += "#ifdef __cplusplus\n}\n#endif\n\n";
        return out + "#endif\n";
    }

private:
    std::string tokens() const {
        std::string out = filled(R"(#ifndef @macro@
#define @macro@
enum @prefix@tokentype {
@enumerators@};
typedef enum @prefix@tokentype @prefix@token_kind_t;
#endif

)",
                                 {{"macro", shape_.type_name("TOKENTYPE")},
                                  {"prefix", shape_.type_prefix},
                                  {"enumerators", token_enumerators(file_, "    ")}});
        if (!shape_.defines_token_macros) return out;
        for (const numbered_token& token : file_.tokens)
            if (const std::string name = file_.constant_of(token); !name.empty())
                out += "#define " + name + ' ' + std::to_string(*token.number) + '\n';
        return out + '\n';
    }

    // The user may have a type of that name already.
    static std::string unless_declared(const std::string& type, const std::string& definition, bool is_trivial) {
        return filled(R"(#if !defined @type@ && !defined @type@_IS_DECLARED
@definition@
@trivial@#define @type@_IS_DECLARED 1
#endif

)",
                      {{"type", type},
                       {"definition", definition},
                       {"trivial", is_trivial ? "#define " + type + "_IS_TRIVIAL 1\n" : ""}});
    }

    std::string value_type() const {
        const std::string type = shape_.type_name("STYPE");
        if (shape_.values == skeleton::value_kind::given_type)
            return unless_declared(type, "typedef " + shape_.value_type + ' ' + type + ';', true);
        const std::string name = shape_.union_name.empty() ? type : shape_.union_name;
        return unless_declared(type, "typedef union " + name + " {" + union_members(file_) + "} " + type + ';', true);
    }

    std::string location_type() const {
        if (!shape_.has_locations) return "";
        const std::string type = shape_.type_name("LTYPE");
        if (!shape_.location_type.empty()) return "typedef " + shape_.location_type + ' ' + type + ";\n\n";
        return unless_declared(type,
                               filled(R"(typedef struct @type@ {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
} @type@;)",
                                      {{"type", type}}),
                               true);
    }

    std::string variables() const {
        if (shape_.has_own_variables()) return "";
        std::string out = "extern " + shape_.type_name("STYPE") + ' ' + shape_.object_name("lval") + ";\n";
        if (shape_.has_locations)
            out += "extern " + shape_.type_name("LTYPE") + ' ' + shape_.object_name("lloc") + ";\n";
        return out + '\n';
    }

    std::string functions() const {
        const c_signatures signatures(shape_);
        std::string out = shape_.is_pull ? "int " + signatures.parse + ";\n" : "";
        if (!shape_.is_push) return out + '\n';
        out += filled(R"(
#ifndef YYPUSH_MORE_DEFINED
#define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif
typedef struct @state@ @state@;
@state@* @state@_new(void);
void @state@_delete(@state@* yyps);
int @push@;
)",
                      {{"state", shape_.object_name("pstate")}, {"push", signatures.push}});
        return out + (shape_.is_pull ? "int " + signatures.pull + ";\n\n" : "\n");
    }

    const conversion& file_;
    const skeleton& shape_;
};

} // namespace workbench
