#pragma once

// Writes a yacc grammar as a ctlr header.

#include "cpp_names.hpp"
#include "layout.hpp"
#include "method_names.hpp"
#include "yacc_grammar.hpp"

#include <ctlr/report.hpp>

namespace workbench {

class header_writer {
public:
    header_writer(const yacc_grammar& grammar, std::string_view wanted_name) : grammar_(grammar) {
        for (const auto& rule : grammar.rules) {
            if (!rules_of_.contains(rule.head)) heads_.push_back(rule.head);
            rules_of_[rule.head].push_back(&rule);
        }
        name_ = names_.claim(wanted_name, "grammar");
    }

    // ctlr keeps a nonterminal's rules together, which may change the winner of a reduce/reduce conflict.
    const yacc_grammar::rule* first_moved_rule() const {
        const yacc_grammar::rule* in_file = grammar_.rules.data();
        for (const symbol* head : heads_) {
            for (const yacc_grammar::rule* rule : rules_of_.at(head)) {
                if (rule != in_file) return rule;
                ++in_file;
            }
        }
        return nullptr;
    }

    std::string write(std::string_view file_name, ctlr::method method, int shift_reduce, int reduce_reduce) {
        out_ = comment("Converted from " + std::string(file_name) + ". Types and actions are kept as comments.");
        out_ += "\n#pragma once\n\n#include <ctlr/ctlr.hpp>\n\nstruct " + name_ + " : ctlr::grammar {\n";
        // Nonterminals choose first, so that of `EXP` and `exp` it is the token that gets a suffix.
        name_nonterminals();
        declare_terminals();
        declare_precedence_tags();
        for (const symbol* head : heads_) define_nonterminal(*head);

        out_ += "\n    using start = " + spelled_[grammar_.start] + ";\n";
        write_precedence();
        write_order();
        write_method(method);
        write_expectation(shift_reduce, reduce_reduce);
        if (grammar_.is_glr) out_ += "    static constexpr bool glr = true;\n";
        return out_ + "};\n";
    }

private:
    static constexpr const char* level_indent = "        ";
    static constexpr const char* rule_indent = "                ";
    static constexpr const char* action_indent = "                    ";

    // The nonterminal that stands for an action in the middle of a rule.
    static bool is_marker(const symbol& s) { return s.identifier.starts_with('$'); }

    // An alias such as "number" describes its token, but one such as "<=" is surely the token's text.
    static bool is_known_by_its_text(const symbol& token) {
        if (token.text.empty() || !token.type.empty()) return false;
        return token.identifier.empty() || std::none_of(token.text.begin(), token.text.end(), is_alphanumeric);
    }

    void name_nonterminals() {
        for (const symbol* head : heads_) {
            const std::string wanted = is_marker(*head) ? "midrule" + head->identifier : head->identifier;
            spelled_[head] = names_.claim(wanted, "rule");
        }
    }

    void declare_terminals() {
        std::unordered_set<std::string> literals;
        for (const symbol* token : grammar_.tokens()) {
            if (token->identifier == "error")
                spelled_[token] = "error";
            else if (is_known_by_its_text(*token) && literals.insert(token->text).second)
                spelled_[token] = "lit<" + string_literal(token->text) + '>';
            else
                declare(*token, "token", " : token<> {};");
        }
    }

    void declare_precedence_tags() {
        for (const auto& level : grammar_.levels)
            for (const symbol* member : level.members)
                if (!spelled_.contains(member)) declare(*member, "tag", ";");
    }

    void declare(const symbol& s, const std::string& kind, std::string_view rest) {
        spelled_[&s] = names_.claim(s.identifier.empty() ? s.text : s.identifier, kind);
        out_ += "    struct " + spelled_[&s] + std::string(rest) + origin(s) + '\n';
    }

    // What the file said of the symbol, if its new name does not say it all.
    std::string origin(const symbol& s) {
        std::string words;
        for (const std::string_view each : {std::string_view(s.identifier), std::string_view(s.literal), s.type}) {
            if (each.empty() || each == spelled_[&s]) continue;
            if (!words.empty()) words += ' ';
            words += each;
        }
        return words.empty() ? "" : ' ' + comment(words);
    }

    void define_nonterminal(const symbol& head) {
        const bool is_first_member = out_.ends_with("grammar {\n");
        if (!is_first_member) out_ += '\n';
        out_ += "    struct " + spelled_[&head] + " : nonterminal<> {" + origin(head) + '\n';
        out_ += "        static constexpr auto rules() {\n";
        out_ += "            return one_of(\n";
        const std::vector<const yacc_grammar::rule*>& rules = rules_of_[&head];
        for (const yacc_grammar::rule* rule : rules) write_rule(*rule, rule == rules.back() ? ">);" : ">,");
        out_ += "        }\n";
        const auto merging = std::find_if(rules.begin(), rules.end(), [](auto* rule) { return !rule->merger.empty(); });
        if (merging != rules.end())
            out_ += "        static constexpr void merge() {} " + comment((*merging)->merger) + '\n';
        out_ += "    };\n";
    }

    void write_rule(const yacc_grammar::rule& rule, std::string_view closer) {
        std::vector<std::string> parts = spellings(rule.body);
        if (rule.prec) parts.push_back("prec<" + spelled_[rule.prec] + '>');
        if (rule.rank) parts.push_back("ctlr::rank<" + std::to_string(*rule.rank) + '>');
        append_list(out_, std::string(rule_indent) + "rule<", parts, closer);
        append_as_comment(out_, rule.action, action_indent);
        out_ += '\n';
    }

    void write_precedence() {
        if (grammar_.levels.empty()) return;
        // In the order of the associativities.
        constexpr const char* openers[] = {"level<", "left<", "right<", "nonassoc<"};
        out_ += "    using precedence = levels<\n";
        for (const auto& level : grammar_.levels) {
            const std::string opener = std::string(level_indent) + openers[static_cast<int>(level.side)];
            const bool is_last = &level == &grammar_.levels.back();
            append_list(out_, opener, spellings(level.members), is_last ? ">>;\n" : ">,\n");
        }
    }

    void write_order() {
        std::vector<const symbol*> order = grammar_.tokens();
        std::erase_if(order, [](const symbol* token) { return token->identifier == "error"; });
        order.insert(order.end(), heads_.begin(), heads_.end());
        append_list(out_, "    using order = symbols<", spellings(order), ">;\n");
    }

    void write_method(ctlr::method method) {
        if (method == ctlr::method::lalr) return;
        out_ += "    static constexpr auto method = ctlr::method::" + std::string(name_of(method)) + ";\n";
    }

    void write_expectation(int shift_reduce, int reduce_reduce) {
        if (!grammar_.expected && shift_reduce + reduce_reduce == 0) return;
        out_ += "    static constexpr ctlr::conflict_count expect{.shift_reduce = " + std::to_string(shift_reduce) +
                ", .reduce_reduce = " + std::to_string(reduce_reduce) + "};\n";
    }

    template <class Symbols>
    std::vector<std::string> spellings(const Symbols& list) {
        std::vector<std::string> words;
        words.reserve(list.size());
        for (const symbol* each : list) words.push_back(spelled_[each]);
        return words;
    }

    const yacc_grammar& grammar_;
    std::vector<const symbol*> heads_; // in order of their first rules
    std::unordered_map<const symbol*, std::vector<const yacc_grammar::rule*>> rules_of_;
    std::unordered_map<const symbol*, std::string> spelled_;
    name_pool names_;
    std::string name_; // of the struct
    std::string out_;
};

} // namespace workbench
