#pragma once

// All that there is to say of a parse error: its place, its words and its notes.

#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/parse/render/mismatch_wording.hpp>
#include <ctlr/parse/render/misspelling.hpp>
#include <ctlr/parse/render/readings.hpp>
#include <ctlr/parse/render/repair_wording.hpp>
#include <ctlr/parse/render/scene.hpp>

namespace ctlr::detail {

template <class G>
constexpr void put_syntax_error(error_writer& writer, const parse_error<G>& error, std::string_view found) {
    bool has_skipped = false;
    if constexpr (is_repaired<G>) {
        has_skipped = !error.edits.empty() && error.edits[0].kind == edit_kind::skipped;
        if (!error.edits.empty() && !has_skipped) return repair_writer<G>(writer, error, found).put();
    }
    if (error.expected.empty()) {
        writer.put("unexpected ");
        put_found(writer, without_article(error.found.name()), found);
    } else {
        put_expected(writer, error.expected);
        writer.put(", found ");
        put_found(writer, error.found.name(), found);
    }
    if (has_skipped) writer.put("; some text is skipped");
}

template <class G>
constexpr void put_complaint(error_writer& writer, const parse_error<G>& error, const error_scene& scene) {
    if (error.kind == error_kind::syntax) return put_syntax_error(writer, error, scene.covered());

    const std::string_view message = error.message;
    const bool is_of_text = error.kind == error_kind::lexical && !scene.covered().empty();
    const bool is_mismatch = is_of_text && (message == unfinished_message || message == malformed_message);
    const bool is_stray_byte = is_mismatch && character_at(scene.text, scene.where.begin).code == invalid_character;
    if (is_mismatch && !is_stray_byte)
        return put_mismatch<G>(writer, message, scene.covered(), scene.ends_line, scene.is_before_stray_byte());

    writer.put_safely(is_stray_byte ? unexpected_message : message, longest_part);
    if (is_stray_byte || (is_of_text && message == unexpected_message)) {
        writer.put(' ');
        put_lone_character(writer, scene.covered());
    }
    if constexpr (is_glr<G>)
        if (error.kind == error_kind::ambiguous) put_readings(writer, error);
}

// The end of the input is shown just after the last token, if that is in this text, which starts at `base`.
template <class G>
constexpr span shown_span(const parse_error<G>& error, std::string_view text, std::size_t base = 0) {
    const bool has_no_text = error.span.begin == error.span.end;
    if (error.kind != error_kind::syntax || !has_no_text || error.span.begin > base + text.size()) return error.span;
    std::size_t end = error.span.begin;
    if (error.found != kind_of<G, ctlr::end> && end < base + text.size()) return error.span;
    if constexpr (limits_of<G>.heap)
        if (const std::size_t known = error.ctlr_surroundings.end_of_tokens; known > 0 && known < end) end = known;
    while (end > base && (is_blank(text[end - base - 1]) || breaks_line(text[end - base - 1]))) --end;
    return end > base + byte_order_mark_size(text) ? span{end, end} : error.span;
}

template <class G>
class error_account {
public:
    error_scene scene;

    // The scene is that of its shown_span.
    constexpr error_account(const parse_error<G>& error, const error_scene& shown) : scene(shown), error_(error) {
        const bool starts_input = scene.has_text && scene.whole.begin == scene.where.begin;
        is_utf16_ = starts_input && is_due_to_utf16(scene.text, error.span.begin);
        if (is_utf16_)
            scene = {{}, position{}};
        else if (is_at_token())
            move_to_unclosed_comment();
    }

    // What is not closed takes all the rest, and only its start is of interest.
    constexpr int shown_lines() const { return error_.kind == error_kind::lexical ? 1 : most_shown_lines; }
    constexpr bool has_only_users_words() const { return error_.kind == error_kind::rejected && !is_utf16_; }

    CTLR_COLD constexpr void put_words(error_writer& writer) const {
        if (is_utf16_) return writer.put(utf16_message);
        if (comment_.empty()) return put_complaint(writer, error_, scene);
        writer.put("unclosed ");
        writer.put_safely(comment_, longest_token_name);
    }

    // Calls `say(scene, text)`. `scene_of(span)` gives a scene.
    CTLR_COLD constexpr void for_each_note(const auto& scene_of, const auto& say) const {
        for_each_note_in(error_.whole_message(internal{}),
                         [&](span where, std::string_view text) { say(scene_of(where), text); });
        if (!is_at_token() || is_utf16_ || !comment_.empty()) return;

        error_writer words(/*uses_colour=*/false);
        if (const std::string_view keyword = intended_keyword(error_, scene.rest()); !keyword.empty()) {
            words.put("did you mean ");
            put_quotation(words, keyword);
            words.put('?');
            return say(error_scene{scene.whole, scene.start}, words.take());
        }
        const open_bracket<G> bracket = open_bracket_at(error_);
        if (bracket.where == span{}) return;
        const error_scene opening = scene_of(bracket.where);
        if (!may_be_unclosed(bracket, opening) || is_made_up(bracket, opening)) return;
        words.put("this still needs its ");
        words.put_safely(bracket.closer.name(), longest_token_name);
        say(opening, words.take());
    }

private:
    constexpr bool is_at_token() const {
        return error_.kind == error_kind::syntax || error_.kind == error_kind::lexical;
    }

    constexpr void move_to_unclosed_comment() {
        const unclosed_comment found = find_unclosed_comment<G>(scene.text, scene.where.begin);
        comment_ = found.name;
        if (comment_.empty()) return;
        position lead;
        count_characters(lead, scene.text, found.opening.begin, scene.where.begin);
        scene.start.column -= lead.column - 1;
        const std::size_t base = scene.whole.begin - scene.where.begin;
        scene.whole = {base + found.opening.begin, base + found.opening.end};
        scene.where = found.opening;
    }

    // Most errors lie inside some bracket that has nothing to do with them.
    constexpr bool may_be_unclosed(const open_bracket<G>& bracket, const error_scene& opening) const {
        if (error_.found == kind_of<G, end>) return true;
        const std::string_view found = spellings<G>::texts[error_.found.index()];
        if (brackets_opened(found) < 0 || ends_block(found)) return error_.found != bracket.closer;
        if constexpr (is_repaired<G>)
            if (!error_.edits.empty())
                return error_.edits[0].kind == edit_kind::inserted && error_.edits[0].token == bracket.closer;
        // The closer of a block could come nearly anywhere, and a name after a name more likely lacks a comma.
        const std::string_view closer = spellings<G>::texts[bracket.closer.index()];
        if (!error_.expected.contains(bracket.closer) || closer.ends_with('}') || is_word(closer)) return false;
        return !found.empty() || opening.start.line != scene.start.line;
    }

    // By recovery, which leaves it no text.
    static constexpr bool is_made_up(const open_bracket<G>& bracket, const error_scene& opening) {
        const std::string_view spelling = spellings<G>::texts[bracket.opener.index()];
        return can_recover<G> && opening.has_text && !is_within_edits(opening.covered(), spelling, 0);
    }

    const parse_error<G>& error_;
    bool is_utf16_ = false;
    std::string_view comment_; // the name of one that is not closed
};

} // namespace ctlr::detail
