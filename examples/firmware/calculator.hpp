#pragma once

// A calculator for a microcontroller: no heap, no exceptions, no start-up code.

#include <common/arithmetic.hpp>
#include <ctlr/ctlr.hpp>

#include <cstdint>

namespace firmware {

struct calculator : ctlr::grammar {
    using math = examples::arithmetic<std::int32_t>;

    struct number : token<std::int32_t, "[0-9]+|0x[0-9a-fA-F]+"> {};
    struct unary;

    struct expr : nonterminal<std::int32_t> {
        static constexpr auto rules() {
            return one_of(rule<number>,                                    //
                          rule<lit<"(">, expr, lit<")">>,                  //
                          rule<lit<"-">, expr, prec<unary>>(math::negate), //
                          rule<expr, lit<"+">, expr>(math::add),           //
                          rule<expr, lit<"-">, expr>(math::subtract),      //
                          rule<expr, lit<"*">, expr>(math::multiply),      //
                          rule<expr, lit<"/">, expr>(math::divide));
        }
    };

    using start = expr;
    using skip = pattern<" +">;
    using precedence = levels<left<lit<"+">, lit<"-">>, left<lit<"*">, lit<"/">>, right<unary>>;
    static constexpr ctlr::limits limits{.depth = 32, .heap = false};
};

// Returns null and sets `value`, or returns what is wrong.
inline const char* evaluate(const char* line, std::int32_t& value) {
    const auto result = ctlr::parse<calculator>(line);
    if (!result) return result.error().kind == ctlr::error_kind::syntax ? "syntax error" : result.error().message;
    value = *result;
    return nullptr;
}

} // namespace firmware
