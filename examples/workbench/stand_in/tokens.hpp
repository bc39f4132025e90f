#pragma once

// The tokens as Bison numbers and names them.

#include <workbench/stand_in/skeleton.hpp>

namespace workbench {

struct numbered_token {
    const symbol* declared; // null for one of the first three, if the file does not mention it
    std::string identifier; // without the token prefix; empty if it can have none in C
    std::string shown_as;   // in messages
    std::optional<int> number;
};

inline constexpr std::size_t end_place = 0;
inline constexpr std::size_t error_place = 1;
inline constexpr std::size_t invalid_place = 2;
inline constexpr std::string_view special_names[] = {"YYEOF", "error", "YYUNDEF"}; // by those places

inline std::string character_name(char c) {
    constexpr std::string_view special = "\a\b\f\n\r\t\v\\'";
    constexpr std::string_view letters = "abfnrtv\\'";
    if (const std::size_t known = special.find(c); known != std::string_view::npos)
        return {'\'', '\\', letters[known], '\''};
    if (c >= ' ' && c <= '~') return {'\'', c, '\''};

    const auto digit = [c](int shift) { return static_cast<char>('0' + (static_cast<unsigned char>(c) >> shift & 7)); };
    return {'\'', '\\', digit(6), digit(3), digit(0), '\''};
}

// With `parse.error verbose`, an alias keeps its quotes if it could be misread without them.
inline std::string verbose_alias(std::string_view alias) {
    const std::string_view written = inside(alias);
    for (std::size_t i = 0; i < written.size(); ++i) {
        if (written[i] == '\'' || written[i] == ',') return std::string(alias);
        if (written[i] != '\\') continue;
        ++i;
        if (written[i] != '\\') return std::string(alias);
    }
    return unquoted(alias);
}

inline std::string shown_name(const symbol& token, const skeleton& shape) {
    const std::string_view alias = token.alias.empty() ? token.literal : token.alias;
    if (alias.empty()) return token.identifier;
    if (alias.starts_with('\'')) return character_name(token.text[0]);
    return shape.messages == skeleton::message_style::verbose ? verbose_alias(alias) : unquoted(alias);
}

inline const char* place_in_file(const symbol& token) {
    if (token.named_at == nullptr || token.quoted_at == nullptr)
        return token.named_at ? token.named_at : token.quoted_at;
    return std::min(token.named_at, token.quoted_at);
}

// The others get the numbers after the highest that the file gives.
inline void give_numbers(std::vector<numbered_token>& tokens) {
    constexpr int usual_error_number = 256;
    const auto has_usual = [&](const numbered_token& each) { return each.number == usual_error_number; };
    if (!tokens[error_place].number && std::none_of(tokens.begin(), tokens.end(), has_usual))
        tokens[error_place].number = usual_error_number;

    int highest = usual_error_number;
    for (const numbered_token& each : tokens) highest = std::max(highest, each.number.value_or(0));
    for (numbered_token& each : tokens) {
        if (each.number) continue;
        if (highest == std::numeric_limits<int>::max())
            throw ctlr::report_error("the numbers of the tokens are too large");
        each.number = ++highest;
    }
}

inline std::vector<numbered_token> number_tokens(const yacc_grammar& grammar, const skeleton& shape) {
    std::vector<numbered_token> tokens{{nullptr, shape.type_name("EOF"), "end of file", 0},
                                       {nullptr, shape.type_name("error"), "error", {}},
                                       {nullptr, shape.type_name("UNDEF"), "invalid token", {}}};
    for (const symbol& each : grammar.symbols->all) {
        if (!each.is_token) continue;
        const numbered_token made{&each, is_identifier(each.identifier) ? each.identifier : "", shown_name(each, shape),
                                  each.number};
        const auto* const special = std::find(std::begin(special_names), std::end(special_names), each.identifier);
        if (special != std::end(special_names)) {
            numbered_token& known = tokens[static_cast<std::size_t>(special - special_names)];
            known.declared = &each;
            if (each.is_end_marker && !each.alias.empty()) known.shown_as = made.shown_as;
        } else if (each.is_end_marker) {
            tokens[end_place] = made;
        } else {
            tokens.push_back(made);
        }
    }
    std::sort(tokens.begin() + invalid_place + 1, tokens.end(), [](const auto& one, const auto& other) {
        return place_in_file(*one.declared) < place_in_file(*other.declared);
    });

    if (!shape.has_raw_tokens) {
        give_numbers(tokens);
        return tokens;
    }
    for (std::size_t place = 0; place < tokens.size(); ++place) tokens[place].number = static_cast<int>(place);
    return tokens;
}

} // namespace workbench
