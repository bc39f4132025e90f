#include <ctlr/ctlr.hpp>
#include <latency/calculators.hpp>

#include <functional>

namespace {

struct calc : ctlr::grammar {
    struct number : token<long, "[0-9]+"> {};
    struct unary;
    struct expr : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<"+">, expr>(std::plus{}), rule<expr, lit<"-">, expr>(std::minus{}),
                          rule<expr, lit<"*">, expr>(std::multiplies{}), rule<expr, lit<"/">, expr>(std::divides{}),
                          rule<lit<"-">, expr, prec<unary>>(std::negate{}), rule<lit<"(">, expr, lit<")">>,
                          rule<number>);
        }
    };
    using start = expr;
    using skip = pattern<" +">;
    using precedence = levels<left<lit<"+">, lit<"-">>, left<lit<"*">, lit<"/">>, right<unary>>;
};

} // namespace

long with_ctlr(std::string_view text) {
    const auto result = ctlr::parse<calc>(text);
    return result ? *result : wrong;
}
