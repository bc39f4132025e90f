#pragma once

// Grammars as text, for tests of table construction that need no declared types. White space separates all words.
//
//     %token a b ;                  numbers these terminals now; any other is numbered where it first appears
//     %left + - ;                   the next level; also %right, %nonassoc and %level
//     %start S T ;                  by default the first head
//     E -> E + E | - E %prec u | ;  an alternative may be empty, and may hold `%shift token` for prefer_shift

#include <ctlr/lr/automaton.hpp>

#include <string_view>

namespace ctlr::test {

using detail::item_id;
using detail::none;
using detail::rule_id;
using detail::state_id;
using detail::storage;
using detail::symbol_id;
using namespace std::string_view_literals;

using heap_grammar = detail::grammar_data<storage::heap>;

// g++ 12 cannot evaluate is_constant_evaluated() inside a stage, and string_view calls it to compare and to measure.
constexpr bool same(std::string_view a, std::string_view b) {
    if (a.size() != b.size()) return false;
    const char* other = b.data();
    for (const char *c = a.data(), *end = c + a.size(); c != end; ++c, ++other)
        if (*c != *other) return false;
    return true;
}

// The names point into the text, which must outlive them.
template <storage S = storage::heap>
struct named_grammar {
    static constexpr int max_symbols = 1536;

    detail::grammar_data<S> data;
    detail::buffer<symbol_id, S> precedence_token; // by rule: what follows its %prec, or none
    std::string_view names[max_symbols];
    int name_count = 0;

    // Or none.
    constexpr symbol_id symbol(std::string_view name) const {
        for (symbol_id each = 0; each < name_count; ++each)
            if (same(names[each], name)) return each;
        return none;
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

    // These read a word, and return false if the text or the statement has ended instead.
    constexpr bool next_in_text(std::string_view& word) {
        word = next();
        return !word.empty();
    }
    constexpr bool next_in_statement(std::string_view& word) { return next_in_text(word) && !same(word, ";"sv); }

private:
    const char* at_;
    const char* end_;
};

template <storage S>
class grammar_reader {
public:
    constexpr grammar_reader(std::string_view text, named_grammar<S>& into) : text_(text), out_(into), g_(into.data) {}

    constexpr void read() {
        number_symbols();
        read_directives();
        if (starts_.size == 0) starts_.push(g_.terminal_count);
        add_start(starts_.at[0]);
        read_rules();
        for (int i = 1; i < starts_.size; ++i) add_start(starts_.at[i]);
    }

private:
    static constexpr bool is_directive(std::string_view word) { return word.size() > 1 && *word.data() == '%'; }
    static constexpr bool is_name(std::string_view word) {
        return !same(word, ";"sv) && !same(word, "|"sv) && !same(word, "->"sv) && !is_directive(word);
    }
    static constexpr detail::associativity side_of(std::string_view directive) {
        if (same(directive, "%left"sv)) return detail::left_associative;
        if (same(directive, "%right"sv)) return detail::right_associative;
        return same(directive, "%nonassoc"sv) ? detail::non_associative : detail::no_associativity;
    }

    constexpr void add_name(std::string_view name) {
        if (out_.symbol(name) == none) out_.names[out_.name_count++] = name;
    }
    constexpr void add_heads() {
        word_reader words(text_);
        for (std::string_view word; words.next_in_text(word);)
            if (same(words.peek(), "->"sv)) add_name(word);
    }

    // The heads are named twice: first to tell them from terminals, then in their place behind those.
    constexpr void number_symbols() {
        add_heads();
        const int head_count = out_.name_count;
        word_reader words(text_);
        for (std::string_view word; words.next_in_text(word);)
            if (is_name(word)) add_name(word);
        const int token_count = out_.name_count - head_count;

        for (int i = 0; i < token_count; ++i) out_.names[i] = out_.names[head_count + i];
        out_.name_count = token_count;
        add_name("$"sv);
        add_heads();
        add_name("$accept"sv);
        g_ = detail::grammar_data<S>(token_count, head_count);
    }

    constexpr void read_directives() {
        word_reader words(text_);
        int level = detail::no_level;
        for (std::string_view directive; words.next_in_statement(directive);) {
            const detail::associativity side = side_of(directive);
            const bool is_level = side != detail::no_associativity || same(directive, "%level"sv);
            if (is_level) ++level;
            for (std::string_view word; words.next_in_statement(word);) {
                if (is_level) g_.set_precedence(out_.symbol(word), level, side);
                if (same(directive, "%start"sv)) starts_.push(out_.symbol(word));
            }
        }
    }

    constexpr void read_rules() {
        word_reader words(text_);
        for (std::string_view head; words.next_in_statement(head);) {
            if (is_directive(head))
                skip_statement(words);
            else
                read_alternatives(head, words);
        }
    }
    static constexpr void skip_statement(word_reader& words) {
        for (std::string_view word; words.next_in_statement(word);) {
        }
    }
    constexpr void read_alternatives(std::string_view head, word_reader& words) {
        words.next(); // the arrow
        for (std::string_view word; words.next_in_statement(word);) {
            if (same(word, "|"sv))
                end_rule(head);
            else if (same(word, "%prec"sv))
                precedence_token_ = out_.symbol(words.next());
            else if (same(word, "%shift"sv))
                g_.prefer_shift(out_.symbol(words.next()));
            else
                add_symbol(word);
        }
        end_rule(head);
    }

    constexpr void add_symbol(std::string_view name) {
        g_.add_symbol(out_.symbol(name));
        if (same(name, "error"sv)) g_.error_terminal = out_.symbol(name);
    }
    constexpr void end_rule(std::string_view head) {
        const int level =
            precedence_token_ == none ? g_.level_of_last_terminal : g_.symbols.at[precedence_token_].level;
        g_.end_rule(out_.symbol(head), level);
        out_.precedence_token.push(precedence_token_);
        precedence_token_ = none;
    }
    constexpr void add_start(symbol_id symbol) {
        g_.add_start(symbol);
        out_.precedence_token.push(none);
    }

    std::string_view text_;
    named_grammar<S>& out_;
    detail::grammar_data<S>& g_;
    detail::buffer<symbol_id, storage::heap> starts_;
    symbol_id precedence_token_ = none; // of the rule at hand
};

template <storage S = storage::heap>
constexpr named_grammar<S> read_grammar(std::string_view text) {
    named_grammar<S> grammar;
    grammar_reader<S>(text, grammar).read();
    return grammar;
}

} // namespace ctlr::test
