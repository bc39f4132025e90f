#pragma once

// Chapter 6 of the reference, first part: atoms and primaries.

#include <python/grammar/vocabulary.hpp>

namespace python::syntax {

// 6.2 Atoms

// Literals that follow each other are joined (2.4.2).
struct strings : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<list1<stringliteral>>, rule<list1<bytesliteral>>); }
};
struct literal : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<strings>, rule<integer>, rule<floatnumber>, rule<imagnumber>); }
};

// A starred item needs a comma.
struct parenth_form : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<lit<"(">, opt<assignment_expression>, lit<")">>,
                      rule<lit<"(">, starred_item, comma, opt<starred_list>, lit<")">>);
    }
};

struct comprehension : nonterminal<> {
    static constexpr auto rules() { return rule<assignment_expression, comp_for>; }
};
struct comp_if : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"if">, or_test, opt<choice<comp_for, comp_if>>>; }
};
struct comp_for : nonterminal<> {
    static constexpr auto rules() {
        return rule<opt<lit<"async">>, lit<"for">, target_list, lit<"in">, or_test, opt<choice<comp_for, comp_if>>>;
    }
};

struct list_display : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"[">, opt<choice<starred_list, comprehension>>, lit<"]">>; }
};
struct set_display : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"{">, choice<starred_list, comprehension>, lit<"}">>; }
};

struct key_datum : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<expression, lit<":">, expression>, rule<lit<"**">, or_expr>); }
};
struct dict_comprehension : nonterminal<> {
    static constexpr auto rules() { return rule<expression, lit<":">, expression, comp_for>; }
};
struct dict_display : nonterminal<> {
    static constexpr auto rules() {
        return rule<lit<"{">, opt<choice<comma_list<key_datum>, dict_comprehension>>, lit<"}">>;
    }
};

struct generator_expression : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"(">, comprehension, lit<")">>; }
};

struct yield_expression : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<lit<"yield">, opt<starred_expression>>, rule<lit<"yield">, lit<"from">, expression>);
    }
};
struct yield_atom : nonterminal<> {
    static constexpr auto rules() { return rule<lit<"(">, yield_expression, lit<")">>; }
};

struct enclosure : nonterminal<> {
    static constexpr auto rules() {
        return rule<choice<parenth_form, list_display, dict_display, set_display, generator_expression, yield_atom>>;
    }
};
struct atom : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<identifier>, rule<literal>, rule<enclosure>,
                      rule<choice<lit<"None">, lit<"True">, lit<"False">, lit<"...">>>);
    }
};

// 6.3 Primaries

struct attributeref : nonterminal<> {
    static constexpr auto rules() { return rule<primary, lit<".">, identifier>; }
};

struct proper_slice : nonterminal<> {
    static constexpr auto rules() {
        return rule<opt<expression>, lit<":">, opt<expression>, opt<group<lit<":">, opt<expression>>>>;
    }
};
struct slice_item : nonterminal<> {
    static constexpr auto rules() {
        return one_of(rule<assignment_expression>, rule<proper_slice>, rule<lit<"*">, expression>);
    }
};
// The reference also has `slicing`, and says that the two overlap. This rule is both.
struct subscription : nonterminal<> {
    static constexpr auto rules() { return rule<primary, lit<"[">, comma_list<slice_item>, lit<"]">>; }
};

struct keyword_item : nonterminal<> {
    static constexpr auto rules() { return rule<identifier, lit<"=">, expression>; }
};
struct positional_item : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<assignment_expression>, rule<lit<"*">, expression>); }
};
struct positional_arguments : nonterminal<> {
    static constexpr auto rules() { return rule<list1<positional_item, comma>>; }
};
// Each of these two starts with what the part before it cannot hold, so that a call has one reading.
struct starred_and_keywords : nonterminal<> {
    static constexpr auto rules() {
        return rule<keyword_item, list<group<comma, choice<group<lit<"*">, expression>, keyword_item>>>>;
    }
};
struct keywords_arguments : nonterminal<> {
    static constexpr auto rules() {
        return rule<lit<"**">, expression, list<group<comma, choice<group<lit<"**">, expression>, keyword_item>>>>;
    }
};
struct argument_list : nonterminal<> {
    static constexpr auto rules() {
        return one_of(
            rule<positional_arguments, opt<group<comma, starred_and_keywords>>, opt<group<comma, keywords_arguments>>>,
            rule<starred_and_keywords, opt<group<comma, keywords_arguments>>>, rule<keywords_arguments>);
    }
};
struct call : nonterminal<> {
    static constexpr auto rules() {
        return rule<primary, lit<"(">, opt<choice<group<argument_list, opt<comma>>, comprehension>>, lit<")">>;
    }
};

struct primary : nonterminal<> {
    static constexpr auto rules() { return one_of(rule<atom>, rule<attributeref>, rule<subscription>, rule<call>); }
};

} // namespace python::syntax
