#pragma once

#include <workbench/reader/literals.hpp>

#include <ctlr/report.hpp>

#include <deque>
#include <optional>
#include <unordered_map>

namespace workbench {

struct symbol {
    word first_mention;
    std::string identifier;    // empty for a literal that has no name
    std::string literal;       // the character or the alias, in its quotes; may be empty
    std::string text;          // the bytes that the literal stands for
    std::string_view alias;    // in its quotes, also for a character or `error`
    std::string_view type;     // such as <int>
    std::optional<int> number; // for yylex, if the file gives it, or the token is a character

    // Bison numbers tokens by the earlier of these places in the file.
    const char* named_at = nullptr;  // its %token, or else its first mention by name or as a character
    const char* quoted_at = nullptr; // its first mention as a string

    bool is_token = false;
    bool is_declared = false;    // by %token
    bool is_nonterminal = false; // by %nterm
    bool is_end_marker = false;
    bool has_rules = false;
    bool has_level = false; // of precedence
    bool in_a_rule = false; // that some sentence uses

    // The nonterminal that stands for an action in the middle of a rule.
    bool is_marker() const { return identifier.starts_with('$'); }
    bool is_precedence_tag() const { return has_level && !in_a_rule && literal.empty(); }
    // Like Bison, reports prefer the alias.
    const std::string& name() const { return literal.empty() ? identifier : literal; }
};

class symbol_table {
public:
    std::deque<symbol> all; // in order of first mention

    // Makes the string another spelling of the named token, unless either is taken. It must come before any other
    // mention of the string.
    bool add_alias(const word& name, const word& alias) {
        symbol& token = (*this)[name];
        if (const auto known = by_spelling_.find(std::string(alias.text)); known != by_spelling_.end())
            return known->second == &token;
        if (token.quoted_at != nullptr) return false;

        by_spelling_.emplace(alias.text, &token);
        token.quoted_at = alias.text.data();
        token.alias = alias.text;
        // The recovery token is known by its name, and a character by itself.
        if (token.identifier.empty() || token.identifier == "error") return true;
        token.literal = alias.text;
        token.text = unquoted(alias.text);
        return true;
    }

    // The first mention of a symbol adds it.
    symbol& operator[](const word& mention) {
        const std::string spelling = spelling_of(mention);
        symbol*& known = by_spelling_[spelling];
        if (known == nullptr) known = &all.emplace_back(new_symbol(mention, spelling));
        note_place(*known, mention);
        return *known;
    }

private:
    static void note_place(symbol& mentioned, const word& mention) {
        const bool is_quoted = mention.kind == word::type::string;
        if (!is_quoted && mentioned.is_declared) return;
        const char*& place = is_quoted ? mentioned.quoted_at : mentioned.named_at;
        if (place == nullptr || mention.text.data() < place) place = mention.text.data();
    }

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
            if (mention.kind == word::type::character) fresh.number = static_cast<unsigned char>(fresh.text[0]);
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
        return '\'' + ctlr::printable(text) + '\'';
    }

    std::unordered_map<std::string, symbol*> by_spelling_;
};

} // namespace workbench
