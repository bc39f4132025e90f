#pragma once

// A track for each of the user's nonterminals, from the rules as they were declared.

#include <ctlr/report/names.hpp>
#include <ctlr/report/railroad/recursion.hpp>

#include <map>

namespace ctlr::detail {

class syntax_tracks {
public:
    explicit syntax_tracks(const named_grammar& g) : g_(g) {
        const grammar_data<storage::heap>& data = g.data;
        const bool is_written_out = data.is_written_out();
        for (rule_id rule = 0; rule < (is_written_out ? data.declared_rules.size : data.rules.size); ++rule) {
            const symbol_id head = is_written_out ? data.declared_rules.at[rule].head : data.rules.at[rule].head;
            rules_of_[head].push_back(is_written_out ? declared_body(rule) : body(rule));
        }
        rules_of_.erase(std::prev(rules_of_.end())); // the added start symbol
        for (auto& [head, bodies] : rules_of_) drop_error_rules(bodies);
    }

    // Those that have a diagram: the start symbols, and then the others in the order of their numbers.
    std::vector<symbol_id> shown() {
        std::vector<symbol_id> all;
        for (int start = 0; start < g_.data.start_rules.size; ++start) all.push_back(g_.data.start_symbol(start));
        const auto start_count = static_cast<std::ptrdiff_t>(all.size());
        for (const auto& [head, bodies] : rules_of_) {
            const bool is_start = std::count(all.begin(), all.begin() + start_count, head) > 0;
            if (!is_start && !stands_in_place(head, 0)) all.push_back(head);
        }
        return all;
    }

    bool has_rules(symbol_id symbol) const { return rules_of_.contains(symbol); }
    track of(symbol_id head) { return make(head, 0); }

private:
    using bodies_type = std::vector<std::vector<symbol_id>>;

    // Beyond these, a word gets a diagram of its own.
    static constexpr int deepest_word = 32;
    static constexpr int most_stations_in_a_word = 1000;

    std::vector<symbol_id> body(rule_id rule) const {
        std::vector<symbol_id> symbols;
        for (int place = 0; place < g_.data.rule_length(rule); ++place)
            symbols.push_back(g_.data.body_symbol(rule, place));
        return symbols;
    }
    std::vector<symbol_id> declared_body(rule_id rule) const {
        const range cells = g_.data.declared_rules.at[rule].body;
        return {g_.data.declared_bodies.at + cells.begin, g_.data.declared_bodies.at + cells.end};
    }

    // They are no part of the language. A nonterminal that has no others keeps them.
    void drop_error_rules(bodies_type& bodies) const {
        const auto has_error = [&](const auto& each) {
            return std::count(each.begin(), each.end(), g_.data.error_terminal) > 0;
        };
        if (!std::all_of(bodies.begin(), bodies.end(), has_error)) std::erase_if(bodies, has_error);
    }

    // Is it a word without a name, or a mere place for an action?
    bool is_anonymous(symbol_id head) const {
        const bodies_type& bodies = rules_of_.at(head);
        return is_built_in_name(g_.name(head)) || g_.name(head).starts_with("as<") ||
               (bodies.size() == 1 && bodies[0].empty());
    }

    // If so, its track is among the words. While that is being made, it is a station.
    bool stands_in_place(symbol_id symbol, int depth) {
        if (!has_rules(symbol) || !is_anonymous(symbol)) return false;
        const track station{track::station, symbol};
        if (words_.try_emplace(symbol, station).second && depth < deepest_word) {
            track made = make(symbol, depth + 1);
            if (made.station_count() <= most_stations_in_a_word && !leads_back(made, symbol))
                words_[symbol] = std::move(made);
        }
        return words_[symbol] != station;
    }

    static bool leads_back(const track& whole, symbol_id symbol) {
        return whole.symbol == symbol || std::any_of(whole.parts.begin(), whole.parts.end(),
                                                     [&](const track& part) { return leads_back(part, symbol); });
    }

    track make(symbol_id head, int depth) {
        std::vector<stretch> bodies;
        for (const std::vector<symbol_id>& symbols : rules_of_.at(head)) {
            stretch& parts = bodies.emplace_back();
            for (const symbol_id symbol : symbols)
                append_track(parts, symbol != head && stands_in_place(symbol, depth) ? words_[symbol]
                                                                                     : track{track::station, symbol});
        }
        return track_of_rules(head, bodies);
    }

    const named_grammar& g_;
    std::map<symbol_id, bodies_type> rules_of_;
    std::map<symbol_id, track> words_;
};

} // namespace ctlr::detail
