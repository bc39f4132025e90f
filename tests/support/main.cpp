#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>
#include <support/skipping.hpp>

int main(int count, char** arguments) {
    constexpr int skipped = 77; // as tests/CMakeLists.txt tells ctest
    const int status = doctest::Context(count, arguments).run();
    return status == 0 && ctlr::test::has_skipped ? skipped : status;
}
