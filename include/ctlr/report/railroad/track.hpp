#pragma once

// What a railroad diagram shows, before it has a size.

#include <ctlr/lr/grammar.hpp>

#include <algorithm>
#include <vector>

namespace ctlr::detail {

struct track {
    enum track_kind {
        sequence, // of no parts, it is a plain line
        station,  // a symbol
        choice,
        option, // of one part
        loop    // the part that is repeated, and then what stands between two of those
    };
    track_kind kind = sequence;
    symbol_id symbol = none;
    std::vector<track> parts = {};

    bool operator==(const track& other) const {
        return kind == other.kind && symbol == other.symbol && parts == other.parts;
    }
    bool is_plain() const { return kind == sequence && parts.empty(); }

    int station_count() const {
        int count = kind == station ? 1 : 0;
        for (const track& part : parts) count += part.station_count();
        return count;
    }
};

// A body of a rule, or a piece of one. None of its tracks is a sequence.
using stretch = std::vector<track>;

inline void append_track(stretch& whole, track added) {
    if (added.kind == track::sequence)
        whole.insert(whole.end(), added.parts.begin(), added.parts.end());
    else
        whole.push_back(std::move(added));
}

inline track sequence_of(stretch parts) {
    if (parts.size() == 1) return std::move(parts[0]);
    return {track::sequence, none, std::move(parts)};
}

inline track option_of(track inner) {
    if (inner.is_plain() || inner.kind == track::option) return inner;
    return {track::option, none, {std::move(inner)}};
}

inline track loop_of(track repeated, track between = {}) {
    return {track::loop, none, {std::move(repeated), std::move(between)}};
}

// As it is read from right to left.
inline track mirrored(track whole) {
    if (whole.kind == track::sequence) std::reverse(whole.parts.begin(), whole.parts.end());
    for (track& part : whole.parts) part = mirrored(std::move(part));
    return whole;
}

// If `a b c` and `a c` differ only in that way, it makes the first `a [b] c` and returns true.
inline bool merge_as_option(stretch& one, const stretch& other) {
    const stretch& longer = one.size() > other.size() ? one : other;
    const stretch& shorter = one.size() > other.size() ? other : one;
    if (longer.size() == shorter.size()) return false;
    const auto [shorter_rest, first] = std::mismatch(shorter.begin(), shorter.end(), longer.begin());
    const auto last = longer.end() - (shorter.end() - shorter_rest);
    if (!std::equal(last, longer.end(), shorter_rest)) return false;

    stretch merged(longer.begin(), first);
    merged.push_back(option_of(sequence_of({first, last})));
    merged.insert(merged.end(), last, longer.end());
    one = std::move(merged);
    return true;
}

inline track choice_of(const std::vector<stretch>& ways) {
    std::vector<stretch> kept;
    bool may_be_empty = false;
    for (const stretch& way : ways) {
        may_be_empty = may_be_empty || way.empty();
        if (way.empty()) continue;
        kept.push_back(way);
        while (kept.size() > 1 && merge_as_option(kept[kept.size() - 2], kept.back())) kept.pop_back();
    }

    track made{track::choice};
    for (stretch& way : kept) {
        track branch = sequence_of(std::move(way));
        if (branch.kind == track::choice)
            made.parts.insert(made.parts.end(), branch.parts.begin(), branch.parts.end());
        else
            made.parts.push_back(std::move(branch));
    }
    if (made.parts.size() <= 1) made = sequence_of(std::move(made.parts));
    return may_be_empty ? option_of(std::move(made)) : made;
}

} // namespace ctlr::detail
