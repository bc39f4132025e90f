// The end of the move: the same program as settings.y and settings.l, with neither tool.

#include <ctlr/source.hpp>
#include <ctlr/tokens.hpp>

#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <string>

namespace {

using values = std::map<std::string, std::string>;

ctlr::checked<std::string> look_up(values& known, const std::string& name) {
    const auto found = known.find(name);
    if (found == known.end()) return ctlr::reject{"this name has no value"};
    return found->second;
}

void set(values& known, const std::string& name, const std::string& value) {
    known[name] = value;
    std::cout << name << ": " << value << '\n';
}

struct settings : ctlr::grammar {
    struct in_string; // the start condition STRING
    struct name : token<std::string, "[a-z_]+"> {};
    struct text : token<std::string, R"([^"$]+|\$)"> {};
    struct opening : lit<"\""> {
        using enters = in_string;
    };
    struct closing : lit<"\""> {
        static constexpr bool leaves = true;
    };
    struct hole : lit<"${"> {
        using enters = ctlr::main_mode;
    };
    struct end_of_hole : lit<"}"> {
        static constexpr bool leaves = true;
    };
    struct in_string : ctlr::mode<text, hole, closing> {};

    struct parts : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<parts, text>(std::plus{}), rule<parts, hole, value, end_of_hole>(std::plus{}));
        }
    };
    struct value : nonterminal<std::string> {
        static constexpr auto rules() { return one_of(rule<opening, parts, closing>, rule<name>(look_up)); }
    };
    struct setting : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<name, lit<"=">, value, lit<";">>(set), rule<error, lit<";">>);
        }
    };

    using start = list<setting>;
    using skip = symbols<pattern<R"(\s+)">, ctlr::line_comment<"#">>;
    using context = values;
};

} // namespace

int main() {
    std::ios::sync_with_stdio(false);
    std::ostringstream input;
    input << std::cin.rdbuf();
    const std::string text = std::move(input).str();

    values known;
    const auto result = ctlr::parse<settings>(text, known);
    const ctlr::source source(text, "stdin");
    for (const auto& error : result.errors()) std::cerr << ctlr::render(error, source) << '\n';
    return result.errors().empty() ? 0 : 1;
}
