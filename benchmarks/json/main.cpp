// From JSON text to a result, on the files named on the command line.

#include <json/digest.hpp>
#include <support/contest.hpp>

#include <deque>
#include <filesystem>

int main(int argc, char** argv) {
    constexpr std::pair<const char*, digest (*)(const std::string&)> contenders[] = {
        {"ctlr", with_ctlr},
        {"flex + Bison", with_flex_and_bison},
        {"re2c + Bison", with_re2c_and_bison},
        {"PEGTL", with_pegtl},
        {"Spirit X3", with_spirit},
        {"RapidJSON", with_rapidjson},
        {"RapidJSON in situ", with_rapidjson_in_situ},
        {"simdjson", with_simdjson}};
    benchmark::Initialize(&argc, argv);
    std::deque<std::string> texts;
    for (int i = 1; i < argc; ++i) {
        std::string& text = texts.emplace_back(contest::read(argv[i]));
        text.reserve(text.size() + 128);
        const digest right = with_simdjson(text);
        if (!right.valid) {
            std::fprintf(stderr, "%s is not valid JSON\n", argv[i]);
            return examples::bad_input;
        }
        for (const auto& [name, parse] : contenders)
            contest::enter(std::filesystem::path(argv[i]).stem(), name, text.size(), right,
                           [&text, chosen = parse] { return chosen(text); });
    }
    return contest::run();
}
