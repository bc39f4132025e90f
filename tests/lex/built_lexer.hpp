#pragma once

// The lexer's phases run on the heap, so that tests can try thousands of patterns without compiling any.

#include <ctlr/lex/minimise.hpp>
#include <ctlr/lex/patterns/pattern.hpp>
#include <ctlr/lex/surveys/backup.hpp>
#include <ctlr/lex/table.hpp>
#include <ctlr/lex/warnings/witness.hpp>
#include <ctlr/scan/look_aheads.hpp>
#include <ctlr/support/phase.hpp>
#include <ctlr/text/encoding.hpp>

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace lex_tests {

using namespace ctlr::detail;

struct piece {
    int entry; // negative for one byte at which nothing matches
    std::size_t end;

    friend bool operator==(piece, piece) = default;
};
using pieces = std::vector<piece>;

inline std::string utf8(int code) {
    const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr int marks[] = {0, 0xc0, 0xe0, 0xf0};
    std::string text(1, static_cast<char>(marks[tail] | code >> 6 * tail));
    for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
    return text;
}

class built_lexer {
public:
    lexer_fault fault;
    std::string witness;
    nfa<storage::heap> program;
    byte_classes<storage::heap> bytes;
    dfa<storage::heap> automaton;
    std::vector<dfa_state> next;
    backup_facts backup;
    std::unique_ptr<built_lexer> look_aheads;
    mutable long long steps = 0; // transitions looked up so far

    explicit built_lexer(const std::vector<lexer_entry>& list, const character_properties& properties = {}) {
        const lexer_entries entries{list.data(), static_cast<int>(list.size())};
        for (const lexer_entry& entry : list) is_contextual_.push_back(entry.contextual);
        program = finish(pattern_phase<storage::heap>(entries, properties));
        fault = program.fault;
        if (fault) return;
        const auto literals = finish(trie_phase<storage::heap>(entries, properties));
        fault = literals.fault;
        if (fault) return;
        bytes = finish(byte_classes_phase(program, literals));
        const auto subsets = finish(subsets_phase(program, bytes));
        fault = subsets.fault;
        if (fault) return;
        const auto product = finish(product_phase(entries, program, subsets, literals, bytes));
        if (product.tied_state != none) witness = text_leading_to(product, bytes, product.tied_state).view();
        fault = product.fault;
        if (fault) return;
        automaton = finish(minimise_phase(product));
        next.resize(static_cast<std::size_t>(automaton.state_count()) * static_cast<std::size_t>(bytes.count));
        dfa_state* const cells = next.data();
        fill_table<dfa_state>(cells, automaton, bytes.count);
        backup = finish(backup_phase(automaton));

        std::vector<lexer_entry> ahead;
        for (int selector = 0; selector < program.look_aheads.size; ++selector) {
            const look_ahead_source source = program.look_aheads.at[selector];
            const std::string_view text = entries.at[source.entry].text.substr(static_cast<std::size_t>(source.offset));
            ahead.push_back({.text = text, .selector = selector});
        }
        if (ahead.empty()) return;
        look_aheads = std::make_unique<built_lexer>(ahead, properties);
        fault = look_aheads->fault;
    }
    explicit built_lexer(std::string_view pattern) : built_lexer(std::vector<lexer_entry>{{pattern}}) {}

    int after(int state, char c) const {
        return next.data()[state * bytes.count + bytes.class_of.at[static_cast<unsigned char>(c)]];
    }

    bool matches(std::string_view text) const {
        int state = start_state;
        for (const char c : text) state = after(state, c);
        return automaton.outcome.at[state] != outcome_codes::nothing;
    }

    // `can_take(entry, offset)` decides about contextual entries.
    template <int Memory = 64, class CanTake>
    pieces split(std::string_view text, const CanTake& can_take) const {
        const std::vector<char> unterminated(text.begin(), text.end());
        const char* const begin = unterminated.data();
        dead_ends<Memory> failed;
        look_ahead_memory<Memory> remembered;
        pieces all;
        for (std::size_t from = 0; from < text.size(); from = all.back().end) {
            const judge<Memory, CanTake> choices{*this, can_take, remembered, {begin, text.size()}, from};
            const match found =
                longest_match(tables{automaton, *this}, begin + from, begin + text.size(), failed, choices);
            all.push_back({found.entry, found.entry < 0 ? from + 1 : static_cast<std::size_t>(found.end - begin)});
        }
        return all;
    }
    template <int Memory = 64>
    pieces split(std::string_view text) const {
        return split<Memory>(text, [](int, std::size_t) { return true; });
    }

    // By Moore's refinement, which shares nothing with the library's Hopcroft.
    bool is_minimal() const {
        std::vector<int> block(automaton.outcome.at, automaton.outcome.at + automaton.outcome.size);
        for (std::size_t blocks = 0;;) {
            std::map<std::vector<int>, int> numbers;
            std::vector<int> refined;
            for (const int* row = next.data(); const int own : block) {
                std::vector<int> key{own};
                for (int c = 0; c < bytes.count; ++c) key.push_back(block[static_cast<std::size_t>(*row++)]);
                refined.push_back(numbers.emplace(key, numbers.size()).first->second);
            }
            if (numbers.size() == blocks) return blocks == block.size();
            blocks = numbers.size();
            block = refined;
        }
    }

private:
    struct tables {
        static constexpr bool has_choices = true;
        const dfa<storage::heap>& d;
        const built_lexer& owner;
        outcome_codes codes = d.codes;
        const buffer<outcome_code, storage::heap>& outcome = d.outcome;
        const buffer<entry_id, storage::heap>& choice_entry = d.choice_entry;
        const buffer<outcome_code, storage::heap>& choice_otherwise = d.choice_otherwise;
        const ints<storage::heap>& choice_bit = d.choice_bit;

        dfa_state after(dfa_state state, char c) const {
            ++owner.steps;
            return owner.after(state, c);
        }
    };

    template <int Memory, class CanTake>
    struct judge {
        const built_lexer& owner;
        const CanTake& can_take;
        look_ahead_memory<Memory>& remembered;
        std::string_view text;
        std::size_t from;

        bool may_start(entry_id entry) const {
            const char* const begin = text.data();
            const bool is_misplaced =
                owner.program.conditions.at[entry].starts_line && !starts_line(begin, begin + from);
            return !is_misplaced && (!owner.is_contextual_[static_cast<std::size_t>(entry)] || can_take(entry, from));
        }
        static context_mask meets_end(dfa_state) { return 0; }
        bool may_end(entry_id entry, const char* place) const {
            const pattern_condition condition = owner.program.conditions.at[entry];
            if (condition.ahead == look_ahead::absent) return true;
            const tables ahead{owner.look_aheads->automaton, *owner.look_aheads};
            const look_ahead_outcome verdict = try_look_ahead(ahead, remembered, condition.selector, text.data() + from,
                                                              place, text.data() + text.size());
            return (verdict == look_ahead_outcome::matches) == (condition.ahead == look_ahead::wanted);
        }
    };

    std::vector<bool> is_contextual_;
};

} // namespace lex_tests
