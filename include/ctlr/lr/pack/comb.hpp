#pragma once

#include <ctlr/lr/pack/format.hpp>
#include <ctlr/support/hash_index.hpp>

namespace ctlr::detail {

// Lays sparse rows over each other, like the teeth of combs, in the arrays that format.hpp describes.
//
// Call `add` for each entry of a row, and then `end_row`.
template <storage S>
class comb {
public:
    ints<S> value, check;
    int largest_base = 0;

    // No row is wider than `width`.
    constexpr comb(int width, int row_count) : width_(width), index_(row_count) {
        column_.extend(width);
        entry_.extend(width);
        make_room();
        taken_bases_.at[0] = word{1} << empty_row;
    }

    constexpr void add(int column, int entry) {
        column_.at[row_size_] = column;
        entry_.at[row_size_++] = entry;
    }

    constexpr bool is_row_empty() const { return row_size_ == 0; }

    // Stores the row, unless an equal one is there, and returns its base.
    constexpr int end_row(long long& work) {
        const int size = row_size_;
        if (size == 0) return empty_row;

        // The order of the entries does not matter.
        unsigned hash = 0;
        for (int i = 0; i < size; ++i) hash += static_cast<unsigned>(column_.at[i] ^ entry_.at[i] << hash_shift);
        int row = index_.first(hash);
        while (row != none && !is_stored_as(rows_.at[row])) row = index_.next(row);

        if (row == none) {
            row = rows_.size;
            index_.add(hash);
            rows_.push({.base = find_gap(work), .size = size});
            store(rows_.at[row].base);
            work += per_row + size * per_stored_entry;
        }
        row_size_ = 0;
        work += per_row + size * per_entry;
        return rows_.at[row].base;
    }

private:
    enum price { per_row = 40, per_entry = 14, per_stored_entry = 6, per_block = 8, per_probe = 6 };

    struct stored_row {
        int base, size;
    };

    static constexpr int hash_shift = 3;

    // The search for a gap starts this many blocks of bases behind the largest, which keeps packing linear.
    // Short rows fit more of the gaps, so they look further back.
    static constexpr int blocks_back = 4, blocks_back_for_short_rows = 24, longest_short_row = 4;
    // The search reads a little past the last base that it could take.
    static constexpr int spare_words = 3;

    constexpr bool is_stored_as(stored_row row) const {
        if (row.size != row_size_) return false;
        int i = 0;
        while (i < row.size && check.at[row.base + column_.at[i]] == first_column_check + column_.at[i] &&
               value.at[row.base + column_.at[i]] == entry_.at[i])
            ++i;
        return i == row.size;
    }

    // First fit. A block is as many bases as a word has bits, and they are all tried at once.
    constexpr int find_gap(long long& work) const {
        const int back = row_size_ <= longest_short_row ? blocks_back_for_short_rows : blocks_back;
        const int last_block = largest_base / word_bits;
        for (int block = last_block > back ? last_block - back : 0;; ++block) {
            word blocked = taken_bases_.at[block];
            int probes = 0;
            for (; probes < row_size_ && blocked != all_bits; ++probes) {
                // The cells in which this column would lie: a word's worth of bits that straddles two words.
                const int low = block + column_.at[probes] / word_bits;
                const int offset = column_.at[probes] % word_bits;
                // The left shift is in two parts, since a shift by a whole word is undefined.
                blocked |= taken_cells_.at[low] >> offset | taken_cells_.at[low + 1] << 1 << (word_bits - 1 - offset);
            }
            work += per_block + probes * per_probe;
            if (blocked != all_bits) return block * word_bits + lowest_bit(~blocked);
        }
    }

    constexpr void store(int base) {
        if (base > largest_base) {
            largest_base = base;
            make_room();
        }
        taken_bases_.at[base / word_bits] |= word{1} << base % word_bits;
        for (int i = 0; i < row_size_; ++i) {
            const int cell = base + column_.at[i];
            value.at[cell] = entry_.at[i];
            check.at[cell] = first_column_check + column_.at[i];
            taken_cells_.at[cell / word_bits] |= word{1} << cell % word_bits;
        }
    }

    constexpr void make_room() {
        const int cells = largest_base + width_;
        value.extend(cells - value.size);
        check.extend(cells - check.size);
        const int words = words_for(cells + width_) + spare_words;
        taken_cells_.extend(words - taken_cells_.size);
        taken_bases_.extend(words - taken_bases_.size);
    }

    int width_;
    buffer<word, S> taken_cells_, taken_bases_; // one bit each
    hash_index<S> index_;
    buffer<stored_row, S> rows_;
    // The row at hand.
    ints<S> column_, entry_;
    int row_size_ = 0;
};

} // namespace ctlr::detail
