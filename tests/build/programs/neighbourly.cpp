// Parses in a constant expression, so that compiling it is a test, with names that are nobody's macros.

#include <ctlr/ctlr.hpp>
#include <ctlr/report.hpp>
#include <ctlr/stream.hpp>
#include <ctlr/unicode.hpp>
#include <ctlr/yacc.hpp>

struct sums : ctlr::grammar {
    struct addend : token<double, R"([0-9]+(\.[0-9]+)?)"> {};
    struct sum : nonterminal<double> {
        static constexpr auto rules() {
            return one_of(rule<addend>, rule<sum, lit<"+">, addend>([](double a, double b) { return a + b; }));
        }
    };
    using start = sum;
};

static_assert(*ctlr::parse<sums>("1+2.5") > 3 && ctlr::locate("1+", 1).column == 2);

int main() { return ctlr::report_of<sums>().table().empty() || !ctlr::parse_traced<sums>("1").result ? 1 : 0; }
