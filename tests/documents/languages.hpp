#pragma once

// A language of statements around any phrase, with any choice of the features that make a document's work hard.

#include <ctlr/tokens.hpp>
#include <documents/editing.hpp>
#include <support/packing.hpp>
#include <support/with_glr.hpp>

namespace document_tests {

using ctlr::choice, ctlr::group, ctlr::list, ctlr::list1, ctlr::lit, ctlr::opt, ctlr::pattern, ctlr::rule, ctlr::token;

enum feature : unsigned {
    error_rules = 1,
    indented = 2,
    modes = 4,
    contextual = 8,
    look_aheads = 16,
    extends = 32,
    few_nodes = 64,
    all_features = 127
};

struct label : token<void, "[A-J]+"> {};
struct newline : token<void, R"(\r?\n)"> {};
struct indent : token<> {};
struct dedent : token<> {};
struct blanks : pattern<"[ \t]+"> {};
struct line_breaks : pattern<"[\r\n]"> {};
struct comment : pattern<"#[^\n]*"> {};
// If it is not closed, the lexer has read all the text to find a "/".
struct long_comment : pattern<R"(/\*([^*]|\*+[^*/])*\*+/)"> {};

struct in_string;
struct opening_quote : lit<"'"> {
    using enters = in_string;
};
struct closing_quote : lit<"'"> {
    static constexpr bool leaves = true;
};
struct hole : lit<"{"> {
    using enters = ctlr::main_mode;
};
struct end_of_hole : lit<"}"> {
    static constexpr bool leaves = true;
};
struct string_text : token<void, "[^'{]+"> {};
struct in_string : ctlr::mode<string_text, hole, closing_quote> {};

struct regex : token<void, "/[^/*\n][^/\n]*/"> {
    static constexpr bool contextual = true;
};

struct warned_label : token<void, R"([A-J]+(?=[ A-J]*!))"> {};
struct directive : token<void, "^@[A-J]*"> {};

// Whether it ends with its line depends on all the text after it.
struct quotation : token<void, "<<"> {
    static std::size_t extend(std::string_view, std::string_view rest) {
        const std::size_t closing = rest.find(">>");
        return closing != std::string_view::npos ? closing + 2 : std::min(rest.find('\n'), rest.size());
    }
};

// A grammar with this base has many checkpoints.
struct restless {};

template <class Phrase, unsigned Features>
struct parts {
    template <unsigned Wanted, class With, class Without>
    using by = std::conditional_t<(Features & Wanted) != 0, With, Without>;

    struct step {
        static constexpr auto in_tree =
            (Features & few_nodes) != 0 ? ctlr::in_tree::unless_single : ctlr::in_tree::always;
    };

    struct simple;
    struct line;
    struct string
        : group<opening_quote, list<choice<string_text, group<hole, list<simple>, end_of_hole>>>, closing_quote> {};
    struct labels : step, list1<label, ctlr::trailing<lit<",">>> {};
    struct chain : step, ctlr::nonterminal<> {
        static constexpr auto rules() { return ctlr::one_of(rule<lit<"~">>, rule<chain, lit<"+">, label>); }
    };
    struct simple : step, ctlr::nonterminal<> {
        static constexpr auto rules() {
            using warning = choice<group<list1<warned_label>, lit<"!">>, directive>;
            return ctlr::one_of(rule<Phrase, lit<";">>, rule<lit<"(">, list<simple>, lit<")">>, rule<chain, lit<";">>,
                                rule<lit<"%">, labels, opt<group<lit<"/">, label>>, lit<";">>,
                                rule<by<error_rules, group<ctlr::error, lit<";">>, lit<"?1">>>,
                                rule<by<modes, string, lit<"?2">>>,
                                rule<by<contextual, group<lit<"=">, regex>, lit<"?3">>>,
                                rule<by<look_aheads, warning, lit<"?4">>>, rule<by<extends, quotation, lit<"?5">>>,
                                rule<by<indented, group<lit<"&">, newline, indent, list1<line>, dedent>, lit<"?6">>>);
        }
    };
    struct line : ctlr::nonterminal<> {
        static constexpr auto rules() {
            return ctlr::one_of(rule<list1<simple>, newline>, rule<lit<":">, newline, indent, list1<line>, dedent>);
        }
    };
    struct file : list<by<indented, line, simple>> {};

    using skips = ctlr::symbols<blanks, comment, long_comment, by<indented, ctlr::symbols<>, line_breaks>,
                                by<extends, ctlr::nested_comment<"[*", "*]">, ctlr::symbols<>>>;
};

struct with_margins {
    using indentation = ctlr::indentation<newline, indent, dedent, lit<"(">, lit<")">, lit<"&">>;
};
struct without_margins {};

// Base is a grammar that has the phrase.
template <class Base, class Phrase, unsigned Features>
struct language : Base, restless, std::conditional_t<(Features & indented) != 0, with_margins, without_margins> {
    static constexpr unsigned features = Features;

    using start = typename parts<Phrase, Features>::file;
    using skip = typename parts<Phrase, Features>::skips;
    using order = std::conditional_t<(Features & look_aheads) != 0, ctlr::symbols<warned_label>, ctlr::symbols<>>;
    static constexpr auto in_tree = (Features & few_nodes) != 0 ? ctlr::in_tree::never : ctlr::in_tree::always;
    static constexpr ctlr::limits limits{.depth = 200, .errors = 6, .undecided = 200'000, .search = 4000};
    static constexpr ctlr::warnings warnings{.useless_rule = false, .swallowed_token = false};
};

// Writes sound texts, as far as the phrases are sound.
class author {
public:
    author(int seed, unsigned features, std::vector<std::string> phrases)
        : random_(seed), features_(features), phrases_(std::move(phrases)) {}

    std::string lines(int count, std::size_t margin = 0) {
        std::string all;
        for (int i = 0; i < count; ++i) {
            all += std::string(margin, ' ');
            if (has(indented) && margin < 8 && random_.one_in(5))
                all += ":\n" + lines(1 + random_.below(6), margin + 2);
            else
                all += simple(0) + pick(random_, {"\n", "\n", "\n\n", " # so\n", " /* and\n so */\n"});
        }
        return all;
    }

    std::vector<std::string> pieces() {
        std::vector<std::string> all{" ",  "\n", "\n  ", ":\n", ";", "(", ")",    "A",      ",", "%",
                                     "/",  "/*", "*/",   "#",   "'", "{", "}",    "=",      "!", "@",
                                     "<<", ">>", "[*",   "*]",  "$", "+", "(&\n", "&\n   ", "~", "\xef\xbb\xbf"};
        for (int i = 0; i < 12; ++i) all.push_back(i % 2 == 0 ? simple(0) : lines(1));
        return all;
    }

private:
    bool has(feature wanted) const { return (features_ & wanted) != 0; }

    std::string several(int depth) {
        std::string all;
        for (int count = random_.below(depth == 0 ? 12 : 3); count > 0; --count) all += simple(depth + 1) + " ";
        return all;
    }

    std::string simple(int depth) {
        const int kind = random_.below(12);
        if (kind == 0 && depth < 3) return "(" + several(depth) + "\n" + std::string(10, ' ') + several(depth) + ")";
        if (kind == 1 && depth < 3 && has(modes)) return "'so {" + several(depth) + "} on'";
        if (kind == 2 && has(contextual)) return "= /a b/";
        if (kind == 3 && has(look_aheads)) return "A B C !";
        if (kind == 4 && has(extends)) return random_.one_in(2) ? "<< a\n b >>" : "[* [* a *] *] ~;";
        if (kind == 7 && depth == 0 && has(indented))
            return "(&\n" + std::string(12, ' ') + "~;" + pick(random_, {")", "\n)"});
        if (kind == 5) return random_.one_in(2) ? "% A / B;" : "% A, B, C, D, E, F,;";
        if (kind == 6) return "~ + A + B + C;";
        return pick(random_, phrases_) + ";";
    }

    dice random_;
    unsigned features_;
    std::vector<std::string> phrases_;
};

} // namespace document_tests

template <std::derived_from<document_tests::restless> G>
inline constexpr std::size_t ctlr::detail::tokens_in_a_segment<G> = 4;
template <std::derived_from<document_tests::restless> G>
inline constexpr std::size_t ctlr::detail::bytes_in_a_batch<G> = 200;

namespace document_tests {

// Returns what has gone wrong, or nothing.
template <class G>
std::string edit_at_random(int seed, const std::vector<std::string>& phrases, int count) {
    author writer(seed, G::features, phrases);
    const std::string text = writer.lines(50);
    editing<G> session(seed, text, writer.pieces());
    const std::string fault = session.run(count);
    return fault.empty() && session.edits_with_errors == 0 ? "no edit made an error" : fault;
}

} // namespace document_tests
