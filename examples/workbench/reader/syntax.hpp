#pragma once

// A yacc file as written, before any name is looked up. Every piece of text is a view into the file.

#include <string>
#include <string_view>
#include <vector>

namespace workbench {

struct word {
    enum class type { name, character, string, number, tag, code, predicate, directive, prologue };

    type kind = type::name;
    std::string_view text;      // with its quotes, brackets or percent sign
    bool is_translated = false; // as in _("text")

    bool is_symbol() const { return kind == type::name || kind == type::character || kind == type::string; }
};

// A prologue is one too, with all its text as the directive.
struct declaration {
    word directive;
    std::vector<word> arguments;
};

// A symbol, an action, or a directive such as %prec with its argument.
struct element {
    word first;
    word argument = {};
    std::string_view name = {}; // from [name]
    std::string_view type = {}; // of an action in the middle of a rule, with its angle brackets
};

using alternative = std::vector<element>;

struct rule_head {
    word symbol;
    std::string_view name; // from [name]
};

struct rule_group {
    rule_head head;
    std::vector<alternative> alternatives;
};

struct yacc_file {
    std::vector<declaration> declarations;
    std::vector<rule_group> groups;
};

// An error, which is thrown, or a warning.
struct remark {
    std::string_view where; // a piece of the file
    std::string message;
    std::string name = {}; // of a difference from Bison, for --accept
};

} // namespace workbench
