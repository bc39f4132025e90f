// The values that a repair makes up, and what happens when an action will not have them.

#include <support/parsing.hpp>

#include <memory>
#include <stdexcept>

using namespace ctlr::test;

namespace {

template <class Token>
struct setting : spaced {
    using start = list<ctlr::group<lit<"set">, Token, lit<";">>>;
    static constexpr bool repair = true;
};

// The value that is made up for the token, if any.
template <class Token>
std::optional<ctlr::value_of<Token>> guess() {
    const auto result = ctlr::parse<setting<Token>>("set ;");
    REQUIRE((!result && result.has_value()));
    if (result->empty()) return std::nullopt;
    return result->front();
}

struct positive : ctlr::token<int, "[1-9][0-9]*"> {};
struct version : ctlr::token<std::string_view, R"(v7\.7+)"> {};
struct quoted : ctlr::token<std::string, "'x+'"> {
    static std::string convert(std::string_view text) { return std::string(text.substr(1, text.size() - 2)); }
};
struct too_large : ctlr::token<signed char, "999[0-9]*"> {
    static ctlr::checked<signed char> convert(std::string_view) { return ctlr::reject{"too large"}; }
};
struct looked_up : ctlr::token<int, "[A-Z]+"> {
    static int convert(std::string_view) { throw std::out_of_range("no such name"); }
};
struct counted : ctlr::token<std::string_view, "[1-9]:"> {
    static std::size_t extend(std::string_view head, std::string_view) {
        return static_cast<std::size_t>(head[0] - '0');
    }
};

TEST_CASE("an inserted token has the value of one of its texts") {
    CHECK(guess<positive>() > 0);
    CHECK(guess<version>() == "v7.7");
    CHECK(guess<quoted>() == "x");
    static_assert(ctlr::parse<setting<positive>>("set ;")->front() > 0);
}

TEST_CASE("a token is not inserted if no value can be had from its pattern") {
    CHECK_FALSE(guess<too_large>());
    CHECK_FALSE(guess<looked_up>());
    CHECK_FALSE(guess<counted>());
}

struct boxed : ctlr::token<std::shared_ptr<int>> {};
struct plain : ctlr::token<int> {};

template <class Token>
std::size_t values_after_pushing() {
    ctlr::push_parser<setting<Token>> parser;
    parser.feed({ctlr::lit<"set">{}, ctlr::span{0, 3}});
    parser.feed({ctlr::lit<";">{}, ctlr::span{4, 5}});
    return parser.finish()->size();
}

TEST_CASE("without a pattern, a token is inserted unless it would point to nothing") {
    CHECK(values_after_pushing<plain>() == 1);
    CHECK(values_after_pushing<boxed>() == 0);
}

struct orders : spaced {
    struct name : token<std::string_view, "[A-Z]+"> {};
    struct number : token<void, "[0-9]+"> {};
    struct known : nonterminal<char> {
        static constexpr auto rules() {
            return rule<name>([](std::string_view wanted) -> ctlr::checked<char> {
                if (wanted == "PP" || wanted == "QQ") return wanted[0];
                return ctlr::reject{"there is no such variable"};
            });
        }
    };
    struct operand : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<known>, rule<lit<"#">, number>([] { return '#'; }));
        }
    };
    struct order_line : nonterminal<char> {
        static constexpr auto rules() {
            constexpr auto second = [](std::string_view, char value) { return value; };
            return one_of(rule<lit<"show">, operand, lit<";">>, rule<lit<"ask">, known, lit<";">>,
                          rule<lit<"let">, name, known, lit<"=">, lit<";">>(second));
        }
    };
    using start = list<order_line>;
    static constexpr bool repair = true;
};

struct orders_with_rules : orders {
    struct line : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<order_line>, rule<error, lit<";">>([] { return '!'; }));
        }
    };
    using start = list<line>;
};

struct split_orders : orders {
    struct left_word : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"do">>; }
    };
    struct right_word : nonterminal<> {
        static constexpr auto rules() { return rule<lit<"do">>; }
    };
    struct line : nonterminal<char> {
        static constexpr auto rules() {
            return one_of(rule<order_line>, rule<left_word, order_line, lit<"<">>,
                          rule<right_word, order_line, lit<">">>);
        }
    };
    using start = list<line>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.reduce_reduce = 3};
};

template <class G>
std::string story(std::string_view text) {
    const auto result = ctlr::parse<G>(text);
    return outline(result) + " / " + (result.has_value() ? std::string(result->begin(), result->end()) : "no value");
}

TEST_CASE_TEMPLATE("a guess that an action rejects is no error of the text", G, BOTH_DRIVERS(orders), split_orders,
                   orders_with_rules) {
    CHECK(story<G>("show ; show PP; show QQ show PP;") == "syntax@5 syntax@24 / PQP");
    CHECK(story<G>("ask PP; ask ; QQ; ask PP;") == "syntax@12 / PQP");
    CHECK(story<G>("show PP; show") == "syntax@13 / P#");
    CHECK(story<G>("show PP; ask").ends_with(" / P"));
}

TEST_CASE("a rejection beside a guess is still reported") {
    CHECK(story<orders>("show XX show PP;") == "rejected@5 / no value");
    CHECK(story<orders>("show ; show XX;") == "syntax@5 rejected@12 / no value");
    CHECK(story<orders_with_rules>("ask ; ask PP; ask XX; ask QQ;").ends_with("rejected@18 / P!Q"));
}

TEST_CASE("a guess may be rejected after the stacks have split") {
    const std::string told = story<split_orders>("do show ; > ask PP; ask QQ; ask PP ask QQ;");
    CHECK((told.starts_with("syntax@8 syntax@35 / ") && told.ends_with("PQPQ")));
}

} // namespace
