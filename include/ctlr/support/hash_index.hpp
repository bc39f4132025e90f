#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// Finds candidates by hash among things numbered 0, 1, 2... The caller owns the things and compares
// them: `for (int i = index.first(hash); i >= 0; i = index.next(i))`.
template <storage S>
class hash_index {
public:
    constexpr explicit hash_index(int buckets) { newest_.extend(buckets | 1); }

    constexpr int first(unsigned hash) const { return newest_.at[hash % static_cast<unsigned>(newest_.size)] - 1; }
    constexpr int next(int thing) const { return older_.at[thing] - 1; }

    // Files the next thing under `hash`.
    constexpr void add(unsigned hash) {
        hash %= static_cast<unsigned>(newest_.size);
        older_.push(newest_.at[hash]);
        newest_.at[hash] = older_.size;
    }

private:
    ints<S> newest_, older_; // one more than a thing's number; 0 for none
};

// Stores each distinct bit set once, so that sets compare by name.
template <storage S>
class set_interner {
public:
    constexpr set_interner() { index_.add(0); }

    constexpr int intern(bit_sets<S>& pool, const bit_sets<S>& from, int set) {
        word mixed = 0;
        for (int w = 0; w < pool.width; ++w) mixed = mixed * 1000003 + from.at[set + w];
        const auto hash = static_cast<unsigned>(mixed % 1000000007);
        for (int i = index_.first(hash); i >= 0; i = index_.next(i)) {
            int w = 0;
            while (w < pool.width && pool.at[i * pool.width + w] == from.at[set + w]) ++w;
            if (w == pool.width) return i * pool.width;
        }
        index_.add(hash);
        return pool.add_copy(from, set);
    }

private:
    hash_index<S> index_{4093};
};

} // namespace ctlr::detail
