#pragma once

// Spells the parts of a ctlr declaration that do not depend on the actions.

#include <workbench/convert/layout.hpp>
#include <workbench/convert/outline.hpp>
#include <workbench/method_names.hpp>

namespace workbench {

struct spelling_choices {
    std::string qualifier = {}; // of the library's words; empty inside a struct that derives from ctlr::grammar
    bool has_types = false;     // do the symbols have the types of their tags?
};

// A tag without its angle brackets.
inline std::string type_in(std::string_view tag) {
    return tag.empty() ? "" : std::string(tag.substr(1, tag.size() - 2));
}

class grammar_speller {
public:
    static constexpr const char* rule_indent = "                ";
    static constexpr const char* action_indent = "                    ";

    grammar_speller(const yacc_grammar& grammar, const grammar_outline& outline, name_pool names,
                    spelling_choices chosen)
        : grammar_(grammar), outline_(outline), names_(std::move(names)), chosen_(std::move(chosen)) {
        // Nonterminals choose first, so that of `EXP` and `exp` it is the token that gets a suffix.
        for (const symbol* head : outline.heads)
            spelled_[head] = names_.claim(head->is_marker() ? "midrule" + head->identifier : head->identifier, "rule");
        declare_terminals();
        declare_precedence_tags();
    }

    bool knows(const symbol& each) const { return spelled_.contains(&each); }
    const std::string& name_of(const symbol& each) const { return spelled_.at(&each); }
    // Is it a member of the struct, rather than a word of the library?
    bool is_member(const symbol& each) const { return is_identifier(name_of(each)) && each.identifier != "error"; }

    // The lines that declare the tokens and the tags for precedence.
    const std::string& terminals() const { return terminals_; }

    // `token<int>`, for the word "token".
    std::string base_of(const symbol& each, const std::string& word) const {
        return chosen_.qualifier + word + '<' + (chosen_.has_types ? type_in(each.type) : "") + '>';
    }

    // What the file said of the symbol, as a comment, if its new name does not say it all.
    std::string origin(const symbol& each) const {
        std::string words;
        for (const std::string_view said : {std::string_view(each.identifier), std::string_view(each.literal),
                                            chosen_.has_types ? std::string_view() : each.type}) {
            if (said.empty() || said == name_of(each)) continue;
            if (!words.empty()) words += ' ';
            words += said;
        }
        return words.empty() ? "" : ' ' + comment(words);
    }

    std::vector<std::string> parts_of(const yacc_grammar::rule& rule) const {
        std::vector<std::string> parts = spellings(rule.body);
        if (rule.prec) parts.push_back(chosen_.qualifier + "prec<" + name_of(*rule.prec) + '>');
        if (rule.rank) parts.push_back("ctlr::rank<" + std::to_string(*rule.rank) + '>');
        return parts;
    }

    std::string settings() const {
        std::string out = "    using start = " + name_of(*grammar_.start) + ";\n";
        write_precedence(out);
        write_order(out);
        if (const ctlr::method method = outline_.chosen.method; method != ctlr::method::lalr)
            out +=
                "    static constexpr auto method = ctlr::method::" + std::string(workbench::name_of(method)) + ";\n";
        const auto [shift_reduce, reduce_reduce] = outline_.conflicts;
        if (grammar_.expected || shift_reduce + reduce_reduce > 0)
            out += "    static constexpr ctlr::conflict_count expect{.shift_reduce = " + std::to_string(shift_reduce) +
                   ", .reduce_reduce = " + std::to_string(reduce_reduce) + "};\n";
        if (grammar_.is_glr) out += "    static constexpr bool glr = true;\n";
        return out;
    }

private:
    bool is_end(const symbol& token) const { return outline_.chosen.matches_end && token.is_end_marker; }

    // An alias such as "number" or "数字" describes its token, but one such as "<=" is surely the token's text.
    static bool is_known_by_its_text(const symbol& token) {
        const auto is_in_a_word = [](char c) { return is_alphanumeric(c) || static_cast<signed char>(c) < 0; };
        if (token.text.empty() || !token.type.empty()) return false;
        return token.identifier.empty() || std::none_of(token.text.begin(), token.text.end(), is_in_a_word);
    }

    void declare_terminals() {
        std::unordered_set<std::string> literals;
        for (const symbol* token : grammar_.tokens()) {
            if (token->identifier == "error")
                spelled_[token] = chosen_.qualifier + "error";
            else if (is_end(*token))
                spelled_[token] = "ctlr::end";
            else if (is_known_by_its_text(*token) && literals.insert(token->text).second)
                spelled_[token] = chosen_.qualifier + "lit<" + string_literal(token->text) + '>';
            else
                declare(*token, "token", " : " + base_of(*token, "token") + " {};");
        }
    }

    void declare_precedence_tags() {
        for (const auto& level : grammar_.levels)
            for (const symbol* member : level.members)
                if (!knows(*member)) declare(*member, "tag", ";");
    }

    void declare(const symbol& each, const std::string& kind, const std::string& rest) {
        spelled_[&each] = names_.claim(each.identifier.empty() ? each.text : each.identifier, kind);
        terminals_ += "    struct " + name_of(each) + rest + origin(each) + '\n';
    }

    void write_precedence(std::string& out) const {
        if (grammar_.levels.empty()) return;
        // In the order of the associativities.
        constexpr const char* openers[] = {"level<", "left<", "right<", "nonassoc<"};
        out += "    using precedence = levels<\n";
        for (const auto& level : grammar_.levels) {
            const std::string opener = std::string("        ") + openers[static_cast<int>(level.side)];
            const bool is_last = &level == &grammar_.levels.back();
            std::vector<symbol*> members = level.members;
            std::erase_if(members, [this](const symbol* member) { return is_end(*member) && member->in_a_rule; });
            append_list(out, opener, spellings(members), is_last ? ">>;\n" : ">,\n");
        }
    }

    void write_order(std::string& out) const {
        std::vector<const symbol*> order = grammar_.tokens();
        std::erase_if(order, [this](const symbol* token) { return token->identifier == "error" || is_end(*token); });
        order.insert(order.end(), outline_.ordered.begin(), outline_.ordered.end());
        append_list(out, "    using order = symbols<", spellings(order), ">;\n");
    }

    template <class Symbols>
    std::vector<std::string> spellings(const Symbols& list) const {
        std::vector<std::string> words;
        words.reserve(list.size());
        for (const symbol* each : list) words.push_back(name_of(*each));
        return words;
    }

    const yacc_grammar& grammar_;
    const grammar_outline& outline_;
    name_pool names_;
    spelling_choices chosen_;
    std::unordered_map<const symbol*, std::string> spelled_;
    std::string terminals_;
};

// That of the first of these rules to have one, with its angle brackets; or empty.
inline std::string_view merger_of(const rule_list& rules) {
    for (const auto* rule : rules)
        if (!rule->merger.empty()) return rule->merger;
    return {};
}

} // namespace workbench
