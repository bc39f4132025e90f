// Random lexers against a matcher that knows nothing of automata or of the syntax of patterns: it works on the tree
// that a pattern was written from, and on characters rather than bytes.

#include "built_lexer.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <bitset>
#include <random>

namespace lex_tests {
namespace {

// In rising order, so that a stretch of them is a range.
constexpr std::string_view alphabet[] = {"a", "b", "c", "é", "€", "😀"};
constexpr std::size_t letters = std::size(alphabet), longest_text = 120;

using places = std::bitset<longest_text + 1>;

struct sample {
    std::string bytes;
    std::vector<std::size_t> offsets{0}; // by place
    places before[letters];

    void append(std::size_t letter) {
        if (offsets.size() > longest_text) return;
        before[letter].set(offsets.size() - 1);
        offsets.push_back((bytes += alphabet[letter]).size());
    }
};

struct node {
    enum { one_letter, sequence, choice, repeat } shape = one_letter;
    std::string written;
    std::bitset<letters> takes;
    std::vector<node> parts;
    std::size_t least = 0, most = 0;

    // Where a match can end, if it starts at one of `from`.
    places ends(const sample& text, places from) const {
        places reached;
        if (shape == one_letter) {
            for (std::size_t letter = 0; letter < letters; ++letter)
                if (takes[letter]) reached |= (from & text.before[letter]) << 1;
        } else if (shape == sequence) {
            reached = parts[1].ends(text, parts[0].ends(text, from));
        } else if (shape == choice) {
            reached = parts[0].ends(text, from) | parts[1].ends(text, from);
        } else {
            for (std::size_t count = 0; count <= most && from.any(); ++count) {
                if (count >= least) reached |= from;
                from = parts[0].ends(text, from) & ~reached;
            }
        }
        return reached;
    }
};

class generator {
public:
    explicit generator(unsigned seed) : random_(seed) {}

    std::size_t below(std::size_t bound) { return random_() % bound; }

    node pattern(int depth) {
        const std::size_t shape = depth == 0 ? 0 : below(7);
        if (shape == 0) return one_letter();
        node made;
        made.parts.push_back(pattern(depth - 1));
        if (shape > 4) return repeat(std::move(made));
        made.parts.push_back(pattern(depth - 1));
        made.shape = shape == 4 ? node::choice : node::sequence;
        made.written = shape == 4 ? made.parts[0].written + "|" + made.parts[1].written
                                  : grouped(made.parts[0], node::sequence) + grouped(made.parts[1], node::sequence);
        return made;
    }

    // Short units said many times make the long look-aheads that the scanner has to remember.
    sample text() {
        sample made;
        for (std::size_t runs = 1 + below(6); runs > 0; --runs) {
            const std::size_t unit[] = {letter(), letter(), letter()}, period = 1 + below(3);
            for (std::size_t i = below(3) == 0 ? 30 + below(40) : below(5); i > 0; --i) made.append(unit[i % period]);
        }
        return made;
    }

private:
    std::size_t letter() { return below(below(4) == 0 ? letters : 2); }

    static std::string grouped(const node& part, int within) {
        const bool binds = part.shape == node::one_letter || (within == node::sequence && part.shape != node::choice);
        return binds ? part.written : "(" + part.written + ")";
    }

    node one_letter() {
        node made;
        const std::size_t low = letter(), form = below(8), high = form < 3 ? low + below(letters - low) : low;
        for (std::size_t i = low; i <= high; ++i) made.takes.set(i);
        made.written = alphabet[low];
        if (form < 3) made.written = (form == 0 ? "[^" : "[") + made.written + "-" + std::string(alphabet[high]) + "]";
        if (form == 0) made.takes.flip();
        if (form == 3) {
            made.written = ".";
            made.takes.set();
        }
        return made;
    }

    node repeat(node made) {
        constexpr struct {
            const char* written;
            std::size_t least, most;
        } forms[] = {{"*", 0, 999}, {"+", 1, 999},    {"+", 1, 999},   {"?", 0, 1},
                     {"{2}", 2, 2}, {"{2,}", 2, 999}, {"{0,2}", 0, 2}, {"{1,3}", 1, 3}};
        const auto& form = forms[below(std::size(forms))];
        made.shape = node::repeat;
        made.least = form.least;
        made.most = form.most;
        made.written = grouped(made.parts[0], node::repeat) + form.written;
        return made;
    }

    std::mt19937 random_;
};

bool can_take(int entry, std::size_t offset) { return (static_cast<std::size_t>(entry) + offset) % 5 == 0; }

// The entries are in the order in which they win, and the first `contextual` of them must ask.
pieces reference_split(const std::vector<node>& patterns, int contextual, const sample& text) {
    pieces all;
    for (std::size_t place = 0; place + 1 < text.offsets.size();) {
        const std::size_t offset = text.offsets[place];
        std::size_t longest = place;
        int winner = -1;
        for (int entry = -1; const node& pattern : patterns) {
            ++entry;
            if (entry < contextual && !can_take(entry, offset)) continue;
            const places ends = pattern.ends(text, places{}.set(place));
            for (; (ends >> (longest + 1)).any(); ++longest) winner = entry;
        }
        place = std::max(longest, place + 1);
        if (winner >= 0) all.push_back({winner, text.offsets[place]});
        while (all.empty() || all.back().end < text.offsets[place])
            all.push_back({-1, all.empty() ? 1 : all.back().end + 1});
    }
    return all;
}

TEST_CASE("random lexers are minimal, and agree with an independent matcher by longest match") {
    int built = 0, remembering = 0;
    for (unsigned seed = 0; seed < 2000; ++seed) {
        CAPTURE(seed);
        generator random(seed);
        std::vector<node> patterns(1 + random.below(4));
        const int contextual = random.below(3) == 0 ? static_cast<int>(random.below(3)) : 0;
        std::vector<lexer_entry> entries;
        bool nullable = false;
        for (node& pattern : patterns) {
            pattern = random.pattern(static_cast<int>(random.below(5)));
            const int rank = static_cast<int>(entries.size());
            entries.push_back({.text = pattern.written, .rank = rank, .contextual = rank < contextual});
            nullable = nullable || pattern.ends({}, 1).any();
        }
        const built_lexer lexer(entries);
        if (lexer.fault.problem == lexer_problem::too_large) continue;
        REQUIRE(lexer.fault.problem == (nullable ? lexer_problem::matches_empty : lexer_problem::sound));
        if (nullable) continue;
        ++built;
        remembering += lexer.backup.has_cycle ? 1 : 0;
        if (lexer.automaton.outcome.size < 200) CHECK(lexer.is_minimal());
        for (int round = 0; round < 10; ++round) {
            const sample text = random.text();
            CAPTURE(text.bytes);
            REQUIRE(lexer.split(text.bytes, can_take) == reference_split(patterns, contextual, text));
        }
    }
    CHECK(built > 1000);
    CHECK(remembering > 200);
}

} // namespace
} // namespace lex_tests
