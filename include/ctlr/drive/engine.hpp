#pragma once

// The cold loop around the moves. When a driver stops, the engine grows the stack or has the error recovered from, and
// starts the driver again.

#include <ctlr/drive/glr/driver.hpp>
#include <ctlr/drive/repair/repair.hpp>
#include <ctlr/drive/table_walk.hpp>
#include <ctlr/drive/unrolled/ascent.hpp>
#include <ctlr/drive/unrolled/text_steps.hpp>
#include <ctlr/drive/unrolled/token_steps.hpp>

namespace ctlr::detail {

// Each entry of the tables costs about 10 ms of build time when unrolled.
inline constexpr int most_unrolled_entries = 128;

template <class G, bool ForSpeed>
constexpr bool is_unrolled() {
    if constexpr (driver_of<G> != driver::automatic)
        return driver_of<G> == driver::unrolled;
    else if constexpr (!ForSpeed || tables<G>::state_count > most_unrolled_entries)
        return false;
    else
        return count_entries<built<G>>() <= most_unrolled_entries;
}

// An action that drops the lookahead must know whether it has been fetched, and GLR and contextual tokens need the very
// mark.
template <class Parser, class Lexer>
concept can_fuse = !std::is_void_v<typename Lexer::ctlr_parts> && !Parser::is_controlled && !Parser::splits &&
                   !has_contextual_tokens<typename Parser::grammar> && Lexer::ctlr_parts::has_readers;

template <class G, class Observer = unobserved, bool RunsActions = true>
class engine {
    using parser_type = parser_state<G, Observer, RunsActions>;
    using plain_recovery = either<parser_type::has_error_rules, error_rule_recovery<parser_type>, stop_at_first_error>;
    using recovery_type = either<parser_type::repairs, repair_recovery<parser_type, plain_recovery>, plain_recovery>;

public:
    // A start symbol's place in the list of start symbols is also its initial state.
    constexpr engine(state_id start, error_list<G>& errors, context_of<G>* context, Observer* observer = nullptr) {
        parser_.state = start;
        parser_.errors = &errors;
        parser_.context = context;
        parser_.observer = observer;
    }

    // Returns accepted, failed or, if the lexer has no token yet, needs_token.
    template <class Lexer>
    constexpr status run(Lexer& lexer) {
        for (;;) {
            if (const status prepared = recovery_.prepare_to_resume(parser_, lexer); prepared != status::running)
                return prepared;
            status reason;
            if constexpr (parser_type::splits)
                reason = drive_all_stacks<CTLR_FOR_SPEED>(lexer);
            else
                reason = drive<CTLR_FOR_SPEED>(lexer);
            if constexpr (parser_type::is_controlled)
                if (parser_.asked.end == requests::accepts) reason = status::accepted;
            if constexpr (parser_type::repairs)
                if (reason == status::needs_token && recovery_.supply_token(parser_, lexer)) continue;
            if (reason == status::accepted || reason == status::needs_token) [[likely]] {
                if constexpr (parser_type::is_observed)
                    if (reason == status::accepted) parser_.observer->accepted();
                return reason;
            }
            if (!mend(reason)) return status::failed;
        }
    }

    // The same, for a new engine.
    template <class Lexer, bool ForSpeed = CTLR_FOR_SPEED>
    CTLR_INLINE constexpr status start(Lexer& lexer) {
        if constexpr (is_fused_for<ForSpeed, Lexer>()) {
            if (!std::is_constant_evaluated()) {
                const status reason = ascent<text_steps<parser_type, Lexer>>::start(parser_, lexer);
                return reason == status::accepted ? reason : mend_and_run(reason, lexer);
            }
        }
        return run(lexer);
    }

    // For a push parser, after needs_token.
    constexpr void feed(lexeme<G>& token) { parser_.lookahead = parser_.receive(token); }
    constexpr bool accepts(kind<G> candidate) const {
        if constexpr (parser_type::repairs)
            if (const auto next = recovery_.template foresee<true>(parser_)) return next->contains(candidate);
        return could_take_next<G>(parser_.stack, candidate.index());
    }
    constexpr kind_set<G> expected() const {
        if constexpr (parser_type::repairs)
            if (const auto next = recovery_.template foresee<false>(parser_)) return *next;
        return expected_tokens<G>(parser_.stack);
    }

    // For a stream, which must know what an error may yet point at.
    constexpr parser_type& state() { return parser_; }

    // The start symbol's value, after `accepted`.
    template <class T, class Optional>
    constexpr void move_value_to(Optional& out) {
        if constexpr (std::is_void_v<T>) {
            out.emplace();
        } else {
            if constexpr (parser_type::is_controlled)
                if (parser_.asked.end == requests::accepts) return move_early_value_to<T>(out);
            out.emplace(std::move(parser_.stack.top()->value.template get<T>()));
        }
    }

private:
    // An action has accepted. With several start symbols, it may have done so for another.
    template <class T, class Optional>
    constexpr void move_early_value_to(Optional& out) {
        const int given = parser_.asked.value_type;
        if (given == index_in<typename parser_type::slot::types, T>)
            out.emplace(std::move(parser_.asked.value.template get<T>()));
        else if constexpr (std::is_default_constructible_v<T>)
            if (given == none) out.emplace();
        if (!out)
            parser_.record(error_kind::rejected, parser_.token_span,
                           fixed_message{"an action accepted without a value of the start symbol's type"});
    }

    template <bool ForSpeed>
    static constexpr bool is_unrolled_for() {
        if constexpr (parser_type::is_observed)
            return false;
        else
            return is_unrolled<G, ForSpeed>();
    }

    template <bool ForSpeed, class Lexer>
    static constexpr bool is_fused_for() {
        if constexpr (is_unrolled_for<ForSpeed>())
            return can_fuse<parser_type, Lexer>;
        else
            return false;
    }

    template <class Lexer>
    CTLR_COLD status mend_and_run(status reason, Lexer& lexer) {
        return mend(reason) ? run(lexer) : status::failed;
    }

    // Either driver can go on from where the other stopped.
    template <bool ForSpeed, class Lexer>
    CTLR_INLINE constexpr status drive(Lexer& lexer) {
        if constexpr (is_fused_for<ForSpeed, Lexer>()) {
            if (!std::is_constant_evaluated() && !is_diverted())
                return ascent<text_steps<parser_type, Lexer>>::run(parser_, lexer);
        } else if constexpr (is_unrolled_for<ForSpeed>()) {
            if (!std::is_constant_evaluated()) return ascent<token_steps<parser_type, Lexer>>::run(parser_, lexer);
        }
        return table_walk<machine<parser_type, Lexer>, ForSpeed>::run(parser_, lexer);
    }

    // Do the tokens come from a repair, rather than from the text?
    constexpr bool is_diverted() const {
        if constexpr (parser_type::repairs)
            return parser_.repair.is_diverted;
        else
            return false;
    }

    template <bool ForSpeed, class Lexer>
    constexpr status drive_all_stacks(Lexer& lexer) {
        using shared_reducers = either<is_unrolled<G, ForSpeed>(), reducers<parser_type>,
                                       typename table_walk<machine<parser_type, Lexer>, ForSpeed>::table>;
        for (;;) {
            if (!parser_.stack.is_split) {
                const status reason = drive<ForSpeed>(lexer);
                if (reason != status::unexpected_token || !glr_.split(parser_)) return reason;
            }
            if (const status reason = glr_.template run<shared_reducers>(parser_, lexer); reason != status::running)
                return reason;
        }
    }

    // Returns whether the parse goes on.
    CTLR_COLD constexpr bool mend(status reason) {
        if constexpr (parser_type::splits)
            if (reason == status::failed) return false;
        if (reason == status::needs_room) return parser_.make_room();
        if constexpr (parser_type::is_controlled)
            if (parser_.asked.end == requests::stops) return stop_at_first_error::from_rejection(parser_);
        if constexpr (parser_type::may_reject)
            if (reason == status::rejected) return recovery_.from_rejection(parser_);
        return recovery_.from_wrong_token(parser_);
    }

    parser_type parser_;
    CTLR_NO_UNIQUE_ADDRESS recovery_type recovery_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<parser_type::splits, glr_driver<parser_type>, 5> glr_;
};

} // namespace ctlr::detail
