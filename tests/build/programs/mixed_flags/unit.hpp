#pragma once

#include <ctlr/ctlr.hpp>

struct nesting : ctlr::grammar {
    struct number : token<double, R"([0-9]+(\.[0-9]+)?)"> {};
    struct value : nonterminal<double> {
        static constexpr auto rules() {
            return one_of(rule<number>, rule<lit<"(">, value, lit<")">>([](double inner) { return inner + 1; }),
                          rule<lit<"(">, error, lit<")">>);
        }
    };
    using start = value;
    using skip = pattern<" +">;
};

// What unit.cpp offers, each time that it is built.
struct unit {
    std::size_t bytes;
    // Moves one token from the lexer to the parser, and returns whether that wants more.
    bool (*step)(ctlr::lexer<nesting>&, ctlr::push_parser<nesting>&);
    double (*parse)(std::string_view);
};

extern const unit fast_unit, plain_unit, small_unit;
