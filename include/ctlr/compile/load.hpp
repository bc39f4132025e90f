#pragma once

#include <ctlr/lr/grammar.hpp>

namespace ctlr::detail {

// A declared grammar as numbers, in the order in which it was written.
struct declaration {
    int tokens = 0, nonterminals = 0, error_terminal = -1;
    // For each nonterminal: its rules, each closed by end_of_rule; then the end marker.
    const int* items = nullptr;
    const int* starts = nullptr;
    int start_count = 0;
    const int* level_side = nullptr; // an associativity, or malformed_level
    const int* level_size = nullptr;
    int level_count = 0;
    // The tags of all levels: the symbol of each, or -1, and where it is first mentioned.
    const int* tag_symbol = nullptr;
    const int* tag_first_mention = nullptr;

    static constexpr int malformed_level = -1;

    // An item is a symbol's number or one of these.
    static constexpr int end_of_rule = -2, own_head = -3;
    static constexpr int prec_code(int tag) { return -4 - 2 * tag; }
    static constexpr int prefer_shift_code(int symbol) { return -7 - 2 * symbol; }
};

enum class load_problem {
    none,
    malformed_levels,
    tag_twice,        // `place` is among the tags
    nonterminal_tag,  // likewise
    prec_of_nothing,  // `place` is among the items
    prec_twice,       // likewise
    idle_preference,  // likewise
    start_twice,      // `place` is among the starts
    start_is_no_rule, // likewise
};

template <storage S>
struct loaded_grammar {
    grammar_data<S> grammar;
    load_problem problem = load_problem::none;
    int place = 0, head = 0;
};

// Every type in the declaration must be a symbol or a marker.
template <storage S>
class load_phase {
public:
    loaded_grammar<S> result;
    long long work = 0;

    constexpr explicit load_phase(const declaration& declared)
        : result{{declared.tokens, declared.nonterminals}}, d_(declared), head_(declared.tokens + 1) {
        for (int level = 0; level < d_.level_count; ++level) load_level(level);
        for (int start = 0; start < d_.start_count; ++start) {
            if (d_.starts[start] <= d_.tokens) complain(load_problem::start_is_no_rule, start);
            for (int other = 0; other < start; ++other)
                if (d_.starts[other] == d_.starts[start]) complain(load_problem::start_twice, start);
        }
        if (result.problem == load_problem::none) result.grammar.add_start(d_.starts[0]);
        work += 6 * result.grammar.symbols;
    }

    constexpr bool step() {
        if (result.problem != load_problem::none) return false;
        if (head_ == result.grammar.symbols - 1) {
            for (int start = 1; start < d_.start_count; ++start) result.grammar.add_start(d_.starts[start]);
            return false;
        }
        if (d_.items[item_] == d_.tokens)
            ++item_, ++head_;
        else
            load_rule();
        work += 40;
        return true;
    }

private:
    constexpr void complain(load_problem problem, int place) {
        if (result.problem == load_problem::none) result.problem = problem, result.place = place, result.head = head_;
    }

    constexpr void load_level(int level) {
        const int side = d_.level_side[level];
        if (side == declaration::malformed_level) complain(load_problem::malformed_levels, 0);
        for (int i = 0; i < d_.level_size[level]; ++i) {
            const int tag = level_of_tag_.size, symbol = d_.tag_symbol[tag];
            if (d_.tag_first_mention[tag] != tag) complain(load_problem::tag_twice, tag);
            if (symbol > d_.tokens)
                complain(load_problem::nonterminal_tag, tag);
            else if (symbol >= 0)
                result.grammar.set_precedence(symbol, level + 1, static_cast<associativity>(side));
            level_of_tag_.push(level + 1);
        }
    }

    constexpr void load_rule() {
        int level = grammar_data<S>::level_of_last_terminal;
        for (; d_.items[item_] != declaration::end_of_rule; ++item_, work += 16) {
            const int code = d_.items[item_];
            if (code >= declaration::own_head) {
                result.grammar.add_symbol(code >= 0 ? code : head_);
                if (code == declaration::own_head) result.grammar.list_rule.push(result.grammar.rules);
                if (code == d_.error_terminal) result.grammar.error_terminal = code;
            } else if (code % 2 != 0) {
                const int symbol = (declaration::prefer_shift_code(0) - code) / 2;
                if (symbol < 0 || symbol > d_.tokens) complain(load_problem::idle_preference, item_);
                result.grammar.prefer_shift(symbol);
            } else if (const int tag = (declaration::prec_code(0) - code) / 2; tag == level_of_tag_.size) {
                complain(load_problem::prec_of_nothing, item_);
            } else {
                if (level > 0) complain(load_problem::prec_twice, item_);
                level = level_of_tag_.at[tag];
            }
        }
        ++item_, result.grammar.end_rule(head_, level);
    }

    declaration d_;
    ints<S> level_of_tag_;
    int head_, item_ = 0;
};

} // namespace ctlr::detail
