// Only large tables have shift-reduce actions. Small grammars are padded to that size here, and must then parse as they
// did.

#include <ctlr/compile/heap_grammar.hpp>
#include <fused/languages.hpp>
#include <repair/language.hpp>
#include <support/parsing.hpp>
#include <support/seeded_inputs.hpp>

namespace {

using namespace ctlr::test;

// Each level adds nine states.
template <class T, int Levels>
struct padding : ctlr::nonterminal<> {
    static constexpr auto rules() {
        if constexpr (Levels == 0)
            return ctlr::rule<T>;
        else
            return ctlr::rule<T, T, T, T, T, T, T, T, padding<T, Levels - 1>>;
    }
};

template <class G, class Token>
struct padded : G {
    static constexpr int levels = 28;
    using start = ctlr::symbols<typename G::start, padding<Token, levels>>;
};

template <class Small, class Large>
inline constexpr bool differ_in_shift_reduces =
    !ctlr::detail::tables<Small>::has_shift_reduces && ctlr::detail::tables<Large>::has_shift_reduces;

template <class Result>
std::string errors_of(const Result& result) {
    std::string all = outline(result);
    for (const auto& error : result.errors()) all.append(" / ").append(names(error.expected));
    return all;
}

template <class G>
std::string value_and_tree(const std::vector<int>& input) {
    const auto result = ctlr::parse<G>(token_replay<G>{input});
    std::string all = errors_of(result) + (result.has_value() ? std::to_string(*result) : "");
    if (const auto tree = ctlr::parse_tree<G>(token_replay<G>{input}); tree.has_value())
        for (const auto& node : tree->nodes()) all.append(node.name()).append(fused_tests::spelled(node.span()));
    return all;
}

template <int Seed>
void check_seed() {
    using small = seeded_grammar<Seed>;
    using large = padded<small, seeded_token<1>>;
    static_assert(differ_in_shift_reduces<small, large>);

    const ctlr::detail::analysis canonical(ctlr::detail::load_grammar<small>(), ctlr::method::lr1);
    dice random(Seed);
    for (int round = 0; round < 300; ++round) {
        CAPTURE(round);
        const std::vector<int> input = make_input(canonical, random);
        REQUIRE(value_and_tree<large>(input) == value_and_tree<small>(input));
    }
}

TEST_CASE("shift-reduce actions change no value, tree or error of a random grammar") {
    check_seed<5555>();
    check_seed<14344>();
}

// Each text has one of its bytes taken out, or none.
void for_each_damaged(const std::string& text, const auto& check) {
    for (std::size_t place = 0; place <= text.size(); ++place) {
        const std::string damaged = std::string(text).erase(place, 1);
        CAPTURE(damaged);
        check(damaged);
    }
}

TEST_CASE("shift-reduce actions change nothing in lists, error rules and rejections") {
    using small = fused_tests::records;
    using large = padded<small, ctlr::lit<";">>;
    static_assert(differ_in_shift_reduces<small, large>);

    for_each_damaged(R"({a/[1,x!,[nil,"s"],{}]; b/[bad,2]; c/{d/3;e/[4 5,6];}; f/bade;})", [](std::string_view text) {
        REQUIRE(fused_tests::parsed<large>(text).seen == fused_tests::parsed<small>(text).seen);
    });
}

TEST_CASE("shift-reduce actions change nothing in repair, GLR, contextual tokens and controls") {
    using small = repair_tests::impatient;
    using large = padded<small, ctlr::lit<";">>;
    static_assert(differ_in_shift_reduces<small, large>);

    for_each_damaged("let let=(1px+a); {show 1,b,; cast (a) (b); cast (a);} quit; show 2;", [](std::string_view text) {
        int notes = 0;
        REQUIRE(repair_tests::describe(ctlr::parse<large>(text, notes)) ==
                repair_tests::describe(ctlr::parse<small>(text, notes)));
    });
}

} // namespace
