#pragma once

// What both parsers of a random grammar share: their input, their actions, and the log that they are compared by.

#include <cstddef>
#include <string>
#include <vector>

namespace recovery {

inline constexpr int token_count = 4, invalid_token = token_count, end_of_input = -1;

// Actions reject at random, so a run may end after any number of steps. Both parsers are given up on after these.
inline constexpr int patience = 5000;

enum class temper { accepts, sometimes_rejects, always_rejects };

// What an action asks of the parser. It stops or accepts only now and then.
enum wish { no_wish = 0, ends_quiet = 1, drops_lookahead = 2, stops = 4, accepts_now = 8 };

struct run_log {
    std::vector<int> input;
    std::size_t fetched = 0;
    unsigned luck = 0;
    int steps = 0;
    std::string actions, errors;

    int fetch() {
        const std::size_t place = fetched++;
        return place < input.size() ? input[place] : end_of_input;
    }

    // Returns whether the action rejects. The log also tells how much had been read by then, and what was inherited.
    bool act(int rule, temper mood, const std::vector<int>& inherited) {
        actions += " " + std::to_string(rule) + "@" + std::to_string(fetched);
        for (const int value : inherited) actions += ":" + std::to_string(value);
        luck = luck * 1103515245 + 12345;
        return mood == temper::always_rejects || (mood == temper::sometimes_rejects && (luck >> 16) % 3 == 0);
    }
    bool grants(int wishes, wish which) const {
        return (wishes & which) != 0 && (which < stops || (luck >> 20) % 4 == 0);
    }

    // Of the token just fetched, and of the rule just reduced by.
    int token_value() const { return static_cast<int>(fetched); }
    int rule_value() const { return static_cast<int>(actions.size()); }

    void note_wrong_token(std::size_t place) { errors += " wrong@" + std::to_string(place); }
    void note_rejection() { errors += " rejected"; }

    // Bison's recovery may never end.
    bool is_endless() { return ++steps > patience; }
};

// Returns whether the parse gave a value.
using parser = bool (*)(run_log&);

// By which a parser makes itself known to main.cpp.
bool enrol(int grammar, const char* name, parser parse);

} // namespace recovery
