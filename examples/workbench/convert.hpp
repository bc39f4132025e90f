#pragma once

// Writes a yacc grammar as a ctlr header.

#include "cpp_names.hpp"
#include "yacc_grammar.hpp"

#include <ctlr/report.hpp>

namespace workbench {

inline constexpr std::string_view method_names[] = {"lr0", "slr", "lalr", "ielr", "lr1"};

// The lines of an action, without the indentation that they share.
inline std::vector<std::string> action_lines(std::string_view action) {
    std::vector<std::string> lines(action.empty() ? 0 : 1);
    for (const char c : action) {
        if (c == '\n')
            lines.emplace_back();
        else if (c == '\t')
            lines.back().append(8 - lines.back().size() % 8, ' ');
        else
            lines.back() += c;
    }
    std::size_t shared = std::string::npos;
    for (std::size_t i = 1; i < lines.size(); ++i) shared = std::min(shared, lines[i].find_first_not_of(' '));
    for (std::size_t i = 1; i < lines.size(); ++i) lines[i].erase(0, shared);
    return lines;
}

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
        for (const symbol* head : heads_)
            for (const yacc_grammar::rule* rule : rules_of_.at(head))
                if (rule != in_file++) return rule;
        return nullptr;
    }

    std::string write(std::string_view file_name, ctlr::method method, int shift_reduce, int reduce_reduce) {
        out_ = comment("Converted from " + std::string(file_name) + ". Types and actions are kept as comments.");
        out_ += "\n#pragma once\n\n#include <ctlr/ctlr.hpp>\n\nstruct " + name_ + " : ctlr::grammar {\n";
        // Nonterminals choose first, so that of `EXP` and `exp` it is the token that gets a suffix.
        for (const symbol* head : heads_)
            spelled_[head] = names_.claim(is_marker(*head) ? "midrule" + head->identifier : head->identifier, "rule");
        declare_terminals();
        for (const symbol* head : heads_) define_nonterminal(*head);

        out_ += "\n    using start = " + spelled_[grammar_.start] + ";\n";
        write_precedence();
        std::vector<const symbol*> order = grammar_.tokens();
        std::erase_if(order, [](const symbol* token) { return token->identifier == "error"; });
        order.insert(order.end(), heads_.begin(), heads_.end());
        write_list("    using order = symbols<", spellings(order), ">;\n");
        if (method != ctlr::method::lalr)
            out_ += "    static constexpr auto method = ctlr::method::" +
                    std::string(method_names[static_cast<int>(method)]) + ";\n";
        if (grammar_.expected || shift_reduce + reduce_reduce > 0)
            out_ += "    static constexpr ctlr::conflict_count expect{.shift_reduce = " + std::to_string(shift_reduce) +
                    ", .reduce_reduce = " + std::to_string(reduce_reduce) + "};\n";
        return out_ + "};\n";
    }

private:
    static constexpr std::size_t line_width = 120;

    static bool is_marker(const symbol& s) { return s.identifier.starts_with('$'); }

    // An alias such as "number" describes its token, but one such as "<=" is surely the token's text.
    static bool is_known_by_its_text(const symbol& token) {
        if (token.text.empty() || !token.type.empty()) return false;
        return token.identifier.empty() || std::none_of(token.text.begin(), token.text.end(), is_alphanumeric);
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
        for (const std::string_view each : {std::string_view(s.identifier), std::string_view(s.literal), s.type})
            if (!each.empty() && each != spelled_[&s]) (words += words.empty() ? "" : " ") += each;
        return words.empty() ? "" : ' ' + comment(words);
    }

    void define_nonterminal(const symbol& head) {
        if (!out_.ends_with("grammar {\n")) out_ += '\n';
        out_ += "    struct " + spelled_[&head] + " : nonterminal<> {" + origin(head) + '\n';
        out_ += "        static constexpr auto rules() {\n            return one_of(\n";
        const std::string indent(16, ' ');
        for (const yacc_grammar::rule* rule : rules_of_[&head]) {
            std::vector<std::string> parts = spellings(rule->body);
            if (rule->prec) parts.push_back("prec<" + spelled_[rule->prec] + '>');
            write_list(indent + "rule<", parts, rule == rules_of_[&head].back() ? ">);" : ">,");
            const std::vector<std::string> action = action_lines(rule->action);
            if (action.size() == 1 && column() + action[0].size() + 4 <= line_width)
                out_ += ' ' + comment(action[0]);
            else
                for (const std::string& line : action) (out_ += '\n' + indent + "    ") += comment(line);
            out_ += '\n';
        }
        out_ += "        }\n    };\n";
    }

    void write_precedence() {
        constexpr const char* openers[] = {"level<", "left<", "right<", "nonassoc<"};
        if (!grammar_.levels.empty()) out_ += "    using precedence = levels<\n";
        for (const auto& level : grammar_.levels)
            write_list(std::string(8, ' ') + openers[static_cast<int>(level.side)], spellings(level.members),
                       &level == &grammar_.levels.back() ? ">>;\n" : ">,\n");
    }

    template <class Symbols>
    std::vector<std::string> spellings(const Symbols& list) {
        std::vector<std::string> words;
        words.reserve(list.size());
        for (const symbol* each : list) words.push_back(spelled_[each]);
        return words;
    }

    std::size_t column() const { return out_.size() - out_.rfind('\n') - 1; }

    void write_list(const std::string& opener, const std::vector<std::string>& words, std::string_view closer) {
        out_ += opener;
        for (const std::string& each : words) {
            if (&each != words.data())
                out_ += column() + each.size() + 5 > line_width ? ",\n" + std::string(opener.size(), ' ') : ", ";
            out_ += each;
        }
        out_ += closer;
    }

    const yacc_grammar& grammar_;
    std::vector<const symbol*> heads_; // in order of their first rules
    std::unordered_map<const symbol*, std::vector<const yacc_grammar::rule*>> rules_of_;
    std::unordered_map<const symbol*, std::string> spelled_;
    name_pool names_;
    std::string name_, out_;
};

} // namespace workbench
