// Words that are declared ahead, `as`, values without actions, and replacements.

#include <ctlr/tokens.hpp>

#include <memory>
#include <set>

#ifndef FAULT
#define FAULT (-1)
#endif

using ctlr::as, ctlr::choice, ctlr::group, ctlr::replace; // NOLINT(misc-unused-using-decls): the faults use them

struct chain {
    ctlr::span where;
    std::unique_ptr<chain> rest;
};
struct placed {
    ctlr::span where;
    int value;
};
struct plain {};
struct derived : plain {
    explicit derived(int) {}
};

struct base : ctlr::grammar {
    struct number : token<int, "[0-9]+"> {};
    struct word : token<std::string_view, "[a-z]+"> {};
    struct name : ctlr::or_keyword<word, lit<"in">> {};
    struct term : group<number> {};
    using start = group<term, name>;
};

struct language : base {
    struct other : group<lit<"#">, number> {};
    struct digits : token<int, "[0-7]+"> {};
#if FAULT == OWN_VALUE
    // says: the value of nest is made from itself, so it needs a type
    // says: ctlr::as<a_type, ...>
    struct nest : choice<number, group<lit<"(">, list<nest>, lit<")">>> {};
    using start = group<nest>;
#elif FAULT == TWO_ALTERNATIVES
    // says: a value that fits several alternatives of a variant
    // says: start -> number
    struct start : as<std::variant<std::unique_ptr<int>, std::shared_ptr<int>>, number> {};
#elif FAULT == PASS_OR_WRAP
    // says: as<chain, "-", as<chain, "x">> is misused: its value could pass through or go inside a new one
    using start = as<chain, lit<"-">, as<chain, lit<"x">>>;
#elif FAULT == SLICED
    // says: a rule without an action cannot make its value
    using start = as<std::unique_ptr<plain>, as<derived, number>>;
#elif FAULT == LOST_ALTERNATIVE
    // says: a rule without an action cannot make its value
    // says: ctlr::as<a_type, ...>
    using start = as<std::variant<int, double>, choice<number, lit<"x">>>;
#elif FAULT == VIEW_IN_A_BOX
    // says: would refer to a temporary
    using start = as<std::unique_ptr<std::string_view>, ctlr::quoted_string<"'">>;
#elif FAULT == ELEMENTS_WITHOUT_SPANS
    // says: its elements need their spans
    using start = as<std::vector<placed>, group<list<number>>>;
#elif FAULT == NO_REPLACEMENT
    // says: other is no replacement
    using replacements = symbols<other>;
#elif FAULT == ANOTHER_KIND
    // says: replace<number, other> is misused
    using replacements = replace<number, other>;
#elif FAULT == ANOTHER_VALUE
    // says: replace<term, name> would change the value
    // says: let name hold int
    using replacements = replace<term, name>;
#elif FAULT == REPLACED_TWICE
    // says: replace<term, other> is not the only replacement
    using replacements = symbols<replace<term, other>, replace<term, group<digits>>>;
#elif FAULT == CIRCLE
    // says: replace<term, other> leads in a circle
    using replacements = symbols<replace<term, other>, replace<other, term>>;
#elif FAULT == BACKWARDS
    // says: replace<other, term> replaces a symbol that no rule uses
    using replacements = replace<other, term>;
#elif FAULT == OLD_AS_A_RULE
    // says: wider replaces term, so it cannot have that as a whole rule
    // says: one_of(term::rules(), ...)
    struct wider : choice<term, other> {};
    using replacements = replace<term, wider>;
#elif FAULT == KEYWORD
    // says: replace<"in", "of"> replaces a token of an or_keyword
    using replacements = replace<lit<"in">, lit<"of">>;
#elif FAULT == EMPTY_OPENING
    // says: line_comment<""> can match empty text
    using skip = ctlr::line_comment<"">;
#else
    using replacements = replace<term, other>;
#endif
};

int main() { return ctlr::parse<language>("#1a") ? 0 : 1; }
