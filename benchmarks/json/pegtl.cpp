#include <json/digest.hpp>

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/uint8.hpp>

namespace {

using namespace tao::pegtl;

struct blanks : star<one<' ', '\n', '\t', '\r'>> {};
template <char C>
struct mark : seq<one<C>, blanks> {};

struct digits : plus<digit> {};
struct number
    : seq<opt<one<'-'>>, sor<one<'0'>, digits>, opt<one<'.'>, digits>, opt<one<'e', 'E'>, opt<one<'+', '-'>>, digits>> {
};
struct escape : seq<one<'\\'>, sor<one<'"', '\\', '/', 'b', 'f', 'n', 'r', 't'>, seq<one<'u'>, rep<4, xdigit>>>> {};
struct quoted : seq<one<'"'>, star<sor<uint8::ranges<']', 0xff, '#', '[', ' ', '!'>, escape>>, one<'"'>> {};
struct literal : sor<TAO_PEGTL_STRING("true"), TAO_PEGTL_STRING("false"), TAO_PEGTL_STRING("null")> {};
struct value;
struct member : seq<quoted, blanks, mark<':'>, value> {};
struct container : sor<seq<mark<'{'>, opt<list<member, mark<','>>>, one<'}'>>,
                       seq<mark<'['>, opt<list<value, mark<','>>>, one<']'>>> {};
struct value : seq<sor<quoted, number, container, literal>, blanks> {};

template <class Rule>
struct count : nothing<Rule> {};
template <>
struct count<number> {
    static void apply(const auto& in, digest& d) { d.add_number(to_double(in.begin(), in.end())); }
};
template <>
struct count<quoted> {
    static void apply(const auto& in, digest& d) { d.string_bytes += decode_if_escaped(in.string_view()); }
};
template <>
struct count<literal> {
    static void apply0(digest& d) { ++d.literals; }
};
template <>
struct count<container> {
    static void apply0(digest& d) { ++d.containers; }
};

} // namespace

digest with_pegtl(const std::string& text) {
    memory_input<tracking_mode::lazy, eol::lf, const char*> in(text.data(), text.size(), "");
    digest d;
    d.valid = parse<seq<blanks, value, eof>, count>(in, d);
    return d;
}
