#pragma once

#include "literals.hpp"

#include <ctlr/report/printable.hpp>

#include <deque>
#include <unordered_map>

namespace workbench {

struct symbol {
    word first_mention;
    std::string identifier; // empty for a literal that has no name
    std::string literal;    // the character or the alias, in its quotes; may be empty
    std::string text;       // the bytes that the literal stands for
    std::string_view type;  // such as <int>

    bool is_token = false;
    bool is_end_marker = false;
    bool has_rules = false;
    bool has_level = false; // of precedence
    bool in_a_rule = false; // that some sentence uses

    bool is_precedence_tag() const { return has_level && !in_a_rule && literal.empty(); }
    // Like Bison, reports prefer the alias.
    const std::string& name() const { return literal.empty() ? identifier : literal; }
};

class symbol_table {
public:
    std::deque<symbol> all; // in order of first mention

    // Makes the string another spelling of the named token. It must come before any other mention of the string.
    void add_alias(const word& name, const word& alias) {
        symbol& token = (*this)[name];
        const auto [known, fresh] = by_spelling_.emplace(alias.text, &token);
        if (known->second != &token) throw remark{alias.text, known->first + " is already the alias of another token"};
        // The recovery token is known by its name.
        if (!fresh || !token.literal.empty() || token.identifier == "error") return;
        token.literal = alias.text;
        token.text = unquoted(alias.text);
    }

    // The first mention of a symbol adds it.
    symbol& operator[](const word& mention) {
        const std::string spelling = spelling_of(mention);
        const auto known = by_spelling_.find(spelling);
        if (known != by_spelling_.end()) return *known->second;
        all.push_back(new_symbol(mention, spelling));
        by_spelling_[spelling] = &all.back();
        return all.back();
    }

private:
    static symbol new_symbol(const word& mention, const std::string& spelling) {
        symbol fresh;
        fresh.first_mention = mention;
        if (mention.kind == word::type::name) {
            fresh.identifier = spelling;
            fresh.is_end_marker = spelling == "YYEOF";
            fresh.is_token = fresh.is_end_marker || spelling == "error" || spelling == "YYUNDEF";
        } else {
            fresh.literal = spelling;
            fresh.text = unquoted(mention.text);
            fresh.is_token = true;
        }
        return fresh;
    }

    // One spelling for '\n' and '\012'. Strings stay as written, because Bison tells "\n" from "\012".
    static std::string spelling_of(const word& mention) {
        if (mention.kind == word::type::name) return mention.text == "YYerror" ? "error" : std::string(mention.text);
        if (mention.kind == word::type::string) return std::string(mention.text);
        const std::string text = unquoted(mention.text);
        if (text.size() != 1)
            throw remark{mention.text, "a character literal holds one byte; put anything else in double quotes"};
        constexpr std::string_view special = "\n\t\r\\'";
        constexpr std::string_view letters = "ntr\\'";
        const std::size_t escape = special.find(text[0]);
        if (escape != std::string_view::npos) return {'\'', '\\', letters[escape], '\''};
        return '\'' + ctlr::detail::printable(text) + '\'';
    }

    std::unordered_map<std::string, symbol*> by_spelling_;
};

} // namespace workbench
