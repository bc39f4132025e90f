#pragma once

#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Sparse rows laid over each other in one array. The entry for (row, column) is value[base + column] if
// check[base + column] == column + 1. No two distinct rows share a base, and base 0 is the empty row.
template <storage S>
class comb {
public:
    ints<S> value, check;
    int largest_base = 0;

    // No row is wider than `width`.
    constexpr comb(int width, int rows) : width_(width), index_(rows) {
        taken_.extend(words_for(2 * width) + 3), base_taken_.extend(words_for(2 * width) + 3);
        base_taken_.at[0] = 1;
        value.extend(width), check.extend(width);
    }

    constexpr void add(int column, int entry) { column_.push(column), entry_.push(entry); }

    // Stores the entries added since the last call, unless an equal row is there, and returns the row's base.
    constexpr int end_row(long long& work) {
        const int size = column_.size;
        if (size == 0) return 0;
        word sum = 0;
        for (int i = 0; i < size; ++i) sum += static_cast<word>(column_.at[i] ^ (entry_.at[i] << 3));
        const auto hash = static_cast<unsigned>(sum);
        int row = index_.first(hash);
        while (row >= 0 && !(row_size_.at[row] == size && holds_row(row_base_.at[row])))
            row = index_.next(row), work += 10;
        const int base = row >= 0 ? row_base_.at[row] : find_gap(work);
        if (row < 0) store(base), index_.add(hash), row_base_.push(base), row_size_.push(size), work += 30 + 3 * size;
        column_.size = entry_.size = 0, work += 24 + 12 * size;
        return base;
    }

private:
    constexpr bool holds_row(int base) const {
        int i = 0;
        while (i < column_.size && check.at[base + column_.at[i]] == column_.at[i] + 1 &&
               value.at[base + column_.at[i]] == entry_.at[i])
            ++i;
        return i == column_.size;
    }

    // First fit, 64 bases at a time. Gaps far behind are given up, which keeps packing linear.
    constexpr int find_gap(long long& work) const {
        const int window = column_.size <= 4 ? 24 : 4;
        for (int block = largest_base / 64 > window ? largest_base / 64 - window : 0;; ++block) {
            word blocked = base_taken_.at[block];
            int i = 0;
            for (; i < column_.size && blocked != ~word{0}; ++i)
                blocked |= taken_.at[block + (column_.at[i] >> 6)] >> (column_.at[i] & 63) |
                           taken_.at[block + (column_.at[i] >> 6) + 1] << 1 << (63 - (column_.at[i] & 63));
            work += 6 + 4 * i;
            if (blocked != ~word{0}) return block * 64 + lowest_bit(~blocked);
        }
    }

    constexpr void store(int base) {
        if (base > largest_base) {
            // Padding spares a lookup any bounds check, and the search too.
            largest_base = base;
            value.extend(base + width_ - value.size), check.extend(base + width_ - check.size);
            const int words = words_for(base + 2 * width_) + 3;
            taken_.extend(words - taken_.size), base_taken_.extend(words - base_taken_.size);
        }
        base_taken_.at[base >> 6] |= word{1} << (base & 63);
        for (int i = 0, cell = 0; i < column_.size; ++i)
            cell = base + column_.at[i], value.at[cell] = entry_.at[i], check.at[cell] = column_.at[i] + 1,
            taken_.at[cell >> 6] |= word{1} << (cell & 63);
    }

    int width_;
    buffer<word, S> taken_, base_taken_;
    hash_index<S> index_;
    ints<S> row_base_, row_size_;
    ints<S> column_, entry_;
};

} // namespace ctlr::detail
