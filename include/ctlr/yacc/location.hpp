#pragma once

// The locations of Bison's C++ parsers, with the members that scanners use, and what Bison does by default with those
// and with a YYLTYPE.

#include <cstdio>
#include <ostream>
#include <string>

// term.h defines these as macros, and Bison's interface needs the names.
#pragma push_macro("lines")
#pragma push_macro("columns")
#undef lines
#undef columns

namespace ctlr::yacc {

template <class Filename = const std::string>
struct position {
    using filename_type = Filename;
    using counter_type = int;
    static constexpr int first = 1; // line and column

    Filename* filename;
    int line;
    int column;

    explicit position(Filename* file = nullptr, int at_line = first, int at_column = first)
        : filename(file), line(at_line), column(at_column) {}
    void initialize(Filename* file = nullptr, int at_line = first, int at_column = first) {
        *this = position(file, at_line, at_column);
    }

    void lines(int count = 1) {
        if (count == 0) return;
        line = moved(line, count);
        column = first;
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

    friend std::ostream& operator<<(std::ostream& out, const position& place) {
        if (place.filename) out << *place.filename << ':';
        return out << place.line << '.' << place.column;
    }

private:
    static int moved(int from, int count) { return from + count < first ? first : from + count; }
};

template <class Filename = const std::string>
struct location {
    using filename_type = Filename;
    using counter_type = int;
    using point = position<Filename>;

    point begin;
    point end;

    location(const point& from, const point& to) : begin(from), end(to) {}
    explicit location(const point& at = point()) : location(at, at) {}
    explicit location(Filename* file, int line = point::first, int column = point::first)
        : location(point(file, line, column)) {}
    void initialize(Filename* file = nullptr, int line = point::first, int column = point::first) {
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
    friend bool operator==(const location&, const location&) = default;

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

// For YYLLOC_DEFAULT. The first part is the symbol before the rule, at whose end an empty rule lies.
template <class Location, class Parts>
void join_locations(Location& whole, const Parts& parts, int count) {
    if constexpr (requires { whole.first_line; }) {
        whole.first_line = count > 0 ? parts[1].first_line : parts[0].last_line;
        whole.first_column = count > 0 ? parts[1].first_column : parts[0].last_column;
        whole.last_line = parts[count].last_line;
        whole.last_column = parts[count].last_column;
    } else {
        whole.begin = count > 0 ? parts[1].begin : parts[0].end;
        whole.end = parts[count].end;
    }
}

// For YYLOCATION_PRINT. A negative line or column is unknown, and the last column is one past the end.
template <class Location>
void print_location(std::FILE* out, const Location& where) {
    const int last_column = where.last_column != 0 ? where.last_column - 1 : 0;
    if (where.first_line >= 0) {
        std::fprintf(out, "%d", where.first_line);
        if (where.first_column >= 0) std::fprintf(out, ".%d", where.first_column);
    }
    if (where.last_line < 0) return;
    if (where.first_line < where.last_line) {
        std::fprintf(out, "-%d", where.last_line);
        if (last_column >= 0) std::fprintf(out, ".%d", last_column);
    } else if (last_column >= 0 && where.first_column < last_column) {
        std::fprintf(out, "-%d", last_column);
    }
}

} // namespace ctlr::yacc

#pragma pop_macro("columns")
#pragma pop_macro("lines")
