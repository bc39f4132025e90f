#pragma once

// A type's name, cut out of the compiler's name for a function that has it as a template argument.

#include <ctlr/support/attributes.hpp>
#include <ctlr/text/prose.hpp>

#include <string_view>

#if !CTLR_HAS_GNU_EXTENSIONS && !defined(_MSC_VER)
#include <source_location>
#endif

namespace ctlr::detail {

template <class T>
constexpr std::string_view signature_with() {
#if CTLR_HAS_GNU_EXTENSIONS
    return view_of(__PRETTY_FUNCTION__, sizeof(__PRETTY_FUNCTION__) - 1);
#elif defined(_MSC_VER)
    return __FUNCSIG__;
#else
    return std::source_location::current().function_name();
#endif
}

// What a signature has around its type, found from the one for double.
struct signature_frame {
    std::size_t before, around;

    constexpr explicit signature_frame(std::string_view with_double)
        : before(with_double.find("double")), around(with_double.size() - std::string_view("double").size()) {}

    constexpr std::string_view type_in(std::string_view signature) const {
        const std::string_view type = view_of(signature.data() + before, signature.size() - around);
        // MSVC puts a space between two closing brackets.
        return type.back() == ' ' ? type.substr(0, type.size() - 1) : type;
    }
};

// MSVC says `struct calc::expr`.
constexpr std::string_view without_class_key(std::string_view type) {
    for (const std::string_view key : {"struct ", "class ", "union ", "enum "})
        if (type.starts_with(key)) return type.substr(key.size());
    return type;
}

template <class T>
constexpr std::string_view type_name() {
    constexpr signature_frame frame(signature_with<double>());
#if CTLR_HAS_GNU_EXTENSIONS
    return frame.type_in(signature_with<T>());
#else
    return without_class_key(frame.type_in(signature_with<T>()));
#endif
}

// Spares the reader class keys, and the libraries' names for std::string.
constexpr prose& write_plainly(prose& out, std::string_view type) {
    constexpr std::string_view strings[] = {
        "std::__cxx11::basic_string<char>",
        "std::basic_string<char,struct std::char_traits<char>,class std::allocator<char> >"};
    for (bool starts_name = true; !type.empty();) {
        if (starts_name) type = without_class_key(type);
        std::string_view piece = type.substr(0, 1);
        for (const std::string_view verbose : strings)
            if (starts_name && type.starts_with(verbose)) piece = verbose;
        out << (piece.size() > 1 ? "std::string" : piece);
        starts_name = piece == "<" || piece == "," || piece == " ";
        type.remove_prefix(piece.size());
    }
    return out;
}

// `out << spelled<T>{}` writes the type's name.
template <class T>
struct spelled {};

template <class T>
constexpr prose& operator<<(prose& out, spelled<T>) {
    return write_plainly(out, type_name<T>());
}

// A type's name may quote text, as in opt<lit<"<">>. Returns the start of the literal that ends at `last`, or else of
// the one character that does.
constexpr const char* start_of_piece(const char* first, const char* last) {
    constexpr int quoted_character = 3;
    if (last[-1] == '\'' && last - first >= quoted_character && last[-quoted_character] == '\'')
        return last - quoted_character;
    if (last[-1] != '"') return last - 1;
    for (const char* quote = last - 1; quote - first > 1;) {
        --quote;
        if (*quote == '"' && quote[-1] != '\\') return quote;
    }
    return last - 1;
}

// `list` of `ctlr::list<calc::expr>`.
constexpr std::string_view last_identifier(std::string_view type) {
    const char* const first = type.data();
    const char* last = first + type.size();
    for (int depth = 0; last != first && (depth > 0 || last[-1] == '>'); last = start_of_piece(first, last)) {
        if (last[-1] == '>') ++depth;
        if (last[-1] == '<') --depth;
    }
    const char* start = last;
    while (start != first && start[-1] != ':') --start;
    return start == last ? type : view_of(start, static_cast<std::size_t>(last - start));
}

template <template <class...> class Template>
struct template_tag;

// `list` of `ctlr::list`. To find it in the name of an instance would take as long as all the arguments are.
template <template <class...> class Template>
constexpr std::string_view template_name() {
    std::string_view name = type_name<template_tag<Template>>();
    name.remove_suffix(1);
    return name.substr(name.find_last_of(":< ") + 1);
}

} // namespace ctlr::detail
