// Reading integers and floating point from a token's text.

#include <ctlr/ctlr.hpp>

#include <doctest/doctest.h>

#include <cfenv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <random>
#include <string>

namespace {

using ctlr::detail::number_status;

template <class T>
constexpr number_status read_into(std::string_view text, T& value) {
    if constexpr (std::is_integral_v<T>)
        return ctlr::detail::read_integer(text, value);
    else
        return ctlr::detail::read_floating(text, value, text.data() + text.size());
}
template <class T>
constexpr number_status status_of(std::string_view text) {
    T value{};
    return read_into(text, value);
}
template <class T>
constexpr std::optional<T> value_of(std::string_view text) {
    T value{};
    return read_into(text, value) == number_status::ok ? std::optional(value) : std::nullopt;
}

// Writes magnitude + excess, which may need 65 bits.
std::string written(unsigned long long magnitude, unsigned excess, unsigned base) {
    std::string digits;
    for (; digits.empty() || magnitude != 0 || excess != 0; magnitude /= base, excess /= base) {
        excess += static_cast<unsigned>(magnitude % base);
        digits.insert(digits.begin(), "0123456789abcdef"[excess % base]);
    }
    return digits.insert(0, base == 16 ? "0x" : base == 2 ? "0b" : "");
}

TEST_CASE_TEMPLATE("integers reach their bounds and no further", T, std::int8_t, std::uint8_t, std::int16_t,
                   std::uint16_t, std::int32_t, std::uint32_t, std::int64_t, std::uint64_t) {
    constexpr T least = std::numeric_limits<T>::min(), most = std::numeric_limits<T>::max();
    constexpr auto highest = static_cast<unsigned long long>(most), lowest = std::is_signed_v<T> ? highest + 1 : 0;
    for (const unsigned base : {2U, 10U, 16U}) {
        CAPTURE(base);
        CHECK(value_of<T>(written(highest, 0, base)) == most);
        CHECK(value_of<T>(written(highest - 1, 0, base).insert(0, "+")) == static_cast<T>(most - 1));
        CHECK(value_of<T>(written(lowest, 0, base).insert(0, "-")) == least);
        for (unsigned excess = 1; excess < 40; ++excess) {
            CHECK(status_of<T>(written(highest, excess, base)) == number_status::out_of_range);
            CHECK(status_of<T>(written(lowest, excess, base).insert(0, "-")) == number_status::out_of_range);
            // These wrap around to small numbers.
            CHECK(status_of<T>(written(~0ULL, excess, base)) == number_status::out_of_range);
            CHECK(status_of<T>(written(highest, 1, base) + std::string(excess, '0')) == number_status::out_of_range);
        }
    }
    CHECK(value_of<T>(std::string(100, '0') + "10") == T{10});
    CHECK(value_of<T>("0X7F") == T{127});
    for (const char* text : {"", "-", "+-1", "0x", "0b2", "0xg", "1a", "1_000", "1.0", " 1", "0x@", "0x`", "\xb1"})
        CHECK_MESSAGE(status_of<T>(text) == number_status::malformed, text);
}

static_assert(value_of<int>("-2147483648") == std::numeric_limits<int>::min());
static_assert(value_of<double>("0.1") == 0.1 && value_of<float>("0.1") == 0.1F);
static_assert(value_of<double>("1e23") == 1e23 && value_of<double>("-.5E+1") == -5.0);
static_assert(value_of<double>("9007199254740993") == 9007199254740992.0);
static_assert(value_of<double>("9007199254740993.00000000000000000000001") == 9007199254740994.0);
static_assert(value_of<double>("2.2250738585072011e-308") == 0x0.fffffffffffffp-1022);
static_assert(value_of<double>("2.4703282292062328e-324") == std::numeric_limits<double>::denorm_min());
static_assert(value_of<double>("2.4703282292062327e-324") == 0.0);
static_assert(value_of<double>("1.7976931348623158e308") == std::numeric_limits<double>::max());
static_assert(status_of<double>("1.7976931348623159e308") == number_status::out_of_range);
static_assert(value_of<float>("7.038531e-26") == 7.038531e-26F); // by way of double it would be rounded twice

template <class T>
void check_against_c_library(const std::string& text) {
    CAPTURE(text);
    T expected{};
    if constexpr (std::is_same_v<T, float>)
        expected = std::strtof(text.c_str(), nullptr);
    else
        expected = std::strtod(text.c_str(), nullptr);
    if (std::isinf(expected)) {
        REQUIRE(status_of<T>(text) == number_status::out_of_range);
    } else {
        REQUIRE(value_of<T>(text) == expected);
        REQUIRE(std::signbit(*value_of<T>(text)) == std::signbit(expected));
    }
}

TEST_CASE_TEMPLATE("floating point agrees with the C library at and near the midpoints", T, float, double) {
    using bits = typename ctlr::detail::float_format<T>::bits;
    constexpr auto infinity = static_cast<bits>(ctlr::detail::float_format<T>::infinity);
    std::mt19937_64 random(1);
    for (int round = 0; round < 3000; ++round) {
        // A third are subnormal or nearly so.
        const auto encoded = static_cast<bits>(random() % (infinity - 1) >> (round % 3 == 0 ? 7 + random() % 24 : 0));
        const long double low = std::bit_cast<T>(encoded), high = std::bit_cast<T>(static_cast<bits>(encoded + 1));
        for (const int digits : {6, 8, 15, 16, 17, 18, 19, 20, 30, 800}) {
            char buffer[900];
            std::snprintf(buffer, sizeof buffer, "%.*Le", digits, (low + high) / 2);
            std::string text = buffer;
            check_against_c_library<T>(text);
            check_against_c_library<T>(text.insert(text.find('e'), "1"));
        }
    }
}

TEST_CASE_TEMPLATE("floating point agrees with the C library on random digits", T, float, double) {
    std::mt19937_64 random(2);
    const int range = std::numeric_limits<T>::max_exponent10 + 50;
    for (int round = 0; round < 50'000; ++round) {
        std::string text;
        for (auto digits = 1 + random() % 24; digits > 0; --digits) text += "00123456789999"[random() % 14];
        text.insert(random() % (text.size() + 1), ".").insert(0, round % 2 == 0 ? "-" : "");
        if (round % 5 != 0)
            text.append("e").append(std::to_string(static_cast<int>(random() % 9999) % (2 * range) - range));
        check_against_c_library<T>(text);
    }
}

TEST_CASE_TEMPLATE("floating point at the extremes", T, float, double) {
    const std::string zeros(5000, '0');
    for (const std::string& text : {"0." + zeros + "1e5001", "1" + zeros + "e-5000", "1" + zeros, "-0." + zeros,
                                    std::string(2000, '9') + "e-2323", std::string(2000, '9') + "e-1692"})
        check_against_c_library<T>(text);
    for (const char* text : {"0e99999999999999999999", "1e99999999999999999999", "-1e-99999999999999999999",
                             "3.4028235677973366e38", "3.4028235677973367e38", "7.0064923216240854e-46", "+1."})
        check_against_c_library<T>(text);
    for (const char* text : {"", ".", "-", "e1", "1e", "1e+", "1.2.3", "1,5", "0x1p3", "inf", "nan", "1f"})
        CHECK_MESSAGE(status_of<T>(text) == number_status::malformed, text);
}

TEST_CASE("floating point ignores the rounding mode") {
    std::string text = "0.3";
    REQUIRE(std::fesetround(FE_UPWARD) == 0);
    const auto value = value_of<double>(text);
    std::fesetround(FE_TONEAREST);
    CHECK(value == 0.3);
}

} // namespace

namespace {

template <class T, int Base>
struct in_base : ctlr::grammar {
    struct number : token<T, "[-+]?[0-9a-zA-Z'.]+"> {
        static constexpr int base = Base;
        static constexpr char digit_separator = '\'';
    };
    using start = ctlr::group<number>;
    static constexpr ctlr::warnings warnings{.unreadable_number = false};
};

template <class T, int Base>
std::string read_in_base(const std::string& text) {
    const auto result = ctlr::parse<in_base<T, Base>>(text);
    return result ? std::to_string(*result) : result.error().message;
}

} // namespace

TEST_CASE("a token may have a base and a digit separator") {
    CHECK(read_in_base<int, 16>("0b11") == "2833");
    CHECK(read_in_base<int, 16>("-0X7fff'ffff") == "-2147483647");
    CHECK(read_in_base<int, 16>("8000'0000") == "the number is out of range");
    CHECK(read_in_base<int, 16>("0x") == "malformed number");
    CHECK(read_in_base<int, 16>("'") == "malformed number");
    CHECK(read_in_base<int, 8>("0o17") == "15");
    CHECK(read_in_base<int, 8>("18") == "malformed number");
    CHECK(read_in_base<std::uint64_t, 36>("3w5e11264sgsf") == "18446744073709551615");
    CHECK(read_in_base<std::uint64_t, 36>("3w5e11264sgsg") == "the number is out of range");
    CHECK(read_in_base<double, 10>("1'000.2'5e0'1") == "10002.500000");
    CHECK(read_in_base<int, 8>("0'" + std::string(256, '0')) == "the number is too long");
}
