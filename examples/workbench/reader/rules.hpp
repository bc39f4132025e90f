#pragma once

// The meaning of the rules section.

#include <workbench/reader/declarations.hpp>
#include <workbench/reader/yacc_grammar.hpp>

#include <algorithm>
#include <set>

namespace workbench {

class rule_reader {
public:
    explicit rule_reader(yacc_grammar& grammar) : grammar_(grammar), symbols_(*grammar.symbols) {}

    void apply(const std::vector<rule_group>& groups) {
        // A rule may use a nonterminal whose own rules come later.
        for (const rule_group& group : groups) declare_head(group.head.symbol);
        for (const rule_group& group : groups)
            for (const alternative& elements : group.alternatives) declare_precedence_tokens(elements);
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

    // As in Bison, a name after %prec is a token, even if nothing declares it.
    void declare_precedence_tokens(const alternative& elements) {
        for (const element& each : elements) {
            if (each.first.text != "%prec") continue;
            symbol& named = symbols_[each.argument];
            if (named.has_rules || named.is_nonterminal)
                throw remark{each.argument.text, "%prec needs a token, not " + named.name()};
            if (!std::exchange(named.is_token, true))
                grammar_.warn(each.argument.text, named.name() + " is not declared as a token");
        }
    }

    void add_rule(const rule_head& head, const alternative& elements) {
        rule made{.head = &symbols_[head.symbol],
                  .where = elements.empty() ? head.symbol.text : elements[0].first.text,
                  .own_name = head.name,
                  .operands = std::make_shared<std::vector<yacc_grammar::operand>>()};
        std::string_view empty_marker;
        for (const element& next : elements) {
            const word& first = next.first;
            const word& argument = next.argument;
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
            else if (first.kind != word::type::directive) // or else %expect, which changes no behaviour
                add_symbol_or_action(made, next);
        }
        if (!empty_marker.empty() && !made.body.empty()) throw remark{empty_marker, "%empty in a rule that is not"};
        settle_precedence(made);
        keep_unless_repeated(std::move(made));
    }

    void add_symbol_or_action(rule& made, const element& next) {
        if (!made.action.empty()) lift_action(made);
        if (next.first.is_symbol()) {
            add_symbol(made, defined_symbol(next.first), next.name);
        } else {
            made.action = next.first.text;
            last_action_ = &next;
        }
        if (next.first.kind == word::type::predicate)
            grammar_.omit("predicate", next.first.text, "a predicate is not honoured: it counts as an action");
    }

    static void add_symbol(rule& made, symbol& next, std::string_view name) {
        made.body.push_back(&next);
        made.operands->push_back({&next, name});
        ++made.visible_operands;
    }

    void keep_unless_repeated(rule made) {
        const bool is_new = known_.insert({.head = made.head, .body = made.body}).second;
        if (is_new)
            grammar_.rules.push_back(std::move(made));
        else
            grammar_.omit("repeated-rule", made.where,
                          "this rule of " + made.head->name() + " repeats an earlier one, and is left out");
    }

    symbol& defined_symbol(const word& mention) {
        symbol& found = symbols_[mention];
        if (!found.is_token && !found.has_rules && !found.is_nonterminal)
            throw remark{mention.text, found.name() + " is not declared as a token and has no rules"};
        if (found.is_end_marker) grammar_.end_in_rules.push_back(mention);
        return found;
    }

    // An action before the end of a rule is the action of an empty rule of its own, under Bison's name for it.
    void lift_action(rule& host) {
        ++lifted_actions_;
        const std::string name = "$@" + std::to_string(lifted_actions_);
        symbol& marker = symbols_[{word::type::name, name}];
        marker.first_mention.text = host.action;
        marker.has_rules = true;
        marker.named_at = host.action.data();
        marker.type = last_action_->type;
        grammar_.rules.push_back({.head = &marker,
                                  .where = host.action,
                                  .action = host.action,
                                  .own_name = last_action_->name,
                                  .operands = host.operands,
                                  .visible_operands = host.visible_operands});
        add_symbol(host, marker, last_action_->name);
        host.action = {};
    }

    void set_precedence(rule& made, const word& mention) {
        if (made.prec) throw remark{mention.text, "a rule can have only one %prec"};
        made.prec = &symbols_[mention];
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
            grammar_.omit("second-merger", function.text,
                          "a second merger is not honoured: all readings of " + made.head->name() + " are merged by " +
                              std::string(first));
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
            grammar_.omit("no-precedence", made.where,
                          cause + " is not honoured: the rule keeps the precedence of " + last->name());
        }
        made.prec = nullptr;
    }

    yacc_grammar& grammar_;
    symbol_table& symbols_;
    std::set<production> known_;
    std::unordered_map<const symbol*, std::string_view> merger_of_;
    int lifted_actions_ = 0;
    const element* last_action_ = nullptr;
};

} // namespace workbench
