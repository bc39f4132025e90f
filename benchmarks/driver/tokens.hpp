#pragma once

// The driver benchmark's input. A token's number is its place among the grammar's terminals; the end follows them.

#include <cstdint>

struct ready_token {
    std::int32_t terminal;
    std::int32_t value;
};

// Parses one sentence, which ends in the end token. Returns false on a syntax error.
using token_parser = bool (*)(const ready_token* tokens, long& value);

// Each generated parser enrols itself.
bool enrol(const char* grammar, const char* contender, token_parser parse);
