#pragma once

// The built-in lexer of a grammar with `using indentation`. It drops the line breaks that end nothing, and holds back
// the first token of each line until it has given the indents and dedents that come before it.
//
// It asks the parser only in order to tell a mistake early and once. The tokens of a correct text never depend on that.

#include <ctlr/scan/indentation/open_blocks.hpp>
#include <ctlr/scan/scanner.hpp>

#include <optional>

namespace ctlr::detail {

template <class G, class Edge>
class indenting_scanner : public scanner<G, Edge> {
    using inner = scanner<G, Edge>;
    using words = indentation_of<G>;

public:
    using ctlr_parts = void; // it cannot be fused
    using inner::inner;

    template <class Parser>
    constexpr lexeme<G> next(const Parser& parser) {
        can_unread_ = false;
        while (!held_) {
            if (!margin_.is_complete) read_margin();
            lexeme<G> token = inner::next(parser);
            if (inner::edge().is_waiting) return token;

            if (token.kind() == line_end) {
                if (break_line(token.span())) return token;
            } else if (is_line_new_ || token.kind() == kind_of<G, end>) {
                held_.emplace(std::move(token));
                step_ = step::first;
            } else {
                note_content(token);
                return token;
            }
        }
        return has_content_ ? continue_line(parser) : start_line(parser);
    }

    // Only a token from the text can be taken back.
    constexpr bool unread(span where) {
        if (!std::exchange(can_unread_, false) || !inner::unread(where)) return false;
        open_brackets_ = open_brackets_before_;
        return true;
    }

    // A token that is yet to be given may lie as early as this.
    constexpr std::size_t offset_for_errors() const { return content_end_; }

private:
    static constexpr kind<G> line_end = kind_of<G, typename words::line_end>;
    static constexpr kind<G> indent = kind_of<G, typename words::indent>;
    static constexpr kind<G> dedent = kind_of<G, typename words::dedent>;

    // How far it has got with the held token.
    enum class step { first, closing_blocks, block_is_missing, settled };

    template <class... Tokens>
    static constexpr bool is_one_of([[maybe_unused]] kind<G> token, mp_list<Tokens...>) {
        return ((token == kind_of<G, Tokens>) || ...);
    }

    template <class Parser>
    static constexpr bool surely_refuses(const Parser& parser, kind<G> token) {
        return !detail::is_guessing(parser) && !parser.accepts(token);
    }

    constexpr void read_margin() {
        const bool is_unread_text = margin_.where.end == 0;
        if (is_unread_text) margin_ = margin::starting_at(inner::offset());
        margin_.read(inner::text_from(margin_.where.end));
    }

    // Returns whether the parser gets this line break.
    constexpr bool break_line(span where) {
        if (!is_line_new_) line_break_ = where;
        is_line_new_ = true;
        margin_ = margin::starting_at(where.end);
        return open_brackets_ == 0 && std::exchange(has_content_, false);
    }

    constexpr void note_content(const lexeme<G>& token) {
        can_unread_ = true;
        content_end_ = token.span().end;
        open_brackets_before_ = open_brackets_;
        if (is_one_of(token.kind(), typename words::opening{})) ++open_brackets_;
        if (is_one_of(token.kind(), typename words::closing{}) && open_brackets_ > 0) --open_brackets_;
    }

    constexpr bool is_at_end() const { return held_->kind() == kind_of<G, end>; }

    // The held token is inside brackets, or it ends a text without a last line break. If a line comes back to the
    // block's margin with a token that cannot come, a bracket was most likely left open.
    template <class Parser>
    constexpr lexeme<G> continue_line(const Parser& parser) {
        const bool is_deeper = blocks_.align(margin_.width) == alignment::deeper;
        if (!is_at_end() && (is_deeper || !surely_refuses(parser, held_->kind()))) return release(parser);
        if (!is_line_new_) line_break_ = {content_end_, content_end_};
        has_content_ = false;
        open_brackets_ = 0;
        step_ = step::closing_blocks;
        return {line_end, line_break_};
    }

    template <class Parser>
    constexpr lexeme<G> start_line(const Parser& parser) {
        if (is_at_end()) return blocks_.empty() ? take_held() : close_block();
        if (step_ == step::settled) return release(parser);
        if (step_ == step::block_is_missing) return make_up_block(parser);

        const bool is_tolerated = blocks_.tolerates(margin_.width);
        switch (blocks_.align(margin_.width)) {
        case alignment::deeper:
            if (detail::is_guessing(parser) ? is_tolerated : !parser.accepts(indent))
                return refuse_margin(parser, "this line is indented, but no block can start here");
            if (blocks_.full()) return refuse_margin(parser, "the blocks are nested too deeply");
            return open_block(margin_.width, margin_.where);
        case alignment::outside: return close_block();
        case alignment::between: return refuse_margin(parser, "this line does not line up with any block around it");
        case alignment::mixes_tabs: return refuse_margin(parser, "tabs and spaces are mixed in this indentation");
        case alignment::level:
        default: break;
        }
        const bool needs_block = step_ == step::first && !detail::is_guessing(parser) && parser.accepts(indent) &&
                                 surely_refuses(parser, held_->kind());
        if (!needs_block) return release(parser);
        step_ = step::block_is_missing;
        return {fixed_message{"expected an indented block"}, held_->span()};
    }

    constexpr lexeme<G> open_block(margin_width width, span where) {
        blocks_.open(width);
        step_ = step::settled;
        return {indent, where};
    }

    constexpr lexeme<G> close_block() {
        blocks_.close();
        step_ = step::closing_blocks;
        return {dedent, span{line_break_.end, line_break_.end}};
    }

    // The line counts as indented a little, so the next one like it closes the block.
    template <class Parser>
    constexpr lexeme<G> make_up_block(const Parser& parser) {
        if (blocks_.full() || surely_refuses(parser, indent)) return release(parser);
        const std::size_t start = held_->span().begin;
        return open_block({margin_.width.wide + 1, margin_.width.narrow + 1}, {start, start});
    }

    template <class Parser>
    constexpr lexeme<G> refuse_margin(const Parser& parser, const char* why) {
        if (blocks_.tolerates(margin_.width)) return release(parser);
        blocks_.tolerate(margin_.width);
        step_ = step::settled;
        return {fixed_message{why}, margin_.where};
    }

    // Gives the held token. If the parser has moved on since, a contextual token may now be another.
    template <class Parser>
    constexpr lexeme<G> release([[maybe_unused]] const Parser& parser) {
        has_content_ = true;
        is_line_new_ = false;
        if constexpr (has_contextual_tokens<G>) {
            if (step_ != step::first) {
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
        return token;
    }

    open_blocks<limits_of<G>.indents> blocks_;
    std::size_t open_brackets_ = 0;
    std::size_t open_brackets_before_ = 0; // the last token
    bool can_unread_ = false;

    // Brackets join lines of the text into one line of the language.
    margin margin_;
    bool is_line_new_ = true;  // this line of the text has given no token yet
    bool has_content_ = false; // this line of the language has given one
    std::size_t content_end_ = 0;
    span line_break_; // the first after that

    std::optional<lexeme<G>> held_;
    step step_ = step::first;
};

// The built-in lexer.
template <class G, class Edge = whole_text>
using text_lexer = either<is_indented<G>, indenting_scanner<G, Edge>, scanner<G, Edge>>;

} // namespace ctlr::detail
