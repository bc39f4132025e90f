// The time to parse one short expression: the same one again and again, and a different one each time.

#include <latency/calculators.hpp>
#include <latency/expressions.hpp>
#include <support/contest.hpp>

int main(int argc, char** argv) {
    using calculator = long (*)(std::string_view);
    constexpr std::pair<const char*, calculator> contenders[] = {{"ctlr", with_ctlr},
                                                                 {"flex + Bison", with_flex_and_bison},
                                                                 {"re2c + Bison", with_re2c_and_bison},
                                                                 {"re2c + Lemon", with_re2c_and_lemon},
                                                                 {"PEGTL", with_pegtl},
                                                                 {"Spirit X3", with_spirit}};
    benchmark::Initialize(&argc, argv);

    const std::vector<std::string> varied = varied_expressions();
    const auto total = [&varied](calculator evaluate) {
        long sum = 0;
        for (const std::string& text : varied) sum += evaluate(text) % 1'000'003;
        return sum;
    };
    for (const auto& [name, evaluate] : contenders) {
        contest::enter("repeated", name, 1, 12L, [chosen = evaluate] { return chosen(repeated_expression); });
        contest::enter("varied", name, varied.size(), total(with_re2c_and_bison),
                       [&total, chosen = evaluate] { return total(chosen); });
    }
    return contest::run();
}
