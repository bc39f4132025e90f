#pragma once

// Writes the table of symbols that ctlr/yacc/symbols.hpp describes, with the destructors and the printers.

#include <workbench/stand_in/declaration.hpp>

namespace workbench {

class symbol_table_writer {
public:
    symbol_table_writer(const conversion& file, const grammar_outline& outline, const declaration_writer& declared,
                        action_writer& actions)
        : file_(file), outline_(outline), declared_(declared), actions_(actions) {}

    std::string write() {
        std::string rows;
        for (const numbered_token& token : file_.tokens) {
            const std::string type = &token == &file_.tokens[end_place] ? "ctlr::end" : type_of(token.declared);
            rows += row(type, token.shown_as, std::to_string(*token.number), token.declared);
        }
        for (const symbol* head : outline_.heads)
            rows += row(type_of(head), head->name(), "ctlr::yacc::no_token", head);
        return "constexpr ctlr::yacc::symbol<yygrammar> yytable[] = {\n" + rows + "};\n";
    }

private:
    std::string type_of(const symbol* each) const {
        const grammar_speller& speller = declared_.speller();
        if (each == nullptr || !speller.knows(*each) || each->is_precedence_tag()) return "ctlr::yacc::nothing";
        return (speller.is_member(*each) ? "yygrammar::" : "") + speller.name_of(*each);
    }

    std::string row(const std::string& type, const std::string& name, const std::string& number, const symbol* of) {
        const std::string destructor = lambda_for(of, file_.shape.destructors, /*prints=*/false);
        const std::string printer = lambda_for(of, file_.shape.printers, /*prints=*/true);
        std::string cells = type + "{}, " + string_literal(name) + ", " + number;
        if (!destructor.empty() || !printer.empty()) cells += ", " + (destructor.empty() ? "{}" : destructor);
        return "    {" + cells + (printer.empty() ? "" : ", " + printer) + "},\n";
    }

    // Its name, or nothing if the symbol has no such code. Symbols with the same code in C++ share one.
    std::string lambda_for(const symbol* of, const std::vector<symbol_code>& all, bool prints) {
        const std::string_view code = of == nullptr ? "" : code_for(*of, all);
        if (code.empty()) return "";
        const std::string body = file_.in_place_of(code, rewritten_for(file_, code, of, "yyvalue", "yylocation"));
        const std::string name = (prints ? "yyprinter_" : "yydestructor_") + std::to_string(lambdas_.size() + 1);
        const auto [known, is_new] = lambdas_.try_emplace({prints, body}, name);
        if (is_new)
            actions_.definitions += file_.fill(R"(?prints #if @YY@DEBUG
constexpr auto @name@ = []([[maybe_unused]] yycontext& yyp,
    [[maybe_unused]] @variant:auto@@!variant:yyvalue_type@& yyvalue, [[maybe_unused]] yylocation_type& yylocation) {
    YY_PARAMETERS
?prints     [[maybe_unused]] auto &&yyo = yyp.host().yystream(), &&yyoutput = yyp.host().yystream();
@body@};
?prints #else
?prints constexpr ctlr::yacc::nothing @name@;
?prints #endif

)",
                                               {{"prints", flag(prints)}, {"name", name}, {"body", body}});
        return known->second;
    }

    // The symbol's own code comes first, then its type's, and then the default for symbols with or without a type.
    std::string_view code_for(const symbol& of, const std::vector<symbol_code>& all) const {
        const std::string_view usual = of.type.empty() ? "<>" : "<*>";
        std::string_view for_type;
        std::string_view for_any;
        for (const symbol_code& each : all) {
            for (const word& target : each.targets) {
                if (target.is_symbol() && &(*file_.grammar.symbols)[target] == &of) return each.code;
                if (target.text == of.type) for_type = each.code;
                if (target.text == usual && takes_default(of)) for_any = each.code;
            }
        }
        return for_type.empty() ? for_any : for_type;
    }

    bool takes_default(const symbol& of) const {
        if (of.is_marker()) return declared_.valued_markers.contains(&of);
        return !is_listed(" error YYEOF YYUNDEF ", of.identifier);
    }

    const conversion& file_;
    const grammar_outline& outline_;
    const declaration_writer& declared_;
    action_writer& actions_;
    std::map<std::pair<bool, std::string>, std::string> lambdas_;
};

} // namespace workbench
