#include <latency/calculators.hpp>

#include <tao/pegtl.hpp>

#include <functional>

namespace {

using namespace tao::pegtl;

struct values {
    long cells[100];
    long* top = cells;
};

struct blanks : star<one<' '>> {};
template <char C>
struct mark : seq<one<C>, blanks> {};
template <char C, class Operand, class Operation>
struct tail : seq<mark<C>, Operand> {};

struct number : plus<digit> {};
struct sum;
struct factor;
struct negation : seq<mark<'-'>, factor> {};
struct factor : sor<seq<number, blanks>, seq<mark<'('>, sum, mark<')'>>, negation> {};
struct product : seq<factor, star<sor<tail<'*', factor, std::multiplies<>>, tail<'/', factor, std::divides<>>>>> {};
struct sum : seq<product, star<sor<tail<'+', product, std::plus<>>, tail<'-', product, std::minus<>>>>> {};

template <class Rule>
struct evaluate : nothing<Rule> {};
template <>
struct evaluate<number> {
    static bool apply(const auto& in, values& v) {
        if (v.top == std::end(v.cells) - 1) return false;
        return read_number(in.begin(), in.end(), *++v.top);
    }
};
template <>
struct evaluate<negation> {
    static void apply0(values& v) { *v.top = -*v.top; }
};
template <char C, class Operand, class Operation>
struct evaluate<tail<C, Operand, Operation>> {
    static void apply0(values& v) {
        --v.top;
        *v.top = Operation{}(v.top[0], v.top[1]);
    }
};

} // namespace

long with_pegtl(std::string_view text) {
    memory_input<tracking_mode::lazy, eol::lf, const char*> in(text.data(), text.size(), "");
    values v;
    return parse<seq<blanks, sum, eof>, evaluate>(in, v) ? *v.top : wrong;
}
