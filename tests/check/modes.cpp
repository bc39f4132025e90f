#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct in_string;
    struct word : token<void, "[a-z]+"> {};
    struct text : token<void, "[^'{]+"> {};
    struct opening : lit<"'"> {
#if FAULT == NOTHING_ENTERS
        // says: closing leaves a mode, but nothing enters a mode that has it
        // says: using enters
#elif FAULT == ENTERS_NO_MODE
        // says: `enters` of opening cannot be used as it is declared
        using enters = text;
#else
        using enters = in_string;
#endif
    };
    struct closing : lit<"'"> {
#if FAULT == NOTHING_LEAVES
        // says: nothing leaves in_string once it is entered
        // says: list ctlr::end
#else
        static constexpr bool leaves = true;
#endif
    };

#if FAULT == ENTERED_ONLY_FROM_ITSELF
    // says: nothing enters the mode in_string from the main mode
    struct in_string : ctlr::mode<text, closing, lit<"{">, opening> {};
#elif FAULT == LACKING_IN_A_MODE
    // says: a rule needs "{" where the lexer is in in_string, which lacks it
    // says: string -> opening text "{" closing
    // says: list it in that mode
    struct in_string : ctlr::mode<text, closing> {};
#elif FAULT == TAKEN_FROM_THE_MAIN_MODE
    // says: a rule needs "!" where the lexer is in main_mode, which lacks it
    // says: ctlr::also_in_main<"!">
    struct in_string : ctlr::mode<text, closing, lit<"{">, lit<"!">> {};
#elif FAULT == SKIP_AMONG_TOKENS
    // says: a mode lists pattern<" ">, which is no token with a pattern
    struct in_string : ctlr::mode<text, closing, lit<"{">, pattern<" ">> {};
#elif FAULT == TIE
    // says: text and word match the same text in in_string
    struct in_string : ctlr::mode<text, closing, lit<"{">, ctlr::also_in_main<word>> {};
#elif FAULT == STRANGER_IN_ORDER
    // says: word is in the `order` of a mode that does not have it
    struct in_string : ctlr::mode<text, closing, lit<"{">> {
        using order = symbols<word>;
    };
#elif FAULT == MEMBER_OF_A_TOKEN
    // says: `leaves` of in_string has no effect in a mode
    // says: move it to a token
    struct in_string : ctlr::mode<text, closing, lit<"{">> {
        static constexpr bool leaves = true;
    };
#elif FAULT == UNMATCHED
    // warns: word can never match in in_string
    struct in_string : ctlr::mode<text, closing, lit<"{">, ctlr::also_in_main<word>> {
        using order = symbols<text>;
    };
#else
    struct in_string : ctlr::mode<text, closing, lit<"{">> {};
#endif

#if FAULT == CASELESS_WITHOUT_UNICODE
    // says: at offset 1
    // says: a letter beyond ASCII needs <ctlr/unicode.hpp>
    using keyword = caseless<"für">;
#elif FAULT == EITHER_CASE_WITHOUT_UNICODE
    // says: a letter beyond ASCII needs <ctlr/unicode.hpp>
    using keyword = token<void, "(?i:[α-ω])">;
#else
    using keyword = caseless<"变量→">;
#endif

    struct string : nonterminal<> {
#if FAULT == LITERAL_FOR_ITS_STRUCT
        // says: another token has the same text
        static constexpr auto rules() { return rule<opening, text, lit<"{">, lit<"'">>; }
#else
        static constexpr auto rules() { return rule<opening, text, lit<"{">, closing>; }
#endif
    };
    using start = ctlr::group<word, lit<"!">, string, keyword>;
};

bool recognise(std::string_view text) { return ctlr::parse<language>(text).has_value(); }
