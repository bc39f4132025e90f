#pragma once

#include <ctlr/drive/engine.hpp>
#include <ctlr/parse/product.hpp>
#include <ctlr/parse/sources.hpp>

namespace ctlr {
namespace detail {

// Parses a text, or all the tokens of a lexer. `finished(sink)` is called last, since to wrap the result would move it.
template <class What, class Start, class Input, class G = grammar_in<What>>
constexpr result_in<What, Start> parse_whole(Input& input, context_of<G>* context, auto... finished) {
    using source_type = either<is_lexer<G, Input>, lexer_source<G, Input>, text_source<G>>;
    result_in<What, Start> outcome(internal{});
    engine<sink_of<What>, source_type> machinery(start_number<G, Start>, outcome.errors(internal{}), context);
    auto& parser = machinery.parser();

    status end = status::running;
    if constexpr (is_lexer<G, Input>) {
        end = machinery.run({{}, input});
    } else {
        const std::string_view text = as_text(input);
        text_lexer<G> lexer(text);
        parser.sink.reads(text, 0);
        end = machinery.start({lexer});
    }

    if (end == status::accepted)
        parser.sink.template deliver<product_value<What, Start>>(parser, outcome.value(internal{}));
    else
        parser.sink.salvage(parser, outcome.value(internal{}));
    if (!outcome.has_value()) outcome.errors(internal{}).show_latest(internal{});
    (finished(parser.sink), ...);
    return outcome;
}

} // namespace detail

// Parses text, or the tokens of a lexer. A grammar with `using context` takes one after the input.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
constexpr result<G, value_of<Start>> parse(Input&& input, Context&... context) {
    using call = detail::checked_call<G, true, Start, Input, Context...>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    if constexpr (call::can_run)
        return detail::parse_whole<G, Start>(input, detail::address_of_context<G>(context...));
    else
        return {};
}

} // namespace ctlr
