// A calculator of 64-bit integers, with a hand-written lexer.

#include <common/arithmetic.hpp>
#include <common/input.hpp>
#include <ctlr/ctlr.hpp>

#include <charconv>

namespace {

struct calc : ctlr::grammar {
    using math = examples::arithmetic<long long>;

    struct number : token<long long> {};
    struct unary;

    struct expr : nonterminal<long long> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<"+">, expr>(math::add),           //
                          rule<expr, lit<"-">, expr>(math::subtract),      //
                          rule<expr, lit<"*">, expr>(math::multiply),      //
                          rule<expr, lit<"/">, expr>(math::divide),        //
                          rule<expr, lit<"%">, expr>(math::remainder),     //
                          rule<lit<"-">, expr, prec<unary>>(math::negate), //
                          rule<lit<"(">, expr, lit<")">>,                  //
                          rule<number>);
        }
    };

    using start = expr;
    using precedence = levels<left<lit<"+">, lit<"-">>, left<lit<"*">, lit<"/">, lit<"%">>, right<unary>>;
};

constexpr std::string_view blanks = " \t\r\n";

// Reads from `offset` to the end of the text.
struct lexer {
    std::string_view text;
    std::size_t offset;

    ctlr::lexeme<calc> next() {
        const std::size_t begin = text.find_first_not_of(blanks, offset);
        if (begin == std::string_view::npos) return {ctlr::end{}, ctlr::span{text.size(), text.size()}};
        offset = begin + 1;
        const ctlr::span character{begin, offset};
        switch (text[begin]) {
        case '+': return {ctlr::lit<"+">{}, character};
        case '-': return {ctlr::lit<"-">{}, character};
        case '*': return {ctlr::lit<"*">{}, character};
        case '/': return {ctlr::lit<"/">{}, character};
        case '%': return {ctlr::lit<"%">{}, character};
        case '(': return {ctlr::lit<"(">{}, character};
        case ')': return {ctlr::lit<")">{}, character};
        default: break;
        }
        long long value = 0;
        const auto [last, problem] = std::from_chars(text.data() + begin, text.data() + text.size(), value);
        if (problem == std::errc::invalid_argument) return {ctlr::reject{"unexpected character"}, character};
        offset = static_cast<std::size_t>(last - text.data());
        if (problem != std::errc{})
            return {ctlr::reject{"overflow: the number needs more than 64 bits"}, ctlr::span{begin, offset}};
        return {calc::number{}, value, ctlr::span{begin, offset}};
    }
};

bool evaluate(std::string_view text, std::size_t begin, std::size_t end, std::string_view name) {
    const auto result = ctlr::parse<calc>(lexer{text.substr(0, end), begin});
    if (result)
        std::printf("%lld\n", *result);
    else
        std::fprintf(stderr, "%s\n", ctlr::render(result.error(), text, name).c_str());
    return result.has_value();
}

bool evaluate_lines(std::string_view text) {
    bool fine = true;
    for (std::size_t begin = examples::start_of(text), end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find_first_of("\r\n", begin), text.size());
        if (text.substr(begin, end - begin).find_first_not_of(blanks) == std::string_view::npos) continue;
        fine = evaluate(text, begin, end, "stdin") && fine;
        // One error is enough for what is not text, such as UTF-16.
        if (!fine && text.substr(begin, end - begin + 2).find('\0') != std::string_view::npos) break;
    }
    return fine;
}

} // namespace

int main(int argc, char** argv) {
    std::string expression;
    for (int i = 1; i < argc; ++i) expression.append(i > 1 ? " " : "").append(argv[i]);
    if (expression == "--help") {
        std::puts("usage: calculator [EXPRESSION]\nWithout one, it evaluates each line of standard input.");
        return examples::success;
    }
    if (argc > 1)
        return evaluate(expression, 0, expression.size(), "argument") ? examples::success : examples::bad_input;
    const auto text = examples::read_file("-");
    if (!text) return examples::bad_usage;
    return evaluate_lines(*text) ? examples::success : examples::bad_input;
}
