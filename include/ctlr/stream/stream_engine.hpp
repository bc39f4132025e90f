#pragma once

// Runs a parse over a window that moves along a stream. The scanner works in the window. When it cannot decide a token
// it waits, the parser pauses, and both go on from that token's start once there is more text.

#include <ctlr/parse/paused_parse.hpp>
#include <ctlr/parse/sources.hpp>
#include <ctlr/stream/history.hpp>
#include <ctlr/stream/piece_edge.hpp>
#include <ctlr/stream/stream_result.hpp>
#include <ctlr/stream/window.hpp>

namespace ctlr::detail {

template <class What, class Start>
using stream_result_in = stream_result<grammar_in<What>, product_value<What, Start>>;
template <class What, class Start>
using stream_outcome = typename product<What>::template outcome<stream_result_in<What, Start>>;

template <class What, class Start>
class stream_engine {
    using G = grammar_in<What>;
    using edge_type = piece_edge<limits_of<G>.token_size>;
    using sink_type = sink_of<What>;

public:
    constexpr void set_context(context_of<G>* context) { parse_.context = context; }
    constexpr bool is_parsing() const { return parse_.wants_more(); }
    // After the parse has ended, the line of an error may still be incomplete.
    constexpr bool wants_text() const { return is_parsing() || history_.wants_more(); }

    // If an action has accepted: the text that has been taken, but that lies after that action's rule.
    constexpr std::optional<std::string_view> text_after_accepting() {
        if constexpr (is_steered<sink_type>) {
            if (parse_.progress != status::accepted) return std::nullopt;
            const std::size_t end = parse_.parser().stack.top()->span().end;
            return window_.text().substr(end > window_.base() ? end - window_.base() : 0);
        }
        return std::nullopt;
    }

    // Write some bytes there, and call `take`. There is always room for one.
    constexpr std::span<char> make_room() {
        if (window_.room().empty()) move_window();
        return window_.room();
    }

    constexpr void take(std::size_t count) {
        window_.extend(count);
        if (is_parsing() && is_worth_scanning(count)) scan(false);
        if (!is_parsing()) look_at_errors();
    }

    // The stream has ended before its time.
    constexpr void break_off(const char* message) {
        if (is_parsing() && window_.end() > scanned_until_ && !may_start_with_mark()) scan(false);
        if (is_parsing()) fail({window_.end(), window_.end()}, message);
    }

    constexpr void end_text() {
        if (is_parsing()) scan(true);
    }

    // Makes it ready for another stream, even if it throws.
    constexpr stream_outcome<What, Start> finish() {
        const restart_guard<stream_engine> guard{*this};
        end_text();
        parse_.conclude({place_, place_});
        look_at_errors();
        return parse_.wrap(
            stream_result_in<What, Start>{internal{}, std::move(parse_.outcome), std::move(history_.sites)});
    }

private:
    static constexpr std::size_t longest_token = edge_type::longest_token;
    // Before the token at hand, for the excerpt of an error in it.
    static constexpr std::size_t kept_behind = error_site::reach + most_continuations;
    // The scanner looks a byte past the longest token, and to the end of a wrong character.
    static constexpr std::size_t longest_wait = longest_token + 1 + most_continuations;
    static constexpr std::size_t smallest_window = most_continuations + kept_behind + longest_wait + 1;
    static constexpr std::size_t first_window_on_heap = std::size_t{64} * 1024;
    // A token that waits for extend() or for a look-ahead must be matched again from its start. For time to stay
    // linear, each new byte pays for only so many old ones, and so much can be saved up.
    static constexpr std::uint64_t rescans_for_a_byte = 256;
    static constexpr std::uint64_t most_saved_rescans = 64 * (std::uint64_t{1} << 20) + longest_token;

    friend restart_guard<stream_engine>;

    constexpr void restart() {
        parse_.restart();
        window_.clear();
        history_.clear();
        scanner_ = text_lexer<G, edge_type>(std::string_view{});
        place_ = bookmark_ = scanned_until_ = 0;
        saved_rescans_ = most_saved_rescans;
    }

    constexpr bool may_start_with_mark() const {
        constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
        return !reads_bytes<G> && window_.end() < byte_order_mark.size() && byte_order_mark.starts_with(window_.text());
    }

    // So many bytes are new.
    constexpr bool is_worth_scanning(std::size_t count) {
        saved_rescans_ += count * rescans_for_a_byte;
        if (saved_rescans_ > most_saved_rescans) saved_rescans_ = most_saved_rescans;
        if (may_start_with_mark()) return false;
        const std::size_t waiting = window_.end() - place_;
        if (waiting > longest_token) return true;
        if (waiting < scanner_.edge().awaited) return false;
        if (scanner_.edge().open_state == dead_state) {
            if (saved_rescans_ < waiting) return false;
            saved_rescans_ -= waiting;
            return true;
        }
        return !scanner_.stays_open(window_.text().substr(window_.text().size() - count));
    }

    constexpr void scan(bool is_last) {
        const std::string_view text = window_.text();
        const std::size_t base = window_.base();
        edge_type& edge = scanner_.edge();
        edge = {};
        edge.base = base;
        edge.is_last = is_last;
        if (bookmark_ < place_ && bookmark_ >= base) edge.bookmark = text.data() + (bookmark_ - base);
        scanner_.resume(text, place_ - base);
        scanned_until_ = window_.end();

        parse_.run({scanner_}, text, base);
        if (!is_parsing()) return;
        place_ = scanner_.offset();
        bookmark_ = handler_for<sink_type>::recovers ? scanner_.offset_for_unread() : place_;
        if (!edge.is_too_long) return;
        const bool is_utf16 = base == 0 && is_due_to_utf16(text.substr(0, utf16_evidence), place_);
        fail({place_, place_ + longest_token}, is_utf16 ? utf16_message : "the token is too long");
    }

    // Nothing says where the next token starts, so there is no recovery.
    constexpr void fail(span where, const char* message) { parse_.fail(error_kind::lexical, where, {message}); }

    constexpr void look_at_errors() {
        history_.look_at_errors(parse_.outcome.errors(), window_.text(), window_.base());
    }

    // The window is full, or has no bytes yet.
    constexpr void move_window() {
        look_at_errors();
        if (!is_parsing()) {
            history_.pass_all(window_.text(), window_.base());
            window_.drop_before(window_.end());
        } else if (const std::size_t cut = first_needed(); cut > window_.base()) {
            history_.pass(parse_.parser(), scanner_, cut, window_.text(), window_.base());
            window_.drop_before(cut);
        }
        window_.grow_if_crowded();
    }

    constexpr std::size_t first_needed() {
        const std::size_t base = window_.base();
        if (parse_.is_fresh()) return base;
        // Actions that GLR has put off may yet reject any of their text.
        if (parse_.parser().handler.defers_moves()) return base;

        // Recovery may have the skips before a token lexed again, if they fit.
        if (window_.end() - bookmark_ > longest_token) bookmark_ = place_;
        std::size_t earliest = bookmark_;
        // What follows the last token goes back to the stream if an action accepts.
        if constexpr (is_steered<sink_type>) {
            const std::size_t last = parse_.parser().stack.top()->span().end;
            if (last >= base && last < earliest && window_.end() - last <= longest_token) earliest = last;
        }
        if constexpr (is_indented<G>) {
            const std::size_t blamed = scanner_.offset_for_errors();
            if (blamed >= base && blamed < earliest && window_.end() - blamed <= longest_token) earliest = blamed;
        }
        if (earliest - base <= kept_behind) return base;
        return base + start_of_character(window_.text(), earliest - base - kept_behind);
    }

    paused_parse<What, Start, text_source<G, edge_type>> parse_;
    window<limits_of<G>.heap ? first_window_on_heap : smallest_window, limits_of<G>.heap> window_;
    history<sink_type> history_;
    text_lexer<G, edge_type> scanner_{std::string_view{}};

    // Offsets in the stream.
    std::size_t place_ = 0;         // of the token that the scanner waits at
    std::size_t bookmark_ = 0;      // of the skips before it
    std::size_t scanned_until_ = 0; // the end of the text that it has seen

    std::uint64_t saved_rescans_ = most_saved_rescans; // in bytes
};

} // namespace ctlr::detail
