// Repairs on seeded random grammars, against brute force with a plain canonical LR(1) parser.

#include <ctlr/compile/heap_grammar.hpp>
#include <support/parsing.hpp>
#include <support/seeded_inputs.hpp>
#include <support/with_glr.hpp>

using namespace ctlr::test;
using ctlr::method;
using tokens = std::vector<int>;

namespace {

constexpr int enough_shifts = ctlr::limits{}.quiet;
constexpr int most_tried_edits = 3;

template <class G>
struct repaired : G {
    static constexpr bool repair = true;
    static constexpr ctlr::limits limits{.errors = 100};
};

// Tries every sequence of edits and shifts that starts at the error.
struct brute_force {
    const ctlr::detail::analysis& canonical;
    const tokens& input;
    tokens taken;

    bool can_mend(std::size_t place, int edits, int shifts = 0) {
        if (shifts == enough_shifts) return true;
        if (place == input.size() && parse_plain(canonical, taken).verdict == parse_run::accepted) return true;
        if (place < input.size() && can_mend_after(input[place], place + 1, edits, shifts + 1)) return true;
        if (edits == 0) return false;
        for (int terminal = 0; terminal < seeded_tokens; ++terminal)
            if (can_mend_after(terminal, place, edits - 1, 0)) return true;
        return place < input.size() && can_mend(place + 1, edits - 1);
    }

    bool can_mend_after(int terminal, std::size_t place, int edits, int shifts) {
        taken.push_back(terminal);
        const bool is_viable = parse_plain(canonical, taken).consumed == static_cast<int>(taken.size());
        const bool is_mended = is_viable && can_mend(place, edits, shifts);
        taken.pop_back();
        return is_mended;
    }
};

// Or one more than is tried.
int lowest_cost(const ctlr::detail::analysis& canonical, const tokens& input, std::size_t error) {
    brute_force search{canonical, input, {input.begin(), input.begin() + static_cast<std::ptrdiff_t>(error)}};
    int cost = 1;
    while (cost <= most_tried_edits && !search.can_mend(error, cost)) ++cost;
    return cost;
}

// A span is a token's position.
tokens edited(const tokens& input, const auto& errors) {
    tokens made;
    std::size_t place = 0;
    for (const auto& error : errors) {
        for (const auto& edit : error.edits) {
            while (place < edit.span.begin) made.push_back(input[place++]);
            if (edit.kind == ctlr::edit_kind::inserted) made.push_back(edit.token.index());
            place = edit.span.end;
        }
    }
    while (place < input.size()) made.push_back(input[place++]);
    return made;
}

std::string describe(const auto& result) {
    std::string all = outline(result) + (result.has_value() ? " = " + std::to_string(*result) : "");
    for (const auto& error : result.errors())
        for (const auto& edit : error.edits) all += " " + std::to_string(edit.token.index());
    return all;
}

template <class G>
std::string pushed(const tokens& input) {
    ctlr::push_parser<G> parser;
    for (token_replay<G> lexer{input}; lexer.position < input.size();) parser.feed(lexer.next());
    parser.feed(token_replay<G>{input, input.size()}.next());
    return describe(parser.finish());
}

// Other is the same grammar, parsed in another way.
template <class G, class Other>
void check_repairs(int seed) {
    const ctlr::detail::analysis canonical(ctlr::detail::load_grammar<G>(), method::lr1);
    dice random(seed);
    int counts_by_cost[most_tried_edits + 2]{};
    for (int round = 0; round < 150; ++round) {
        CAPTURE(seed);
        CAPTURE(round);
        const tokens input = make_input(canonical, random);
        const auto result = ctlr::parse<G>(token_replay<G>{input});
        REQUIRE(describe(result) == describe(ctlr::parse<Other>(token_replay<Other>{input})));
        REQUIRE(describe(result) == pushed<G>(input));
        REQUIRE(static_cast<bool>(result) == (parse_plain(canonical, input).verdict == parse_run::accepted));
        if (result) continue;

        const int cost = lowest_cost(canonical, input, result.error().span.begin);
        ++counts_by_cost[cost];
        if (cost <= most_tried_edits) REQUIRE(result.error().edits.size() == static_cast<std::size_t>(cost));
        REQUIRE(result.has_value());
        REQUIRE(parse_plain(canonical, edited(input, result.errors())).verdict == parse_run::accepted);
    }
    CHECK((counts_by_cost[1] > 0 && counts_by_cost[2] > 0 && counts_by_cost[3] > 0));
}

template <int Seed, method Method>
using seeded = repaired<built_by<seeded_grammar<Seed>, Method>>;

// Seeds that give a sound grammar of some size, with empty rules, and without conflicts or `error`.
TEST_CASE("each repair is a cheapest one, and the repaired tokens parse") {
    check_repairs<seeded<14344, method::slr>, seeded<14344, method::lr1>>(1);
    check_repairs<seeded<74710, method::lalr>, unrolled<seeded<74710, method::lalr>>>(2);
    check_repairs<seeded<89196, method::ielr>, with_glr<seeded<89196, method::ielr>>>(3);
    check_repairs<seeded<95198, method::lalr>, seeded<95198, method::lalr>>(4);
}

} // namespace
