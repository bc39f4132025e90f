#pragma once

// A file that the editor has open, and the answers about it.

#include <ctlr/document.hpp>
#include <language_server/language.hpp>
#include <language_server/positions.hpp>

namespace lsp {

template <class Language>
class open_file {
    using grammar = typename Language::grammar;
    using node = typename ctlr::tree<grammar>::node;

public:
    open_file(std::string uri, const std::string& text) : uri_(std::move(uri)), document_(text), lines_(text) {}

    // Without a range, it replaces all the text.
    void apply(const json& change) {
        ctlr::span replaced{0, lines_.text().size()};
        if (change.contains("range"))
            replaced = {offset_of(lines_, change["range"].at("start")), offset_of(lines_, change["range"].at("end"))};
        if (!document_.edit(replaced, change.at("text").get<std::string>()))
            throw protocol_error(error_code::invalid_params, "a range ends before it starts");
        lines_ = ctlr::source(document_.text());
    }

    json diagnostics() const {
        constexpr int error_severity = 1;
        json all = json::array();
        for (const auto& error : document_.errors()) {
            const ctlr::diagnostic found = ctlr::diagnostic_of(error, lines_);
            json notes = json::array();
            for (const auto& note : found.notes)
                notes.push_back({{"location", location_of(note.span)}, {"message", note.message}});
            all.push_back({{"range", range_of(lines_, found.span)},
                           {"severity", error_severity},
                           {"source", Language::name},
                           {"message", found.message},
                           {"relatedInformation", std::move(notes)}});
        }
        return all;
    }

    json symbols(const json& /*params*/) const {
        json all = json::array();
        std::vector<std::pair<std::size_t, std::string_view>> containers; // each with its depth
        for (const auto step : tree().walk(tree().root())) {
            while (!containers.empty() && containers.back().first >= step.depth) containers.pop_back();
            if (!step.is_entering) continue;
            for (const definition& each : Language::definitions_in(tree(), step.node)) {
                const std::string_view name = each.name.in(lines_.text());
                if (name.empty()) continue; // a repair has made it up
                all.push_back({{"name", name}, {"kind", each.kind}, {"location", location_of(step.node.span())}});
                if (!containers.empty()) all.back()["containerName"] = containers.back().second;
                if (each.kind != symbol_kind::variable) containers.emplace_back(step.depth, name);
            }
        }
        return all;
    }

    // The last line stays in sight, since it closes what the first has opened.
    json folds(const json& /*params*/) const {
        json all = json::array();
        for (const auto step : tree().walk(tree().root())) {
            if (!step.is_entering || !Language::folds(step.node)) continue;
            const std::size_t first = position_at(lines_, step.node.span().begin).line;
            const std::size_t last = position_at(lines_, step.node.span().end).line;
            if (last > first + 1) all.push_back({{"startLine", first}, {"endLine", last - 1}});
        }
        return all;
    }

    json selections(const json& params) const {
        json all = json::array();
        for (const json& position : params.at("positions").get_ref<const json::array_t&>())
            all.push_back(selection_at(offset_of(lines_, position)));
        return all;
    }

    json semantic_tokens(const json& /*params*/) const {
        std::vector<std::size_t> data;
        ctlr::position previous{0, 0};
        for (const node& leaf : tree().leaves()) {
            const highlight type = highlight_of(leaf);
            if (type == highlight::none) continue;
            for (const ctlr::span part : lines_of(leaf.span())) {
                const ctlr::position start = position_at(lines_, part.begin);
                const std::size_t length = position_at(lines_, part.end).column - start.column;
                const std::size_t column = start.column - (start.line == previous.line ? previous.column : 0);
                data.insert(data.end(),
                            {start.line - previous.line, column, length, static_cast<std::size_t>(type), 0});
                previous = start;
            }
        }
        return {{"data", data}};
    }

    json completions(const json& params) const {
        constexpr int keyword_kind = 14;
        const std::size_t cursor = offset_of(lines_, params.at("position"));
        json all = json::array();
        if (is_in_prose(cursor)) return all;
        for (const ctlr::kind<grammar> each : document_.expected_at(cursor))
            if (const std::string_view word = keyword_in(each.name()); !word.empty())
                all.push_back({{"label", word}, {"kind", keyword_kind}});
        return all;
    }

private:
    const ctlr::tree<grammar>& tree() const { return document_.tree(); }

    json location_of(ctlr::span where) const { return {{"uri", uri_}, {"range", range_of(lines_, where)}}; }

    // The name of a literal is its text in quotes. This is empty for any other name.
    static std::string_view keyword_in(std::string_view name) {
        const bool is_keyword = name.starts_with('"') && std::isalpha(static_cast<unsigned char>(name[1])) != 0;
        return is_keyword ? name.substr(1, name.size() - 2) : std::string_view{};
    }

    static highlight highlight_of(const node& leaf) {
        if (!leaf.name().starts_with('"')) return Language::highlight_of(leaf);
        return keyword_in(leaf.name()).empty() ? highlight::punctuation : highlight::keyword;
    }

    bool is_in_prose(std::size_t cursor) const {
        const node* const before = cursor == 0 ? nullptr : tree().at(cursor - 1);
        const highlight type = before == nullptr ? highlight::none : highlight_of(*before);
        return type == highlight::comment || type == highlight::string;
    }

    // Its parts that are not empty, without the line breaks. Not every editor takes a token of several lines.
    std::vector<ctlr::span> lines_of(ctlr::span whole) const {
        const std::string_view text = lines_.text().substr(0, whole.end);
        std::vector<ctlr::span> all;
        for (std::size_t begin = whole.begin; begin < whole.end;) {
            const std::size_t end = std::min(text.find_first_of("\r\n", begin), whole.end);
            if (end > begin) all.push_back({begin, end});
            begin = end + 1;
        }
        return all;
    }

    // Each range holds the one around it. Readers of JSON limit its depth, so the middle of a long chain is left out.
    json selection_at(std::size_t offset) const {
        constexpr std::size_t most_ranges = 50;
        std::vector<ctlr::span> spans;
        for (const node* each = tree().at(offset); each != nullptr; each = tree().parent(*each)) {
            const ctlr::span own = each->span();
            if (own.begin > offset || own.end <= offset || (!spans.empty() && spans.back() == own)) continue;
            if (spans.size() == most_ranges) spans.pop_back();
            spans.push_back(own);
        }
        if (spans.empty()) spans.push_back({offset, offset});

        json inner;
        for (auto each = spans.rbegin(); each != spans.rend(); ++each) {
            json outer = std::exchange(inner, {{"range", range_of(lines_, *each)}});
            if (!outer.is_null()) inner["parent"] = std::move(outer);
        }
        return inner;
    }

    std::string uri_;
    ctlr::document<grammar> document_;
    ctlr::source lines_;
};

} // namespace lsp
