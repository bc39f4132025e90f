#pragma once

// A language with repair and most other features, and ways to compare its parses.

#include <ctlr/stream.hpp>

#include <string>

namespace repair_tests {

// Its value is the shape of the tree.
struct language : ctlr::grammar {
    using context = int; // counts the notes

    struct word : token<std::string, "[a-z]+"> {};
    struct name : ctlr::or_keyword<word, lit<"let">> {};
    struct number : token<void, "[0-9]+"> {};
    struct unit : lit<"px"> {
        static constexpr bool contextual = true;
    };
    struct note : pattern<"#[^\n]*"> {
        static void keep(context& notes, std::string_view, ctlr::span) { ++notes; }
    };

    static std::string joined(const std::vector<std::string>& parts) {
        std::string all = "[";
        for (const std::string& part : parts) all += part;
        return all + "]";
    }
    static constexpr auto just(const char* shape) {
        return [shape](auto&&...) { return std::string(shape); };
    }

    struct term : nonterminal<std::string> {
        static constexpr auto rules() {
            return one_of(rule<name>(just("x")), rule<number>(just("n")), rule<number, unit>(just("u")),
                          rule<lit<"(">, sum, lit<")">>);
        }
    };
    struct sum : nonterminal<std::string> {
        static constexpr auto expected_as = "a sum";
        static constexpr auto rules() { return rule<list1<term, lit<"+">>>(joined); }
    };
    struct target : nonterminal<std::string> {
        static constexpr auto rules() { return rule<ctlr::inherited<name>, lit<"=">>(just("=")); }
    };
    struct statement : nonterminal<std::string> {
        static constexpr auto rules() {
            constexpr auto quit = [](ctlr::control<>& parser) {
                parser.stop("quit");
                return std::string();
            };
            return one_of(
                rule<lit<"let">, name, target, sum, lit<";">>(
                    [](const std::string&, const std::string& sign, const std::string& value) { return sign + value; }),
                rule<lit<"{">, list<statement>, lit<"}">>(joined),
                rule<lit<"show">, list1<sum, ctlr::trailing<lit<",">>>, lit<";">>(joined),
                rule<lit<"cast">, opt<ctlr::group<lit<"(">, name, lit<")">>>, term, lit<";">>(just("c")),
                rule<lit<"quit">, lit<";">>(quit));
        }
    };
    struct start : nonterminal<std::string> {
        static constexpr auto rules() { return rule<list<statement>, ctlr::end>(joined); }
    };

    using skip = symbols<pattern<"\\s+">, note>;
    using never_inserted = symbols<lit<"quit">>;
    static constexpr bool repair = true;
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
};

struct impatient : language {
    static constexpr ctlr::limits limits{.search = 2000};
};

std::string describe(const auto& result) {
    std::string all = result.has_value() ? *result : "no value";
    for (const auto& error : result.errors()) {
        all += "\nat " + std::to_string(error.span.begin);
        for (const auto& edit : error.edits)
            all += " " + std::to_string(edit.span.end) + std::string(edit.token.name());
    }
    return all;
}

template <class G = language>
ctlr::stream_result<G> in_pieces(std::string_view text, std::size_t size) {
    int notes = 0;
    ctlr::stream_parser<G> parser(notes);
    for (std::size_t i = 0; i < text.size(); i += size) parser.feed(text.substr(i, size));
    return parser.finish();
}

inline std::string spelling_of(std::string_view name) {
    if (name.starts_with('"')) return std::string(name.substr(1, name.size() - 2));
    return name == "word" ? "z" : name == "number" ? "0" : "px";
}

std::string edited(std::string_view text, const auto& errors) {
    std::string made;
    std::size_t place = 0;
    for (const auto& error : errors) {
        for (const auto& edit : error.edits) {
            made.append(text.substr(place, edit.span.begin - place)).append("\n");
            if (edit.kind == ctlr::edit_kind::inserted) made.append(spelling_of(edit.token.name())).append(" ");
            place = edit.span.end;
        }
    }
    return made.append(text.substr(place));
}

} // namespace repair_tests
