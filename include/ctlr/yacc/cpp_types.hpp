#pragma once

// The types of Bison's C++ interface that a scanner uses. The workbench copies their source into the header that it
// writes, which must build as C++11 and without ctlr.

#include <new>
#include <ostream>
#include <string>
#include <utility>

// term.h defines these as macros, and Bison's interface needs the names.
#pragma push_macro("lines")
#pragma push_macro("columns")
#undef lines
#undef columns

#define CTLR_WITH_SOURCE(name, ...)                                                                                    \
    __VA_ARGS__                                                                                                        \
    static constexpr const char* name = #__VA_ARGS__

// clang-format off
namespace ctlr::detail {

template <class Filename>
struct yacc_places {
using yyfilename = Filename;
CTLR_WITH_SOURCE(source,
class position {
public:
    using filename_type = yyfilename;
    using counter_type = int;

    filename_type* filename;
    int line;
    int column;

    explicit position(filename_type* file = nullptr, int at_line = 1, int at_column = 1)
        : filename(file), line(at_line), column(at_column) {}
    void initialize(filename_type* file = nullptr, int at_line = 1, int at_column = 1) {
        *this = position(file, at_line, at_column);
    }

    void lines(int count = 1) {
        if (count == 0) return;
        line = moved(line, count);
        column = 1;
    }
    void columns(int count = 1) { column = moved(column, count); }

    position& operator+=(int width) {
        columns(width);
        return *this;
    }
    position& operator-=(int width) { return *this += -width; }
    friend position operator+(position place, int width) { return place += width; }
    friend position operator-(position place, int width) { return place -= width; }

    bool is_in_file_of(const position& other) const {
        return filename == other.filename || (filename && other.filename && *filename == *other.filename);
    }
    friend bool operator==(const position& one, const position& other) {
        return one.line == other.line && one.column == other.column && one.is_in_file_of(other);
    }
    friend bool operator!=(const position& one, const position& other) { return !(one == other); }

    friend std::ostream& operator<<(std::ostream& out, const position& place) {
        if (place.filename) out << *place.filename << ':';
        return out << place.line << '.' << place.column;
    }

private:
    static int moved(int from, int count) { return from + count < 1 ? 1 : from + count; }
};

class location {
public:
    using filename_type = yyfilename;
    using counter_type = int;

    position begin;
    position end;

    location(const position& from, const position& to) : begin(from), end(to) {}
    explicit location(const position& at = position()) : location(at, at) {}
    explicit location(filename_type* file, int line = 1, int column = 1) : location(position(file, line, column)) {}
    void initialize(filename_type* file = nullptr, int line = 1, int column = 1) {
        *this = location(file, line, column);
    }

    void step() { begin = end; }
    void lines(int count = 1) { end.lines(count); }
    void columns(int count = 1) { end.columns(count); }

    location& operator+=(const location& later) {
        end = later.end;
        return *this;
    }
    location& operator+=(int width) {
        columns(width);
        return *this;
    }
    location& operator-=(int width) { return *this += -width; }
    friend location operator+(location where, const location& later) { return where += later; }
    friend location operator+(location where, int width) { return where += width; }
    friend location operator-(location where, int width) { return where -= width; }
    friend bool operator==(const location& one, const location& other) {
        return one.begin == other.begin && one.end == other.end;
    }
    friend bool operator!=(const location& one, const location& other) { return !(one == other); }

    // Of the end, it shows only what differs from the beginning.
    friend std::ostream& operator<<(std::ostream& out, const location& where) {
        const int last_column = where.end.column > 0 ? where.end.column - 1 : 0;
        out << where.begin;
        if (where.end.filename && !where.end.is_in_file_of(where.begin))
            return out << '-' << *where.end.filename << ':' << where.end.line << '.' << last_column;
        if (where.begin.line < where.end.line) return out << '-' << where.end.line << '.' << last_column;
        if (where.begin.column < last_column) return out << '-' << last_column;
        return out;
    }
};
);
};

// The value of a token on its way from the scanner, for `api.value.type variant`. A type may be listed twice.
CTLR_WITH_SOURCE(yacc_variant_source,
template <class... Types>
union yystorage {};
template <class First, class... Rest>
union yystorage<First, Rest...> {
    alignas(First) unsigned char first[sizeof(First)];
    yystorage<Rest...> rest;
};

template <class Wanted, class... Types>
struct yyplace_among_token_types;
template <class Wanted, class... Rest>
struct yyplace_among_token_types<Wanted, Wanted, Rest...> : std::integral_constant<int, 1> {};
template <class Wanted, class First, class... Rest>
struct yyplace_among_token_types<Wanted, First, Rest...>
    : std::integral_constant<int, 1 + yyplace_among_token_types<Wanted, Rest...>::value> {};

template <class... Types>
class yyvariant {
public:
    yyvariant() {}
    yyvariant(const yyvariant& other) { for_each({take_if_held<Types, const Types&>(other)...}); }
    yyvariant(yyvariant&& other) noexcept { *this = std::move(other); }
    yyvariant& operator=(const yyvariant& other) { return *this = yyvariant(other); }
    yyvariant& operator=(yyvariant&& other) noexcept {
        if (this == &other) return *this;
        clear();
        for_each({take_if_held<Types, Types&&>(other)...});
        return *this;
    }
    ~yyvariant() { clear(); }

    template <class Held, class... Arguments>
    Held& emplace(Arguments&&... arguments) {
        clear();
        Held* const made = ::new (address()) Held(std::forward<Arguments>(arguments)...);
        held_ = yyplace_among_token_types<Held, Types...>::value;
        return *made;
    }
    // Bison's older name.
    template <class Held>
    Held& build() { return emplace<Held>(); }
    template <class Held>
    Held& build(Held given) { return emplace<Held>(std::move(given)); }

    // If it holds no such value, it makes one.
    template <class Held>
    Held& as() { return holds<Held>() ? *static_cast<Held*>(address()) : emplace<Held>(); }
    template <class Held>
    const Held& as() const { return *static_cast<const Held*>(const_cast<yyvariant*>(this)->address()); }

private:
    void* address() { return &storage_; }
    template <class Held>
    bool holds() const { return held_ == yyplace_among_token_types<Held, Types...>::value; }

    // C++11 has no folds. Each of these is called for every type, and returns whether it has acted.
    static void for_each(std::initializer_list<bool>) {}
    void clear() { for_each({destroy_if_held<Types>()...}); }
    template <class Held>
    bool destroy_if_held() {
        if (!holds<Held>()) return false;
        as<Held>().~Held();
        held_ = 0;
        return true;
    }
    template <class Held, class Given, class Other>
    bool take_if_held(Other& other) {
        if (held_ != 0 || !other.template holds<Held>()) return false;
        emplace<Held>(static_cast<Given>(other.template as<Held>()));
        return true;
    }

    yystorage<Types...> storage_;
    int held_ = 0;
};
);

} // namespace ctlr::detail
// clang-format on

#undef CTLR_WITH_SOURCE
#pragma pop_macro("columns")
#pragma pop_macro("lines")

namespace ctlr::yacc {

template <class Filename = const std::string>
using position = typename detail::yacc_places<Filename>::position;
template <class Filename = const std::string>
using location = typename detail::yacc_places<Filename>::location;
template <class... Types>
using variant = detail::yyvariant<Types...>;

// Each is one line. The first defines `position` and `location` for a `yyfilename`, and the second `yyvariant`.
inline constexpr const char* location_source = detail::yacc_places<const std::string>::source;
inline constexpr const char* variant_source = detail::yacc_variant_source;

} // namespace ctlr::yacc
