#pragma once

#include <workbench/reader/declarations.hpp>
#include <workbench/reader/rules.hpp>
#include <workbench/reader/useless.hpp>
#include <workbench/reader/yacc_lexer.hpp>

namespace workbench {

inline void check_token_numbers(const yacc_grammar& grammar) {
    std::unordered_map<int, const symbol*> owners;
    for (const symbol& token : grammar.symbols->all) {
        if (!token.number) continue;
        const symbol* const owner = owners.try_emplace(*token.number, &token).first->second;
        if (owner != &token)
            throw remark{token.first_mention.text, token.name() + " has the number " + std::to_string(*token.number) +
                                                       ", which is already that of " + owner->name()};
    }
}

// The grammar points into `source`. The first error is thrown, as a syntax_error or a remark.
inline yacc_grammar read_grammar(std::string_view source) {
    yacc_lexer lexer(source);
    auto file = ctlr::parse<yacc_syntax>(lexer);
    if (!file) throw syntax_error(file.error());
    if (file->groups.empty()) throw remark{source.substr(source.size()), "the grammar has no rules"};
    yacc_grammar grammar;
    declaration_reader(grammar).apply(file->declarations);
    rule_reader(grammar).apply(file->groups);
    check_token_numbers(grammar);
    drop_useless_rules(grammar);
    grammar.declarations = std::move(file->declarations);
    grammar.epilogue = lexer.epilogue();
    return grammar;
}

} // namespace workbench
