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
        heads_.extend(g_.symbols.size);
        heads_through_.extend(g_.symbols.size);
        shared_record_.extend(g_.rules.size);
        moves_through_.extend(g_.symbols.size);
        last_moved_on_.extend(g_.symbols.size);
    }

    // `kernel` is an index into the automaton's kernel items. Returns the place of its nonterminal among the heads.
    constexpr int add_seed(const automaton<S>& a, int kernel) {
        const item_id item = a.kernel_items.at[kernel];
        const symbol_id symbol = g_.items.at[item].after_dot;
        if (heads_through_.at[symbol] <= earlier_heads_) add_head(symbol, seed_count_++);
        const int place = place_of(symbol);
        if (lr1_) {
            // An item [A -> α . B β, a] gives B's items the lookaheads FIRST(β a).
            lookaheads_.unite(lookahead_at(place), first_->sets, first_->first_of_tail(item + 1));
            if (properties_.nullable_tail.at[item + 1])
                lookaheads_.unite(lookahead_at(place), a.lookahead_sets, a.kernel_lookaheads.at[kernel]);
        }
        return place;
    }

    // The closure of the seeds that were added since the last call: a known one, or else a new one. A move of one
    // item gets its target at once, if that is among the `lone_states` of kernel_index.hpp.
    constexpr closure_id closure(automaton<S>& a, const ints<S>& lone_states, long long& work) {
        const int count = seed_count_;
        const range fresh{seeds_.size, seeds_.size + count};
        unsigned hash = 0;
        for (int place = 0; place < count; ++place) {
            const set_id lookahead = lr1_ ? intern_lookahead(a, place) : empty_set;
            seeds_.push({heads_.at[place], lookahead});
            hash = hash * hash_factor + static_cast<unsigned>(heads_.at[place] + lookahead);
        }
        work += per_lookup + count * (lr1_ ? per_lr1_seed + lookaheads_.width * per_word : +per_seed);

        closure_id found = index_.first(hash);
        while (found != none && !are_equal(seeds_of_.at[found], fresh)) found = index_.next(found);
        if (found == none) {
            found = seeds_of_.size;
            index_.add(hash);
            seeds_of_.push(fresh);
            build(a, lone_states, work);
        } else if (count > 0) {
            seeds_.size = fresh.begin;
            earlier_heads_ += count;
        }
        if (count > 0) seed_count_ = 0;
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
        per_head = 24,
        per_move = 14,
        per_item = 16,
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

    constexpr int place_of(symbol_id head) const { return heads_through_.at[head] - earlier_heads_ - 1; }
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

    constexpr void add_head(symbol_id symbol, int place) {
        heads_through_.at[symbol] = earlier_heads_ + place + 1;
        heads_.at[place] = symbol;
        if (!lr1_) return;
        if (lookahead_at(place) == lookaheads_.size) lookaheads_.add();
        lookaheads_.clear(lookahead_at(place));
    }

    constexpr void build(automaton<S>& a, const ints<S>& lone_states, long long& work) {
        closure_set<S>& c = a.closures;
        const int first_head = c.heads.size;
        const int first_move = c.moves.size;
        const int first_item = c.moved_items.size;
        const int first_empty_rule = c.empty_rules.size;
        const set_id shifts = a.shift_sets.add();

        const int head_count = add_moves(a, lone_states, shifts);
        if (lr1_) spread_lookaheads(c, first_item, head_count, work);

        c.heads.make_room(head_count);
        for (int place = 0; place < head_count; ++place) {
            const symbol_id symbol = heads_.at[place];
            const int moves_through = moves_through_.at[symbol];
            c.heads.at[first_head + place] = {.symbol = symbol,
                                              .lookahead = lr1_ ? intern_lookahead(a, place) : empty_set,
                                              .move = moves_through > first_move ? moves_through - 1 : none};
        }
        c.heads.size = first_head + head_count;
        earlier_heads_ += head_count;

        c.records.push({.heads = {first_head, c.heads.size},
                        .moves = {first_move, c.moves.size},
                        .empty_rules = {first_empty_rule, c.empty_rules.size},
                        .shifts = shifts});
        work += per_closure + head_count * per_head + (c.moves.size - first_move) * per_move +
                (c.moved_items.size - first_item) * per_item;
    }

    // Adds the item A -> . X β of each rule of each head to the move on X. That may bring a further head, and it
    // returns how many there are in the end.
    constexpr int add_moves(automaton<S>& a, const ints<S>& lone_states, set_id shifts) {
        closure_set<S>& c = a.closures;
        const int first_head = c.heads.size;
        const int first_move = c.moves.size;
        int move_count = first_move;
        int head_count = seed_count_;
        c.moves.make_room(g_.symbols.size);

        for (int place = 0; place < head_count; ++place) {
            for (rule_id rule = g_.symbols.at[heads_.at[place]].first_rule; rule != none;
                 rule = g_.rules.at[rule].next_rule) {
                const item_id item = g_.rules.at[rule].first_item + 1;
                const symbol_id symbol = g_.items.at[item - 1].after_dot;
                if (symbol == none) {
                    c.empty_rules.push({rule, place});
                } else if (moves_through_.at[symbol] > first_move) {
                    join_move(c, symbol, {.item = item, .head = first_head + place, .next = none});
                } else {
                    const bool is_terminal = symbol < g_.terminal_count;
                    c.moves.at[move_count] = {.symbol = symbol,
                                              .first_item = is_terminal && !lr1_
                                                                ? shared_record(c, rule, item)
                                                                : add_record(c, item, first_head + place),
                                              .target = lone_states.at[item] - 1,
                                              .is_overridden = false};
                    moves_through_.at[symbol] = ++move_count;
                    if (is_terminal)
                        a.shift_sets.insert(shifts, symbol);
                    else if (heads_through_.at[symbol] <= earlier_heads_)
                        add_head(symbol, head_count++);
                }
            }
        }
        c.moves.size = move_count;
        return head_count;
    }

    static constexpr int add_record(closure_set<S>& c, item_id item, int head) {
        c.moved_items.push({.item = item, .head = head, .next = none});
        return c.moved_items.size - 1;
    }

    // Hundreds of closures may hold one long list of keywords.
    constexpr int shared_record(closure_set<S>& c, rule_id rule, item_id item) {
        if (shared_record_.at[rule] == 0) shared_record_.at[rule] = add_record(c, item, none) + 1;
        return shared_record_.at[rule] - 1;
    }

    constexpr void join_move(closure_set<S>& c, symbol_id symbol, moved_item further) {
        const int move = moves_through_.at[symbol] - 1;
        int last = last_moved_on_.at[symbol];
        // The record and the target of a lone item are not the move's own.
        if (const moved_item first = c.moved_items.at[c.moves.at[move].first_item]; first.next == none) {
            last = add_record(c, first.item, first.head);
            c.moves.at[move] = {.symbol = symbol, .first_item = last, .target = none, .is_overridden = false};
        }
        const int record = add_record(c, further.item, further.head);
        c.moved_items.at[last].next = record;
        last_moved_on_.at[symbol] = record;
    }

    // An item [A -> . B β, a] gives B's items the lookaheads FIRST(β a).
    constexpr void spread_lookaheads(const closure_set<S>& c, int first_item, int head_count, long long& work) {
        inclusions_.size = 0;
        for (int moved = first_item; moved < c.moved_items.size; ++moved) {
            const item_id beta = c.moved_items.at[moved].item;
            const symbol_id symbol = g_.items.at[beta - 1].after_dot;
            if (symbol < g_.terminal_count) continue;
            const set_id of_b = lookahead_at(place_of(symbol));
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
        work += (c.moved_items.size - first_item + passes * inclusions_.size) * per_set + head_count * per_lr1_seed;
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
    ints<S> shared_record_; // by rule: one more than its place in moved_items, if it has one

    // The closure at hand.
    buffer<symbol_id, S> heads_;
    int seed_count_ = 0;
    bit_sets<S> lookaheads_; // one set for each head
    buffer<inclusion, S> inclusions_;

    // By symbol. Rather than being cleared for each closure, a cell counts only if it points into the one at hand.
    int earlier_heads_ = 0; // in all calls of `closure` so far
    ints<S> heads_through_; // how many heads there are up to and including it
    ints<S> moves_through_; // likewise for the move on it
    ints<S> last_moved_on_; // the last item of that move, if it has several
};

} // namespace ctlr::detail
