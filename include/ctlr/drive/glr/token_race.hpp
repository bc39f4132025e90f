#pragma once

// Where the stacks of a split parser would lex different tokens, this finds the one that leads furthest. Each stack
// runs on by itself, on states alone and with a state of the lexer of its own, until all that are left have begun with
// the same token. The one that is furthest behind in the text moves next, so those that meet again can be joined.

#include <ctlr/drive/glr/prospects.hpp>
#include <ctlr/drive/trials/trial_stacks.hpp>
#include <ctlr/token/peeking.hpp>

#include <vector>

namespace ctlr::detail {

template <class G, class Trunk, class Source>
class token_race {
    using lexer_state = decltype(std::declval<Source>().lexer.state());

public:
    trial_stacks<G, Trunk> stacks;

    // The favourite is the terminal that wins unless all the stacks that begin with it fail before some other.
    constexpr token_race(Source source, symbol_id favourite) : source_(source), favourite_(favourite) {}

    // Returns the winning terminal, or not_yet if more text must come first. The lexer is left as it was.
    constexpr symbol_id run(const Trunk& trunk, const graph_for<G>& graph) {
        const lexer_state origin = source_.lexer.state();
        stacks.begin(trunk);
        for (int i = 0; i < graph.tops.size; ++i) add_stacks_under(graph.tops.at[i], graph, origin);
        symbol_id winner = favourite_;
        while (winner != peeked_token::not_yet && !is_decided(winner)) winner = move(take_hindmost(), winner);
        source_.lexer.restore(origin);
        return stacks.steps_left > 0 ? winner : favourite_;
    }

private:
    struct runner {
        trial_stack stack;
        lexer_state lexer;
        symbol_id first; // the terminal that it began with, or none before that
    };

    // In place of a lexer_view.
    struct runner_view {
        trial_stacks<G, Trunk>& stacks;
        trial_stack stack;

        constexpr bool accepts(kind<G> candidate) const {
            bool is_taken = false;
            stacks.advance(stack, candidate.index(), [&](trial_outcome) { is_taken = true; });
            return is_taken;
        }
        static constexpr context_of<G>* context(internal) { return nullptr; }
    };

    // One for each way down from this node.
    constexpr void add_stacks_under(node_id top, const graph_for<G>& graph, const lexer_state& origin) {
        small_vector<link_id> path;
        for (node_id node = top; stacks.spend(1);) {
            if (graph.nodes.at[node].first_link != none) {
                path.push(graph.nodes.at[node].first_link);
            } else {
                trial_stack stack = stacks.trunk_without(-graph.nodes.at[node].level);
                for (int i = path.size - 1; i >= 0; --i) stacks.push(stack, graph.upper_of(path.at[i]).state);
                add({stack, origin, none});

                while (path.size > 0 && graph.links.at[path.last()].next == none) path.pop();
                if (path.size == 0) return;
                path.last() = graph.links.at[path.last()].next;
            }
            node = graph.links.at[path.last()].lower;
        }
    }

    // Two that are alike have the same future.
    constexpr void add(const runner& fresh) {
        if (!stacks.spend(steps_for_a_record + static_cast<int>(runners_.size()))) return;
        for (runner& each : runners_) {
            if (each.stack != fresh.stack || each.lexer.offset != fresh.lexer.offset || each.lexer != fresh.lexer)
                continue;
            if (fresh.first == favourite_) each.first = favourite_;
            return;
        }
        runners_.push_back(fresh);
    }

    // Once some runner has accepted the whole input, only the favourite can still take the lead from it.
    constexpr bool is_decided(symbol_id& winner) {
        if (!stacks.spend(1 + static_cast<int>(runners_.size())) || runners_.empty()) return true;
        for (const runner& each : runners_)
            if (each.first == none || each.first != runners_[0].first) return false;
        if (has_finisher_) return runners_[0].first != favourite_;
        winner = runners_[0].first;
        return true;
    }

    constexpr runner take_hindmost() {
        runner* hindmost = &runners_.back();
        for (runner& each : runners_)
            if (each.lexer.offset < hindmost->lexer.offset) hindmost = &each;
        std::swap(*hindmost, runners_.back());
        runner taken = std::move(runners_.back());
        runners_.pop_back();
        return taken;
    }

    // Gives the runner one token. Returns the terminal that is now in the lead, or not_yet.
    constexpr symbol_id move(const runner& one, symbol_id leader) {
        source_.lexer.restore(one.lexer);
        const symbol_id terminal = source_.skim(runner_view{stacks, one.stack});
        if (terminal == peeked_token::not_yet) return terminal;
        if (terminal == peeked_token::out_of_reach) return leader;

        const runner next{one.stack, source_.lexer.state(), one.first == none ? terminal : one.first};
        stacks.spend(static_cast<int>((next.lexer.offset - one.lexer.offset) / bytes_for_a_step));
        stacks.advance(one.stack, terminal, [&](trial_outcome outcome) {
            if (outcome.accepts && (!has_finisher_ || next.first == favourite_)) leader = next.first;
            has_finisher_ = has_finisher_ || outcome.accepts;
            if (!outcome.accepts) add({outcome.after, next.lexer, next.first});
        });
        return leader;
    }

    static constexpr std::size_t bytes_for_a_step = 16;

    Source source_;
    symbol_id favourite_;
    std::vector<runner> runners_;
    bool has_finisher_ = false; // has any accepted the whole input?
};

} // namespace ctlr::detail
