// A calculator with variables that continues unfinished lines and survives errors, on a push parser.

#include <common/arithmetic.hpp>
#include <common/input.hpp>
#include <common/terminal.hpp>
#include <ctlr/ctlr.hpp>

#include <iostream>
#include <map>
#include <optional>

namespace {

// The variable that holds the last result.
constexpr const char* last_result = "_";

struct language : ctlr::grammar {
    using math = examples::arithmetic<long long>;
    using context = std::map<std::string, long long>;

    struct number : token<long long, "[0-9]+"> {};
    struct name : token<std::string, "[A-Za-z_]\\w*"> {};
    struct unary;

    static ctlr::checked<long long> look_up(const context& variables, const std::string& key) {
        const auto found = variables.find(key);
        if (found == variables.end()) return ctlr::reject{"no such variable"};
        return found->second;
    }

    struct expr : nonterminal<long long> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<"+">, expr>(math::add),           //
                          rule<expr, lit<"-">, expr>(math::subtract),      //
                          rule<expr, lit<"*">, expr>(math::multiply),      //
                          rule<expr, lit<"/">, expr>(math::divide),        //
                          rule<lit<"-">, expr, prec<unary>>(math::negate), //
                          rule<lit<"(">, expr, lit<")">>,                  //
                          rule<name>(look_up),                             //
                          rule<number>);
        }
    };

    // The assignment is made after the parse, so that a line with an error changes nothing.
    struct command {
        std::string target;
        long long value;
    };

    static command without_target(long long value) { return {.target = last_result, .value = value}; }

    struct statement : nonterminal<command> {
        static constexpr auto rules() {
            return one_of(rule<name, lit<"=">, expr>, //
                          rule<expr>(without_target));
        }
    };

    using start = statement;
    using skip = symbols<pattern<"\\s+">, pattern<"#[^\n]*">>;
    using precedence = levels<left<lit<"+">, lit<"-">>, left<lit<"*">, lit<"/">>, right<unary>>;
};

class session {
public:
    bool had_error() const { return had_error_; }
    bool unfinished() const { return unfinished_; }

    // The parser keeps its state between lines, so a statement goes on until it is complete or wrong.
    void read(const std::string& line) {
        const std::size_t line_begin = text_.size();
        text_ += line;
        text_ += '\n';
        ctlr::lexer<language> lexer(text_, line_begin);
        for (auto token = lexer.next(); token.kind() != ctlr::kind_of<language, ctlr::end>; token = lexer.next()) {
            unfinished_ = true;
            if (!parser_.feed(std::move(token))) return finish();
        }
        if (parser_.complete()) finish();
    }

    void finish() {
        unfinished_ = false;
        const auto result = parser_.finish();
        const ctlr::source statement(std::exchange(text_, {}), "stdin", first_line_);
        first_line_ = statement.locate(statement.text().size()).line;
        if (!result) {
            examples::report(result.error(), statement);
            had_error_ = true;
            return;
        }
        variables_[result->target] = result->value;
        variables_[last_result] = result->value;
        std::cout << result->value << '\n';
    }

private:
    std::string text_; // of the statement at hand
    std::size_t first_line_ = 1;
    language::context variables_;
    ctlr::push_parser<language> parser_{variables_};
    bool had_error_ = false;
    bool unfinished_ = false;
};

// A line ends in LF, CRLF or CR. Looking past a CR would wait for the user, so its LF is dropped by the next call.
class line_reader {
public:
    std::optional<std::string> next() {
        std::string line;
        char c = 0;
        while (std::cin.get(c)) {
            const bool completes_crlf = after_cr_ && c == '\n';
            after_cr_ = c == '\r';
            if (completes_crlf) continue;
            if (c == '\r' || c == '\n') return line;
            line += c;
        }
        if (line.empty()) return std::nullopt;
        return line;
    }

private:
    bool after_cr_ = false;
};

} // namespace

int main(int argc, char** argv) {
    if (argc > 1) {
        std::cout << "usage: repl\nType an expression, or name = expression. _ is the last result.\n";
        return std::string_view(argv[1]) == "--help" ? examples::success : examples::bad_usage;
    }
    session repl;
    line_reader input;
    while (true) {
        std::clog << (repl.unfinished() ? ". " : "> ");
        const std::optional<std::string> line = input.next();
        if (!line) break;
        repl.read(*line);
    }
    std::clog << '\n';
    if (repl.unfinished()) repl.finish();
    return repl.had_error() ? examples::bad_input : examples::success;
}
