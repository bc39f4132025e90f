#include <ctlr/ctlr.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct table {
    int count = 0;
};

struct language : ctlr::grammar {
#if FAULT == NO_CONTEXT
    // says: convert
    // says: with a `context&` before the text
#else
    using context = table;
#endif
    struct name : token<int, "[a-z]+"> {
#if FAULT == CONTEXT_BY_VALUE
        // says: with a `context&` before the text
        static int convert(table known, std::string_view) { return ++known.count; }
#elif FAULT == ANOTHER_CONTEXT
        // says: with a `context&` before the text
        static int convert(int& count, std::string_view) { return ++count; }
#else
        static int convert(table& known, std::string_view) { return ++known.count; }
#endif
    };
    using start = ctlr::group<name>;
};

int main() {
#if FAULT == LEXER_ALONE
    // says: the convert() of name needs the context
    // says: lexer.next(parser)
    ctlr::lexer<language>("a").next();
#endif
    return ctlr::parse_tree<language>("a") ? 0 : 1;
}
