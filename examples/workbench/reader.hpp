#pragma once

#include "declarations.hpp"
#include "rules.hpp"
#include "useless.hpp"
#include "yacc_lexer.hpp"

namespace workbench {

// The grammar points into `source`. The first error is thrown, as a syntax_error or a remark.
inline yacc_grammar read_grammar(std::string_view source) {
    const auto file = ctlr::parse<yacc_syntax>(yacc_lexer(source));
    if (!file) throw syntax_error(file.error());
    if (file->groups.empty()) throw remark{source.substr(source.size()), "the grammar has no rules"};
    yacc_grammar grammar;
    declaration_reader(grammar).apply(file->declarations);
    rule_reader(grammar).apply(file->groups);
    drop_useless_rules(grammar);
    return grammar;
}

} // namespace workbench
