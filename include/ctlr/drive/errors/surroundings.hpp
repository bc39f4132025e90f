#pragma once

#include <ctlr/compile/brackets.hpp>
#include <ctlr/drive/core/stack.hpp>

namespace ctlr::detail {

// For an error to show where a bracket was opened. It mostly takes room that the cell has to spare, and only the cell
// of a bracket need have it written.
struct kept_start : no_span {
    std::uint32_t start;

    CTLR_INLINE constexpr kept_start() {
        if (__builtin_is_constant_evaluated()) start = 0;
    }
    CTLR_INLINE constexpr void set_start(std::size_t offset) { start = static_cast<std::uint32_t>(offset); }
    CTLR_INLINE constexpr void copy_start_to(std::uint32_t& to) const {
        if (__builtin_is_constant_evaluated())
            to = start;
        else
            std::char_traits<char>::copy(reinterpret_cast<char*>(&to), reinterpret_cast<const char*>(&start),
                                         sizeof to);
    }
    CTLR_INLINE constexpr void copy_place(const kept_start& from) { from.copy_start_to(start); }
};

// What a syntax error keeps of the parser, so that only a program which shows the error need make sense of it.
template <class G>
struct surroundings {
    static constexpr int most_symbols = shows_openers<G> ? 24 : 1;

    struct symbol {
        std::uint32_t state; // to which it led
        std::uint32_t start; // of a bracket
    };

    std::size_t end_of_tokens = 0; // see first_error
    int count = 0;
    symbol from_top[static_cast<std::size_t>(most_symbols)] = {};

    CTLR_TRIVIAL constexpr void take(const auto& parser) {
        end_of_tokens = parser.handler.end_of_tokens;
        count = 0;
        if constexpr (shows_openers<G>) {
            if (!parser.handler.is_stack_current()) return;
            auto top = parser.stack.top();
            for (state_id state = parser.state; count < most_symbols && parser.stack.holds(top, 1); ++count) {
                from_top[count].state = static_cast<std::uint32_t>(state);
                top->copy_start_to(from_top[count].start);
                state = top->state_under;
                top = top.above(-1);
            }
        }
    }
};

} // namespace ctlr::detail
