#pragma once

#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// A rule that counts on these symbols to stand on the stack just before it.
struct inheritance {
    rule_id rule;
    range symbols;
};

template <storage S>
struct inheritances {
    buffer<inheritance, S> all;
    buffer<symbol_id, S> symbols;
};

template <storage S>
struct broken_inheritance {
    rule_id rule = none; // or none if all hold
    // Items, outermost first. Each has the head of the next after its dot, and the last has the rule's. The symbols
    // before their dots are then on the stack.
    buffer<item_id, S> path;
};

// Proves that the inherited symbols are always there. A state that can begin the rule has an item with the rule's head
// after the dot, and every way into that state ends with the symbols before that dot. If those are too few, the
// question goes on to the items that have this item's head after their dot, just as the state's closure was made.
template <storage S>
class inheritance_phase {
public:
    broken_inheritance<S> result;
    long long work = 0;

    constexpr inheritance_phase(const grammar_data<S>& grammar, const inheritances<S>& wanted)
        : g_(grammar), wanted_(wanted) {}

    constexpr bool step() {
        if (answered_ < questions_.size) {
            answer(answered_++);
            work += g_.items.size * per_item;
        } else if (begun_ < wanted_.all.size) {
            at_hand_ = wanted_.all.at[begun_++];
            first_question_ = questions_.size;
            questions_.push({g_.rules.at[at_hand_.rule].head, at_hand_.symbols.size(), none, none});
        } else {
            return false;
        }
        return result.rule == none;
    }

private:
    enum price { per_item = 4, per_use = 30, per_comparison = 4 };

    // Do the first `count` of the inherited symbols always come before this nonterminal?
    struct question {
        symbol_id nonterminal;
        int count;
        int asker;    // the question that led to it, or none
        item_id item; // by which it did
    };

    constexpr void answer(int index) {
        const question asked = questions_.at[index];
        for (item_id item = 0; item < g_.items.size && result.rule == none; ++item)
            if (g_.items.at[item].after_dot == asked.nonterminal) look_before(item, asked.count, index);
    }

    constexpr void look_before(item_id item, int count, int asker) {
        work += per_use;
        const rule_record& rule = g_.rules.at[g_.items.at[item].rule];
        for (item_id before = item - 1; before >= rule.first_item && count > 0; --before) {
            --count;
            if (g_.items.at[before].after_dot != wanted_.symbols.at[at_hand_.symbols.begin + count] ||
                may_be_assumed(before))
                return fail(item, asker);
        }
        if (count == 0) return;
        if (rule.head == g_.accept_symbol()) return fail(item, asker);

        work += (questions_.size - first_question_) * per_comparison;
        for (int i = first_question_; i < questions_.size; ++i)
            if (questions_.at[i].nonterminal == rule.head && questions_.at[i].count == count) return;
        questions_.push({rule.head, count, asker, item});
    }

    // Recovery may go on as if a list's separator had come, which then has no value.
    constexpr bool may_be_assumed(item_id item) const {
        if (g_.error_terminal == none || g_.symbols_before_dot(item) != 1) return false;
        for (int i = 0; i < g_.list_rules.size; ++i)
            if (g_.list_rules.at[i].rule == g_.items.at[item].rule) return g_.list_rules.at[i].has_separator;
        return false;
    }

    constexpr void fail(item_id item, int asker) {
        result.rule = at_hand_.rule;
        result.path.push(item);
        for (; questions_.at[asker].asker != none; asker = questions_.at[asker].asker)
            result.path.push(questions_.at[asker].item);
    }

    const grammar_data<S>& g_;
    const inheritances<S>& wanted_;
    buffer<question, S> questions_;
    int answered_ = 0;

    int begun_ = 0;
    inheritance at_hand_{};
    int first_question_ = 0; // of that one
};

} // namespace ctlr::detail
