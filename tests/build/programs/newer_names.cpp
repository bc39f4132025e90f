// Uses every public name that public_names.cpp does not, as that file stays as it was first released.

#include <ctlr/ctlr.hpp>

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
                              parser.stop("overruled");
                              parser.accept(-1);
                              return 0;
                          }));
        }
    };
    using start = call;
};

static_assert(*ctlr::parse<calls>("call(a,)") == 8 && *ctlr::parse<calls>("!") == -1);

bool lexes_again() {
    ctlr::lexer<words> lexer("from");
    const ctlr::lexeme<words> first = lexer.next();
    return lexer.unread(first.span()) && lexer.next().span() == first.span();
}

} // namespace

int main() { return lexes_again() ? 0 : 1; }
