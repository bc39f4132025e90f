#pragma once

// What makes a driver fused: a state compares the next byte with the first bytes of the tokens that it can take. It
// acts at once on a byte that is a token alone, and calls a reader for a longer token. Anything else is left to
// table_move.

#include <ctlr/compile/unrolling/rows.hpp>
#include <ctlr/drive/core/fences.hpp>
#include <ctlr/drive/unrolled/table_move.hpp>

namespace ctlr::detail {

// Ascent makes the moves, with text_steps. The parser is in this state, or in one that shares its code.
template <class Ascent, class Steps, state_id State>
class byte_switch {
    using parser_type = typename Steps::parser_type;
    using grammar = typename parser_type::grammar;
    using parts = typename Steps::parts;
    using t = tables<grammar>;
    using data = built<grammar>;

public:
    CTLR_INLINE static const char* act(Steps& m) {
        const char* const end = m.own.text.end;
        if constexpr (parts::skips_runs) {
            if (m.place != end && parts::is_blank(*m.place)) {
                ++m.place;
                if (m.place != end && parts::may_be_blank(*m.place)) {
                    if constexpr (!calls_readers && gotos_in<data, State>.size == 0)
                        return Ascent::after_blanks(m.own, m.top, m.place, Ascent::template function_of<State>);
                    else
                        m.place = parts::skip_blanks(m.place, end);
                }
            }
        } else if constexpr (parts::skips_space) {
            if (m.place != end && *m.place == ' ') ++m.place;
        }
        if (!m.has_room()) [[unlikely]]
            return leave(m);

        if (m.place == end) {
            if (parts::is_piece || !(lists_end || has_default) || m.own.has_lookahead()) return leave(m);
            m.peek(t::end_of_input, end);
            if constexpr (lists_end) return act_unless_error<at_end, t::end_of_input>(m);
        } else {
            const char byte = *m.place;
            const char* next = nullptr;
            if (act_on_reader<next_reader(0)>(m, byte, next)) return next;
            if (act_on_listed<next_single_byte(0)>(m, byte, next)) return next;
            if (!knows_other_bytes || !has_default || !parts::is_token_alone(byte)) return leave(m);
            m.peek(parts::terminal_of(byte), m.place + 1);
        }
        return act_by_default<State>(m);
    }

private:
    static constexpr const auto& row = actions_in<data, State>;
    static constexpr bool has_default = sharing_of<grammar, State>.has_default;
    static constexpr bool lists_end = lists_action(data::packed, State, t::end_of_input);
    static constexpr action_code at_end = packed_action(data::packed, State, t::end_of_input);

    // Each `next_` function gives the first that needs code, from this one on, or else none.
    static constexpr int next_single_byte(int entry) {
        for (; entry < row.size; ++entry)
            if (parts::byte_of(row.at[entry].column) >= 0) return entry;
        return none;
    }
    static constexpr int next_shift(int reader, int entry) {
        for (; entry < row.size; ++entry)
            if (t::codes.is_shift(row.at[entry].value) && parts::readers::may_give(reader, row.at[entry].column))
                return entry;
        return none;
    }
    static constexpr int next_reader([[maybe_unused]] int reader) {
        if constexpr (calls_readers)
            for (; reader < parts::readers::count; ++reader)
                if (next_shift(reader, 0) != none) return reader;
        return none;
    }

    // Then a token that is not shifted was not read. Only the reader of numbers gives nothing that is skipped.
    static constexpr bool shifts_all_from(int reader) {
        for (symbol_id terminal = 0; terminal < t::end_of_input; ++terminal)
            if (parts::readers::may_give(reader, terminal) &&
                !t::codes.is_shift(packed_action(data::packed, State, terminal)))
                return false;
        return reader == parts::readers::for_numbers;
    }
    // With many, a table is quicker than comparisons.
    static constexpr bool calls_readers = [] {
        constexpr int most_readers = 6;
        int count = 0;
        for (int reader = 0; reader < parts::readers::count; ++reader) count += int{next_shift(reader, 0) != none};
        return count > 0 && count <= most_readers;
    }();

    // Has each token of one byte that was not compared the default action?
    static constexpr bool knows_other_bytes = [] {
        for (int i = 0; i < row.size; ++i)
            if (parts::byte_of(row.at[i].column) == parts::several_bytes) return false;
        return true;
    }();

    CTLR_INLINE static const char* leave(Steps& m) {
        return table_move<Ascent, Steps>::template make_in<State>(m.own, m.top, m.place, m.state);
    }

    // That of this state, or of a later one that shares its code.
    template <state_id Own>
    CTLR_INLINE static const char* act_by_default(Steps& m) {
        constexpr action_code usual = default_action_of(data::packed, Own);
        constexpr state_id later = sharing_of<grammar, Own>.next;
        if constexpr (later != none)
            if (usual == action_codes::error || m.state != Own) return act_by_default<later>(m);
        if (usual == action_codes::error || (Own != State && m.state != Own)) return leave(m);
        return act_unless_error<usual, none>(m);
    }

    // An error needs the token itself.
    template <action_code Code, symbol_id Terminal>
    CTLR_INLINE static const char* act_unless_error(Steps& m) {
        if constexpr (Code == action_codes::error)
            return leave(m);
        else
            return Ascent::template act<State, Code, Terminal>(m, {});
    }

    template <int Entry>
    CTLR_INLINE static bool act_on_listed([[maybe_unused]] Steps& m, [[maybe_unused]] char byte,
                                          [[maybe_unused]] const char*& next) {
        if constexpr (Entry == none) {
            return false;
        } else {
            constexpr row_entry listed = row.at[Entry];
            constexpr int own_byte = parts::byte_of(listed.column);
            // The optimiser must not make a jump through a table of these, which is predicted less well.
            if (opaque(int{static_cast<unsigned char>(byte)}) == own_byte) {
                m.peek(listed.column, m.place + 1);
                next = act_unless_error<listed.value, listed.column>(m);
                return true;
            }
            return act_on_listed<next_single_byte(Entry + 1)>(m, byte, next);
        }
    }

    template <int Reader>
    CTLR_INLINE static bool act_on_reader([[maybe_unused]] Steps& m, [[maybe_unused]] char byte,
                                          [[maybe_unused]] const char*& next) {
        if constexpr (Reader == none) {
            return false;
        } else {
            if (parts::readers::template starts<Reader>(opaque(byte))) {
                const auto token = parts::readers::template read_inline<Reader>(m.own, m.place);
                next = shift_token<Reader, next_shift(Reader, 0)>(m, token);
                return true;
            }
            return act_on_reader<next_reader(Reader + 1)>(m, byte, next);
        }
    }

    template <int Reader, int Entry>
    CTLR_INLINE static const char* shift_token(Steps& m, typename parts::token_end token) {
        if constexpr (Entry == none) {
            if constexpr (!shifts_all_from(Reader)) m.put_aside(token);
            return leave(m);
        } else {
            constexpr row_entry listed = row.at[Entry];
            if (token.terminal == listed.column) [[likely]] {
                m.peek(listed.column, token.end);
                return Ascent::template act<State, listed.value, listed.column>(m, {});
            }
            return shift_token<Reader, next_shift(Reader, Entry + 1)>(m, token);
        }
    }
};

} // namespace ctlr::detail
