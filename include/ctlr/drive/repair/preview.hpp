#pragma once

// The tokens from the error on, as a search sees them.
//
// The built-in lexer only peeks, so each trial stack gets the contextual tokens that suit it. Any other source is
// really read, and its tokens wait in the queue (read_ahead/read_ahead.hpp).

#include <ctlr/support/growing_array.hpp>
#include <ctlr/token/kind.hpp>
#include <ctlr/token/peeking.hpp>

namespace ctlr::detail {

// Places count the tokens in the queue, and then the bytes after the built-in lexer's place.
inline constexpr std::size_t first_place = 0;

// For a search that sees only the queue.
struct no_more_tokens {
    static constexpr bool can_peek = true;
    static constexpr peeked_token peek(std::size_t, auto) { return {}; }
};

template <class G>
class preview {
    static constexpr int reach = limits_of<G>.read_ahead;

public:
    constexpr void clear() {
        seen_.size = 0;
        passed_ = {};
    }
    constexpr const peeked_token& seen(int index) const { return seen_.at[index].token; }

    // Returns the index of the token at this place, or else one of the values that stand in place of a terminal.
    // `accepts(terminal)` answers the lexer. After `not_yet`, the next question must be the same.
    template <class Source, class Accepts>
    constexpr int look(auto& parser, Source source, std::size_t place, const Accepts& accepts) {
        for (int i = seen_.size - 1; i >= 0; --i)
            if (seen_.at[i].place == place && !seen_.at[i].is_contextual) return i;

        const progress earlier = std::exchange(passed_, {});
        bool has_asked = earlier.has_asked;
        const guess_view<Accepts, log_for<Source, decltype(parser)>> view{accepts, has_asked};
        const peeked_token token = find(parser, source, earlier.place > place ? earlier.place : place, view);
        if (Source::can_peek && token.terminal == peeked_token::not_yet) passed_ = {token.next, has_asked};
        if (token.terminal < 0) return token.terminal;
        for (int i = seen_.size - 1; i >= 0 && has_asked; --i)
            if (seen_.at[i].place == place && seen(i).terminal == token.terminal && seen(i).next == token.next)
                return i;
        if (seen_.size == reach) return peeked_token::out_of_reach;
        return seen_.push({place, token, has_asked && Source::can_peek});
    }

private:
    struct seen_token {
        std::size_t place;
        peeked_token token;
        bool is_contextual; // another stack may find another token there
    };

    // How far the skips before a token that has not come yet have been passed, lest each piece pass them all again.
    struct progress {
        std::size_t place = first_place;
        bool has_asked = false;
    };

    template <class Source, class Parser, class Sink = typename std::remove_cvref_t<Parser>::sink_type>
    using log_for = either<Source::can_peek, std::nullptr_t, decltype(std::declval<Sink&>().skips())>;

    // In place of a lexer_view.
    template <class Accepts, class Log>
    struct guess_view {
        const Accepts& answer;
        bool& has_asked;
        // These are for tokens that are really read.
        context_of<G>* keeper = nullptr;
        Log log = nullptr;

        constexpr bool accepts(kind<G> candidate) const {
            has_asked = true;
            return answer(candidate.index());
        }
        constexpr context_of<G>* context(internal) const { return keeper; }
        constexpr Log skips(internal) const { return log; }
        static constexpr bool is_guessing(internal) { return true; }
    };

    template <class Source>
    static constexpr peeked_token find(auto& parser, Source source, std::size_t place, auto view) {
        const auto& queue = parser.handler.queue;
        if (place >= queue.size()) {
            if constexpr (Source::can_peek) {
                peeked_token token = source.peek(place - queue.size(), view);
                token.next += queue.size();
                return token;
            } else {
                if (place >= static_cast<std::size_t>(reach)) return {};
                if (place > first_place && queue[place - 1].terminal == last_to_read_ahead<G>) return {};
                view.keeper = parser.sink.context;
                view.log = parser.sink.skips();
                if (!parser.handler.read_one_more(parser, source, view)) return {peeked_token::not_yet, {}, 0};
            }
        }
        return {queue[place].terminal, queue[place].where, place + 1};
    }

    small_vector<seen_token, limits_of<G>.heap ? growing_capacity : reach> seen_;
    progress passed_;
};

} // namespace ctlr::detail
