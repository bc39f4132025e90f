// Users' lexers, and the push parser.

#include <support/parsing.hpp>

#include <set>

using namespace ctlr::test;

namespace {

// As in C, what a name is depends on the declarations before it.
struct typedefs : ctlr::grammar {
    using context = std::set<char>;
    struct name : token<char> {};
    struct type : token<> {};
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"T">, name, lit<";">>([](context& types, char declared) { types.insert(declared); }),
                          rule<type, name, lit<";">>);
        }
    };
    using start = list<statement>;
};

struct letters {
    std::string_view text;
    const typedefs::context& types;
    std::size_t offset = 0;

    ctlr::lexeme<typedefs> next() {
        const ctlr::span where{offset, offset + 1};
        if (offset == text.size()) return {ctlr::end{}, where};
        const char c = text[offset++];
        if (c == 'T') return {ctlr::lit<"T">{}, where};
        if (c == ';') return {ctlr::kind_of<typedefs, ctlr::lit<";">>, where};
        if (c == '?') return {ctlr::reject{"what?"}, where};
        if (c == '!') return {ctlr::error{}, where};
        if (types.contains(c)) return {typedefs::type{}, where};
        return {typedefs::name{}, c, where};
    }
};

TEST_CASE_TEMPLATE("a lone reduction comes before the next token", G, BOTH_DRIVERS(typedefs)) {
    typedefs::context types;
    CHECK(ctlr::parse<G>(letters{"Ta;ab;", types}, types));
    CHECK(outline(ctlr::parse<G>(letters{"cb;", types}, types)) == "syntax@0");
}

TEST_CASE("a lexer reports errors, and is not asked past one") {
    typedefs::context types;
    letters lexer{"T?a;", types};
    const auto error = ctlr::parse<typedefs>(lexer, types).error();
    CHECK((error.kind == ctlr::error_kind::lexical && error.message == std::string_view("what?")));
    CHECK((names(error.expected) == "name" && error.found == ctlr::kind<typedefs>{} && lexer.offset == 2));
    CHECK(outline(ctlr::parse<typedefs>(letters{"T!", types}, types)) == "lexical@1");
}

TEST_CASE("a push parser tells what may come, and can be used again") {
    typedefs::context types;
    ctlr::push_parser<typedefs> parser(types);
    CHECK((parser.complete() && names(parser.expected()) == R"("T" type end of input)"));
    CHECK(parser.feed({ctlr::lit<"T">{}, ctlr::span{0, 1}}));
    CHECK((!parser.complete() && parser.accepts(ctlr::kind_of<typedefs, typedefs::name>)));
    CHECK(parser.feed({typedefs::name{}, 'a', ctlr::span{1, 2}}));
    CHECK(parser.feed({ctlr::lit<";">{}, ctlr::span{2, 3}}));
    CHECK((parser.complete() && types.contains('a')));
    CHECK(parser.finish());

    CHECK(parser.feed({ctlr::lit<"T">{}, ctlr::span{4, 5}}));
    CHECK(outline(parser.finish()) == "syntax@5");

    CHECK_FALSE(parser.feed({ctlr::lit<";">{}, ctlr::span{6, 7}}));
    CHECK_FALSE(parser.feed({ctlr::lit<"T">{}, ctlr::span{7, 8}}));
    CHECK((parser.expected().empty() && !parser.complete()));
    CHECK(outline(parser.finish()) == "syntax@6");
}

struct counts : ctlr::grammar {
    struct one : token<int> {};
    struct sum : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<sum, one>([](int a, int b) { return a + b; }));
        }
    };
    using start = sum;
    static constexpr ctlr::limits limits{.depth = 2, .heap = false};
};

struct stream {
    int left;
    constexpr ctlr::lexeme<counts> next(const auto& parser) {
        if (left-- == 0 || !parser.accepts(ctlr::kind_of<counts, counts::one>)) return {ctlr::end{}, ctlr::span{}};
        return {counts::one{}, 1, ctlr::span{}};
    }
};

TEST_CASE("a long stream needs only as much stack as its nesting") {
    CHECK(*ctlr::parse<counts>(stream{3'000'000}) == 3'000'000);
    static_assert(*ctlr::parse<counts>(stream{5}) == 5);
}

} // namespace
