#pragma once

#include <ctlr/support/buffer.hpp>

namespace ctlr::detail {

// Zero rather than `none`, so that a million empty lists cost nothing to set up.
inline constexpr int end_of_list = 0;

// For each key from 0, a list of numbers, newest first:
//
//     for (int link = lists.first.at[key]; link != end_of_list; link = lists.next.at[link]) use(lists.value.at[link]);
//
// The links are two arrays and not one of records, which would take g++ three times the memory in each stage.
template <storage S>
struct linked_lists {
    ints<S> first;       // by key
    ints<S> value, next; // by link

    constexpr explicit linked_lists(int keys) {
        first.extend(keys);
        value.push(0);
        next.push(end_of_list);
    }

    constexpr void add(int key, int number) {
        const int link = value.size;
        value.push(number);
        // A staged buffer has all its cells from the start, and keeping a second size would cost as much as a cell.
        if constexpr (S == storage::staged)
            next.at[link] = first.at[key];
        else
            next.push(first.at[key]);
        first.at[key] = link;
    }

    constexpr int link_count() const { return value.size - 1; }

    // Frees the links. Each list must have been emptied.
    constexpr void forget_links() {
        value.size = 1;
        next.size = 1;
    }
};

} // namespace ctlr::detail
