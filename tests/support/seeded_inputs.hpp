#pragma once

// Inputs for a seeded grammar, made with its plain canonical parser.

#include <support/plain_parser.hpp>
#include <support/seeded_grammar.hpp>

namespace ctlr::test {

// Those after which the canonical parser shifts or accepts.
inline std::vector<int> could_follow(const detail::analysis& canonical, std::vector<int> prefix) {
    std::vector<int> terminals;
    const auto size = static_cast<int>(prefix.size());
    for (int terminal = 0; terminal < seeded_tokens; ++terminal) {
        prefix.push_back(terminal);
        if (parse_plain(canonical, prefix).consumed > size) terminals.push_back(terminal);
        prefix.pop_back();
    }
    if (parse_plain(canonical, prefix).verdict == parse_run::accepted)
        terminals.push_back(canonical.grammar.end_terminal());
    return terminals;
}

// Mostly a viable prefix, so that errors lie deep.
inline std::vector<int> make_input(const detail::analysis& canonical, dice& random) {
    std::vector<int> input;
    for (int length = random.below(24); length > 0; --length) {
        const std::vector<int> next = could_follow(canonical, input);
        const int viable =
            next.empty() ? -1 : next[static_cast<std::size_t>(random.below(static_cast<int>(next.size())))];
        if (viable >= seeded_tokens && random.one_in(3)) break;
        input.push_back(viable < 0 || viable >= seeded_tokens || random.one_in(25) ? random.below(seeded_tokens)
                                                                                   : viable);
    }
    return input;
}

} // namespace ctlr::test
