#pragma once

// The tokens from the error on, which the parser has yet to take. A search looks at them here.
//
// The built-in lexer only peeks, so each trial stack gets the contextual tokens that suit it. Any other lexer is really
// read, and its tokens wait in a queue.

#include <ctlr/drive/machine.hpp>
#include <ctlr/drive/small_vector.hpp>
#include <ctlr/token/peeking.hpp>

namespace ctlr::detail {

template <class Parser>
class token_queue {
    using grammar = typename Parser::grammar;
    static constexpr int reach = limits_of<grammar>.read_ahead;

public:
    // Places count the tokens in the queue, and then the bytes after the built-in lexer's place.
    static constexpr std::size_t first_place = 0;

    constexpr bool empty() const { return size_ == 0; }

    // These two take the parser's lookahead.
    constexpr void put_first(Parser& parser) {
        first_ = (first_ + capacity - 1) % capacity;
        ++size_;
        hold(parser, held_at(0));
    }
    constexpr void put_last(Parser& parser) { hold(parser, held_at(size_++)); }

    // Makes the next token the parser's lookahead. Returns false if there is none yet.
    template <class Lexer>
    constexpr bool take(Parser& parser, Lexer& lexer) {
        if (empty()) return read_token(parser, lexer, lexer_view<Parser>(parser), parser.lookahead);
        parser.lookahead = parser.receive_again(held_at(0));
        parser.repair.unproved = parser.lookahead;
        if constexpr (Parser::is_observed) parser.observer->fetched(parser.lookahead, parser.token_span);
        first_ = (first_ + 1) % capacity;
        --size_;
        return true;
    }

    // Looking

    constexpr void begin_looking() { seen_.size = 0; }
    constexpr const peeked_token& seen(int index) const { return seen_.at[index].token; }

    // Returns the index of the token at this place, or else one of the values that stand in place of a terminal.
    // `accepts(terminal)` answers the lexer.
    template <class Lexer, class Accepts>
    constexpr int look(Parser& parser, Lexer& lexer, std::size_t place, const Accepts& accepts) {
        for (int i = seen_.size - 1; i >= 0; --i)
            if (seen_.at[i].place == place && !seen_.at[i].is_contextual) return i;

        bool has_asked = false;
        const peeked_token token = find(parser, lexer, place, view<Accepts>{accepts, has_asked, nullptr});
        if (token.terminal < 0) return token.terminal;
        for (int i = seen_.size - 1; i >= 0 && has_asked; --i)
            if (seen_.at[i].place == place && seen(i).terminal == token.terminal && seen(i).next == token.next)
                return i;
        if (seen_.size == reach) return peeked_token::out_of_reach;
        return seen_.push({place, token, has_asked && can_peek<grammar, Lexer>});
    }

    // The same, for a search that sees only the queue. An index is a place.
    struct held_view {
        const token_queue& queue;

        constexpr int look(std::size_t place) const {
            return place < queue.size_ ? static_cast<int>(place) : peeked_token::out_of_reach;
        }
        constexpr peeked_token seen(int index) const { return queue.peek_at(static_cast<std::size_t>(index)); }
    };

private:
    static constexpr std::size_t capacity = static_cast<std::size_t>(reach);

    struct seen_token {
        std::size_t place;
        peeked_token token;
        bool is_contextual; // another stack may find another token there
    };

    // It stands for the parser.
    template <class Accepts>
    struct view {
        static constexpr bool ctlr_is_trial = true;

        const Accepts& answer;
        bool& has_asked;
        context_of<grammar>* keeper;

        constexpr bool accepts(kind<grammar> candidate) const {
            has_asked = true;
            return answer(candidate.index());
        }
        constexpr context_of<grammar>* context(internal) const { return keeper; }
    };

    constexpr typename Parser::held_type& held_at(std::size_t place) { return held_[(first_ + place) % capacity]; }

    static constexpr void hold(Parser& parser, typename Parser::held_type& held) {
        if constexpr (Parser::is_observed) parser.observer->unread();
        parser.set_lookahead_aside(held);
    }

    template <class Lexer, class View>
    constexpr peeked_token find(Parser& parser, Lexer& lexer, std::size_t place, View asked) {
        if (place >= size_) {
            if constexpr (can_peek<grammar, Lexer>) {
                peeked_token token = lexer.peek(internal{}, place - size_, asked);
                token.next += size_;
                return token;
            } else {
                if (place >= static_cast<std::size_t>(reach)) return {};
                if constexpr (requires { lexer.can_read_ahead(internal{}); })
                    if (place > first_place && !lexer.can_read_ahead(internal{})) return {};
                asked.keeper = parser.context;
                if (!read_token(parser, lexer, asked, parser.lookahead)) return {peeked_token::not_yet, {}, 0};
                put_last(parser);
            }
        }
        return peek_at(place);
    }

    constexpr peeked_token peek_at(std::size_t place) const {
        const typename Parser::held_type& held = held_[(first_ + place) % capacity];
        return {held.terminal, held.where, place + 1};
    }

    typename Parser::held_type held_[capacity]; // a ring
    std::size_t first_ = 0;
    std::size_t size_ = 0;
    small_vector<seen_token, limits_of<grammar>.heap ? growing_capacity : reach> seen_;
};

} // namespace ctlr::detail
