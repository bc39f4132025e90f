#pragma once

#include <ctlr/support/bits.hpp>

namespace ctlr::detail {

// Primes, for the number of buckets where nothing tells how many things will come.
inline constexpr int few_buckets = 251, some_buckets = 4093, many_buckets = 16381;

// For the hash of a sequence: `hash = hash * hash_factor + next`.
inline constexpr unsigned hash_factor = 131;

// Finds candidates by hash among things numbered 0, 1, 2... The caller owns the things and compares them:
//
//     for (int thing = index.first(hash); thing != none; thing = index.next(thing))
template <storage S>
class hash_index {
public:
    // An odd count is never zero, and spreads hashes that share their low bits.
    constexpr explicit hash_index(int buckets) { newest_.extend(buckets | 1); }

    constexpr int first(unsigned hash) const { return newest_.at[hash % static_cast<unsigned>(newest_.size)] - 1; }
    constexpr int next(int thing) const { return older_.at[thing] - 1; }

    // Files the next thing under `hash`.
    constexpr void add(unsigned hash) {
        int& newest = newest_.at[hash % static_cast<unsigned>(newest_.size)];
        older_.push(newest);
        newest = older_.size;
    }

    constexpr void clear() {
        if (older_.size == 0) return;
        for (int bucket = 0; bucket < newest_.size; ++bucket) newest_.at[bucket] = 0;
        older_.size = 0;
    }

private:
    // Each cell is one more than a thing's number, so that a fresh one says `none`.
    ints<S> newest_; // by bucket
    ints<S> older_;  // by thing
};

// Stores each distinct bit set once, so that sets are equal if their ids are.
template <storage S>
class set_interner {
public:
    constexpr set_interner() { index_.add(0); } // the empty set

    // The set in `pool` that equals `set` of `from`. Only this interner may add to the pool.
    constexpr set_id intern(bit_sets<S>& pool, const bit_sets<S>& from, set_id set) {
        const int width = pool.width;
        word mixed = 0;
        for (int w = 0; w < width; ++w) mixed = mixed * hash_factor + from.at[set + w];
        const auto hash = static_cast<unsigned>(mixed % large_prime);

        for (int known = index_.first(hash); known != none; known = index_.next(known)) {
            int w = 0;
            while (w < width && pool.at[known * width + w] == from.at[set + w]) ++w;
            if (w == width) return known * width;
        }
        index_.add(hash);
        return pool.add_copy(from, set);
    }

private:
    static constexpr word large_prime = 1'000'000'007;

    hash_index<S> index_{some_buckets};
};

} // namespace ctlr::detail
