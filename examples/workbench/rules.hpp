#pragma once

// The meaning of the rules section.

#include "yacc_grammar.hpp"

#include <algorithm>
#include <set>

namespace workbench {

class rule_reader {
public:
    explicit rule_reader(yacc_grammar& grammar) : grammar_(grammar), symbols_(*grammar.symbols) {}

    void apply(const std::vector<rule_group>& groups) {
        for (const rule_group& group : groups) {
            symbol& head = symbols_[group.head];
            if (head.is_token) throw remark{group.head.text, head.name() + " is a token, so it cannot have rules"};
            head.has_rules = true;
            if (!grammar_.start) grammar_.start = &head;
        }
        if (!grammar_.start->has_rules)
            throw remark{grammar_.start->first_mention.text,
                         "the start symbol " + grammar_.start->name() + " has no rules"};
        for (const rule_group& group : groups)
            for (const alternative& elements : group.alternatives) add_rule(group.head, elements);
    }

private:
    using rule = yacc_grammar::rule;

    void add_rule(const word& head, const alternative& elements) {
        rule made{&symbols_[head], elements.empty() ? head.text : elements[0].first.text};
        std::string_view empty_marker;
        for (const auto& [first, argument] : elements) {
            if (first.text == "%empty") {
                empty_marker = first.text;
            } else if (first.text == "%prec") {
                set_precedence(made, argument);
            } else if (first.kind == word::type::directive) {
                grammar_.warn(first.text, std::string(first.text) + " on a rule is not honoured");
            } else {
                if (!made.action.empty()) lift_action(made);
                if (first.is_symbol())
                    made.body.push_back(&defined_symbol(first));
                else
                    made.action = first.text;
                if (first.kind == word::type::predicate)
                    grammar_.warn(first.text, "a predicate is not honoured: it counts as an action");
            }
        }
        if (!empty_marker.empty() && !made.body.empty()) throw remark{empty_marker, "%empty in a rule that is not"};
        settle_precedence(made);
        if (known_.emplace(made.head, made.body).second)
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
        const std::string name = "$@" + std::to_string(++lifted_);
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

    // Bison can take a rule's precedence away, and ctlr cannot.
    void settle_precedence(rule& made) {
        if (made.prec ? made.prec->has_level : grammar_.rules_inherit_precedence) return;
        const auto last = std::find_if(made.body.rbegin(), made.body.rend(), [](symbol* s) { return s->is_token; });
        if (last != made.body.rend() && (*last)->has_level)
            grammar_.warn(made.where, (made.prec ? "%prec of a token with no precedence" : "%no-default-prec") +
                                          (" is not honoured: the rule keeps the precedence of " + (*last)->name()));
        made.prec = nullptr;
    }

    yacc_grammar& grammar_;
    symbol_table& symbols_;
    std::set<std::pair<symbol*, std::vector<symbol*>>> known_;
    int lifted_ = 0;
};

} // namespace workbench
