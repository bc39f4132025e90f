#pragma once

// longest_match as code, for the tokens that unrolling.hpp picks. A state becomes a loop over its own bytes, and then a
// chain of comparisons, with the code of each target inside.

#include <ctlr/scan/unrolled/run_walk.hpp>
#include <ctlr/scan/unrolled/unrolling.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

template <class Tables, class Handled>
class unrolled_match {
    using plan_type = unrolling_plan<Tables, Handled>;

public:
    // The entry is none where longest_match must do the work. `place` is not the end.
    CTLR_INLINE static constexpr match from(const char* place, const char* end) {
        if constexpr (plan_type::is_large)
            if (case_of(*place) == plan_type::not_unrolled) return run_walk<Tables>::from(place, end);
        unrolled_match run(place + 1, end);
        if constexpr (plan.count <= most_compared_first_bytes)
            run.template try_first_edge<0>(*place);
        else if (const int chosen = case_of(*place); chosen != plan_type::not_unrolled)
            dispatch<plan.count>(chosen - plan_type::first_case, run);
        return run.longest(place);
    }

    // The same in parts, by the edges out of the start state.
    static constexpr plan_type plan{};

    // Or none.
    CTLR_INLINE static constexpr int edge_of(char c) {
        static_assert(plan_type::not_unrolled - plan_type::first_case == none);
        return cases_by_class.at[Tables::class_of.at[static_cast<unsigned char>(c)]] - plan_type::first_case;
    }
    template <int Edge>
    CTLR_INLINE static constexpr bool starts(char c) {
        if constexpr (plan.at[Edge].bytes.count <= most_compared_ranges)
            return runs_of<first_bytes<Edge>>::holds(c);
        else
            return edge_of(c) == Edge;
    }
    template <int Edge>
    CTLR_INLINE static constexpr match from_edge(const char* place, const char* end) {
        unrolled_match run(place + 1, end);
        run.template on<Edge>();
        return run.longest(place);
    }

    // For dispatch.
    template <int Edge>
    CTLR_INLINE constexpr void on() {
        follow<plan.at[Edge].target>();
    }

private:
    // A few comparisons are quicker than a jump through a table, and a few ranges are quicker than a look in one.
    static constexpr int most_compared_first_bytes = 8;
    static constexpr int most_compared_ranges = 2;

    // This is a copy, so that the rest of the plan does not reach the program.
    static constexpr frozen<unsigned char, byte_count> cases = plan.case_of;
    static constexpr auto cases_by_class = [] {
        frozen<unsigned char, Tables::class_count> all;
        for (int byte = 0; byte < byte_count; ++byte) all.at[Tables::class_of.at[byte]] = plan.case_of.at[byte];
        return all;
    }();
    template <dfa_state State>
    static constexpr state_edges edges = edges_of<Tables>(State);

    // Sets of bytes as types, for runs_of.
    template <int Edge>
    struct first_bytes {
        static constexpr byte_ranges set = plan.at[Edge].bytes;
    };
    template <dfa_state State>
    struct loop_bytes {
        static constexpr byte_ranges set = edges<State>.loop;
    };
    template <dfa_state State, int Edge>
    struct edge_bytes {
        static constexpr byte_ranges set = edges<State>.at[Edge].bytes;
    };

    constexpr unrolled_match(const char* place, const char* end) : place_(place), end_(end), best_{none, place} {}

    CTLR_INLINE static constexpr int case_of(char c) { return cases.at[static_cast<unsigned char>(c)]; }

    CTLR_INLINE constexpr match longest(const char* start) const {
        if constexpr (end_of_unrolled_classes<Tables> < Tables::class_count)
            if (place_ != end_ && static_cast<unsigned char>(*place_) > last_ascii) [[unlikely]]
                return {none, start};
        if (must_be_remembered<Tables::memory>(place_ - best_.end)) [[unlikely]]
            return {none, start};
        return best_;
    }

    template <int Edge>
    CTLR_INLINE constexpr void try_first_edge([[maybe_unused]] char c) {
        if constexpr (Edge < plan.count) {
            if (starts<Edge>(c))
                on<Edge>();
            else
                try_first_edge<Edge + 1>(c);
        }
    }

    // Runs from State, which Path led to. Returns the state on Path to go round again in, or dead_state to stop.
    template <dfa_state State, dfa_state... Path>
    CTLR_INLINE constexpr dfa_state follow() {
        for (;;) {
            if constexpr (!edges<State>.loop.fits()) {
                while (place_ != end_ && Tables::after(State, *place_) == State) ++place_;
            } else if constexpr (edges<State>.loop.count > 0) {
                place_ = runs_of<loop_bytes<State>>::template skip < /*MayWiden=*/sizeof...(Path) == 0 > (place_, end_);
            }

            constexpr outcome_code outcome = Tables::outcome.at[State];
            if constexpr (outcome != outcome_codes::nothing) best_ = {outcome_codes::entry_of(outcome), place_};

            if constexpr (edges<State>.count == 0) {
                return dead_state;
            } else {
                if (place_ == end_) [[unlikely]]
                    return dead_state;
                if (const dfa_state again = try_edge<0, State, Path...>(*place_); again != State) return again;
            }
        }
    }

    template <int Edge, dfa_state State, dfa_state... Path>
    CTLR_INLINE constexpr dfa_state try_edge([[maybe_unused]] char c) {
        if constexpr (Edge == edges<State>.count) {
            return dead_state;
        } else {
            constexpr dfa_state target = edges<State>.at[Edge].target;
            bool is_taken = false;
            if constexpr (edges<State>.at[Edge].bytes.count <= most_compared_ranges)
                is_taken = runs_of<edge_bytes<State, Edge>>::holds(c);
            else
                is_taken = Tables::after(State, c) == target;
            if (!is_taken) return try_edge<Edge + 1, State, Path...>(c);

            ++place_;
            if constexpr (((target == Path) || ...))
                return target;
            else
                return follow<target, State, Path...>();
        }
    }

    const char* place_;
    const char* end_;
    match best_;
};

} // namespace ctlr::detail
