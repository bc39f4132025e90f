#pragma once

// Writes the table of symbols that ctlr/yacc/symbols.hpp describes, with the destructors and the printers.

#include <workbench/stand_in/declaration.hpp>

namespace workbench {

class symbol_table_writer {
public:
    symbol_table_writer(const conversion& file, const grammar_outline& outline, const declaration_writer& declared)
        : file_(file), outline_(outline), declared_(declared) {}

    std::string write() {
        std::string rows;
        for (const numbered_token& token : file_.tokens) rows += row_of(token);
        for (const symbol* head : outline_.heads) rows += row(type_of(head), head->name(), "", head);

        std::string out = destructors_.definitions;
        if (!printers_.names.empty())
            out += "#if " + file_.shape.type_name("DEBUG") + '\n' + printers_.definitions + "#else\n" + no_printers_ +
                   "#endif\n\n";
        return out + "constexpr ctlr::yacc::symbol<yygrammar> yytable[] = {\n" + rows + "};\n";
    }

private:
    // Symbols with the same code in C++ share one lambda.
    struct lambdas {
        std::string kind;
        std::map<std::string, std::string> names = {}; // by code
        std::string definitions = {};
    };

    std::string type_of(const symbol* each) const {
        const grammar_speller& speller = declared_.speller();
        if (each == nullptr || !speller.knows(*each) || each->is_precedence_tag()) return "ctlr::yacc::nothing";
        return (speller.is_member(*each) ? "yygrammar::" : "") + speller.name_of(*each);
    }

    std::string row_of(const numbered_token& token) {
        std::string number = file_.constant_of(token);
        if (number.empty())
            number = std::to_string(*token.number);
        else if (file_.shape.is_cpp)
            number.insert(0, "token::");

        const bool is_end = &token == &file_.tokens[end_place];
        return row(is_end ? "ctlr::end" : type_of(token.declared), token.shown_as, number, token.declared);
    }

    std::string row(const std::string& type, const std::string& name, const std::string& number, const symbol* of) {
        const std::string destructor = lambda_for(of, file_.shape.destructors, destructors_);
        const std::string printer = lambda_for(of, file_.shape.printers, printers_);

        std::string cells = type + "{}, " + string_literal(name);
        if (!number.empty() || !destructor.empty() || !printer.empty())
            cells += ", " + (number.empty() ? "ctlr::yacc::no_token" : number);
        if (!destructor.empty() || !printer.empty()) cells += ", " + (destructor.empty() ? "{}" : destructor);
        if (!printer.empty()) cells += ", " + printer;
        return "    {" + cells + "},\n";
    }

    // Its name, or nothing if the symbol has no such code.
    std::string lambda_for(const symbol* of, const std::vector<symbol_code>& all, lambdas& made) {
        const std::string_view code = of == nullptr ? "" : code_for(*of, all);
        if (code.empty()) return "";
        const std::string body = indented(rewritten_for(file_, code, of, "yyvalue", "yylocation"), "    ");
        const auto [known, is_new] = made.names.try_emplace(body, made.kind + std::to_string(made.names.size() + 1));
        if (is_new) define(made, known->second, body);
        return known->second;
    }

    void define(lambdas& made, const std::string& name, const std::string& body) {
        const skeleton& shape = file_.shape;
        std::string names = needs_names(shape) ? "    YY_NAMES;\n" : "";
        if (&made == &printers_) {
            names += shape.is_cpp ? "    std::ostream& yyo = yyp.host().yyowner.debug_stream();\n"
                                  : "    FILE* const yyo = stderr;\n";
            names += "    [[maybe_unused]] auto& yyoutput = yyo;\n";
            no_printers_ += "constexpr ctlr::yacc::nothing " + name + ";\n";
        }
        made.definitions += filled(
            R"(constexpr auto @name@ = [](
    [[maybe_unused]] yycontext& yyp, [[maybe_unused]] @value@& yyvalue, [[maybe_unused]] yylocation_type& yylocation) {
@names@    @body@
};

)",
            {{"name", name}, {"value", shape.is_variant() ? "auto" : "YYSTYPE"}, {"names", names}, {"body", body}});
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
    lambdas destructors_{"yydestructor_"};
    lambdas printers_{"yyprinter_"};
    std::string no_printers_;
};

} // namespace workbench
