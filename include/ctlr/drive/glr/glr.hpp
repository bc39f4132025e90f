#pragma once

// The handler of a grammar whose tables have forks. A driver takes a fork for an error, and stops there. This then
// follows all the stacks and runs no action, until one stack is left. It makes that stack's moves on the ordinary
// stack, which has stayed as it was, and hands back.

#include <ctlr/drive/errors/recovery.hpp>
#include <ctlr/drive/glr/lone_stack.hpp>
#include <ctlr/drive/glr/replay.hpp>
#include <ctlr/drive/glr/survivor.hpp>

namespace ctlr::detail {

// Tests lower it, so that short texts are packed too.
template <class G>
inline constexpr int fewest_steps_to_pack = 4096;

// The chain must have `read_ahead`.
// Unless it JoinsEarly, it always reads another token before it sees that one stack is left, as Bison's parsers do.
template <class Next, bool JoinsEarly = true>
class glr : public Next {
    using G = typename Next::grammar;
    using t = tables<G>;

public:
    using typename Next::sink_type;

    // The graph must start from the very state in which the token came.
    static constexpr bool needs_each_fetch = true;

    constexpr status on_wrong_token(auto& parser) {
        if (!is_fork<G>(parser.state, parser.lookahead.terminal)) return Next::on_wrong_token(parser);
        split(parser);
        return status::running;
    }

    constexpr status resume(auto& parser, auto source) {
        for (;;) {
            status stop = Next::resume(parser, source);
            if (stop != status::running || !is_split_) return stop;
            stop = follow_all_stacks(parser, source);
            if (stop == status::unexpected_token) stop = Next::on_wrong_token(parser);
            expected_by_all_.reset();
            if (stop != status::running) return stop;
        }
    }

    constexpr bool defers_moves() const { return is_split_; }
    constexpr bool is_idle(const auto& parser) const { return !is_split_ && Next::is_idle(parser); }
    constexpr bool is_stack_current() const { return Next::recovers || !expected_by_all_ || graph_.level() == 0; }

    // What could come next

    template <class States>
    static constexpr glr_prospects<G, States> prospects_of(States states) {
        return {states};
    }
    constexpr bool accepts(const auto& parser, symbol_id terminal) const {
        return is_ahead_of_mark() ? all_prospects(parser).takes(terminal) : Next::accepts(parser, terminal);
    }
    constexpr kind_set<G> expected(const auto& parser) const {
        if (expected_by_all_) return *expected_by_all_;
        return expected_tokens<G>(all_prospects(parser));
    }

    // The two steps

    CTLR_NOINLINE constexpr void split(auto& parser) {
        // Text that is parsed again after a rejection is still the same undecided work.
        is_parsing_again_ = is_parsing_again_ && !this->queue.empty();
        steps_left_ = is_parsing_again_ ? steps_left_ - graph_.steps() : most_undecided<G>;
        is_split_ = true;
        graph_.begin(parser.state);
        tokens_.clear();
        packed_ = {};
        watcher_of(parser).began();
    }

    // Returns `running` once there is one stack again.
    CTLR_NOINLINE constexpr status follow_all_stacks(auto& parser, auto source) {
        auto watcher = watcher_of(parser);
        const auto trunk = parser.states();
        for (;;) {
            if (!parser.has_lookahead() && !fetch_lookahead(parser, source)) return status::needs_token;
            const symbol_id terminal = parser.lookahead.terminal;
            parser.move_lookahead_to(tokens_.add_last());

            // A watcher and a control could tell, and so could the actions of a converted parser.
            constexpr bool may_go_alone = JoinsEarly && same<decltype(watcher), unwatched> && !is_steered<sink_type>;
            lone_stack_finder<G, chains_for<sink_type>, decltype(trunk)> lone{graph_, trunk, terminal, may_go_alone};
            if (!graph_.reduce_all(terminal, trunk, watcher, steps_left_, lone)) [[unlikely]]
                return give_up(parser);
            if (lone.found != none) return decide_for(parser, lone.found, status::running);
            if (graph_.accepting != none) return decide_for(parser, graph_.accepting, status::accepted);
            if (graph_.shifts.size == 0) [[unlikely]]
                return fail(parser);

            graph_.shift_all(watcher);
            // A watcher knows the links by their numbers.
            if (same<decltype(watcher), unwatched> && graph_.steps() / 2 - packed_.steps > fewest_steps_to_pack<G>)
                pack();
            const node_id top = graph_.has_one_stack() ? graph_.tops.at[0] : join_without_token(parser);
            if (top != none) return decide_for(parser, top, status::running);
        }
    }

protected:
    // Have the stacks taken a token since they split? Until then, the mark says more than the graph.
    constexpr bool is_ahead_of_mark() const { return is_split_ && graph_.level() > 0; }
    constexpr const graph_for<G>& graph() const { return graph_; }

private:
    // They leave the graph as it is. g++ 12 cannot read a mutable member in a constant expression.
    template <class Parser>
    constexpr glr_prospects<G, marked_states<typename Parser::stack_type>> all_prospects(const Parser& parser) const {
        return {{parser.stack}, is_ahead_of_mark() ? const_cast<graph_for<G>*>(&graph_) : nullptr};
    }

    // A sink sees only the moves of the reading that survives, unless it gives a watcher for the others.
    constexpr auto watcher_of([[maybe_unused]] auto& parser) {
        if constexpr (requires { parser.sink.watch(graph_); })
            return parser.sink.watch(graph_);
        else
            return unwatched{};
    }

    // The last token may have ended all the readings. Its actions must then not wait for another, which a stream may
    // only get in answer to them. Returns the top of the one stack that is left, or none.
    constexpr node_id join_without_token(auto& parser) {
        if (!JoinsEarly || !graph_.only_reduces()) return none;
        const node_id top = graph_.reduce_without_token(parser.states(), unwatched{}, steps_left_);
        auto watcher = watcher_of(parser);
        if (top != none && same<decltype(watcher), unwatched>) return top;
        graph_.take_back();
        return top == none ? none : graph_.reduce_without_token(parser.states(), watcher, steps_left_);
    }

    // A converted parser's actions could tell.
    static constexpr bool may_pass_over([[maybe_unused]] rule_id rule) {
        if constexpr (sink_type::has_actions)
            return false;
        else
            return changes_only_state<G, typename sink_type::transparent>.at[rule];
    }

    // Work that packing frees is forgiven, as far as it is in proportion to the text. A token still costs one step.
    constexpr void pack() {
        constexpr int steps_for_a_token = 500;
        const int tokens = graph_.level() - packed_.level;
        const int before = graph_.steps();
        graph_.pack(may_pass_over);
        const int freed = before - graph_.steps();
        steps_left_ -= tokens + (freed / steps_for_a_token > tokens ? freed - tokens * steps_for_a_token : 0);
        packed_ = {graph_.level(), graph_.steps()};
    }

    constexpr status decide_for(auto& parser, node_id top, status then) {
        path_.size = 0;
        follow_down(graph_, top, path_);
        return make_moves(parser, then);
    }

    // Those of the path. Returns `then` if they were all made.
    template <class Parser>
    constexpr status make_moves(Parser& parser, status then) {
        auto watcher = watcher_of(parser);
        is_split_ = false;
        watcher.decided(path_);
        // After a syntax error, the stack was only chosen so as to go on.
        deferred_moves<Parser> moves{parser, graph_, tokens_, /*is_strict=*/then != status::unexpected_token};
        replay(moves, watcher).run(path_);
        watcher.resumed();
        if (moves.outcome != status::running) [[unlikely]] {
            if (Next::recovers) give_back_from(static_cast<std::size_t>(moves.shifted), parser);
            return moves.outcome;
        }
        if (static_cast<std::size_t>(moves.shifted) == tokens_.size()) return then;
        parser.lookahead.take(tokens_.last());
        if (then == status::running) parser.mark_stack();
        return then;
    }

    // An action has rejected, and so recovery goes on with tokens that were fetched long ago.
    CTLR_COLD constexpr void give_back_from(std::size_t first, auto& parser) {
        if (first < tokens_.size()) parser.rejected.next_terminal = tokens_[first].terminal;
        for (std::size_t place = tokens_.size(); place > first; --place) Next::give_back(parser, tokens_[place - 1]);
        is_parsing_again_ = true;
    }

    // No stack takes the last token. Without recovery none survives, and so no action runs.
    CTLR_COLD constexpr status fail(auto& parser) {
        path_.size = 0;
        if (Next::edits_input) graph_.take_back(); // it needs a stack as it was before the token
        if (Next::recovers) find_stack_to_recover(graph_, can_resume_in, path_);
        // The prospects need the level as it began, so its reductions are then made again.
        graph_.take_back();
        expected_by_all_ = expected(parser);
        if (!Next::recovers) {
            is_split_ = false;
            parser.lookahead.take(tokens_.last());
            return status::unexpected_token;
        }
        graph_.reduce_all(tokens_.last().terminal, parser.states(), unwatched{}, most_undecided<G>);
        return make_moves(parser, status::unexpected_token);
    }

    static constexpr bool can_resume_in(state_id state) {
        return t::error_terminal == none || can_take_error<G>(state);
    }

    CTLR_COLD constexpr status give_up(auto& parser) {
        this->record(parser, error_kind::too_deep, joined(tokens_[0].where, tokens_.last().where),
                     fixed_message{"the input has too many readings, or stays undecided for too long"});
        return status::failed;
    }

    // When the graph was last packed.
    struct packing {
        int level = 0;
        int steps = 0;
    };

    bool is_split_ = false;
    packing packed_;
    graph_for<G> graph_;
    split_tokens<token_for<sink_type>> tokens_;
    small_vector<link_id> path_;
    int steps_left_ = 0; // for the graph to have
    bool is_parsing_again_ = false;
    std::optional<kind_set<G>> expected_by_all_; // while the next handler deals with a token that they all refuse
};

} // namespace ctlr::detail
