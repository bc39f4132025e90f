#pragma once

// What Bison does by default with a YYLTYPE, or with the location of a parser in C++.

#include <cstdio>

namespace ctlr::yacc {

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
template <class Location, class Print = int (*)(std::FILE*, const char*, ...)>
void print_location(std::FILE* out, const Location& where, Print print = &std::fprintf) {
    const int last_column = where.last_column != 0 ? where.last_column - 1 : 0;
    if (where.first_line >= 0) {
        print(out, "%d", where.first_line);
        if (where.first_column >= 0) print(out, ".%d", where.first_column);
    }
    if (where.last_line < 0) return;
    if (where.first_line < where.last_line) {
        print(out, "-%d", where.last_line);
        if (last_column >= 0) print(out, ".%d", last_column);
    } else if (last_column >= 0 && where.first_column < last_column) {
        print(out, "-%d", last_column);
    }
}

} // namespace ctlr::yacc
