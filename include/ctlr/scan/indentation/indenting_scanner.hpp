#pragma once

// The built-in lexer of a grammar with `using indentation`. It drops the line breaks that end nothing, and holds back
// the first token of each line until it has given the indents and dedents that come before it.
//
// It asks the parser in order to tell a mistake early and once. The tokens of a correct text depend on that only after
// an introducer that starts no block.

#include <ctlr/scan/indentation/layout.hpp>
#include <ctlr/scan/modes/modal_scanner.hpp>

#include <optional>

namespace ctlr::detail {

template <class G, class Inner>
struct indented_state : Inner {
    layout<G> so_far;

    friend constexpr bool operator==(const indented_state&, const indented_state&) = default;
};

template <class G, class Edge>
class indenting_scanner : public inner_scanner<G, Edge> {
    using inner = inner_scanner<G, Edge>;
    using words = indentation_of<G>;

public:
    using ctlr_parts = void; // it cannot be fused
    using state_type = indented_state<G, typename inner::state_type>;
    using inner::inner;

    template <class Parser>
    constexpr lexeme<G> next(const Parser& parser) {
        can_unread_ = false;
        if (detail::is_guessing(parser) && lines_.has_content) lines_.has_mistake = true;
        if (held_) return before_held(parser);
        return read(parser);
    }

    // Only a token from the text can be taken back.
    constexpr bool unread(span where) {
        if (!std::exchange(can_unread_, false) || !inner::unread(where)) return false;
        lines_.open_brackets = open_brackets_before_;
        return true;
    }

    // A held token is not saved, but lexed again.
    constexpr state_type state() const { return {held_ ? inner::state_before(held_->span()) : inner::state(), lines_}; }
    constexpr void restore(const state_type& saved) {
        inner::restore(saved);
        lines_ = saved.so_far;
        held_.reset();
        can_unread_ = false;
    }

    // If so, it has just given a token of the text, and the only offset in its layout that counts is `content_end`.
    constexpr bool is_inside_line() const {
        return !held_ && !lines_.is_line_new && lines_.has_content && lines_.margin.is_complete;
    }

    // A token that is yet to be given may lie as early as this.
    constexpr std::size_t offset_for_errors() const { return lines_.content_end; }

private:
    static constexpr kind<G> line_end = kind_of<G, typename words::line_end>;
    static constexpr kind<G> indent = kind_of<G, typename words::indent>;
    static constexpr kind<G> dedent = kind_of<G, typename words::dedent>;

    static constexpr bool has_inner_blocks = size_of<typename words::introducers> > 0; // those inside brackets

    template <class... Tokens>
    static constexpr bool is_one_of([[maybe_unused]] kind<G> token, mp_list<Tokens...>) {
        return ((token == kind_of<G, Tokens>) || ...);
    }

    template <class Parser>
    static constexpr bool surely_refuses(const Parser& parser, kind<G> token) {
        return !detail::is_guessing(parser) && !parser.accepts(token);
    }

    // It has one result, so that most tokens are made where the caller wants them.
    template <class Parser>
    CTLR_INLINE constexpr lexeme<G> read(const Parser& parser) {
        lexeme<G> token = lex(parser);
        while (!inner::edge().is_waiting && token.kind() == line_end && !break_line(token.span())) {
            if constexpr (logs_skips<Parser, G>) parser.skips(internal{})->add(line_end.index(), token.span());
            token = lex(parser);
        }
        if (inner::edge().is_waiting || token.kind() == line_end) return token;
        if (must_hold(token.kind())) {
            held_.emplace(std::move(token));
            token = before_held(parser);
        } else {
            note_content(token);
        }
        return token;
    }

    template <class Parser>
    CTLR_INLINE constexpr lexeme<G> lex(const Parser& parser) {
        if (!lines_.margin.is_complete) read_margin();
        return inner::next(parser);
    }

    // The next of the tokens that come before it, or else itself.
    template <class Parser>
    constexpr lexeme<G> before_held(const Parser& parser) {
        return lines_.has_content ? continue_line(parser) : start_line(parser);
    }

    constexpr void read_margin() {
        const bool is_unread_text = lines_.margin.where.end == 0;
        if (is_unread_text) lines_.margin = margin::starting_at(inner::offset());
        lines_.margin.read(inner::text_from(lines_.margin.where.end));
    }

    // Returns whether the parser gets this line break.
    constexpr bool break_line(span where) {
        if (!lines_.is_line_new) lines_.line_break = where;
        lines_.is_line_new = true;
        lines_.margin = margin::starting_at(where.end);
        if (lines_.open_brackets > 0) return false;
        lines_.has_mistake = false;
        return std::exchange(lines_.has_content, false);
    }

    constexpr void note_content(const lexeme<G>& token) {
        can_unread_ = true;
        lines_.content_end = token.span().end;
        open_brackets_before_ = lines_.open_brackets;
        if (is_one_of(token.kind(), typename words::opening{})) ++lines_.open_brackets;
        if (is_one_of(token.kind(), typename words::closing{}) && lines_.open_brackets > 0) --lines_.open_brackets;
        if constexpr (has_inner_blocks)
            lines_.ends_with_introducer = is_one_of(token.kind(), typename words::introducers{});
    }

    // After `restore`, the step tells of a closing bracket that was held.
    constexpr bool must_hold(kind<G> token) const {
        return lines_.is_line_new || token == kind_of<G, end> || ends_inner_block(token) ||
               (has_inner_blocks && lines_.step != line_step::first);
    }

    // Does it close a bracket that was opened before the block?
    constexpr bool ends_inner_block(kind<G> token) const {
        return has_inner_blocks && lines_.open_brackets == 0 && lines_.blocks.is_in_brackets() &&
               is_one_of(token, typename words::closing{});
    }

    constexpr bool is_at_end() const { return held_->kind() == kind_of<G, end>; }

    // The held token is inside brackets, or it ends a text or an inner block without a line break. If a line comes back
    // to the block's margin with a token that cannot come, a bracket was most likely left open. After a mistake, that
    // is so with any token but a closing bracket.
    template <class Parser>
    constexpr lexeme<G> continue_line(const Parser& parser) {
        if (is_at_end() || ends_inner_block(held_->kind())) return end_line();
        if (!lines_.is_line_new) return release(parser);

        const alignment line = lines_.blocks.align(lines_.margin.width);
        const bool may_go_on = !lines_.has_mistake || is_one_of(held_->kind(), typename words::closing{});
        const bool fits = line == alignment::deeper || (may_go_on && !surely_refuses(parser, held_->kind()));
        if (has_inner_blocks && lines_.ends_with_introducer && !surely_refuses(parser, line_end)) {
            // start_line opens the block, or says that it is missing.
            if (line == alignment::deeper) return give_line_end(line_step::closing_blocks);
            if (line == alignment::level && !fits) return give_line_end(line_step::first);
        }
        return fits ? release(parser) : end_line();
    }

    constexpr lexeme<G> end_line() {
        if (!lines_.is_line_new) lines_.line_break = {lines_.content_end, lines_.content_end};
        lines_.open_brackets = 0;
        return give_line_end(line_step::closing_blocks);
    }

    constexpr lexeme<G> give_line_end(line_step then) {
        lines_.has_content = false;
        lines_.has_mistake = false;
        lines_.step = then;
        return {line_end, lines_.line_break};
    }

    template <class Parser>
    constexpr lexeme<G> start_line(const Parser& parser) {
        if (is_at_end()) return lines_.blocks.empty() ? take_held() : close_block();
        if (ends_inner_block(held_->kind())) return close_block();
        if (lines_.step == line_step::settled) return release(parser);
        if (lines_.step == line_step::block_is_missing) return make_up_block(parser);

        const bool is_tolerated = lines_.blocks.tolerates(lines_.margin.width);
        switch (lines_.blocks.align(lines_.margin.width)) {
        case alignment::deeper:
            if (detail::is_guessing(parser) ? is_tolerated : !parser.accepts(indent))
                return refuse_margin(parser, "this line is indented, but no block can start here");
            if (lines_.blocks.full()) return refuse_margin(parser, "the blocks are nested too deeply");
            return open_block(lines_.margin.width, lines_.margin.where);
        case alignment::outside: return close_block();
        case alignment::between: return refuse_margin(parser, "this line does not line up with any block around it");
        case alignment::mixes_tabs: return refuse_margin(parser, "tabs and spaces are mixed in this indentation");
        case alignment::level:
        default: break;
        }
        const bool needs_block = lines_.step == line_step::first && !detail::is_guessing(parser) &&
                                 parser.accepts(indent) && surely_refuses(parser, held_->kind());
        if (!needs_block) return release(parser);
        lines_.step = line_step::block_is_missing;
        // It has no text, since the held token is yet to come.
        const std::size_t start = held_->span().begin;
        return {reject{fixed_message{"expected an indented block"}}.at(held_->span()), span{start, start}};
    }

    constexpr lexeme<G> open_block(margin_width width, span where) {
        lines_.blocks.open(width, std::exchange(lines_.open_brackets, 0));
        lines_.step = line_step::settled;
        lines_.line_break = {where.end, where.end}; // a bracket may close the block at once
        return {indent, where};
    }

    constexpr lexeme<G> close_block() {
        lines_.open_brackets = lines_.blocks.close();
        lines_.has_content = lines_.open_brackets > 0; // the line with those brackets goes on
        lines_.ends_with_introducer = false;
        lines_.step = line_step::closing_blocks;
        lines_.line_break.begin = lines_.line_break.end; // its text is spent, but that line may end here too
        return {dedent, lines_.line_break};
    }

    // The line counts as indented a little, so the next one like it closes the block.
    template <class Parser>
    constexpr lexeme<G> make_up_block(const Parser& parser) {
        if (lines_.blocks.full() || surely_refuses(parser, indent)) return release(parser);
        const std::size_t start = held_->span().begin;
        return open_block({lines_.margin.width.wide + 1, lines_.margin.width.narrow + 1}, {start, start});
    }

    template <class Parser>
    constexpr lexeme<G> refuse_margin(const Parser& parser, const char* why) {
        if (lines_.blocks.tolerates(lines_.margin.width)) return release(parser);
        lines_.blocks.tolerate(lines_.margin.width);
        lines_.step = line_step::settled;
        return {fixed_message{why}, lines_.margin.where};
    }

    // Gives the held token. If the parser has moved on since, a contextual token may now be another.
    template <class Parser>
    constexpr lexeme<G> release([[maybe_unused]] const Parser& parser) {
        lines_.has_content = true;
        lines_.is_line_new = false;
        if constexpr (has_contextual_tokens<G>) {
            if (lines_.step != line_step::first) {
                inner::unread(take_held().span());
                return next(parser);
            }
        }
        note_content(*held_);
        return take_held();
    }

    constexpr lexeme<G> take_held() {
        lexeme<G> token = std::move(*held_);
        held_.reset();
        lines_.step = line_step::first;
        return token;
    }

    layout<G> lines_;
    std::optional<lexeme<G>> held_;

    // Of the last token.
    bool can_unread_ = false;
    std::size_t open_brackets_before_ = 0;
};

// The built-in lexer.
template <class G, class Edge = whole_text>
using text_lexer = either<is_indented<G>, indenting_scanner<G, Edge>, inner_scanner<G, Edge>>;

} // namespace ctlr::detail
