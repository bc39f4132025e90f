// Any bytes must give the workbench a grammar or a remark that points into the file, and any grammar its views.

#include <workbench/convert/header.hpp>
#include <workbench/reader/reader.hpp>
#include <workbench/source_file.hpp>
#include <workbench/stand_in/stand_in.hpp>

#include <cstdint>
#include <cstdlib>

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void check_place(const workbench::sources& source, const workbench::remark& said) {
    const std::string_view text = source.file.text();
    require(said.where.data() >= text.data() && said.where.data() <= text.data() + text.size());
    require(source.describe(said).starts_with("fuzzed.y:"));
}

constexpr int most_states = 200;

void check_conversions(workbench::yacc_grammar& grammar, const ctlr::source& source) {
    const auto outline = workbench::outline_of(grammar, {grammar.method, most_states, /*matches_end=*/false});
    const std::string header = workbench::header_writer(grammar, outline, "fuzzed").write("fuzzed.y");
    require(header.find("\\\n") == std::string::npos && header.find('\r') == std::string::npos);

    const workbench::conversion file(grammar, source, {"fuzzed.cpp"});
    const auto with_end = workbench::outline_of(grammar, {grammar.method, most_states, /*matches_end=*/true});
    require(!workbench::stand_in_header(file).empty() && !workbench::stand_in_source(file, with_end).empty());
}

void check_views(workbench::yacc_grammar& grammar, const ctlr::source& source) {
    try {
        const ctlr::report report(grammar.as_data(), grammar.method,
                                  {.states = most_states, .steps = 50, .conflicts = 2});
        require(!report.table().empty() && !report.conflicts().empty() && !report.classes().empty());
        require(report.json().ends_with('}') && report.railroad().find("<script") == std::string::npos);
        check_conversions(grammar, source);
    } catch (const ctlr::report_error& refusal) {
        // The reader itself must have caught every other fault, with its place.
        const std::string_view why = refusal.what();
        require(why.find("derives itself") != std::string_view::npos ||
                why.find("too large") != std::string_view::npos);
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const workbench::sources source{workbench::source_file("fuzzed.y", {reinterpret_cast<const char*>(data), size}),
                                    ctlr::source("")};
    try {
        workbench::yacc_grammar grammar = workbench::read_grammar(source.file.text());
        for (const workbench::remark& warning : grammar.warnings) check_place(source, warning);
        check_views(grammar, source.file);
        for (const workbench::remark& omission : grammar.omissions) check_place(source, omission);
    } catch (const workbench::remark& error) {
        check_place(source, error);
    } catch (const workbench::syntax_error& error) {
        require(ctlr::render(error, source.file).starts_with("fuzzed.y:"));
    }
    return 0;
}
