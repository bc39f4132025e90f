#pragma once

// The syntax of Protocol Buffers, in the order of its specification. Where that and protoc differ, it follows protoc.
// It takes both proto2 and proto3, and leaves their differences to a pass over the tree.
//
//     [ x ]   opt<x>, or flag<x>        x | y   choice<x, y>        x { "," x }   list1<x, lit<",">>
//     { x }   list<x>                   ( x y ) group<x, y>

#include <protobuf/tokens.hpp>
#include <protobuf/tree.hpp>

namespace protobuf::syntax {

using ctlr::as, ctlr::choice, ctlr::flag, ctlr::group, ctlr::list, ctlr::list1, ctlr::opt;
using ctlr::nonterminal, ctlr::one_of, ctlr::rule;

// { a | b | emptyStatement }. After an error, the parser goes on with the next statement.
template <class... Statements>
using statements = list<choice<Statements..., lit<";">, ctlr::error>>;
template <class... Statements>
using body = group<lit<"{">, statements<Statements...>, lit<"}">>;
// This kind cannot be empty, nor have an empty statement.
template <class... Statements>
using full_body = group<lit<"{">, list1<choice<Statements..., ctlr::error>>, lit<"}">>;

// Identifiers and constants

using minus = flag<lit<"-">>;

struct full_ident : list1<ident, lit<".">> {};
struct type : as<ast::type, flag<lit<".">>, full_ident> {};
struct str_lit : as<ast::string, list1<str_lit_single>> {};

// The library refuses a result that does not fit.
template <class... Sign>
struct int32 : nonterminal<std::int32_t> {
    static double with_sign(ast::magnitude size, bool is_negative = false) {
        return std::visit([&](auto held) { return (is_negative ? -1 : 1) * static_cast<double>(held); }, size);
    }
    static constexpr auto rules() {
        return one_of(rule<int_lit>([](ast::magnitude size) { return with_sign(size); }),
                      rule<Sign, int_lit>([](ast::magnitude size) { return with_sign(size, true); })...);
    }
};
struct natural : int32<> {};
struct integer : int32<lit<"-">> {};

struct number : as<ast::number, minus, as<ast::magnitude, choice<int_lit, decimals>>> {};

// `true`, `inf` and their like are names too.
struct signed_name : nonterminal<ast::signed_name> {
    static constexpr auto rules() {
        return rule<minus, ident>([](bool is_negative, ast::name name) -> ctlr::checked<ast::signed_name> {
            if (is_negative && !names_a_number(name)) return ctlr::reject{"only a number can be negative"};
            return ast::signed_name{is_negative, name};
        });
    }
};

struct text_field;
struct braced_message : as<ast::message_value, lit<"{">, list<text_field>, lit<"}">> {};
struct constant : as<ast::constant, choice<signed_name, number, str_lit, braced_message>> {};

// The text format, for the value of an option

struct angled_message : as<ast::message_value, lit<"<">, list<text_field>, lit<">">> {};
struct text_constant : as<ast::constant, choice<constant, angled_message>> {};
struct text_list : group<opt<lit<":">>, lit<"[">, list<text_constant, lit<",">>, lit<"]">> {};
struct text_value : choice<group<lit<":">, text_constant>, text_list, braced_message, angled_message> {};
struct text_key : choice<ident, group<lit<"[">, list1<full_ident, lit<"/">>, lit<"]">>> {};
struct text_field : as<ast::text_field, text_key, text_value, opt<choice<lit<";">, lit<",">>>> {};

// Syntax, import, package and option statements

struct import_kind : nonterminal<std::string_view> {
    static constexpr auto rules() {
        return one_of(rule<lit<"weak">>([] { return "weak"; }), rule<lit<"public">>([] { return "public"; }));
    }
};

struct syntax_statement : group<lit<"syntax">, lit<"=">, str_lit, lit<";">> {};
struct import : as<ast::import, lit<"import">, opt<import_kind>, str_lit, lit<";">> {};
struct package : as<ast::package, lit<"package">, full_ident, lit<";">> {};

struct option_name : list1<choice<ident, group<lit<"(">, type, lit<")">>>, lit<".">> {};
struct setting : as<ast::option, option_name, lit<"=">, constant> {};
struct option : group<lit<"option">, setting, lit<";">> {};

// Fields

struct label : nonterminal<ast::label> {
    static constexpr auto rules() {
        return one_of(rule<lit<"required">>([] { return ast::label::required; }),
                      rule<lit<"optional">>([] { return ast::label::optional; }),
                      rule<lit<"repeated">>([] { return ast::label::repeated; }));
    }
};

struct message_body;
struct field_options : opt<group<lit<"[">, list1<setting, lit<",">>, lit<"]">>> {};
struct field : as<ast::field, opt<label>, type, ident, lit<"=">, natural, field_options, lit<";">> {};
struct group_field : as<ast::group, opt<label>, lit<"group">, ident, lit<"=">, natural, field_options, message_body> {};
struct oneof : as<ast::oneof, lit<"oneof">, ident, full_body<option, field, group_field>> {};
struct map_field : as<ast::map_field, lit<"map">, lit<"<">, type, lit<",">, type, lit<">">, //
                      ident, lit<"=">, natural, field_options, lit<";">> {};

// Extensions and reserved. Only an enum has negative numbers.

template <class Number>
using ranges = list1<as<ast::range, Number, opt<group<lit<"to">, choice<Number, lit<"max">>>>>, lit<",">>;

struct extensions : as<ast::extensions, lit<"extensions">, ranges<natural>, field_options, lit<";">> {};

template <class Number>
struct reserved : as<ast::reserved, lit<"reserved">, choice<ranges<Number>, list1<str_lit, lit<",">>>, lit<";">> {};

// Top-level definitions

struct enum_field : as<ast::enum_field, ident, lit<"=">, integer, field_options, lit<";">> {};
struct enumeration : as<ast::enumeration, lit<"enum">, ident, body<option, enum_field, reserved<integer>>> {};
struct message : as<ast::message, lit<"message">, ident, message_body> {};
struct extend : as<ast::extend, lit<"extend">, type, full_body<field, group_field>> {};
struct message_body
    : body<field, enumeration, message, extend, extensions, group_field, option, oneof, map_field, reserved<natural>> {
};

struct rpc_side : as<ast::rpc_side, lit<"(">, flag<lit<"stream">>, type, lit<")">> {};
struct rpc_body : choice<body<option>, as<ast::body<ast::option>, lit<";">>> {};
struct rpc : as<ast::rpc, lit<"rpc">, ident, rpc_side, lit<"returns">, rpc_side, rpc_body> {};
struct service : as<ast::service, lit<"service">, ident, body<option, rpc>> {};

struct proto
    : as<ast::file, opt<syntax_statement>, statements<import, package, option, message, enumeration, extend, service>> {
};

} // namespace protobuf::syntax

namespace protobuf {

struct grammar : ctlr::grammar {
    using start = syntax::proto;
    using skip = symbols<syntax::white_space, syntax::line_comment, ctlr::block_comment<"/*", "*/">>;
    using order = symbols<syntax::int_lit, syntax::decimals, syntax::malformed_number>;
    // The tree is printed and destroyed by recursion.
    static constexpr ctlr::limits limits{.depth = 1000};
};

} // namespace protobuf
