#pragma once

// The built-in lexer in parts, for the fused driver to put into its states; see drive/unrolled/byte_switch.hpp.

#include <ctlr/compile/brackets.hpp>
#include <ctlr/scan/fused/readers.hpp>
#include <ctlr/token/shared_text.hpp>

namespace ctlr::detail {

template <class G, class Scanner, class Edge>
class lexer_parts {
    using t = lexer_tables<G>;
    using quick = single_bytes<G>;
    using blanks = typename quick::blanks;
    using text_type = shared_text<Scanner>;

public:
    // Then the end of the text need not be the end of the input.
    static constexpr bool is_piece = Edge::is_piece;

    // Tokens of one byte

    static constexpr int no_byte = -1;
    static constexpr int several_bytes = -2;

    // The byte that is this token alone, or one of the two above.
    static constexpr int byte_of(symbol_id terminal) { return bytes.at[terminal]; }
    CTLR_INLINE static bool is_token_alone(char byte) { return quick::is_terminal(quick::classify_by_class(byte)); }
    CTLR_INLINE static symbol_id terminal_of(char byte) { return quick::classify_by_class(byte); }

    // Blanks

    static constexpr bool skips_space = quick::classify_by_class(' ') == quick::blank;
    // Runs are to be expected if lines may be indented.
    static constexpr bool skips_runs = quick::classify_by_class('\n') == quick::blank && blanks::set.fits();

    // It is quicker than is_blank, and true for a few more bytes.
    CTLR_INLINE static bool may_be_blank(char byte) { return static_cast<unsigned char>(byte) <= highest_blank; }
    CTLR_INLINE static bool is_blank(char byte) {
        if (highest_blank >= word_bits) return quick::classify_by_class(byte) == quick::blank;
        return may_be_blank(byte) && (low_blanks >> byte & 1) != 0;
    }

    CTLR_NOINLINE static const char* skip_blanks(const char* place, const char* end) {
        // Most indentation is spaces, which take only one comparison.
        if constexpr (skips_space) {
            place = run_finder<byte_range<' ', ' '>>::skip_wide<2>(place, end);
            if (place == end || !may_be_blank(*place)) [[likely]]
                return place;
        }
        return runs_of<blanks>::skip(place, end);
    }

    // Longer tokens

    using readers = detail::readers<G, Edge>;
    using token_end = read_token_end;
    // A reader cannot ask the parser or look ahead, and a large automaton has few pieces. Without readers, fusing
    // would only add a detour to each long token.
    static constexpr bool has_readers = !t::has_choices && !unrolling_plan<t, quick>::is_large;

    // Gives the parser the first token from this place on, and returns its terminal. That is no_token if the scanner
    // must wait for more text.
    template <class Parser, class View>
    CTLR_COLD static symbol_id fetch(Parser& parser, const char* place, View view) {
        const char* const after_token = place;
        while (place != parser.text.end) {
            const int meaning = quick::classify_by_class(*place);
            if (quick::is_terminal(meaning)) return hold(parser, place, {place + 1, meaning});
            const token_end token = read(parser, place, meaning);
            if (token.terminal == token_end::unread) break;
            if (token.terminal != token_end::skipped) return hold(parser, place, token);
            place = token.end;
        }
        if constexpr (limits_of<G>.heap) note_end_of_token(parser, after_token);
        return scan(parser, place, view);
    }

    // Returns its terminal.
    template <class Parser>
    CTLR_INLINE static symbol_id hold(Parser& parser, const char* start, token_end token) {
        note_token(parser, start, token.end);
        if (shows_openers<G>) parser.lookahead.where.begin = offset_of(parser.text, start);
        parser.text.token_end = token.end;
        return token.terminal;
    }

    template <class Parser>
    CTLR_INLINE static void note_token(Parser& parser, const char* start, [[maybe_unused]] const char* end) {
        parser.text.token_start = start;
        if constexpr (Parser::sink_type::needs_spans) parser.lookahead.where = span_between(parser.text, start, end);
    }

    // The place in the text

    CTLR_INLINE static std::size_t offset_of(const text_type& text, const char* place) {
        std::size_t base = 0;
        if constexpr (is_piece) base = text.lexer->edge_.base;
        return base + static_cast<std::size_t>(place - text.begin);
    }

    CTLR_INLINE static const char* share(Scanner& lexer, text_type& text) {
        text.begin = lexer.begin_;
        text.end = lexer.end_;
        text.token_start = &nowhere;
        text.token_end = lexer.place_;
        text.lexer = &lexer;
        share_horizon(text);
        return lexer.place_;
    }
    // The last token ends at this place.
    template <class Parser>
    static void hand_over(Parser& parser, const char* place) {
        const text_type& text = parser.text;
        if (text.token_start != &nowhere) parser.lookahead.where = span_between(text, text.token_start, place);
        text.lexer->place_ = place;
    }

private:
    static constexpr int highest_blank = skips_runs ? blanks::set.high[blanks::set.count - 1] : 0;
    static constexpr word low_blanks = [] {
        word bits = 0;
        for (int byte = 0; byte < word_bits; ++byte)
            bits |= word{quick::classify(static_cast<char>(byte)) == quick::blank} << byte;
        return bits;
    }();

    static constexpr auto bytes = [] {
        frozen<int, token_count<G> + 1> all;
        for (int& each : all.at) each = no_byte;
        for (int byte = 0; byte < byte_count; ++byte)
            if (const int meaning = quick::classify_by_class(static_cast<char>(byte)); quick::is_terminal(meaning))
                all.at[meaning] = all.at[meaning] == no_byte ? byte : several_bytes;
        return all;
    }();

    CTLR_INLINE static void share_horizon([[maybe_unused]] text_type& text) {
        if constexpr (t::memory > 0) text.horizon = text.lexer->failed_.horizon_or(text.begin);
    }

    CTLR_INLINE static span span_between(const text_type& text, const char* first, const char* last) {
        return {offset_of(text, first), offset_of(text, last)};
    }

    // The parser looks there when it receives the end of the input. A state may have passed over blanks by itself.
    // A piece may begin amid skips, and then the place is known.
    template <class Parser>
    CTLR_INLINE static void note_end_of_token(Parser& parser, const char* place) {
        const char* const resumed = parser.text.lexer->place_;
        while (place > resumed && quick::classify_by_class(place[-1]) == quick::blank) --place;
        if (is_piece && place == resumed) return;
        parser.lookahead.where.end = offset_of(parser.text, place);
    }

    template <class Parser>
    CTLR_INLINE static token_end read(Parser& parser, const char* place, int meaning) {
        if (meaning != quick::blank) return readers::read_any(parser, place);
        if constexpr (skips_runs)
            return {skip_blanks(place + 1, parser.text.end), token_end::skipped};
        else
            return {place + 1, token_end::skipped};
    }

    template <class Parser, class View>
    CTLR_INLINE static symbol_id scan(Parser& parser, const char* place, View view) {
        Scanner& lexer = *parser.text.lexer;
        lexer.place_ = place;
        // Inlined, the scanner's temporaries would also take room on the call stack while a reader runs.
        constexpr std::size_t largest_inlined_lexeme = 256;
        lexeme<G> token = sizeof(lexeme<G>) <= largest_inlined_lexeme
                              ? lexer.template scan_inline</*Unrolls=*/false>(view)
                              : lexer.template scan</*Unrolls=*/false>(view);
        parser.text.token_start = &nowhere;
        parser.text.token_end = lexer.place_;
        share_horizon(parser.text);
        if (lexer.edge().is_waiting) return Parser::t::no_token;
        return parser.receive(token);
    }
};

} // namespace ctlr::detail
