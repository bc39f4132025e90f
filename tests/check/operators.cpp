// Thirty operators on ten levels; without the levels, hundreds of conflicts.

#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

template <int N>
struct op : ctlr::token<> {};

struct operators : ctlr::grammar {
    struct n : token<> {};
    struct expr : nonterminal<> {
        template <int... N>
        static constexpr auto binary(std::integer_sequence<int, N...>) {
            return one_of(rule<expr, op<N>, expr>..., rule<n>);
        }
        static constexpr auto rules() { return binary(std::make_integer_sequence<int, 30>{}); }
    };
    using start = expr;

    template <int... N>
    static auto by_threes(std::integer_sequence<int, N...>) -> levels<left<op<3 * N>, op<3 * N + 1>, op<3 * N + 2>>...>;
#if FAULT == NO_LEVELS
    // says: shift/reduce conflict on op<0>
    // says: expr -> expr op<0> expr .
    // says: more conflicts
#elif FAULT == MISSPELT_LEVEL
    // says: op<30> has a precedence, but is in no rule
    using precedence = levels<left<op<30>>>;
#else
    using precedence = decltype(by_threes(std::make_integer_sequence<int, 10>{}));
#endif
};

struct one_operand {
    bool given = false;
    constexpr ctlr::lexeme<operators> next() {
        if (std::exchange(given, true)) return {ctlr::end{}, ctlr::span{}};
        return {operators::n{}, ctlr::span{}};
    }
};

// Neither of these adds an error of its own.
static_assert(ctlr::summary<operators>.states == 63);
static_assert(ctlr::parse<operators>(one_operand{}));
