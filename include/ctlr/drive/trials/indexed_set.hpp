#pragma once

#include <ctlr/support/bits.hpp>
#include <ctlr/support/growing_array.hpp>

namespace ctlr::detail {

constexpr word mixed(word hash, word more) {
    constexpr word golden_ratio = 0x9e3779b97f4a7c15;
    return (hash ^ more ^ hash >> word_bits / 2) * golden_ratio;
}

// An array in which no two records have the same key. A Record has `key`, which has `hash()` and `==`.
template <class Record, int FixedCapacity>
class indexed_set {
public:
    small_vector<Record, FixedCapacity> records;

    constexpr void clear() {
        records.size = 0;
        next_in_bucket_.size = 0;
        buckets_.fill(first_bucket_count, none);
    }

    // Returns the index of the record that has this key, which is the given one if there was none.
    constexpr int find_or_add(const Record& record) {
        for (int i = bucket_of(record); i != none; i = next_in_bucket_.at[i])
            if (records.at[i].key == record.key) return i;
        const int added = records.push(record);
        next_in_bucket_.push(none);
        link(added);
        if (FixedCapacity == growing_capacity && records.size > buckets_.size) spread();
        return added;
    }

private:
    static constexpr int first_bucket_count = 32; // a power of two

    constexpr int& bucket_of(const Record& record) {
        return buckets_.at[record.key.hash() >> word_bits / 2 & static_cast<word>(buckets_.size - 1)];
    }
    constexpr void link(int index) {
        int& first = bucket_of(records.at[index]);
        next_in_bucket_.at[index] = first;
        first = index;
    }
    constexpr void spread() {
        buckets_.fill(4 * buckets_.size, none);
        for (int i = 0; i < records.size; ++i) link(i);
    }

    small_vector<int, FixedCapacity> next_in_bucket_;
    small_vector<int, FixedCapacity == growing_capacity ? growing_capacity : first_bucket_count> buckets_;
};

} // namespace ctlr::detail
