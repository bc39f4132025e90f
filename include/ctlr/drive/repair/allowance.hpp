#pragma once

#include <cstddef>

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
    constexpr void refund(int unused) {
        if (unused > always_granted) savings_ += unused;
    }

    constexpr bool operator==(const step_allowance&) const = default;

private:
    static constexpr long long most_savings = 4LL * MostForOne;
    static constexpr int tokens_to_fill = 8000;
    static constexpr int always_granted = MostForOne < 1000 ? MostForOne : 1000;

    long long savings_ = most_savings;
};

} // namespace ctlr::detail
