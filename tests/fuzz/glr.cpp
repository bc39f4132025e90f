// libFuzzer target: GLR with ranks, merges, hidden left recursion, recovery and limits. All ways to parse must agree.

#include <ctlr/report.hpp>
#include <support/with_glr.hpp>

#include <cstdint>
#include <cstdlib>
#include <string>

namespace {

struct rules_alone : ctlr::grammar {
    struct word : token<std::string, "[a-z]"> {};
    struct name : ctlr::or_keyword<word, lit<"t">> {};
    struct number : token<std::int8_t, "[0-9]+"> {};

    struct digest {
        template <class... Parts>
        std::string operator()(ctlr::span where, const Parts&... parts) const {
            std::size_t hash = where.begin * 977 + where.end;
            ((hash = hash * 31 + std::hash<std::string>{}(parts)), ...);
            return "long enough for the heap " + std::to_string(hash);
        }
    };
    static std::string digest_all(const std::vector<std::string>& parts) {
        std::string all;
        for (const std::string& part : parts) all = digest{}({}, all, part);
        return all;
    }
    static ctlr::checked<std::string> steer(ctlr::control<>& parser, std::int8_t value) {
        if (value == 0) return ctlr::reject{"zero"};
        if (value == 1) parser.drop_lookahead();
        if (value == 2) parser.end_quiet();
        if (value == 33) parser.stop("stopped");
        if (value == 44) parser.accept();
        return std::to_string(value);
    }

    struct nothing : nonterminal<std::string> {
        static constexpr auto rules() { return rule<>(digest{}); }
    };
    struct expr : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<name>, rule<number>(steer), rule<expr, lit<"+">, expr>(digest{}),
                          rule<expr, lit<"*">, expr, ctlr::rank<1>>(digest{}),
                          rule<expr, lit<"<">, expr, ctlr::rank<2>>(digest{}),
                          rule<lit<"(">, error, lit<")">>(digest{}),
                          rule<lit<"(">, list<expr, lit<",">>, lit<")">>(digest_all));
        }
        static std::string merge(const std::string& one, const std::string& other) { return digest{}({}, one, other); }
    };
    struct hidden : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<nothing, hidden, lit<"!">>(digest{}), rule<lit<"#">, expr>);
        }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<expr, ctlr::choice<lit<";">, ctlr::end>>, rule<lit<"t">, expr, lit<":">>,
                          rule<hidden, lit<";">>, rule<name, lit<";">>, rule<error, lit<";">>(digest{}),
                          rule<lit<"?">, statement>, rule<lit<"?">, statement, statement>(digest{}),
                          rule<lit<"{">, list<statement>, lit<"}">>(digest_all));
        }
    };

    using start = list<statement>;
    using skip = pattern<"\\s+">;
    static constexpr ctlr::limits limits{.depth = 150, .errors = 5, .undecided = 5000};
};
using language = ctlr::test::with_glr<rules_alone>;

std::string describe(const auto& result, std::string_view text) {
    std::string all = result.has_value() ? language::digest_all(*result) : "none\n";
    for (const auto& error : result.errors()) all += ctlr::render(error, text);
    return all;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { // NOLINT(readability-identifier-naming)
    const std::string_view text(data, size);
    const std::string pulled = describe(ctlr::parse<language>(text), text);

    ctlr::push_parser<language> parser;
    for (ctlr::lexer<language> lexer(text); parser.feed(lexer.next());) static_cast<void>(parser.complete());
    const auto traced = ctlr::parse_traced<language>(text);
    if (pulled != describe(parser.finish(), text) || pulled != describe(traced.result, text)) std::abort();
    if (traced.trace.steps(ctlr::report_format::text, 2).empty()) std::abort();

    if (const auto tree = ctlr::parse_tree<language>(text); tree.has_value())
        for (const auto& node : tree->nodes())
            for (const auto& child : tree->children(node))
                if (&child >= &node || child.span().begin > child.span().end || child.span().end > node.span().end)
                    std::abort();
    return 0;
}
