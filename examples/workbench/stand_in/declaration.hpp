#pragma once

// Writes the grammar of a stand-in.
//
// The user's types must keep their names. So the symbols avoid those, and live in a struct that does not derive from
// ctlr::grammar.

#include <workbench/stand_in/actions.hpp>

namespace workbench {

class declaration_writer {
public:
    // The actions in the middle of a rule whose values are used.
    std::unordered_set<const symbol*> valued_markers;

    declaration_writer(const conversion& file, const grammar_outline& outline, action_writer& actions)
        : file_(file), outline_(outline), actions_(actions),
          speller_(file.grammar, outline, name_pool(file.identifiers), {"ctlr::", file.shape.is_variant()}) {}

    const grammar_speller& speller() const { return speller_; }

    std::string write() {
        out_ = "struct yysymbols {\n" + speller_.terminals();
        for (const symbol* head : outline_.heads) define_nonterminal(*head);
        out_ += "};\n\nstruct yygrammar : ctlr::grammar, yysymbols {\n    using context = yycontext;\n";
        return out_ + speller_.settings() + limits() + "};\n";
    }

private:
    // Bison's C++ parser has no limit, and the host has that of its C parser.
    std::string limits() const {
        std::string given = ".depth = 1'000'000'000";
        if (outline_.states > ctlr::limits{}.states) given += ", .states = " + std::to_string(outline_.states);
        return "    static constexpr ctlr::limits limits{" + given + "};\n";
    }

    void define_nonterminal(const symbol& head) {
        const rule_list& rules = outline_.rules_of.at(&head);
        if (!out_.ends_with("yysymbols {\n")) out_ += '\n';
        out_ += "    struct " + speller_.name_of(head) + " : " + base_of(head, merger_of(rules)) + " {";
        out_ += speller_.origin(head) + "\n        static constexpr auto rules() {\n";
        out_ += "            return ctlr::one_of(\n";
        for (const yacc_grammar::rule* rule : rules) {
            write_rule(*rule);
            out_ += rule == rules.back() ? ");\n" : ",\n";
        }
        out_ += "        }\n    };\n";
    }

    std::string base_of(const symbol& head, std::string_view merger) {
        if (merger.empty() || file_.shape.is_variant()) return speller_.base_of(head, "nonterminal");
        const std::string merged = head.type.empty() ? "yymerged" : typed_value(file_, "yymerged", &head, {});
        const std::string name = "yymerger_" + speller_.name_of(head);
        actions_.definitions += "static void " + name + "(yyvalue_type& yymerged, yyvalue_type yyone, " +
                                "yyvalue_type yyother) {\n    " + merged + " = " + type_in(merger) +
                                "(yyone, yyother);\n}\n\n";
        file_.grammar.warn(merger, "Bison may give the two readings to this function in the other order");
        return "ctlr::yacc::merged_by<" + name + '>';
    }

    void write_rule(const yacc_grammar::rule& rule) {
        action_rewriter rewriter(file_, rule);
        const std::string body = body_of(rule, rewriter);
        for (const int place : rewriter.used_values) valued_markers.insert(&rewriter.operand_at(place));

        std::vector<std::string> parts = speller_.parts_of(rule);
        if (inherits(rule, rewriter)) parts.push_back(inherited_by(rule, rewriter));
        append_list(out_, std::string(grammar_speller::rule_indent) + "ctlr::rule<", parts, ">");

        std::string lambda = file_.shape.is_variant() ? typed_lambda(rule, body, rewriter) : "";
        if (lambda.empty() && !body.empty()) lambda = "[](yycontext& yyp) { " + actions_.add(rule.action, body) + " }";
        if (lambda.empty()) return;
        const bool fits = fits_on_last_line(out_, lambda.size() + std::size("(),"));
        out_ += (fits ? "(" : "(\n" + std::string(grammar_speller::action_indent)) + lambda + ')';
    }

    // The action's block in C++, or nothing if it has none.
    static std::string body_of(const yacc_grammar::rule& rule, action_rewriter& rewriter) {
        if (!rule.action.starts_with('{') || inside(rule.action).find_first_not_of(" \t\n") == std::string_view::npos)
            return "";
        return rewriter.rewrite();
    }

    // Variants

    bool inherits(const yacc_grammar::rule& rule, const action_rewriter& rewriter) const {
        return file_.shape.is_variant() && rule.head->is_marker() &&
               rewriter.used_values.upper_bound(0) != rewriter.used_values.end();
    }

    // From the first symbol that is used.
    std::string inherited_by(const yacc_grammar::rule& rule, const action_rewriter& rewriter) const {
        std::string words;
        for (int place = *rewriter.used_values.upper_bound(0); place <= rule.visible_operands; ++place)
            words = with_comma(words) + speller_.name_of(rewriter.operand_at(place));
        return "ctlr::inherited<" + words + '>';
    }

    std::string typed_lambda(const yacc_grammar::rule& rule, const std::string& body, action_rewriter& rewriter) {
        const std::string type = type_in(rule.head->type);
        const auto valued =
            std::count_if(rule.body.begin(), rule.body.end(), [](auto* each) { return !each->type.empty(); });
        const bool passes_first = rule.action.empty() && !rule.body.empty() && rule.body[0]->type == rule.head->type;
        if (body.empty() && (type.empty() || valued == int{passes_first})) return "";

        if (body.empty() && passes_first) rewriter.used_values.insert(1);
        std::vector<parameter> used;
        const std::string declared = typed_parameters(rule, rewriter, used);
        if (body.empty())
            return "[](" + declared + ") -> " + type +
                   (passes_first ? " { return std::move(yy1); }" : " { return {}; }");

        const std::string opener = "[](yycontext& yyp" + (declared.empty() ? "" : ", " + declared) + ") { ";
        if (type.empty()) return opener + actions_.add(rule.action, body, used) + " }";
        used.push_back({type + "& yyval", "yyval"});
        return opener + type + " yyval{}; " + actions_.add(rule.action, body, used) + " return yyval; }";
    }

    // They refer to the values on the stack. It adds those that the action uses to `used`.
    std::string typed_parameters(const yacc_grammar::rule& rule, const action_rewriter& rewriter,
                                 std::vector<parameter>& used) const {
        const bool is_marker = rule.head->is_marker();
        if (is_marker && !inherits(rule, rewriter)) return "";
        std::string words;
        for (int place = is_marker ? *rewriter.used_values.upper_bound(0) : 1; place <= rule.visible_operands;
             ++place) {
            const std::string type = type_in(rewriter.operand_at(place).type);
            if (type.empty()) continue;
            words = with_comma(words).append(type).append(is_marker ? "&" : "&&");
            if (!rewriter.used_values.contains(place)) continue;
            const std::string name = "yy" + std::to_string(place);
            words += ' ' + name;
            used.push_back({filled("@type@& @name@", {{"type", type}, {"name", name}}), name});
        }
        return words;
    }

    const conversion& file_;
    const grammar_outline& outline_;
    action_writer& actions_;
    grammar_speller speller_;
    std::string out_;
};

} // namespace workbench
