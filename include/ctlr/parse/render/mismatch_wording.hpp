#pragma once

// Words for text that no token matches. They come from running the lexer's automaton over that text again.

#include <ctlr/check/lexicon.hpp>
#include <ctlr/parse/render/quotation.hpp>
#include <ctlr/scan/mismatch.hpp>
#include <ctlr/scan/unfinished.hpp>

namespace ctlr::detail {

template <class... S>
constexpr bool any_has_pattern(mp_list<S...>) {
    return any_of<(S::ctlr_form == spelling::pattern && has_text<S>)...>;
}

// A grammar without patterns has a lexer of its own, or only literals. Neither has a token to name.
template <class G>
concept names_unfinished_tokens =
    (size_of<all_skips_of<G>> > 0 || any_has_pattern(terminals_of<G>{})) && std::is_void_v<lexicon_fault<G, false>>;

struct no_name {
    static constexpr void write(prose&) {}
};
// Nothing for an entry that has no name but its pattern.
template <class S>
struct pattern_name {
    static constexpr void write([[maybe_unused]] prose& out) {
        if constexpr (has_name<S>)
            out << without_article(name_of<S>);
        else if constexpr (!type_name<S>().ends_with('>'))
            named<S>::write(out);
    }
};
template <class... S>
mp_list<either<S::ctlr_form == spelling::pattern, pattern_name<S>, no_name>..., no_name> entry_writers(mp_list<S...>);

template <class Scope>
struct all_entry_names {
    using writers = decltype(entry_writers(typename lexicon<Scope>::all{}));
};

template <class Scope>
constexpr std::string_view name_for(const unfinished_token& token, std::string_view text) {
    if (token.entry == none || (token.has_rivals && !token.is_open())) return "token";
    const std::string_view name = string_table<all_entry_names<Scope>>::strings.at[token.entry];
    if (!name.empty()) return name;
    if (token.is_open() && lexicon<Scope>::is_skip(token.entry)) return "comment";
    return token.is_open() && (text.starts_with('"') || text.starts_with('\'')) ? "string" : "token";
}

struct named_mismatch {
    unfinished_token token;
    std::string_view name = "token";

    constexpr bool is_likely() const { return token.is_alive && token.matched_size == 0; }
};

// An error does not say which mode it was in. So this takes the first in which the text is no more than a token's
// start.
template <class Scope, class... Others>
constexpr named_mismatch read_mismatch(std::string_view text, mp_list<Scope, Others...>) {
    const auto token = unfinished_reader<lexer_tables<Scope>>::read(quoted_part(text), /*may_be_choice=*/true);
    const named_mismatch own{token, name_for<Scope>(token, text)};
    if constexpr (sizeof...(Others) > 0)
        if (const named_mismatch other = read_mismatch(text, mp_list<Others...>{});
            !own.is_likely() && other.is_likely())
            return other;
    return own;
}

constexpr bool ends_in_stray_byte(std::string_view text) {
    character last{};
    for (std::size_t i = 0; i < text.size(); i += last.size) last = character_at(text, i);
    return last.code == invalid_character;
}

// `text` is the start of the error's span. `ends_line` tells whether the span reaches the end of a line.
template <class G>
CTLR_COLD constexpr void put_mismatch(error_writer& writer, std::string_view message, std::string_view text,
                                      bool ends_line, bool is_before_stray_byte) {
    named_mismatch found;
    if constexpr (names_unfinished_tokens<G>) found = read_mismatch(text, scopes_of<G>{});
    const unfinished_token& token = found.token;
    // Then its pattern has matched, and only a `^` or a look-ahead has failed.
    const bool is_whole = token.is_open() && token.matched_size == quoted_part(text).size();
    if (is_whole)
        writer.put("misplaced ");
    else if (token.is_open() && ends_line)
        writer.put("unclosed ");
    else
        writer.put(message == unfinished_message ? "unfinished " : "malformed ");
    writer.put_safely(found.name, longest_token_name);
    if (!token.is_open() && is_worth_quoting(text)) {
        writer.put(' ');
        put_quotation(writer, text);
    }
    if (!is_whole && (is_before_stray_byte || ends_in_stray_byte(text))) writer.put(", with a byte that is not UTF-8");
}

// If "/" is a token, a comment that opens with "/*" and never closes is lexed as that, and the error is at the "/" or
// just after it.
struct unclosed_comment {
    span opening;
    std::string_view name; // empty if the error is not due to such a comment
};

template <class G>
CTLR_COLD constexpr unclosed_comment find_unclosed_comment([[maybe_unused]] std::string_view text,
                                                           [[maybe_unused]] std::size_t error) {
    if constexpr (names_unfinished_tokens<G> && size_of<skips_of<G>> > 0) {
        constexpr std::size_t longest_lead = 3;
        const std::size_t top = byte_order_mark_size(text);
        for (std::size_t lead = 0; lead <= longest_lead && top + lead <= error && error < text.size(); ++lead) {
            // Only the error's own token, or one after a blank, is known to start where it seems to.
            const std::size_t start = error - lead;
            if (lead > 0 && start > top && !is_blank(text[start - 1]) && !breaks_line(text[start - 1])) continue;

            const std::string_view opening = quoted_part(text.substr(start));
            const unfinished_token token = unfinished_reader<lexer_tables<G>>::read(opening, /*may_be_choice=*/false);
            const std::size_t size = token.unmatched_opening_size;
            if (token.is_alive && token.matched_size > 0 && lead < size && lexicon<G>::is_skip(token.entry))
                return {{start, start + size}, name_for<G>(token, opening)};
        }
    }
    return {};
}

} // namespace ctlr::detail
