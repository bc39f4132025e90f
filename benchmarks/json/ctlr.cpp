#include <ctlr/ctlr.hpp>
#include <json/digest.hpp>

namespace {

struct json : ctlr::grammar {
    using context = digest;

    struct number : token<double, R"(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)"> {};
    struct plain : token<std::size_t, R"("[ !#-\[\]-\xff]*")"> {
        static std::size_t convert(std::string_view text) { return text.size() - 2; }
    };
    struct escaped : token<std::size_t, R"("([ !#-\[\]-\xff]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*")"> {
        static std::size_t convert(std::string_view text) { return decode(text); }
    };

    struct string : nonterminal<> {
        static constexpr auto add = [](digest& d, std::size_t size) { d.string_bytes += size; };
        static constexpr auto rules() { return one_of(rule<plain>(add), rule<escaped>(add)); }
    };
    struct member : nonterminal<> {
        static constexpr auto rules() { return rule<string, lit<":">, value>; }
    };
    struct value : nonterminal<> {
        static constexpr auto literal = [](digest& d) { ++d.literals; };
        static constexpr auto container = [](digest& d) { ++d.containers; };
        static constexpr auto rules() {
            return one_of(rule<string>, rule<number>([](digest& d, double x) { d.add_number(x); }),
                          rule<lit<"true">>(literal), rule<lit<"false">>(literal), rule<lit<"null">>(literal),
                          rule<lit<"[">, list<value, lit<",">>, lit<"]">>(container),
                          rule<lit<"{">, list<member, lit<",">>, lit<"}">>(container));
        }
    };

    using start = value;
    using skip = pattern<"[ \t\r\n]+">;
    using order = symbols<plain>;
};

} // namespace

digest with_ctlr(const std::string& text) {
    digest d;
    d.valid = static_cast<bool>(ctlr::parse<json>(text, d));
    return d;
}
