// The time to parse one short expression: the same one again and again, and a different one each time.

#include <latency/calculators.hpp>
#include <support/contest.hpp>

#include <random>

namespace {

std::string expression(std::mt19937& dice, unsigned operands) {
    if (operands == 1) return std::to_string(1 + dice() % (dice() % 2 == 0 ? 9 : 999));
    const auto left = static_cast<unsigned>(1 + dice() % (operands - 1));
    // Only a number divides, so never zero.
    const char operation = "+-*/"[dice() % (operands - left == 1 ? 4 : 3)];
    std::string text = expression(dice, left);
    text.append({' ', operation, ' '}).append(expression(dice, operands - left));
    return dice() % 4 == 0 ? text.insert(0, dice() % 4 == 0 ? "-(" : "(").append(")") : text;
}

} // namespace

int main(int argc, char** argv) {
    using calculator = long (*)(std::string_view);
    constexpr std::pair<const char*, calculator> contenders[] = {{"ctlr", with_ctlr},
                                                                 {"flex + Bison", with_flex_and_bison},
                                                                 {"re2c + Bison", with_re2c_and_bison},
                                                                 {"re2c + Lemon", with_re2c_and_lemon},
                                                                 {"PEGTL", with_pegtl},
                                                                 {"Spirit X3", with_spirit}};
    benchmark::Initialize(&argc, argv);

    std::mt19937 dice(1);
    std::vector<std::string> varied(50'000);
    for (std::string& text : varied) text = expression(dice, static_cast<unsigned>(3 + dice() % 3));
    const auto total = [&varied](calculator evaluate) {
        long sum = 0;
        for (const std::string& text : varied) sum += evaluate(text) % 1'000'003;
        return sum;
    };
    for (const auto& [name, evaluate] : contenders) {
        contest::enter("repeated", name, 1, 12L, [chosen = evaluate] { return chosen("2 * (3 + 4) - 10 / 5"); });
        contest::enter("varied", name, varied.size(), total(with_re2c_and_bison),
                       [&total, chosen = evaluate] { return total(chosen); });
    }
    return contest::run();
}
