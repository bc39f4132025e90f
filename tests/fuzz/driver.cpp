// libFuzzer target: recovery, rejection, stack growth and owning values. All ways to parse must agree.

#include <ctlr/ctlr.hpp>

#include <cstdint>
#include <cstdlib>
#include <string>

namespace {

struct language : ctlr::grammar {
    struct word : token<std::string, "[a-z]+|'[^']*'"> {};
    struct number : token<std::int8_t, "[0-9]+"> {};

    static std::string digest(const std::vector<std::string>& parts) {
        std::size_t hash = parts.size();
        for (const std::string& part : parts) hash = hash * 31 + std::hash<std::string>{}(part);
        return "long enough for the heap " + std::to_string(hash);
    }
    static std::string place(ctlr::span where) { return std::to_string(where.begin) + "-" + std::to_string(where.end); }
    static ctlr::checked<std::string> nonzero(std::int8_t value) {
        if (value == 0) return ctlr::reject{"zero"};
        return std::to_string(value);
    }

    struct expr : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<word, opt<lit<"?">>>, rule<number>(nonzero), rule<lit<"(">, error, lit<")">>(place),
                          rule<expr, lit<"<">, expr>(
                              [](std::string a, std::string b) { return digest({std::move(a), std::move(b)}); }),
                          rule<lit<"(">, list<expr, lit<",">>, lit<")">>(digest));
        }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<expr, lit<";">>, rule<error, lit<";">>(place), rule<lit<"!">, error>(place),
                          rule<lit<"#">, error>([] { return ctlr::reject{"again"}; }),
                          rule<lit<"{">, list<statement>, lit<"}">>(digest));
        }
    };

    using start = list<statement>;
    using skip = pattern<"\\s+">;
    using precedence = levels<nonassoc<lit<"<">>>;
    static constexpr ctlr::limits limits{.depth = 150, .errors = 5};
    static constexpr auto driver = ctlr::driver::table;
};
struct unrolled : language {
    static constexpr auto driver = ctlr::driver::unrolled;
};

std::string errors_of(const auto& result, std::string_view text) {
    std::string all = result.has_value() ? "value\n" : "none\n";
    for (const auto& error : result.errors()) all += ctlr::render(error, text);
    return all;
}
std::string describe(const auto& result, std::string_view text) {
    return errors_of(result, text) + (result.has_value() ? language::digest(*result) : "");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { // NOLINT(readability-identifier-naming)
    const std::string_view text(data, size);
    const std::string walked = describe(ctlr::parse<language>(text), text);

    ctlr::push_parser<language> parser;
    for (ctlr::lexer<language> lexer(text); parser.feed(lexer.next());) {
    }
    if (walked != describe(ctlr::parse<unrolled>(text), text) || walked != describe(parser.finish(), text))
        std::abort();

    if (const auto tree = ctlr::parse_tree<language>(text); tree.has_value())
        for (const auto& node : tree->nodes())
            for (const auto& child : tree->children(node))
                if (&child >= &node || child.span().begin > child.span().end || child.span().end > node.span().end)
                    std::abort();
    return 0;
}
