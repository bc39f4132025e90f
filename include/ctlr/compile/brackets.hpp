#pragma once

// Which tokens are brackets. Nobody declares that, so it goes by their spelling.

#include <ctlr/compile/symbols.hpp>
#include <ctlr/text/ascii.hpp>

namespace ctlr::detail {

// How many more round, square and curly brackets it opens than it closes.
constexpr int brackets_opened(std::string_view text) {
    int count = 0;
    for (const char c : text) count += int{c == '(' || c == '[' || c == '{'} - int{c == ')' || c == ']' || c == '}'};
    return count;
}

constexpr bool is_word(std::string_view text) { return !text.empty() && is_ascii_letter(text[0]); }

// Such as end, endif and fi.
constexpr bool ends_block(std::string_view text) {
    const auto starts_with = [text](std::string_view keyword) {
        for (std::size_t i = 0; i < keyword.size(); ++i)
            if (i == text.size() || (text[i] | small_letter_bit) != keyword[i]) return false;
        return true;
    };
    const auto is = [&](std::string_view keyword) { return text.size() == keyword.size() && starts_with(keyword); };
    return is_word(text) && (starts_with("end") || is("fi") || is("od") || is("done") || is("esac"));
}

// Nothing for a token with a pattern.
template <class S>
inline constexpr std::string_view literal_text = S::ctlr_form == spelling::pattern ? "" : text_of<S>();

struct bracket_kinds {
    bool signs = false;
    bool words = false;
};

template <class... S>
constexpr bracket_kinds find_closers(mp_list<S...>) {
    bracket_kinds found;
    for (const std::string_view text : {std::string_view{}, literal_text<S>...}) {
        found.signs = found.signs || brackets_opened(text) < 0;
        found.words = found.words || ends_block(text);
    }
    return found;
}
template <class G>
inline constexpr bracket_kinds closers_of = find_closers(terminals_of<G>{});

// Can an error of this grammar show the bracket that is still open?
template <class G>
concept shows_openers = limits_of<G>.heap && (closers_of<G>.signs || closers_of<G>.words);

template <class G, class Token>
concept may_open = shows_openers<G> &&
                   (brackets_opened(literal_text<Token>) > 0 || (closers_of<G>.words && is_word(literal_text<Token>)));

} // namespace ctlr::detail
