#pragma once

// Writes a function for each piece of the user's code that Bison puts inside its parser. They come before the grammar,
// whose names would otherwise hide the user's. In C++ they are members of the parser, as the code expects.

#include <workbench/stand_in/references.hpp>

namespace workbench {

class action_writer {
public:
    std::string definitions;

    explicit action_writer(const conversion& file) : file_(file) {}

    // Defines one for this piece of the file, and returns the statement that calls it.
    std::string add(std::string_view piece, const std::string& body, const std::vector<parameter>& parameters = {}) {
        const std::string number = std::to_string(++count_);
        const bool is_member = file_.shape.is_cpp;
        const std::string name = is_member ? "yyaction<" + number + '>' : "yyaction_" + number;
        std::string declared = "yycontext& yyp";
        for (const parameter& each : parameters) declared += ", [[maybe_unused]] " + each.declaration;

        definitions += is_member ? "template <>\ninline int " + file_.shape.cpp_class + "::" : "static int ";
        definitions += name + '(' + declared + ") { YY_BEGIN\n" + file_.in_place_of(piece, body) + "YY_END }\n\n";
        return "yyp.result(" + (is_member ? "yyp.host().yyowner." + name : name) + '(' +
               listed(parameters, &parameter::name, "yyp") + "));";
    }

    // What the functions need before them.
    std::string macros() const {
        std::string parameters;
        for (const parameter& each : file_.shape.parse_parameters) parameters += " YY_NAME(" + each.name + ')';
        return file_.fill(R"(#define YYACCEPT return (yyp.*yyp_accept)(), yycontext::no_result
#define YYABORT return (yyp.*yyp_abort)(), yycontext::no_result
#define YYERROR return (yyp.*yyp_fail)(), yycontext::no_result
#define YYNOMEM return yyp.exhaust(), yycontext::no_result
#define YYRECOVERING() int{yyp.is_recovering()}
#define yyerrok yyp.end_quiet()
#define yyclearin (@cpp:yyp.host().@yychar = ctlr::yacc::no_token)
// In Bison's parser an action is a case of a switch, and sees these names.
#define YY_NAME(name) [[maybe_unused]] auto& name = yyp.host().name;
#define YY_PARAMETERS@parameters@
#define YY_BEGIN @!cpp:YY_PARAMETERS @\
?pure ?like_c     YY_NAME(yychar) YY_NAME(yylval) YY_NAME(yynerrs) @located:YY_NAME(yylloc) @\
?!pure ?push     YY_NAME(yynerrs) \
?!like_c     [[maybe_unused]] auto& yynerrs_ = yyp.host().yynerrs; \
?!like_c     [[maybe_unused]] const yyleft_side yylhs{yyp.value(), yyp.location()}; \
?!cpp ?!glr     [[maybe_unused]] auto& yyval = yyp.value(); \
?!cpp ?!glr     [[maybe_unused]] auto& yyloc = yyp.location(); \
    do {
#define YY_END } while (false); return yyp.no_result;

)",
                          {{"like_c", flag(!file_.shape.is_cpp || file_.grammar.is_glr)}, {"parameters", parameters}});
    }

private:
    const conversion& file_;
    int count_ = 0;
};

} // namespace workbench
