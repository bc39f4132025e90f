// After any edits to any text, a document is as a fresh one, and its tree is sound. The grammar has modes, indentation,
// GLR and recovery. Each "|" in the input starts an edit: a byte for its place, one for its length, and the new text.

#include <documents/every_feature.hpp>

#include <cstdlib>
#include <iostream>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace document_tests;
    constexpr std::size_t longest_removal = 16;
    std::string_view rest(data, size);
    const auto next_part = [&] {
        const std::string_view part = rest.substr(0, rest.find('|'));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        return part;
    };

    editing<everything> session(static_cast<int>(size), std::string(next_part()), {});
    while (!rest.empty()) {
        const std::string_view edit = next_part();
        if (edit.size() < 2) continue;
        const std::size_t begin = static_cast<unsigned char>(edit[0]) % (session.size() + 1);
        const std::size_t removed = static_cast<unsigned char>(edit[1]) % longest_removal;
        const ctlr::span where{begin, std::min(begin + removed, session.size())};
        if (const std::string fault = session.make({where, std::string(edit.substr(2))}); !fault.empty()) {
            std::cerr << fault << '\n';
            std::abort();
        }
    }
    return 0;
}
