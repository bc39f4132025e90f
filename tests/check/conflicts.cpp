#include <ctlr/ctlr.hpp>

// Without -DFAULT, no name in a condition below may equal it.
#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct expr : token<void, "[0-9]"> {};
    struct wrapped : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"x">>; }
    };
    struct name : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<expr>, rule<lit<"x">>); }
    };
    struct stmt : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"if">, expr, lit<"then">, stmt, lit<"else">, stmt>,
#if FAULT == DANGLING_ELSE
                          // says: shift/reduce conflict on "else": the grammar is ambiguous
                          // says: as in: stmt["if" expr "then" stmt["if" expr "then" stmt .] "else" stmt]
                          // says: shift: stmt -> "if" expr "then" stmt . "else" stmt
                          // says: reduce: stmt -> "if" expr "then" stmt .
                          // says: prefer_shift<lit<"else">>
                          rule<lit<"if">, expr, lit<"then">, stmt>,
#else
                          rule<lit<"if">, expr, lit<"then">, stmt, prefer_shift<lit<"else">>>,
#endif
#if FAULT == IDLE_PREFERENCE
                          // says: prefer_shift of "if" settles nothing
                          // says: stmt -> "x"
                          rule<lit<"x">, prefer_shift<lit<"if">>>);
#elif FAULT == PREFERENCE_OF_A_STRANGER
                          // says: prefer_shift<"y"> in a rule of stmt settles nothing
                          rule<lit<"x">, prefer_shift<lit<"y">>>);
#elif FAULT == INSIDE_AN_OPTION
                          // says: reduce: opt<"e"> -> . in stmt -> "x" stmt . opt<"e">
                          // says: add prefer_shift<lit<"e">> to the rule of stmt
                          rule<lit<"x">, stmt, opt<lit<"e">>>, rule<lit<"y">>);
#elif FAULT == INSIDE_A_LIST_OF_ONE_OR_MORE
                          // says: reduce: list1<"->"> -> "->" . in stmt -> "x" . list1<"->"> "y"
                          // says: rewrite the rules so that only one reads this text
                          rule<lit<"x">, list1<lit<"->">>, lit<"y">>, rule<lit<"x">, lit<"->">, lit<"y">>);
#elif FAULT == TOO_SHORT_A_LOOKAHEAD
                          // says: one token of lookahead cannot decide it
                          // says: as in: "x" . "+" "z"
                          // says: make wrapped inlined, so that the choice can wait; or set glr = true
                          rule<wrapped, lit<"+">, lit<"y">>, rule<lit<"x">, lit<"+">, lit<"z">>);
#elif FAULT == KEYWORD_AS_A_NAME
                          // says: write name as an or_keyword
                          rule<name, lit<";">>, rule<lit<"x">, lit<";">>);
#elif FAULT == BEYOND_ASCII
                          // says: shift/reduce conflict on
                          // says: stmt -> stmt .
                          rule<lit<"x">>, rule<stmt, lit<"→">, stmt>);
#else
                          rule<lit<"x">>);
#endif
        }
    };
    using start = stmt;
#if FAULT == EXPECTS_TOO_MANY
    // says: expect counts 2 and 1, but the grammar has 0 shift/reduce and 0 reduce/reduce conflicts
    static constexpr ctlr::conflict_count expect{.shift_reduce = 2, .reduce_reduce = 1};
#elif FAULT == TOO_MANY_STATES
    // says: limits.states is 12
    // says: use method::ielr
    static constexpr auto method = ctlr::method::lr1;
    static constexpr ctlr::limits limits{.states = 12};
#elif FAULT == NO_DEPTH
    // says: limits.depth must be at least 1
    static constexpr ctlr::limits limits{.depth = 0};
#endif
};

struct merged_cores : ctlr::grammar {
    struct first : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"c">>; }
    };
    struct second : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"c">>; }
    };
    struct sentence : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"a">, first, lit<"d">>, rule<lit<"b">, second, lit<"d">>,
                          rule<lit<"a">, second, lit<"e">>, rule<lit<"b">, first, lit<"e">>);
        }
    };
    using start = sentence;
#if FAULT == METHOD_TOO_WEAK
    // says: reduce/reduce conflict on "d"
    // says: method::ielr
#elif FAULT == EXPECTS_TOO_FEW
    // says: reduce/reduce conflict
    // says: the grammar has 0 shift/reduce and 2 reduce/reduce conflicts
    static constexpr ctlr::conflict_count expect{.shift_reduce = 0, .reduce_reduce = 1};
#else
    static constexpr auto method = ctlr::method::ielr;
#endif
};

// Left recursion that hides behind an empty rule.
struct hidden : ctlr::grammar {
    struct tag;
    struct nothing : nonterminal<> {
        static constexpr auto rules() { return rule<prec<tag>>; }
    };
    struct sentence : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<nothing, sentence, lit<"b">>, rule<lit<"c">>); }
    };
    using start = sentence;
#if FAULT == ENDLESS_REDUCTIONS
    // says: makes the parser reduce forever
    // says: nothing -> (empty)
    using precedence = levels<left<lit<"c">>, left<tag>>;
#else
    using precedence = levels<left<tag>, left<lit<"c">>>;
    static constexpr ctlr::warnings warnings{.useless_rule = false};
#endif
};

// Two uses of a faulty grammar still give one error.
int main() {
    return ctlr::parse<language>("x") && ctlr::parse<language>("") && ctlr::parse<merged_cores>("bce") &&
           ctlr::parse<hidden>("c");
}
