#pragma once

// ctlr keeps a nonterminal's rules together, where a yacc file may scatter them. But the earlier of two rules wins a
// conflict, so this orders the nonterminals in a way that keeps the winners.

#include <workbench/reader/yacc_grammar.hpp>

#include <set>

namespace workbench {

using rule_list = yacc_grammar::rule_list;

struct table_choices {
    ctlr::method method = ctlr::method::lalr;
    int most_states = 0;
    bool matches_end = false; // is the end marker in a rule ctlr::end, or an ordinary token?
};

inline ctlr::table_survey survey_of(const yacc_grammar& grammar, const rule_list& rules, table_choices chosen) {
    return ctlr::table_survey(grammar.as_data(rules, chosen.matches_end), chosen.method,
                              {.states = chosen.most_states});
}

// Two rules whose order decides what the parser does.
struct rival_rules {
    const yacc_grammar::rule* earlier;
    const yacc_grammar::rule* later;
};

struct grammar_outline {
    std::vector<const symbol*> heads;   // in the order of their first rules
    std::vector<const symbol*> ordered; // the same, as ctlr must number them
    std::unordered_map<const symbol*, rule_list> rules_of;

    table_choices chosen;
    int states = 0;
    ctlr::conflict_count conflicts{};
};

// Each comes after those whose rules must win against its own, as far as a cycle allows, and else as in the file.
inline std::vector<const symbol*> order_heads(const std::vector<const symbol*>& heads,
                                              const std::vector<rival_rules>& rivals) {
    std::unordered_map<const symbol*, std::size_t> place_of;
    for (const symbol* head : heads) place_of.emplace(head, place_of.size());
    std::vector<std::vector<std::size_t>> losers(heads.size());
    std::vector<int> winners_left(heads.size());
    for (const auto& [earlier, later] : rivals) {
        losers[place_of.at(earlier->head)].push_back(place_of.at(later->head));
        ++winners_left[place_of.at(later->head)];
    }

    std::set<std::size_t> ready;
    std::set<std::size_t> waiting;
    for (std::size_t place = 0; place < heads.size(); ++place)
        (winners_left[place] == 0 ? ready : waiting).insert(place);

    std::vector<const symbol*> ordered;
    while (ordered.size() < heads.size()) {
        std::set<std::size_t>& source = ready.empty() ? waiting : ready;
        const std::size_t next = source.extract(source.begin()).value();
        ordered.push_back(heads[next]);
        for (const std::size_t loser : losers[next])
            if (--winners_left[loser] == 0 && waiting.erase(loser) > 0) ready.insert(loser);
    }
    return ordered;
}

// The first pair that this order turns round, if any.
inline std::optional<rival_rules> first_swapped(const std::vector<const symbol*>& ordered,
                                                const std::vector<rival_rules>& rivals) {
    std::unordered_map<const symbol*, std::size_t> place_of;
    for (const symbol* head : ordered) place_of.emplace(head, place_of.size());
    for (const auto& pair : rivals)
        if (place_of.at(pair.earlier->head) > place_of.at(pair.later->head)) return pair;
    return std::nullopt;
}

inline std::vector<const symbol*> order_or_omit(yacc_grammar& grammar, const std::vector<const symbol*>& heads,
                                                const ctlr::table_survey& as_written) {
    std::vector<rival_rules> all; // also those that only compete to be the reduction on a wrong token
    std::vector<rival_rules> in_conflict;
    for (const auto& each : as_written.rival_rules()) {
        all.push_back({&grammar.rules[each.earlier], &grammar.rules[each.later]});
        if (each.conflict) in_conflict.push_back(all.back());
    }
    std::vector<const symbol*> ordered = order_heads(heads, all);
    if (!first_swapped(ordered, all)) return ordered;

    ordered = order_heads(heads, in_conflict);
    const auto conflict = first_swapped(ordered, in_conflict);
    if (const auto swapped = conflict ? conflict : first_swapped(ordered, all))
        grammar.omit(
            "rule-order", swapped->later->where,
            "ctlr keeps the rules of " + swapped->later->head->name() + " together, so this one comes before " +
                "a rule of " + swapped->earlier->head->name() +
                (conflict ? ", and may win their conflict" : ", and may be reduced in its place before an error"));
    return ordered;
}

// It adds to the grammar's omissions.
inline grammar_outline outline_of(yacc_grammar& grammar, table_choices chosen) {
    grammar_outline made{.heads = {}, .ordered = {}, .rules_of = {}, .chosen = chosen};
    for (const auto& rule : grammar.rules) {
        if (!made.rules_of.contains(rule.head)) made.heads.push_back(rule.head);
        made.rules_of[rule.head].push_back(&rule);
    }
    const ctlr::table_survey as_written = survey_of(grammar, grammar.rules_as_written(), chosen);
    made.ordered = order_or_omit(grammar, made.heads, as_written);

    rule_list rules;
    for (const symbol* head : made.ordered)
        rules.insert(rules.end(), made.rules_of[head].begin(), made.rules_of[head].end());
    const ctlr::table_survey& tables =
        rules == grammar.rules_as_written() ? as_written : survey_of(grammar, rules, chosen);
    made.states = tables.summary().states;
    made.conflicts = {tables.summary().shift_reduce, tables.summary().reduce_reduce};
    if (const auto endless = grammar.is_glr ? std::nullopt : tables.endless_rule())
        grammar.omit("endless-rule", rules[*endless]->where,
                     "the parser could reduce by this rule for ever, so ctlr will refuse the grammar");
    return made;
}

} // namespace workbench
