#pragma once

#include <ctlr/lr/explain/example.hpp>
#include <ctlr/lr/explain/spelling.hpp>

namespace ctlr::detail {

template <storage S>
struct example_writer {
    prose& out;
    const grammar_data<S>& g;
    const std::string_view* names;
    const buffer<example_move, S>& moves;
    range shown;

    // "if" stmt . "else" stmt
    constexpr void write_symbols() {
        int before_dot = 0;
        while (moves.at[shown.begin + before_dot].kind != example_move::dot) ++before_dot;
        const bool is_long = before_dot > shown_first + shown_beside_dot + 1;
        for (int place = 0; place < before_dot; ++place) {
            if (!is_long || place < shown_first || place >= before_dot - shown_beside_dot)
                out << names[moves.at[shown.begin + place].number] << ' ';
            else if (place == shown_first)
                out << "... ";
        }
        out << '.';

        int after_dot = 0;
        for (int i = shown.begin + before_dot; i < shown.end; ++i)
            if (moves.at[i].kind == example_move::symbol && ++after_dot <= shown_beside_dot)
                out << ' ' << names[moves.at[i].number];
        if (after_dot > shown_beside_dot) out << " ...";
        if (after_dot == 0) out << ' ' << names[g.end_terminal()];
    }

    // stmt["if" stmt["if" stmt .] "else" stmt]
    constexpr void write_tree() {
        const ints<storage::heap> first_moves = find_first_moves();
        for (int i = shown.begin; i < shown.end; ++i) {
            for (int later = shown.end - 1; later >= i; --later) {
                if (!has_brackets(later) || first_moves.at[later - shown.begin] != i) continue;
                write_space();
                out << names[g.rules.at[moves.at[later].number].head] << '[';
            }

            const auto [kind, number] = moves.at[i];
            if (kind != example_move::reduce) write_space();
            if (kind == example_move::symbol) out << names[number];
            if (kind == example_move::nothing) out << names[number] << (number < g.terminal_count ? "" : "[]");
            if (kind == example_move::dot) out << '.';
            if (has_brackets(i)) out << ']';
        }
    }

private:
    // The end of a prefix says more than its beginning.
    static constexpr int shown_first = 4;
    static constexpr int shown_beside_dot = 9;

    constexpr void write_space() {
        if (out.at[out.size - 1] != ' ' && out.at[out.size - 1] != '[') out << ' ';
    }

    // A long chain of rules of one symbol would hide the shape. So only its last gets them, and one in the conflict.
    constexpr bool has_brackets(int move) const {
        if (moves.at[move].kind != example_move::reduce || is_acceptance(move)) return false;
        return !is_unit(move) || !is_unit(move + 1) || moves.at[move - 1].kind == example_move::dot;
    }
    constexpr bool is_unit(int move) const {
        return move < shown.end && moves.at[move].kind == example_move::reduce && !is_acceptance(move) &&
               g.rule_length(moves.at[move].number) == 1;
    }
    constexpr bool is_acceptance(int move) const {
        return moves.at[move].kind == example_move::reduce &&
               g.rules.at[moves.at[move].number].head == g.accept_symbol();
    }

    // By move: the first of those that make its symbol.
    constexpr ints<storage::heap> find_first_moves() const {
        ints<storage::heap> found;
        ints<storage::heap> stack;
        for (int i = shown.begin; i < shown.end; ++i) {
            int first = i > shown.begin && moves.at[i - 1].kind == example_move::dot ? i - 1 : i;
            if (moves.at[i].kind == example_move::reduce)
                for (int left = g.rule_length(moves.at[i].number); left > 0; --left) first = stack.pop();
            if (moves.at[i].kind != example_move::dot) stack.push(first);
            found.push(first);
        }
        return found;
    }
};

} // namespace ctlr::detail
