#pragma once

// Finds the list in rules that recur at one end.

#include <ctlr/report/railroad/track.hpp>

#include <optional>

namespace ctlr::detail {

// The rules `A -> first` and `A -> A further`.
struct left_recursion {
    std::vector<stretch> firsts, furthers;

    // Or nothing, unless each further is one of some separators and then a first, in every combination.
    std::optional<std::vector<stretch>> separators() const {
        constexpr std::size_t most_compared = 256; // the search takes quadratic time
        if (furthers.size() > most_compared) return std::nullopt;
        std::vector<stretch> found;
        for (const stretch& further : furthers) {
            const stretch& first = firsts[0];
            if (first.empty() || further.size() < first.size()) continue;
            const auto cut = further.end() - static_cast<std::ptrdiff_t>(first.size());
            if (!std::equal(cut, further.end(), first.begin())) continue;
            if (const stretch separator(further.begin(), cut); comes_before_each_first(separator))
                found.push_back(separator);
        }
        for (const stretch& further : furthers)
            if (!is_made_of(found, further)) return std::nullopt;
        return found;
    }

    bool starts_empty() const { return firsts.size() == 1 && firsts[0].empty(); }

    track as_loop() const {
        if (const auto between = separators()) return loop_of(choice_of(firsts), choice_of(*between));
        stretch whole;
        append_track(whole, choice_of(firsts));
        whole.push_back(option_of(loop_of(choice_of(furthers))));
        return sequence_of(std::move(whole));
    }

private:
    static stretch joined(stretch separator, const stretch& first) {
        separator.insert(separator.end(), first.begin(), first.end());
        return separator;
    }

    bool comes_before_each_first(const stretch& separator) const {
        return std::all_of(firsts.begin(), firsts.end(), [&](const stretch& first) {
            return std::find(furthers.begin(), furthers.end(), joined(separator, first)) != furthers.end();
        });
    }

    bool is_made_of(const std::vector<stretch>& known_separators, const stretch& further) const {
        for (const stretch& separator : known_separators)
            for (const stretch& first : firsts)
                if (joined(separator, first) == further) return true;
        return false;
    }
};

// Nothing if there is none, or if a rule recurs at both ends: an operator is clearer as it was written.
inline std::optional<left_recursion> find_left_recursion(const track& head, const std::vector<stretch>& bodies) {
    left_recursion found;
    for (const stretch& body : bodies) {
        if (body.size() < 2 || body.front() != head)
            found.firsts.push_back(body);
        else if (body.back() != head)
            found.furthers.emplace_back(body.begin() + 1, body.end());
        else
            return std::nullopt;
    }
    if (found.furthers.empty() || found.firsts.empty()) return std::nullopt;
    return found;
}

inline track track_of_rules(symbol_id symbol, const std::vector<stretch>& bodies) {
    const track head{track::station, symbol};
    if (const auto left = find_left_recursion(head, bodies)) return left->as_loop();

    std::vector<stretch> backwards;
    backwards.reserve(bodies.size());
    for (const stretch& body : bodies) backwards.push_back(mirrored({track::sequence, none, body}).parts);
    // A statement that ends with another is no list, and nor is a prefix operator.
    if (const auto right = find_left_recursion(head, backwards);
        right && (right->starts_empty() || right->separators()))
        return mirrored(right->as_loop());
    return choice_of(bodies);
}

} // namespace ctlr::detail
