// Exits with 0 if only deep input allocates, and only with the heap allowed.

#include "shared_grammar.hpp"

#include <cstdlib>

namespace {

int allocations = 0;

struct nested : sums {
    struct group : nonterminal<int> {
        static constexpr auto rules() { return one_of(rule<lit<"(">, group, lit<")">>, rule<sum>, rule<error>); }
    };
    using start = group;
};
struct fixed : nested {
    static constexpr ctlr::limits limits{.depth = 500, .heap = false};
};
struct repaired : fixed {
    static constexpr bool repair = true;
};

} // namespace

void* operator new(std::size_t size) {
    ++allocations;
    return std::malloc(size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

int main() {
    char deep[402]{};
    for (int i = 0; i < 401; ++i) deep[i] = "(7)"[i < 200 ? 0 : i == 200 ? 1 : 2];
    const bool right = *ctlr::parse<nested>("((1+2))") == 3 && *ctlr::parse<fixed>(deep) == 7 &&
                       *ctlr::parse<repaired>("((1+2)") == 3 &&
                       ctlr::render(ctlr::parse<nested>("(+)").error(), "(+)").size() > 0;
    if (!right || allocations != 0) return 1;
    return *ctlr::parse<nested>(deep) == 7 && allocations > 0 ? 0 : 2;
}
