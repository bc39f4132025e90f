#pragma once

// Reads all the code of a file, and names what it needs of Bison's parser that the stand-in does not have.

#include <workbench/stand_in/skeleton.hpp>

#include <set>

namespace workbench {

class code_survey {
public:
    std::set<std::string_view> identifiers;
    std::multimap<std::string_view, std::string_view> macros; // their bodies, by name
    bool has_locations = false;

    code_survey(yacc_grammar& grammar, const skeleton& shape) : grammar_(grammar) {
        std::vector<std::string_view> actions{shape.initial_action};
        for (const auto& rule : grammar.rules) actions.push_back(rule.action);
        for (const auto* list : {&shape.destructors, &shape.printers})
            for (const symbol_code& each : *list) actions.push_back(each.code);

        for (const auto& [qualifier, blocks] : shape.code)
            for (const std::string_view block : blocks) read(block);
        for (const std::string_view action : actions) read_action(action);
        read_inside_of_parser(std::move(actions));
        for (const auto& [name, body] : macros) check_macro(name);
        read(grammar.epilogue);
    }

private:
    code_reader read(std::string_view code) {
        constexpr std::string_view tables = " YYTRANSLATE symbol_kind symbol_kind_type yycheck yydefact yypact yyr1 "
                                            "yyr2 yyrline yystos yytname yytname_ yytoknum yytranslate yytranslate_ ";
        code_reader found = read_code(code);
        for (const auto& [name, body] : found.macros) macros.emplace(name, body);
        for (const std::string_view each : found.identifiers)
            if (identifiers.insert(each).second && is_listed(tables, each)) omit_inside(each);
        return found;
    }

    void read_action(std::string_view action) {
        const code_reader found = read(action);
        for (const reference& each : found.references) has_locations = has_locations || each.is_location;

        std::set<std::string_view> targets;
        std::set<std::string_view> others;
        for (std::size_t i = 0; i < found.identifiers.size(); ++i)
            (i > 0 && found.identifiers[i - 1] == "goto" ? targets : others).insert(found.identifiers[i]);
        for (const std::string_view label : targets)
            if (!others.contains(label)) grammar_.omit("goto", label, "a goto cannot leave its action");
    }

    // The actions, and the macros that they reach.
    void read_inside_of_parser(std::vector<std::string_view> pending) {
        constexpr std::string_view locals = " YYBACKUP yyerrstatus yyerrstatus_ yyla yylen yylocp yylsp yyssp yystack_ "
                                            "yystate yytoken yyvalp yyvsp ";
        constexpr std::string_view in_frame = " __builtin_alloca _setjmp alloca setjmp sigsetjmp strdupa strndupa ";
        std::set<std::string_view> reached;
        for (std::size_t next = 0; next < pending.size(); ++next) {
            for (const std::string_view each : read_code(pending[next]).identifiers) {
                if (!reached.insert(each).second) continue;
                for (auto [macro, end] = macros.equal_range(each); macro != end; ++macro)
                    pending.push_back(macro->second);
                if (is_listed(locals, each)) omit_inside(each);
                if (is_listed(in_frame, each))
                    grammar_.omit(each, each, "what " + std::string(each) + " makes now ends with its action");
            }
        }
    }

    void check_macro(std::string_view name) {
        if (is_listed(" yyoverflow yytnamerr ", name)) omit_inside(name);
        if (is_listed(" host location value ", name))
            grammar_.omit("macro", name, "the converted actions need this name, so rename the macro");
    }

    void omit_inside(std::string_view name) {
        grammar_.omit(name, name,
                      std::string(name) + " belongs to the inside of Bison's parser, and is not carried over");
    }

    yacc_grammar& grammar_;
};

} // namespace workbench
