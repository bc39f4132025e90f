#pragma once

// The header of Bison's C++ parser. It is C++11, and needs nothing of ctlr.

#include <workbench/stand_in/common_parts.hpp>

#include <ctlr/yacc.hpp>

namespace workbench {

inline std::string namespace_of(const skeleton& shape) {
    return shape.cpp_namespace.empty() ? shape.object_prefix : shape.cpp_namespace;
}

inline std::string in_namespace(const skeleton& shape, const std::string& text) {
    std::string opener = "namespace " + namespace_of(shape) + " {\n";
    std::string closer = "}";
    for (std::size_t at; (at = opener.find("::")) != std::string::npos; closer += '}')
        opener.replace(at, 2, " {\nnamespace ");
    return opener + '\n' + text + '\n' + closer + " // namespace " + namespace_of(shape) + "\n\n";
}

// Breaks the source of one of the library's types into lines. Two parsers in a namespace share it.
inline std::string copied_once(const skeleton& shape, const std::string& name, std::string source) {
    for (std::size_t i = 1; i < source.size(); ++i)
        if (source[i] == ' ' && std::string_view(";{}").find(source[i - 1]) != std::string_view::npos) source[i] = '\n';
    const std::string guard = "YY_" + upper_case(snake_case(namespace_of(shape) + ' ' + name)) + "_COPIED";
    return "#ifndef " + guard + "\n#define " + guard + '\n' + source + "\n#endif\n";
}

// For api.token.constructor.
inline std::string symbol_type(const conversion& file, const std::set<std::string>& token_types) {
    std::string out = file.fill(R"(    struct symbol_type {
        int yynumber;
        value_type value;
?located         location_type location;

        symbol_type() : yynumber(-2) {}
        symbol_type(int yytoken@located:, location_type yywhere@)
            : yynumber(yytoken)@located:, location(std::move(yywhere))@ {}
)");
    for (const std::string& type : token_types)
        out += file.fill(R"(        symbol_type(int yytoken, @type@ yyvalue@located:, location_type yywhere@)
            : symbol_type(yytoken@located:, std::move(yywhere)@) { value.emplace<@type@>(std::move(yyvalue)); }
)",
                         {{"type", type}});
    out += "    };\n";
    for (const numbered_token& token : file.tokens)
        out += file.fill(
            R"(?name ?!type     static symbol_type make_@name@(@located:location_type yywhere@) {
?name ?type     static symbol_type make_@name@(@type@ yyvalue@located:, location_type yywhere@) {
?name         return {@number@@type:, std::move(yyvalue)@@located:, std::move(yywhere)@};
?name     }
)",
            {{"name", token.identifier},
             {"number", std::to_string(*token.number)},
             {"type", token.declared ? type_in(token.declared->type) : ""}});
    return out;
}

inline named_values parts_of_class(const conversion& file) {
    const skeleton& shape = file.shape;
    std::set<std::string> token_types;
    for (const numbered_token& token : file.tokens)
        if (token.declared && !token.declared->type.empty()) token_types.insert(type_in(token.declared->type));
    const bool has_own_location = shape.has_locations && shape.location_type.empty();
    const std::string places = "using yyfilename = " + shape.filename_type + "; " + ctlr::yacc::location_source;

    named_values parts{
        {"variant_source", copied_once(shape, "variant", ctlr::yacc::variant_source)},
        {"location_source", has_own_location ? copied_once(shape, "location", places) : ""},
        {"location_type", has_own_location ? "::" + namespace_of(shape) + "::location" : shape.location_type},
        {"value_type", shape.values == skeleton::value_kind::given_type ? shape.value_type : ""},
        {"union", union_members(file)},
        {"enumerators", token_enumerators(file, "            ")},
        {"symbols", shape.has_token_constructor ? symbol_type(file, token_types) : ""},
        {"token_types", ""},
        {"parameters", ""},
        {"initialisers", ""},
        {"members", ""}};
    for (const std::string& each : token_types) parts["token_types"] = with_comma(parts["token_types"]) + each;
    // The constructor's parameters would shadow members of their own names.
    for (const parameter& each : shape.parse_parameters) {
        parts["parameters"] = with_comma(parts["parameters"]) + each.renamed("_yyarg");
        parts["initialisers"] = with_comma(parts["initialisers"]) + each.name + '(' + each.name + "_yyarg)";
        parts["members"] += "    " + each.declaration + ";\n";
    }
    return parts;
}

inline std::string cpp_header(const conversion& file) {
    const std::string parser = file.fill(R"(?variant @variant_source@
?location_source @location_source@
class @class@ {
public:
#ifdef @YY@STYPE
    using value_type = @YY@STYPE;
#else
?variant     using value_type = yyvariant<@token_types@>;
?value_type     using value_type = @value_type@;
?!variant ?!value_type     union value_type {
?!variant ?!value_type @union@    };
#endif
    using semantic_type = value_type;
?located     using location_type = @location_type@;

    struct syntax_error : std::runtime_error {
        syntax_error(@located:const location_type& where, @const std::string& message)
            : std::runtime_error(message)@located:, location(where)@ {}
?located         location_type location;
    };

    struct token {
        enum token_kind_type {
@enumerators@
        };
        using yytokentype = token_kind_type;
    };
    using token_kind_type = token::token_kind_type;
    using token_type = token_kind_type;
@symbols@
    explicit @class@(@parameters@)@initialisers: : @@initialisers@ {}
    @class@(const @class@&) = delete;
    @class@& operator=(const @class@&) = delete;
    virtual ~@class@() = default;

    virtual int parse();
    int operator()() { return parse(); }

    virtual void error(@located:const location_type& where, @const std::string& message);
    void error(const syntax_error& thrown) { error(@located:thrown.location, @thrown.what()); }

    using debug_level_type = int;
    debug_level_type debug_level() const { return yydebug_level; }
    void set_debug_level(debug_level_type level) { yydebug_level = level; }
    std::ostream& debug_stream() const { return *yydebug_stream; }
    void set_debug_stream(std::ostream& stream) { yydebug_stream = &stream; }

    // For the converted source.
    struct yyhost;
    template <int, class... yyarguments>
    int yyaction(yyarguments&...);

private:
@members@    debug_level_type yydebug_level = 0;
    std::ostream* yydebug_stream = &std::cerr;
};
)",
                                         parts_of_class(file));
    std::string out = file.fill("#ifndef @guard@\n#define @guard@\n\n") + file.code_of("requires");
    for (const std::string name : {"cstdlib", "iostream", "new", "stdexcept", "string", "utility", "vector"})
        out += "#include <" + name + ">\n";
    return out + debug_macro(file) + '\n' + in_namespace(file.shape, parser) + file.code_of("provides") + "#endif\n";
}

} // namespace workbench
