#pragma once

// Running the compiled lexer without a parser.

#include <ctlr/ctlr.hpp>

#include <string>
#include <vector>

namespace lex_tests {

// A grammar that only has tokens, ranked as they are listed.
template <class Skip, class... Tokens>
struct tokens_only : ctlr::grammar {
    struct nothing : nonterminal<> {
        static constexpr auto rules() { return rule<>; }
    };
    using start = nothing;
    using order = symbols<Tokens...>;
    using skip = Skip;
};

template <class G, ctlr::driver Driver>
struct driven : G {
    static constexpr auto driver = Driver;
};

struct lexed {
    int kind;
    ctlr::span span;
    std::string_view complaint; // empty for a token

    friend bool operator==(const lexed&, const lexed&) = default;
};

// The text is copied to a buffer of exactly its size, where a sanitizer sees any read past the end.
template <class G, class... Parser>
std::vector<lexed> lex(std::string_view text, const Parser&... parser) {
    const std::vector<char> unterminated(text.begin(), text.end());
    ctlr::lexer<G> lexer(unterminated);
    std::vector<lexed> all;
    for (;;) {
        const ctlr::lexeme<G> token = lexer.next(parser...);
        if (token.kind() == ctlr::kind_of<G, ctlr::end>) return all;
        const bool failed = token.kind() == ctlr::kind<G>{};
        all.push_back({token.kind().index(), token.span(), failed ? token.message() : ""});
    }
}

// Each token as `[text]` after its place in `order`, and each error as `<complaint: text>`.
template <class G>
std::string spelled(std::string_view text) {
    std::string out;
    for (const lexed& token : lex<G>(text)) {
        const std::string part(text.substr(token.span.begin, token.span.end - token.span.begin));
        if (token.complaint.empty())
            out.append(std::to_string(token.kind)).append("[").append(part).append("]");
        else
            out.append("<").append(token.complaint).append(": ").append(part).append(">");
    }
    return out;
}

} // namespace lex_tests
