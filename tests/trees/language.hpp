#pragma once

#include <ctlr/stream.hpp>
#include <ctlr/tokens.hpp>
#include <support/parsing.hpp>
#include <support/tree_checks.hpp>

namespace tree_tests {

using namespace ctlr::test;
using ctlr::group;

struct script : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct number : token<void, "[0-9]+"> {};
    struct blanks : pattern<R"(\s+)"> {};
    struct comment : ctlr::line_comment<"#"> {};

    struct sum;
    struct call : group<name, lit<"(">, list<sum, ctlr::trailing<lit<",">>>, lit<")">> {};
    struct operand : nonterminal<> {
        static constexpr auto in_tree = ctlr::in_tree::never;
        static constexpr auto rules() {
            return one_of(rule<number>, rule<name>, rule<call>, rule<lit<"[">, sum, lit<"]">>);
        }
    };
    struct sum : nonterminal<> {
        static constexpr auto in_tree = ctlr::in_tree::unless_single;
        static constexpr auto rules() { return one_of(rule<operand>, rule<sum, lit<"+">, operand>); }
    };
    struct setting : group<lit<"let">, name, opt<group<lit<"=">, sum>>, lit<";">> {};
    struct file : list<setting> {};

    using start = symbols<file, sum, operand>;
    using skip = symbols<blanks, comment>;
    static constexpr bool repair = true;
};

// On one line.
template <class G, class Start = ctlr::detail::first_start<G>>
std::string shown(std::string_view text) {
    const auto parsed = ctlr::parse_tree<G, Start>(text);
    REQUIRE(parsed.has_value());
    CHECK(fault_in(*parsed, text) == "");
    std::string all;
    for (const char each : ctlr::render(*parsed, text))
        if (each != '\n' && (each != ' ' || !all.ends_with(' '))) all += each;
    return all;
}

std::string texts_of(const auto& nodes, std::string_view text) {
    std::string all;
    for (const auto& node : nodes) all.append(node.span().in(text)) += '|';
    return all;
}

} // namespace tree_tests
