#pragma once

// Puts a parse together from a source, a sink and the handlers that the grammar asks for. Then it lets a driver make
// the moves, and gives each stop to the handlers.

#include <ctlr/drive/core/table_walk.hpp>
#include <ctlr/drive/error_rules/error_rules.hpp>
#include <ctlr/drive/error_rules/list_guard.hpp>
#include <ctlr/drive/glr/glr.hpp>
#include <ctlr/drive/glr/token_choice.hpp>
#include <ctlr/drive/read_ahead/read_ahead.hpp>
#include <ctlr/drive/repair/repair.hpp>
#include <ctlr/drive/unrolled/ascent.hpp>
#include <ctlr/drive/unrolled/text_steps.hpp>
#include <ctlr/drive/values/steering.hpp>

namespace ctlr::detail {

// From the last to get a stop, to the first. A converted parser has a chain of its own, in yacc/moves.hpp.
template <class Sink, class G = typename Sink::grammar>
struct handler_chain {
    static constexpr bool has_error_rules = tables<G>::error_terminal != none;

    using last = first_error<Sink>;
    using with_queue = either<is_repaired<G> || may_split<G>, read_ahead<last>, last>;
    using with_recovery = either<can_recover<G>, recovery<with_queue>, with_queue>;
    using with_lists =
        either<list_tables<G>::any && built<G>::reduces_by_default, list_guard<with_recovery>, with_recovery>;
    using with_rules = either<has_error_rules, error_rules<with_lists>, with_lists>;
    using with_repair = either<is_repaired<G>, repair<with_rules>, with_rules>;
    using with_glr = either<may_split<G>, glr<with_repair>, with_repair>;
    using with_choice = either<may_split<G> && has_contextual_tokens<G>, token_choice<with_glr>, with_glr>;
    using first = either<is_steered<Sink>, steering<with_choice>, with_choice>;
};

// It has a short name, which each reduction's name holds.
template <class Sink>
struct handler_for : handler_chain<Sink>::first {};

// Each entry of the tables costs about 10 ms of build time when unrolled.
inline constexpr int most_unrolled_entries = 128;

// Each state gets a copy of a lexer's quick ways, which are too many if it has modes.
template <class G>
concept is_small = !has_modes<G> && tables<G>::state_count <= most_unrolled_entries &&
                   count_entries<built<G>>() <= most_unrolled_entries;

template <class Sink, bool ForSpeed, class G = typename Sink::grammar>
concept is_unrolled = !Sink::sees_every_move && (driver_of<G> == driver::unrolled ||
                                                 (driver_of<G> == driver::automatic && ForSpeed && is_small<G>));

template <class Sink, class Source>
concept can_fuse = !handler_for<Sink>::needs_each_fetch && Source::scanner_type::ctlr_parts::has_readers;

template <event_sink Sink, class Source>
class engine {
public:
    using parser_type = lr_parser<Sink, handler_for<Sink>>;
    using grammar = typename Sink::grammar;

    static_assert(token_source<Source, parser_type> && stop_handler<handler_for<Sink>, parser_type>);

    constexpr engine(state_id start, errors_for<Sink>& errors, context_of<grammar>* context) : parser_(start, context) {
        parser_.handler.errors = &errors;
    }

    constexpr parser_type& parser() { return parser_; }
    constexpr const parser_type& parser() const { return parser_; }

    // Returns accepted, failed or, if the source has no token yet, needs_token.
    constexpr status run(Source source) { return go_on(status::running, source); }

    // The same for a new engine, where the optimiser can see how little there is to set up.
    template <bool ForSpeed = CTLR_FOR_SPEED>
    CTLR_INLINE constexpr status start(Source source) {
        if constexpr (is_fused<ForSpeed>) {
            if (!__builtin_is_constant_evaluated() && parser_.state == 0) {
                using fused = ascent<text_steps<whole_parser, Source>>;
                const auto place = fused::start(parser_, source);
                if (fused::reason_of(parser_) == status::accepted) return status::accepted;
                return go_on_after<fused>(place, source);
            }
        }
        return run(source);
    }

private:
    using whole_parser = unrollable<parser_type, typename Source::scanner_type>;

    template <bool ForSpeed>
    static constexpr bool is_fused = requires { requires is_unrolled<Sink, ForSpeed> && can_fuse<Sink, Source>; };

    // Either driver can go on from where the other stopped. Only the builtin folds so early that the driver which never
    // runs is left out of a program.
    template <bool ForSpeed>
    CTLR_INLINE constexpr status drive(Source source) {
        if constexpr (is_fused<ForSpeed>) {
            if (!__builtin_is_constant_evaluated() && !parser_.handler.holds_tokens())
                return ascent<text_steps<whole_parser, Source>>::run(parser_, source);
        } else if constexpr (is_unrolled<Sink, ForSpeed>) {
            if (!__builtin_is_constant_evaluated())
                return ascent<token_steps<whole_parser, Source>>::run(parser_, source);
        }
        return walk_table<ForSpeed>(parser(), source);
    }

    static constexpr bool is_for_handlers(status stop) {
        return stop == status::unexpected_token || stop == status::rejected || stop == status::needs_room;
    }

    CTLR_TRIVIAL constexpr status go_on(status stop, Source source) {
        for (;;) {
            if (is_for_handlers(stop)) [[unlikely]]
                stop = handle(stop);
            if (stop != status::running) break;
            stop = parser_.handler.resume(parser(), source);
            CTLR_ASSERT(parser_.is_at_rest());
            if (stop == status::running) stop = drive<CTLR_FOR_SPEED>(source);
        }
        if (stop == status::accepted) parser_.sink.accepted();
        return stop;
    }

    template <class Driver>
    CTLR_COLD status go_on_after(const char* place, Source source) {
        return go_on(Driver::finish(parser_, place), source);
    }

    CTLR_RARE constexpr status handle(status stop) {
        CTLR_ASSERT(parser_.is_at_rest());
        if (stop == status::needs_room) return parser_.make_room() ? status::running : status::failed;
        if (stop == status::unexpected_token) stop = parser_.handler.on_wrong_token(parser());
        if constexpr (Sink::may_reject)
            if (stop == status::rejected) stop = parser_.handler.on_rejection(parser());
        return stop;
    }

    whole_parser parser_;
};

} // namespace ctlr::detail
