#pragma once

// The keyword that a wrong word was probably meant to be.

#include <ctlr/parse/render/open_bracket.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// Do so many edits make one of the other? An edit adds, drops or changes a letter, or swaps two. Case does not count.
constexpr bool is_within_edits(std::string_view one, std::string_view other, std::size_t edits) {
    const auto is_alike = [](char a, char b) { return (a | small_letter_bit) == (b | small_letter_bit); };
    while (!one.empty() && !other.empty() && is_alike(one[0], other[0])) {
        one.remove_prefix(1);
        other.remove_prefix(1);
    }
    if (one.empty() || other.empty()) return one.size() + other.size() <= edits;
    if (edits == 0) return false;
    const bool are_swapped =
        one.size() > 1 && other.size() > 1 && is_alike(one[0], other[1]) && is_alike(one[1], other[0]);
    return (are_swapped && is_within_edits(one.substr(2), other.substr(2), edits - 1)) ||
           is_within_edits(one.substr(1), other.substr(1), edits - 1) ||
           is_within_edits(one.substr(1), other, edits - 1) || is_within_edits(one, other.substr(1), edits - 1);
}

// Any short word is close to a short keyword, so those must have its very letters.
constexpr bool is_misspelling(std::string_view typed, std::string_view keyword) {
    constexpr std::size_t fewest_for_one_edit = 3;
    constexpr std::size_t fewest_for_two_edits = 8;
    if (typed == keyword) return false;
    if (keyword.size() < fewest_for_one_edit || typed.size() < 2)
        return is_within_edits(typed, keyword,
                               typed.size() == 2 && typed[0] == keyword.back() && typed[1] == keyword[0]);
    return is_within_edits(typed, keyword, keyword.size() < fewest_for_two_edits ? 1 : 2);
}

constexpr std::string_view word_at_start_of(std::string_view text) {
    constexpr std::size_t longest = 64;
    std::size_t size = 0;
    while (size < text.size() && size < longest &&
           (is_ascii_letter(text[size]) || is_ascii_digit(text[size]) || text[size] == '_'))
        ++size;
    return text.substr(0, size);
}

// `rest` is the text from the error on. It gives nothing unless exactly one expected keyword is close.
template <class G>
constexpr std::string_view intended_keyword(const parse_error<G>& error, std::string_view rest) {
    const std::string_view typed = word_at_start_of(rest);
    // A word that is a keyword itself was hardly a slip.
    if (!is_word(typed) || spellings<G>::texts[error.found.index()].size() >= typed.size()) return {};
    std::string_view intended;
    std::size_t close = 0;
    for (const kind<G> each : error.expected) {
        const std::string_view keyword = spellings<G>::texts[each.index()];
        if (!is_word(keyword) || !is_misspelling(typed, keyword)) continue;
        if (is_within_edits(typed, keyword, 0)) return keyword; // only the case is wrong
        intended = keyword;
        ++close;
    }
    return close == 1 ? intended : std::string_view();
}

} // namespace ctlr::detail
