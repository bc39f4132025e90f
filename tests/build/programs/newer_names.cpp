// Uses every public name that public_names.cpp does not.

#include <ctlr/ctlr.hpp>
#include <ctlr/document.hpp>
#include <ctlr/report.hpp>
#include <ctlr/source.hpp>
#include <ctlr/stream.hpp>
#include <ctlr/tokens.hpp>
#include <ctlr/unicode.hpp>

#include <sstream>

namespace {

struct words : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct from : lit<"from"> {
        static constexpr bool contextual = true;
    };
    using start = list<name, from>;
    static constexpr ctlr::limits limits{.rejections = 5, .copies = 8};
};

static_assert(ctlr::verify<words>);
static_assert(CTLR_VERSION / 100 == CTLR_VERSION_MAJOR * 100 + CTLR_VERSION_MINOR);
static_assert(CTLR_VERSION % 100 == CTLR_VERSION_PATCH);

struct calls : ctlr::grammar {
    struct word : token<std::string_view, "[a-z]+"> {};
    struct name : ctlr::or_keyword<word, lit<"call">> {};
    struct ending : nonterminal<> {
        static constexpr bool inlined = true;
        static constexpr auto rules() {
            return rule<ctlr::inherited<lit<")">>, ctlr::choice<lit<";">, ctlr::end>>([](ctlr::control<int>& parser) {
                parser.end_quiet();
                parser.drop_lookahead();
            });
        }
    };
    struct call : nonterminal<int> {
        static constexpr auto rules() {
            using arguments = ctlr::group<lit<"(">, list<name, ctlr::trailing<lit<",">>>>;
            return one_of(rule<ctlr::flag<lit<"call">>, ctlr::located<name>, arguments, lit<")">, ending>(
                              [](bool, ctlr::located<std::string_view> callee, const auto&) {
                                  return static_cast<int>(callee.span.end + callee.value.size());
                              }),
                          rule<lit<"!">>([](ctlr::control<int>& parser) {
                              parser.report(ctlr::reject{"noted"}.at({0, 1}).within({0, 1}).note({0, 1}, "here"));
                              parser.stop("overruled");
                              parser.accept(-1);
                              return 0;
                          }));
        }
    };
    using start = call;
};

static_assert(*ctlr::parse<calls>("call(a,)") == 8 && *ctlr::parse<calls>("!") == -1);

struct readings : ctlr::grammar {
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<lit<"n">>([] { return 1; }),
                          rule<start, start, ctlr::rank<1>>([](int a, int b) { return a * b; }));
        }
        static constexpr int merge(int some, int others) { return some + others; }
    };
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
    static constexpr ctlr::limits limits{.undecided = 100};
};

static_assert(*ctlr::parse<readings>("nnn") == 2);
static_assert(ctlr::parse<readings>("?").error().kind != ctlr::error_kind::ambiguous);
static_assert(ctlr::parse<readings>("?").error().rules[1] == 0);

struct masks : ctlr::grammar {
    struct bits : token<int, "[01_]+"> {
        static constexpr int base = 2;
        static constexpr char digit_separator = '_';
    };
    using start = ctlr::group<bits>;
    static constexpr ctlr::warnings warnings{
        .useless_rule = true, .unmatched_token = true, .swallowed_token = true, .unreadable_number = false};
};

static_assert(*ctlr::parse<masks>("1_01") == 5);

constexpr ctlr::fixed_string digit = "[0-9]";

struct figures : ctlr::grammar {
    using context = int;
    struct figure : token<int, digit + "+(?!x)"> {};
    struct remark : pattern<R"(^(?i:rem)\p{Zl})"> {
        static void keep(context& remarks, std::string_view, ctlr::span) { ++remarks; }
    };
    using start = ctlr::group<figure>;
    using skip = remark;
    static constexpr ctlr::limits limits{.token_size = 16};
};

struct pairs : ctlr::grammar {
    struct pair : nonterminal<> {
        static constexpr auto expected_as = "a pair";
        static constexpr auto rules() { return rule<lit<"<">, lit<">">>; }
    };
    using start = list1<pair>;
    static constexpr bool repair = true;
    using never_inserted = symbols<lit<"<">>;
    static constexpr ctlr::limits limits{.edits = 2, .search = 500, .read_ahead = 10};
};

constexpr ctlr::edit<pairs> closing = ctlr::parse<pairs>("<").error().edits[0];
static_assert(closing.kind == ctlr::edit_kind::inserted && closing.token == ctlr::kind_of<pairs, ctlr::lit<">">>);
static_assert(closing.span.begin == 1 && ctlr::edit_kind::deleted != ctlr::edit_kind::skipped);
static_assert(ctlr::render(ctlr::parse<pairs>("").error(), "", "f", ctlr::render_options{.colour = true}).size() > 0);

struct outline : ctlr::grammar {
    struct indent : token<> {};
    struct dedent : token<> {};
    using start = ctlr::group<lit<"(">, lit<")">, lit<"\n">, indent, lit<"*">, lit<"\n">, dedent>;
    using skip = pattern<" +">;
    using indentation = ctlr::indentation<lit<"\n">, indent, dedent, lit<"(">, lit<")">>;
    static constexpr ctlr::limits limits{.indents = 1};
};

bool reads_blocks() { return ctlr::parse<outline>("(\n)\n  *").has_value(); }

bool reads_pieces() {
    int remarks = 0;
    ctlr::stream_parser<figures> parser(remarks);
    const bool wants_more = parser.feed("Rem\u20284");
    const ctlr::stream_result<figures> wrong = ctlr::parse<figures>(std::istringstream("?"), remarks);
    return wants_more && *parser.finish() == 4 && remarks == 1 && ctlr::locate(wrong, wrong.error()).line == 1 &&
           ctlr::render(wrong.error(), wrong).size() > 0;
}

bool traces_both_ways() {
    const ctlr::runtime_grammar data{.tokens = {"n"},
                                     .rules = {{"s", {"n"}}, {.head = "s", .body = {"s", "s"}, .rank = 1}},
                                     .glr = true,
                                     .merging = {"s"}};
    return ctlr::report(data).parse({"n", "n", "n"}).accepted() && !ctlr::table_survey(data).endless_rule() &&
           ctlr::printable("n") == "n";
}

bool draws_and_exports() {
    const ctlr::report report(ctlr::runtime_grammar{.tokens = {"n"}, .rules = {{"S", {"n"}}}});
    return report.railroad() == report.railroad("S") && report.json().starts_with('{') &&
           report.parse({"n"}).json().ends_with('}');
}

bool traces_pieces() {
    int remarks = 0;
    ctlr::stream_parser<ctlr::traced<figures>> parser(remarks);
    return parser.feed("4") && parser.finish().trace.accepted();
}

static_assert(ctlr::lexer_for<ctlr::lexer<words>, words>);
static_assert(!ctlr::lexer_for<ctlr::lexer<words>, calls> && !ctlr::lexer_for<std::string_view, words>);

bool lexes_again() {
    ctlr::lexer<words> lexer("from");
    const ctlr::lexeme<words> first = lexer.next();
    return lexer.unread(first.span()) && lexer.next().span() == first.span();
}

static_assert(std::is_base_of_v<std::exception, ctlr::bad_result_access<calls>>);

struct remarks : ctlr::grammar {
    struct remark {
        ctlr::span where;
        std::variant<std::string, int> text;
    };
    struct text : ctlr::quoted_string<"'"> {};
    using start = ctlr::as<std::vector<remark>, list<ctlr::choice<text, token<int, "[0-9]">>>>;
    using skip = symbols<ctlr::line_comment<"#">, ctlr::block_comment<"/*", "*/">, ctlr::nested_comment<"{", "}">>;
};
struct double_quoted : remarks {
    using replacements = ctlr::replace<text, ctlr::quoted_string<"\"">>;
};

bool reads_a_dialect() { return ctlr::parse<double_quoted>(R"("\u00e9"{{}}/**/1#)").value().size() == 2; }

struct bracketed : ctlr::grammar {
    struct inside;
    struct opening : lit<"["> {
        using enters = inside;
    };
    struct closing : lit<"]"> {
        static constexpr bool leaves = true;
    };
    struct inside : ctlr::mode<ctlr::main_mode, ctlr::also_in_main<lit<"x">>, closing> {};
    using start = ctlr::group<lit<"x">, opening, lit<"x">, closing>;
    static constexpr ctlr::limits limits{.modes = 1, .opening = 1};
};

bool reads_in_modes() {
    ctlr::lexer<bracketed> lexer("[");
    const ctlr::lexer<bracketed>::state_type first = lexer.state();
    const ctlr::span opening = lexer.next().span();
    const bool is_unclosed = lexer.next().error_span() == opening;
    lexer.restore(first);
    return is_unclosed && lexer.state().offset == 0 && ctlr::parse<bracketed>("x[x]");
}

bool diagnoses() {
    const ctlr::source file("!", "name", 2);
    const auto result = ctlr::parse<calls>(file.text());
    ctlr::diagnostic found = ctlr::diagnostic_of(result.error(), file);
    found.severity = ctlr::severity::warning;
    found.notes.push_back({.span = found.span, .message = std::string(file.name()), .source = &file});
    return result.value() == result.value_or(0) && ctlr::render(found, file) != ctlr::render(result.error(), file) &&
           file.offset(file.locate(1, ctlr::column_unit::utf16), ctlr::column_unit::bytes) == 1;
}

struct few_nodes : words {
    static constexpr auto in_tree = ctlr::in_tree::unless_single;
};

bool edits_a_tree() {
    ctlr::document<few_nodes> document("a");
    const std::optional<ctlr::span> changed = document.edit({1, 1}, "!");
    const auto& error = document.errors()[0];
    const ctlr::tree<few_nodes>& tree = document.tree();
    const ctlr::tree<few_nodes>::node_of<words::name> name = *tree.root().as<words::name>();
    auto walk = tree.walk(tree.root());
    for (const auto step : walk)
        if (step.is_entering && step.depth == 0 && !step.node.is_missing()) walk.skip();
    return changed == error.span && !tree.child<words::name>(tree.root()) && tree.parent(name) == nullptr &&
           tree.children<words::name>(tree.root()).empty() && tree.leaves().back().span().in(document.text()) == "!" &&
           ctlr::render(tree, document.text(), name) == ctlr::render(tree, document.text()) &&
           !document.expected_at(0).empty() && tree.at(0) != nullptr;
}

} // namespace

int main() {
    const bool reads = lexes_again() && reads_blocks() && reads_pieces() && reads_a_dialect() && reads_in_modes();
    return reads && traces_both_ways() && draws_and_exports() && traces_pieces() && diagnoses() && edits_a_tree() ? 0
                                                                                                                  : 1;
}
