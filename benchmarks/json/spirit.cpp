#include <json/digest.hpp>

#include <boost/spirit/home/x3.hpp>

namespace {

namespace x3 = boost::spirit::x3;

// Cheaper to reach than x3::with.
digest counted;

// A character class that needs neither the locale nor a bit set.
template <class Test>
struct byte_if : x3::char_parser<byte_if<Test>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;
    static bool test(char c, const auto&) { return Test{}(static_cast<unsigned char>(c)); }
};
constexpr byte_if<decltype([](int c) { return c >= '0' && c <= '9'; })> digit;
constexpr byte_if<decltype([](int c) { return (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'f'); })> hex;
constexpr byte_if<decltype([](int c) { return c >= ' ' && c != '"' && c != '\\'; })> plain;
constexpr byte_if<decltype([](int c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; })> blank;

// x3::double_ does not round correctly.
const auto number =
    x3::raw[x3::lexeme[-x3::lit('-') >> ('0' | +digit) >> -('.' >> +digit) >>
                       -((x3::lit('e') | 'E') >> -(x3::lit('+') | '-') >> +digit)]]
           [([](auto& match) { counted.add_number(to_double(x3::_attr(match).begin(), x3::_attr(match).end())); })];
const auto escape = '\\' >> (x3::lit('"') | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't' | 'u' >> x3::repeat(4)[hex]);
const auto quoted = x3::raw[x3::lexeme['"' >> *(plain | escape) >> '"']][([](auto& match) {
    counted.string_bytes += decode_if_escaped({x3::_attr(match).begin(), x3::_attr(match).end()});
})];

const x3::rule<struct value_tag> value;
const auto literal = (x3::lit("true") | "false" | "null")[([](auto&) { ++counted.literals; })];
const auto container = (('{' >> -((quoted >> ':' >> value) % ',') >> '}') |
                        ('[' >> -(value % ',') >> ']'))[([](auto&) { ++counted.containers; })];
const auto value_def = quoted | number | container | literal;
BOOST_SPIRIT_DEFINE(value)

} // namespace

digest with_spirit(const std::string& text) {
    const char* place = text.data();
    counted = {};
    counted.valid = x3::phrase_parse(place, text.data() + text.size(), value >> x3::eoi, blank);
    return counted;
}
