#pragma once

#include <ctlr/lex/dfa.hpp>

namespace ctlr::detail {

// What keeps longest match linear when a look-ahead can fail after any distance, as `a+b` does beside `a`.
//
// A run of the automaton that found no further match is followed again, in step with later runs. A later run that falls
// into the same state at the same place has the same future, and stops. So no pair of a state and a place is tried in
// vain twice, as with a memo table, but the memory is a few states rather than a row for each byte.
//
// A run may have failed only because some patterns were not allowed to start where it did, so each remembers those.
template <int Capacity>
class dead_ends {
public:
    // There is room for many but mostly there is none, so these leave the spare room unwritten.
    constexpr dead_ends() {
        if (std::is_constant_evaluated())
            for (failed_run& spare : runs_) spare = {};
    }
    constexpr dead_ends(const dead_ends& other) noexcept : dead_ends() { *this = other; }
    constexpr dead_ends& operator=(const dead_ends& other) noexcept { // NOLINT(*-self-assignment): it does no harm
        place_ = other.place_;
        horizon_ = other.horizon_;
        count_ = other.count_;
        for (int i = 0; i < count_; ++i) runs_[i] = other.runs_[i];
        return *this;
    }
    ~dead_ends() = default;

    // Whether any of them reaches beyond `place`.
    constexpr bool ahead_of(const char* place) const { return count_ != 0 && place < horizon_; }

    // Where the last of them dies, or else `place`.
    constexpr const char* horizon_or(const char* place) const { return count_ != 0 ? horizon_ : place; }

    // Whether they have been followed beyond `place`, so that they know nothing of it any more.
    constexpr bool has_passed(const char* place) const { return place_ != nullptr && place_ > place; }

    template <class Tables>
    constexpr void advance_to(const Tables& tables, const char* place) {
        if (!ahead_of(place)) count_ = 0;
        for (; count_ != 0 && place_ != place; ++place_) {
            int alive = 0;
            for (int i = 0; i < count_; ++i) {
                const dfa_state state = tables.after(runs_[i].state, *place_);
                if (state != dead_state) runs_[alive++] = {state, runs_[i].refused};
            }
            count_ = alive;
        }
    }

    // Records that `state` at `place` leads to no match before it dies at `end`.
    template <class Tables>
    constexpr void add(const Tables& tables, dfa_state state, const char* place, const char* end,
                       context_mask refused) {
        advance_to(tables, place);
        if (count_ == 0 || end > horizon_) horizon_ = end;
        place_ = place;

        // Merging those that have met makes room.
        const int earlier = count_;
        count_ = 0;
        for (int i = 0; i < earlier; ++i) keep(runs_[i]);
        keep({state, refused});
    }

    // Whether one is in this state. If so, `refused` is what its failure depends on.
    constexpr bool holds(dfa_state state, context_mask& refused) const {
        bool found = false;
        refused = ~context_mask{0};
        for (int i = 0; i < count_; ++i) {
            if (runs_[i].state != state) continue;
            found = true;
            refused &= runs_[i].refused;
        }
        return found;
    }

private:
    struct failed_run {
        dfa_state state;
        context_mask refused;
    };

    // Two that have met share one future, which can hold only the refusals that both saw.
    constexpr void keep(failed_run run) {
        int i = 0;
        while (i < count_ && runs_[i].state != run.state) ++i;
        if (i < count_)
            runs_[i].refused &= run.refused;
        else if (count_ < Capacity)
            runs_[count_++] = run;
    }

    const char* place_ = nullptr;   // where they all are
    const char* horizon_ = nullptr; // where the last of them dies
    int count_ = 0;
    failed_run runs_[static_cast<unsigned>(Capacity)];
};

// Most lexers back up by a bounded distance, and need no memory.
template <>
class dead_ends<0> {
public:
    static constexpr bool ahead_of(const char*) { return false; }
};

} // namespace ctlr::detail
