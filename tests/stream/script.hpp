#pragma once

// A language that uses all that is hard to lex in pieces, and a way to compare its parses.

#include <ctlr/stream.hpp>
#include <support/pieces.hpp>

#include <istream>
#include <string>
#include <vector>

namespace stream_tests {

struct script : ctlr::grammar {
    using context = std::string; // all that has been kept, converted and done

    struct word : token<std::string, "([a-zA-Z]|é|😀)+"> {};
    struct name : ctlr::or_keyword<word, caseless<"let">> {};
    struct whole : token<int, "[0-9]+"> {};
    struct real : token<double, R"([0-9]+\.[0-9]*(?!\.))"> {};
    struct label : token<void, "@(?=[ @]*:)"> {};
    struct quoted : token<std::string, R"("[^"]*")"> {};
    // It looks past its own end: a line that starts with a space continues it.
    struct field : token<std::string, "%"> {
        static std::size_t extend(std::string_view, std::string_view rest, bool is_whole) {
            std::size_t end = rest.find('\n');
            while (end != rest.npos && rest.substr(end).starts_with("\n ")) end = rest.find('\n', end + 1);
            return !is_whole && end + 1 == rest.size() ? end + 2 : end;
        }
    };
    struct newline : token<void, R"(\r?\n)"> {
        static constexpr bool contextual = true;
    };

    struct remark : pattern<R"(^\*[^\r\n]*)"> {
        static void keep(context& log, std::string_view text, ctlr::span where) {
            log.append(text).append(std::to_string(where.begin));
        }
    };
    struct aside : pattern<R"(^:[^!]*:!)"> {};
    struct nested : pattern<R"(\{)"> {
        static ctlr::checked<std::size_t> extend(std::string_view, std::string_view rest, bool is_whole) {
            int depth = 1;
            for (std::size_t i = 0; i < rest.size(); ++i) {
                if (rest[i] == '{') ++depth;
                if (rest[i] == '}' && --depth == 0) return i + 1;
            }
            if (!is_whole) return rest.size() + 1;
            return ctlr::reject{"this comment is not closed"};
        }
        static void keep(context& log, std::string_view text, ctlr::span) { log.append(text); }
    };

    struct atom : nonterminal<> {
        static constexpr auto rules() {
            constexpr auto note_text = [](context& log, const std::string& text) { log += text + ","; };
            constexpr auto note_number = [](context& log, double value) { log += std::to_string(value); };
            return one_of(rule<name>(note_text), rule<quoted>(note_text), rule<field>(note_text),
                          rule<whole>(note_number), rule<real>(note_number), rule<label>, rule<lit<"..">>,
                          rule<lit<"*">>, rule<lit<":">>, rule<lit<"@">>);
        }
    };
    struct statement : nonterminal<> {
        static constexpr auto rules() {
            return one_of(rule<lit<"(">, list<atom>, lit<")">>, rule<error, newline>, rule<lit<";">, newline>,
                          rule<lit<"(">, list<atom>, lit<"!">>([] { return ctlr::reject{"refused"}; }));
        }
    };
    using start = list<statement>;
    using skip = symbols<pattern<R"([ \r\n])">, remark, aside, nested>;
    static constexpr ctlr::limits limits{.quiet = 1};
};

struct in_fixed_buffer : script {
    static constexpr ctlr::limits limits{.depth = 16, .heap = false, .quiet = 1, .token_size = 100};
    static constexpr auto driver = ctlr::driver::unrolled;
};

struct told_error {
    ctlr::error_kind kind;
    ctlr::span span;
    ctlr::position where;
    std::string rendering;

    // A stream shows no line that has left its buffer, and a rejected rule may begin in one.
    bool operator==(const told_error& other) const {
        const bool is_alike = kind == ctlr::error_kind::rejected
                                  ? rendering.starts_with(other.rendering) || other.rendering.starts_with(rendering)
                                  : rendering == other.rendering;
        return is_alike && kind == other.kind && span == other.span && where == other.where;
    }
};

struct account {
    bool has_value = false;
    std::string log;
    std::vector<told_error> errors;

    bool operator==(const account&) const = default;
    bool is_too_long() const {
        return !errors.empty() && errors.back().rendering.find("too long") != std::string::npos;
    }
};

ctlr::position place_of(const auto& error, std::string_view text) { return ctlr::locate(text, error.span.begin); }
template <class G>
ctlr::position place_of(const ctlr::parse_error<G>& error, const ctlr::stream_result<G>& result) {
    return ctlr::locate(result, error);
}

account account_of(const auto& result, const auto& source, const std::string& log) {
    account told{result.has_value(), log, {}};
    for (const auto& error : result.errors())
        told.errors.push_back({error.kind, error.span, place_of(error, source), ctlr::render(error, source)});
    return told;
}

template <class G>
account parse_whole(std::string_view text) {
    std::string log;
    const auto result = ctlr::parse<G>(text, log);
    return account_of(result, text, log);
}

// Each piece lies in a buffer of its own, where a sanitizer sees any later use of it.
template <class G>
account parse_in_pieces(std::string_view text, auto next_size) {
    std::string log;
    ctlr::stream_parser<G> parser(log);
    for (const std::string_view piece : ctlr::test::split(text, next_size))
        parser.feed(std::vector<char>(piece.begin(), piece.end()));
    const auto result = parser.finish();
    return account_of(result, result, log);
}

template <class G>
account parse_istream(std::string_view text, auto next_size) {
    std::string log;
    ctlr::test::peer buffer;
    for (const std::string_view piece : ctlr::test::split(text, next_size))
        if (!piece.empty()) buffer.pieces.emplace_back(piece);
    const auto result = ctlr::parse<G>(std::istream(&buffer), log);
    return account_of(result, result, log);
}

} // namespace stream_tests
