#pragma once

#include <ctlr/lex/byte_set.hpp>
#include <ctlr/lex/entry.hpp>
#include <ctlr/lex/patterns/other_cases.hpp>
#include <ctlr/support/linked_lists.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// A text that some literals start with.
using trie_node = int;
inline constexpr trie_node in_no_literal = 0;

// From a node to the one for a byte more.
struct trie_link {
    int byte;
    trie_node child;
    int next; // of the same node, with a higher byte
};
// Ends each node's links. Its byte is past all others.
inline constexpr int last_link = 0;

// The literals as two trees, which are deterministic as they stand. In that of the caseless ones, all cases of a
// letter lead to one child.
template <storage S>
struct trie {
    trie_node exact_root = in_no_literal;
    trie_node caseless_root = in_no_literal;
    buffer<trie_link, S> links;
    ints<S> first_link;           // by node
    linked_lists<S> ending_at{0}; // by node: the entries that are just its text

    byte_set exact_bytes{};      // those that a link takes alone
    byte_set caseless_letters{}; // the small ones of those that links take in both cases
    lexer_fault fault;
};

template <storage S>
class trie_phase {
public:
    trie<S> result;
    long long work = 0;

    constexpr explicit trie_phase(lexer_entries entries, const character_properties& properties = {})
        : entries_(entries), unicode_(properties) {
        result.links.push({.byte = byte_count, .child = in_no_literal, .next = last_link});
        add_node(); // in_no_literal
    }

    constexpr bool step() {
        while (entry_ < entries_.size && entries_.at[entry_].form == spelling::pattern) ++entry_;
        if (entry_ == entries_.size) return false;
        add_bytes(entries_.at[entry_]);
        if (result.first_link.size > max_trie_nodes) result.fault = {lexer_problem::too_large, too_many_dfa_states};
        return result.fault.problem == lexer_problem::sound;
    }

private:
    enum price { per_entry = 30, per_byte = 40, per_link_passed = 2, per_case_run = 6 };
    static constexpr int bytes_in_a_step = 64;
    // Each node is in some state, and a state has at most one of each tree.
    static constexpr int max_trie_nodes = 2 * max_dfa_states;

    // Goes on through the literal at hand.
    constexpr void add_bytes(const lexer_entry& entry) {
        const bool is_caseless = entry.form == spelling::caseless;
        const char* const text = entry.text.data();
        const int size = static_cast<int>(entry.text.size());
        const int end = size - position_ < bytes_in_a_step ? size : position_ + bytes_in_a_step;
        trie_node node = position_ == 0 ? root(is_caseless ? result.caseless_root : result.exact_root) : node_;
        int next = position_;
        while (next < end) {
            const int byte = static_cast<unsigned char>(text[next]);
            if (is_caseless && (byte > last_ascii || unicode_.has_data())) {
                next += add_in_all_cases(node, entry.text, next);
            } else {
                node = child_of(node, byte, is_caseless);
                ++next;
            }
        }
        work += per_entry + (next - position_) * per_byte;

        if (next < size) {
            node_ = node;
            position_ = next;
        } else {
            result.ending_at.add(node, entry_++);
            position_ = 0;
        }
    }

    // Moves the node on by the character at this position, and returns its size.
    constexpr int add_in_all_cases(trie_node& node, std::string_view text, int position) {
        const character letter = character_at(text, static_cast<std::size_t>(position));
        const int size = static_cast<int>(letter.size);
        const trie_node parent = node;
        for (int i = position; i < position + size; ++i)
            node = child_of(node, static_cast<unsigned char>(text.data()[i]), /*is_caseless=*/true);

        const code_range alone{letter.code, letter.code};
        if (unicode_.has_data())
            work += per_case_run *
                    for_each_other_case(unicode_.other_cases, alone, [&](int other) { join(parent, other, node); });
        else if (may_have_other_case(alone))
            result.fault = {lexer_problem::malformed, cases_need_unicode, entry_, none, position};
        return size;
    }

    // Lets this character too lead from the parent to the child.
    constexpr void join(trie_node parent, int code, trie_node child) {
        if (code <= last_ascii) {
            link(parent, code, child);
            result.caseless_letters.insert(code | small_letter_bit);
            return;
        }
        for (int rest = continuations_of(code); rest > 0; --rest)
            parent = child_of(parent, encoded_byte(code, rest), /*is_caseless=*/false);
        link(parent, encoded_byte(code, 0), child);
        result.exact_bytes.insert(encoded_byte(code, 0));
    }

    constexpr trie_node root(trie_node& known) {
        if (known == in_no_literal) known = add_node();
        return known;
    }

    constexpr trie_node add_node() {
        result.first_link.extend(1);
        result.ending_at.first.extend(1);
        return result.first_link.size - 1;
    }

    // A known one, or else a new one.
    constexpr trie_node child_of(trie_node parent, int byte, bool is_caseless) {
        const trie_node fresh = result.first_link.size;
        const trie_node child = link(parent, byte, fresh);
        if (child != fresh) return child;
        if (is_caseless && is_ascii_letter(byte)) {
            link(parent, byte ^ small_letter_bit, fresh);
            result.caseless_letters.insert(byte | small_letter_bit);
        } else if (!result.exact_bytes.contains(byte)) {
            result.exact_bytes.insert(byte);
        }
        return add_node();
    }

    // Returns the parent's child on this byte, which is `fresh` unless it had one.
    constexpr trie_node link(trie_node parent, int byte, trie_node fresh) {
        int before = none;
        int after = result.first_link.at[parent];
        int passed = 0;
        for (; result.links.at[after].byte < byte; ++passed) {
            before = after;
            after = result.links.at[after].next;
        }
        if (passed > 0) work += passed * per_link_passed;
        if (result.links.at[after].byte == byte) return result.links.at[after].child;

        if (before == none)
            result.first_link.at[parent] = result.links.size;
        else
            result.links.at[before].next = result.links.size;
        result.links.push({byte, fresh, after});
        return fresh;
    }

    lexer_entries entries_;
    character_properties unicode_;

    // The literal at hand.
    entry_id entry_ = 0;
    int position_ = 0;
    trie_node node_ = in_no_literal; // for the text before the position
};

} // namespace ctlr::detail
