// `verify` finds conflicts, and lets pass what only a parser would mind.

#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct draft : ctlr::grammar {
    struct number : token<int, "(malformed"> {};
    struct sum : nonterminal<int> {
        static constexpr auto rules() {
#if FAULT == CONFLICT
            // says: shift/reduce conflict on "+"
            return one_of(rule<sum, lit<"+">, sum>, rule<number>);
#elif FAULT == BARREN
            // says: sum derives no sentence
            return rule<sum, lit<"+">, number>;
#else
            return one_of(rule<sum, lit<"+">, number>([](const char* unfit) { return unfit; }), rule<number>);
#endif
        }
    };
    using start = sum;
};

static_assert(ctlr::verify<draft>);
