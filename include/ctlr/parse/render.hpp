#pragma once

#include <ctlr/parse/render/account.hpp>

namespace ctlr {
namespace detail {

// These two write one message each. With `out`, they move what they write there, and cut nothing short.

CTLR_COLD constexpr void put_message(error_writer& writer, std::string_view text, auto&... out) {
    constexpr std::size_t longest_escape = sizeof("<U+10FFFF>");
    if constexpr (sizeof...(out) == 0) {
        writer.put_safely(text, longest_part);
    } else {
        for (std::size_t i = 0; i < text.size(); i += character_at(text, i).size) {
            if (writer.room() < longest_escape) (out.append(writer.take()), ...);
            writer.put_character(text, i);
        }
        (out.append(writer.take()), ...);
    }
}

CTLR_COLD constexpr void put_note(error_writer& writer, std::string_view name, const error_scene& scene,
                                  std::string_view text, auto&... out) {
    writer.put('\n');
    writer.accent = ink::cyan;
    put_heading(writer, name, scene, "note");
    put_message(writer, text, out...);
    put_excerpt(writer, scene);
    (out.append(writer.take()), ...);
}

template <class G>
CTLR_COLD constexpr void put_error(error_writer& writer, const parse_error<G>& error, const error_scene& shown,
                                   const auto& scene_of, std::string_view name, auto&... out) {
    const error_account<G> account(error, shown);
    put_heading(writer, name, account.scene, "");
    writer.use(ink::red);
    if (account.has_only_users_words())
        put_message(writer, error.message, out...);
    else
        account.put_words(writer);
    writer.use(ink::plain);
    put_excerpt(writer, account.scene, account.shown_lines());
    (out.append(writer.take()), ...);

    constexpr std::size_t room_for_count = 40;
    std::size_t left_out = 0;
    account.for_each_note(scene_of, [&](const error_scene& scene, std::string_view text) {
        const std::size_t before = writer.out.size();
        if (left_out == 0) put_note(writer, name, scene, text, out...);
        if (left_out == 0 && writer.room() >= room_for_count) return;
        writer.cut_to(before);
        ++left_out;
    });
    if (left_out == 0) return;
    writer.put("\nnotes that are left out: ");
    writer.put_number(left_out);
}

} // namespace detail

// `name:line:column: expected ..., found ...`, the source line with a caret, and any notes, with no final line break.
// The result converts to std::string_view and std::string, has c_str(), and can be written to a stream.
template <class G, detail::any_text Text>
CTLR_COLD constexpr detail::rendering render(const parse_error<G>& error, const Text& input,
                                             std::string_view name = "input", render_options options = {}) {
    const std::string_view text = detail::as_text(input);
    const auto scene_of = [text](span where) { return detail::scene_in(text, where, locate(text, where.begin)); };
    detail::error_writer writer(options.colour);
    detail::put_error(writer, error, scene_of(detail::shown_span(error, text)), scene_of, name);
    return writer.out;
}

} // namespace ctlr
