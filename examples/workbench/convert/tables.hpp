#pragma once

// The tables that the converted grammar will have, for what the converter must know of them.

#include <workbench/reader/yacc_grammar.hpp>

#include <ctlr/report.hpp>

namespace workbench {

using rule_list = yacc_grammar::rule_list;

struct table_choices {
    ctlr::method method = ctlr::method::lalr;
    int most_states = 0;
    bool matches_end = false; // is the end marker in a rule ctlr::end, or an ordinary token?
};

class grammar_tables {
public:
    // Two rules whose order decides what the parser does.
    struct rivals {
        const yacc_grammar::rule* earlier;
        const yacc_grammar::rule* later;
    };

    grammar_tables(const yacc_grammar& grammar, rule_list rules, table_choices chosen)
        : rules_(std::move(rules)),
          survey_(grammar.as_data(rules_, chosen.matches_end), chosen.method, {.states = chosen.most_states}) {}

    int states() const { return survey_.summary().states; }
    ctlr::conflict_count conflicts() const { return {survey_.summary().shift_reduce, survey_.summary().reduce_reduce}; }
    ctlr::conflict_count reachable_conflicts() const { return survey_.reachable_conflicts(); }

    // With `counts_defaults`, also those that only compete to be the reduction on a wrong token.
    std::vector<rivals> all_rivals(bool counts_defaults) const {
        std::vector<rivals> found;
        for (const ctlr::table_survey::rivals& each : survey_.rival_rules())
            if (each.conflict || counts_defaults) found.push_back({rules_[each.earlier], rules_[each.later]});
        return found;
    }

    // Or null.
    const yacc_grammar::rule* endless_rule() const {
        const auto place = survey_.endless_rule();
        return place ? rules_[*place] : nullptr;
    }

private:
    rule_list rules_;
    ctlr::table_survey survey_;
};

} // namespace workbench
