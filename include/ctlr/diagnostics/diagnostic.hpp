#pragma once

#include <ctlr/diagnostics/source.hpp>
#include <ctlr/parse/render.hpp>

namespace ctlr {

enum class severity { error, warning, note };

// A message that belongs to no grammar.
struct diagnostic {
    struct note {
        ctlr::span span = {};
        std::string message = {};
        const ctlr::source* source = nullptr; // if it is another than the diagnostic's
    };

    ctlr::severity severity = ctlr::severity::error;
    ctlr::span span = {};
    std::string message = {};
    std::vector<note> notes = {};
};

namespace detail {

CTLR_STRING_CONSTEXPR error_scene scene_in(const source& file, span where) {
    return scene_in(file.text(), where, file.locate(visible_offset(file.text(), where.begin)));
}

} // namespace detail

// With the place, the words and the notes that `render` gives it.
template <class G>
CTLR_STRING_CONSTEXPR diagnostic diagnostic_of(const parse_error<G>& error, const source& file) {
    const auto scene_of = [&](span where) { return detail::scene_in(file, where); };
    const detail::error_account<G> account(error, scene_of(detail::shown_span(error, file.text())));
    detail::error_writer words(/*uses_colour=*/false);
    account.put_words(words);

    diagnostic made{.span = account.scene.whole};
    made.message = account.has_only_users_words() ? error.message : words.take();
    account.for_each_note(scene_of, [&](const detail::error_scene& scene, std::string_view text) {
        made.notes.push_back({scene.whole, std::string(text)});
    });
    return made;
}

// `name:line:column: warning: message`, the source lines, and the notes. There is no final line break.
CTLR_STRING_CONSTEXPR std::string render(const diagnostic& found, const source& file, render_options options = {}) {
    constexpr const char* words[] = {"error", "warning", "note"};
    constexpr detail::ink inks[] = {detail::ink::red, detail::ink::magenta, detail::ink::cyan};
    const detail::error_scene scene = detail::scene_in(file, found.span);

    std::string out;
    detail::error_writer writer(options.colour);
    writer.accent = inks[static_cast<int>(found.severity)];
    detail::put_heading(writer, file.name(), scene, words[static_cast<int>(found.severity)]);
    detail::put_message(writer, found.message, out);
    detail::put_excerpt(writer, scene);
    out.append(writer.take());
    for (const diagnostic::note& each : found.notes) {
        const source& own = each.source != nullptr ? *each.source : file;
        detail::error_scene place = detail::scene_in(own, each.span);
        place.has_text = &own != &file || each.span != found.span;
        detail::put_note(writer, own.name(), place, each.message, out);
    }
    return out;
}

// As for a text, but it counts no lines, and leaves out no note.
template <class G>
CTLR_STRING_CONSTEXPR std::string render(const parse_error<G>& error, const source& file, render_options options = {}) {
    const auto scene_of = [&](span where) { return detail::scene_in(file, where); };
    std::string out;
    detail::error_writer writer(options.colour);
    detail::put_error(writer, error, scene_of(detail::shown_span(error, file.text())), scene_of, file.name(), out);
    return out;
}

} // namespace ctlr
