// The fused driver beside the table driver, on seeded random grammars.

#include <ctlr/compile/heap_grammar.hpp>
#include <fused/comparison.hpp>
#include <support/parsing.hpp>
#include <support/seeded_inputs.hpp>

namespace fused_tests {
namespace {

using namespace ctlr::test;

// In the order of the seeded tokens, whose even ones have values.
struct integer : ctlr::token<unsigned, "[0-9]+"> {};
struct name : ctlr::token<std::string_view, "[a-z]+"> {};
struct quoted : ctlr::token<std::string_view, "'[^']*'"> {};
using tokens = ctlr::detail::mp_list<integer, ctlr::lit<"+">, name, ctlr::lit<"+=">, quoted, ctlr::lit<";">>;
const char* const spellings[seeded_tokens] = {"42", "+", "word", "+=", "'; +'", ";"};

// What the actions do besides tracing.
enum class actions { plain, with_spans, rejecting };

template <int Seed, actions Kind, int Head>
struct head : ctlr::nonterminal<long> {
    template <int Code>
    static auto symbol_for() {
        if constexpr (Code == seeded_error)
            return std::type_identity<ctlr::error>{};
        else if constexpr (Code < seeded_tokens)
            return std::type_identity<ctlr::detail::type_at<tokens, Code>>{};
        else
            return std::type_identity<head<Seed, Kind, Code - seeded_tokens>>{};
    }

    template <char Mark>
    static constexpr auto action() {
        if constexpr (Kind == actions::with_spans) {
            return [](trace& done, ctlr::span where, auto... values) { return traced<Mark>(done, where, values...); };
        } else if constexpr (Kind == actions::rejecting) {
            return [](trace& done, ctlr::span, auto... values) -> ctlr::checked<long> {
                constexpr int rarely = 41;
                const long value = traced<Mark>(done, values...);
                if (value % rarely == 0) return ctlr::reject{"unlucky"};
                return value;
            };
        } else {
            return [](trace& done, auto... values) { return traced<Mark>(done, values...); };
        }
    }

    template <int Rule, int... Place>
    static constexpr auto make(std::integer_sequence<int, Place...>) {
        return ctlr::rule<typename decltype(symbol_for<seeded_symbol(Seed, Head, Rule, Place)>())::type...>(
            action<'A' + Head * seeded_rules + Rule>());
    }
    template <int Rule>
    using places = std::make_integer_sequence<int, seeded_length(Seed, Head, Rule)>;
    static constexpr auto rules() {
        return ctlr::one_of(make<0>(places<0>{}), make<1>(places<1>{}), make<2>(places<2>{}));
    }
};

template <int Seed, actions Kind, bool Repairs = false>
struct spelled_grammar : ctlr::grammar {
    using context = trace;
    using start = head<Seed, Kind, 0>;
    using order = ctlr::detail::mp::mp_rename<tokens, symbols>;
    using skip = pattern<"[ \n]+">;
    static constexpr bool repair = Repairs;
    static constexpr ctlr::limits limits{.search = 2000};
};

// Without a gap, tokens may run into one another.
std::string spell(const std::vector<int>& input, dice& random) {
    const char* const gaps[] = {" ", " ", " ", "\n  ", "", " "};
    constexpr int rarely = 60;
    std::string text;
    for (const int terminal : input) {
        text += random.one_in(rarely) ? "=" : spellings[terminal];
        text += gaps[random.below(std::size(gaps))];
    }
    return text;
}

template <class G>
void check_grammar() {
    const ctlr::detail::analysis canonical(ctlr::detail::load_grammar<driven<G, ctlr::driver::table>>(),
                                           ctlr::method::lr1);
    constexpr int rounds = 300;
    dice random(1);
    int valid = 0;
    for (int round = 0; round < rounds; ++round) {
        const std::string text = spell(make_input(canonical, random), random);
        CAPTURE(text);
        const outcome right = by_table<G>(text);
        REQUIRE(by_fused<G>(text).seen == right.seen);
        valid += right.is_valid;
    }
    CHECK((valid > 0 && valid < rounds));
}

// Seeds that give a sound grammar of some size, with empty rules and without conflicts.
TEST_CASE("on random grammars, the fused driver gives the table driver's values, actions, spans and errors") {
    check_grammar<spelled_grammar<5555, actions::with_spans>>();
    check_grammar<spelled_grammar<9353, actions::plain>>();
    check_grammar<spelled_grammar<14344, actions::rejecting>>();
    check_grammar<spelled_grammar<74710, actions::plain, /*Repairs=*/true>>();
}

} // namespace
} // namespace fused_tests
