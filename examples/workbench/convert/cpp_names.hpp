#pragma once

// Names and text that are safe in generated C++.

#include <workbench/reader/words.hpp>

#include <ctlr/report.hpp>

#include <unordered_set>

namespace workbench {

// SelectStmt, select-stmt and SELECT_STMT all give select_stmt. Lower case keeps clear of macros such as EOF.
inline std::string snake_case(std::string_view name) {
    std::string result;
    bool new_word = false;
    for (std::size_t i = 0; i < name.size(); ++i) {
        const char c = name[i];
        if (!is_alphanumeric(c)) {
            new_word = true;
            continue;
        }
        if (i > 0 && is_upper(c) && is_lower(name[i - 1])) new_word = true;
        if (new_word && !result.empty()) result += '_';
        result += to_lower(c);
        new_word = false;
    }
    return result;
}

inline bool is_cpp_keyword(std::string_view name) {
    constexpr std::string_view keywords =
        " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t class "
        "co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue "
        "contract_assert decltype default delete do double dynamic_cast else enum explicit export extern false float "
        "for friend goto if import inline int long module mutable namespace new noexcept not not_eq nullptr operator "
        "or or_eq private protected public register reinterpret_cast requires return short signed sizeof static "
        "static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename "
        "typeof union unsigned using virtual void volatile wchar_t while xor xor_eq ";
    return is_listed(keywords, name);
}

inline bool continues_identifier(char c) { return is_alphanumeric(c) || c == '_'; }
inline bool is_identifier(std::string_view name) {
    return !name.empty() && !is_digit(name[0]) && std::all_of(name.begin(), name.end(), continues_identifier);
}

inline std::string upper_case(std::string_view name) {
    std::string result(name);
    for (char& c : result) c = is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c;
    return result;
}

inline bool is_reserved(std::string_view name) {
    constexpr std::string_view macros_and_namespaces =
        " assert boost ctlr errno i386 linux math_errhandling offsetof sched_priority std stderr stdin stdout unix ";
    constexpr std::string_view library_words =
        " caseless context driver end error expect glr grammar left level levels limits list list1 lit merge method "
        "nonassoc nonterminal one_of opt order pattern prec precedence prefer_shift right rule rules skip start "
        "symbols token ";
    return is_cpp_keyword(name) || is_listed(macros_and_namespaces, name) || is_listed(library_words, name);
}

class name_pool {
public:
    explicit name_pool(std::unordered_set<std::string> taken = {}) : taken_(std::move(taken)) {}

    // The name in snake case; if that is not free, with `kind` after it, and then with a number.
    std::string claim(std::string_view wanted, const std::string& kind) {
        std::string base = snake_case(wanted);
        // Names that start with yy belong to the generated code.
        if (base.empty() || is_digit(base[0]) || base.starts_with("yy"))
            base = snake_case(kind + '_' + base);
        else if (!is_free(base))
            base += '_' + kind;
        std::string name = base;
        for (int number = 2; !is_free(name); ++number) name = base + '_' + std::to_string(number);
        taken_.insert(name);
        return name;
    }

private:
    bool is_free(const std::string& name) const { return !is_reserved(name) && !taken_.contains(name); }

    std::unordered_set<std::string> taken_;
};

inline std::string string_literal(std::string_view bytes) {
    constexpr std::string_view special = "\"\\\n\t\r";
    constexpr std::string_view letters = "\"\\ntr"; // for their escapes
    std::string literal;
    for (const char c : bytes) {
        const std::size_t place = special.find(c);
        const bool would_be_trigraph = c == '?' && literal.ends_with('?');
        if (place != special.npos || would_be_trigraph) literal += '\\';
        literal += place != special.npos ? letters[place] : c;
    }
    return '"' + ctlr::printable(literal) + '"';
}

// One line as a comment. A final backslash, or the trigraph for one, would make the next line part of it.
inline std::string comment(std::string_view line) {
    std::string result = "// " + ctlr::printable(line);
    result.erase(result.find_last_not_of(' ') + 1);
    if (result.ends_with('\\') || result.ends_with("?\?/")) result += " //";
    return result;
}

} // namespace workbench
