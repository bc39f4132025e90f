// Runs the firmware's calculator on this machine. board/ has the entry point for a Cortex-M.

#include <firmware/calculator.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    if (argc != 2) return std::fputs("usage: firmware EXPRESSION\n", stderr), 2;
    std::int32_t value = 0;
    if (const char* problem = firmware::evaluate(argv[1], value)) return std::fprintf(stderr, "%s\n", problem), 1;
    std::printf("%ld\n", static_cast<long>(value));
}
