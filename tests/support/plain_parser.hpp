#pragma once

// The textbook's LR parsing loop, over plain tables or packed ones.

#include <ctlr/lr/analysis.hpp>
#include <ctlr/lr/pack/pack.hpp>
#include <support/grammar_text.hpp>

#include <vector>

namespace ctlr::test {

using packed = detail::packed_tables<storage::heap>;

inline constexpr method all_methods[] = {method::lr0, method::slr, method::lalr, method::ielr, method::lr1};

inline packed pack(const detail::analysis& built) {
    return detail::finish(detail::pack_phase(built.grammar, built.states, built.table));
}

constexpr detail::action unpack_action(const packed& tables, int state, int terminal) {
    using detail::action;
    const int code = detail::packed_action(tables, state, terminal);
    if (code == 0) return {};
    if (code < tables.states) return {action::shift, code};
    return {code == tables.states ? action::accept : action::reduce, code - tables.states};
}

struct parse_run {
    enum { accepted, rejected, endless } verdict = rejected;
    int consumed = 0; // tokens shifted
    std::vector<int> reductions;

    // Tables may differ in the reductions that they make before they notice an error.
    bool behaves_like(const parse_run& other) const {
        return verdict == other.verdict && consumed == other.consumed &&
               (verdict != accepted || reductions == other.reductions);
    }
};

template <class Action, class Goto>
parse_run run_parser(const detail::grammar_data<storage::heap>& g, const std::vector<int>& input, int start,
                     Action action_of, Goto go_to) {
    constexpr int patience = 2000; // reductions in a row; far more than any grammar of the tests needs
    parse_run run;
    std::vector<int> stack{start};
    for (int in_a_row = 0; in_a_row < patience;) {
        const auto next = static_cast<std::size_t>(run.consumed);
        const detail::action move = action_of(stack.back(), next < input.size() ? input[next] : g.end_terminal());
        if (move.kind == detail::action::shift) {
            stack.push_back(move.number), ++run.consumed, in_a_row = 0;
        } else if (move.kind == detail::action::reduce) {
            stack.erase(stack.end() - g.rule_length(move.number), stack.end());
            stack.push_back(go_to(stack.back(), g.rule_head.at[move.number]));
            run.reductions.push_back(move.number), ++in_a_row;
        } else {
            run.verdict = move.kind == detail::action::accept ? parse_run::accepted : parse_run::rejected;
            return run;
        }
    }
    run.verdict = parse_run::endless;
    return run;
}

inline parse_run parse_plain(const detail::analysis& built, const std::vector<int>& input, int start = 0) {
    return run_parser(
        built.grammar, input, start, [&](int state, int terminal) { return built.action(state, terminal); },
        [&](int state, int symbol) { return built.states.go_to(state, symbol); });
}

inline parse_run parse_packed(const detail::grammar_data<storage::heap>& g, const packed& tables,
                              const std::vector<int>& input, int start = 0) {
    return run_parser(
        g, input, start, [&](int state, int terminal) { return unpack_action(tables, state, terminal); },
        [&](int state, int symbol) { return detail::packed_goto(tables, state, symbol - g.terminals); });
}

// The numbers of the symbols named in `text`.
inline std::vector<int> symbols_of(const named_grammar<>& grammar, std::string_view text) {
    std::vector<int> symbols;
    word_reader words(text);
    for (std::string_view word; !(word = words.next()).empty();) symbols.push_back(grammar.symbol(word));
    return symbols;
}

// The state that `symbols` lead to from `state`, or -1 if they are no viable prefix.
inline int follow_symbols(const detail::analysis& built, int state, const std::vector<int>& symbols) {
    for (const int symbol : symbols)
        if (state >= 0) state = built.states.go_to(state, symbol);
    return state;
}

} // namespace ctlr::test
