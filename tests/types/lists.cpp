// Lists of types that are longer than clang lets a fold be.

#include <ctlr/ctlr.hpp>

#include <boost/mp11/algorithm.hpp>
#include <doctest/doctest.h>

#include <string>

using namespace ctlr::detail;

namespace {

template <int... Number>
mp_list<mp::mp_int<Number>...> as_types(std::integer_sequence<int, Number...>);

constexpr int length = 1000;
using long_list = decltype(as_types(std::make_integer_sequence<int, length>{}));

TEST_CASE("a list of a thousand types can be searched") {
    CHECK(index_in<long_list, mp::mp_int<0>> == 0);
    CHECK(index_in<long_list, mp::mp_int<length - 1>> == length - 1);
    CHECK(index_in<long_list, void> == length);
    CHECK(!is_in<mp_list<>, void>);
    CHECK(holds_for_all<long_list, std::is_class>);
    CHECK(!holds_for_all<mp::mp_push_back<long_list, int>, std::is_class>);
}

struct long_rule : ctlr::grammar {
    static constexpr std::size_t dashes = 300;
    struct number : token<int, "[0-9]+"> {};
    struct line : nonterminal<int> {
        template <class... Dashes>
        static constexpr auto rule_with(mp_list<Dashes...>) {
            return rule<Dashes..., number>;
        }
        static constexpr auto rules() { return rule_with(mp::mp_repeat_c<mp_list<lit<"-">>, dashes>{}); }
    };
    using start = line;
};

TEST_CASE("a rule may have hundreds of symbols") {
    const std::string text = std::string(long_rule::dashes, '-') + "7";
    CHECK(*ctlr::parse<long_rule>(text) == 7);
}

} // namespace
