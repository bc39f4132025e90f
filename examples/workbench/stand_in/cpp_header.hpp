#pragma once

// The header of Bison's C++ parser.

#include <workbench/stand_in/common_parts.hpp>

namespace workbench {

inline std::string namespace_of(const skeleton& shape) {
    return shape.cpp_namespace.empty() ? shape.object_prefix : shape.cpp_namespace;
}

class cpp_header_writer {
public:
    explicit cpp_header_writer(const conversion& file) : file_(file), shape_(file.shape) {}

    std::string write() const {
        return filled(R"(#ifndef @guard@
#define @guard@

@requires@#include <ctlr/yacc.hpp>

#include <iostream>
#include <stdexcept>

@debug@
namespace @namespace@ {
@locations@
class @class@ {
public:
@types@
    struct token {
        enum token_kind_type {
@enumerators@        };
        using yytokentype = token_kind_type;
    };
    using token_kind_type = token::token_kind_type;
    using token_type = token_kind_type;

@symbols@    explicit @class@(@parameters@)@initialisers@ {}
    @class@(const @class@&) = delete;
    @class@& operator=(const @class@&) = delete;
    virtual ~@class@() = default;

    virtual int parse();
    int operator()() { return parse(); }

    virtual void error(@location_parameter@const std::string& message);
    void error(const syntax_error& thrown) { error(@thrown_location@thrown.what()); }

    using debug_level_type = int;
    debug_level_type debug_level() const { return yydebug_level; }
    void set_debug_level(debug_level_type level) { yydebug_level = level; }
    std::ostream& debug_stream() const { return *yydebug_stream; }
    void set_debug_stream(std::ostream& stream) { yydebug_stream = &stream; }

private:
@members@    debug_level_type yydebug_level = 0;
    std::ostream* yydebug_stream = &std::cerr;
};

} // namespace @namespace@

@provides@#endif
)",
                      {{"guard", file_.guard()},
                       {"requires", shape_.code_of("requires")},
                       {"debug", debug_macro(shape_)},
                       {"namespace", namespace_of(shape_)},
                       {"locations", locations()},
                       {"class", shape_.cpp_class},
                       {"types", value_type() + syntax_error()},
                       {"enumerators", token_enumerators(file_, "            ")},
                       {"symbols", shape_.has_token_constructor ? symbol_type() + makers() : ""},
                       {"parameters", constructor_parameters()},
                       {"initialisers", initialisers()},
                       {"location_parameter", if_located("const location_type& where, ")},
                       {"thrown_location", if_located("thrown.location, ")},
                       {"members", members_for(shape_.parse_parameters)},
                       {"provides", shape_.code_of("provides")}});
    }

private:
    std::string if_located(const char* text) const { return shape_.has_locations ? text : ""; }

    std::string locations() const {
        if (!shape_.has_locations || !shape_.location_type.empty()) return "";
        return filled(
            "\nusing position = ctlr::yacc::position<@file@>;\nusing location = ctlr::yacc::location<@file@>;\n",
            {{"file", shape_.filename_type}});
    }

    std::set<std::string> token_types() const {
        std::set<std::string> types;
        for (const numbered_token& token : file_.tokens)
            if (token.declared && !token.declared->type.empty()) types.insert(type_in(token.declared->type));
        return types;
    }

    std::string value_type() const {
        std::string out;
        if (shape_.is_variant()) {
            std::string types;
            for (const std::string& each : token_types()) types.append(types.empty() ? "" : ", ").append(each);
            out = "    using value_type = ctlr::yacc::variant<" + types + ">;\n";
        } else if (shape_.values == skeleton::value_kind::given_type) {
            out = "    using value_type = " + shape_.value_type + ";\n";
        } else {
            out = "    union value_type {" + union_members(file_) + "    };\n";
        }
        out += "    using semantic_type = value_type;\n";
        if (!shape_.has_locations) return out;
        const std::string own = "::" + namespace_of(shape_) + "::location";
        return out + "    using location_type = " + (shape_.location_type.empty() ? own : shape_.location_type) + ";\n";
    }

    std::string syntax_error() const {
        return filled(R"(
    struct syntax_error : std::runtime_error {
        syntax_error(@parameter@const std::string& message) : std::runtime_error(message)@initialiser@ {}
@member@    };
)",
                      {{"parameter", if_located("const location_type& where, ")},
                       {"initialiser", if_located(", location(where)")},
                       {"member", if_located("        location_type location;\n")}});
    }

    std::string symbol_type() const {
        std::string out = "    struct symbol_type {\n        int yynumber;\n        value_type value;\n" +
                          if_located("        location_type location;\n");
        const std::string parameter = if_located(", location_type yywhere");
        const std::string initialisers = ") : yynumber(yytoken)" + if_located(", location(std::move(yywhere))");
        out += "\n        symbol_type(int yytoken" + parameter + initialisers + " {}\n";
        for (const std::string& type : token_types())
            out += filled("        symbol_type(int yytoken, @type@ yyvalue@parameter@@initialisers@ {\n"
                          "            value.emplace<@type@>(std::move(yyvalue));\n        }\n",
                          {{"type", type}, {"parameter", parameter}, {"initialisers", initialisers}});
        return out + "    };\n\n";
    }

    std::string makers() const {
        std::string out;
        for (const numbered_token& token : file_.tokens) {
            if (token.identifier.empty()) continue;
            std::string parameters;
            std::string arguments = std::to_string(*token.number);
            if (token.declared && !token.declared->type.empty()) {
                parameters = type_in(token.declared->type) + " yyvalue";
                arguments += ", std::move(yyvalue)";
            }
            if (shape_.has_locations) {
                parameters = with_comma(parameters) + "location_type yywhere";
                arguments += ", std::move(yywhere)";
            }
            out += filled("    static symbol_type make_@name@(@parameters@) { return {@arguments@}; }\n",
                          {{"name", token.identifier}, {"parameters", parameters}, {"arguments", arguments}});
        }
        return out + '\n';
    }

    // They have other names than the members, which they would shadow.
    std::string constructor_parameters() const {
        std::string out;
        for (const auto& [declaration, name] : shape_.parse_parameters)
            out = with_comma(out) + std::string(declaration).insert(declaration.rfind(name) + name.size(), "_yyarg");
        return out;
    }
    std::string initialisers() const {
        std::string out;
        for (const parameter& each : shape_.parse_parameters)
            out = with_comma(out) + each.name + '(' + each.name + "_yyarg)";
        return out.empty() ? out : " : " + out;
    }

    const conversion& file_;
    const skeleton& shape_;
};

} // namespace workbench
