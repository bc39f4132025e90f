#pragma once

// A declared grammar that follows from a seed, for tests of the real driver. Odd seeds give a rule with `error`.

#include <ctlr/ctlr.hpp>
#include <support/random_grammar.hpp>

namespace ctlr::test {

inline constexpr int seeded_tokens = 6;
inline constexpr int seeded_heads = 5;
inline constexpr int seeded_rules = 3; // of each head

constexpr int seeded_choice(int seed, int head, int rule, int place, int bound) {
    constexpr int radix = 8; // above any head, rule or place
    return dice(((seed * radix + head) * radix + rule) * radix + place).below(bound);
}
constexpr int seeded_length(int seed, int head, int rule) {
    constexpr int unused_place = 7;
    return seeded_choice(seed, head, rule, unused_place, 4) + (rule == 0 ? 0 : 1);
}

inline constexpr int seeded_error = -1;

// A token's number, a nonterminal's after those, or seeded_error.
constexpr int seeded_symbol(int seed, int head, int rule, int place) {
    if (seed % 2 == 1 && head == 1 && rule == 2 && place == 0) return seeded_error;
    const int choice = seeded_choice(seed, head, rule, place, seeded_tokens + seeded_heads);
    // A first rule uses only later heads, and so comes to an end.
    const bool looks_back = choice >= seeded_tokens && choice - seeded_tokens <= head;
    return rule == 0 && looks_back ? choice - seeded_tokens : choice;
}

template <int Number>
struct seeded_token : token<std::conditional_t<Number % 2 == 0, unsigned, void>> {};

template <int Seed, int Head>
struct seeded_head : nonterminal<unsigned> {
    template <int Code>
    using symbol = std::conditional_t<
        Code == seeded_error, error,
        std::conditional_t<(Code < seeded_tokens), seeded_token<Code>, seeded_head<Seed, Code - seeded_tokens>>>;

    // The value is a hash of the tree and its spans.
    template <int Rule, int... Place>
    static constexpr auto make(std::integer_sequence<int, Place...>) {
        return rule<symbol<seeded_symbol(Seed, Head, Rule, Place)>...>([](span where, auto... values) {
            auto hash =
                static_cast<unsigned>(where.begin * 977 + where.end * 31) + unsigned{Head * seeded_rules + Rule};
            ((hash = hash * 1000003 + values), ...);
            return hash;
        });
    }
    template <int Rule>
    using places = std::make_integer_sequence<int, seeded_length(Seed, Head, Rule)>;
    static constexpr auto rules() { return one_of(make<0>(places<0>{}), make<1>(places<1>{}), make<2>(places<2>{})); }
};

template <int Seed>
struct seeded_grammar : grammar {
    using start = seeded_head<Seed, 0>;
    using order =
        symbols<seeded_token<0>, seeded_token<1>, seeded_token<2>, seeded_token<3>, seeded_token<4>, seeded_token<5>>;
};

// A lexer over terminal numbers; a span is a token's position.
template <class G>
struct token_replay {
    const std::vector<int>& input;
    std::size_t position = 0;

    lexeme<G> next() {
        if (position == input.size()) return {end{}, span{position, position}};
        const span where{position, position + 1};
        const int terminal = input[position++];
        if (terminal == 0) return {seeded_token<0>{}, static_cast<unsigned>(position), where};
        return {kind<G>(detail::internal{}, terminal), where};
    }
};

} // namespace ctlr::test
