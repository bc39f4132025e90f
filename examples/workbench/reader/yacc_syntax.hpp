#pragma once

// The grammar of yacc and Bison files.

#include <workbench/reader/syntax.hpp>

#include <ctlr/ctlr.hpp>

namespace workbench {

struct yacc_syntax : ctlr::grammar {
    // clang-format off
    struct identifier : token<word> { static constexpr auto name = "a name"; };
    struct character  : token<word> { static constexpr auto name = "a character"; };
    struct string     : token<word> { static constexpr auto name = "a string"; };
    struct number     : token<word> { static constexpr auto name = "a number"; };
    struct tag        : token<word> { static constexpr auto name = "a <type>"; };
    struct code       : token<word> { static constexpr auto name = "code in braces"; };
    struct predicate  : token<word> { static constexpr auto name = "a predicate"; };
    struct directive  : token<word> { static constexpr auto name = "a directive"; };
    struct prologue   : token<word> { static constexpr auto name = "%{"; };
    struct reference  : token<word> { static constexpr auto name = "a [name]"; };
    // A name with its colon is one token. Rules need no semicolon, so otherwise it would take two tokens of
    // lookahead to see where one ends.
    struct head       : token<rule_head> { static constexpr auto name = "a rule"; };
    // The directives that belong inside a rule.
    struct empty_mark : token<word> { static constexpr auto name = "%empty"; };
    struct prec_mark  : token<word> { static constexpr auto name = "%prec"; };
    struct glr_mark   : token<word> { static constexpr auto name = "%dprec, %merge or %expect"; };
    // clang-format on

    struct file : nonterminal<yacc_file> {
        static constexpr auto rules() {
            return one_of(rule<preamble, lit<"%%">, group>(add_group),                   //
                          rule<file, group>(add_group),                                  //
                          rule<preamble, lit<"%%">, setting, lit<";">>(add_declaration), //
                          rule<file, setting, lit<";">>(add_declaration));
        }
    };

    struct preamble : nonterminal<yacc_file> {
        static constexpr auto rules() {
            return one_of(rule<>,                                 //
                          rule<preamble, prologue>(add_prologue), //
                          rule<preamble, lit<";">>,               //
                          rule<preamble, setting>(add_declaration));
        }
    };

    struct setting : nonterminal<declaration> {
        static constexpr auto rules() { return rule<directive, opt<lit<"=">>, list<argument>>; }
    };

    struct argument : nonterminal<word> {
        static constexpr auto rules() { return one_of(rule<symbol>, rule<number>, rule<tag>, rule<code>); }
    };

    struct group : nonterminal<rule_group> {
        static constexpr auto rules() {
            return one_of(rule<head, list<part>>(start_group),                //
                          rule<group, lit<"|">, list<part>>(add_alternative), //
                          rule<group, lit<";">>);
        }
    };

    struct part : nonterminal<element> {
        static element alone(word first) { return {first}; }
        static element with_argument(word first, word argument) { return {first, argument}; }

        static constexpr auto rules() {
            return one_of(rule<symbol, opt<reference>>(named),           //
                          rule<code, opt<reference>>(named),             //
                          rule<tag, code, opt<reference>>(typed_action), //
                          rule<predicate>(alone),                        //
                          rule<empty_mark>(alone),                       //
                          rule<prec_mark, symbol>(with_argument),        //
                          rule<glr_mark, number>(with_argument),         //
                          rule<glr_mark, tag>(with_argument));
        }
    };

    struct symbol : nonterminal<word> {
        static constexpr auto rules() { return one_of(rule<identifier>, rule<character>, rule<string>); }
    };

    using start = file;

    static yacc_file add_declaration(yacc_file earlier, declaration next) {
        earlier.declarations.push_back(std::move(next));
        return earlier;
    }
    static yacc_file add_prologue(yacc_file earlier, word next) {
        return add_declaration(std::move(earlier), {.directive = next, .arguments = {}});
    }
    static yacc_file add_group(yacc_file earlier, rule_group next) {
        earlier.groups.push_back(std::move(next));
        return earlier;
    }
    static rule_group start_group(rule_head name, alternative first) {
        return add_alternative({.head = name, .alternatives = {}}, std::move(first));
    }
    static rule_group add_alternative(rule_group earlier, alternative next) {
        earlier.alternatives.push_back(std::move(next));
        return earlier;
    }
    static element named(word first, std::optional<word> name) {
        return {.first = first, .name = name.value_or(word{}).text};
    }
    static element typed_action(word type, word action, std::optional<word> name) {
        element made = named(action, name);
        made.type = type.text;
        return made;
    }
};

using syntax_error = ctlr::parse_error<yacc_syntax>;

} // namespace workbench
