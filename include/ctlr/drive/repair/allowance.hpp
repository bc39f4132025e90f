#pragma once

// What the repairs of one parse may spend: steps, and memory.

#include <cstddef>
#include <optional>

namespace ctlr::detail {

// A text that is all noise must not get a whole search for each token. So the searches draw on savings, to which each
// token adds a little.
template <int MostForOne>
class step_allowance {
public:
    constexpr void earn(std::size_t tokens) {
        const long long counted = tokens < tokens_to_fill ? static_cast<long long>(tokens) : tokens_to_fill;
        savings_ += counted * most_savings / tokens_to_fill;
        if (savings_ > most_savings) savings_ = most_savings;
    }

    // After a search has failed, the next is not hopeful, and looks only for a cheap way on.
    constexpr int draw(bool is_hopeful) {
        const long long wanted = is_hopeful ? MostForOne : MostForOne / 100;
        const long long drawn = wanted < savings_ ? wanted : savings_;
        savings_ -= drawn;
        return static_cast<int>(drawn < always_granted ? always_granted : drawn);
    }
    constexpr void give_back(int unused) {
        if (unused > always_granted) savings_ += unused;
    }

private:
    static constexpr long long most_savings = 4LL * MostForOne;
    static constexpr int tokens_to_fill = 8000;
    static constexpr int always_granted = MostForOne < 1000 ? MostForOne : 1000;

    long long savings_ = most_savings;
};

// A parse without errors does not even make the tools of repair.
template <class T, bool UsesHeap>
class made_on_demand {
public:
    constexpr T& get() { return made_ ? *made_ : made_.emplace(); }
    constexpr const T& made() const { return *made_; } // NOLINT(bugprone-unchecked-optional-access)

private:
    std::optional<T> made_;
};

template <class T>
class made_on_demand<T, true> {
public:
    constexpr made_on_demand() = default;
    made_on_demand(const made_on_demand&) = delete;
    made_on_demand& operator=(const made_on_demand&) = delete;
    constexpr ~made_on_demand() { delete made_; }

    constexpr T& get() {
        if (made_ == nullptr) made_ = new T;
        return *made_;
    }
    constexpr const T& made() const { return *made_; }

private:
    T* made_ = nullptr;
};

} // namespace ctlr::detail
