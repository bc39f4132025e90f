#include <latency/calculators.hpp>

#include "latency_bison.inc"
#include "latency_lexer.inc"

long with_re2c_and_bison(std::string_view text) {
    const char* place = text.data();
    long result = 0;
    return yyparse(place, result) == 0 ? result : wrong;
}
