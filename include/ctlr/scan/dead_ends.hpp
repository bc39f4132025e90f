#pragma once

#include <ctlr/lex/dfa.hpp>
#include <ctlr/lex/entry.hpp>

namespace ctlr::detail {

// What keeps longest match linear when a look-ahead can fail after any distance, as `a+b` does beside `a`.
//
// A run of the automaton that found no further match is followed again, in step with later runs. One that falls into
// the same state at the same place has the same future, and stops. So no pair of a state and a place is tried in vain
// twice, as with a memo table, but the memory is a few states rather than a row for each byte.
template <int Capacity>
class dead_ends {
public:
    // Whether any of them reaches beyond `place`.
    constexpr bool ahead_of(const char* place) const { return count_ != 0 && place < horizon_; }

    // Whether they were followed beyond `place`, so that they know nothing of it any more.
    constexpr bool has_passed(const char* place) const { return place_ != nullptr && place_ > place; }

    template <class Tables>
    constexpr void advance_to(const Tables& tables, const char* place) {
        if (!ahead_of(place)) count_ = 0;
        for (; count_ != 0 && place_ != place; ++place_) {
            int kept = 0;
            for (int i = 0; i < count_; ++i) {
                const int state = tables.after(state_[i], *place_);
                if (state != dead_state) state_[kept] = static_cast<short>(state), refused_[kept++] = refused_[i];
            }
            count_ = kept;
        }
    }

    // Records that `state` at `place` leads to no match before it dies at `end`, while the contextual patterns in
    // `refused` cannot be taken.
    template <class Tables>
    constexpr void add(const Tables& tables, int state, const char* place, const char* end, context_mask refused) {
        advance_to(tables, place);
        if (count_ == 0 || end > horizon_) horizon_ = end;
        const int count = count_;
        place_ = place, count_ = 0;
        for (int i = 0; i < count; ++i) keep(state_[i], refused_[i]);
        keep(state, refused);
    }

    // Whether one is in `state`. If so, `refused` is what it depends on.
    constexpr bool holds(int state, context_mask& refused) const {
        bool found = false;
        refused = ~context_mask{0};
        for (int i = 0; i < count_; ++i)
            if (state_[i] == state) found = true, refused &= refused_[i];
        return found;
    }

private:
    // Two that have met share one future, which can hold only the refusals that both saw.
    constexpr void keep(int state, context_mask refused) {
        int i = 0;
        while (i < count_ && state_[i] != state) ++i;
        if (i < count_)
            refused_[i] &= refused;
        else if (i < Capacity)
            state_[i] = static_cast<short>(state), refused_[count_++] = refused;
    }

    const char* place_ = nullptr;
    const char* horizon_ = nullptr;
    int count_ = 0;
    short state_[static_cast<unsigned>(Capacity)]{};
    context_mask refused_[static_cast<unsigned>(Capacity)]{};
};

// Most lexers back up by a bounded distance, and need no memory.
template <>
class dead_ends<0> {
public:
    static constexpr bool ahead_of(const char*) { return false; }
};

} // namespace ctlr::detail
