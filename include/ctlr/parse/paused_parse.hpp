#pragma once

#include <ctlr/drive/engine.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>

namespace ctlr::detail {

// A parse that is kept between calls, for push_parser and stream_parser. No action runs until it is first run, so a
// parser that is never used has no effects.
template <class G, class Start, bool Usable = true>
struct paused_parse {
    // The status while the engine runs, and so the one that an exception leaves behind.
    static constexpr status unfinished = status::running;

    result<G, value_of<Start>> outcome{internal{}};
    std::optional<std::conditional_t<Usable, engine<G>, no_value>> machinery;
    context_of<G>* context = nullptr;
    status progress = status::needs_token;

    constexpr bool wants_more() const { return progress == status::needs_token; }
    // If making the engine threw, there is none, but the status is `unfinished`.
    constexpr bool is_fresh() const { return !machinery && wants_more(); }

    template <class Lexer>
    constexpr void run(Lexer& lexer) {
        progress = unfinished;
        if (!machinery) machinery.emplace(start_number<G, Start>, outcome.errors(internal{}), context);
        progress = machinery->run(lexer);
    }

    // Completes the outcome of a parse that wants no more.
    constexpr void conclude(span ending) {
        if (progress == status::accepted) machinery->template move_value_to<value_of<Start>>(outcome.value(internal{}));
        if (progress == unfinished) fail(error_kind::rejected, ending, {"an exception ended the parse"});
        if (!outcome.has_value()) outcome.errors(internal{}).show_latest(internal{});
    }

    // For what no recovery can mend. A grammar without recovery has room for only its first error.
    constexpr void fail(error_kind what, span where, fixed_message message) {
        progress = status::failed;
        if (may_have_many_errors<G> || outcome.errors().empty())
            outcome.errors(internal{}).add(internal{}, what, where, message);
    }

    constexpr void restart() {
        machinery.reset();
        progress = status::needs_token;
        outcome.value(internal{}).reset();
        outcome.errors(internal{}).keep_first(internal{}, 0);
    }
};

} // namespace ctlr::detail
