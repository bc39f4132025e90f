#pragma once

#include <optional>
#include <string>
#include <vector>

namespace ctlr {

// A grammar as plain data, for one that is not known until run time. Symbols are names.
struct runtime_grammar {
    enum class associativity { none, left, right, nonassoc };

    struct rule {
        std::string head;
        std::vector<std::string> body = {}; // "$" is ctlr::end
        std::string prec = {};              // if empty, the rule takes the precedence of its last token
        std::optional<int> rank = {};
    };
    struct level {
        associativity side = associativity::none;
        std::vector<std::string> names = {}; // tokens, or tags for `prec`
    };

    std::vector<std::string> tokens = {}; // one named "error" is the recovery token, if a rule uses it
    std::vector<rule> rules = {};
    std::vector<level> precedence = {}; // loosest first
    std::string start = {};             // if empty, the head of the first rule

    bool glr = false;                      // a trace then follows each conflict both ways
    std::vector<std::string> merging = {}; // the nonterminals that have a merge
};

} // namespace ctlr
