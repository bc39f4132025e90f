#pragma once

// What the random grammars of tests/recovery need, to be tried with repair.

#include <support/proved_tree.hpp>

#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>

namespace repair_tests {

template <int Number>
struct t : ctlr::token<std::conditional_t<Number == 0, int, void>> {};

enum class temper { accepts, sometimes_rejects, always_rejects };
enum wish { no_wish = 0, ends_quiet = 1, drops_lookahead = 2, stops = 4, accepts_now = 8 };

// The rules that were reduced.
using action_log = std::string;

struct logged_action {
    int rule;
    temper mood;

    ctlr::checked<int> operator()(action_log& log, const auto&...) const {
        constexpr std::size_t endless = 1'000'000;
        if (log.size() > endless) std::abort();
        log += static_cast<char>('a' + rule);
        if (mood == temper::always_rejects || (mood == temper::sometimes_rejects && log.size() % 3 == 0))
            return ctlr::reject{"no"};
        return rule;
    }
};

struct controlling_action {
    int rule;
    temper mood;
    int wishes;

    ctlr::checked<int> operator()(action_log& log, ctlr::control<>& parser, const auto&...) const {
        if ((wishes & ends_quiet) != 0) parser.end_quiet();
        if ((wishes & drops_lookahead) != 0 && log.size() % 2 == 0) parser.drop_lookahead();
        return logged_action{rule, mood}(log);
    }
};

// Its search is so short that the other ways on are often needed.
struct random_grammar : ctlr::grammar {
    using context = action_log;
    static constexpr bool repair = true;
    static constexpr ctlr::limits limits{.depth = 200, .rejections = 5, .undecided = 5000, .edits = 2, .search = 200};
};

template <class G, ctlr::method Method, ctlr::driver Driver, bool Splits>
struct configured : G {
    static constexpr auto method = Method;
    static constexpr auto driver = Driver;
    static constexpr bool glr = Splits;
};
template <class G>
struct settled : G {
    static constexpr ctlr::conflict_count expect{ctlr::summary<G>.shift_reduce, ctlr::summary<G>.reduce_reduce};
};

// Each character is a token, and "4" is an invalid one.
template <class G>
struct digits {
    std::string_view text;
    std::size_t place = 0;

    ctlr::lexeme<G> next() {
        constexpr ctlr::kind<G> kinds[] = {ctlr::kind_of<G, t<0>>, ctlr::kind_of<G, t<1>>, ctlr::kind_of<G, t<2>>,
                                           ctlr::kind_of<G, t<3>>, ctlr::kind<G>{}};
        if (place == text.size()) return {ctlr::end{}, ctlr::span{place, place}};
        ++place;
        return {kinds[text[place - 1] - '0'], ctlr::span{place - 1, place}};
    }
};

std::string account(const auto& result, const action_log& log) {
    std::string all = log + (result.has_value() ? " value" : " none");
    for (const auto& error : result.errors())
        all += " " + std::to_string(error.span.begin) + "+" + std::to_string(error.edits.size());
    return all;
}

template <class G>
std::string pulled(std::string_view text) {
    action_log log;
    const auto result = ctlr::parse<G>(digits<G>{text}, log);
    return account(result, log);
}

template <class G>
std::string pushed(std::string_view text) {
    action_log log;
    ctlr::push_parser<G> parser(log);
    for (digits<G> lexer{text}; lexer.place < text.size() && parser.feed(lexer.next());)
        static_cast<void>(parser.expected());
    const auto result = parser.finish();
    return account(result, log);
}

// Prints a line for each text: whether all the parsers agree, and whether there is a tree.
template <class G, ctlr::method Method, bool Splits>
void try_texts(int seed) {
    using walked = settled<configured<G, Method, ctlr::driver::table, Splits>>;
    using unrolled = settled<configured<G, Method, ctlr::driver::unrolled, Splits>>;
    if constexpr (ctlr::detail::has_parser<walked, true>) {
        constexpr bool has_conflicts = walked::expect.shift_reduce + walked::expect.reduce_reduce > 0;
        std::mt19937 random(static_cast<unsigned>(seed));
        for (int round = 0; round < 200; ++round) {
            std::string text;
            for (auto count = random() % 16; count > 0; --count) text += static_cast<char>('0' + random() % 5);
            const std::string first = pulled<walked>(text);
            const bool agree = pulled<unrolled>(text) == first && pushed<walked>(text) == first &&
                               ctlr::test::fault_in_undoing<walked>(digits<walked>{text}).empty();
            const bool has_tree = ctlr::parse_tree<walked>(digits<walked>{text}).has_value();
            std::printf("%d text=%s agree=%d conflicts=%d tree=%d\n", seed, text.c_str(), int{agree},
                        int{has_conflicts}, int{has_tree});
        }
    }
}

template <class G>
bool enrol_methods(int seed) {
    constexpr ctlr::method method = G::is_canonical ? ctlr::method::lr1 : ctlr::method::lalr;
    try_texts<G, method, G::splits>(seed);
    return true;
}

} // namespace repair_tests
