// A lexer with modes beside one without. The text is made so that both give the same tokens.

#include <ctlr/ctlr.hpp>
#include <support/contest.hpp>

#include <random>

namespace {

template <class Opening, class Closing, class Hole, class EndOfHole>
struct language : ctlr::grammar {
    struct name : token<void, "[a-z_]+"> {};
    struct number : token<int, "[0-9]+"> {};
    struct expr;
    using text = token<void, "[A-Z][A-Z ]*">;
    struct string : ctlr::group<Opening, list<ctlr::choice<text, ctlr::group<Hole, expr, EndOfHole>>>, Closing> {};
    struct operand : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<number>, rule<string>, rule<name, lit<"(">, expr, lit<")">>);
        }
    };
    struct expr : list1<operand, lit<"+">> {};
    using start = list<ctlr::group<lit<"let">, name, lit<"=">, expr, lit<";">>>;
    using skip = pattern<R"(\s+)">;
};

struct in_string;
struct opening : ctlr::lit<"<"> {
    using enters = in_string;
};
struct closing : ctlr::lit<">"> {
    static constexpr bool leaves = true;
};
struct hole : ctlr::lit<"{"> {
    using enters = ctlr::main_mode;
};
struct end_of_hole : ctlr::lit<"}"> {
    static constexpr bool leaves = true;
};
struct in_string : ctlr::mode<ctlr::token<void, "[A-Z][A-Z ]*">, hole, closing> {};

using with_modes = language<opening, closing, hole, end_of_hole>;
using without_modes = language<ctlr::lit<"<">, ctlr::lit<">">, ctlr::lit<"{">, ctlr::lit<"}">>;

// One operand in so many is a string.
std::string make_text(unsigned operands_for_a_string) {
    constexpr std::size_t size = 2'000'000;
    constexpr const char* plain[] = {"x", "total", "first_name", "42", "100000", "size(items)", "f(i + 1)"};
    constexpr const char* strings[] = {"<NO SUCH FILE>", "<HELLO {name}>", "<{count + 1}ITEMS IN {place}TODAY>"};
    std::mt19937 random(1);
    std::string text;
    while (text.size() < size) {
        text += "let value = ";
        for (auto left = 1 + random() % 4; left > 0; --left) {
            const bool is_string = random() % operands_for_a_string == 0;
            text += is_string ? strings[random() % std::size(strings)] : plain[random() % std::size(plain)];
            text += left > 1 ? " + " : ";\n";
        }
    }
    return text;
}

template <class G>
std::size_t count_tokens(std::string_view text) {
    ctlr::lexer<G> lexer(text);
    std::size_t count = 0;
    while (lexer.next().kind() != ctlr::kind_of<G, ctlr::end>) ++count;
    return count;
}

template <class G>
void enter(const std::string& input, const std::string& contender, std::string_view text) {
    const std::size_t tokens = count_tokens<without_modes>(text);
    contest::enter("lexing, " + input, contender, tokens, tokens, [text] { return count_tokens<G>(text); });
    contest::enter("parsing, " + input, contender, tokens, true, [text] { return ctlr::parse<G>(text).has_value(); });
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const std::string some = make_text(8);
    const std::string only = make_text(1);
    for (const auto& [input, text] : {std::pair{"some strings", &some}, {"only strings", &only}}) {
        enter<without_modes>(input, "ctlr", *text);
        enter<with_modes>(input, "ctlr, with modes", *text);
    }
    return contest::run();
}
