#pragma once

// Takes over where an ordinary driver has stopped at a fork. It follows all the stacks and runs no action, until one
// stack is left. Then it makes that stack's moves on the ordinary stack, and hands back.

#include <ctlr/drive/glr/replay.hpp>
#include <ctlr/drive/glr/survivor.hpp>

namespace ctlr::detail {

// To the calls of the graph's watcher, the driver adds these.
struct unwatched_driver : unwatched {
    static constexpr void began() {}
    static constexpr void decided(const small_vector<link_id>& /*path*/) {} // the moves that were put off are made next
    static constexpr void merging() {} // those until `merged` are of several readings
    static constexpr void merged(link_id) {}
    static constexpr void resumed() {}
};

template <class Parser>
class glr_driver {
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;

public:
    // After the moves have stopped at a token that they take for wrong. Returns whether the stack has split there.
    constexpr bool split(Parser& parser) {
        parser.expected_by_all.reset();
        if (fork_at(glr_tables<grammar>::forks, parser.state, parser.lookahead) == none) return false;
        if constexpr (list_tables<grammar>::may_hold_back_elements)
            if (parser.guard.is_lending()) return false;

        // Text that is parsed again after a rejection is still the same undecided work.
        if constexpr (Parser::has_backlog)
            steps_before_ = parser.backlog.empty() ? 0 : steps_before_ + parser.stack.graph.steps();
        parser.stack.is_split = true;
        parser.stack.graph.begin(parser.state);
        tokens_.clear();
        tokens_.reserve(usual_most_tokens);
        watcher_of(parser).began();
        return true;
    }

    // Returns `running` once there is one stack again.
    template <class Reducers, class Lexer>
    CTLR_NOINLINE constexpr status run(Parser& parser, Lexer& lexer) {
        auto& graph = parser.stack.graph;
        auto watcher = watcher_of(parser);
        const trunk_view<typename Parser::stack_type> trunk{parser.stack, /*is_at_mark=*/false};
        for (;;) {
            if (parser.lookahead == t::no_token && !fetch_lookahead(parser, lexer)) return status::needs_token;
            const symbol_id terminal = parser.lookahead;
            parser.set_lookahead_aside(tokens_.emplace_back());

            if (!graph.reduce_all(terminal, trunk, watcher, most_undecided<grammar> - steps_before_)) [[unlikely]]
                return give_up(parser);
            if (graph.accepting != none) return decide_for<Reducers>(parser, graph.accepting, status::accepted);
            if (graph.shifts.size == 0) [[unlikely]]
                return fail<Reducers>(parser);
            graph.shift_all(watcher);
            if (graph.has_one_stack()) return decide_for<Reducers>(parser, graph.tops.at[0], status::running);
            if (const node_id top = join_without_token(parser, trunk); top != none)
                return decide_for<Reducers>(parser, top, status::running);
        }
    }

private:
    static constexpr std::size_t usual_most_tokens = 16;

    static constexpr auto watcher_of([[maybe_unused]] Parser& parser) {
        if constexpr (requires { parser.observer->watch(parser.stack.graph); })
            return parser.observer->watch(parser.stack.graph);
        else
            return unwatched_driver{};
    }

    // The last token may have ended all the readings. Its actions must then not wait for another, which a stream may
    // only get in answer to them. Returns the top of the one stack that is left, or none.
    template <class Trunk>
    constexpr node_id join_without_token(Parser& parser, const Trunk& trunk) const {
        auto& graph = parser.stack.graph;
        // A converted parser reads on, as Bison's does.
        if (has_payload<grammar> || !graph.only_reduces()) return none;
        const int most_steps = most_undecided<grammar> - steps_before_;
        unwatched nobody;
        const node_id top = graph.reduce_without_token(trunk, nobody, most_steps);
        auto watcher = watcher_of(parser);
        if (top != none && same<decltype(watcher), unwatched_driver>) return top;
        graph.take_back();
        return top == none ? none : graph.reduce_without_token(trunk, watcher, most_steps);
    }

    template <class Reducers>
    constexpr status decide_for(Parser& parser, node_id top, status then) {
        path_.size = 0;
        follow_down(parser.stack.graph, top, path_);
        return make_moves<Reducers>(parser, then);
    }

    // Those of the path. Returns `then` if they were all made.
    template <class Reducers>
    constexpr status make_moves(Parser& parser, status then) {
        auto watcher = watcher_of(parser);
        parser.stack.is_split = false;
        watcher.decided(path_);
        deferred_moves<Parser, Reducers> moves(parser, tokens_);
        // After a syntax error, the stack was only chosen so as to go on.
        replay(moves, watcher, /*is_strict=*/then != status::unexpected_token).run(path_);
        watcher.resumed();

        if (moves.outcome != status::running) [[unlikely]] {
            if constexpr (Parser::has_backlog)
                for (int place = static_cast<int>(tokens_.size()) - 1; place >= moves.shifted; --place)
                    parser.backlog.push_back(std::move(moves.token(place)));
            return moves.outcome;
        }
        if (then != status::running) parser.lookahead = parser.receive_again(tokens_.back());
        return then;
    }

    // No stack takes the last token. Without recovery none survives, and so no action runs.
    template <class Reducers>
    CTLR_COLD constexpr status fail(Parser& parser) {
        auto& graph = parser.stack.graph;
        path_.size = 0;
        if constexpr (Parser::repairs) graph.take_back(); // it needs a stack as it was before the token
        if constexpr (Parser::recovers) find_stack_to_recover(graph, can_resume, path_);
        // The simulations need the level as it began, so its reductions are then made again.
        graph.take_back();
        parser.expected_by_all = expected_tokens<grammar>(parser.stack);

        if constexpr (Parser::recovers) {
            unwatched nobody;
            const trunk_view<typename Parser::stack_type> trunk{parser.stack, /*is_at_mark=*/false};
            graph.reduce_all(tokens_.back().terminal, trunk, nobody, most_undecided<grammar>);
            return make_moves<Reducers>(parser, status::unexpected_token);
        } else {
            parser.stack.is_split = false;
            parser.lookahead = parser.receive_again(tokens_.back());
            return status::unexpected_token;
        }
    }

    static constexpr bool can_resume(state_id state) {
        return !Parser::has_error_rules || can_take_error<grammar>(state);
    }

    CTLR_COLD constexpr status give_up(Parser& parser) {
        parser.record(error_kind::too_deep, joined(tokens_.front().where, tokens_.back().where),
                      fixed_message{"the input has too many readings, or stays undecided for too long"});
        return status::failed;
    }

    std::vector<typename Parser::held_type> tokens_; // since the split
    small_vector<link_id> path_;
    int steps_before_ = 0;
};

} // namespace ctlr::detail
