// A calculator with variables that continues unfinished lines and survives errors, on a push parser.

#include <common/arithmetic.hpp>
#include <common/input.hpp>
#include <ctlr/ctlr.hpp>

#include <iostream>
#include <map>

namespace {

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
    struct statement : nonterminal<command> {
        static constexpr auto rules() {
            return one_of(rule<name, lit<"=">, expr>, rule<expr>([](long long value) { return command{"_", value}; }));
        }
    };

    using start = statement;
    using skip = symbols<pattern<"\\s+">, pattern<"#[^\n]*">>;
    using precedence = levels<left<lit<"+">, lit<"-">>, left<lit<"*">, lit<"/">>, right<unary>>;
};

class session {
public:
    bool had_error = false, unfinished = false;

    void read(const std::string& line) {
        const std::size_t from = text_.size();
        text_.append(line).append("\n");
        ctlr::lexer<language> lexer(text_, from);
        for (auto token = lexer.next(); token.kind() != ctlr::kind_of<language, ctlr::end>; token = lexer.next()) {
            unfinished = true;
            if (!parser_.feed(std::move(token))) return finish();
        }
        if (parser_.complete()) finish();
    }

    void finish() {
        unfinished = false;
        const auto result = parser_.finish();
        if (result)
            std::cout << (variables_["_"] = variables_[result->target] = result->value) << '\n';
        else
            std::cerr << ctlr::render(result.error(), text_, "stdin") << '\n', had_error = true;
    }

private:
    std::string text_; // all that was typed, for error messages
    language::context variables_;
    ctlr::push_parser<language> parser_{variables_};
};

// A line ends in LF, CRLF or CR.
bool read_line(std::string& line) {
    static bool after_cr = false;
    line.clear();
    for (char c = 0; std::cin.get(c);) {
        if (std::exchange(after_cr, c == '\r') && c == '\n') continue;
        if (c == '\r' || c == '\n') return true;
        line += c;
    }
    return !line.empty();
}

} // namespace

int main(int argc, char** argv) {
    if (argc > 1) {
        std::cout << "usage: repl\nType an expression, or name = expression. _ is the last result.\n";
        return std::string_view(argv[1]) == "--help" ? examples::success : examples::bad_usage;
    }
    session repl;
    for (std::string line; std::clog << (repl.unfinished ? ". " : "> "), read_line(line);) repl.read(line);
    std::clog << '\n';
    if (repl.unfinished) repl.finish();
    return repl.had_error ? examples::bad_input : examples::success;
}
