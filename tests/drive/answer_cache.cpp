// What the stack remembers of contextual tokens is right, and saves the walk down the stack.

#include <ctlr/ctlr.hpp>

#include <doctest/doctest.h>

#include <random>

namespace {

template <ctlr::fixed_string Text>
struct soft : ctlr::lit<Text> {
    static constexpr bool contextual = true;
};

// Whether "to", "by" or "else" can come depends on what lies under a chain of any length.
struct chains : ctlr::grammar {
    struct nothing : nonterminal<> {
        static constexpr auto rules() { return rule<>; }
    };
    struct chain : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"n">, nothing>, rule<lit<"n">, chain>, rule<lit<"(">, chain, soft<"to">, chain>,
                          rule<lit<"[">, chain, soft<"by">>, rule<lit<"if">, chain>,
                          rule<lit<"if">, chain, soft<"else">, chain>);
        }
    };
    using start = chain;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
};

TEST_CASE("accepts agrees with expected, which remembers nothing") {
    std::mt19937 random(1);
    int refused = 0;
    for (int round = 0; round < 30; ++round) {
        ctlr::push_parser<chains> parser;
        for (int step = 0; step < 200 && !parser.expected().empty(); ++step) {
            const ctlr::kind_set<chains> expected = parser.expected();
            for (const auto kind : {ctlr::kind_of<chains, soft<"to">>, ctlr::kind_of<chains, soft<"by">>,
                                    ctlr::kind_of<chains, soft<"else">>}) {
                if (random() % 3 == 0) continue;
                REQUIRE(parser.accepts(kind) == expected.contains(kind));
                refused += expected.contains(kind) ? 0 : 1;
            }
            auto next = *std::next(expected.begin(), static_cast<std::ptrdiff_t>(random() % expected.size()));
            const auto name = ctlr::kind_of<chains, ctlr::lit<"n">>;
            if (expected.contains(name) && (random() % 3 != 0 || next == ctlr::kind_of<chains, ctlr::end>)) next = name;
            parser.feed({next, ctlr::span{}});
        }
    }
    CHECK(refused > 1000);
}

using namespace ctlr::detail;

struct counting_stack : parser_stack<chains, empty_slot, no_span, answer_cache<contextual_count<chains>>> {
    mutable int reads = 0;

    state_id marked_state_under(int symbols_above) const {
        ++reads;
        return parser_stack::marked_state_under(symbols_above);
    }
};

TEST_CASE("to ask about a contextual token after each of many names takes linear time") {
    constexpr int names = 2000;
    counting_stack stack;
    const stack_prospects<chains, marked_states<counting_stack>> prospects{{stack}};
    state_id state = 0;
    for (int i = 0; i < names; ++i) {
        REQUIRE(stack.make_room());
        stack.top().push(state);
        state = shift_target(tables<chains>{}, state, symbol_number<chains, ctlr::lit<"n">>);
        stack.mark(stack.top(), state);
        REQUIRE_FALSE(takes_next<chains>(prospects, stack, symbol_number<chains, soft<"to">>));
        REQUIRE_FALSE(takes_next<chains>(prospects, stack, symbol_number<chains, soft<"by">>));
    }
    CHECK(stack.reads < 30 * names);
}

} // namespace
