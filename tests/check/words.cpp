// A misuse of a word gets one message, which names the user's rule.

#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

using namespace ctlr;

struct language : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
    struct bit : nonterminal<> {
        static constexpr bool inlined = true;
        static constexpr auto rules() {
#if FAULT == RECURSIVE_INLINING
            // says: bit is inlined, but leads back to itself
            // says: rule: bit -> "(" bit ")"
            return one_of(rule<lit<"o">>, rule<lit<"(">, bit, lit<")">>);
#else
            return one_of(rule<lit<"o">>, rule<lit<"i">>);
#endif
        }
    };
    struct unit : nonterminal<> {
        static constexpr auto rules() {
#if FAULT == LATE_INHERITANCE
            // says: inherited must come first in its rule
            // says: rule: unit -> "m" inherited<number>
            return rule<lit<"m">, inherited<number>>;
#elif FAULT == INHERITS_A_STRANGER
            // says: a rule inherits something that is no symbol in any rule
            // says: rule: unit -> inherited<"?"> "m"
            return rule<inherited<lit<"?">>, lit<"m">>;
#elif FAULT == INHERITED_VALUE_IS_NO_RVALUE
            // says: an action has the wrong parameters
            // says: rule: unit -> inherited<number> "m"
            // says: gets: (int&)
            return rule<inherited<number>, lit<"m">>([](int&&){});
#elif FAULT == CONTROL_OF_ANOTHER_TYPE
            // says: an action has the wrong parameters
            // says: ctlr::control<>&
            return rule<lit<"m">>([](ctlr::control<char>&){});
#elif FAULT == INHERITS_WHAT_IS_INLINED
            // says: a rule inherits an inlined symbol
            // says: rule: unit -> inherited<bit, number> "m"
            return rule<inherited<bit, number>, lit<"m">>;
#else
            return rule<inherited<number>, lit<"m">>([](const int&){});
#endif
        }
    };
    struct line : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<bit, number, opt<unit>>,
#if FAULT == UNPROVED_INHERITANCE
                          // says: the symbols that a rule inherits do not always stand before it
                          // says: rule: unit -> inherited<number> "m"
                          // says: not in: line -> "x" . opt<unit>, then opt<unit> -> . unit
                          rule<lit<"x">, opt<unit>>
#elif FAULT == INHERITS_A_SEPARATOR_THAT_RECOVERY_ASSUMES
                          // says: not in: list1<unit, number> -> list1<unit, number> number . unit
                          rule<number, list1<unit, number>>, rule<error>
#elif FAULT == TRAILING_ALONE
                          // says: trailing<","> is misused
                          // says: in: line -> "x" opt<trailing<",">>
                          rule<lit<"x">, opt<trailing<lit<",">>>>
#elif FAULT == EMPTY_CHOICE
                          // says: is misused: it needs at least one symbol
                          // says: in: line -> "x" choice<>
                          rule<lit<"x">, choice<>>
#elif FAULT == CHOICE_TWICE
                          // says: a rule is written twice
                          // says: in: line -> "x" list<choice<"a", "a">>
                          rule<lit<"x">, list<choice<lit<"a">, lit<"a">>>>
#elif FAULT == MARKER_AS_SYMBOL
                          // says: flag<prefer_shift<"x">> is misused: it takes symbols
                          // says: in: line -> "x" group<flag<prefer_shift<"x">>>
                          rule<lit<"x">, group<flag<prefer_shift<lit<"x">>>>>
#elif FAULT == INHERITED_IN_A_GROUP
                          // says: an inherited must be first in the rule itself
                          // says: in: line -> "x" group<inherited<"x">, "y">
                          rule<lit<"x">, group<inherited<lit<"x">>, lit<"y">>>
#elif FAULT == LOCATED_TWICE
                          // says: located<located<number>> is misused
                          // says: in: line -> "x" located<located<number>>
                          rule<lit<"x">, located<located<number>>>
#elif FAULT == KEYWORD_FOR_A_NONTERMINAL
                          // says: or_keyword<bit, "x"> is misused: it takes a token first
                          // says: in: line -> or_keyword<bit, "x">
                          rule<or_keyword<bit, lit<"x">>>
#elif FAULT == KEYWORD_WITHOUT_VALUE
                          // says: its token needs a static convert
                          rule<or_keyword<number, lit<"x">>>
#elif FAULT == CONFLICT_ON_END
                          // says: shift: end -> . $ in line -> "x" . end
                          // says: add prefer_shift<ctlr::end> to the second rule
                          rule<lit<"x">, ctlr::end>, rule<lit<"x">>
#elif FAULT == REPEATED_END
                          // says: could repeat forever at the end of the input
                          // says: in: line -> "x" list<choice<"y", end>>
                          rule<lit<"x">, list<choice<lit<"y">, ctlr::end>>>
#elif FAULT == RECURSION_AFTER_END
                          // says: the parser would go on forever at the end of the input
                          // says: rule: line -> end line "x"
                          rule<ctlr::end, line, lit<"x">>
#elif FAULT == TOO_MANY_COPIES
                          // says: too many copies of a rule
                          // says: rule: line -> "x" bit bit bit
                          // says: limits.copies is 4
                          rule<lit<"x">, bit, bit, bit>
#elif FAULT == TOO_MANY_OPTIONS
                          // says: limits.copies is 4, too few to write out line -> opt<"a"> opt<"b"> opt<"c"> opt<"d">
                          // "o"
                          rule<opt<lit<"a">>, opt<lit<"b">>, opt<lit<"c">>, opt<lit<"d">>, lit<"o">>
#elif FAULT == CONFLICT_OF_A_COPY
                          // says: reduce: line -> line "o" line . (from line -> line bit line)
                          rule<line, bit, line>
#else
                          rule<lit<"x">>
#endif
            );
        }
    };
    using start = line;
    static constexpr ctlr::limits limits{.copies = 4};
};

int main() { return ctlr::parse<language>("x") ? 0 : 1; }
