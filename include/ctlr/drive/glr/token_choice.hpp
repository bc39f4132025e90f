#pragma once

// The handler of a grammar that has both forks and contextual tokens. The lexer gives such a token if any stack can
// take it, but another stack may need the same text cut otherwise. A race between them then says what to tell the
// lexer.

#include <ctlr/drive/glr/token_race.hpp>

namespace ctlr::detail {

// Next is `glr`.
template <class Next>
class token_choice : public Next {
    using G = typename Next::grammar;

public:
    template <class Source>
    CTLR_INLINE constexpr bool fetch(auto& parser, Source source, symbol_id& terminal) {
        if constexpr (Source::can_restore)
            if (Next::is_ahead_of_mark() && !Next::holds_tokens())
                return fetch_for_all_stacks(parser, source, terminal);
        return Next::fetch(parser, source, terminal);
    }

    constexpr bool accepts(const auto& parser, symbol_id terminal) const {
        return chosen_ != none && is_contextual_kind(terminal) ? terminal == chosen_ : Next::accepts(parser, terminal);
    }

    constexpr bool is_idle(const auto& parser) const {
        return Next::is_idle(parser) && steps_at(parser.lookahead.where.end) == most_steps;
    }

private:
    // The races of a parse share their steps, and earn more as the text goes on. That keeps the time linear.
    static constexpr std::size_t most_steps = most_undecided<G>;
    static constexpr std::size_t steps_for_a_byte = 1000;

    static constexpr bool is_contextual_kind(symbol_id terminal) {
        return contextual_place<G>.at[terminal] != contextual_count<G>;
    }

    // If it must wait for text, it starts again when there is more.
    template <class Parser, class Source>
    CTLR_NOINLINE constexpr bool fetch_for_all_stacks(Parser& parser, Source source, symbol_id& terminal) {
        if (!Next::fetch(parser, source, terminal)) return false;
        if (!is_contextual_kind(terminal) || !Next::unread(parser, source)) return true;

        token_race<G, typename Parser::stack_type, Source> race(source, terminal);
        earn_steps(parser.lookahead.where.begin);
        parser.sink.unread();
        parser.drop_lookahead();
        terminal = tables<G>::no_token;

        race.stacks.steps_left = static_cast<int>(steps_left_);
        const symbol_id winner = race.run(parser.stack, Next::graph());
        if (winner == peeked_token::not_yet) return false;
        steps_left_ = static_cast<std::size_t>(race.stacks.steps_left);

        chosen_ = winner;
        const bool is_fetched = Next::fetch(parser, source, terminal);
        chosen_ = none;
        return is_fetched;
    }

    constexpr std::size_t steps_at(std::size_t offset) const {
        const std::size_t bytes = offset > earned_until_ ? offset - earned_until_ : 0;
        const bool is_full = bytes > (most_steps - steps_left_) / steps_for_a_byte;
        return is_full ? most_steps : steps_left_ + bytes * steps_for_a_byte;
    }

    constexpr void earn_steps(std::size_t offset) {
        steps_left_ = steps_at(offset);
        if (offset > earned_until_) earned_until_ = offset;
    }

    symbol_id chosen_ = none; // while the lexer is to give that terminal
    std::size_t steps_left_ = most_steps;
    std::size_t earned_until_ = 0;
};

} // namespace ctlr::detail
