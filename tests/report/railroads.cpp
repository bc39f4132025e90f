// A diagram must look like the grammar that was meant, and describe the language of the one that was written.

#include "helpers.hpp"

#include <doctest/doctest.h>

#include <random>
#include <set>

using namespace report_tests;
using ctlr::detail::named_grammar;
using ctlr::detail::track;

namespace {

// [option], (one | other), and {repeated} or {repeated / separator}.
std::string spelled(const named_grammar& g, const track& whole) {
    if (whole.kind == track::station) return std::string(g.name(whole.symbol));
    constexpr const char* marks[][3] = {{"", " ", ""}, {}, {"(", " | ", ")"}, {"[", "", "]"}, {"{", " / ", "}"}};
    const auto [opening, between, closing] = marks[whole.kind];
    std::string inside;
    for (const track& part : whole.parts)
        if (!part.is_plain()) ctlr::detail::append_word(inside, spelled(g, part), between);
    return opening + inside + closing;
}

strings diagrams_of(const named_grammar& g) {
    ctlr::detail::syntax_tracks tracks(g);
    strings all;
    for (const int symbol : tracks.shown())
        all.push_back(std::string(g.name(symbol)) + " = " + spelled(g, tracks.of(symbol)));
    return all;
}

named_grammar loaded(const ctlr::runtime_grammar& grammar) { return ctlr::detail::runtime_declaration(grammar).load(); }
std::string first_diagram(const std::string& rules) { return diagrams_of(loaded(grammar_from(rules)))[0]; }

TEST_CASE("a recursive rule is drawn as the list that it is") {
    CHECK(first_diagram("L -> x | L x") == "L = {x}");
    CHECK(first_diagram("L -> | L x") == "L = [{x}]");
    CHECK(first_diagram("L -> x L |") == "L = [{x}]");
    CHECK(first_diagram("L -> k v | L p q k v") == "L = {k v / p q}");
    CHECK(first_diagram("L -> k v | k v p q L") == "L = {k v / p q}");
    CHECK(first_diagram("E -> E + T | E - T | T") == "E = {T / (+ | -)}");
    CHECK(first_diagram("L -> x | y | L , x | L , y") == "L = {(x | y) / ,}");
    CHECK(first_diagram("P -> id | P . id ! | P ( )") == "P = id [{(. id ! | ( ))}]");
}

TEST_CASE("other recursion stays as it was written") {
    CHECK(first_diagram("E -> E + E | id") == "E = (E + E | id)");
    CHECK(first_diagram("U -> - U | id") == "U = (- U | id)");
    CHECK(first_diagram("S -> if S | if S else S | other") == "S = (if S [else S] | other)");
}

TEST_CASE("rules that differ by one stretch are an option") {
    CHECK(first_diagram("C -> f ( ) | f ( a )") == "C = f ( [a] )");
    CHECK(first_diagram("D -> a | a b | c a | c a b") == "D = [c] a [b]");
    CHECK(first_diagram("O -> | x | y") == "O = [(x | y)]");
}

TEST_CASE("error rules and places for actions are no part of the language") {
    CHECK(diagrams_of(loaded(grammar_from("S -> a M b | error b; M ->"))) == strings{"S = a b"});
    CHECK(diagrams_of(loaded(grammar_from("S -> a | B; B -> error b"))) == strings{"S = (a | B)", "B = error b"});
}

struct in_words : ctlr::grammar {
    struct name : token<> {};
    struct arguments : list<name, ctlr::trailing<lit<",">>> {};
    struct call : ctlr::group<name, lit<"(">, arguments, lit<")">> {};
    // The option is in the way, and so is written out.
    struct labelled : ctlr::group<opt<ctlr::group<name, lit<":">>>, call> {};
    struct statement : ctlr::choice<labelled, ctlr::group<ctlr::flag<lit<"pub">>, lit<"use">, list1<name, lit<".">>>> {
    };
    struct file : ctlr::group<list<ctlr::group<statement, lit<";">>>, ctlr::end> {};
    using start = file;
    using order = symbols<statement, labelled, call, arguments>;
};

TEST_CASE("words without a name are drawn in place, as they were declared") {
    const named_grammar g = ctlr::detail::named_grammar_of<in_words>();
    REQUIRE(g.data.is_written_out());
    CHECK(diagrams_of(g) == strings{R"(file = [{statement ";"}] $)",
                                    R"(statement = (labelled | ["pub"] "use" {name / "."}))",
                                    R"(labelled = [name ":"] call)", R"x(call = name "(" arguments ")")x",
                                    R"(arguments = [{name / ","} [","]])"});

    const ctlr::report report = ctlr::report_of<in_words>();
    CHECK(has(report.railroad("call"), R"(<a href="#syntax-arguments">)"));
    CHECK(!has(report.railroad("call"), R"(id="syntax-arguments")"));
    CHECK(has(report.railroad(), R"(id="syntax-arguments")"));
    CHECK_THROWS_AS(report.railroad("name"), ctlr::report_error);
}

TEST_CASE("a word that holds itself, or is huge, gets a diagram of its own") {
    CHECK(diagrams_of(loaded(grammar_from("S -> opt<a>; opt<a> -> ( opt<b> ) | x; opt<b> -> opt<a> !"))) ==
          strings{"S = opt<a>", "opt<a> = (( opt<a> ! ) | x)"});

    std::string doubling = "S -> opt<0>";
    constexpr int levels = 200;
    for (int level = 0; level < levels; ++level) {
        const std::string next = " opt<" + std::to_string(level + 1) + '>';
        doubling.append("; opt<").append(std::to_string(level)).append("> ->").append(next).append(next);
    }
    CHECK(ctlr::report(grammar_from(doubling)).railroad().size() < 10'000'000);
}

// The sentences of up to four tokens, each of one letter.
using language = std::set<std::string>;
using languages = std::map<std::string, language>;

language joined(const language& fronts, const language& backs) {
    language all;
    for (const std::string& front : fronts)
        for (const std::string& back : backs)
            if (front.size() + back.size() <= 4) all.insert(front + back);
    return all;
}

language along(const named_grammar& g, const track& whole, languages& known) {
    if (whole.kind == track::station) return known[std::string(g.name(whole.symbol))];
    language all;
    if (whole.kind == track::sequence || whole.kind == track::option) all.insert("");
    if (whole.kind == track::loop) {
        all = along(g, whole.parts[0], known);
        const language round = joined(along(g, whole.parts[1], known), all);
        for (int rounds = 0; rounds < 4; ++rounds) all.merge(joined(all, round));
        return all;
    }
    for (const track& part : whole.parts) {
        if (whole.kind == track::sequence)
            all = joined(all, along(g, part, known));
        else
            all.merge(along(g, part, known));
    }
    return all;
}

languages least_solution(const auto& extend) {
    languages known{{"a", {"a"}}, {"b", {"b"}}, {"S", {}}};
    for (languages before; before != known;) {
        before = known;
        extend(known);
    }
    return known;
}

TEST_CASE("the diagrams of a random grammar have its sentences") {
    const strings symbols = {"a", "b", "a", "S", "A", "list<w>"};
    std::mt19937 random(39);
    int loops = 0;
    for (int count = 0; count < 400; ++count) {
        ctlr::runtime_grammar grammar{.tokens = {"a", "b"}};
        for (const char* head : {"S", "A", "list<w>"}) {
            strings body;
            for (auto rules = 1 + random() % 4; rules > 0; --rules) {
                // Mostly a rule is the one before it, with a symbol more.
                if (random() % 3 == 0) body.clear();
                for (auto added = random() % 3; added > 0; --added)
                    body.insert(body.begin() + static_cast<int>(random() % (body.size() + 1)), symbols[random() % 6]);
                grammar.rules.push_back({head, body});
                strings& made = grammar.rules.back().body;
                if (random() % 3 == 0) made.insert(random() % 2 == 0 ? made.begin() : made.end(), head);
            }
        }
        const named_grammar g = loaded(grammar);
        if (!ctlr::detail::finish(ctlr::detail::properties_phase(g.data)).sound()) {
            --count;
            continue;
        }

        ctlr::detail::syntax_tracks tracks(g);
        const std::string start = spelled(g, tracks.of(g.symbol("S")));
        CAPTURE(start);
        loops += has(start, "{") ? 1 : 0;
        languages drawn = least_solution([&](languages& known) {
            for (const int symbol : tracks.shown())
                known[std::string(g.name(symbol))].merge(along(g, tracks.of(symbol), known));
        });
        languages written = least_solution([&](languages& known) {
            for (const auto& rule : grammar.rules) {
                language all{""};
                for (const std::string& name : rule.body) all = joined(all, known[name]);
                known[rule.head].merge(all);
            }
        });
        REQUIRE(drawn["S"] == written["S"]);
    }
    CHECK(loops > 40);
}

} // namespace
