#include <latency/calculators.hpp>

#include <boost/spirit/home/x3.hpp>

namespace {

namespace x3 = boost::spirit::x3;

template <class Operation>
constexpr auto combine = [](auto& match) { x3::_val(match) = Operation{}(x3::_val(match), x3::_attr(match)); };
constexpr auto keep = [](auto& match) { x3::_val(match) = x3::_attr(match); };
constexpr auto negate = [](auto& match) { x3::_val(match) = -x3::_attr(match); };

const x3::rule<struct sum_tag, long> sum;
const x3::rule<struct product_tag, long> product;
const x3::rule<struct factor_tag, long> factor;
const auto sum_def = product[keep] >> *('+' >> product[combine<std::plus<>>] | '-' >> product[combine<std::minus<>>]);
const auto product_def = factor[keep] >>
                         *('*' >> factor[combine<std::multiplies<>>] | '/' >> factor[combine<std::divides<>>]);
const auto factor_def = x3::uint_parser<long>{}[keep] | '(' >> sum[keep] >> ')' | '-' >> factor[negate];
BOOST_SPIRIT_DEFINE(sum, product, factor)

} // namespace

long with_spirit(std::string_view text) {
    const char* place = text.data();
    long result = 0;
    return x3::phrase_parse(place, text.data() + text.size(), sum >> x3::eoi, x3::lit(' '), result) ? result : wrong;
}
