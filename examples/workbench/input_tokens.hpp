#pragma once

// The TOKENs of the command line, for `trace` and `tree`.

#include <workbench/reader/yacc_grammar.hpp>

#include <ctlr/report.hpp>

#include <sstream>

namespace workbench {

// The report's name for a token typed as its name, its alias, or the bare text of its literal.
inline const std::string* token_typed_as(const std::vector<const symbol*>& tokens, const std::string& typed) {
    if (typed.empty()) return nullptr;
    for (const auto field : {&symbol::identifier, &symbol::literal, &symbol::text})
        for (const symbol* token : tokens)
            if (token->*field == typed) return &token->name();
    return nullptr;
}

inline std::vector<std::string> input_tokens(const yacc_grammar& grammar, const std::vector<std::string>& arguments) {
    const std::vector<const symbol*> tokens = grammar.tokens();
    std::vector<std::string> names;
    for (const std::string& argument : arguments) {
        // An alias may have spaces in it.
        if (const std::string* whole = token_typed_as(tokens, argument)) {
            names.push_back(*whole);
            continue;
        }
        std::istringstream pieces(argument);
        for (std::string typed; pieces >> typed;) {
            const std::string* name = token_typed_as(tokens, typed);
            if (!name) throw ctlr::report_error("the grammar has no token " + typed + "; put spaces between tokens");
            names.push_back(*name);
        }
    }
    return names;
}

} // namespace workbench
