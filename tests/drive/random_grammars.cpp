// The real driver on seeded random grammars, against a plain canonical LR(1) parser.

#include <ctlr/compile/heap_grammar.hpp>
#include <support/parsing.hpp>
#include <support/seeded_inputs.hpp>

using namespace ctlr::test;
using ctlr::method;

namespace {

// What a user can see of a parse.
template <class Result>
std::string describe(const Result& result) {
    std::string all = outline(result) + (result.has_value() ? " = " + std::to_string(*result) : "");
    for (const auto& error : result.errors()) all.append(" / ").append(names(error.expected));
    return all;
}

template <class G>
std::string pushed(const std::vector<int>& input) {
    ctlr::push_parser<G> parser;
    for (token_replay<G> lexer{input}; parser.feed(lexer.next());) {
    }
    return describe(parser.finish());
}

template <int Seed, method Method>
void check_seed() {
    using table = walked<built_by<seeded_grammar<Seed>, Method>>;
    using code = unrolled<built_by<seeded_grammar<Seed>, Method>>;
    const ctlr::detail::analysis canonical(ctlr::detail::load_grammar<table>(), method::lr1);
    dice random(Seed);
    int accepted = 0, refused = 0;
    for (int round = 0; round < 300; ++round) {
        CAPTURE(Seed);
        CAPTURE(round);
        std::vector<int> input = make_input(canonical, random);
        const auto result = ctlr::parse<table>(token_replay<table>{input});
        REQUIRE(describe(result) == describe(ctlr::parse<code>(token_replay<code>{input})));
        REQUIRE(describe(result) == pushed<std::conditional_t<Seed % 2 == 0, table, code>>(input));

        const parse_run plain = parse_plain(canonical, input);
        REQUIRE(static_cast<bool>(result) == (plain.verdict == parse_run::accepted));
        ++(result ? accepted : refused);
        if (result) continue;
        REQUIRE(result.error().span.begin == static_cast<std::size_t>(plain.consumed));
        std::vector<int> expected;
        for (const auto kind : result.error().expected) expected.push_back(kind.index());
        input.resize(result.error().span.begin);
        REQUIRE(expected == could_follow(canonical, input));
    }
    CHECK((accepted > 0 && refused > 0));
}

// Seeds that give a sound grammar of some size, with empty rules and without conflicts.
TEST_CASE("errors are those of canonical LR(1), and all drivers agree") {
    check_seed<5555, method::lalr>();
    check_seed<9353, method::slr>();
    check_seed<14344, method::slr>();
    check_seed<21919, method::ielr>();
    check_seed<27627, method::lr1>();
    check_seed<74710, method::lalr>();
    check_seed<89196, method::ielr>();
    check_seed<95198, method::lalr>();
}

} // namespace
