// Faults of values and actions that the compiler would otherwise blame on the library.

#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct box {
    int* content;
};

inline int lasting = 1;

struct language : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
#if FAULT == REFERENCE_AS_A_VALUE
    // says: the value of start cannot be a reference
    // says: holds: int
    using value = int&;
#elif FAULT == ARRAY_AS_A_VALUE
    // says: the value of start cannot be an array
    using value = int[2];
#elif FAULT == SEVERAL_UNFIT_RULES
    // says: rule: start -> number
    // says: rule: start -> "-" number
    // says: more
    using value = box;
#else
    using value = int;
#endif
    struct start : nonterminal<value> {
        static constexpr auto rules() {
            [[maybe_unused]] int& offset = lasting;
            return one_of(rule<number>, rule<lit<"-">, number>, rule<lit<"+">, number>,
                          rule<lit<"&">, number>([&kept = offset](int given) { return given + kept; }));
        }
    };
};

int main() { return ctlr::parse<language>("&1") ? 0 : 1; }
