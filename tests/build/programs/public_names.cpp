// Uses every public name. Later releases must build and pass this program as it is: add to it, but change nothing.

#include <ctlr/ctlr.hpp>
#include <ctlr/report.hpp>

#include <cstdio>
#include <sstream>

namespace {

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
    if (!holds) ++failures, std::printf("line %d failed\n", line);
}

// The words in namespace ctlr.

struct number : ctlr::token<int, "[0-9]+"> {
    static constexpr auto name = "a number";
};
struct word : ctlr::token<std::size_t, "[a-z]+"> {
    static constexpr ctlr::checked<std::size_t> convert(std::string_view text) {
        if (text == "bad") return ctlr::reject{"a bad word"};
        return text.size();
    }
};
struct unit : ctlr::lit<"km"> {
    static constexpr bool contextual = true;
};
struct comment : ctlr::pattern<"#"> {
    static constexpr std::size_t extend(std::string_view, std::string_view rest) { return rest.find('#') + 1; }
};
struct tag;

template <class X>
struct braced : ctlr::nonterminal<ctlr::value_of<X>> {
    static constexpr auto rules() { return ctlr::rule<ctlr::lit<"{">, X, ctlr::lit<"}">>; }
};

struct tally {
    int reductions = 0;
    ctlr::span last;
};

struct expr : ctlr::nonterminal<int> {
    static constexpr auto rules() {
        using ctlr::lit, ctlr::rule;
        return ctlr::one_of(
            rule<number, ctlr::opt<unit>>,
            rule<word>([](ctlr::span, std::size_t size) { return static_cast<int>(size); }),
            rule<expr, lit<"+">, expr>([](tally& t, int a, int b) { return ++t.reductions, a + b; }),
            rule<expr, lit<"^">, expr>([](tally& t, ctlr::span where, int a, int b) { return t.last = where, a ^ b; }),
            rule<expr, lit<"<">, expr>([](int a, int b) { return a < b; }),
            rule<ctlr::caseless<"not">, expr, ctlr::prec<tag>>([](int a) { return !a; }),
            rule<braced<ctlr::list<expr, lit<",">>>>(
                [](const std::vector<int>& all) { return static_cast<int>(all.size()); }),
            rule<lit<"(">, ctlr::error, lit<")">>,
            rule<lit<"!">, ctlr::prefer_shift<lit<"?">>>([] { return ctlr::reject{"no"}; }),
            rule<lit<"!">, lit<"?">>([] { return 0; }), rule<lit<"[">, expr, ctlr::list1<lit<"?">>, lit<"]">>);
    }
};

struct spread : ctlr::grammar {
    using start = ctlr::symbols<expr, braced<expr>>;
    using context = tally;
    using skip = ctlr::symbols<ctlr::pattern<"\\s+">, comment>;
    using order = ctlr::symbols<number>;
    using precedence = ctlr::levels<ctlr::nonassoc<ctlr::lit<"<">>, ctlr::left<ctlr::lit<"+">>,
                                    ctlr::right<ctlr::lit<"^">>, ctlr::level<tag>>;
    static constexpr auto method = ctlr::method::ielr;
    static constexpr auto driver = ctlr::driver::table;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 0, .reduce_reduce = 0};
    static constexpr ctlr::limits limits{.depth = 20, .heap = false, .errors = 4, .quiet = 1, .states = 500};
};

// The same words as members of ctlr::grammar.
struct nested : ctlr::grammar {
    struct id : token<> {};
    struct sum : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<sum, lit<"+">, sum, prec<tag>>, rule<id, opt<caseless<"s">>>,
                          rule<lit<"[">, list<id>, lit<"]">>, rule<lit<"(">, list1<error, lit<",">>, lit<")">>,
                          rule<lit<"-">, sum, prefer_shift<lit<"+">>>);
        }
    };
    using start = symbols<sum>;
    using skip = pattern<" ">;
    using precedence = levels<left<lit<"+">>, right<tag>, nonassoc<id>, level<lit<"[">>>;
    static constexpr auto driver = ctlr::driver::unrolled;
};

static_assert(ctlr::summary<nested>.states > 0 &&
              ctlr::summary<nested>.shift_reduce + ctlr::summary<nested>.reduce_reduce == 0);
static_assert(ctlr::grammar::method == ctlr::method::lalr && ctlr::grammar::driver == ctlr::driver::automatic);

struct one_id {
    bool given = false;
    ctlr::lexeme<nested> next(const auto& parser) {
        if (std::exchange(given, true)) return {ctlr::end{}, ctlr::span{.begin = 1, .end = 1}};
        if (!parser.accepts(ctlr::kind_of<nested, nested::id>)) return {ctlr::reject{"unwanted"}, ctlr::span{0, 1}};
        return {nested::id{}, ctlr::span{0, 1}};
    }
};

void parsing() {
    tally seen;
    const ctlr::result<spread> sum = ctlr::parse<spread>("1 km + km #note# + NOT 0 ^ {1, 2}", seen);
    check(sum && sum.has_value() && *sum == 6 && seen.reductions == 2 && seen.last == ctlr::span{19, 33});
    check(*ctlr::parse<spread, braced<expr>>(std::string("{4}"), seen) == 4 && ctlr::parse<nested>(one_id{}));

    const std::string text = "(+) +\n(bad) + !";
    const ctlr::result<spread, int> faulty = ctlr::parse<spread>(text, seen);
    const ctlr::parse_error<spread>& first = faulty.error();
    check(!faulty && faulty.errors().size() == 3 && !faulty.errors().empty() && faulty.errors().begin() == &first);
    check(first.kind == ctlr::error_kind::syntax && first.span.begin == 1 && first.found.name() == "\"+\"" &&
          first.expected.empty());
    check(faulty.errors()[1].kind == ctlr::error_kind::lexical &&
          faulty.errors()[2].kind == ctlr::error_kind::rejected);
    check(ctlr::parse<spread>(std::string(30, '{'), seen).error().kind == ctlr::error_kind::too_deep);

    const ctlr::position where = ctlr::locate(text, faulty.errors()[1].span.begin);
    const auto shown = ctlr::render(faulty.errors()[1], text, "f");
    std::ostringstream stream;
    stream << shown;
    check(where.line == 2 && where.column == 2 && stream.str() == shown.c_str() &&
          std::string_view(shown).starts_with("f:2:2: a bad word"));

    ctlr::checked<int> maybe = 3;
    check(maybe && *maybe == 3 && ctlr::checked<>(ctlr::reject{.message = "x"}).message()[0] == 'x');
}

void pushing() {
    constexpr ctlr::kind<spread> a_number = ctlr::kind_of<spread, number>;
    ctlr::lexer<spread> lexer("@ 7 @", 1);
    ctlr::lexeme<spread> seven = lexer.next();
    check(seven.kind() == a_number && seven.span().end == 3 && seven.value<number>() == 7 && a_number.index() == 0);
    check(lexer.next().message() == std::string_view("unexpected character") &&
          ctlr::kind_of<spread, ctlr::error> == ctlr::kind<spread>{});

    tally seen;
    ctlr::push_parser<spread> parser(seen);
    const ctlr::kind_set<spread> expected = parser.expected();
    check(expected.contains(a_number) && expected.size() == 7 && (*expected.begin()).name() == "a number");
    check(parser.accepts(a_number) && !parser.complete() && parser.feed(seven));
    for (const auto& token :
         {ctlr::lexeme<spread>{number{}, 1, ctlr::span{}}, {a_number, 2, ctlr::span{}}, {a_number, ctlr::span{}}})
        check(parser.feed({ctlr::lit<"+">{}, ctlr::span{}}) && parser.feed(token));
    check(*parser.finish() == 10);

    const auto parsed = ctlr::parse_tree<spread, braced<expr>>("{x}");
    const ctlr::tree<spread>& tree = *parsed;
    const ctlr::tree<spread>::node& inner = tree.children(parsed->root())[1];
    check(inner.is<expr>() && inner.name() == "expr" && inner.rule() == 2 && inner.span().end == 2 &&
          tree.nodes().size() == 5);
}

void reporting() {
    using data = ctlr::runtime_grammar;
    const data sums{.tokens = {"+", "n"},
                    .rules = {data::rule{.head = "E", .body = {"E", "+", "E"}, .prec = "+"}, {"E", {"n"}}},
                    .precedence = {data::level{.side = data::associativity::left, .names = {"+"}}},
                    .start = "E"};
    const ctlr::report report(sums, ctlr::method::slr, ctlr::report_limits{.states = 99, .steps = 99, .conflicts = 9});
    const ctlr::item_list items = report.valid_items({"E"});
    const ctlr::classification is = report.classify();
    check(report.summary().states == 5 && !report.nullable("E") && report.in_first("E", "n") &&
          report.in_follow("E", "$"));
    check(report.is_viable_prefix({"E", "+"}) && items.size() == 2 && items.contains(items[1]));
    check(!is.lr0 && !is.slr && !is.lalr && !is.lr1 && !is.ll1 && is.left_recursive && !is.common_prefix);
    for (const auto format : {ctlr::report_format::text, ctlr::report_format::markdown})
        for (const std::string& view :
             {report.sets(format), report.items(format), report.merges(format), report.table(format),
              report.conflicts(format), report.classes(format), report.automaton_graph(), report.nfa_graph()})
            check(!view.empty());

    const ctlr::trace trace = report.parse({"n", "+", "n"});
    check(trace.accepted() && trace.reductions() == std::vector{2, 2, 1} && !report.backtrack({"+"}).failure().empty());
    check(!trace.steps(ctlr::report_format::text, 9).empty() && !trace.derivation().empty() &&
          !trace.tree_graph().empty());

    tally seen;
    const auto traced = ctlr::parse_traced<spread>("1 + 2", seen);
    check(*traced.result == 3 && traced.trace.accepted());
    check(ctlr::report_of<spread>(ctlr::method::lr0).summary().states <
          ctlr::report_of<spread>(ctlr::method::lr1).summary().states);
    for (const auto side : {data::associativity::right, data::associativity::nonassoc, data::associativity::none}) try {
            static_cast<void>(ctlr::report(data{.rules = {{"E", {"unknown"}}}, .precedence = {{side, {}}}}));
            check(false);
        } catch (const ctlr::report_error& error) {
            check(error.what()[0] != 0);
        }
}

} // namespace

int main() {
    parsing(), pushing(), reporting();
    return failures;
}
