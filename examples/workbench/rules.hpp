#pragma once

// The meaning of the rules section.

#include "declarations.hpp"
#include "yacc_grammar.hpp"

#include <algorithm>
#include <set>

namespace workbench {

class rule_reader {
public:
    explicit rule_reader(yacc_grammar& grammar) : grammar_(grammar), symbols_(*grammar.symbols) {}

    void apply(const std::vector<rule_group>& groups) {
        // A rule may use a nonterminal whose own rules come later.
        for (const rule_group& group : groups) declare_head(group.head);
        if (!grammar_.start->has_rules)
            throw remark{grammar_.start->first_mention.text,
                         "the start symbol " + grammar_.start->name() + " has no rules"};
        for (const rule_group& group : groups)
            for (const alternative& elements : group.alternatives) add_rule(group.head, elements);
    }

private:
    using rule = yacc_grammar::rule;

    // What makes two rules the same.
    struct production {
        symbol* head;
        std::vector<symbol*> body;

        auto operator<=>(const production&) const = default;
    };

    void declare_head(const word& mention) {
        symbol& head = symbols_[mention];
        if (head.is_token) throw remark{mention.text, head.name() + " is a token, so it cannot have rules"};
        head.has_rules = true;
        if (!grammar_.start) grammar_.start = &head;
    }

    void add_rule(const word& head, const alternative& elements) {
        rule made{.head = &symbols_[head], .where = elements.empty() ? head.text : elements[0].first.text};
        std::string_view empty_marker;
        for (const auto& [first, argument] : elements) {
            if (first.text == "%empty")
                empty_marker = first.text;
            else if (first.text == "%prec")
                set_precedence(made, argument);
            else if (!grammar_.is_glr && is_listed(" %dprec %merge ", first.text))
                grammar_.warn(first.text, std::string(first.text) + " does nothing without %glr-parser");
            else if (first.text == "%dprec")
                set_rank(made, first, argument);
            else if (first.text == "%merge")
                set_merger(made, first, argument);
            else if (first.kind == word::type::directive)
                grammar_.warn(first.text, std::string(first.text) + " on a rule is not honoured");
            else
                add_symbol_or_action(made, first);
        }
        if (!empty_marker.empty() && !made.body.empty()) throw remark{empty_marker, "%empty in a rule that is not"};
        settle_precedence(made);
        keep_unless_repeated(std::move(made));
    }

    void add_symbol_or_action(rule& made, const word& next) {
        if (!made.action.empty()) lift_action(made);
        if (next.is_symbol())
            made.body.push_back(&defined_symbol(next));
        else
            made.action = next.text;
        if (next.kind == word::type::predicate)
            grammar_.warn(next.text, "a predicate is not honoured: it counts as an action");
    }

    void keep_unless_repeated(rule made) {
        const bool is_new = known_.insert({.head = made.head, .body = made.body}).second;
        if (is_new)
            grammar_.rules.push_back(std::move(made));
        else
            grammar_.warn(made.where, "this rule of " + made.head->name() + " repeats an earlier one, and is left out");
    }

    symbol& defined_symbol(const word& mention) {
        symbol& found = symbols_[mention];
        if (!found.is_token && !found.has_rules)
            throw remark{mention.text, found.name() + " is not declared as a token and has no rules"};
        if (found.is_end_marker)
            grammar_.warn(mention.text, "the end marker in a rule is not honoured: " + found.name() +
                                            " counts as an ordinary token, which the lexer must give before the end");
        return found;
    }

    // An action before the end of a rule is the action of an empty rule of its own, under Bison's name for it.
    void lift_action(rule& host) {
        ++lifted_actions_;
        const std::string name = "$@" + std::to_string(lifted_actions_);
        symbol& marker = symbols_[{word::type::name, name}];
        marker.first_mention.text = host.action;
        marker.has_rules = true;
        grammar_.rules.push_back({.head = &marker, .where = host.action, .action = host.action});
        host.body.push_back(&marker);
        host.action = {};
    }

    void set_precedence(rule& made, const word& mention) {
        if (made.prec) throw remark{mention.text, "a rule can have only one %prec"};
        made.prec = &symbols_[mention];
        if (made.prec->has_rules) throw remark{mention.text, "%prec needs a token, not " + made.prec->name()};
    }

    static void set_rank(rule& made, const word& directive, const word& number) {
        if (made.rank) throw remark{directive.text, "a rule can have only one %dprec"};
        if (number.kind != word::type::number || value_of(number) == 0)
            throw remark{number.text, "%dprec needs a positive number"};
        made.rank = value_of(number);
    }

    // Bison has a merger for each rule, and ctlr has one for each nonterminal.
    void set_merger(rule& made, const word& directive, const word& function) {
        if (!made.merger.empty()) throw remark{directive.text, "a rule can have only one %merge"};
        if (function.kind != word::type::tag) throw remark{function.text, "%merge needs a <function>"};
        made.merger = function.text;
        const std::string_view first = merger_of_.try_emplace(made.head, function.text).first->second;
        if (first != function.text)
            grammar_.warn(function.text, "a second merger is not honoured: all readings of " + made.head->name() +
                                             " are merged by " + std::string(first));
    }

    static const symbol* last_token_of(const rule& made) {
        const auto last = std::find_if(made.body.rbegin(), made.body.rend(), [](symbol* s) { return s->is_token; });
        return last == made.body.rend() ? nullptr : *last;
    }

    // Bison can take a rule's precedence away, and ctlr cannot.
    void settle_precedence(rule& made) {
        const bool loses_precedence = made.prec ? !made.prec->has_level : !grammar_.rules_inherit_precedence;
        if (!loses_precedence) return;
        const symbol* const last = last_token_of(made);
        if (last && last->has_level) {
            const std::string cause = made.prec ? "%prec of a token with no precedence" : "%no-default-prec";
            grammar_.warn(made.where, cause + " is not honoured: the rule keeps the precedence of " + last->name());
        }
        made.prec = nullptr;
    }

    yacc_grammar& grammar_;
    symbol_table& symbols_;
    std::set<production> known_;
    std::unordered_map<const symbol*, std::string_view> merger_of_;
    int lifted_actions_ = 0;
};

} // namespace workbench
