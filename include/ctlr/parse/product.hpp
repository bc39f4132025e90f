#pragma once

#include <ctlr/drive/values/value_sink.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>

namespace ctlr::detail {

// What a user gets for naming `What`. A grammar stands for its values, and there are others for trees and traces.
template <class What>
struct product {
    using grammar = What;
    static constexpr bool runs_actions = true;

    template <class G = What>
    using sink = value_sink<G>;
    template <class Start>
    using value = value_of<Start>;

    // What the user gets for this result. There is no sink if the parse has not begun.
    template <class Result>
    using outcome = Result;
    template <class Result>
    static constexpr Result wrap(Result&& parsed, const void* /*sink*/) {
        return static_cast<Result&&>(parsed);
    }
};

template <class What>
using grammar_in = typename product<What>::grammar;
template <class What>
using sink_of = typename product<What>::template sink<>;
template <class What, class Start>
using product_value = typename product<What>::template value<Start>;
template <class What, class Start>
using result_in = result<grammar_in<What>, product_value<What, Start>>;

template <class What, class Start, class Input, class... Context>
using checked_call_for = checked_call<grammar_in<What>, product<What>::runs_actions, Start, Input, Context...>;

} // namespace ctlr::detail
