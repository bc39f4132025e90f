#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/first_follow.hpp>

namespace ctlr::detail {

// The textbook's closure(I), computed once for each distinct list of seeds: the nonterminals that follow a
// dot in a kernel, with their lookaheads under LR(1).
template <storage S>
class closure_builder {
public:
    // Only LR(1) items need the FIRST sets.
    constexpr closure_builder(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                              const first_follow<S>* first, bool lr1)
        : g_(grammar), properties_(properties), first_(first), lr1_(lr1), index_(grammar.rules),
          scratch_(grammar.terminals) {
        place_.extend(g_.symbols), seen_in_.extend(g_.symbols), moved_in_.extend(g_.symbols);
        move_of_.extend(g_.symbols), last_entry_.extend(g_.symbols);
    }

    // Notes a kernel item that has a nonterminal after its dot, and returns that nonterminal's place.
    constexpr int add_seed(const automaton<S>& a, int kernel) {
        const int item = a.kernel_item.at[kernel], symbol = g_.item_symbol.at[item];
        if (seen_in_.at[symbol] != round_) add_head(symbol);
        if (lr1_) {
            scratch_.unite(lookahead(symbol), first_->sets, first_->first_of_tail(item + 1));
            if (properties_.nullable_tail.at[item + 1])
                scratch_.unite(lookahead(symbol), a.lookahead_sets, a.kernel_lookahead.at[kernel]);
        }
        return place_.at[symbol];
    }

    // The closure of the seeds noted since the last call.
    constexpr int closure(automaton<S>& a, long long& work) {
        unsigned hash = 0;
        seed_lookahead_.size = 0;
        for (int i = 0; i < heads_.size; ++i) {
            seed_lookahead_.push(lr1_ ? interner_.intern(a.lookahead_sets, scratch_, lookahead(heads_.at[i])) : 0);
            hash = (hash * 31 + static_cast<unsigned>(heads_.at[i] + seed_lookahead_.at[i])) & 0xffff;
        }
        work += 20 + heads_.size * (lr1_ ? 50 + 10 * scratch_.width : 20);
        int found = index_.first(hash);
        while (found >= 0 && !has_these_seeds(a.closures, found)) found = index_.next(found), work += 12;
        if (found < 0) found = a.closures.size(), index_.add(hash), build(a, work);
        heads_.size = 0, ++round_;
        return found;
    }

    constexpr int intern_end_marker(automaton<S>& a) {
        const int set = scratch_.add();
        scratch_.insert(set, g_.end_terminal());
        return interner_.intern(a.lookahead_sets, scratch_, set);
    }

private:
    constexpr int lookahead(int symbol) const { return (place_.at[symbol] + 1) * scratch_.width; }

    constexpr void add_head(int symbol) {
        seen_in_.at[symbol] = round_, place_.at[symbol] = heads_.size, heads_.push(symbol);
        if (!lr1_) return;
        if (lookahead(symbol) == scratch_.size) scratch_.add();
        scratch_.clear(lookahead(symbol));
    }

    constexpr bool has_these_seeds(const closure_set<S>& c, int closure) const {
        if (seed_begin_.at[closure + 1] - seed_begin_.at[closure] != heads_.size) return false;
        for (int i = 0; i < heads_.size; ++i)
            if (c.head_symbol.at[c.head_begin.at[closure] + i] != heads_.at[i] ||
                known_lookahead_.at[seed_begin_.at[closure] + i] != seed_lookahead_.at[i])
                return false;
        return true;
    }

    constexpr void build(automaton<S>& a, long long& work) {
        closure_set<S>& c = a.closures;
        if (c.size() == 0) c.head_begin.push(0), c.move_begin.push(0), c.empty_begin.push(0), seed_begin_.push(0);
        for (int i = 0; i < heads_.size; ++i) known_lookahead_.push(seed_lookahead_.at[i]);
        seed_begin_.push(known_lookahead_.size);

        const int shifts = a.shift_sets.add(), first_head = c.head_symbol.size, first_entry = c.entry_item.size;
        for (int i = 0; i < heads_.size; ++i)
            for (int rule = g_.first_rule.at[heads_.at[i]]; rule >= 0; rule = g_.next_rule.at[rule]) {
                const int item = g_.rule_item.at[rule], symbol = g_.item_symbol.at[item], entry = c.entry_item.size;
                if (symbol < 0) {
                    c.empty_rule.push(rule), c.empty_head.push(first_head + i);
                    continue;
                }
                c.entry_item.push(item + 1), c.entry_head.push(first_head + i), c.entry_next.push(-1);
                if (moved_in_.at[symbol] == round_) {
                    c.entry_next.at[last_entry_.at[symbol]] = entry;
                } else {
                    moved_in_.at[symbol] = round_, move_of_.at[symbol] = c.move_symbol.size;
                    c.move_symbol.push(symbol), c.move_entry.push(entry), c.move_target.push(-1);
                    if (symbol < g_.terminals)
                        a.shift_sets.at[shifts + (symbol >> 6)] |= word{1} << (symbol & 63);
                    else if (seen_in_.at[symbol] != round_)
                        add_head(symbol);
                }
                last_entry_.at[symbol] = entry;
            }
        c.move_mixed.extend(c.move_symbol.size - c.move_mixed.size);
        work += 50 + 28 * (c.entry_item.size - first_entry) + 22 * heads_.size;

        if (lr1_) spread_lookaheads(c, first_head, first_entry, work);
        for (int i = 0; i < heads_.size; ++i) {
            const int symbol = heads_.at[i];
            c.head_symbol.push(symbol), c.head_move.push(moved_in_.at[symbol] == round_ ? move_of_.at[symbol] : -1);
            if (lr1_) c.head_lookahead.push(interner_.intern(a.lookahead_sets, scratch_, lookahead(symbol)));
        }
        c.head_begin.push(c.head_symbol.size), c.move_begin.push(c.move_symbol.size);
        c.empty_begin.push(c.empty_rule.size), c.shift_set.push(shifts);
    }

    // An item [A -> . B β, a] gives B's items the lookaheads FIRST(β a).
    constexpr void spread_lookaheads(const closure_set<S>& c, int first_head, int first_entry, long long& work) {
        const int width = scratch_.width;
        inner_.size = outer_.size = 0;
        for (int entry = first_entry; entry < c.entry_item.size; ++entry, work += 5) {
            const int item = c.entry_item.at[entry], symbol = g_.item_symbol.at[item - 1];
            if (symbol < g_.terminals) continue;
            const int set = (place_.at[symbol] + 1) * width;
            if (g_.item_symbol.at[item] >= 0) scratch_.unite(set, first_->sets, first_->first_of_tail(item));
            if (properties_.nullable_tail.at[item])
                inner_.push(set), outer_.push((c.entry_head.at[entry] - first_head + 1) * width);
            work += 16 + width;
        }
        for (bool grew = true; grew; work += inner_.size * (8 + width)) {
            grew = false;
            for (int i = 0; i < inner_.size; ++i) grew = scratch_.unite(inner_.at[i], scratch_, outer_.at[i]) || grew;
        }
        work += heads_.size * (40 + 4 * width);
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const first_follow<S>* first_;
    bool lr1_; // not told by the pointer, which g++ 12 cannot compare with null at compile time under UBSan

    hash_index<S> index_;
    set_interner<S> interner_;
    ints<S> seed_begin_, known_lookahead_; // the seeds of the closures so far

    // The closure at hand. A symbol's marks count only if they bear the present round.
    int round_ = 1;
    ints<S> heads_, seed_lookahead_, inner_, outer_;
    ints<S> seen_in_, place_, moved_in_, move_of_, last_entry_;
    bit_sets<S> scratch_; // one set for each head
};

} // namespace ctlr::detail
