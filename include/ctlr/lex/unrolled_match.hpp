#pragma once

// longest_match as code, for the tokens that unrolling.hpp picks.

#include <ctlr/lex/longest_match.hpp>
#include <ctlr/lex/unrolling.hpp>
#include <ctlr/support/dispatch.hpp>

namespace ctlr::detail {

template <class Tables>
class unrolled_match {
public:
    static constexpr int undecided = -2;

    // The entry is `undecided` where longest_match must do the work. `place` is not the end.
    CTLR_INLINE static constexpr match from(const char* place, const char* end) {
        unrolled_match run(place + 1, end);
        if (!dispatch<plan.first_states>(first_state.at[static_cast<unsigned char>(*place)], run))
            return {undecided, place};
        // Errors, and long ways back, which must be remembered.
        if (run.best_.entry < 0 || (Tables::memory > 0 && run.place_ - run.best_.end > short_lookahead)) [[unlikely]]
            return {undecided, place};
        return run.best_;
    }

    template <int State>
    CTLR_INLINE constexpr bool on() {
        if constexpr (plan.unrolls[State]) follow<State>();
        return plan.unrolls[State];
    }

private:
    static constexpr unrolling_plan<Tables> plan{};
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

    struct first_states {
        std::conditional_t<(plan.first_states > 256), unsigned short, unsigned char> at[256];
    };
    static constexpr first_states first_state = [] {
        first_states all{};
        for (int byte = 0; byte < 256; ++byte)
            all.at[byte] = static_cast<std::remove_reference_t<decltype(all.at[0])>>(
                Tables::after(start_state, static_cast<char>(byte)));
        return all;
    }();

    constexpr unrolled_match(const char* place, const char* end) : place_(place), end_(end), best_{-1, place} {}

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
