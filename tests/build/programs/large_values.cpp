// A parse takes a bounded amount of call stack, and room for a few values, however large they are.

#include <ctlr/ctlr.hpp>

#include <array>
#include <pthread.h>
#include <string>

namespace {

constexpr std::size_t fixed_share = 96 * 1024, values_at_once = 8;
constexpr int depth = 120;

template <std::size_t Size, ctlr::driver Driver>
struct blocks : ctlr::grammar {
    using block = std::array<char, Size>;
    struct letter : token<block, "[a-z]"> {
        static block convert(std::string_view text) { return {text[0]}; }
    };
    struct nest : nonterminal<block> {
        static block deeper(block inner) {
            ++inner[1];
            return inner;
        }
        static constexpr auto rules() {
            return one_of(rule<letter>, rule<lit<"(">, nest, lit<")">>([](block inner) { return deeper(inner); }),
                          rule<lit<"[">, nest, lit<"]">>(deeper));
        }
    };
    using start = nest;
    static constexpr auto driver = Driver;
};

template <class G>
void* parse_deeply(void* found_depth) {
    const std::string text = std::string(depth, '(') + "x" + std::string(depth, ')');
    *static_cast<char*>(found_depth) = ctlr::parse<G>(text)->at(1);
    return nullptr;
}

template <std::size_t Size, ctlr::driver Driver>
bool fits() {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, fixed_share + values_at_once * Size);
    pthread_t thread;
    char found_depth = 0;
    if (pthread_create(&thread, &attributes, parse_deeply<blocks<Size, Driver>>, &found_depth) != 0) return false;
    pthread_join(thread, nullptr);
    return found_depth == depth;
}

} // namespace

int main() {
    using enum ctlr::driver;
    return fits<200, unrolled>() && fits<4096, unrolled>() && fits<65536, unrolled>() && fits<65536, table>() ? 0 : 1;
}
