#pragma once

// A document is lexed like a stream, in a window that grows a little whenever the lexer cannot decide a token. So
// nothing that has been parsed depends on the text beyond the window, however far patterns and repairs look ahead.

#include <ctlr/parse/sources.hpp>
#include <ctlr/stream/piece_edge.hpp>
#include <ctlr/stream/stream_checks.hpp>

#include <algorithm>
#include <vector>

namespace ctlr::detail {

// An `extend` without `is_whole` cannot say how far it has looked. So it gets all the text, and is asked again after
// each edit that lies behind it.
struct blind_call {
    std::size_t offset; // of its token
    std::size_t matched;
    std::size_t answer;
    std::size_t (*ask)(std::string_view matched, std::string_view rest);

    // The text is that from its offset on.
    bool holds_for(std::string_view text) const { return ask(text.substr(0, matched), text.substr(matched)) == answer; }
};

template <class G>
concept has_blind_calls = size_of<those_that<join<all_skips_of<G>, terminals_of<G>>, needs_whole_text>> > 0;

class window_edge : public piece_edge<PTRDIFF_MAX / 2> {
public:
    const char* end_of_text = nullptr;
    std::vector<blind_call>* calls = nullptr;

    // To widen the window costs less than to find out whether that is needed.
    template <class Tables>
    CTLR_INLINE bool is_sure_of(match quick, const char* start, const char* end) {
        const bool is_clear = is_clear_of<Tables>(start, quick.end, end);
        is_waiting = !is_clear && !is_last;
        return is_waiting || (is_clear && quick.entry != none);
    }

    template <class S>
    checked<std::size_t> extend_blindly(std::string_view matched, std::size_t offset) const {
        const checked<std::size_t> more = S::extend(matched, {matched.data() + matched.size(), end_of_text});
        // A refusal takes all the rest.
        if (more) calls->push_back({offset, matched.size(), *more, ask<S>});
        return more;
    }

private:
    template <class S>
    static std::size_t ask(std::string_view matched, std::string_view rest) {
        const checked<std::size_t> more = S::extend(matched, rest);
        return more ? *more : std::string_view::npos;
    }
};

// The end of a text, from some bytes before the place where a parse starts.
struct text_tail {
    // Enough that the lexer can look behind, and takes no place for the start of the text.
    static constexpr std::size_t lead = 8;

    std::string_view bytes;
    std::size_t base;

    static constexpr std::size_t base_for(std::size_t start) { return start - std::min<std::size_t>(start, lead); }
    constexpr std::size_t end() const { return base + bytes.size(); }
};

template <class G>
class window_lexer {
public:
    text_lexer<G, window_edge> scanner{std::string_view{}};
    std::vector<blind_call> calls;

    // The window reaches at least to `reach`.
    window_lexer(text_tail text, std::size_t start, std::size_t reach) : text_(text) {
        show(start, start, std::max<std::size_t>(reach, start + least_step));
    }
    window_lexer(const window_lexer&) = delete;
    window_lexer& operator=(const window_lexer&) = delete;
    ~window_lexer() = default;

    // No byte from here on has been seen. It is past the end if the end has been seen too.
    std::size_t reach() const { return end_ == text_.end() ? end_ + 1 : end_; }

    // A token that waits is matched again from its start, so the steps grow with it.
    void widen() {
        const std::size_t place = scanner.offset();
        show(place, scanner.offset_for_unread(), end_ + std::max<std::size_t>(step_, end_ - place));
    }

    // Each step costs a pause, but whatever lies in the window makes the next edit read more.
    void fit_steps_to(std::size_t segment_size) { step_ = std::clamp(segment_size, least_step, most_step); }

private:
    static constexpr std::size_t least_step = 256;
    static constexpr std::size_t most_step = 1024;

    void show(std::size_t place, std::size_t bookmark, std::size_t end) {
        end_ = std::min<std::size_t>(end, text_.end());
        window_edge& edge = scanner.edge();
        edge = {};
        edge.base = text_.base;
        edge.is_last = end_ == text_.end();
        edge.end_of_text = text_.bytes.data() + text_.bytes.size();
        edge.calls = &calls;
        if (bookmark < place) edge.bookmark = text_.bytes.data() + (bookmark - text_.base);
        scanner.resume(text_.bytes.substr(0, end_ - text_.base), place - text_.base);
    }

    text_tail text_;
    std::size_t end_ = 0;
    std::size_t step_ = least_step;
};

} // namespace ctlr::detail
