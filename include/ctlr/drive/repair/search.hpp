#pragma once

// The search for a repair: Diekmann and Tratt's CPCT+, after Corchuelo and others.
//
//     1. Try insertions and deletions, cheapest first, until some let `limits.quiet` tokens in a row be shifted.
//     2. Parse on with all of those side by side, and take the one that gets furthest.
//
// It plays on states alone, and pauses whenever a token has not come yet.

#include <ctlr/drive/repair/configurations.hpp>
#include <ctlr/drive/repair/token_queue.hpp>

namespace ctlr::detail {

enum class search_goal {
    go_on,
    // For a push parser that is asked what could come next: get through all the tokens that it holds back.
    take_all
};

enum class search_outcome { found, not_found, needs_token };

template <class Parser>
class repair_search {
    using grammar = typename Parser::grammar;
    using t = tables<grammar>;
    using tokens_type = token_queue<Parser>;
    static constexpr int enough_shifts = limits_of<grammar>.quiet;

public:
    constexpr void begin(const Parser& parser, const terminal_set<grammar>& insertable, int steps) {
        insertable_ = insertable;
        most_cost_ = limits_of<grammar>.edits;
        steps_for_ranking_ = steps / 4;
        stacks_.steps_left = steps - steps_for_ranking_;

        const trial_stack trunk = stacks_.begin(parser.stack);
        all_.clear();
        all_.add({{trunk, tokens_type::first_place, 0, false}, 0, none, trial_move::start, none, none});
        runners_.size = 0;
        shifted_ = expanded_ = ranked_ = 0;
        best_ = none;
        is_ranking_ = false;
    }

    template <class Lexer>
    constexpr search_outcome run(Parser& parser, Lexer& lexer, tokens_type& tokens) {
        const auto look_at = [&](int index) { return look(parser, lexer, tokens, index); };
        if (!is_ranking_) {
            if (!find_cheapest(look_at, tokens)) return search_outcome::needs_token;
            is_ranking_ = true;
            stacks_.steps_left += std::exchange(steps_for_ranking_, 0);
        }
        if (!find_furthest(look_at, tokens)) return search_outcome::needs_token;
        while (ranked_ < runners_.size) consider(runners_.at[ranked_++]);
        return best_ == none ? search_outcome::not_found : search_outcome::found;
    }

    // Once it has ended.
    constexpr int steps_left() const { return stacks_.steps_left; }
    constexpr void list_edits(const tokens_type& tokens, edit_list<grammar>& edits) const {
        all_.list_edits(best_, tokens, edits);
    }

    // In place of `run`. Returns the tokens that could follow those in the queue, after any of the cheapest repairs of
    // just those; or nothing if there is none.
    template <bool CountsNames>
    constexpr std::optional<kind_set<grammar>> foresee(const tokens_type& tokens) {
        goal_ = search_goal::take_all;
        const typename tokens_type::held_view held{tokens};
        find_cheapest([&](int index) { return held.look(all_[index].key.place); }, held);
        if (runners_.size == 0) return std::nullopt;

        constexpr bool counts_all = CountsNames || !built<grammar>::grammar.has_keyword_rules();
        kind_set<grammar> next;
        for (symbol_id terminal = 0; terminal < t::terminal_count; ++terminal)
            for (int i = 0; i < runners_.size && terminal != t::error_terminal; ++i)
                if (stacks_.template could_take<counts_all>(all_[runners_.at[i]].key.stack, terminal))
                    next.insert(internal{}, terminal);
        return next;
    }

private:
    // Step 1. The configurations are made in the order of their costs, because each is followed by all the shifts that
    // it allows before the next is expanded. Returns false if it must wait.
    template <class Look, class Tokens>
    constexpr bool find_cheapest(Look look_at, const Tokens& tokens) {
        while (stacks_.steps_left > 0) {
            if (shifted_ < all_.size()) {
                if (!try_next_token(look_at, tokens, shifted_)) return false;
                ++shifted_;
            } else if (expanded_ < all_.size() && all_[expanded_].cost < most_cost_) {
                expand(expanded_++, tokens);
            } else {
                break;
            }
        }
        return true;
    }

    template <class Look, class Tokens>
    constexpr bool try_next_token(Look look_at, const Tokens& tokens, int index) {
        bool is_repair = has_reached_goal(all_[index]);
        if (!is_repair) {
            const int token = look_at(index);
            if (token == peeked_token::not_yet) return false;
            if (token != peeked_token::out_of_reach) {
                all_[index].next_token = token;
                shift(index, tokens.seen(token));
            }
            const bool has_got_on = all_[index].key.shifts > 0 || goal_ == search_goal::take_all;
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
        return goal_ == search_goal::go_on && reached.key.shifts == enough_shifts;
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

    template <class Tokens>
    constexpr void expand(int index, const Tokens& tokens) {
        const configuration from = all_[index];
        if (from.next_token == none) return;
        for (symbol_id terminal = 0; terminal < t::end_of_input && !from.key.has_removed; ++terminal)
            if (insertable_.contains(terminal)) insert(index, from, terminal);

        const peeked_token next = tokens.seen(from.next_token);
        if (next.terminal != t::end_of_input)
            add({from.key.stack, next.next, 0, true}, index, trial_move::remove, next.terminal);
    }

    constexpr void insert(int index, const configuration& from, symbol_id terminal) {
        constexpr bool has_no_names = !built<grammar>::grammar.has_keyword_rules();
        stacks_.advance(from.key.stack, terminal, [&](trial_outcome made) {
            // A keyword is no better as a name than the name's own token.
            if (made.accepts || !counts_as_taken<grammar, has_no_names>(made.shifted_to)) return;
            add({made.after, from.key.place, 0, false}, index, trial_move::insert, terminal);
        });
    }

    constexpr void add(configuration::future key, int parent, trial_move move, symbol_id terminal) {
        const int cost = all_[parent].cost + int{move == trial_move::insert || move == trial_move::remove};
        if (!stacks_.spend(steps_for_a_record)) return;
        if (all_.add({key, cost, parent, move, terminal, none}) && is_ranking_) runners_.push(all_.size() - 1);
    }

    // Step 2. Runners that meet become one, and the race is over once one is alone and ahead of all that have stopped.
    template <class Look>
    constexpr bool find_furthest(Look look_at, const tokens_type& tokens) {
        for (; ranked_ < runners_.size && stacks_.steps_left > 0; ++ranked_) {
            const int index = runners_.at[ranked_];
            const bool is_alone = ranked_ + 1 == runners_.size;
            if (is_alone && (best_ == none || all_[index].key.place > all_[best_].key.place)) break;

            const int runner_count = runners_.size;
            if (all_[index].move != trial_move::accept) {
                const int token = look_at(index);
                if (token == peeked_token::not_yet) return false;
                if (token != peeked_token::out_of_reach) shift(index, tokens.seen(token));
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

    template <class Lexer>
    constexpr int look(Parser& parser, Lexer& lexer, tokens_type& tokens, int index) {
        const configuration::future from = all_[index].key;
        const auto accepts = [&](symbol_id terminal) { return stacks_.could_take(from.stack, terminal); };
        const int steps = stacks_.steps_left;
        const int token = tokens.look(parser, lexer, from.place, accepts);
        // The lexer will ask again. That must cost nothing, or a repair would depend on where a stream's pieces end.
        if (token == peeked_token::not_yet) stacks_.steps_left = steps;
        return token;
    }

    trial_stacks<grammar, typename Parser::stack_type> stacks_;
    configuration_set<grammar> all_;
    small_vector<int, most_search_records<grammar>>
        runners_; // the repairs that were found, and then all that they lead to

    terminal_set<grammar> insertable_;
    search_goal goal_ = search_goal::go_on;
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
