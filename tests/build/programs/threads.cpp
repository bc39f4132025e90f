// For ThreadSanitizer: parses, errors and trees from several threads at once.

#include "shared_grammar.hpp"

#include <atomic>
#include <thread>

int main() {
    std::atomic<int> right = 0;
    std::vector<std::thread> threads(4);
    for (std::thread& thread : threads)
        thread = std::thread([&right] {
            int count = 0;
            for (int i = 0; i < 2000; ++i)
                count += *ctlr::parse<sums>("1+2+3") == 6 && ctlr::parse_tree<sums>("1+2")->nodes().size() == 5 &&
                         ctlr::render(ctlr::parse<sums>("1++").error(), "1++").size() > 0;
            right += count;
        });
    for (std::thread& thread : threads) thread.join();
    return right == 8000 ? 0 : 1;
}
