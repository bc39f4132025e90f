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

inline constexpr const char* least_file = "%% s:;";

// The grammar points into both texts. The first error is thrown, as a syntax_error or a remark.
// The second text has the directives that options stand for, which overrule those of the file, and then `least_file`.
inline yacc_grammar read_grammar(std::string_view source, std::string_view options = least_file) {
    yacc_lexer lexer(source);
    auto file = ctlr::parse<yacc_syntax>(lexer);
    if (!file) throw syntax_error(file.error());
    if (file->groups.empty()) throw remark{source.substr(source.size()), "the grammar has no rules"};
    const auto more = ctlr::parse<yacc_syntax>(yacc_lexer(options));
    if (!more) throw remark{options.substr(more.error().span.begin, 1), "this makes no directive"};
    file->declarations.insert(file->declarations.end(), more->declarations.begin(), more->declarations.end());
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
