#pragma once

#include <ctlr/parse/parse.hpp>
#include <ctlr/parse/tree/builder.hpp>

namespace ctlr {
namespace detail {

template <class G, class Input>
constexpr std::size_t size_if_text([[maybe_unused]] Input& input) {
    if constexpr (is_lexer<G, Input>)
        return 0;
    else
        return as_text(input).size();
}

} // namespace detail

// Like parse, but it runs no action and gives the tree.
template <class G, class Start = detail::first_start<G>, class Input>
constexpr result<G, tree<G>> parse_tree([[maybe_unused]] Input&& input) {
    using call = detail::checked_call<G, false, Start, Input>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    result<G, tree<G>> outcome(detail::internal{});
    if constexpr (call::can_run) {
        detail::tree_builder<G> builder(detail::size_if_text<G>(input));
        detail::engine<G, detail::tree_builder<G>, false> parser(detail::start_number<G, Start>,
                                                                 outcome.errors(detail::internal{}), nullptr, &builder);
        if (detail::run_on<G>(parser, input) == detail::status::accepted)
            outcome.value(detail::internal{}).emplace(builder.take());
        else
            outcome.errors(detail::internal{}).show_latest(detail::internal{});
    }
    return outcome;
}

} // namespace ctlr
