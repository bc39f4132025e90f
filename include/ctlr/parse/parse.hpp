#pragma once

#include <ctlr/drive/engine.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>
#include <ctlr/scan/indentation/indenting_scanner.hpp>

namespace ctlr {
namespace detail {

template <class G, class Input, class Engine>
constexpr status run_on(Engine& parser, Input& input) {
    if constexpr (is_lexer<G, Input>) {
        return parser.run(input);
    } else {
        text_lexer<G> lexer(as_text(input));
        return parser.start(lexer);
    }
}

template <class G, class Start, class Input, class Observer, class... Context>
constexpr result<G, value_of<Start>> parse_values(Input& input, Observer* observer, Context&... context) {
    result<G, value_of<Start>> outcome(internal{});
    engine<G, Observer> parser(start_number<G, Start>, outcome.errors(internal{}), address_of_context<G>(context...),
                               observer);
    if (run_on<G>(parser, input) == status::accepted)
        parser.template move_value_to<value_of<Start>>(outcome.value(internal{}));
    if (!outcome.has_value()) outcome.errors(internal{}).show_latest(internal{});
    return outcome;
}

// A parse whose every move the observer sees; see drive/observer.hpp.
template <class G, class Start = first_start<G>, class Input, class Observer, class... Context>
constexpr result<G, value_of<Start>> parse_observed(Input&& input, Observer& observer, Context&... context) {
    using call = checked_call<G, true, Start, Input, Context...>;
    static_assert(raised(fail<typename call::fault>));
    if constexpr (call::can_run)
        return parse_values<G, Start>(input, &observer, context...);
    else
        return {};
}

} // namespace detail

// Parses text, or the tokens of a lexer. A grammar with `using context` takes one after the input.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
constexpr result<G, value_of<Start>> parse(Input&& input, Context&... context) {
    using call = detail::checked_call<G, true, Start, Input, Context...>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    if constexpr (call::can_run)
        return detail::parse_values<G, Start>(input, static_cast<detail::unobserved*>(nullptr), context...);
    else
        return {};
}

} // namespace ctlr
