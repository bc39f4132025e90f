// Explanations of conflicts: their truth on random grammars.

#include <lr/explaining.hpp>
#include <support/random_grammar.hpp>
#include <support/state_pairs.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <map>

namespace {

using namespace ctlr::test;
using namespace ctlr::detail;
using ctlr::method;

// A plain chart parser, which counts up to two trees. A nonterminal in the text stands for itself.
class chart {
public:
    chart(const analysis& built, std::vector<symbol_id> text) : built_(built), text_(std::move(text)) {}

    int trees(symbol_id symbol) { return of_symbol(symbol, 0, text_.size()); }

private:
    int of_symbol(symbol_id symbol, std::size_t begin, std::size_t end) {
        const auto [known, is_new] = counts_.try_emplace({symbol, begin, end}, 0);
        if (!is_new) return known->second;
        int count = end == begin + 1 && text_[begin] == symbol ? 1 : 0;
        const auto& g = built_.grammar;
        for (rule_id rule = g.symbols.at[symbol].first_rule; rule != none; rule = g.rules.at[rule].next_rule)
            count += of_rest(g.rules.at[rule].first_item, begin, end);
        known->second = std::min(count, 2);
        return known->second;
    }

    int of_rest(item_id item, std::size_t begin, std::size_t end) {
        const symbol_id next = built_.grammar.items.at[item].after_dot;
        if (next == none) return begin == end ? 1 : 0;
        int count = 0;
        // No symbol derives itself, so with these two guards no question waits for its own answer.
        for (std::size_t split = begin; split <= end; ++split) {
            if (split == begin && !built_.properties.nullable.at[next]) continue;
            if (split == end && !built_.properties.nullable_tail.at[item + 1]) continue;
            if (const int first = of_symbol(next, begin, split); first > 0)
                count += first * of_rest(item + 1, split, end);
        }
        return std::min(count, 2);
    }

    const analysis& built_;
    std::vector<symbol_id> text_;
    std::map<std::tuple<symbol_id, std::size_t, std::size_t>, int> counts_;
};

class referee {
public:
    referee(const analysis& built, const std::vector<analysis>& by_method, const heap_diagnosis& found)
        : built_(built), g_(built.grammar), by_method_(by_method), found_(found) {
        pairs_.reserve(by_method.size());
        for (const analysis& other : by_method) pairs_.push_back(pair_states(built, other, false));
    }

    void check(const explanation& e) const {
        // The lookaheads of canonical LR(1) are those that a prefix really allows.
        REQUIRE(e.is_possible[0] == is_allowed(e, true, false));
        REQUIRE(e.is_possible[1] == is_allowed(e, false, true));
        const bool is_shared = is_allowed(e, true, true);
        REQUIRE(e.found != evidence::unknown);
        REQUIRE((e.found == evidence::spurious) == (!e.is_possible[0] || !e.is_possible[1]));
        REQUIRE((e.found == evidence::spurious || e.found == evidence::separate) == !is_shared);

        for (int side = 0; side < 2; ++side) {
            if (built_.table.settlements.size == 0) REQUIRE(e.sides[side].moves.empty() == !e.is_possible[side]);
            if (!e.sides[side].moves.empty()) play(e, side);
        }
        if (e.found == evidence::ambiguous) check_ambiguity(e);
        check_advice(e);
    }

private:
    rule_id rule_of(const explanation& e, int side) const { return g_.items.at[e.sides[side].item].rule; }

    // Before precedence, does the method have a state for this one that allows the moves asked for?
    bool is_allowed(const explanation& e, bool first, bool second, method how = method::lr1) const {
        const analysis& by = by_method_[static_cast<std::size_t>(how)];
        return std::ranges::any_of(pairs_[static_cast<std::size_t>(how)], [&](state_pair pair) {
            const auto reduces = [&](int side) {
                const range reductions = by.automaton.states.at[pair.right].reductions;
                for (int r = reductions.begin; r < reductions.end; ++r)
                    if (by.automaton.reductions.at[r].rule == rule_of(e, side))
                        return by.lookahead.sets.contains(by.lookahead.of_reduction.at[r], e.terminal);
                return false;
            };
            return pair.left == e.state && (!first || e.shifts || reduces(0)) && (!second || reduces(1));
        });
    }

    std::vector<symbol_id> text_of(range moves) const {
        std::vector<symbol_id> text;
        for (int i = moves.begin; i < moves.end; ++i)
            if (found_.moves.at[i].kind == example_move::symbol) text.push_back(found_.moves.at[i].number);
        return text;
    }

    // The table must make the move, or have it in a conflict.
    bool is_kept(state_id state, symbol_id terminal, action move) const {
        if (built_.action(state, terminal) == move) return true;
        const auto& conflicts = built_.table.conflicts;
        return std::any_of(conflicts.at, conflicts.at + conflicts.size, [&](const conflict& each) {
            return each.state == state && each.terminal == terminal && move.kind == action::reduce &&
                   (each.rule == move.number || each.rival == move.number);
        });
    }

    // The example must be a parse that meets the conflict, makes that move there, and makes none that was removed.
    void play(const explanation& e, int side) const {
        const range moves = e.sides[side].moves;
        std::vector<state_id> stack{e.sides[side].start};
        for (int i = moves.begin; i < moves.end; ++i) {
            const auto [kind, number] = found_.moves.at[i];
            const std::vector<symbol_id> rest = text_of({i, moves.end});
            const bool is_before_terminal = !rest.empty() && rest[0] < g_.terminal_count;
            if (kind == example_move::dot) {
                REQUIRE(stack.back() == e.state);
                REQUIRE((rest.empty() ? g_.end_terminal() : rest[0]) == e.terminal);
                if (side == 1 || !e.shifts) REQUIRE(found_.moves.at[i + 1].number == rule_of(e, side));
                continue;
            }
            symbol_id pushed = number;
            if (kind == example_move::reduce) {
                pushed = g_.rules.at[number].head;
                if (pushed == g_.accept_symbol()) break;
                const bool is_forbidden_pair = built_.action(stack.back(), e.terminal).kind == action::error;
                if (is_before_terminal && !is_forbidden_pair)
                    REQUIRE(is_kept(stack.back(), rest[0], {action::reduce, number}));
                for (int place = g_.rule_length(number) - 1; place >= 0; --place, stack.pop_back())
                    REQUIRE(built_.automaton.states.at[stack.back()].accessing_symbol == g_.body_symbol(number, place));
            }
            const state_id target = built_.automaton.go_to(stack.back(), pushed);
            REQUIRE(target != none);
            if (pushed < g_.terminal_count) REQUIRE(is_kept(stack.back(), pushed, {action::shift, target}));
            stack.push_back(target);
        }
        REQUIRE(stack.size() == 2);
    }

    void check_ambiguity(const explanation& e) const {
        const std::vector<symbol_id> text = text_of(e.sides[0].moves);
        REQUIRE(text == text_of(e.sides[1].moves));
        const symbol_id root = g_.rules.at[found_.moves.at[e.sides[0].moves.end - 1].number].head;
        REQUIRE(chart(built_, text).trees(root) == 2);
    }

    void check_advice(const explanation& e) const {
        if (e.fix == remedy::stronger_method) {
            REQUIRE(!is_allowed(e, true, true, e.method));
        } else if (e.fix >= remedy::associativity && e.fix <= remedy::prefer_shift) {
            REQUIRE(e.found == evidence::ambiguous);
            const analysis advised(settled_as_advised(e), built_.method);
            for (int i = 0; i < advised.table.conflicts.size; ++i) {
                const conflict left = advised.table.conflicts.at[i];
                REQUIRE((left.terminal != e.terminal || left.rule != rule_of(e, 1) || left.rival != none));
            }
        } else if (is_inlining_advised(built_, e)) {
            heap_grammar advised = g_;
            for (int round = 0; round < e.inlinable_count; ++round)
                for (int i = 0; i < e.inlinable_count; ++i) advised = inlined_by_hand(advised, e.inlinable[i]);
            // With precedence, a copy's level is a matter that this simple inlining does not follow.
            if (built_.table.settlements.size == 0)
                REQUIRE(analysis(advised, built_.method).table.conflicts.size < built_.table.conflicts.size);
        }
    }

    heap_grammar settled_as_advised(const explanation& e) const {
        constexpr int new_level = 100;
        heap_grammar advised = g_;
        if (e.fix == remedy::prefer_shift)
            advised.preferences.push({rule_of(e, 1), e.terminal, advised.preferences.size});
        if (e.fix == remedy::associativity) advised.symbols.at[e.terminal].side = left_associative;
        if (e.fix == remedy::token_precedence || e.fix == remedy::both_precedences)
            advised.set_precedence(e.terminal, new_level, left_associative);
        if (e.fix == remedy::rule_precedence || e.fix == remedy::both_precedences)
            advised.rules.at[rule_of(e, 1)].level = new_level;
        return advised;
    }

    static void add_copies(heap_grammar& out, const heap_grammar& g, symbol_id inlined, item_id item,
                           std::vector<symbol_id> body) {
        for (; g.items.at[item].after_dot != none && g.items.at[item].after_dot != inlined; ++item)
            body.push_back(g.items.at[item].after_dot);
        if (g.items.at[item].after_dot == none) {
            for (const symbol_id symbol : body) out.add_symbol(symbol);
            return out.end_rule(g.head_of_item(item));
        }
        for (rule_id rule = g.symbols.at[inlined].first_rule; rule != none; rule = g.rules.at[rule].next_rule) {
            std::vector<symbol_id> longer = body;
            for (int place = 0; place < g.rule_length(rule); ++place) longer.push_back(g.body_symbol(rule, place));
            add_copies(out, g, inlined, item + 1, longer);
        }
    }

    static heap_grammar inlined_by_hand(const heap_grammar& g, symbol_id inlined) {
        heap_grammar out(g.terminal_count - 1, g.nonterminal_count() - 1);
        out.add_start(g.start_symbol(0));
        for (rule_id rule = 0; rule < g.rules.size; ++rule)
            if (g.rules.at[rule].head != g.accept_symbol())
                add_copies(out, g, inlined, g.rules.at[rule].first_item, {});
        for (int start = 1; start < g.start_rules.size; ++start) out.add_start(g.start_symbol(start));
        return out;
    }

    const analysis& built_;
    const heap_grammar& g_;
    const std::vector<analysis>& by_method_;
    const heap_diagnosis& found_;
    std::vector<std::vector<state_pair>> pairs_; // by method
};

} // namespace

TEST_CASE("every example is a parse, every ambiguity has two trees, and all advice removes its conflict") {
    std::map<evidence, int> kinds;
    std::map<remedy, int> fixes;
    int inlinings = 0;
    for (int seed = 0; seed < 1000; ++seed) {
        const std::string text = random_grammar(seed);
        INFO(text);
        const auto grammar = read_grammar(text);
        std::vector<analysis> by_method;
        for (const method how : all_methods) by_method.emplace_back(grammar.data, how);
        for (const analysis& built : by_method) {
            CAPTURE(built.method);
            const auto found = diagnose(grammar, built, 20);
            INFO(worded(grammar, built, found));
            REQUIRE(found.explained.size + found.unexplained == built.table.conflicts.size);
            const referee judge(built, by_method, found);
            for (int i = 0; i < found.explained.size; ++i) {
                const explanation& e = found.explained.at[i];
                judge.check(e);
                ++kinds[e.found];
                ++fixes[e.fix];
                if (is_inlining_advised(built, e)) ++inlinings;
            }
        }
    }
    for (const evidence kind :
         {evidence::ambiguous, evidence::shared, evidence::separate, evidence::spurious, evidence::unreachable})
        CHECK(kinds[kind] > 20);
    for (const remedy fix : {remedy::associativity, remedy::token_precedence, remedy::rule_precedence,
                             remedy::both_precedences, remedy::prefer_shift, remedy::choose_a_reading})
        CHECK(fixes[fix] > 0);
    CHECK(inlinings > 20);
}
