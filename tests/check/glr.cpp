// What cannot work under GLR gets one message.

#include <ctlr/ctlr.hpp>

#include <memory>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
#if FAULT == SHARED_AND_MOVE_ONLY
    // says: merged readings of sum can share a value of operand, which cannot be copied
    // says: holds: std::unique_ptr<int
    using box = std::unique_ptr<int>;
#else
    using box = std::shared_ptr<int>;
#endif
    struct operand : nonterminal<box> {
        static constexpr auto rules() {
            return rule<number>([](int value) { return std::make_unique<int>(value); });
        }
    };
    struct unit : nonterminal<> {
#if FAULT == INLINED_MERGE
        // says: unit is inlined, so it has no readings of its own to merge
        static constexpr bool inlined = true;
        static void merge() {}
#endif
        static constexpr auto rules() {
#if FAULT == SHARED_AND_INHERITING
            // says: merged readings of sum can share a value that depends on what it inherits
            // says: rule: unit -> inherited<operand> "m"
            return rule<ctlr::inherited<operand>, lit<"m">>;
#elif FAULT == INLINED_MERGE
            // says: move merge to the nonterminals that use it
            return rule<lit<"m">>;
#elif FAULT == TWO_RANKS
            // says: a rule has two ranks
            // says: rule: unit -> "m" rank<1> rank<2>
            return rule<lit<"m">, ctlr::rank<1>, ctlr::rank<2>>;
#elif FAULT == RANK_IN_A_GROUP
            // says: a rank cannot be in a group
            // says: in: unit -> group<"m", rank<1>>
            return rule<ctlr::group<lit<"m">, ctlr::rank<1>>>;
#elif FAULT == RANK_IN_AN_OPTION
            // says: opt<rank<1>> is misused
            return rule<lit<"m">, opt<ctlr::rank<1>>>;
#else
            return one_of(rule<lit<"m">, ctlr::rank<1>>, rule<lit<"km">, ctlr::rank<2>>);
#endif
        }
    };
    struct sum : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<operand, unit>([](const box& value) { return *value; }),
                          rule<sum, lit<"+">, sum>([](int a, int b) { return a + b; }));
        }
#if FAULT == MERGE_OF_ONE
        // says: the merge of sum cannot join two readings
        // says: static int merge(int, int)
        static int merge(int one) { return one; }
#elif FAULT == MERGE_IS_NOT_STATIC
        // says: the merge of sum cannot join two readings
        int merge(int one, int) { return one; }
#else
        static int merge(int one, int) { return one; }
#endif
    };
    using start = sum;

#if FAULT == NO_GLR
    // says: a rank settles nothing without GLR
    // says: rule: unit -> "m" rank<1>
#else
    static constexpr bool glr = true;
#endif
#if FAULT == CONFLICT_IS_NOT_COUNTED
    // says: shift/reduce conflict on "+"
    // says: add: static constexpr ctlr::conflict_count expect{.shift_reduce = 1, .reduce_reduce = 0};
#else
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
#endif
#if FAULT == NO_HEAP
    // says: GLR needs the heap
    static constexpr ctlr::limits limits{.depth = 8, .heap = false};
#elif FAULT == NO_STEPS
    // says: limits.undecided must be at least 1
    static constexpr ctlr::limits limits{.undecided = 0};
#endif
};

int main() { return ctlr::parse<language>("1m") ? 0 : 1; }
