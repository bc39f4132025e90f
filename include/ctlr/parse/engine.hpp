#pragma once

// The cold loop around the moves: it grows the stack, records errors and recovers from them.

#include <ctlr/parse/result.hpp>
#include <ctlr/parse/table_walk.hpp>
#include <ctlr/parse/unrolled.hpp>

namespace ctlr::detail {

// Each entry of the tables costs about 10 ms of build time when unrolled.
inline constexpr int most_unrolled_entries = 128;

template <class G>
constexpr bool is_unrolled() {
    if constexpr (driver_of<G> != driver::automatic)
        return driver_of<G> == driver::unrolled;
    else if constexpr (!CTLR_FOR_SPEED || tables<G>::states > most_unrolled_entries)
        return false;
    else
        return count_entries<built<G>>() <= most_unrolled_entries;
}

// An empty span adds nothing.
constexpr span joined(span earlier, span later) {
    if (earlier.begin == earlier.end) return later;
    return later.begin == later.end ? earlier : span{earlier.begin, later.end};
}

template <class G, class Observer = unobserved, bool RunsActions = true>
class engine : public parser_state<G, Observer, RunsActions> {
    using base = parser_state<G, Observer, RunsActions>;
    using t = tables<G>;

public:
    constexpr engine(int start, error_list<G>& errors) : errors_(errors) { this->state = start; }

    // Returns accepted, failed or, if there is no lexer, needs_token.
    template <class Lexer>
    constexpr status run(Lexer& lexer) {
        for (;;) {
            const status reason = advance(lexer);
            if (reason == status::accepted || reason == status::needs_token) [[likely]] {
                if constexpr (base::observed)
                    if (reason == status::accepted) this->observer->accepted();
                return reason;
            }
            if (!mend(reason)) return status::failed;
            if constexpr (base::recovers) {
                if (owes_token_ && this->lookahead == t::no_token) {
                    machine<base, Lexer> m{*this, lexer};
                    if (!m.fetch()) return status::needs_token;
                    m.stop(status::running);
                }
                if (!pay_token()) return status::failed;
            }
        }
    }

    // For a push parser, after needs_token. Returns false if the parse has failed.
    template <class Lexeme>
    constexpr bool feed(Lexeme& token) {
        this->lookahead = this->receive(token);
        return pay_token();
    }

    // The start symbol's value, after `accepted`.
    template <class T, class Optional>
    constexpr void move_value_to(Optional& out) {
        if constexpr (std::is_void_v<T>)
            out.emplace();
        else
            out.emplace(std::move(this->stack.top->value.template get<T>()));
    }

private:
    template <class Lexer>
    CTLR_NOINLINE constexpr status advance(Lexer& lexer) {
        if constexpr (!base::observed && is_unrolled<G>())
            if (!std::is_constant_evaluated()) return unrolled<machine<base, Lexer>>::run(*this, lexer);
        machine<base, Lexer> m{*this, lexer};
        return m.stop(table_walk<machine<base, Lexer>>::run(m));
    }

    // Returns whether the parse goes on.
    CTLR_COLD constexpr bool mend(status reason) {
        if (reason == status::stack_full) return make_room();
        const char* const complaint = reason == status::rejected ? "" : std::exchange(this->token_message, no_reason);
        if (reason == status::rejected)
            record(error_kind::rejected, this->rejected_span, this->rejection);
        else if (this->shifts_since_error < static_cast<std::size_t>(limits_of<G>.quiet))
            note_failure(error_kind::syntax);
        else if (this->lookahead == t::invalid_token)
            record(error_kind::lexical, this->token_span, complaint);
        else
            record(error_kind::syntax, this->token_span, "");
        if constexpr (base::recovers)
            return recover(reason == status::rejected);
        else
            return false;
    }

    constexpr bool make_room() {
        if (this->stack.top != this->stack.limit || this->stack.grow()) return true;
        record(error_kind::too_deep, this->token_span, "the input is nested too deeply");
        return false;
    }

    constexpr void note_failure([[maybe_unused]] error_kind what) {
        if constexpr (base::observed) this->observer->failed(what);
    }

    constexpr void record(error_kind what, span where, const char* message) {
        note_failure(what);
        if (errors_.full(internal{})) return;
        parse_error<G>& error = errors_.add(internal{});
        error.kind = what, error.span = where, error.message = message;
        if (what == error_kind::syntax) error.found = {internal{}, this->lookahead};
        if (what == error_kind::syntax || what == error_kind::lexical) error.expected = this->stack.expected();
    }

    // As in yacc: pop to a state that can shift `error`, and shift it. If no token was shifted since the last
    // error, one is discarded too, so every round makes progress.
    constexpr bool recover(bool rejected) {
        owes_token_ = this->shifts_since_error == 0;
        if (owes_token_ && this->lookahead == t::terminals - 1) return false;
        this->shifts_since_error = 0;

        auto& cells = this->stack;
        [[maybe_unused]] span skipped = rejected ? this->rejected_span : span{};
        int target = 0;
        while ((target = packed_action(t{}, this->state, t::error_terminal)) == 0 || target >= t::states) {
            if (cells.top == cells.bottom) return false;
            if constexpr (base::tracks_spans) skipped = joined({cells.top->span.begin, cells.top->span.end}, skipped);
            if constexpr (base::observed) this->observer->popped();
            this->state = cells.top->state, cells.top->value.clear(), --cells.top;
        }
        if (!make_room()) return false;
        if constexpr (base::tracks_spans) {
            if (skipped.begin == skipped.end) skipped = {cells.top->span.end, cells.top->span.end};
            cells.top[1].span = {skipped.begin, skipped.end};
        }
        (++cells.top)->state = static_cast<typename base::stack_type::state_type>(this->state);
        this->state = target, cells.mark(cells.top, target);
        if constexpr (base::observed) this->observer->shifted(t::error_terminal, skipped, target);
        return true;
    }

    // Discards the lookahead if recovery asked for that. The `error` on the stack grows to cover it.
    constexpr bool pay_token() {
        if (!std::exchange(owes_token_, false)) return true;
        if (this->lookahead == t::terminals - 1) return false;
        if constexpr (base::tracks_spans) {
            raw_span& covered = this->stack.top->span;
            const span wider = joined({covered.begin, covered.end}, this->token_span);
            covered = {wider.begin, wider.end};
        }
        if constexpr (base::observed) this->observer->discarded(this->lookahead, this->token_span);
        this->token_value.clear(), this->token_message = no_reason, this->lookahead = t::no_token;
        return true;
    }

    error_list<G>& errors_;
    bool owes_token_ = false;
};

} // namespace ctlr::detail
