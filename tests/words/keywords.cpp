// or_keyword where a keyword could be read either way, and with other lexers.

#include <support/parsing.hpp>

using namespace ctlr::test;
using ctlr::caseless, ctlr::lit, ctlr::method;

namespace {

struct word : ctlr::token<std::string, "[A-Za-z]+"> {};

struct query : spaced {
    struct name : ctlr::or_keyword<word, caseless<"select">, caseless<"from">, lit<"all">, lit<"null">> {};
    struct value : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<lit<"null">>([] { return "-"; }));
        }
    };
    struct column : nonterminal<std::string> {
        static constexpr auto rules() {
            return rule<value, opt<name>>([](const std::string& shown, const std::optional<std::string>& alias) {
                return alias ? shown + "=" + *alias : shown;
            });
        }
    };
    struct start : nonterminal<std::string> {
        static constexpr auto rules() {
            return rule<caseless<"select">, lit<"(">, ctlr::flag<lit<"all">>, name, lit<")">, column, caseless<"from">,
                        name>([](bool all, const std::string& a, const std::string& b, const std::string& c) {
                return (all ? "* " : "") + a + " " + b + " " + c;
            });
        }
    };
};

TEST_CASE_TEMPLATE("a keyword is a name, with its text as typed, unless it could be the keyword", G,
                   BOTH_DRIVERS(query), built_by<query, method::ielr>) {
    CHECK(*ctlr::parse<G>("SELECT (a) fRoM SeLeCt From FROM") == "a fRoM=SeLeCt FROM");
    CHECK(*ctlr::parse<G>("select (all) null from null") == "all - null");
    CHECK(*ctlr::parse<G>("select (all all) x null from t") == "* all x=null t");
    CHECK(outline(ctlr::parse<G>("select (a) x from from t")) == "syntax@23");
}

TEST_CASE("an error names the token, and a keyword only where it is one") {
    CHECK(names(ctlr::parse<query>("select (a) x from )").error().expected) == "word");
    CHECK(names(ctlr::parse<query>("select (a) x )").error().expected) == R"("from" word)");
    CHECK(names(ctlr::parse<query>("select ()").error().expected) == R"("all" word)");
}

TEST_CASE("the text of a keyword may be gone by the time that it proves to be a name") {
    ctlr::push_parser<query> parser;
    for (const char* piece : {"select", "(", "FROm", ")", "x", "from", "t"}) {
        const std::string text = piece + std::string(100, ' ');
        parser.feed(ctlr::lexer<query>(text).next());
    }
    CHECK(*parser.finish() == "FROm x t");
}

TEST_CASE("a lexer of the user's may give a caseless keyword its text") {
    using from = caseless<"from">;
    ctlr::push_parser<query> parser;
    parser.feed({caseless<"select">{}, {}});
    parser.feed({lit<"(">{}, {}});
    parser.feed({from{}, std::string("From"), {}});
    parser.feed({lit<")">{}, {}});
    parser.feed({ctlr::kind_of<query, from>, std::string("froM"), {}});
    parser.feed({ctlr::kind_of<query, from>, {}});
    parser.feed({from{}, {}});
    CHECK(*parser.finish() == "From froM from");
}

struct viewed : spaced {
    struct word : token<std::string_view, "[a-z]+"> {};
    using start = list<ctlr::or_keyword<word, caseless<"if">>>;
};

TEST_CASE("a view is of the input") {
    const std::string_view text = "a If";
    CHECK(ctlr::parse<viewed>(text)->back().data() == text.data() + 2);
    static_assert(ctlr::parse<viewed>("iF b")->front() == "iF");
}

struct tail {
    std::string_view text;
    operator std::string() const { return std::string(text); }
};

struct trimmed : spaced {
    struct word : token<std::string, "[a-z]+"> {
        static ctlr::checked<tail> convert(std::string_view text) {
            if (text == "NO") return ctlr::reject{"no"};
            return tail{text.substr(1)};
        }
    };
    using start = list<ctlr::or_keyword<word, caseless<"no">, lit<"IF">>>;
};

TEST_CASE("the token's convert makes the value, or refuses") {
    CHECK(*ctlr::parse<trimmed>("abc nO IF") == std::vector<std::string>{"bc", "O", "F"});
    CHECK(outline(ctlr::parse<trimmed>("abc NO")) == "rejected@4");
}

// Only the token has a conflict, and its keywords share its fate.
struct greedy : spaced {
    struct word : token<void, "[a-z]+"> {};
    struct name : ctlr::or_keyword<word, lit<"if">, lit<"do">> {};
    struct phrase : nonterminal<std::monostate> {
        static constexpr auto rules() { return one_of(rule<name, prefer_shift<word>>, rule<name, name>); }
    };
    using start = list<phrase>;
};
static_assert(ctlr::parse<greedy>("if do a if do")->size() == 3);

// After "1", only the context tells whether `from` may be a name. LALR has one state for both.
struct contexts : spaced {
    struct name : ctlr::or_keyword<word, lit<"from">> {};
    struct item : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"1">>, rule<lit<"1">, name>); }
    };
    struct start : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<item, lit<"from">>, rule<lit<"(">, item, lit<")">>); }
    };
    static constexpr auto method = ctlr::method::ielr;
};

TEST_CASE("IELR keeps apart the places where a keyword is one and where it is not") {
    CHECK(ctlr::parse<contexts>("1 from"));
    CHECK(ctlr::parse<contexts>("(1 from)"));
}

} // namespace
