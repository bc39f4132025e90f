// Any patterns must give a fault that points into them, or a minimal automaton that matches what their NFA or their
// text does. Each line of the input but the last is a byte of flags and an entry. The last line is text to scan.

#include "../lex/built_lexer.hpp"

#include <ctlr/lex/patterns/unicode_data.hpp>

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <utility>

namespace {

using namespace lex_tests;

void require(bool holds) {
    if (!holds) std::abort();
}

bool can_take(int entry, std::size_t offset) { return (static_cast<std::size_t>(entry) + offset) % 3 == 0; }

std::set<int> closure(const nfa<storage::heap>& program, std::vector<int> pending) {
    std::set<int> nodes;
    while (!pending.empty()) {
        const int node = pending.back();
        pending.pop_back();
        if (!nodes.insert(node).second) continue;
        const nfa_node& step = program.nodes.at[node];
        if (step.kind == operation::fork) pending.push_back(node + 1);
        if (step.kind == operation::fork || step.kind == operation::jump) pending.push_back(node + step.operand);
    }
    return nodes;
}

bool takes(const nfa<storage::heap>& program, const nfa_node& step, char c) {
    return step.kind == operation::take && program.sets.at[step.operand].bytes.contains(static_cast<unsigned char>(c));
}

// Its cases may begin with different bytes, and lex/minimise.hpp then keeps a state for each.
bool has_wide_cases(const lexer_entry& entry) {
    return entry.form == spelling::caseless &&
           std::ranges::any_of(entry.text, [](unsigned char byte) { return byte > last_ascii; });
}

bool starts_with_literal(std::string_view text, const lexer_entry& literal) {
    const auto are_alike = [&](unsigned char a, unsigned char b) {
        return literal.form == spelling::caseless ? std::tolower(a) == std::tolower(b) : a == b;
    };
    return std::ranges::equal(literal.text, text.substr(0, literal.text.size()), are_alike);
}

// Where the matches end of the pattern that starts at this node.
std::set<std::size_t> ends_of(const nfa<storage::heap>& program, int first_node, std::string_view text,
                              std::size_t from) {
    std::set<std::size_t> ends;
    std::vector<int> threads{first_node};
    for (std::size_t offset = from; !threads.empty(); ++offset) {
        for (const int node : closure(program, std::exchange(threads, {}))) {
            const nfa_node& step = program.nodes.at[node];
            if (step.kind == operation::accept) ends.insert(offset);
            if (offset < text.size() && takes(program, step, text[offset])) threads.push_back(node + 1);
        }
    }
    return ends;
}

bool may_end_at(const built_lexer& lexer, int entry, std::string_view text, std::size_t end) {
    const pattern_condition condition = lexer.program.conditions.at[entry];
    if (condition.ahead == look_ahead::absent || lexer.look_aheads == nullptr) return true;
    const nfa<storage::heap>& ahead = lexer.look_aheads->program;
    const int after_selector = ahead.pattern_starts.at[condition.selector] + 1;
    return ends_of(ahead, after_selector, text, end).empty() == (condition.ahead == look_ahead::unwanted);
}

// The longest match of one entry, or `from` if there is none.
std::size_t simulate(const built_lexer& lexer, const std::vector<lexer_entry>& entries, int entry,
                     std::string_view text, std::size_t from) {
    if (const lexer_entry& literal = *(entries.begin() + entry); literal.form != spelling::pattern)
        return starts_with_literal(text.substr(from), literal) ? from + literal.text.size() : from;
    const auto is_pattern = [](const lexer_entry& each) { return each.form == spelling::pattern; };
    const char* const begin = text.data();
    if (lexer.program.conditions.at[entry].starts_line && !starts_line(begin, begin + from)) return from;
    const int first_node =
        lexer.program.pattern_starts.at[std::count_if(entries.begin(), entries.begin() + entry, is_pattern)];
    std::size_t longest = from;
    for (const std::size_t end : ends_of(lexer.program, first_node, text, from))
        if (may_end_at(lexer, entry, text, end)) longest = end;
    return longest;
}

void check_scan(const built_lexer& lexer, const std::vector<lexer_entry>& entries, std::string_view text) {
    std::size_t from = 0;
    for (const piece found : lexer.split(text, can_take)) {
        piece best{-1, from + 1};
        int best_priority = 0;
        for (int entry = -1; const lexer_entry& candidate : entries) {
            const std::size_t end = simulate(lexer, entries, ++entry, text, from);
            if (end < best.end || (candidate.contextual && !can_take(entry, from))) continue;
            const int priority = priority_of(candidate, lexer.program.conditions.at[entry]);
            if (best.entry < 0 || end > best.end || priority < best_priority) {
                best = {entry, end};
                best_priority = priority;
            }
        }
        require(found == best);
        from = found.end;
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string_view text(reinterpret_cast<const char*>(data), size);
    std::vector<lexer_entry> entries;
    for (std::size_t end = 0; (end = text.find('\n', 1)) != std::string_view::npos; text.remove_prefix(end + 1)) {
        const int flags = static_cast<unsigned char>(text[0]);
        const spelling form = (flags & 3) == 1   ? spelling::literal
                              : (flags & 3) == 2 ? spelling::caseless
                                                 : spelling::pattern;
        const int rank = (flags & 4) != 0 ? unranked : static_cast<int>(entries.size());
        entries.push_back({text.substr(1, end - 1), form, rank, (flags & 8) != 0});
    }
    if (entries.empty()) return 0;

    const built_lexer lexer(entries, unicode_data::properties);
    const lexer_fault& fault = lexer.fault;
    if (fault.problem == lexer_problem::malformed) {
        require(static_cast<std::size_t>(fault.position) <
                entries.at(static_cast<std::size_t>(fault.entry)).text.size());
    } else if (fault.problem == lexer_problem::tie) {
        for (const int entry : {fault.entry, fault.other})
            require(simulate(lexer, entries, entry, lexer.witness, 0) == lexer.witness.size());
    } else if (!fault) {
        require(!lexer.matches(""));
        // The checks are slow, and large automata find nothing that small ones do not.
        if (lexer.automaton.outcome.size < 100 && std::ranges::none_of(entries, has_wide_cases))
            require(lexer.is_minimal());
        const int nodes_ahead = lexer.look_aheads != nullptr ? lexer.look_aheads->program.nodes.size : 0;
        if (lexer.program.nodes.size + nodes_ahead < 300) check_scan(lexer, entries, text);
    }
    return 0;
}
