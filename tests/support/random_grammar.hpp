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
        state_ += 0x9e3779b97f4a7c15;
        std::uint64_t z = state_;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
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
        if (options_.beyond_yacc && random_.one_in(16)) write_unused_tokens();
        if (random_.one_in(2)) write_levels();
        if (options_.beyond_yacc && heads_ > 1 && random_.one_in(6))
            text_ += "%start" + head(0) + head(1 + random_.below(heads_ - 1)) + " ;\n";
        write_rules();
        if (random_.one_in(3)) write_crossed_contexts();
        return text_;
    }

private:
    std::string token(int n) const { return std::string{' ', static_cast<char>('a' + n)} + options_.suffix; }
    std::string head(int n) const { return " N" + std::to_string(n) + options_.suffix; }
    std::string any_token() { return token(random_.below(tokens_)); }
    std::string any_symbol() {
        if (random_.one_in(3)) return head(random_.below(heads_));
        return options_.beyond_yacc && random_.one_in(40) ? " error" : any_token();
    }

    // They push the others across the first word of a bit set.
    void write_unused_tokens() {
        text_ += "%token";
        for (int i = 0; i < detail::word_bits - 3; ++i) text_ += " u" + std::to_string(i);
        text_ += " ;\n";
    }

    void write_levels() {
        static constexpr const char* sides[] = {"%left", "%right", "%nonassoc", "%level"};
        for (int next = random_.below(2); next < tokens_;) {
            text_ += sides[random_.below(4)];
            for (int count = 1 + random_.below(2); count > 0 && next < tokens_; --count) text_ += token(next++);
            text_ += " ;\n";
        }
    }

    // Each head but the first is used by an earlier one.
    void write_rules() {
        std::vector<int> user_of{none};
        for (int n = 1; n < heads_; ++n) user_of.push_back(random_.below(n));
        for (int n = 0; n < heads_; ++n) {
            for (int used = 0; used < heads_; ++used)
                if (user_of[static_cast<std::size_t>(used)] == n) write_rule(n, used);
            for (int more = 1 + random_.below(2); more > 0; --more) write_rule(n, none);
        }
    }

    // The body holds the head `used`, unless that is none.
    void write_rule(int of, int used) {
        const int length = used != none ? 1 + random_.below(3) : random_.below(4);
        const int place = used != none ? random_.below(length) : none;
        text_ += head(of) + " ->";
        for (int i = 0; i < length; ++i) text_ += i == place ? head(used) : any_symbol();
        if (random_.one_in(10)) text_ += " %prec" + any_token();
        if (options_.beyond_yacc && random_.one_in(12)) text_ += " %shift" + any_token();
        text_ += " ;\n";
    }

    // Chance alone rarely yields a grammar that LALR spoils: two heads with one body, in contexts that cross.
    void write_crossed_contexts() {
        const std::string user = head(random_.below(heads_));
        const std::string x = head(heads_);
        const std::string y = head(heads_ + 1);
        const std::string body = random_.one_in(4) ? "" : any_token();
        const std::string p = any_token();
        const std::string q = any_token();
        text_ += user + " ->" + token(0) + x + p + " |" + token(0) + y + q;
        text_ += " |" + token(1) + x + q + " |" + token(1) + y + p + " ;\n";
        text_ += x + " ->" + body + " ;\n";
        text_ += y + " ->" + body + " ;\n";
    }

    dice& random_;
    const grammar_options& options_;
    int tokens_;
    int heads_;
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

using heap_properties = detail::grammar_properties<storage::heap>;

// Each is as likely as any other.
inline rule_id any_rule_of(const heap_grammar& g, symbol_id head, dice& random) {
    rule_id chosen = none;
    int seen = 0;
    for (rule_id rule = g.symbols.at[head].first_rule; rule != none; rule = g.rules.at[rule].next_rule) {
        ++seen;
        if (random.one_in(seen)) chosen = rule;
    }
    return chosen;
}

// After `choices` free choices of a rule, the witnesses end the derivation.
inline void derive(const heap_grammar& g, const heap_properties& known, symbol_id symbol, dice& random, int& choices,
                   std::vector<symbol_id>& sentence) {
    if (symbol < g.terminal_count) {
        sentence.push_back(symbol);
        return;
    }
    const rule_id rule = choices > 0 ? any_rule_of(g, symbol, random) : known.sentence_witness.at[symbol];
    --choices;
    for (int place = 0; place < g.rule_length(rule); ++place)
        derive(g, known, g.body_symbol(rule, place), random, choices, sentence);
}

// A sentence of the start symbol of that number, half of the time with one token added, changed or removed.
inline std::vector<symbol_id> random_input(const heap_grammar& g, const heap_properties& known, int start,
                                           dice& random) {
    std::vector<symbol_id> input;
    int choices = random.below(12);
    derive(g, known, g.start_symbol(start), random, choices, input);
    if (g.terminal_count == 1 || random.one_in(2)) return input;

    auto place = input.begin() + random.below(static_cast<int>(input.size()) + 1);
    const bool removes = place != input.end() && !random.one_in(3);
    if (removes) place = input.erase(place);
    if (!removes || random.one_in(2)) input.insert(place, random.below(g.end_terminal()));
    return input;
}

} // namespace ctlr::test
