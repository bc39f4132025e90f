#pragma once

#include <ctlr/drive/core/parser.hpp>
#include <ctlr/drive/read_ahead/token_queue.hpp>

namespace ctlr::detail {

// A handler that keeps the tokens which others have read too early, or have given back. The parser gets those first.
template <class Next>
class read_ahead : public Next {
    using token_type = token_for<typename Next::sink_type>;
    static constexpr limits bounds = limits_of<typename Next::grammar>;

public:
    token_queue<token_type, bounds.heap ? growing_capacity : bounds.read_ahead> queue;

    CTLR_INLINE constexpr bool fetch(auto& parser, auto source, symbol_id& terminal) {
        if (queue.empty()) [[likely]]
            return Next::fetch(parser, source, terminal);
        terminal = take_first(parser);
        return true;
    }

    // The source can take back only the last token that it gave.
    constexpr bool unread(auto& parser, auto source) { return queue.empty() && Next::unread(parser, source); }
    CTLR_INLINE constexpr bool holds_tokens() const { return !queue.empty(); }

    constexpr bool is_idle(const auto& parser) const { return queue.empty() && Next::is_idle(parser); }

    // The token has been fetched, and is to be the next again. If it is the lookahead, have the handlers forget it.
    constexpr void give_back(auto& parser, token_type& token) {
        parser.sink.unread();
        queue.add_first().take(token);
    }

    // Adds the source's next token to the queue, by way of the lookahead. Returns false if there is none yet.
    constexpr bool read_one_more(auto& parser, auto source, auto view) {
        CTLR_ASSERT(!parser.has_lookahead());
        if (!source.fetch(parser, view, parser.lookahead.terminal)) return false;
        parser.sink.unread();
        queue.add_last().take(parser.lookahead);
        return true;
    }

private:
    CTLR_NOINLINE constexpr symbol_id take_first(auto& parser) {
        parser.lookahead.take(queue[0]);
        queue.drop_first();
        parser.sink.fetched(parser.lookahead.terminal, parser.lookahead.where);
        return parser.lookahead.terminal;
    }
};

} // namespace ctlr::detail
