#pragma once

// The header of Bison's C parser. It is C, and C++ too.

#include <workbench/stand_in/common_parts.hpp>

namespace workbench {

// Those of the functions that parse, in their brackets.
inline named_values c_parameters(const conversion& file) {
    const auto after = [&](std::string_view first) {
        const std::string all = listed(file.shape.parse_parameters, &parameter::declaration, file.fill(first));
        return '(' + (all.empty() ? "void" : all) + ')';
    };
    std::string pushed = "@yy@pstate* yyps";
    if (file.shape.has_own_variables()) pushed += ", int yypushed_char, @YY@STYPE const* yypushed_val";
    if (file.shape.has_own_variables() && file.shape.has_locations) pushed += ", @YY@LTYPE* yypushed_loc";
    return {{"of_parse", after("")}, {"of_pull", after("@yy@pstate* yyps")}, {"of_push", after(pushed)}};
}

inline std::string c_header(const conversion& file) {
    const skeleton& shape = file.shape;
    std::string token_macros;
    for (const numbered_token& token : file.tokens)
        if (const std::string name = file.constant_of(token); shape.defines_token_macros && !name.empty())
            token_macros += "#define " + name + ' ' + std::to_string(*token.number) + '\n';

    named_values values = c_parameters(file);
    values.insert({{"c_linkage", flag(file.chosen.has_c_linkage)},
                   {"debug_macro", debug_macro(file)},
                   {"requires", file.code_of("requires")},
                   {"provides", file.code_of("provides")},
                   {"types", shape.type_prefix},
                   {"enumerators", token_enumerators(file, "    ")},
                   {"token_macros", token_macros},
                   {"value_type", shape.values == skeleton::value_kind::given_type ? shape.value_type : ""},
                   {"union", shape.union_name.empty() ? shape.type_name("STYPE") : shape.union_name},
                   {"members", union_members(file)},
                   {"location_type", shape.location_type}});
    return file.fill(R"(#ifndef @guard@
#define @guard@

?c_linkage #ifdef __cplusplus
?c_linkage extern "C" {
?c_linkage #endif
@debug_macro@#if @YY@DEBUG
extern int @yy@debug;
#endif

@requires@#ifndef @YY@TOKENTYPE
#define @YY@TOKENTYPE
enum @types@tokentype {
@enumerators@
};
typedef enum @types@tokentype @types@token_kind_t;
#endif
@token_macros@
#if !defined @YY@STYPE && !defined @YY@STYPE_IS_DECLARED
?value_type typedef @value_type@ @YY@STYPE;
?!value_type typedef union @union@ {
?!value_type @members@} @YY@STYPE;
#define @YY@STYPE_IS_TRIVIAL 1
#define @YY@STYPE_IS_DECLARED 1
#endif
?located ?location_type typedef @location_type@ @YY@LTYPE;
?located ?!location_type #if !defined @YY@LTYPE && !defined @YY@LTYPE_IS_DECLARED
?located ?!location_type typedef struct @YY@LTYPE { int first_line, first_column, last_line, last_column; } @YY@LTYPE;
?located ?!location_type #define @YY@LTYPE_IS_TRIVIAL 1
?located ?!location_type #define @YY@LTYPE_IS_DECLARED 1
?located ?!location_type #endif

?!pure extern @YY@STYPE @yy@lval;
?!pure ?located extern @YY@LTYPE @yy@lloc;
?pull int @yy@parse@of_parse@;
?push #ifndef YYPUSH_MORE_DEFINED
?push #define YYPUSH_MORE_DEFINED
?push enum { YYPUSH_MORE = 4 };
?push #endif
?push typedef struct @yy@pstate @yy@pstate;
?push @yy@pstate* @yy@pstate_new(void);
?push void @yy@pstate_delete(@yy@pstate* yyps);
?push int @yy@push_parse@of_push@;
?push ?pull int @yy@pull_parse@of_pull@;
@provides@
?c_linkage #ifdef __cplusplus
?c_linkage }
?c_linkage #endif
#endif
)",
                     values);
}

} // namespace workbench
