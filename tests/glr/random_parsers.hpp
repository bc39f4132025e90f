#pragma once

// What the random grammars of test_against_chart.py share: their value, their action, and how a parse is printed.

#include <ctlr/report.hpp>
#include <support/packing.hpp>
#include <support/with_glr.hpp>

#include <cstdint>
#include <iostream>
#include <map>
#include <string>

namespace random_glr {

// As in chart.py.
struct readings {
    std::uint64_t count = 1;
    std::uint64_t weight = 1;
};

// A move empties it, so a value that is used twice without a copy shows.
struct owned_readings : readings {
    std::vector<char> proof_of_life = {'!'};
};

constexpr bool is_alive(const readings&) { return true; }
inline bool is_alive(const owned_readings& value) { return !value.proof_of_life.empty(); }

template <class Value>
struct weigh {
    std::uint64_t rule;

    template <class... Parts>
    Value operator()(ctlr::span where, Parts... parts) const {
        Value made;
        made.count = (std::uint64_t{1} * ... * (is_alive(parts) ? parts.count : 0));
        made.weight = ((2 * (rule * 1'000'003 + where.begin * 1009 + where.end) + 1) * ... * parts.weight);
        return made;
    }
};

template <class Value>
struct merging : ctlr::nonterminal<Value> {
    static Value merge(Value some, Value others) {
        some.count += others.count;
        some.weight += others.weight;
        return some;
    }
};

template <class G>
std::string letters(const ctlr::kind_set<G>& kinds) {
    std::string all;
    for (const ctlr::kind<G> each : kinds) all += each == ctlr::kind_of<G, ctlr::end> ? '$' : each.name()[1];
    return all;
}

template <class Result>
std::string verdict(const Result& result) {
    if (result) return "sentence";
    if (result.error().kind == ctlr::error_kind::ambiguous) return "ambiguous";
    return "error " + std::to_string(result.error().span.begin) + " " + letters(result.error().expected);
}

template <class Result>
std::string shown(const Result& result) {
    return verdict(result) + (result ? " " + std::to_string(result->count) + " " + std::to_string(result->weight) : "");
}

// What a push parser expects before each token, and any way in which another kind of parse differs.
template <class G>
std::string try_other_ways(const std::string& text) {
    const auto result = ctlr::parse<G>(text);
    std::string all;

    ctlr::push_parser<G> parser;
    ctlr::lexer<G> lexer(text);
    do all += "/" + letters(parser.expected());
    while (parser.feed(lexer.next()));
    if (shown(parser.finish()) != shown(result)) all += " pushing differs";

    const auto traced = ctlr::parse_traced<G>(text);
    if (shown(traced.result) != shown(result) || traced.trace.steps().empty()) all += " tracing differs";

    static const ctlr::report report = ctlr::report_of<G>();
    std::vector<std::string> tokens;
    for (const char token : text) tokens.emplace_back(1, token);
    const ctlr::trace simulated = report.parse(tokens);
    const auto tree = ctlr::parse_tree<G>(text);
    if (simulated.accepted() != static_cast<bool>(tree)) all += " the report differs";
    // Both follow only the first of merged readings, and so may miss an ambiguity in another.
    if (verdict(result) != "ambiguous" && verdict(tree) != verdict(result)) all += " the tree differs";
    if (result && result->count == 1 && traced.trace.derivation() != simulated.derivation())
        all += " the reading differs";
    return all;
}

template <class Rules, bool TriesAllWays>
std::string parse_and_show([[maybe_unused]] const std::string& text) {
    using grammar = ctlr::test::with_glr<Rules>;
    if constexpr (!std::is_void_v<ctlr::detail::grammar_fault<grammar, true>>)
        return "refused";
    else if constexpr (TriesAllWays)
        return shown(ctlr::parse<grammar>(text)) + "|" + try_other_ways<grammar>(text);
    else
        return shown(ctlr::parse<grammar>(text));
}

// Reads lines of a grammar's number, a colon and a text.
inline int run(const std::map<int, std::string (*)(const std::string&)>& parsers) {
    for (std::string line; std::getline(std::cin, line);)
        std::cout << parsers.at(std::stoi(line))(line.substr(line.find(':') + 1)) << '\n';
    return 0;
}

} // namespace random_glr
