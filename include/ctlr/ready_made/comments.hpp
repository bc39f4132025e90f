#pragma once

// The lexer matches only a comment's opening. So of `--` and `--[[` the longer wins, whatever follows on the line.

#include <ctlr/compile/names.hpp>

namespace ctlr {
namespace detail {

template <fixed_string Opening>
struct comment_opening {
    static constexpr spelling ctlr_form = spelling::literal;
    static constexpr const auto& ctlr_text = Opening;
};

template <fixed_string Opening, fixed_string Closing, bool Nests>
struct bracketed_comment : comment_opening<Opening> {
    static_assert(Closing.size > 0, "ctlr: a block_comment or a nested_comment needs a text that closes it");

    static constexpr checked<std::size_t> extend(std::string_view opening, std::string_view rest, bool is_whole) {
        constexpr std::string_view closing = view_of(Closing.text, Closing.size);
        std::size_t depth = 1;
        for (std::size_t at = 0; at < rest.size();) {
            const std::string_view here = rest.substr(at);
            if (here.starts_with(closing)) {
                at += closing.size();
                if (--depth == 0) return at;
            } else if (Nests && here.starts_with(opening)) {
                at += opening.size();
                ++depth;
            } else {
                ++at;
            }
        }
        if (!is_whole) return rest.size() + 1;
        return reject{"this comment is not closed"};
    }
};

} // namespace detail

// It ends before LF, CR or the end of the input.
template <fixed_string Opening>
struct line_comment : detail::comment_opening<Opening> {
    static constexpr std::size_t extend(std::string_view, std::string_view rest, bool is_whole) {
        for (std::size_t at = 0; at < rest.size(); ++at)
            if (rest[at] == '\n' || rest[at] == '\r') return at;
        return is_whole ? rest.size() : rest.size() + 1;
    }
};

template <fixed_string Opening, fixed_string Closing>
struct block_comment : detail::bracketed_comment<Opening, Closing, false> {};

template <fixed_string Opening, fixed_string Closing>
struct nested_comment : detail::bracketed_comment<Opening, Closing, true> {};

namespace detail {

template <fixed_string Opening>
struct named<line_comment<Opening>> {
    static constexpr void write(prose& out) { write_with_text(out, "line_comment", Opening.text); }
};
template <fixed_string Opening, fixed_string Closing>
struct named<block_comment<Opening, Closing>> {
    static constexpr void write(prose& out) { write_with_text(out, "block_comment", Opening.text); }
};
template <fixed_string Opening, fixed_string Closing>
struct named<nested_comment<Opening, Closing>> {
    static constexpr void write(prose& out) { write_with_text(out, "nested_comment", Opening.text); }
};

} // namespace detail
} // namespace ctlr
