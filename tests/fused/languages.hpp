#pragma once

// Languages that between them reach every path of the fused driver.

#include <fused/comparison.hpp>

namespace fused_tests {

// One nonterminal, no spans, no empty rule, short integers and single spaces: the fewest checks.
struct arithmetic : ctlr::grammar {
    using context = trace;

    struct number : token<long, "[0-9]+"> {};
    struct start : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<start, lit<"+">, start>(traced<'+', long, long>),
                          rule<start, lit<"<">, start>(traced<'<', long, long>),
                          rule<start, lit<"<<">, start>(traced<'s', long, long>), rule<lit<"(">, start, lit<")">>,
                          rule<number>(traced<'n', long>));
        }
    };
    using skip = pattern<" +">;
    using precedence = levels<nonassoc<lit<"<">>, right<lit<"<<">>, left<lit<"+">>>;
};

// Spans, lists, recovery, rejection, a limit, and every kind of token and skip.
template <class Text>
struct records_of : ctlr::grammar {
    using context = trace;

    struct number : token<double, R"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?)"> {};
    struct name : token<Text, "[a-z]+"> {};
    struct sign : token<Text, "[!?]"> {};
    struct quoted : token<std::string, R"("[^"\n]*")"> {
        static ctlr::checked<std::string> convert(std::string_view text) {
            if (text.size() == 2) return ctlr::reject{"empty"};
            return std::string(text) + " is long enough for the heap";
        }
    };
    struct counted : token<void, "@[0-9]"> {
        static constexpr std::size_t extend(std::string_view matched, std::string_view, bool) {
            return static_cast<std::size_t>(matched[1] - '0');
        }
    };
    struct note : pattern<"#[^\n]*"> {
        static void keep(trace& actions, std::string_view, ctlr::span where) { traced<'#'>(actions, where); }
    };

    static long counted_all(trace& actions, ctlr::span where, const std::vector<long>& parts) {
        return traced<'['>(actions, where, parts.size());
    }
    static ctlr::checked<long> unless_bad(trace& actions, std::string_view text) {
        if (text == "bad") return ctlr::reject{"bad"};
        return traced<'w'>(actions, text);
    }

    struct value : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<number>(traced<'n', ctlr::span, double>), rule<name>(unless_bad),
                          rule<quoted>(traced<'q', std::string>), rule<lit<"nil">>(traced<'0', ctlr::span>),
                          rule<counted>(traced<'c', ctlr::span>), rule<value, sign>(traced<'!', long, Text>),
                          rule<lit<"[">, list<value, lit<",">>, lit<"]">>(counted_all),
                          rule<lit<"{">, list<field>, lit<"}">>(counted_all));
        }
    };
    struct field : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<name, lit<"/">, value, lit<";">>(traced<'f', Text, long>),
                          rule<error, lit<";">>(traced<'e', ctlr::span>));
        }
    };

    using start = value;
    using skip = symbols<pattern<"[ \t\n]+">, pattern<R"(/\*[^*]*\*/)">, note>;
    static constexpr ctlr::limits limits{.depth = 250, .errors = 5, .search = 2000};
};
using records = records_of<std::string_view>;

struct repaired_arithmetic : arithmetic {
    static constexpr bool repair = true;
    static constexpr ctlr::limits limits{.search = 2000};
};
struct repaired_records : records {
    static constexpr bool repair = true;
};

// Where comments are never closed, the lexer remembers the runs that failed.
static_assert(ctlr::detail::lexer_tables<records>::memory > 0);

// A list of numbers. Each token has a type and a pattern of its own.
template <class... Number>
struct numbers : ctlr::grammar {
    using context = trace;

    struct start : nonterminal<long> {
        static constexpr auto rules() {
            return one_of(rule<>(traced<'0'>), rule<start, lit<".">>, rule<start, lit<"-">>,
                          rule<start, Number>(traced<'n', ctlr::span, long, typename Number::ctlr_value>)...);
        }
    };
    using order = symbols<Number...>;
    using skip = pattern<" ">;
};
template <class T, ctlr::fixed_string Pattern>
struct number : ctlr::token<T, Pattern> {};

using whole_and_real = numbers<number<long long, "-?[0-9]+|0x[0-9a-f]+">,
                               number<double, R"(-?[0-9]+\.[0-9]+([eE][-+]?[0-9]+)?|[0-9]+e[0-9]+)">>;
using narrow_whole = numbers<number<std::uint8_t, "-?(0|[1-9][0-9]*)">>;
using narrow_real = numbers<number<float, R"([0-9]+(\.[0-9]*)?(e-?[0-9]+)?)">>;

} // namespace fused_tests
