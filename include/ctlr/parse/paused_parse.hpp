#pragma once

#include <ctlr/drive/engine.hpp>
#include <ctlr/parse/product.hpp>

namespace ctlr::detail {

template <class Parse>
struct restart_guard {
    Parse& parse;

    constexpr ~restart_guard() { parse.restart(); }
};

// It takes the place of a paused_parse that cannot be built, so that no further error follows the first.
struct missing_parse {
    static constexpr std::nullptr_t context = nullptr;
    static constexpr status progress = status::failed;
    static constexpr bool wants_more() { return false; }
};

// A parse that is kept between calls, for push_parser and stream_parser. No action runs until it is first run, so a
// parser that is never used has no effects.
template <class What, class Start, class Source>
struct paused_parse {
    using G = grammar_in<What>;
    using engine_type = engine<sink_of<What>, Source>;
    using parser_type = typename engine_type::parser_type;

    // The status while the engine runs, and so the one that an exception leaves behind.
    static constexpr status unfinished = status::running;

    result_in<What, Start> outcome{internal{}};
    std::optional<engine_type> machinery;
    context_of<G>* context = nullptr;
    status progress = status::needs_token;
    bool has_run = false;

    constexpr bool wants_more() const { return progress == status::needs_token; }
    constexpr bool is_fresh() const { return !has_run && wants_more(); }

    constexpr parser_type& parser() { return machinery->parser(); }
    constexpr const parser_type& parser() const { return machinery->parser(); }

    // The text, if there is one, is what the source reads from.
    constexpr void run(Source source, std::string_view text = {}, std::size_t its_offset = 0) {
        progress = unfinished;
        has_run = true;
        made_sink().reads(text, its_offset);
        progress = machinery->run(source);
        if (progress == status::failed) parser().sink.salvage(parser(), outcome.value(internal{}));
    }

    constexpr sink_of<What>& made_sink() {
        if (!machinery) machinery.emplace(start_number<G, Start>, outcome.errors(internal{}), context);
        return parser().sink;
    }

    // Completes the outcome of a parse that wants no more.
    constexpr void conclude(span ending) {
        if (progress == status::accepted)
            parser().sink.template deliver<product_value<What, Start>>(parser(), outcome.value(internal{}));
        if (progress == unfinished) fail(error_kind::rejected, ending, {"an exception ended the parse"});
        if (!outcome.has_value()) outcome.errors(internal{}).show_latest(internal{});
    }

    // What the user gets for a result that was made of the outcome.
    template <class Result>
    constexpr typename product<What>::template outcome<Result> wrap(Result&& parsed) {
        return product<What>::wrap(static_cast<Result&&>(parsed), machinery ? &parser().sink : nullptr);
    }

    // For what no recovery can mend. A grammar without recovery has room for only its first error.
    constexpr void fail(error_kind what, span where, fixed_message message) {
        progress = status::failed;
        if (machinery) parser().sink.failed(what);
        if (errors_for<sink_of<What>>::capacity > 1 || outcome.errors().empty())
            outcome.errors(internal{}).add(internal{}, what, where, message);
    }

    constexpr void restart() {
        machinery.reset();
        has_run = false;
        progress = status::needs_token;
        outcome.value(internal{}).reset();
        outcome.errors(internal{}).keep_first(internal{}, 0);
    }
};

} // namespace ctlr::detail
