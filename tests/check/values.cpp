#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct point {
    int x;
};

struct language : ctlr::grammar {
    struct number : token<int> {};
    struct pair : nonterminal<point> {
        static constexpr auto rules() {
#if FAULT == WRONG_PARAMETERS
            // says: an action has the wrong parameters
            // says: pair -> number "," number
            // says: (int&&, int&&)
            return rule<number, lit<",">, number>([](int a, char, int b) { return point{a + b}; });
#elif FAULT == WRONG_RESULT
            // says: an action has the wrong result
            // says: pair -> number "," number
            // says: gives: const char
            // says: return point, the value type of pair
            return rule<number, lit<",">, number>([](int a, int b) { return a < b ? "less" : "not less"; });
#elif FAULT == NO_ACTION
            // says: a rule without an action cannot make its value
            // says: add an action that returns point
            return rule<number, lit<",">, number>;
#else
            return rule<number, lit<",">, number>([](int a, int b) { return point{a + b}; });
#endif
        }
    };
    using start = pair;
#if FAULT == NO_CONTEXT_GIVEN
    // says: language needs a context
    // says: of type point
    using context = point;
#endif
};

struct other : ctlr::grammar {
#if FAULT == VALUE_TOO_EARLY
    // says: the value type of word is needed before its definition
    struct word;
    struct words : list1<word> {
        using element = ctlr::value_of<word>;
    };
    struct word : token<int> {};
#else
    struct word : token<int> {};
    struct words : list1<word> {};
#endif
    struct half : token<double> {};
    struct rounded : nonterminal<int> {
#if FAULT == LOSSY_PASS
        // says: a rule without an action cannot make its value
        // says: (double&&)
        static constexpr auto rules() { return rule<half>; }
#else
        static constexpr auto rules() { return rule<word>; }
#endif
    };
    using start = symbols<words, rounded>;
};

struct lexer {
#if FAULT == WRONG_VALUE
    // says: a lexer gives number the wrong value
    // says: holds: int
    // says: given: point
    static ctlr::lexeme<language> next() { return {language::number{}, point{}, ctlr::span{}}; }
#elif FAULT == LOSSY_VALUE
    // says: given: double
    static ctlr::lexeme<language> next() { return {language::number{}, 1.5, ctlr::span{}}; }
#elif FAULT == MISSING_VALUE
    // says: given: no value
    static ctlr::lexeme<language> next() { return {language::number{}, ctlr::span{}}; }
#elif FAULT == NEEDLESS_VALUE
    // says: a lexer gives "," the wrong value
    // says: holds: no value
    static ctlr::lexeme<language> next() { return {ctlr::lit<",">{}, 1, ctlr::span{}}; }
#elif FAULT == FOREIGN_TOKEN
    // says: other::word is not a token of language
    static ctlr::lexeme<language> next() { return {other::word{}, 1, ctlr::span{}}; }
#elif FAULT == FOREIGN_KIND
    // says: a lexer gives a kind of other to language
    static ctlr::lexeme<language> next() { return {ctlr::kind_of<other, other::word>, ctlr::span{}}; }
#elif FAULT == FOREIGN_LEXEME
    // says: the lexer does not give tokens of language
    static ctlr::lexeme<other> next() { return {other::word{}, 1, ctlr::span{}}; }
#else
    static ctlr::lexeme<language> next() { return {language::number{}, 1, ctlr::span{}}; }
#endif
};

ctlr::push_parser<other> unused;

int main() {
#if FAULT == NOT_A_START
    // says: is not a start symbol of language
    const auto result = ctlr::parse<language, ctlr::opt<language::pair>>(lexer{});
#elif FAULT == NOT_AN_INPUT
    // says: the input is neither text nor a lexer
    const auto result = ctlr::parse<language>(42);
#elif FAULT == NO_PATTERN
    // says: number has no pattern
    const auto result = ctlr::parse<language>("1,2");
#elif FAULT == CONTEXT_FOR_A_TREE
    // says: a tree runs no action, and so takes no context
    int context = 0;
    const auto result = ctlr::push_parser<ctlr::tree<language>>(context).finish();
#else
    const auto result = ctlr::parse<language>(lexer{});
#endif
    return result ? 0 : 1;
}
