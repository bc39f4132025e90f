#pragma once

// Writes a yacc grammar as a ctlr header, with its types and actions as comments.

#include <workbench/convert/speller.hpp>

namespace workbench {

// They decide which actions run before an error is found.
inline void omit_choices_of_recovery(yacc_grammar& grammar) {
    for (const declaration& each : grammar.declarations) {
        if (each.directive.text != "%define") continue;
        const std::string_view variable = each.arguments[0].text;
        if (variable == "parse.lac" || variable.starts_with("lr.default-reduction"))
            grammar.omit(variable, each.directive.text,
                         std::string(variable) + " is not honoured: other actions may run before " +
                             "an error is found");
    }
}

class header_writer {
public:
    header_writer(const yacc_grammar& grammar, const grammar_outline& outline, std::string_view wanted_name)
        : outline_(outline), name_(name_pool().claim(wanted_name, "grammar")),
          speller_(grammar, outline, name_pool({name_}), {}) {}

    std::string write(std::string_view file_name) {
        out_ = comment("Converted from " + std::string(file_name) + ". Types and actions are kept as comments.");
        out_ += "\n#pragma once\n\n#include <ctlr/ctlr.hpp>\n\nstruct " + name_ + " : ctlr::grammar {\n";
        out_ += speller_.terminals();
        for (const symbol* head : outline_.heads) define_nonterminal(*head);
        return out_ + '\n' + speller_.settings() + "};\n";
    }

private:
    void define_nonterminal(const symbol& head) {
        const bool is_first_member = out_.ends_with("grammar {\n");
        if (!is_first_member) out_ += '\n';
        out_ += "    struct " + speller_.name_of(head) + " : nonterminal<> {" + speller_.origin(head) + '\n';
        out_ += "        static constexpr auto rules() {\n";
        out_ += "            return one_of(\n";
        const rule_list& rules = outline_.rules_of.at(&head);
        for (const yacc_grammar::rule* rule : rules) write_rule(*rule, rule == rules.back() ? ">);" : ">,");
        out_ += "        }\n";
        if (const std::string_view merger = merger_of(rules); !merger.empty())
            out_ += "        static constexpr void merge() {} " + comment(merger) + '\n';
        out_ += "    };\n";
    }

    void write_rule(const yacc_grammar::rule& rule, std::string_view closer) {
        append_list(out_, std::string(grammar_speller::rule_indent) + "rule<", speller_.parts_of(rule), closer);
        append_as_comment(out_, rule.action, grammar_speller::action_indent);
        out_ += '\n';
    }

    const grammar_outline& outline_;
    std::string name_; // of the struct
    grammar_speller speller_;
    std::string out_;
};

} // namespace workbench
