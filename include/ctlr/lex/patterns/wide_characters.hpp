#pragma once

#include <ctlr/lex/patterns/properties.hpp>
#include <ctlr/support/buffer.hpp>
#include <ctlr/text/utf8.hpp>

namespace ctlr::detail {

// A set of code points, as a union of ranges and of properties. It is filled, and then read in rising order.
template <storage S>
class wide_characters {
public:
    // Neighbouring code points that are all members, or all not.
    struct stretch {
        int last;
        bool is_member;
    };

    constexpr explicit wide_characters(const character_properties& properties) {
        for (int i = 0; i < property_table_count; ++i) tables_[i].runs = properties.tables[i];
    }

    constexpr void clear() {
        ranges_.size = 0;
        has_properties_ = false;
        next_range_ = 0;
        for (table& each : tables_) each = {.runs = each.runs, .values = 0, .next = 0};
    }

    constexpr void add(int first, int last) {
        int place = ranges_.size;
        ranges_.push({first, last});
        for (; place > 0 && ranges_.at[place - 1].first > first; --place) ranges_.at[place] = ranges_.at[place - 1];
        ranges_.at[place] = {first, last};
    }
    constexpr void add_values(int table_index, value_mask values) {
        tables_[table_index].values |= values;
        count_as_property();
    }
    constexpr void count_as_property() { has_properties_ = true; }

    constexpr bool empty() const { return ranges_.size == 0 && !has_properties_; }
    constexpr bool has_properties() const { return has_properties_; }
    constexpr int range_count() const { return ranges_.size; }

    // The stretch that starts here. It need not be the longest. Adds the ranges and runs that it passes to `passed`.
    constexpr stretch from(int code, int& passed) {
        for (; next_range_ < ranges_.size && ranges_.at[next_range_].last < code; ++next_range_) ++passed;
        stretch found{last_code_point, false};
        if (next_range_ < ranges_.size) {
            const code_range next = ranges_.at[next_range_];
            if (next.first <= code) return {next.last, true};
            found.last = next.first - 1;
        }
        if (!has_properties_) return found;
        for (table& each : tables_) {
            if (each.values == 0) continue;
            const stretch own = each.from(code, passed);
            if (own.is_member) return own;
            if (own.last < found.last) found.last = own.last;
        }
        return found;
    }

private:
    struct table {
        const property_run* runs;
        value_mask values;
        int next; // no earlier run is needed again

        constexpr stretch from(int code, int& passed) {
            int run = next;
            while (runs[run + 1].first <= code) ++run;
            const value_mask is_member = values >> runs[run].value & 1;
            while (runs[run + 1].first <= last_code_point && (values >> runs[run + 1].value & 1) == is_member) ++run;
            passed += run - next;
            // The runs of this stretch are all alike, so its last can stand for them in the next call.
            next = run;
            return {runs[run + 1].first - 1, is_member != 0};
        }
    };

    buffer<code_range, S> ranges_; // sorted by where they start; they may overlap
    int next_range_ = 0;
    table tables_[property_table_count]{};
    bool has_properties_ = false;
};

} // namespace ctlr::detail
