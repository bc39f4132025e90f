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
    return detail::finish(detail::pack_phase(built.grammar, built.automaton, built.table));
}

constexpr detail::action unpack_action(const packed& tables, state_id state, symbol_id terminal) {
    using detail::action;
    const detail::action_code code = detail::packed_action(tables, state, terminal);
    if (tables.codes.is_shift(code)) return {action::shift, detail::action_codes::target_of(code)};
    if (tables.codes.is_reduction(code)) return {action::reduce, tables.codes.rule_of(code)};
    return {code == tables.codes.accept() ? action::accept : action::error, 0};
}

struct parse_run {
    enum { accepted, rejected, endless } verdict = rejected;
    int consumed = 0; // tokens shifted
    std::vector<rule_id> reductions;

    // Tables may differ in the reductions that they make before they notice an error.
    bool behaves_like(const parse_run& other) const {
        return verdict == other.verdict && consumed == other.consumed &&
               (verdict != accepted || reductions == other.reductions);
    }
};

template <class Action, class Goto>
parse_run run_parser(const heap_grammar& g, const std::vector<symbol_id>& input, state_id start, Action action_of,
                     Goto go_to) {
    constexpr int patience = 2000; // far more than any grammar of the tests needs
    parse_run run;
    std::vector<state_id> stack{start};
    for (int reductions_in_a_row = 0; reductions_in_a_row < patience;) {
        const auto next = static_cast<std::size_t>(run.consumed);
        const symbol_id lookahead = next < input.size() ? input[next] : g.end_terminal();
        const detail::action move = action_of(stack.back(), lookahead);
        if (move.kind == detail::action::shift) {
            stack.push_back(move.number);
            ++run.consumed;
            reductions_in_a_row = 0;
        } else if (move.kind == detail::action::reduce) {
            stack.erase(stack.end() - g.rule_length(move.number), stack.end());
            stack.push_back(go_to(stack.back(), g.rules.at[move.number].head));
            run.reductions.push_back(move.number);
            ++reductions_in_a_row;
        } else {
            run.verdict = move.kind == detail::action::accept ? parse_run::accepted : parse_run::rejected;
            return run;
        }
    }
    run.verdict = parse_run::endless;
    return run;
}

inline parse_run parse_plain(const detail::analysis& built, const std::vector<symbol_id>& input, state_id start = 0) {
    const auto action_of = [&](state_id state, symbol_id terminal) { return built.action(state, terminal); };
    const auto go_to = [&](state_id state, symbol_id head) { return built.automaton.go_to(state, head); };
    return run_parser(built.grammar, input, start, action_of, go_to);
}

inline parse_run parse_packed(const heap_grammar& g, const packed& tables, const std::vector<symbol_id>& input,
                              state_id start = 0) {
    const auto action_of = [&](state_id state, symbol_id terminal) { return unpack_action(tables, state, terminal); };
    const auto go_to = [&](state_id state, symbol_id head) {
        return detail::packed_goto(tables, state, head - g.terminal_count);
    };
    return run_parser(g, input, start, action_of, go_to);
}

// The numbers of the symbols named in `text`.
inline std::vector<symbol_id> symbols_of(const named_grammar<>& grammar, std::string_view text) {
    std::vector<symbol_id> symbols;
    word_reader words(text);
    for (std::string_view word; words.next_in_text(word);) symbols.push_back(grammar.symbol(word));
    return symbols;
}

// The state that `symbols` lead to from `state`, or none if they are no viable prefix.
inline state_id follow_symbols(const detail::analysis& built, state_id state, const std::vector<symbol_id>& symbols) {
    for (const symbol_id symbol : symbols)
        if (state != none) state = built.automaton.go_to(state, symbol);
    return state;
}

} // namespace ctlr::test
