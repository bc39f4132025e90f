#pragma once

// The search for a repair: Diekmann and Tratt's CPCT+, after Corchuelo and others.
//
//     1. Try insertions and deletions, cheapest first, until some let `limits.quiet` tokens in a row be shifted.
//     2. Parse on with all of those side by side, and take the one that gets furthest.
//
// It plays on states alone, and pauses whenever a token has not come yet.

#include <ctlr/drive/errors/prospects.hpp>
#include <ctlr/drive/repair/configurations.hpp>
#include <ctlr/drive/repair/preview.hpp>

namespace ctlr::detail {

enum class search_outcome { found, not_found, needs_token };

template <class G, class Stack>
class repair_search {
    using t = tables<G>;
    static constexpr int enough_shifts = limits_of<G>.quiet;

public:
    constexpr void begin(const Stack& stack, const terminal_set<G>& insertable, int steps) {
        insertable_ = insertable;
        most_cost_ = limits_of<G>.edits;
        steps_for_ranking_ = steps / 4;
        stacks_.steps_left = steps - steps_for_ranking_;

        const trial_stack trunk = stacks_.begin(stack);
        tokens_.clear();
        all_.clear();
        all_.add({{trunk, first_place, 0, false}, 0, none, trial_move::start, none, none});
        runners_.size = 0;
        shifted_ = expanded_ = ranked_ = 0;
        best_ = none;
        is_ranking_ = false;
    }

    constexpr search_outcome run(auto& parser, auto source) {
        if (!is_ranking_) {
            if (!find_cheapest(parser, source)) return search_outcome::needs_token;
            is_ranking_ = true;
            stacks_.steps_left += std::exchange(steps_for_ranking_, 0);
        }
        if (!find_furthest(parser, source)) return search_outcome::needs_token;
        while (ranked_ < runners_.size) consider(runners_.at[ranked_++]);
        return best_ == none ? search_outcome::not_found : search_outcome::found;
    }

    // Once it has ended.
    constexpr int steps_left() const { return stacks_.steps_left; }
    constexpr void list_edits(edit_list<G>& edits) const { all_.list_edits(best_, tokens_, edits); }

    // In place of `run`. Returns the tokens that could follow those in the queue, after any of the cheapest repairs of
    // just those; or nothing if there is none.
    template <bool CountsNames>
    constexpr std::optional<kind_set<G>> foresee(const auto& parser, auto source) {
        must_take_all_ = true;
        find_cheapest(parser, source);
        if (runners_.size == 0) return std::nullopt;

        kind_set<G> next;
        for (symbol_id terminal = 0; terminal < t::terminal_count; ++terminal)
            for (int i = 0; i < runners_.size && terminal != t::error_terminal; ++i)
                if (parser.handler.prospects_of(states_at(runners_.at[i])).template takes<CountsNames>(terminal))
                    next.insert(internal{}, terminal);
        return next;
    }

private:
    // Step 1. The configurations are made in the order of their costs, because each is followed by all the shifts that
    // it allows before the next is expanded. Returns false if it must wait.
    constexpr bool find_cheapest(auto& parser, auto source) {
        while (stacks_.steps_left > 0) {
            if (shifted_ < all_.size()) {
                if (!try_next_token(parser, source, shifted_)) return false;
                ++shifted_;
            } else if (expanded_ < all_.size() && all_[expanded_].cost < most_cost_) {
                expand(expanded_++);
            } else {
                break;
            }
        }
        return true;
    }

    constexpr bool try_next_token(auto& parser, auto source, int index) {
        bool is_repair = has_reached_goal(all_[index]);
        if (!is_repair) {
            const int token = look(parser, source, index);
            if (token == peeked_token::not_yet) return false;
            if (token != peeked_token::out_of_reach) {
                all_[index].next_token = token;
                shift(index, tokens_.seen(token));
            }
            const bool has_got_on = all_[index].key.shifts > 0 || must_take_all_;
            is_repair = token == peeked_token::out_of_reach && has_got_on;
        }
        if (is_repair) {
            most_cost_ = all_[index].cost;
            runners_.push(index);
        }
        return true;
    }

    constexpr bool has_reached_goal(const configuration& reached) const {
        if (reached.move == trial_move::accept) return true;
        return !must_take_all_ && reached.key.shifts == enough_shifts;
    }

    constexpr void shift(int index, peeked_token token) {
        const configuration from = all_[index];
        const int shifts = from.key.shifts < enough_shifts ? from.key.shifts + 1 : enough_shifts;
        stacks_.advance(from.key.stack, token.terminal, [&](trial_outcome made) {
            if (made.accepts)
                add({made.after, configuration::after_the_end, enough_shifts, false}, index, trial_move::accept, none);
            else
                add({made.after, token.next, shifts, false}, index, trial_move::shift, token.terminal);
        });
    }

    constexpr void expand(int index) {
        const configuration from = all_[index];
        if (from.next_token == none) return;
        for (symbol_id terminal = 0; terminal < t::end_of_input && !from.key.has_removed; ++terminal)
            if (insertable_.contains(terminal)) insert(index, from, terminal);

        const peeked_token next = tokens_.seen(from.next_token);
        if (next.terminal != t::end_of_input)
            add({from.key.stack, next.next, 0, true}, index, trial_move::remove, next.terminal);
    }

    constexpr void insert(int index, const configuration& from, symbol_id terminal) {
        stacks_.advance(from.key.stack, terminal, [&](trial_outcome made) {
            // A keyword is no better as a name than the name's own token.
            if (made.accepts || !counts_as_taken<G, /*CountsNames=*/false>(made.shifted_to)) return;
            add({made.after, from.key.place, 0, false}, index, trial_move::insert, terminal);
        });
    }

    constexpr void add(configuration::future key, int parent, trial_move move, symbol_id terminal) {
        const int cost = all_[parent].cost + int{move == trial_move::insert || move == trial_move::remove};
        if (!stacks_.spend(steps_for_a_record)) return;
        if (all_.add({key, cost, parent, move, terminal, none}) && is_ranking_) runners_.push(all_.size() - 1);
    }

    // Step 2. Runners that meet become one, and the race is over once one is alone and ahead of all that have stopped.
    constexpr bool find_furthest(auto& parser, auto source) {
        for (; ranked_ < runners_.size && stacks_.steps_left > 0; ++ranked_) {
            const int index = runners_.at[ranked_];
            const bool is_alone = ranked_ + 1 == runners_.size;
            if (is_alone && (best_ == none || all_[index].key.place > all_[best_].key.place)) break;

            const int runner_count = runners_.size;
            if (all_[index].move != trial_move::accept) {
                const int token = look(parser, source, index);
                if (token == peeked_token::not_yet) return false;
                if (token != peeked_token::out_of_reach) shift(index, tokens_.seen(token));
            }
            if (runners_.size == runner_count) consider(index);
        }
        return true;
    }

    constexpr void consider(int index) {
        if (best_ == none || is_better(all_[index], all_[best_])) best_ = index;
    }

    constexpr bool is_better(const configuration& one, const configuration& other) const {
        if (one.key.place != other.key.place) return one.key.place > other.key.place;
        return all_.harm_of(one) < all_.harm_of(other);
    }

    constexpr typename trial_stacks<G, Stack>::states_of states_at(int index) const {
        return {stacks_, all_[index].key.stack};
    }

    // The lexer's questions cost no steps, or a repair would depend on the source and on where a stream's pieces end.
    constexpr int look(auto& parser, auto source, int index) {
        const auto accepts = [&](symbol_id terminal) {
            return parser.handler.prospects_of(states_at(index)).takes(terminal);
        };
        return tokens_.look(parser, source, all_[index].key.place, accepts);
    }

    preview<G> tokens_;
    trial_stacks<G, Stack> stacks_;
    configuration_set<G> all_;
    small_vector<int, most_search_records<G>> runners_; // the repairs that were found, and all that they lead to

    terminal_set<G> insertable_;
    bool must_take_all_ = false; // of the tokens, and not only enough to go on
    int most_cost_ = 0;
    int steps_for_ranking_ = 0;
    bool is_ranking_ = false;

    // How many configurations have been tried with their next token, and with edits; and how many runners have moved.
    int shifted_ = 0;
    int expanded_ = 0;
    int ranked_ = 0;
    int best_ = none;
};

} // namespace ctlr::detail
