// A calculator of 64-bit integers, with a hand-written lexer.

#include <common/arithmetic.hpp>
#include <common/input.hpp>
#include <common/terminal.hpp>
#include <ctlr/ctlr.hpp>

#include <algorithm>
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

// Reads from `offset` to the end of the text. All that the parser asks of it is `next`.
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
        default: return number_at(begin);
        }
    }

    ctlr::lexeme<calc> number_at(std::size_t begin) {
        long long value = 0;
        const auto [last, problem] = std::from_chars(text.data() + begin, text.data() + text.size(), value);
        if (problem == std::errc::invalid_argument)
            return {ctlr::reject{"unexpected character"}, ctlr::span{begin, begin + 1}};

        offset = static_cast<std::size_t>(last - text.data());
        const ctlr::span digits{begin, offset};
        if (problem != std::errc{}) return {ctlr::reject{"overflow: the number needs more than 64 bits"}, digits};
        return {calc::number{}, value, digits};
    }
};

// Prints the value of a part of the text.
bool evaluate(const ctlr::source& input, ctlr::span part) {
    const auto result = ctlr::parse<calc>(lexer{.text = input.text().substr(0, part.end), .offset = part.begin});
    if (!result) {
        examples::report(result.error(), input);
        return false;
    }
    std::printf("%lld\n", *result);
    return true;
}

ctlr::span line_at(std::string_view text, std::size_t begin) {
    return {begin, std::min(text.find_first_of("\r\n", begin), text.size())};
}

bool is_blank(std::string_view text, ctlr::span line) {
    return text.substr(line.begin, line.end - line.begin).find_first_not_of(blanks) == std::string_view::npos;
}

// In UTF-16 the only NUL may be the second byte of the line break.
bool has_nul(std::string_view text, ctlr::span line) {
    constexpr std::size_t wide_line_break = 2;
    return text.substr(line.begin, line.end - line.begin + wide_line_break).find('\0') != std::string_view::npos;
}

bool evaluate_lines(const ctlr::source& input) {
    const std::string_view text = input.text();
    bool all_fine = true;
    std::size_t begin = examples::start_of(text);
    while (begin < text.size()) {
        const ctlr::span line = line_at(text, begin);
        begin = line.end + 1;
        if (is_blank(text, line)) continue;
        if (!evaluate(input, line)) all_fine = false;
        // One error is enough for what is not text, such as UTF-16.
        if (!all_fine && has_nul(text, line)) break;
    }
    return all_fine;
}

std::string join_arguments(int argc, char** argv) {
    std::string joined;
    for (int i = 1; i < argc; ++i) {
        if (i > 1) joined += ' ';
        joined += argv[i];
    }
    return joined;
}

} // namespace

int main(int argc, char** argv) {
    const std::string expression = join_arguments(argc, argv);
    if (expression == "--help") {
        std::puts("usage: calculator [EXPRESSION]\nWithout one, it evaluates each line of standard input.");
        return examples::success;
    }
    if (argc > 1) {
        const ctlr::span whole{0, expression.size()};
        return evaluate(ctlr::source(expression, "argument"), whole) ? examples::success : examples::bad_input;
    }
    auto text = examples::read_file("-");
    if (!text) return examples::bad_usage;
    return evaluate_lines(ctlr::source(std::move(*text), "stdin")) ? examples::success : examples::bad_input;
}
