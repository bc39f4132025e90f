// Ready-made tokens, typed values and messages. On any text a stream gives what the whole text gives, each place can
// be found again from its line and column, and no message lets a control character through.

#include <ctlr/source.hpp>
#include <ctlr/stream.hpp>
#include <ctlr/tokens.hpp>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <memory>

namespace {

using ctlr::as, ctlr::choice, ctlr::group;

struct datum;
struct negation {
    ctlr::span where;
    std::unique_ptr<datum> operand;
};
struct datum {
    std::variant<int, std::string, negation, std::vector<datum>> content;
};

struct settings : ctlr::grammar {
    struct key : token<std::string, "[a-z]+"> {};
    struct number : token<int, "[0-9]+"> {};
    struct string : ctlr::quoted_string<"\""> {};
    struct value : as<datum, choice<number, string, as<negation, lit<"!">, value>,
                                    group<lit<"[">, list<value, ctlr::trailing<lit<",">>>, lit<"]">>>> {};
    using start = as<std::map<std::string, datum>, list<group<key, lit<"=">, value, lit<";">>>>;
    using skip = symbols<pattern<R"(\s+)">, ctlr::line_comment<"#">, ctlr::block_comment<"/*", "*/">,
                         ctlr::nested_comment<"(*", "*)">>;
    static constexpr ctlr::limits limits{.depth = 150};
};

void require(bool holds) {
    if (!holds) std::abort();
}

bool steers_a_terminal(char c) { return c >= 0 && c < ' ' && c != '\n' && c != '\t'; }

void check_place(const ctlr::source& file, std::size_t offset) {
    require(file.locate(offset) == ctlr::locate(file.text(), offset));
    for (const auto unit : {ctlr::column_unit::characters, ctlr::column_unit::bytes, ctlr::column_unit::utf16}) {
        const ctlr::position where = file.locate(offset, unit);
        require(file.locate(file.offset(where, unit), unit) == where);
    }
}

void check_message(const ctlr::source& file, const ctlr::parse_error<settings>& error) {
    ctlr::diagnostic said = ctlr::diagnostic_of(error, file);
    require(said.span.begin <= said.span.end && said.span.end <= file.text().size());
    check_place(file, said.span.begin);
    said.notes.push_back({said.span, std::string(file.text())});
    require(std::ranges::none_of(ctlr::render(said, file), steers_a_terminal));
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    constexpr std::size_t largest_piece = 7;
    const ctlr::source file(std::string(data, size));
    const auto whole = ctlr::parse<settings>(file.text());
    for (const auto& error : whole.errors()) check_message(file, error);

    // A stream does not wait to see whether the size of what starts as UTF-16 is even.
    if (ctlr::detail::looks_like_utf16(file.text().substr(0, 4))) return 0;
    ctlr::stream_parser<settings> parser;
    const std::size_t piece = 1 + size % largest_piece;
    for (std::size_t i = 0; i < size; i += piece) parser.feed(file.text().substr(i, piece));
    const auto streamed = parser.finish();
    require(streamed.has_value() == whole.has_value());
    require(whole ? streamed->size() == whole->size() : streamed.error().span == whole.error().span);
    return 0;
}
