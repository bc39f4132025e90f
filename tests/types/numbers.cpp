// The library never changes a number in silence.

#include <support/parsing.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <tuple>
#include <variant>

using namespace ctlr::test;

namespace {

struct wide : ctlr::token<long long, "-?[0-9]+"> {};
struct real : ctlr::token<double, R"(-?[0-9]+(\.[0-9]+)?(e-?[0-9]+)?)"> {};

template <class T, auto Action, class... Symbols>
struct acting : spaced {
    struct value : nonterminal<T> {
        static constexpr auto rules() { return rule<Symbols...>(Action); }
    };
    using start = value;
};

template <class G>
bool is_out_of_range(std::string_view text, ctlr::span where) {
    const auto result = ctlr::parse<G>(text);
    return !result.has_value() && result.error().span == where &&
           result.error().message == std::string_view("the number is out of range");
}

TEST_CASE("a number fits another type exactly up to that type's bounds") {
    using ctlr::detail::number_fits;
    static_assert(number_fits<std::int8_t>(-128) && !number_fits<std::int8_t>(-129));
    static_assert(number_fits<std::uint16_t>(65535) && !number_fits<std::uint16_t>(65536));
    static_assert(!number_fits<std::uint64_t>(-1) && !number_fits<std::int64_t>(std::uint64_t{1} << 63));
    static_assert(number_fits<char>(255) && number_fits<char>(-128) && !number_fits<char>(256));
    static_assert(number_fits<int>(-2147483648.0) && number_fits<int>(2147483647.0) && !number_fits<int>(2147483648.0));
    static_assert(!number_fits<int>(-2147483649.0) && !number_fits<int>(0.5) && !number_fits<unsigned>(-1.0));
    static_assert(number_fits<std::uint64_t>(0x1.fffffffffffffp63) && !number_fits<std::uint64_t>(0x1p64));
    static_assert(number_fits<float>(3e38) && !number_fits<float>(-4e38) && number_fits<float>(1e-300));
    CHECK((number_fits<float>(HUGE_VAL) && number_fits<float>(std::nan(""))));
    CHECK((!number_fits<int>(HUGE_VAL) && !number_fits<int>(std::nan(""))));
}

TEST_CASE("the default action checks size and sign") {
    CHECK(*ctlr::parse<one_rule<unsigned short, wide>>("65535") == 65535);
    CHECK(is_out_of_range<one_rule<unsigned short, wide>>("65536", {0, 5}));
    CHECK(is_out_of_range<one_rule<unsigned long long, ctlr::lit<"#">, wide>>("# -1", {2, 4}));
    CHECK(*ctlr::parse<one_rule<float, real>>("0.1") == 0.1F);
    CHECK(is_out_of_range<one_rule<float, real>>("1e300", {0, 5}));
    CHECK(*ctlr::parse<one_rule<bool, wide>>("7"));
    static_assert(*ctlr::parse<one_rule<short, wide>>("7") == 7 && !ctlr::parse<one_rule<short, wide>>("70000"));
}

class port {
public:
    port(std::uint16_t given) : number(given) {}
    std::uint16_t number;
};

TEST_CASE("so it does inside wrappers and through constructors") {
    CHECK(is_out_of_range<one_rule<std::optional<short>, wide>>("70000", {0, 5}));
    CHECK(is_out_of_range<one_rule<std::optional<short>, ctlr::opt<wide>>>("70000", {0, 5}));
    CHECK_FALSE(ctlr::parse<one_rule<std::optional<short>, ctlr::opt<wide>>>("")->has_value());
    CHECK(is_out_of_range<one_rule<std::pair<short, short>, wide, wide>>("1 70000", {2, 7}));
    CHECK(is_out_of_range<one_rule<std::pair<int, int>, real, real>>("1.5 2", {0, 3}));
    CHECK(is_out_of_range<one_rule<std::tuple<long long, char, unsigned>, wide, wide, wide>>("1 2 -3", {4, 6}));
    using pairs = one_rule<std::pair<long long, long long>, wide, wide>::start;
    CHECK(is_out_of_range<one_rule<std::pair<short, short>, pairs>>("1 70000", {0, 7}));
    CHECK(is_out_of_range<one_rule<std::map<short, short>, ctlr::lit<"{">, pairs>>("{70000 1", {1, 8}));
    CHECK(is_out_of_range<one_rule<std::vector<std::optional<short>>, wide, wide>>("1 70000", {2, 7}));
    CHECK(is_out_of_range<one_rule<std::variant<std::string, port>, wide>>("70000", {0, 5}));
    CHECK(is_out_of_range<one_rule<port, wide>>("70000", {0, 5}));
    CHECK(ctlr::parse<one_rule<port, wide>>("80")->number == 80);
}

struct interval {
    short low;
    std::optional<short> high;
};
struct address {
    std::uint8_t octets[2];
    port on;
};

TEST_CASE("and in the members of an aggregate") {
    using bounds = one_rule<interval, wide, ctlr::opt<wide>>;
    CHECK(ctlr::parse<bounds>("1 2")->high == 2);
    CHECK(is_out_of_range<bounds>("70000 2", {0, 5}));
    CHECK(is_out_of_range<bounds>("1 70000", {2, 7}));
    CHECK(is_out_of_range<bounds>("70000 70000", {0, 5}));
    using full = one_rule<address, wide, wide, wide>;
    CHECK(ctlr::parse<full>("1 255 80")->octets[1] == 255);
    CHECK(is_out_of_range<full>("1 256 80", {2, 5}));
    CHECK(is_out_of_range<full>("1 2 -80", {4, 7}));
}

int halve(short n) { return n / 2; }

struct by_kind {
    constexpr long long operator()(int) const { return -1; }
    constexpr long long operator()(auto n) const { return n; }
};

TEST_CASE("an action is not called with a number that its parameter cannot hold") {
    CHECK(*ctlr::parse<acting<int, halve, wide>>("8") == 4);
    CHECK(is_out_of_range<acting<int, halve, wide>>("70000", {0, 5}));
    constexpr auto second = [](ctlr::span, long long, const unsigned& n) { return n; };
    CHECK(is_out_of_range<acting<unsigned, second, wide, wide>>("-1 -2", {3, 5}));
    constexpr auto partly_generic = [](auto first, short rest) { return first + rest; };
    CHECK(*ctlr::parse<acting<long long, partly_generic, wide, wide>>("70000 1") == 70001);
    CHECK(is_out_of_range<acting<long long, partly_generic, wide, wide>>("1 70000", {2, 7}));
    constexpr auto maybe = [](std::optional<int> n) { return n.value_or(0); };
    CHECK(is_out_of_range<acting<int, maybe, ctlr::opt<wide>>>("5000000000", {0, 10}));
    CHECK(is_out_of_range<acting<int, std::negate<int>{}, wide>>("5000000000", {0, 10}));
    CHECK(*ctlr::parse<acting<long long, by_kind{}, wide>>("5000000000") == 5'000'000'000);
}

TEST_CASE("an action's result is checked too") {
    using product = acting<int, std::multiplies{}, wide, wide>;
    CHECK(*ctlr::parse<product>("1000 1000") == 1'000'000);
    CHECK(is_out_of_range<product>("100000 100000", {0, 13}));
    constexpr auto half = [](long long n) { return static_cast<double>(n) / 2; };
    CHECK(*ctlr::parse<acting<int, half, wide>>("4") == 2);
    CHECK(is_out_of_range<acting<int, half, wide>>("5", {0, 1}));
    constexpr auto wide_check = [](long long n) -> ctlr::checked<long long> { return n; };
    CHECK(is_out_of_range<acting<short, wide_check, wide>>("70000", {0, 5}));
    constexpr auto narrow_check = [](long long n) -> ctlr::checked<short> { return n; };
    CHECK(is_out_of_range<acting<short, narrow_check, wide>>("70000", {0, 5}));
}

struct ports : spaced {
    struct entry : nonterminal<std::uint16_t> {
        static constexpr auto rules() { return one_of(rule<wide>, rule<error>); }
    };
    using start = list<entry, lit<",">>;
};

TEST_CASE_TEMPLATE("a number that does not fit is recovered from like any rejection", G, BOTH_DRIVERS(ports)) {
    const auto result = ctlr::parse<G>("80, 70000, 443");
    CHECK((outline(result) == "rejected@4" && *result == std::vector<std::uint16_t>{80, 0, 443}));
}

struct counted_letters : ctlr::token<std::uint8_t, "a+"> {
    static constexpr std::size_t convert(std::string_view text) { return text.size(); }
};

TEST_CASE("a token's value is checked wherever it comes from") {
    using letters = one_rule<int, counted_letters>;
    CHECK(*ctlr::parse<letters>(repeat("a", 255)) == 255);
    CHECK(is_out_of_range<letters>(repeat("a", 256), {0, 256}));
    const ctlr::lexeme<letters> given(counted_letters{}, -1, ctlr::span{3, 4});
    CHECK((given.kind() == ctlr::kind<letters>{} && given.message() == std::string_view("the number is out of range")));
}

struct one_port : ctlr::grammar {
    struct start : nonterminal<unsigned short> {
        static constexpr auto rules() {
            return rule<token<long, "-?[0-9]+">>([](ctlr::control<unsigned short>& parser, long port) {
                parser.accept(port);
                return 80;
            });
        }
    };
};

TEST_CASE("accept checks its number") {
    static_assert(*ctlr::parse<one_port>("8080") == 8080);
    CHECK(outline(ctlr::parse<one_port>("70000")) == "rejected@0");
    CHECK(ctlr::parse<one_port>("-1").error().message == std::string_view("the number is out of range"));
}

#ifdef __SIZEOF_INT128__
__extension__ using huge = __int128;
__extension__ using unsigned_huge = unsigned __int128;

TEST_CASE("so does a conversion from or to an extended type") {
    static_assert(*ctlr::checked<int>(huge{-5}) == -5 && !ctlr::checked<int>(huge{1} << 40));
    static_assert(!ctlr::checked<unsigned_huge>(-1) && !ctlr::checked<huge>(~unsigned_huge{0}));
    static_assert(!ctlr::checked<float>(~unsigned_huge{0}) && ctlr::checked<double>(~unsigned_huge{0}));
    static_assert(*ctlr::checked<huge>(1e20) == huge{10'000'000'000} * 10'000'000'000 && !ctlr::checked<huge>(0.5));
#ifdef __SIZEOF_FLOAT128__
    __extension__ using quadruple = __float128;
    CHECK((ctlr::checked<float>(quadruple{2}) && !ctlr::checked<float>(quadruple{1e300})));
    CHECK((ctlr::checked<int>(quadruple{2}) && !ctlr::checked<int>(quadruple{2.5})));
#endif
}
#endif

template <class Character>
using characters = one_rule<Character, ctlr::token<Character, R"(\S|[\x80-\xff])">>;

TEST_CASE("a token of any character type holds its character") {
    static_assert(*ctlr::parse<characters<char>>("7") == '7' && *ctlr::parse<characters<char8_t>>("7") == u8'7');
    static_assert(*ctlr::parse<characters<char16_t>>("€") == u'€' && *ctlr::parse<characters<wchar_t>>("é") == L'é');
    static_assert(*ctlr::parse<characters<char32_t>>("😀") == U'😀');
    CHECK(*ctlr::parse<characters<char>>("\xe9") == '\xe9');
    CHECK(outline(ctlr::parse<characters<char>>("é")) == "lexical@0");
    CHECK(outline(ctlr::parse<characters<char16_t>>("😀")) == "lexical@0");
    CHECK(outline(ctlr::parse<characters<char32_t>>("\xe9")) == "lexical@0");
}

} // namespace
