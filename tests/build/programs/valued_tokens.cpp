// Shapes of grammar in which optimisers see faults that are not there: every token has a value, of several types.

#include <ctlr/ctlr.hpp>

#include <string>

namespace {

struct owning : ctlr::grammar {
    struct word : token<std::string, "[a-z]+"> {};
    struct number : token<int, "[0-9]+"> {};
    struct pair : nonterminal<std::pair<std::string, short>> {
        static constexpr auto rules() { return rule<word, number>; }
    };
    using start = list1<pair>;
};

struct plain : ctlr::grammar {
    struct letter : token<char32_t, "[a-z]"> {};
    struct number : token<float, "[0-9.]+"> {};
    struct item : nonterminal<double> {
        static constexpr auto rules() {
            return one_of(rule<letter, number>([](char32_t, float n) { return n; }), rule<error>);
        }
    };
    using start = list<item, number>;
    static constexpr auto method = ctlr::method::lr1;
};

} // namespace

int main(int count, char** arguments) {
    const std::string_view text = count > 1 ? arguments[1] : "a1";
    return ctlr::parse<owning>(text) && ctlr::parse<plain>(text) && ctlr::parse_tree<owning>(text) ? 0 : 1;
}
