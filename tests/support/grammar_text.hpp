#pragma once

// Grammars as text, for tests of table construction that need no declared types. White space separates all words.
//
//     %token a b ;                  numbers these terminals now; any other is numbered where it first appears
//     %left + - ;                   the next level; also %right, %nonassoc and %level
//     %start S T ;                  by default the first head
//     E -> E + E | - E %prec u | ;  an alternative may be empty, and may hold `%shift token` for prefer_shift

#include <ctlr/lr/grammar.hpp>

#include <string_view>

namespace ctlr::test {

using detail::storage;
using namespace std::string_view_literals;

// g++ 12 cannot evaluate is_constant_evaluated() inside a stage, and string_view calls it to compare and to measure.
constexpr bool same(std::string_view a, std::string_view b) {
    const char *x = a.data(), *y = b.data(), *const end = x + a.size();
    if (a.size() != b.size()) return false;
    while (x != end && *x == *y) ++x, ++y;
    return x == end;
}

// The names point into the text, which must outlive them.
template <storage S = storage::heap>
struct named_grammar {
    static constexpr int max_symbols = 1536;

    detail::grammar_data<S> data;
    detail::ints<S> precedence_token; // by rule: what follows its %prec, or -1
    std::string_view names[max_symbols];
    int name_count = 0;

    // -1 if there is none.
    constexpr int symbol(std::string_view name) const {
        for (int i = 0; i < name_count; ++i)
            if (same(names[i], name)) return i;
        return -1;
    }
};

class word_reader {
public:
    constexpr explicit word_reader(std::string_view text) : at_(text.data()), end_(text.data() + text.size()) {}

    // Empty at the end.
    constexpr std::string_view next() {
        while (at_ != end_ && (*at_ == ' ' || *at_ == '\n')) ++at_;
        const char* const first = at_;
        while (at_ != end_ && *at_ != ' ' && *at_ != '\n') ++at_;
        return {first, static_cast<std::size_t>(at_ - first)};
    }
    constexpr std::string_view peek() const { return word_reader(*this).next(); }

    // Reads the next word of a statement, unless that has ended.
    constexpr bool next_in_statement(std::string_view& word) {
        return word = next(), !word.empty() && !same(word, ";"sv);
    }

private:
    const char *at_, *end_;
};

template <storage S>
class grammar_reader {
public:
    constexpr grammar_reader(std::string_view text, named_grammar<S>& into) : text_(text), out_(into), g_(into.data) {}

    constexpr void read() {
        number_symbols();
        read_directives();
        if (starts_.size == 0) starts_.push(g_.terminals);
        add_start(starts_.at[0]);
        read_rules();
        for (int i = 1; i < starts_.size; ++i) add_start(starts_.at[i]);
    }

private:
    static constexpr bool is_directive(std::string_view word) { return word.size() > 1 && *word.data() == '%'; }

    constexpr void add_name(std::string_view name) {
        if (out_.symbol(name) < 0) out_.names[out_.name_count++] = name;
    }
    constexpr void add_heads() {
        word_reader words(text_);
        for (std::string_view word; !(word = words.next()).empty();)
            if (same(words.peek(), "->"sv)) add_name(word);
    }

    // The heads are named twice: first to tell them from terminals, then in their place behind those.
    constexpr void number_symbols() {
        add_heads();
        const int heads = out_.name_count;
        word_reader words(text_);
        for (std::string_view word; !(word = words.next()).empty();)
            if (!same(word, ";"sv) && !same(word, "|"sv) && !same(word, "->"sv) && !is_directive(word)) add_name(word);
        const int tokens = out_.name_count - heads;
        for (int i = 0; i < tokens; ++i) out_.names[i] = out_.names[heads + i];
        out_.name_count = tokens;
        add_name("$"sv), add_heads(), add_name("$accept"sv);
        g_ = detail::grammar_data<S>(tokens, heads);
    }

    constexpr void read_directives() {
        word_reader words(text_);
        int level = 0;
        for (std::string_view directive, word; words.next_in_statement(directive);) {
            const auto side = same(directive, "%left"sv)       ? detail::left_associative
                              : same(directive, "%right"sv)    ? detail::right_associative
                              : same(directive, "%nonassoc"sv) ? detail::non_associative
                                                               : detail::no_associativity;
            const bool is_level = side != detail::no_associativity || same(directive, "%level"sv);
            if (is_level) ++level;
            while (words.next_in_statement(word)) {
                if (is_level) g_.set_precedence(out_.symbol(word), level, side);
                if (same(directive, "%start"sv)) starts_.push(out_.symbol(word));
            }
        }
    }

    constexpr void read_rules() {
        word_reader words(text_);
        for (std::string_view head, word; words.next_in_statement(head);) {
            int precedence = -1;
            while (words.next_in_statement(word)) {
                if (is_directive(head) || same(word, "->"sv)) continue;
                if (same(word, "|"sv))
                    end_rule(head, precedence), precedence = -1;
                else if (same(word, "%prec"sv))
                    precedence = out_.symbol(words.next());
                else if (same(word, "%shift"sv))
                    g_.prefer_shift(out_.symbol(words.next()));
                else
                    add_symbol(word);
            }
            if (!is_directive(head)) end_rule(head, precedence);
        }
    }

    constexpr void add_symbol(std::string_view name) {
        g_.add_symbol(out_.symbol(name));
        if (same(name, "error"sv)) g_.error_terminal = out_.symbol(name);
    }
    constexpr void end_rule(std::string_view head, int precedence) {
        g_.end_rule(out_.symbol(head), precedence < 0 ? g_.level_of_last_terminal : g_.terminal_level.at[precedence]);
        out_.precedence_token.push(precedence);
    }
    constexpr void add_start(int symbol) { g_.add_start(symbol), out_.precedence_token.push(-1); }

    std::string_view text_;
    named_grammar<S>& out_;
    detail::grammar_data<S>& g_;
    detail::ints<storage::heap> starts_;
};

template <storage S = storage::heap>
constexpr named_grammar<S> read_grammar(std::string_view text) {
    named_grammar<S> grammar;
    grammar_reader<S>(text, grammar).read();
    return grammar;
}

} // namespace ctlr::test
