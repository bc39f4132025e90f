#pragma once

// What the directives of a file say of the code that Bison would write.

#include <workbench/reader/yacc_grammar.hpp>
#include <workbench/stand_in/code.hpp>

#include <map>

namespace workbench {

struct parameter {
    std::string declaration;
    std::string name;

    std::string renamed(std::string_view suffix) const {
        return std::string(declaration).insert(declaration.rfind(name) + name.size(), suffix);
    }
};

// A %destructor or a %printer.
struct symbol_code {
    std::string_view code;
    std::vector<word> targets;
};

struct skeleton {
    enum class value_kind { given_type, union_directive, union_of_types, variant };
    enum class purity { none, partial, full };
    enum class message_style { simple, verbose, detailed, custom };

    bool is_cpp = false;
    bool is_pull = true;
    bool is_push = false;
    purity pure = purity::none;
    bool has_locations = false;
    message_style messages = message_style::simple;
    bool has_lac = false;
    bool traces = false;
    bool has_lines = true;
    bool defines_token_macros = false;
    bool has_raw_tokens = false;
    bool has_token_constructor = false;
    bool moves_values = false;

    value_kind values = value_kind::given_type;
    std::string value_type = "int";
    std::string union_name;
    std::string location_type; // empty for Bison's own
    std::string filename_type = "const std::string";

    std::string type_prefix = "yy";   // of types and constants
    std::string object_prefix = "yy"; // of functions and variables
    std::string token_prefix;
    std::string symbol_prefix = "YYSYMBOL_";
    std::string cpp_namespace; // empty for the object prefix
    std::string cpp_class = "parser";

    std::vector<parameter> parse_parameters;
    std::vector<parameter> lex_parameters;
    std::string_view initial_action;
    std::vector<symbol_code> destructors;
    std::vector<symbol_code> printers;

    // By the qualifier of %code; the prologues are "before" and "after" the "union".
    std::map<std::string, std::vector<std::string_view>, std::less<>> code;

    bool is_variant() const { return values == value_kind::variant; }
    // Do yychar and its like belong to one parse?
    bool has_own_variables() const { return is_cpp || pure != purity::none; }
    std::string type_name(std::string_view rest) const { return upper_case(type_prefix) + std::string(rest); }
};

} // namespace workbench
