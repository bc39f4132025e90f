#pragma once

// What the random grammars of test_against_reference.py share: their tokens, their action, and how a parse is printed.

#include <ctlr/ctlr.hpp>
#include <support/packing.hpp>
#include <support/with_glr.hpp>

#include <deque>
#include <iostream>
#include <map>
#include <memory>
#include <string>

namespace words {

using ctlr::caseless, ctlr::choice, ctlr::flag, ctlr::group, ctlr::inherited, ctlr::lit, ctlr::located, ctlr::trailing;

struct digit : ctlr::token<int, "[0-9]"> {};
struct word : ctlr::token<std::string, "[x-z]"> {};
struct name : ctlr::or_keyword<word, lit<"a">, caseless<"k">> {};

struct decoy : ctlr::as<std::string, lit<"?">, word> {};

// For `as` to make: the span, and each value in a box.
template <class... Values>
struct node {
    ctlr::span where;
};
template <class A>
struct node<A> {
    ctlr::span where;
    std::shared_ptr<A> first;
};
template <class A, class B>
struct node<A, B> {
    ctlr::span where;
    std::shared_ptr<A> first;
    std::shared_ptr<B> second;
};
template <class A, class B, class C>
struct node<A, B, C> {
    ctlr::span where;
    std::shared_ptr<A> first;
    std::shared_ptr<B> second;
    std::shared_ptr<C> third;
};
template <class T>
using nodes = std::deque<node<T>>;

inline std::string shown(ctlr::span where) { return std::to_string(where.begin) + "-" + std::to_string(where.end); }

template <class T>
std::string shown(const T& value) {
    if constexpr (std::is_same_v<T, std::string>) {
        return value;
    } else if constexpr (std::is_arithmetic_v<T>) {
        return std::to_string(value);
    } else if constexpr (std::is_same_v<T, std::monostate>) {
        return "_";
    } else if constexpr (requires { value.where; }) {
        std::string all;
        if constexpr (requires { value.first; }) all += shown(*value.first);
        if constexpr (requires { value.second; }) all += " " + shown(*value.second);
        if constexpr (requires { value.third; }) all += " " + shown(*value.third);
        return all + "@" + shown(value.where);
    } else if constexpr (requires { value.has_value(); }) {
        return value ? "?" + shown(*value) : "none";
    } else if constexpr (requires { value.span; }) {
        return shown(value.value) + "@" + shown(value.span);
    } else if constexpr (requires { value.index(); }) {
        return std::to_string(value.index()) + ":" + std::visit([](const auto& held) { return shown(held); }, value);
    } else if constexpr (requires { value.size(); }) {
        std::string all;
        for (const typename T::value_type& element : value) all += shown(element) + ";";
        return "[" + all + "]";
    } else {
        return "<" + std::apply([](const auto&... parts) { return ((shown(parts) + ";") + ...); }, value) + ">";
    }
}

struct action_log {
    std::string rules;
};

// Its value shows the rule and all that it got.
struct act {
    int rule;
    bool is_logged;

    template <class... Values>
    std::string operator()(action_log& log, const Values&... values) const {
        std::string made = "r" + std::to_string(rule) + "(";
        ((made += shown(values) + ";"), ...);
        if (is_logged) log.rules += std::to_string(rule) + " ";
        return made + ")";
    }
};

struct random_grammar : ctlr::grammar {
    using context = action_log;
    using skip = pattern<" ">;
};

template <class G>
std::string outline(const ctlr::tree<G>& tree, const typename ctlr::tree<G>::node& node) {
    if (node.rule() == 0) return shown(node.span());
    std::string all = "(" + shown(node.span());
    for (const auto& child : tree.children(node)) all += " " + outline(tree, child);
    return all + ")";
}

template <class G>
std::string parse_and_show([[maybe_unused]] const std::string& text) {
    if constexpr (!std::is_void_v<ctlr::detail::grammar_fault<G, true>>) {
        return "refused";
    } else {
        action_log log;
        const auto result = ctlr::parse<G>(text, log);
        const auto tree = ctlr::parse_tree<G>(text);
        if (result.has_value() != tree.has_value()) return "only one failed";
        if (!result || !tree) return result.error().kind == ctlr::error_kind::ambiguous ? "ambiguous" : "error";
        return *result + "|" + log.rules + "|" + outline(*tree, tree->root());
    }
}

// Reads lines of a grammar's number, a colon and a text.
inline int run(const std::map<int, std::string (*)(const std::string&)>& parsers) {
    for (std::string line; std::getline(std::cin, line);)
        std::cout << parsers.at(std::stoi(line))(line.substr(line.find(':') + 1)) << '\n';
    return 0;
}

} // namespace words
