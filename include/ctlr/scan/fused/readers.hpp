#pragma once

// A reader is the code for the tokens that start with certain bytes. There is one for plain numbers, and one for each
// other piece of the unrolled automaton.

#include <ctlr/scan/fused/plain_numbers.hpp>
#include <ctlr/scan/single_bytes.hpp>
#include <ctlr/scan/unrolled/unrolled_match.hpp>
#include <ctlr/token/token_value.hpp>

namespace ctlr::detail {

// It is two words, and so is returned in registers.
struct read_token_end {
    static constexpr symbol_id skipped = -1;
    static constexpr symbol_id unread = -2; // longest_match must decide, and nothing has been called

    const char* end;
    symbol_id terminal;
};

// In a piece of a stream, a token that may go on in the next piece is left unread.
template <class G, class Edge>
class readers {
    using t = lexer_tables<G>;
    using entries = lexicon<G>;
    using quick = single_bytes<G>;
    using pieces = unrolled_match<t, quick>;
    static constexpr number_plan numbers = number_plan_of<G>;
    static constexpr const auto& plan = pieces::plan;

public:
    // The others have the numbers of their pieces.
    static constexpr int for_numbers = plan.count;
    static constexpr int count = for_numbers + 1;

    static constexpr bool exists(int reader) {
        if (reader == for_numbers) return numbers.has_any();
        const byte_ranges& first = plan.at[reader].bytes;
        return first.count != 1 || !numbers.may_start_with(first.low[0]) || !numbers.may_start_with(first.high[0]);
    }

    static constexpr bool may_give(int reader, symbol_id terminal) {
        for (entry_id entry = entries::first_coded; entry < entries::size; ++entry)
            if (t::terminal.at[entry] == terminal) return exists(reader) && may_match(reader, entry);
        return false;
    }

    template <int Reader>
    CTLR_INLINE static bool starts(char byte) {
        if constexpr (Reader == for_numbers)
            return starts_number(byte);
        else
            return pieces::template starts<Reader>(byte);
    }

    // The parser gets the token's value, and any message.
    template <int Reader, class Parser>
    CTLR_NOINLINE static read_token_end read(Parser& parser, const char* start) {
        if constexpr (t::memory > 0)
            if (start < parser.text.horizon) [[unlikely]]
                return {start, read_token_end::unread};
        if constexpr (Reader == for_numbers) {
            return read_number(parser, start);
        } else {
            const match found = pieces::template from_edge<Reader>(start, parser.text.end);
            if constexpr (Edge::is_piece)
                if (found.entry == none || !Edge::template is_clear_of<t>(start, found.end, parser.text.end))
                    [[unlikely]]
                    return {start, read_token_end::unread};
            return finish<Reader>(parser, start, found);
        }
    }

    // The same, with the code for the shortest integers in the caller.
    template <int Reader, class Parser>
    CTLR_INLINE static read_token_end read_inline(Parser& parser, const char* start) {
        if constexpr (Reader == for_numbers && has_only_digits() && !Edge::is_piece) {
            using token = typename entries::template at<numbers.whole_entry>;
            using type = typename token::ctlr_value;
            if constexpr (std::is_integral_v<type> && safe_digits<type> >= few_digits) {
                std::uint32_t value = 0;
                if (const char* const end = read_few_digits(parser.text.begin, start, parser.text.end, value))
                    [[likely]] {
                    parser.lookahead.value.template emplace<type>(static_cast<type>(value));
                    return {end, symbol_number<G, token>};
                }
            }
        }
        return read<Reader>(parser, start);
    }

    template <class Parser>
    CTLR_INLINE static read_token_end read_any(Parser& parser, const char* start) {
        if constexpr (numbers.has_any())
            if (starts<for_numbers>(*start)) return read<for_numbers>(parser, start);
        if constexpr (has_others())
            if (const int reader = pieces::edge_of(*start); reader != none)
                return dispatch<for_numbers>(reader, caller<Parser>{parser, start});
        return {start, read_token_end::unread};
    }

private:
    // It has one branch that is hard to predict, where a comparison with the minus would make two.
    CTLR_INLINE static bool starts_number(char byte) {
        constexpr unsigned char lowest = numbers.has_minus ? '-' : numbers.zero == dead_state ? '1' : '0';
        constexpr unsigned members = [] {
            unsigned bits = 0;
            for (int each = lowest; each <= '9'; ++each)
                bits |= unsigned{numbers.may_start_with(each)} << (each - lowest);
            return bits;
        }();
        const auto place = static_cast<unsigned char>(byte - lowest);
        return place <= '9' - lowest && (!numbers.has_minus || (members >> place & 1) != 0);
    }

    static constexpr bool has_only_digits() {
        return numbers.whole_entry != none && !numbers.has_minus && !numbers.whole_may_go_on;
    }

    static constexpr bool has_others() {
        for (int reader = 0; reader < for_numbers; ++reader)
            if (exists(reader)) return true;
        return false;
    }

    static constexpr bool may_match(int reader, entry_id entry) {
        if (reader == for_numbers) return numbers.gives(entry);
        return plan.may_match(reader, entry);
    }

    template <class Parser>
    struct caller {
        Parser& parser;
        const char* start;

        template <int Reader>
        CTLR_INLINE read_token_end on() const {
            if constexpr (exists(Reader))
                return read<Reader>(parser, start);
            else
                return {start, read_token_end::unread};
        }
    };

    template <class Parser>
    CTLR_INLINE static read_token_end read_number(Parser& parser, const char* start) {
        symbol_id terminal = read_token_end::unread;
        const auto take = [&]<class Token, class Value>(Token, Value value) {
            terminal = symbol_number<G, Token>;
            parser.lookahead.value.template emplace<Value>(value);
        };
        const char* const end = plain_number<G, decltype(take)>::read(start, parser.text.end, take);
        if constexpr (Edge::is_piece) {
            if (end != nullptr && !Edge::template is_clear_of<t>(start, end, parser.text.end)) [[unlikely]] {
                parser.lookahead.value.clear();
                return {start, read_token_end::unread};
            }
        }
        return {end, terminal};
    }

    // Whatever calls `extend` or `keep` is left to the scanner.
    template <int Reader, entry_id Entry = 0, class Parser>
    CTLR_INLINE static read_token_end finish([[maybe_unused]] Parser& parser, const char* start, match found) {
        if constexpr (Entry == entries::first_plain) {
            if (entries::is_plain_token(found.entry)) return {found.end, t::terminal.at[found.entry]};
            return {start, read_token_end::unread};
        } else {
            using symbol = typename entries::template at<Entry>;
            if constexpr (!may_match(Reader, Entry) || has_extend<symbol> || keeps<G, symbol>) {
            } else if constexpr (entries::is_skip(Entry)) {
                if (found.entry == Entry) return {found.end, read_token_end::skipped};
            } else if (found.entry == Entry) {
                const std::string_view text = view_of(start, static_cast<std::size_t>(found.end - start));
                lexeme<G> token = make_lexeme<G, symbol, !Edge::is_piece>(text, parser.text.end, span{},
                                                                          context_view<G>{parser.sink.context});
                return {found.end, parser.lookahead.take_content(token)};
            }
            return finish<Reader, Entry + 1>(parser, start, found);
        }
    }
};

} // namespace ctlr::detail
