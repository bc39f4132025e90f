#pragma once

#include <ctlr/lr/automaton.hpp>
#include <ctlr/lr/first_follow.hpp>

namespace ctlr::detail {

// The textbook's closure(I), computed once for each distinct list of seeds. The seeds are the nonterminals that follow
// a dot in a kernel, with their lookaheads under LR(1).
//
// Call `add_seed` for each such kernel item, and then `closure`.
template <storage S>
class closure_builder {
public:
    // Only LR(1) items need the FIRST sets.
    constexpr closure_builder(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                              const first_follow<S>* first, bool lr1)
        : g_(grammar), properties_(properties), first_(first), lr1_(lr1), index_(grammar.rules.size),
          lookaheads_(grammar.terminal_count) {
        head_round_.extend(g_.symbols.size);
        head_place_.extend(g_.symbols.size);
        moves_through_.extend(g_.symbols.size);
        last_moved_on_.extend(g_.symbols.size);
    }

    // `kernel` is an index into the automaton's kernel items. Returns the place of its nonterminal among the heads.
    constexpr int add_seed(const automaton<S>& a, int kernel) {
        const item_id item = a.kernel_items.at[kernel];
        const symbol_id symbol = g_.items.at[item].after_dot;
        if (head_round_.at[symbol] != round_) add_head(symbol);
        const int place = head_place_.at[symbol];
        if (lr1_) {
            // An item [A -> α . B β, a] gives B's items the lookaheads FIRST(β a).
            lookaheads_.unite(lookahead_at(place), first_->sets, first_->first_of_tail(item + 1));
            if (properties_.nullable_tail.at[item + 1])
                lookaheads_.unite(lookahead_at(place), a.lookahead_sets, a.kernel_lookaheads.at[kernel]);
        }
        return place;
    }

    // The closure of the seeds that were added since the last call: a known one, or else a new one.
    constexpr closure_id closure(automaton<S>& a, long long& work) {
        const range fresh{seeds_.size, seeds_.size + heads_.size};
        unsigned hash = 0;
        for (int place = 0; place < heads_.size; ++place) {
            const set_id lookahead = lr1_ ? intern_lookahead(a, place) : empty_set;
            seeds_.push({heads_.at[place], lookahead});
            hash = hash * hash_factor + static_cast<unsigned>(heads_.at[place] + lookahead);
        }
        work += per_lookup + heads_.size * (lr1_ ? per_lr1_seed + lookaheads_.width * per_word : +per_seed);

        closure_id found = index_.first(hash);
        while (found != none && !are_equal(seeds_of_.at[found], fresh)) found = index_.next(found);
        if (found == none) {
            found = seeds_of_.size;
            index_.add(hash);
            seeds_of_.push(fresh);
            build(a, work);
        } else {
            seeds_.size = fresh.begin;
        }

        heads_.size = 0;
        ++round_;
        return found;
    }

    // The lookahead of a start item.
    constexpr set_id intern_end_marker(automaton<S>& a) {
        const set_id set = lookaheads_.add();
        lookaheads_.insert(set, g_.end_terminal());
        return interner_.intern(a.lookahead_sets, lookaheads_, set);
    }

private:
    enum price {
        per_lookup = 45,
        per_seed = 22,
        per_lr1_seed = 60,
        per_word = 10,
        per_closure = 50,
        per_head = 26,
        per_item = 30,
        per_inclusion = 10
    };

    struct seed {
        symbol_id symbol;
        set_id lookahead;
    };
    // Of the lookaheads of two heads.
    struct inclusion {
        set_id larger, smaller;
    };

    constexpr set_id lookahead_at(int place) const { return (place + 1) * lookaheads_.width; }
    constexpr set_id intern_lookahead(automaton<S>& a, int place) {
        return interner_.intern(a.lookahead_sets, lookaheads_, lookahead_at(place));
    }

    constexpr bool are_equal(range known, range fresh) const {
        if (known.end - known.begin != fresh.end - fresh.begin) return false;
        for (int i = known.begin, j = fresh.begin; i < known.end; ++i, ++j)
            if (seeds_.at[i].symbol != seeds_.at[j].symbol || seeds_.at[i].lookahead != seeds_.at[j].lookahead)
                return false;
        return true;
    }

    constexpr void add_head(symbol_id symbol) {
        const int place = heads_.size;
        head_round_.at[symbol] = round_;
        head_place_.at[symbol] = place;
        heads_.push(symbol);
        if (!lr1_) return;
        if (lookahead_at(place) == lookaheads_.size) lookaheads_.add();
        lookaheads_.clear(lookahead_at(place));
    }

    constexpr void build(automaton<S>& a, long long& work) {
        closure_set<S>& c = a.closures;
        const int first_head = c.heads.size;
        const int first_move = c.moves.size;
        const int first_item = c.moved_items.size;
        const int first_empty_rule = c.empty_rules.size;
        const set_id shifts = a.shift_sets.add();

        // The rules of one head may bring further heads.
        for (int place = 0; place < heads_.size; ++place) add_rules_of_head(a, place, first_move, shifts);
        if (lr1_) spread_lookaheads(c, first_item, work);

        for (int place = 0; place < heads_.size; ++place) {
            const symbol_id symbol = heads_.at[place];
            c.heads.push({.symbol = symbol,
                          .lookahead = lr1_ ? intern_lookahead(a, place) : empty_set,
                          .move = moves_through_.at[symbol] > first_move ? moves_through_.at[symbol] - 1 : none});
        }
        c.records.push({.heads = {first_head, c.heads.size},
                        .moves = {first_move, c.moves.size},
                        .empty_rules = {first_empty_rule, c.empty_rules.size},
                        .shifts = shifts});
        work += per_closure + heads_.size * per_head + (c.moved_items.size - first_item) * per_item;
    }

    // Adds the item A -> . X β of each rule to the move on X.
    constexpr void add_rules_of_head(automaton<S>& a, int place, int first_move, set_id shifts) {
        closure_set<S>& c = a.closures;
        // The heads are appended last of all, so `c.heads.size` is still the index of this closure's first.
        const int head = c.heads.size + place;
        for (rule_id rule = g_.symbols.at[heads_.at[place]].first_rule; rule != none;
             rule = g_.rules.at[rule].next_rule) {
            const item_id item = g_.rules.at[rule].first_item;
            const symbol_id symbol = g_.items.at[item].after_dot;
            if (symbol == none) {
                c.empty_rules.push({rule, place});
                continue;
            }

            const int moved = c.moved_items.size;
            c.moved_items.push({.item = item + 1, .head = head, .next = none});
            if (moves_through_.at[symbol] > first_move) {
                const int first = c.moves.at[moves_through_.at[symbol] - 1].first_item;
                c.moved_items.at[last_moved_on_.at[symbol] > first ? last_moved_on_.at[symbol] : first].next = moved;
                last_moved_on_.at[symbol] = moved;
                continue;
            }
            c.moves.push({.symbol = symbol, .first_item = moved, .target = none, .is_overridden = false});
            moves_through_.at[symbol] = c.moves.size;
            if (symbol < g_.terminal_count)
                a.shift_sets.insert(shifts, symbol);
            else if (head_round_.at[symbol] != round_)
                add_head(symbol);
        }
    }

    // An item [A -> . B β, a] gives B's items the lookaheads FIRST(β a).
    constexpr void spread_lookaheads(const closure_set<S>& c, int first_item, long long& work) {
        inclusions_.size = 0;
        for (int moved = first_item; moved < c.moved_items.size; ++moved) {
            const item_id beta = c.moved_items.at[moved].item;
            const symbol_id symbol = g_.items.at[beta - 1].after_dot;
            if (symbol < g_.terminal_count) continue;
            const set_id of_b = lookahead_at(head_place_.at[symbol]);
            if (g_.items.at[beta].after_dot != none) lookaheads_.unite(of_b, first_->sets, first_->first_of_tail(beta));
            if (properties_.nullable_tail.at[beta])
                inclusions_.push({of_b, lookahead_at(c.moved_items.at[moved].head - c.heads.size)});
        }

        int passes = 0;
        for (bool grew = true; grew; ++passes) {
            grew = false;
            for (int i = 0; i < inclusions_.size; ++i)
                if (lookaheads_.unite(inclusions_.at[i].larger, lookaheads_, inclusions_.at[i].smaller)) grew = true;
        }
        const int per_set = per_inclusion + 3 * lookaheads_.width;
        work += (c.moved_items.size - first_item + passes * inclusions_.size) * per_set + heads_.size * per_lr1_seed;
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const first_follow<S>* first_;
    bool lr1_; // not told by the pointer, which g++ 12 cannot compare with null at compile time under UBSan

    // The closures so far.
    hash_index<S> index_;
    buffer<range, S> seeds_of_;
    buffer<seed, S> seeds_;
    set_interner<S> interner_;

    // The closure at hand.
    buffer<symbol_id, S> heads_;
    bit_sets<S> lookaheads_; // one set for each head
    buffer<inclusion, S> inclusions_;

    // By symbol. Rather than being cleared for each closure, a cell counts only if it was written in this round.
    int round_ = 1;
    ints<S> head_round_, head_place_;
    // By symbol too. A cell counts only if it points into the closure at hand.
    ints<S> moves_through_; // how many moves there are up to and including the one on it
    ints<S> last_moved_on_; // the last item of that move, if it has several
};

} // namespace ctlr::detail
