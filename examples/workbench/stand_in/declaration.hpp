#pragma once

// Writes the grammar of a stand-in, with each action beside its rule.
//
// An action sees the names around it, which must not hide the user's. So the symbols live in a struct that does not
// derive from ctlr::grammar, and avoid every identifier of the user's code.

#include <workbench/stand_in/references.hpp>

namespace workbench {

// Moves the lines after the first under it, unless that could change their meaning.
inline std::string indented(std::string_view code, std::string_view indent) {
    if (code.find("\\\n") != std::string_view::npos || code.find("R\"") != std::string_view::npos)
        return std::string(code);
    std::vector<std::string> lines(1);
    for (const char c : code) {
        const bool is_margin = lines.size() > 1 && lines.back().find_first_not_of(' ') == std::string::npos;
        if (c == '\n')
            lines.emplace_back();
        else if (c == '\t' && is_margin)
            append_tab(lines.back());
        else
            lines.back() += c;
    }
    remove_shared_indent(lines);
    std::string out = lines[0];
    for (std::size_t i = 1; i < lines.size(); ++i)
        out.append("\n").append(lines[i].empty() ? "" : indent).append(lines[i]);
    return out;
}

// Does each action begin by naming the parameters of yyparse and the variables of the parse?
inline bool needs_names(const skeleton& shape) {
    return shape.has_own_variables() || shape.is_push || !shape.parse_parameters.empty();
}

class declaration_writer {
public:
    // The actions in the middle of a rule whose values are used.
    std::unordered_set<const symbol*> valued_markers;

    declaration_writer(const conversion& file, const grammar_outline& outline)
        : file_(file), outline_(outline), qualifier_(hides_common_word(file) ? "ctlr::" : ""),
          speller_(file.grammar, outline, name_pool(file.identifiers),
                   {"ctlr::", qualifier_, file.shape.is_variant()}) {}

    const grammar_speller& speller() const { return speller_; }

    std::string write() {
        out_ = "struct yysymbols {\n" + speller_.terminals();
        for (const symbol* head : outline_.heads) define_nonterminal(*head);
        out_ += "};\n\nstruct yygrammar : ctlr::grammar, yysymbols {\n    using context = yycontext;\n";
        out_ += speller_.settings() + limits() + "};\n";
        const std::string words =
            qualifier_.empty() ? "using ctlr::lit, ctlr::one_of, ctlr::prec, ctlr::rule;\n\n" : "";
        return apart_ + words + out_;
    }

private:
    static bool hides_common_word(const conversion& file) {
        for (const char* each : {"lit", "one_of", "prec", "rule"})
            if (file.identifiers.contains(each)) return true;
        return false;
    }

    // Bison's C parser fails as it fills its last cell, and its first holds no symbol. Its C++ parser has no limit.
    std::string limits() const {
        std::string given = file_.shape.is_cpp ? ".depth = 1'000'000'000" : ".depth = YYMAXDEPTH - 2";
        if (outline_.states > ctlr::limits{}.states) given += ", .states = " + std::to_string(outline_.states);
        return "    static constexpr ctlr::limits limits{" + given + "};\n";
    }

    void define_nonterminal(const symbol& head) {
        const rule_list& rules = outline_.rules_of.at(&head);
        if (!out_.ends_with("yysymbols {\n")) out_ += '\n';
        out_ += "    struct " + speller_.name_of(head) + " : " + base_of(head, merger_of(rules)) + " {";
        out_ += speller_.origin(head) + "\n        static constexpr auto rules() {\n";
        out_ += "            return " + qualifier_ + "one_of(\n";
        for (const yacc_grammar::rule* rule : rules) {
            write_rule(*rule);
            out_ += rule == rules.back() ? ");\n" : ",\n";
        }
        out_ += "        }\n    };\n";
    }

    std::string base_of(const symbol& head, std::string_view merger) {
        if (merger.empty() || file_.shape.is_variant()) return speller_.base_of(head, "nonterminal");
        const std::string merged = head.type.empty() ? "yymerged" : typed_value(file_, "yymerged", &head, {});
        const std::string name = put_apart("yymerger", "[](YYSTYPE& yymerged, YYSTYPE yyone, YYSTYPE yyother) {\n    " +
                                                           merged + " = " + type_in(merger) + "(yyone, yyother);\n}");
        return "ctlr::yacc::merged_by<" + name + '>';
    }

    // Defines a lambda before the grammar, and returns its name.
    std::string put_apart(const std::string& kind, const std::string& lambda) {
        std::string name = kind + '_' + std::to_string(++apart_count_);
        apart_ += "constexpr auto " + name + " = " + lambda + ";\n\n";
        return name;
    }

    void write_rule(const yacc_grammar::rule& rule) {
        action_rewriter rewriter(file_, rule);
        const std::string body = body_of(rule, rewriter);
        for (const int place : rewriter.used_values) valued_markers.insert(&rewriter.operand_at(place));

        std::vector<std::string> parts = speller_.parts_of(rule);
        if (inherits(rule, rewriter)) parts.push_back(inherited_by(rule, rewriter));
        append_list(out_, grammar_speller::rule_indent + qualifier_ + "rule<", parts, ">");

        const std::string lambda = file_.shape.is_variant() ? typed_lambda(rule, body, rewriter) : untyped_lambda(body);
        if (lambda.empty()) return;
        // Inside a nonterminal, these would be its own members.
        if (mentions(rule.action, " rules nonterminal merge merged_by ")) {
            out_ += '(' + put_apart("yyaction", lambda) + ')';
        } else {
            const bool fits = fits_on_last_line(out_, std::min(lambda.find('\n'), lambda.size()) + std::size("(),"));
            const std::string_view indent = fits ? grammar_speller::rule_indent : grammar_speller::action_indent;
            out_.append("(")
                .append(fits ? "" : '\n' + std::string(indent))
                .append(indented(lambda, indent))
                .append(")");
        }
    }

    // The action's block in C++, or nothing if it has none.
    std::string body_of(const yacc_grammar::rule& rule, action_rewriter& rewriter) const {
        if (!rule.action.starts_with('{') || inside(rule.action).find_first_not_of(" \t\n") == std::string_view::npos)
            return "";
        for (const std::string_view each : read_code(rule.action).identifiers)
            if (each == "return")
                file_.grammar.omit(each, "an action cannot return from yyparse: use YYACCEPT or YYABORT");
        const std::string body = indented(rewriter.rewrite(), "");
        // In Bison's parser, an action is a case of a switch.
        return mentions(rule.action, " break ") ? "{ do " + body + " while (false); }" : body;
    }

    std::string untyped_lambda(const std::string& body) const {
        if (body.empty()) return "";
        if (needs_names(file_.shape)) return "[](yycontext& yyp) { YY_NAMES; " + body + " }";
        return (mentions(body, " yyp ") ? "[](yycontext& yyp) " : "[]([[maybe_unused]] yycontext& yyp) ") + body;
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

    std::string typed_lambda(const yacc_grammar::rule& rule, const std::string& body, action_rewriter& rewriter) const {
        const std::string type = type_in(rule.head->type);
        const auto valued =
            std::count_if(rule.body.begin(), rule.body.end(), [](auto* each) { return !each->type.empty(); });
        const bool passes_first = rule.action.empty() && !rule.body.empty() && rule.body[0]->type == rule.head->type;
        if (body.empty() && (type.empty() || valued == int{passes_first})) return "";

        if (body.empty() && passes_first) rewriter.used_values.insert(1);
        const std::string parameters = typed_parameters(rule, rewriter);
        if (body.empty())
            return "[](" + parameters + ") -> " + type + (passes_first ? " { return yy1; }" : " { return {}; }");

        const std::string opener =
            "[](yycontext& yyp" + (parameters.empty() ? "" : ", " + parameters) + ") { YY_NAMES; ";
        if (type.empty()) return opener + body + " }";
        // YYERROR and its like return from the inner lambda.
        return opener + type + " yyval{}; [&] " + body + "(); return yyval; }";
    }

    std::string typed_parameters(const yacc_grammar::rule& rule, const action_rewriter& rewriter) const {
        const bool is_marker = rule.head->is_marker();
        if (is_marker && !inherits(rule, rewriter)) return "";
        std::string words;
        for (int place = is_marker ? *rewriter.used_values.upper_bound(0) : 1; place <= rule.visible_operands;
             ++place) {
            const symbol& operand = rewriter.operand_at(place);
            if (operand.type.empty()) continue;
            words = with_comma(words) + type_in(operand.type) + (is_marker ? "&" : "");
            if (rewriter.used_values.contains(place)) words += " yy" + std::to_string(place);
        }
        return words;
    }

    const conversion& file_;
    const grammar_outline& outline_;
    std::string qualifier_; // of the words that every rule has
    grammar_speller speller_;
    std::string out_;
    std::string apart_; // what comes before the grammar
    int apart_count_ = 0;
};

} // namespace workbench
