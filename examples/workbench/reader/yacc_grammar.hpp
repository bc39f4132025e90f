#pragma once

#include <workbench/reader/symbol_table.hpp>

#include <ctlr/report.hpp>

#include <memory>
#include <optional>

namespace workbench {

// What a yacc file means: names looked up, mid-rule actions made into rules, and useless rules left out.
struct yacc_grammar {
    // A symbol of a rule, as an action refers to it.
    struct operand {
        const symbol* is;
        std::string_view name; // from [name], or empty
    };
    struct rule {
        symbol* head = nullptr;
        std::string_view where;
        std::vector<symbol*> body = {};
        symbol* prec = nullptr;
        std::string_view action = {};
        std::optional<int> rank = {}; // from %dprec
        std::string_view merger = {}; // from %merge, with its angle brackets

        std::string_view own_name = {}; // the [name] of the head
        // An action in the middle shares these with the rule that it is in, and sees only the first of them.
        std::shared_ptr<std::vector<operand>> operands = {};
        int visible_operands = 0;
    };
    struct level {
        ctlr::runtime_grammar::associativity side;
        std::vector<symbol*> members = {};
    };
    struct expectation {
        std::string_view where;
        int shift_reduce = 0;
        int reduce_reduce = 0;
    };

    // The rest points into the table, so the grammar moves but does not copy.
    std::unique_ptr<symbol_table> symbols = std::make_unique<symbol_table>();
    std::vector<rule> rules;
    std::vector<level> levels;
    symbol* start = nullptr;
    ctlr::method method = ctlr::method::lalr;
    bool is_glr = false;
    bool rules_inherit_precedence = true; // from their last token
    std::optional<expectation> expected;
    std::vector<declaration> declarations; // all, for what they say of the code
    std::string_view epilogue;

    std::vector<remark> warnings;
    std::vector<remark> omissions;  // what the file asks for, and does not get
    std::vector<word> end_in_rules; // the mentions of the end marker

    void warn(std::string_view where, std::string message) { warnings.push_back({where, std::move(message)}); }
    void omit(std::string_view name, std::string_view where, std::string message) {
        omissions.push_back({where, std::move(message), std::string(name)});
    }

    // The terminals. A name that only stands for a precedence is none, and the library adds the end marker itself.
    std::vector<const symbol*> tokens() const {
        std::vector<const symbol*> found;
        for (const symbol& each : symbols->all) {
            const bool is_special = each.is_end_marker || each.identifier == "error" || each.is_precedence_tag();
            if (each.is_token && (each.in_a_rule || !is_special)) found.push_back(&each);
        }
        return found;
    }

    using rule_list = std::vector<const rule*>;
    rule_list rules_as_written() const {
        rule_list all;
        all.reserve(rules.size());
        for (const rule& each : rules) all.push_back(&each);
        return all;
    }

    ctlr::runtime_grammar as_data() const { return as_data(rules_as_written(), /*matches_end=*/false); }

    // If `matches_end`, the end marker in a rule is ctlr::end, and otherwise an ordinary token.
    ctlr::runtime_grammar as_data(const rule_list& ordered, bool matches_end) const {
        const auto name_of = [&](const symbol* each) {
            return matches_end && each->is_end_marker ? "$" : each->name();
        };
        const auto names_of = [&](const auto& list) {
            std::vector<std::string> names;
            names.reserve(list.size());
            for (const symbol* each : list) names.push_back(name_of(each));
            return names;
        };
        ctlr::runtime_grammar data{.tokens = names_of(tokens()), .start = start->name(), .glr = is_glr};
        std::erase(data.tokens, "$");
        for (const level& each : levels) data.precedence.push_back({each.side, names_of(each.members)});
        for (const rule* each : ordered) {
            const std::string prec = each->prec ? name_of(each->prec) : "";
            data.rules.push_back({each->head->name(), names_of(each->body), prec, each->rank});
            if (!each->merger.empty()) data.merging.push_back(each->head->name());
        }
        return data;
    }
};

} // namespace workbench
