// The programs that behave differently, each after its step.

#include "steps.hpp"

#include <cstdint>
#include <span>

namespace upgrade_tests {
namespace {

using numbers = only<list<number, lit<",">>>;

struct unfinishable : only<group<lit<"(">, lit<")">>> {
    using never_inserted = symbols<lit<")">>;
};

void trees() {
    // Step: Loop over `children(list)`
    const auto tree = *ctlr::parse_tree<numbers>("1,2,3");
    require(tree.children(tree.children(tree.root())[0]).size() == 5);

    // Step: Test the result itself
    const auto result = ctlr::parse_tree<repaired<unfinishable>>("(");
    require(result.has_value() && !result);
}

struct refusal : ctlr::nonterminal<> {
    static constexpr auto rules() {
        return ctlr::one_of(rule<number>([](int value) { return ctlr::reject{"not " + std::to_string(value)}; }),
                            rule<lit<"x">>([] { return ctlr::reject{literal}; }));
    }
    static constexpr char literal[] = "not x";
};
struct many_errors : only<list<choice<lit<"x">, group<ctlr::error, lit<";">>>>> {
    static constexpr ctlr::limits limits{.errors = 1, .quiet = 1};
};

void errors() {
    // Step: Delete any store that you kept for messages.
    const std::string copied = ctlr::parse<only<refusal>>("7").error().message;
    require(copied == "not 7");

    // Step: In firmware, pass a string literal or an array.
    require(ctlr::parse<only<refusal>>("x").error().message == +refusal::literal);

    // Step: If a test compares its text
    const std::string shown = ctlr::render(ctlr::parse<numbers>("1,  ").error(), "1,  ");
    require(shown == "input:1:3: expected number, found end of input\n  1,  \n    ^");

    // Step: Do not take that limit for the greatest `size()`.
    require(ctlr::parse<many_errors>("?;?;?;?").errors().size() == many_errors::limits.errors + 2);
}

// Step: Add an action if you want the zeros.
struct nowhere : ctlr::nonterminal<ctlr::span> {
    static constexpr auto rules() {
        return ctlr::one_of(rule<lit<"old">>([] { return ctlr::span{}; }), rule<lit<"new">>);
    }
};
static_assert(ctlr::parse<only<nowhere>>("old")->end == 0 && ctlr::parse<only<nowhere>>("new")->end == 3);

// Step: Tell it from a real token by its empty span.
struct amount : ctlr::nonterminal<bool> {
    static constexpr auto rules() {
        return rule<lit<"add">, ctlr::located<number>>([](auto given) { return given.span.begin == given.span.end; });
    }
};

// Step: To prefer the name, give the rules ranks.
struct name : ctlr::or_keyword<token<void, "[a-z]+">, lit<"stop">> {};
struct statement : ctlr::nonterminal<bool> {
    static constexpr auto rules() {
        return ctlr::one_of(rule<name, ctlr::rank<2>>([] { return true; }),
                            rule<lit<"stop">, ctlr::rank<1>>([] { return false; }));
    }
};
struct names_first : only<statement> {
    static constexpr bool glr = true;
};

// Step: For ASCII alone, write classes
static_assert(ctlr::parse<only<ctlr::caseless<"k">>>("\u212a") && !ctlr::parse<only<token<void, "[Kk]">>>("\u212a"));

// Step: If it should be skipped, make it a rule.
struct marked_bytes : ctlr::grammar {
    using start = group<opt<lit<"\xef\xbb\xbf">>, list<token<char, R"([\x00-\xff])">>>;
};

// Step: Convert it yourself, if you mean it to wrap.
struct wrapping : ctlr::grammar {
    struct start : nonterminal<std::uint8_t> {
        static constexpr auto rules() {
            return rule<number>([](ctlr::control<std::uint8_t>& parser, int value) {
                parser.accept(static_cast<std::uint8_t>(value));
                return std::uint8_t{};
            });
        }
    };
};
static_assert(*ctlr::parse<wrapping>("257") == 1);

void inputs() {
    // Step: If it holds a C string, pass a view without the final zero.
    const unsigned char text[] = "1,2";
    require(!ctlr::parse<numbers>(text) && ctlr::parse<numbers>(std::span(text).first(sizeof text - 1)));

    // Step: For a fast pipe on `std::cin`
    std::ios::sync_with_stdio(false);
    require(*ctlr::parse<only<list<number>>>(std::cin) == std::vector{1, 2, 3});

    // Step: Call `finish()` before the next input.
    ctlr::push_parser<only<number>> parser;
    for (const int value : {1, 2}) {
        parser.feed({number{}, value, ctlr::span{0, 1}});
        parser.feed({ctlr::end{}, ctlr::span{1, 1}});
        require(*parser.finish() == value);
    }
}

} // namespace
} // namespace upgrade_tests

int main() {
    using namespace upgrade_tests;
    trees();
    errors();
    inputs();
    require(*ctlr::parse<repaired<only<amount>>>("add") && !*ctlr::parse<repaired<only<amount>>>("add 0"));
    require(*ctlr::parse<names_first>("stop"));
    require(*ctlr::parse<marked_bytes>("\xef\xbb\xbfx") == std::vector{'x'});
}
