#pragma once

#include <ctlr/stream.hpp>
#include <support/parsing.hpp>

namespace mode_tests {

// Each token's text in brackets, and each error as `<message@offset>`.
template <class G>
std::string tokens_of(ctlr::lexer<G>& lexer, std::string_view text) {
    std::string all;
    for (auto token = lexer.next(); token.kind() != ctlr::kind_of<G, ctlr::end>; token = lexer.next()) {
        const ctlr::span where = token.span();
        if (token.kind() == ctlr::kind<G>{})
            all.append("<").append(token.message()).append("@").append(std::to_string(token.error_span().begin)) += '>';
        else if (where.begin == where.end || ctlr::detail::is_blank(text[where.begin]) || text[where.begin] == '\n')
            all.append("[").append(token.kind().name()) += ']';
        else
            all.append("[").append(text.substr(where.begin, where.end - where.begin)) += ']';
    }
    return all;
}
template <class G>
std::string tokens_of(std::string_view text) {
    ctlr::lexer<G> lexer(text);
    return tokens_of(lexer, text);
}

template <ctlr::fixed_string Text, class Mode>
struct entering : ctlr::lit<Text> {
    using enters = Mode;
};
template <ctlr::fixed_string Text>
struct leaving : ctlr::lit<Text> {
    static constexpr bool leaves = true;
};

// Strings with holes, and comments that nest. The value counts the names.
struct strings : ctlr::grammar {
    struct in_string;
    struct in_comment;
    using opening = entering<"'", in_string>;
    using closing = leaving<"'">;
    using hole = entering<"{", ctlr::main_mode>;
    using end_of_hole = leaving<"}">;
    struct name : token<void, "[a-z]+"> {};
    struct text : token<void, R"([^'{\\]+)"> {};
    struct escape : token<void, R"(\\u[0-9]{2})"> {};
    struct in_string : ctlr::mode<text, escape, hole, closing> {};

    struct comment : pattern<R"(\(\*)"> {
        using enters = in_comment;
    };
    struct end_of_comment : pattern<R"(\*\))"> {
        static constexpr bool leaves = true;
    };
    struct in_comment : ctlr::mode<> {
        using skip = symbols<comment, end_of_comment, pattern<R"([^(*]+|[(*])">>;
    };

    struct parts : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<parts, text>, rule<parts, escape>,
                          rule<parts, hole, expr, end_of_hole>([](int a, int b) { return a + b; }));
        }
    };
    struct expr : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<name>([] { return 1; }), rule<opening, parts, closing>);
        }
    };
    using start = expr;
    using skip = symbols<pattern<R"(\s+)">, comment>;
};

// The rest of the line comes between a marker and its text.
struct here_documents : ctlr::grammar {
    struct after_marker;
    struct in_document;
    struct word : token<void, "[a-z]+"> {};
    struct newline : lit<"\n"> {};
    struct marker : token<void, "<<[A-Z]+"> {
        using enters = after_marker;
    };
    struct first_break : lit<"\n"> {
        static constexpr bool leaves = true;
        using enters = in_document;
    };
    struct after_marker : ctlr::mode<ctlr::main_mode, first_break> {
        using skip = pattern<" +">;
    };
    struct terminator : token<void, R"(^[A-Z]+(?![^\n]))"> {
        static constexpr bool leaves = true;
        static constexpr bool matches_opening(std::string_view matched, std::string_view opening) {
            return matched == opening.substr(2);
        }
    };
    struct line : token<void, R"([^\n]+|\n)"> {};
    struct in_document : ctlr::mode<line, terminator> {};

    struct document : ctlr::group<marker, list<word>, first_break, list<line>, terminator> {};
    using start = list<ctlr::choice<word, newline, document>>;
    using skip = pattern<" +">;
};

// It has all that a lexer can keep, and all that can ask it to go back.
struct everything : ctlr::grammar {
    struct in_string;
    using opening = entering<"'", in_string>;
    using closing = leaving<"'">;
    using hole = entering<"{", ctlr::main_mode>;
    using end_of_hole = leaving<"}">;
    struct text : token<void, R"([^'{]+)"> {};
    struct in_string : ctlr::mode<text, hole, closing> {};

    struct name : token<void, "[a-z]+"> {};
    struct newline : lit<"\n"> {};
    struct indent : token<> {};
    struct dedent : token<> {};
    struct statement;
    struct expr;

    struct block : ctlr::group<lit<":">, newline, indent, list1<statement>, dedent> {};
    struct string : ctlr::group<opening, list<ctlr::choice<text, ctlr::group<hole, expr, end_of_hole>>>, closing> {};
    struct call : ctlr::group<name, lit<"(">, list<expr, lit<",">>, lit<")">> {};
    struct expr : ctlr::choice<name, string, call, ctlr::group<lit<"fn">, block>, ctlr::group<lit<":">, name>> {};
    // Only the token after the call tells them apart.
    struct target : ctlr::group<name, lit<"(">, name, lit<")">> {};
    struct statement : ctlr::choice<ctlr::group<call, newline>, ctlr::group<target, lit<"=">, string, newline>,
                                    ctlr::group<lit<"if">, name, block>, ctlr::group<error, newline>> {};

    using start = list<statement>;
    using skip = symbols<pattern<" +">, strings::comment>;
    using indentation =
        ctlr::indentation<newline, indent, dedent, symbols<lit<"(">, hole>, symbols<lit<")">, end_of_hole>, lit<":">>;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
    static constexpr bool repair = true;
};

inline constexpr std::string_view script = R"(if a:
  f(x) = 'one {b} (* {g('two
lines', (* a (* nested *)
comment *) c)}'
  h(fn:
      i(j)
      if k:
          l(fn:
           m())
   , 'n', :
      o)
p(fn:
  q(r) = ''
)
)";

} // namespace mode_tests
