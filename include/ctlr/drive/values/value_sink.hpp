#pragma once

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/values/reducers.hpp>

namespace ctlr::detail {

// The sink that runs the grammar's actions. Their values lie on the stack.
template <class G, bool MayReject = actions_of<G>.any_may_refuse>
struct value_sink : ignored_events {
    using grammar = G;
    using transparent = transparent_for_values<G>;
    using slot = stack_slot<G>;
    using token_slot = detail::token_slot<G>;

    // The error of an ambiguity covers symbols on the stack.
    static constexpr bool needs_spans = actions_of<G>.any_needs_span || may_split<G>;
    static constexpr bool sees_every_move = false;
    static constexpr bool has_actions = true;
    static constexpr bool may_reject = MayReject;

    template <class Parser, class Hints>
    using reducers = detail::reducers<Parser, Hints>;

    context_of<G>* context;
    detail::refusal<either<MayReject, message_for<G>, message_view>> refusal;

    constexpr value_sink(state_id /*start*/, context_of<G>* given) : context(given) {}

    // Gives the start symbol's value, once the parser has accepted.
    template <class T>
    static constexpr void deliver(auto& parser, auto& out) {
        if constexpr (std::is_void_v<T>) {
            out.emplace();
        } else {
            if constexpr (actions_of<G>.any_controls)
                if (parser.handler.has_accepted_early()) return parser.handler.template deliver<T>(parser, out);
            out.emplace(std::move(parser.stack.top()->value.template get<T>()));
        }
    }
};

} // namespace ctlr::detail
