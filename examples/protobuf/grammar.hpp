#pragma once

// The syntax of Protocol Buffers, in the order of its specification. It takes both proto2 and proto3, and leaves their
// differences to a pass over the tree.
//
//     [ x ]   opt<x>, or flag<x>        x | y   choice<x, y>        x { "," x }   list1<x, lit<",">>
//     { x }   list<x>                   ( x y ) group<x, y>

#include <protobuf/tokens.hpp>
#include <protobuf/tree.hpp>

#include <limits>

namespace protobuf::syntax {

using ctlr::choice, ctlr::flag, ctlr::group, ctlr::list, ctlr::list1, ctlr::opt;
using ctlr::nonterminal, ctlr::one_of, ctlr::rule;

// { a | b | emptyStatement }. After an error, the parser goes on with the next statement.
template <class... Statements>
using statements = list<choice<Statements..., lit<";">, ctlr::error>>;

// Identifiers and constants

struct full_ident : list1<ident, lit<".">> {};

struct type : nonterminal<ast::type> {
    static constexpr auto rules() { return rule<flag<lit<".">>, full_ident>; }
};

struct str_lit : nonterminal<ast::string> {
    static constexpr auto rules() { return rule<list1<str_lit_single>>; }
};

struct bool_lit : nonterminal<bool> {
    static constexpr auto rules() {
        return one_of(rule<lit<"true">>([] { return true; }), rule<lit<"false">>([] { return false; }));
    }
};

struct float_lit : nonterminal<double> {
    static constexpr auto rules() {
        return one_of(rule<decimals>, //
                      rule<lit<"inf">>([] { return std::numeric_limits<double>::infinity(); }),
                      rule<lit<"nan">>([] { return std::numeric_limits<double>::quiet_NaN(); }));
    }
};

// Whether the number is negative. It is inlined so that `inf.x` can still be a name.
struct sign : nonterminal<bool> {
    static constexpr bool inlined = true;
    static constexpr auto rules() {
        return one_of(rule<flag<lit<"-">>>, rule<lit<"+">>([] { return false; }));
    }
};

struct message_value;

struct constant : nonterminal<ast::constant> {
    static constexpr auto rules() {
        return one_of(rule<full_ident>, //
                      rule<sign, int_lit>([](bool minus, std::uint64_t size) { return ast::integer{minus, size}; }),
                      rule<sign, float_lit>([](bool minus, double size) { return minus ? -size : size; }),
                      rule<str_lit>,  //
                      rule<bool_lit>, //
                      rule<message_value>);
    }
};

// The text format, for the value of an option

struct text_value : nonterminal<ast::constant> {
    static constexpr auto rules() {
        return one_of(rule<lit<":">, constant>,                                          //
                      rule<opt<lit<":">>, lit<"[">, list<constant, lit<",">>, lit<"]">>, //
                      rule<message_value>);
    }
};

struct text_field : nonterminal<ast::text_field> {
    static constexpr auto rules() {
        using key = choice<ident, group<lit<"[">, list1<full_ident, lit<"/">>, lit<"]">>>;
        return rule<key, text_value, opt<choice<lit<";">, lit<",">>>>;
    }
};

struct message_value : nonterminal<ast::message_value> {
    static constexpr auto rules() {
        return one_of(rule<lit<"{">, list<text_field>, lit<"}">>, rule<lit<"<">, list<text_field>, lit<">">>);
    }
};

// Syntax, import, package and option statements

using syntax_statement = group<lit<"syntax">, lit<"=">, str_lit, lit<";">>;

struct import_kind : nonterminal<std::string_view> {
    static constexpr auto rules() {
        return one_of(rule<lit<"weak">>([] { return "weak"; }), rule<lit<"public">>([] { return "public"; }));
    }
};

struct import : nonterminal<ast::import> {
    static constexpr auto rules() { return rule<lit<"import">, opt<import_kind>, str_lit, lit<";">>; }
};

struct package : nonterminal<ast::package> {
    static constexpr auto rules() { return rule<lit<"package">, full_ident, lit<";">>; }
};

struct option_name : list1<choice<ident, group<lit<"(">, type, lit<")">>>, lit<".">> {};

struct setting : nonterminal<ast::option> {
    static constexpr auto rules() { return rule<option_name, lit<"=">, constant>; }
};

struct option : group<lit<"option">, setting, lit<";">> {};

// Fields

struct label : nonterminal<ast::label> {
    static constexpr auto rules() {
        return one_of(rule<lit<"required">>([] { return ast::label::required; }),
                      rule<lit<"optional">>([] { return ast::label::optional; }),
                      rule<lit<"repeated">>([] { return ast::label::repeated; }));
    }
};

struct field_options : opt<group<lit<"[">, list1<setting, lit<",">>, lit<"]">>> {};

struct field : nonterminal<ast::field> {
    static constexpr auto rules() { return rule<opt<label>, type, ident, lit<"=">, int_lit, field_options, lit<";">>; }
};

struct message_body;

struct group_field : nonterminal<ast::group> {
    static constexpr auto rules() {
        return rule<opt<label>, lit<"group">, ident, lit<"=">, int_lit, field_options, message_body>;
    }
};

struct oneof : nonterminal<ast::oneof> {
    static constexpr auto rules() {
        return rule<lit<"oneof">, ident, lit<"{">, statements<option, field, group_field>, lit<"}">>;
    }
};

struct map_field : nonterminal<ast::map_field> {
    static constexpr auto rules() {
        return rule<lit<"map">, lit<"<">, ident, lit<",">, type, lit<">">, //
                    ident, lit<"=">, int_lit, field_options, lit<";">>;
    }
};

// Extensions and reserved

struct integer : nonterminal<ast::integer> {
    static constexpr auto rules() { return rule<flag<lit<"-">>, int_lit>; }
};

struct range : nonterminal<ast::range> {
    static constexpr auto rules() { return rule<integer, opt<group<lit<"to">, choice<integer, lit<"max">>>>>; }
};

struct ranges : list1<range, lit<",">> {};

struct extensions : nonterminal<ast::extensions> {
    static constexpr auto rules() { return rule<lit<"extensions">, ranges, field_options, lit<";">>; }
};

struct reserved : nonterminal<ast::reserved> {
    static constexpr auto rules() { return rule<lit<"reserved">, choice<ranges, list1<str_lit, lit<",">>>, lit<";">>; }
};

// Top-level definitions

struct enum_field : nonterminal<ast::enum_field> {
    static constexpr auto rules() { return rule<ident, lit<"=">, integer, field_options, lit<";">>; }
};

struct enumeration : nonterminal<ast::enumeration> {
    static constexpr auto rules() {
        return rule<lit<"enum">, ident, lit<"{">, statements<option, enum_field, reserved>, lit<"}">>;
    }
};

struct message : nonterminal<ast::message> {
    static constexpr auto rules() { return rule<lit<"message">, ident, message_body>; }
};

struct extend : nonterminal<ast::extend> {
    static constexpr auto rules() {
        return rule<lit<"extend">, type, lit<"{">, statements<field, group_field>, lit<"}">>;
    }
};

struct message_body
    : group<
          lit<"{">,
          statements<field, enumeration, message, extend, extensions, group_field, option, oneof, map_field, reserved>,
          lit<"}">> {};

struct rpc_side : nonterminal<ast::rpc_side> {
    static constexpr auto rules() { return rule<lit<"(">, flag<lit<"stream">>, type, lit<")">>; }
};

struct rpc : nonterminal<ast::rpc> {
    static constexpr auto rules() {
        return one_of(
            rule<lit<"rpc">, ident, rpc_side, lit<"returns">, rpc_side, lit<"{">, statements<option>, lit<"}">>,
            rule<lit<"rpc">, ident, rpc_side, lit<"returns">, rpc_side, lit<";">>(
                [](ast::name called, ast::rpc_side request, ast::rpc_side response) {
                    return ast::rpc{called, std::move(request), std::move(response), {}};
                }));
    }
};

struct service : nonterminal<ast::service> {
    static constexpr auto rules() { return rule<lit<"service">, ident, lit<"{">, statements<option, rpc>, lit<"}">>; }
};

// A file

struct proto : nonterminal<ast::file> {
    static constexpr auto rules() {
        return rule<opt<syntax_statement>, statements<import, package, option, message, enumeration, extend, service>>;
    }
};

} // namespace protobuf::syntax

namespace protobuf {

struct grammar : ctlr::grammar {
    using start = syntax::proto;
    using skip = symbols<syntax::white_space, syntax::line_comment, syntax::block_comment>;
    using order = symbols<syntax::int_lit, syntax::decimals, syntax::malformed_number>;
    // The tree is printed and destroyed by recursion.
    static constexpr ctlr::limits limits{.depth = 1000};
};

} // namespace protobuf
