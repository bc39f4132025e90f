#pragma once

#include <ctlr/lr/explain/spelling.hpp>
#include <ctlr/lr/precedence.hpp>
#include <ctlr/report/output/plain_text.hpp>

namespace ctlr::detail {

// A grammar with a printable name for each symbol. The end marker is `$`, and the added start symbol is the
// user's with a prime.
class named_grammar {
public:
    grammar_data<storage::heap> data;

    bool is_glr = false;
    // By rule, under GLR: its rank, and whether its head merges readings.
    buffer<rule_rank, storage::heap> ranks;
    flags<storage::heap> merges;

    // `names` is indexed by symbol. It is not read for the end marker or the added start symbol.
    template <class Names>
    constexpr named_grammar(const grammar_data<storage::heap>& grammar, const Names& names) : data(grammar) {
        for (symbol_id symbol = 0; symbol < data.accept_symbol(); ++symbol) {
            write_printable(letters_, symbol == data.end_terminal() ? std::string_view("$") : names[symbol]);
            ends_.push(letters_.size);
        }
        point_into_letters();
        name_the_accept_symbol();
    }
    constexpr named_grammar(const named_grammar& other)
        : data(other.data), is_glr(other.is_glr), ranks(other.ranks), merges(other.merges), letters_(other.letters_),
          ends_(other.ends_) {
        point_into_letters();
    }
    constexpr named_grammar(named_grammar&&) = default;
    constexpr named_grammar& operator=(named_grammar&&) = default;
    constexpr named_grammar& operator=(const named_grammar& other) { return *this = named_grammar(other); }

    constexpr const std::string_view* names() const { return names_.at; }
    constexpr std::string_view name(symbol_id symbol) const { return names_.at[symbol]; }

    // A literal answers to its bare text too, unless another symbol has that name.
    constexpr symbol_id symbol(std::string_view wanted) const {
        prose spelled;
        write_printable(spelled, wanted);
        if (count_named(spelled.view()) == 0) {
            prose quoted;
            quoted.quote(wanted);
            spelled.size = 0;
            write_printable(spelled, quoted.view());
        }
        const int count = count_named(spelled.view());
        if (count == 0) refuse("the grammar has no symbol named ", printable(wanted));
        if (count > 1) refuse("the grammar has several symbols named ", spelled.view());
        symbol_id found = 0;
        while (name(found) != spelled.view()) ++found;
        return found;
    }

    constexpr symbol_id terminal(std::string_view wanted) const {
        const symbol_id found = symbol(wanted);
        if (found >= data.terminal_count) refuse("a token is needed here, but this is a nonterminal: ", name(found));
        return found;
    }

    std::string rule_text(rule_id rule) const {
        prose out;
        write_rule(out, data, names(), rule);
        return std::string(out.view());
    }
    std::string item_text(item_id item) const {
        prose out;
        write_item(out, data, names(), item);
        return std::string(out.view());
    }

private:
    constexpr void name_the_accept_symbol() {
        prose primed;
        primed << name(data.start_symbol(0)) << '\'';
        while (count_named(primed.view()) > 0) primed << '\'';
        letters_ << primed.view();
        ends_.push(letters_.size);
        point_into_letters();
    }

    // The letters move when they grow or are copied.
    constexpr void point_into_letters() {
        names_.size = 0;
        int begin = 0;
        for (symbol_id symbol = 0; symbol < ends_.size; ++symbol) {
            const int end = ends_.at[symbol];
            names_.push({letters_.at + begin, static_cast<std::size_t>(end - begin)});
            begin = end;
        }
    }

    constexpr int count_named(std::string_view wanted) const {
        int count = 0;
        for (symbol_id symbol = 0; symbol < names_.size; ++symbol)
            if (name(symbol) == wanted) ++count;
        return count;
    }

    prose letters_;                                 // of all the names, with nothing between them
    ints<storage::heap> ends_;                      // by symbol, in letters_
    buffer<std::string_view, storage::heap> names_; // by symbol
};

// Adds a word to a list that `separator` divides.
inline void append_word(std::string& list, std::string_view added, std::string_view separator = " ") {
    if (!list.empty()) list += separator;
    list += added;
}

} // namespace ctlr::detail
