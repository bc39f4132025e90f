// GLR with each of the other features.

#include <ctlr/report.hpp>
#include <glr/grammars.hpp>

#include <sstream>
#include <stdexcept>

namespace {

using namespace ctlr;
using namespace ctlr::test;

// Only a declaration can recover between its brackets.
struct recovering : split_grammar<0, 1> {
    struct number : token<int, "[0-9]+"> {};
    static checked<std::string> digits(int value) {
        if (value == 0) return reject{"zero"};
        return std::to_string(value);
    }
    template <int>
    struct head : nonterminal<std::string> {
        static constexpr auto rules() { return rule<number>(digits); }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            const auto with = [](const char* mark) { return [mark](const std::string& text) { return text + mark; }; };
            return one_of(rule<head<0>, lit<"(">, lit<"a">, lit<")">, lit<"!">>(with("!")),
                          rule<head<1>, lit<"(">, lit<"a">, lit<")">, lit<";">>(with(";")),
                          rule<head<1>, lit<"(">, error, lit<")">, lit<";">>(with("?")),
                          rule<error, lit<"!">>([] { return "lost"; }));
        }
    };
    using start = list<statement>;
};

using texts = std::vector<std::string>;

TEST_CASE_TEMPLATE("recovery goes on with the stack that can", G, BOTH_DRIVERS(recovering),
                   built_by<recovering, method::lr1>) {
    const auto result = parse<G>("1(a)! 2(a)(); 3(a);");
    CHECK(outline(result) == "syntax@10");
    CHECK(names(result.error().expected) == R"("!" ";")");
    CHECK(*result == texts{"1!", "2?", "3;"});
}

TEST_CASE_TEMPLATE("after a late rejection, recovery gets the tokens that were read meanwhile", G,
                   BOTH_DRIVERS(recovering)) {
    const auto result = parse<G>("1(a); 0(a)! 2(a)!");
    CHECK(outline(result) == "rejected@6");
    CHECK(*result == texts{"1;", "lost", "2!"});

    push_parser<G> parser;
    for (lexer<G> tokens("1(a); 0(a)! 2(a)!"); parser.feed(tokens.next());) {
    }
    CHECK(*parser.finish() == *result);
}

struct quotients : split_grammar<1, 0> {
    using context = int;
    struct number : token<int, "[0-9]+"> {};
    struct expr : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<number>([](control<>& parser, int value) {
                              if (value == 7) parser.stop("seven");
                              if (value == 8) throw std::runtime_error("eight");
                              return std::to_string(value);
                          }),
                          rule<expr, lit<"/">, expr>(
                              [](int& calls, const std::string& a, const std::string& b) -> checked<std::string> {
                                  ++calls;
                                  if (b == "0") return reject{"division by zero"};
                                  return '(' + a + '/' + b + ')';
                              }));
        }
        static std::string merge(const std::string& one, const std::string& other) {
            return one < other ? one + '|' + other : other + '|' + one;
        }
    };
    struct line : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<";">>,
                          rule<error, lit<";">>([](span where) { return std::to_string(where.end - where.begin); }));
        }
    };
    using start = list<line>;
};

TEST_CASE("an action runs once for each part that merged readings share") {
    int calls = 0;
    CHECK(*parse<quotients>("1/2/3;", calls) == texts{"((1/2)/3)|(1/(2/3))"});
    calls = 0;
    CHECK(parse<quotients>("1/2/3/4;", calls));
    CHECK(calls == 3 + 2 * 2 + 3);
}

TEST_CASE("a rejection, a stop or an exception in one reading ends them all") {
    int calls = 0;
    const auto result = parse<quotients>("1; 1/2/0/3; 4;", calls);
    CHECK(result.errors().size() == 1);
    CHECK(result.error().span.end == 8);
    CHECK(*result == texts{"1", "8", "4"});
    CHECK(outline(parse<quotients>("1/2/7/3; 4;", calls)) == "rejected@4");
    CHECK_THROWS_AS(static_cast<void>(parse<quotients>("1/2/8/3;", calls)), std::runtime_error);
}

// "match" is a keyword or a name, and only the end of the line tells which.
struct soft_keywords : split_grammar<0, 0> {
    struct word : token<std::string, "[a-z]+"> {};
    struct name : or_keyword<word, lit<"match">> {};
    struct regex : token<std::string, "/[a-z]*/"> {
        static constexpr bool contextual = true;
    };
    struct size : nonterminal<std::size_t> {
        static constexpr auto rules() {
            return rule<inherited<name>>([](const std::string& text) { return text.size(); });
        }
    };
    struct start : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<lit<"match">, lit<"(">, name, lit<")">, regex>(std::plus{}),
                          rule<name, lit<"(">, name, size, lit<")">, choice<lit<";">, end>>(
                              [](const std::string& callee, const std::string&, std::size_t letters) {
                                  return callee + std::to_string(letters);
                              }),
                          rule<lit<"/">, word>);
        }
    };
};

TEST_CASE("a keyword is followed as a name too, with contextual tokens, inherited values and end") {
    CHECK(*parse<soft_keywords>("match (x) /y/") == "x/y/");
    CHECK(*parse<soft_keywords>("match (abc);") == "match3");
    CHECK(*parse<soft_keywords>("match (match)") == "match5");
    CHECK(names(parse<soft_keywords>("match (").error().expected) == "word");
    CHECK(names(parse<soft_keywords>("match (x) (").error().expected) == R"(regex ";" end of input)");
    CHECK(parse<soft_keywords>("f (x) /y/").error().span == span{6, 7});
}

TEST_CASE("a push parser knows what any of its stacks can take") {
    std::string log;
    push_parser<far_sighted> parser(log);
    parser.feed({far_sighted::number{}, 4, {0, 1}});
    parser.feed({lit<".">{}, {1, 2}});
    CHECK(names(parser.expected()) == R"("x" "y" ".")");
    CHECK(!parser.complete());
    CHECK(log.empty());
    parser.feed({lit<"y">{}, {2, 3}});
    CHECK(log == "y");
    CHECK(parser.finish()->front() == -4);
}

static_assert(parse_tree<catalan>("n+n+n")->nodes().size() == 10);

TEST_CASE("a trace shows splits, deaths and merges") {
    std::string log;
    const trace moves = parse_traced<far_sighted>("1.y", log).trace;
    std::string actions;
    std::istringstream rows(moves.steps());
    for (std::string row; std::getline(rows, row);) actions += row.substr(moves.steps().find("Action"), 8) + ',';
    CHECK(actions ==
          "Action,shift 5,split 2 ,reduce 5,reduce 8,shift 8,shift 8,join in ,reduce 6,reduce 6,die,shift 12,"
          "go on wi,reduce 4,reduce 1,accept,");
    CHECK(moves.reductions() == report_of<far_sighted>().parse({"number", ".", "y"}).reductions());

    const trace merged = parse_traced<catalan>("n+n+n").trace;
    CHECK(merged.steps().find("merge readings of sum") != std::string::npos);
    CHECK(merged.reductions().size() == 5);
}

} // namespace
