// One lexer and one parser pass between units that were built with different flags.

#include "unit.hpp"

#include <string>

namespace {

constexpr std::size_t depth = 1000;
const unit* const units[] = {&fast_unit, &plain_unit, &small_unit};

// Each unit takes `turn` tokens at a time.
double parse_in_turns(std::string_view text, std::size_t turn) {
    ctlr::lexer<nesting> lexer(text);
    ctlr::push_parser<nesting> parser;
    std::size_t tokens = 0;
    while (units[tokens / turn % std::size(units)]->step(lexer, parser)) ++tokens;
    return *parser.finish();
}

bool all_agree(const std::string& middle, double expected) {
    const std::string text = std::string(depth, '(') + middle + std::string(depth, ')');
    for (const unit* each : units)
        if (each->bytes != plain_unit.bytes || each->parse(text) != expected) return false;
    for (const std::size_t turn : {1U, 70U, 200U})
        if (parse_in_turns(text, turn) != expected) return false;
    return true;
}

} // namespace

int main() { return all_agree("   123456789.5   ", 123456789.5 + depth) && all_agree("1 ? 2", depth - 1) ? 0 : 1; }
