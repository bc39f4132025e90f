#pragma once

// Seeded random grammars, as text so that a failing test can print one ready to paste, and inputs for them.

#include <ctlr/lr/properties.hpp>
#include <ctlr/support/phase.hpp>
#include <support/grammar_text.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace ctlr::test {

// SplitMix64, because the standard distributions differ between libraries.
class dice {
public:
    constexpr explicit dice(int seed) : state_(static_cast<std::uint64_t>(seed)) {}

    constexpr int below(int bound) {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9, z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return static_cast<int>((z ^ (z >> 31)) % static_cast<std::uint64_t>(bound));
    }
    bool one_in(int odds) { return below(odds) == 0; }

private:
    std::uint64_t state_;
};

struct grammar_options {
    bool beyond_yacc = true; // may it have prefer_shift, the recovery token and several start symbols?
    std::string suffix{};    // on every name, so that grammars can be joined
};

// Writes a grammar whose nonterminals N0, N1... are all reachable, but which may be unsound.
class grammar_sketch {
public:
    grammar_sketch(dice& random, const grammar_options& options)
        : random_(random), options_(options), tokens_(2 + random.below(5)), heads_(1 + random.below(6)) {}

    std::string write() {
        // Unused tokens push the others across the first word of a bit set.
        if (options_.beyond_yacc && random_.one_in(16)) {
            text_ += "%token";
            for (int i = 0; i < 61; ++i) text_ += " u" + std::to_string(i);
            text_ += " ;\n";
        }
        if (random_.one_in(2)) write_levels();
        if (options_.beyond_yacc && heads_ > 1 && random_.one_in(6))
            text_ += "%start" + head(0) + head(1 + random_.below(heads_ - 1)) + " ;\n";
        std::vector<int> user_of;
        for (int n = 0; n < heads_; ++n) user_of.push_back(n == 0 ? -1 : random_.below(n));
        for (int n = 0; n < heads_; ++n) {
            for (int used = 0; used < heads_; ++used)
                if (user_of[static_cast<std::size_t>(used)] == n) write_rule(n, used);
            for (int more = 1 + random_.below(2); more > 0; --more) write_rule(n, -1);
        }
        if (random_.one_in(3)) write_crossed_contexts();
        return text_;
    }

private:
    std::string token(int n) const { return std::string{' ', static_cast<char>('a' + n)} + options_.suffix; }
    std::string head(int n) const { return " N" + std::to_string(n) + options_.suffix; }
    std::string any_token() { return token(random_.below(tokens_)); }

    void write_levels() {
        static constexpr const char* sides[] = {"%left", "%right", "%nonassoc", "%level"};
        for (int next = random_.below(2); next < tokens_;) {
            text_ += sides[random_.below(4)];
            for (int count = 1 + random_.below(2); count > 0 && next < tokens_; --count) text_ += token(next++);
            text_ += " ;\n";
        }
    }

    void write_rule(int of, int used) {
        const int length = used >= 0 ? 1 + random_.below(3) : random_.below(4);
        const int place = used >= 0 ? random_.below(length) : -1;
        text_ += head(of) + " ->";
        for (int i = 0; i < length; ++i)
            text_ += i == place                                   ? head(used)
                     : random_.one_in(3)                          ? head(random_.below(heads_))
                     : options_.beyond_yacc && random_.one_in(40) ? " error"
                                                                  : any_token();
        if (random_.one_in(10)) text_ += " %prec" + any_token();
        if (options_.beyond_yacc && random_.one_in(12)) text_ += " %shift" + any_token();
        text_ += " ;\n";
    }

    // Chance alone rarely yields a grammar that LALR spoils: two heads with one body, in contexts that cross.
    void write_crossed_contexts() {
        const std::string user = head(random_.below(heads_)), x = head(heads_), y = head(heads_ + 1);
        const std::string body = random_.one_in(4) ? "" : any_token(), p = any_token(), q = any_token();
        text_ += user + " ->" + token(0) + x + p + " |" + token(0) + y + q + " |" + token(1) + x + q + " |" + token(1) +
                 y + p;
        text_ += " ;\n" + x + " ->" + body + " ;\n" + y + " ->" + body + " ;\n";
    }

    dice& random_;
    const grammar_options& options_;
    int tokens_, heads_;
    std::string text_;
};

// Always sound, and often with conflicts.
inline std::string random_grammar(int seed, const grammar_options& options = {}) {
    for (dice random(seed);;) {
        std::string text = grammar_sketch(random, options).write();
        const auto grammar = read_grammar(text);
        if (detail::finish(detail::properties_phase(grammar.data)).sound()) return text;
    }
}

// After `choices` free choices of a rule, the witnesses end the derivation.
inline void derive(const detail::grammar_data<storage::heap>& g, const detail::grammar_properties<storage::heap>& known,
                   int symbol, dice& random, int& choices, std::vector<int>& sentence) {
    if (symbol < g.terminals) return sentence.push_back(symbol);
    int rule = known.sentence_witness.at[symbol];
    if (choices-- > 0)
        for (int other = g.first_rule.at[symbol], seen = 0; other >= 0; other = g.next_rule.at[other])
            if (random.one_in(++seen)) rule = other;
    for (int item = g.rule_item.at[rule]; g.item_symbol.at[item] >= 0; ++item)
        derive(g, known, g.item_symbol.at[item], random, choices, sentence);
}

// A sentence of the start symbol of that number, half of the time with one token added, changed or removed.
inline std::vector<int> random_input(const detail::grammar_data<storage::heap>& g,
                                     const detail::grammar_properties<storage::heap>& known, int start, dice& random) {
    std::vector<int> input;
    int choices = random.below(12);
    derive(g, known, g.item_symbol.at[g.rule_item.at[g.start_rule.at[start]]], random, choices, input);
    if (g.terminals == 1 || random.one_in(2)) return input;
    auto place = input.begin() + random.below(static_cast<int>(input.size()) + 1);
    const bool removes = place != input.end() && !random.one_in(3);
    if (removes) place = input.erase(place);
    if (!removes || random.one_in(2)) input.insert(place, random.below(g.terminals - 1));
    return input;
}

} // namespace ctlr::test
