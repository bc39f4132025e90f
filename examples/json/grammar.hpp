#pragma once

// RFC 8259.

#include <ctlr/ctlr.hpp>
#include <json/value.hpp>

namespace json {

struct grammar : ctlr::grammar {
    struct string : token<std::string> {};
    struct number : token<json::number> {};

    struct member : nonterminal<json::member> {
        static constexpr auto rules() { return rule<string, lit<":">, value>; }
    };

    // A rule without an action makes its value from its symbols' values, as in json::value{text}.
    struct value : nonterminal<json::value> {
        static constexpr auto rules() {
            return one_of(rule<lit<"null">>,                                     //
                          rule<lit<"true">>([] { return json::value{true}; }),   //
                          rule<lit<"false">>([] { return json::value{false}; }), //
                          rule<number>,                                          //
                          rule<string>,                                          //
                          rule<lit<"[">, list<value, lit<",">>, lit<"]">>,       //
                          rule<lit<"{">, list<member, lit<",">>, lit<"}">>);
        }
    };

    using start = value;
};

} // namespace json
