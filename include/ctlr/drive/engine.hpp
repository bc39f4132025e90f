#pragma once

// The cold loop around the moves: it grows the stack, records errors and recovers from them.

#include <ctlr/drive/recovery/error_rules.hpp>
#include <ctlr/drive/table_walk.hpp>
#include <ctlr/drive/unrolled.hpp>

namespace ctlr::detail {

// Each entry of the tables costs about 10 ms of build time when unrolled.
inline constexpr int most_unrolled_entries = 128;

template <class G, bool ForSpeed>
constexpr bool is_unrolled() {
    if constexpr (driver_of<G> != driver::automatic)
        return driver_of<G> == driver::unrolled;
    else if constexpr (!ForSpeed || tables<G>::states > most_unrolled_entries)
        return false;
    else
        return count_entries<built<G>>() <= most_unrolled_entries;
}

template <class G, class Observer = unobserved, bool RunsActions = true>
class engine : public parser_state<G, Observer, RunsActions> {
    using base = parser_state<G, Observer, RunsActions>;
    using t = tables<G>;

public:
    constexpr engine(int start, error_list<G>& found_errors) {
        this->state = start;
        this->errors = &found_errors;
    }

    // Returns accepted, failed or, if there is no lexer, needs_token.
    template <class Lexer>
    constexpr status run(Lexer& lexer) {
        for (;;) {
            if constexpr (base::recovers) {
                if (recovery_.is_pending()) [[unlikely]]
                    if (const status settled = recovery_.settle_lookahead(*this, lexer); settled != status::running)
                        return settled;
            }
            const status reason = advance<CTLR_FOR_SPEED>(lexer);
            if (reason == status::accepted || reason == status::needs_token) [[likely]] {
                if constexpr (base::observed)
                    if (reason == status::accepted) this->observer->accepted();
                return reason;
            }
            if (!mend(reason)) return status::failed;
        }
    }

    // For a push parser, after needs_token.
    constexpr void feed(lexeme<G>& token) { this->lookahead = this->receive(token); }

    // The start symbol's value, after `accepted`.
    template <class T, class Optional>
    constexpr void move_value_to(Optional& out) {
        if constexpr (std::is_void_v<T>)
            out.emplace();
        else
            out.emplace(std::move(this->stack.top->value.template get<T>()));
    }

private:
    // Either driver can go on from where the other stopped.
    template <bool ForSpeed, class Lexer>
    CTLR_NOINLINE constexpr status advance(Lexer& lexer) {
        if constexpr (!base::observed && is_unrolled<G, ForSpeed>())
            if (!std::is_constant_evaluated()) return unrolled<machine<base, Lexer>>::run(*this, lexer);
        machine<base, Lexer> m{*this, lexer};
        return m.stop(table_walk<machine<base, Lexer>, ForSpeed>::run(m));
    }

    // Returns whether the parse goes on.
    CTLR_COLD constexpr bool mend(status reason) {
        if (reason == status::stack_full) return this->make_room();
        if (reason == status::rejected) {
            const char* const message = this->rejection.message;
            this->record(error_kind::rejected, this->blamed_span, message != nullptr ? message : "");
            if constexpr (base::recovers) return recovery_.from_rejection(*this);
        } else {
            if constexpr (list_tables<G>::finishes_elements)
                if (this->is_finishing_element) return recovery_.from_finished_element(*this);
            report_wrong_token();
            if constexpr (base::recovers) return recovery_.from_wrong_token(*this);
        }
        return false;
    }

    constexpr void report_wrong_token() {
        const char* const complaint = std::exchange(this->token_message, no_reason);
        if (this->shifts_since_error < static_cast<std::size_t>(limits_of<G>.quiet))
            this->note_failure(error_kind::syntax);
        else if (this->lookahead == t::invalid_token)
            this->record(error_kind::lexical, this->token_span, complaint);
        else
            this->record(error_kind::syntax, this->token_span, "");
    }

    CTLR_NO_UNIQUE_ADDRESS optional_member<base::recovers, recovery<base>, 2> recovery_;
};

} // namespace ctlr::detail
