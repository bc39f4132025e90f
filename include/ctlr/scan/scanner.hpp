#pragma once

#include <ctlr/scan/conditions.hpp>
#include <ctlr/scan/fused/lexer_parts.hpp>
#include <ctlr/scan/mismatch.hpp>
#include <ctlr/scan/scanner_state.hpp>
#include <ctlr/scan/single_bytes.hpp>
#include <ctlr/scan/skip_logger.hpp>
#include <ctlr/scan/symbol_code.hpp>
#include <ctlr/scan/unrolled/unrolled_match.hpp>
#include <ctlr/scan/whole_text.hpp>
#include <ctlr/token/peeking.hpp>

namespace ctlr::detail {

// It stands for the parser where there is none.
struct takes_anything {
    static constexpr bool accepts(auto) { return true; }
};

constexpr takes_anything taking_anything(const auto& /*parser*/) { return {}; }

// The built-in lexer of one scope, once its patterns are known to be sound. If the grammar has modes, the parser that
// it gets is a mode_view (modes/modal_scanner.hpp).
//
// A token is what longest_match says. With Unrolls, two quicker ways to the same answer are tried first: a look at one
// byte, and the automaton as code.
template <class Scope, class Edge = whole_text>
class scanner {
    using G = grammar_of<Scope>;
    using t = lexer_tables<Scope>;
    using entries = lexicon<Scope>;
    using quick = single_bytes<Scope>;
    using code = symbol_code<Scope, scanner>;

    template <bool ForSpeed>
    static constexpr bool unrolls = driver_of<G> == driver::unrolled || (driver_of<G> == driver::automatic && ForSpeed);

public:
    // For the fused driver.
    using ctlr_parts = lexer_parts<G, scanner, Edge>;
    using state_type = scanner_state;

    constexpr explicit scanner(std::string_view text, std::size_t from = 0)
        : begin_(text.data()), place_(begin_ + first_offset(text, from)), end_(begin_ + text.size()),
          conditions_(text) {}

    // The driver has many copies of this, so it deals only with a single blank and with tokens of one byte.
    template <class Parser, bool Unrolls = unrolls<CTLR_FOR_SPEED>>
    CTLR_INLINE constexpr lexeme<G> next(const Parser& parser) {
        if constexpr (logs_skips<Parser, G>) parser.skips(internal{})->begin_at(offset());
        if constexpr (t::has_choices) before_token_.place = place_;
        if constexpr (t::has_choices && Edge::is_piece) edge_.recall_bookmark(before_token_.place);
        if constexpr (Unrolls) {
            if (const char* start = place_; end_ - start >= 2) [[likely]] {
                int meaning = quick::classify(*start);
                if (quick::blanks::set.count > 0 && meaning == quick::blank) meaning = quick::classify(*++start);
                if constexpr (logs_skips<Parser, G>) log_blanks(place_, start, parser);
                place_ = start;
                if (quick::is_terminal(meaning)) return take_single_byte(meaning);
                if constexpr (has_modes<G> && entries::first_coded < entries::first_plain)
                    if (meaning >= quick::changing) return take_changing_byte(meaning - quick::changing, parser);
            }
        }
        return scan<Unrolls>(parser);
    }

    // Takes back the last token and what was skipped before it, which for another state may be other tokens. Returns
    // false, and does nothing, if no token depends on the state.
    constexpr bool unread(span) {
        if constexpr (t::has_choices) {
            place_ = before_token_.place != nullptr ? before_token_.place : place_;
            if constexpr (t::memory > 0)
                if (failed_.has_passed(place_)) failed_ = before_token_.failed;
        }
        return t::has_choices;
    }

    constexpr state_type state() const { return {offset()}; }
    // That from which the last token would be given again.
    static constexpr state_type state_before(span last_token) { return {last_token.begin}; }
    constexpr void restore(const state_type& saved) {
        if constexpr (Edge::is_piece) edge_.stop_waiting();
        before_token_ = {};
        const auto size = static_cast<std::size_t>(end_ - begin_);
        move_to(begin_ + (saved.offset - edge_.base < size ? saved.offset - edge_.base : size));
    }

    // For a lexer with modes.
    CTLR_INLINE constexpr scanner_turn<G, Edge> hand_over() const { return {place_, kept_until_, edge_}; }
    CTLR_INLINE constexpr void take_over(const scanner_turn<G, Edge>& turn) {
        kept_until_ = turn.kept_until;
        edge_ = turn.edge;
        move_to(turn.place);
    }
    constexpr void go_back(std::size_t earlier) {
        unread({}); // for the dead ends that it has saved
        move_to(begin_ + (earlier - edge_.base));
    }

    // The token that `next` would give if the scanner were this many bytes further on. No skip is kept. If it must wait
    // for more text, the edge that is given is told what for.
    template <class Parser>
    constexpr peeked_token peek(internal, std::size_t distance, const Parser& parser,
                                [[maybe_unused]] Edge* told = nullptr) const {
        scanner ahead = *this;
        ahead.place_ += distance;
        if constexpr (Edge::is_piece) {
            // A stream keeps only so much text.
            ahead.resume(between(begin_, Edge::horizon(place_, end_)), static_cast<std::size_t>(ahead.place_ - begin_));
            ahead.edge_.is_last = edge_.is_last && end_ - place_ <= Edge::longest_token;
        }
        const lexeme<G> token = ahead.next(parser);
        const auto reached = static_cast<std::size_t>(ahead.place_ - place_);
        if constexpr (Edge::is_piece) {
            if (ahead.edge_.is_waiting && end_ - place_ > Edge::longest_token) return {};
            if (ahead.edge_.is_waiting && told != nullptr) told->wait_like(ahead.edge_);
            if (ahead.edge_.is_waiting) return {peeked_token::not_yet, {}, reached};
        }
        return {token.kind().index(), token.span(), reached};
    }

    // For a text in pieces. While the scanner waits, its place is the start of the token that it cannot decide.
    CTLR_INLINE constexpr Edge& edge() { return edge_; }
    // Is the token that it waits for still undecided after this further text?
    constexpr bool stays_open(std::string_view more) { return edge_.template stays_open<Scope>(more); }
    constexpr std::size_t offset() const { return offset_of(place_); }
    constexpr std::string_view text_from(std::size_t from) const { return between(begin_ + (from - edge_.base), end_); }
    constexpr std::size_t offset_for_unread() const {
        if constexpr (t::has_choices)
            if (before_token_.place != nullptr) return offset_of(before_token_.place);
        return offset();
    }
    // Goes on in a text that has grown or moved.
    constexpr void resume(std::string_view text, std::size_t from) {
        begin_ = text.data();
        place_ = begin_ + first_offset(text, from);
        end_ = begin_ + text.size();
        failed_ = {};
        conditions_ = condition_keeper<Scope>(text);
        before_token_ = {};
    }

private:
    friend ctlr_parts;
    friend code;

    static constexpr std::size_t first_offset(std::string_view text, std::size_t from) {
        if (from == 0 && !reads_bytes<G>) return byte_order_mark_size(text);
        return from < text.size() ? from : text.size();
    }

    CTLR_INLINE constexpr std::size_t offset_of(const char* place) const {
        return edge_.base + static_cast<std::size_t>(place - begin_);
    }
    CTLR_INLINE constexpr span span_from(const char* start) const { return {offset_of(start), offset_of(place_)}; }
    CTLR_INLINE static constexpr std::string_view between(const char* first, const char* last) {
        return view_of(first, static_cast<std::size_t>(last - first));
    }

    CTLR_INLINE constexpr void move_to(const char* place) {
        place_ = place;
        if constexpr (t::memory > 0)
            if (failed_.has_passed(place_)) [[unlikely]]
                failed_ = {};
    }

    CTLR_INLINE constexpr lexeme<G> take_single_byte(int terminal) {
        const char* const start = place_++;
        return {internal{}, span_from(start), terminal};
    }

    template <class Parser>
    CTLR_INLINE constexpr lexeme<G> take_changing_byte(entry_id entry, Parser parser) {
        const char* const start = place_++;
        return dispatch<entries::first_plain, entries::first_coded>(
            entry, typename code::template token_maker<Parser>{*this, parser, start});
    }

    template <bool Unrolls, class Parser>
    CTLR_NOINLINE constexpr lexeme<G> scan(Parser parser) {
        return scan_inline<Unrolls>(parser);
    }

    template <bool Unrolls, class Parser>
    CTLR_INLINE constexpr lexeme<G> scan_inline(const Parser& parser) {
        for (;;) {
            if (place_ == end_) [[unlikely]] {
                if constexpr (Edge::is_piece) edge_.wait_unless_last();
                if constexpr (has_modes<G>)
                    if (!edge_.is_waiting) return parser.lexer.at_end(span_from(place_));
                return {end{}, span_from(place_)};
            }
            if constexpr (Unrolls || Edge::is_piece) { // so that limits.token_size never applies to a run of blanks
                int meaning = quick::classify(*place_);
                if constexpr (quick::blanks::set.count > 0 && quick::blanks::set.fits()) {
                    if (meaning == quick::blank) {
                        const char* const after = runs_of<typename quick::blanks>::skip(place_ + 1, end_);
                        if constexpr (logs_skips<Parser, G>) log_blanks(place_, after, parser);
                        place_ = after;
                        if (place_ == end_) [[unlikely]]
                            continue;
                        meaning = quick::classify(*place_);
                    }
                }
                if (quick::is_terminal(meaning)) return take_single_byte(meaning);
            }

            const char* const start = place_;
            const match found = find<Unrolls>(parser);
            if (edge_.is_waiting) [[unlikely]]
                return {end{}, span{}};
            place_ = found.end;
            if constexpr (entries::first_plain < entries::size)
                if (entries::is_plain_token(found.entry))
                    return {internal{}, span_from(start), t::terminal.at[found.entry]};
            if constexpr (entries::first_coded < entries::first_plain)
                if (entries::is_token(found.entry))
                    return dispatch<entries::first_plain, entries::first_coded>(
                        found.entry, typename code::template token_maker<Parser>{*this, parser, start});
            if (found.entry == none) [[unlikely]] {
                const mismatch skipped = find_mismatch(begin_, start, place_, end_);
                place_ = skipped.end;
                return {fixed_message{skipped.complaint}, span_from(start)};
            }
            if constexpr (any_needs_code(typename entries::skips{})) {
                const checked<> done = dispatch<entries::first_coded>(
                    found.entry, typename code::template skip_finisher<Parser>{*this, parser, start});
                if (!done) return {done.ctlr_refusal(), span_from(start)};
            }
            if constexpr (logs_skips<Parser, G>)
                skip_logger<Scope>::add(*parser.skips(internal{}), found.entry, between(start, place_),
                                        offset_of(start));
            if constexpr (has_modes<G> && any_needs_code(typename entries::skips{}))
                if (changes_mode_at(found.entry, typename entries::skips{})) return parser.lexer.start_again();
        }
    }

    CTLR_INLINE constexpr void log_blanks(const char* first, const char* last, const auto& parser) const {
        skip_logger<Scope>::add_blanks(*parser.skips(internal{}), between(first, last), offset_of(first));
    }

    template <bool Unrolls, class Parser>
    CTLR_INLINE constexpr match find(const Parser& parser) {
        if constexpr (Unrolls) {
            if (!failed_.ahead_of(place_)) [[likely]] {
                const match found = unrolled_match<t, quick>::from(place_, end_);
                bool is_sure = found.entry != none;
                if constexpr (Edge::is_piece) is_sure = edge_.template is_sure_of<t>(found, place_, end_);
                if (is_sure) [[likely]]
                    return found;
            }
        }
        // Only `walk` moves the dead ends on, so they are saved for `unread` here, before they pass the bookmark.
        if constexpr (t::has_choices && t::memory > 0)
            if (!failed_.has_passed(before_token_.place)) before_token_.failed = failed_;
        match found{};
        if constexpr (Edge::is_piece)
            found = edge_.walk(between(begin_, end_), place_, failed_, conditions_, parser);
        else if constexpr (!Unrolls)
            found = longest_match(t{}, place_, end_, failed_, conditions_.judge_for(parser, place_, end_));
        else
            found = walk(place_, end_, failed_, conditions_, parser);
        if constexpr (t::has_choices && has_contextual_tokens<G>)
            if (found.entry == none) [[unlikely]]
                return find_misplaced(found, taking_anything(parser));
        return found;
    }

    // A contextual token that the parser cannot take is still a token, if the text is nothing else. One that the
    // automaton has read far past is not taken, lest that text be read again and again.
    CTLR_COLD constexpr match find_misplaced(match failure, auto parser) {
        dead_ends<t::memory> unknown;
        const match found = longest_match(t{}, place_, failure.end, unknown,
                                          conditions_.judge_for(parser, place_, Edge::horizon(place_, end_)));
        return found.entry != none && failure.end - found.end <= short_lookahead ? found : failure;
    }

    using conditions_argument =
        either<std::is_empty_v<condition_keeper<Scope>>, condition_keeper<Scope>, condition_keeper<Scope>&>;

    // It is static, so that the scanner's address does not escape and its members can stay in registers.
    template <class Parser>
    CTLR_NOINLINE static constexpr match walk(const char* place, const char* end, dead_ends<t::memory>& failed,
                                              conditions_argument conditions, Parser parser) {
        return longest_match(t{}, place, end, failed, conditions.judge_for(parser, place, end));
    }

    template <class... S>
    static constexpr bool any_needs_code(mp_list<S...>) {
        return (skip_needs_code<G, S> || ...);
    }
    template <class... S>
    static constexpr bool changes_mode_at(entry_id skip, mp_list<S...>) {
        constexpr bool changes[] = {changes_mode<S>...};
        return changes[skip];
    }

    // What `unread` goes back to.
    struct bookmark {
        const char* place = nullptr;
        CTLR_NO_UNIQUE_ADDRESS dead_ends<t::memory> failed;
    };

    const char* begin_;
    const char* place_;
    const char* end_;
    CTLR_NO_UNIQUE_ADDRESS dead_ends<t::memory> failed_;
    CTLR_NO_UNIQUE_ADDRESS condition_keeper<Scope> conditions_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::has_choices, bookmark, 0> before_token_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<keeps_skips<G>, std::size_t, 1> kept_until_{};
    CTLR_NO_UNIQUE_ADDRESS Edge edge_;
};

template <class G, class Edge>
inline constexpr bool can_peek<G, scanner<G, Edge>> = true;

} // namespace ctlr::detail
