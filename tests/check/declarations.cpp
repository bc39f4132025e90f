#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct tag;
    struct atom : nonterminal<> {
#if FAULT == NO_RULES
        // says: atom has no rules()
#elif FAULT == RULES_OF_ANOTHER_TYPE
        // says: the rules() of atom gives no rule or one_of
        static constexpr auto rules() { return lit<"a">{}; }
#elif FAULT == ACTION_BESIDE_ITS_RULE
        // says: the one_of in atom holds something that is no rule, such as an action beside its rule
        static constexpr auto rules() { return one_of(rule<lit<"a">>, []{}); }
#elif FAULT == RULES_OF_AN_OBJECT
        // says: the rules() of atom is not static
        constexpr auto rules() const { return rule<lit<"a">>; }
#elif FAULT == PRIVATE_RULES
        // says: the rules() of atom cannot be called
    private:
        [[maybe_unused]] static constexpr auto rules() { return rule<lit<"a">>; }
#elif FAULT == ACTION_PARSES_AGAIN
        // says: language is used before the rules() of
        // says: as by an action that parses with its own grammar
        static constexpr auto rules() {
            return rule<lit<"a">>([] { static_cast<void>(ctlr::parse<language>("")); });
        }
#elif FAULT == NO_SENTENCE
        // says: atom derives no sentence
        static constexpr auto rules() { return rule<lit<"(">, atom>; }
#elif FAULT == CYCLE
        // says: sequence derives itself
        // says: sequence -> atom sequence
        static constexpr auto rules() { return one_of(rule<lit<"a">>, rule<>); }
#elif FAULT == DUPLICATE
        // says: a rule is written twice
        // says: atom -> "a"
        static constexpr auto rules() { return one_of(rule<lit<"a">>, rule<lit<"a">>); }
#elif FAULT == NOT_A_SYMBOL
        // says: int is not a symbol
        // says: in: atom -> "a" int
        static constexpr auto rules() { return rule<lit<"a">, int>; }
#elif FAULT == BARE_TAG
        // says: language::tag is not a symbol
        // says: in: atom -> "a" list<tag>
        static constexpr auto rules() { return rule<lit<"a">, list<tag>>; }
#elif FAULT == PREC_WITHOUT_LEVEL
        // says: prec<"b"> in a rule of atom names something with no level
        static constexpr auto rules() { return rule<lit<"a">, prec<lit<"b">>>; }
#elif FAULT == PREC_TWICE
        // says: second prec
        static constexpr auto rules() { return rule<lit<"a">, prec<tag>, prec<tag>>; }
#else
        static constexpr auto rules() { return rule<lit<"a">, prec<tag>>; }
#endif
    };
    struct sequence : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<atom>, rule<atom, sequence>); }
    };

#if FAULT == NO_START
    // says: language has no start symbol
#elif FAULT == TERMINAL_START
    // says: the start symbol "a" is not a nonterminal
    using start = lit<"a">;
#elif FAULT == START_TWICE
    // says: sequence is listed twice
    using start = symbols<sequence, sequence>;
#else
    using start = sequence;
#endif

#if FAULT == TWO_LEVELS
    // says: "a" is on two precedence levels
    using precedence = levels<left<lit<"a">>, right<tag, lit<"a">>>;
#elif FAULT == NONTERMINAL_LEVEL
    // says: atom is a nonterminal and cannot have a precedence
    using precedence = levels<left<tag, atom>>;
#elif FAULT == MALFORMED_LEVELS
    // says: the precedence is malformed
    using precedence = left<tag>;
#else
    using precedence = levels<left<tag>>;
#endif
};

struct lexer {
    static ctlr::lexeme<language> next() { return {ctlr::lit<"a">{}, ctlr::span{}}; }
};

int main() { return ctlr::summary<language>.states + (ctlr::parse<language>(lexer{}) ? 0 : 1); }
