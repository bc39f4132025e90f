#pragma once

// longest_match as code, for the tokens that unrolling.hpp picks.

#include <ctlr/scan/longest_match.hpp>
#include <ctlr/scan/unrolling.hpp>
#include <ctlr/support/dispatch.hpp>
#include <ctlr/support/frozen.hpp>

namespace ctlr::detail {

// Handled is a function object for unrolling_plan.
template <class Tables, class Handled>
class unrolled_match {
public:
    // The entry is negative where longest_match must do the work. `place` is not the end.
    CTLR_INLINE static constexpr match from(const char* place, const char* end) {
        unrolled_match run(place + 1, end);
        // A few comparisons are quicker than a jump through a table.
        if constexpr (plan.count <= 8)
            run.try_first<0>(*place);
        else if (const int found = cases.at[static_cast<unsigned char>(*place)]; found > 0)
            dispatch<plan.count>(found - 1, run);
        // A long way back must be remembered.
        if (Tables::memory > 0 && run.place_ - run.best_.end > short_lookahead) [[unlikely]]
            return {-1, place};
        return run.best_;
    }

    template <int Place>
    CTLR_INLINE constexpr void on() {
        follow<plan.first[Place]>();
    }

private:
    static constexpr unrolling_plan<Tables> plan{Handled{}};
    static constexpr frozen<unsigned char, 256> cases = plan.case_of;
    template <int State>
    static constexpr state_edges edges{Tables{}, State};

    template <int State>
    struct loop_of {
        static constexpr byte_ranges set = edges<State>.loop;
    };
    template <int State, int Edge>
    struct bytes_of {
        static constexpr byte_ranges set = edges<State>.bytes[Edge];
    };

    template <int Place>
    struct first_bytes {
        static constexpr byte_ranges set = plan.bytes[Place];
    };

    constexpr unrolled_match(const char* place, const char* end) : place_(place), end_(end), best_{-1, place} {}

    template <int Place>
    CTLR_INLINE constexpr void try_first([[maybe_unused]] char c) {
        if constexpr (Place < plan.count) {
            bool taken = false;
            if constexpr (plan.bytes[Place].count <= 2)
                taken = runs_of<first_bytes<Place>>::holds(c);
            else
                taken = cases.at[static_cast<unsigned char>(c)] == Place + 1;
            return taken ? on<Place>() : try_first<Place + 1>(c);
        }
    }

    // Runs from State, which Path led to. Returns the state on Path to go round again in, or dead_state to stop.
    template <int State, int... Path>
    CTLR_INLINE constexpr int follow() {
        for (;;) {
            if constexpr (edges<State>.loop.count > byte_ranges::capacity) {
                while (place_ != end_ && Tables::after(State, *place_) == State) ++place_;
            } else if constexpr (edges<State>.loop.count > 0) {
                place_ = runs_of<loop_of<State>>::skip(place_, end_);
            }
            if constexpr (constexpr int outcome = Tables::outcome.at[State]; outcome != 0)
                best_ = {outcome - 1, place_};
            if constexpr (edges<State>.count == 0) {
                return dead_state;
            } else {
                if (place_ == end_) [[unlikely]]
                    return dead_state;
                if (const int again = branch<0, State, Path...>(*place_); again != State) return again;
            }
        }
    }

    template <int Edge, int State, int... Path>
    CTLR_INLINE constexpr int branch([[maybe_unused]] char c) {
        if constexpr (Edge == edges<State>.count) {
            return dead_state;
        } else {
            constexpr int target = edges<State>.target[Edge];
            bool taken = false;
            if constexpr (edges<State>.bytes[Edge].count <= 2)
                taken = runs_of<bytes_of<State, Edge>>::holds(c);
            else
                taken = Tables::after(State, c) == target;
            if (!taken) return branch<Edge + 1, State, Path...>(c);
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
