// Runs the firmware's calculator on this machine. board/ has the entry point for a Cortex-M.

#include <common/input.hpp>
#include <firmware/calculator.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("usage: firmware EXPRESSION\n", stderr);
        return examples::bad_usage;
    }
    std::int32_t value = 0;
    const char* const problem = firmware::evaluate(argv[1], value);
    if (problem != nullptr) {
        std::fprintf(stderr, "%s\n", problem);
        return examples::bad_input;
    }
    std::printf("%ld\n", static_cast<long>(value));
    return examples::success;
}
