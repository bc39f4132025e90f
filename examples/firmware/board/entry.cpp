// What a board's command loop would call. docs/embedding.md has the command that links it.

#include <firmware/calculator.hpp>

extern "C" const char* calculate(const char* line, std::int32_t* value) { return firmware::evaluate(line, *value); }
