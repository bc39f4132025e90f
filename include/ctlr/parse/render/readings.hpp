#pragma once

// The rules by which an ambiguous text can be read.

#include <ctlr/drive/errors/parse_error.hpp>
#include <ctlr/parse/render/rendering.hpp>

namespace ctlr::detail {

template <class Declared>
struct rule_spellings {
    static constexpr frozen<rule_record, Declared::grammar.rules.size> rules{Declared::grammar.rules};
    static constexpr frozen<item_record, Declared::grammar.items.size> items{Declared::grammar.items};
};

template <class G>
CTLR_COLD constexpr void put_rule(error_writer& writer, rule_id number) {
    using spellings = rule_spellings<declared<G>>;
    const std::size_t start = writer.out.size();
    const rule_record rule = spellings::rules.at[number];
    writer.put_safely(names_of<G>.at[rule.head], longest_token_name);
    writer.put(rule.first_item == rule.last_item ? " -> (empty)" : " ->");
    for (item_id item = rule.first_item; item < rule.last_item; ++item) {
        if (writer.out.size() - start > longest_part) return writer.put(" ...");
        writer.put(' ');
        writer.put_safely(names_of<G>.at[spellings::items.at[item].after_dot], longest_token_name);
    }
}

template <class G>
CTLR_COLD constexpr void put_readings(error_writer& writer, const parse_error<G>& error) {
    const bool is_one_rule = error.rules[0] == error.rules[1];
    writer.put(is_one_rule ? ", each time by " : ": by ");
    put_rule<G>(writer, error.rules[0]);
    if (is_one_rule) return;
    writer.put(", and by ");
    put_rule<G>(writer, error.rules[1]);
}

} // namespace ctlr::detail
