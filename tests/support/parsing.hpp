#pragma once

// What the driver's tests share.

#include <ctlr/ctlr.hpp>
#include <doctest/doctest.h>

#include <ostream>
#include <string>

namespace ctlr::test {

template <class G>
struct walked : G {
    static constexpr auto driver = ctlr::driver::table;
};
template <class G>
struct unrolled : G {
    static constexpr auto driver = ctlr::driver::unrolled;
};
template <class G, method Method>
struct built_by : G {
    static constexpr auto method = Method;
};

// For TEST_CASE_TEMPLATE.
#define BOTH_DRIVERS(G) ctlr::test::walked<G>, ctlr::test::unrolled<G>

struct spaced : grammar {
    using skip = pattern<"\\s+">;
};

// A grammar of one rule without an action.
template <class T, class... Symbols>
struct one_rule : spaced {
    struct start : nonterminal<T> {
        static constexpr auto rules() { return rule<Symbols...>; }
    };
};

template <class G>
std::string names(const kind_set<G>& kinds) {
    std::string all;
    for (const kind<G> each : kinds) all.append(all.empty() ? "" : " ").append(each.name());
    return all;
}

// Each error's kind and place, as in "syntax@3 lexical@7".
template <class Result>
std::string outline(const Result& result) {
    constexpr const char* kinds[] = {"syntax", "lexical", "too_deep", "rejected", "ambiguous"};
    std::string all;
    for (const auto& error : result.errors())
        all.append(all.empty() ? "" : " ")
            .append(kinds[static_cast<int>(error.kind)])
            .append("@")
            .append(std::to_string(error.span.begin));
    return all;
}

inline std::string repeat(std::string_view piece, int count) {
    std::string all;
    for (int i = 0; i < count; ++i) all += piece;
    return all;
}

} // namespace ctlr::test
