// The programs that no longer build, each after its step.

#include "steps.hpp"

#include <span>
#include <sstream>

namespace upgrade_tests {
namespace {

// Step: Declare it as the reference shows.
struct shallow : only<list<number>> {
    static constexpr ctlr::limits limits{.depth = 8};
    [[maybe_unused]] static constexpr int my_method = 0;
};
static_assert(ctlr::verify<shallow>);

// Step: Add an action, as in
struct falsehood : ctlr::nonterminal<bool> {
    static constexpr auto rules() {
        return rule<lit<"false">>([] { return false; });
    }
};
static_assert(!*ctlr::parse<only<falsehood>>("false"));

// Step: Add an action that builds the whole struct.
struct interval {
    int low, high;
};
struct point : ctlr::nonterminal<interval> {
    static constexpr auto rules() {
        return rule<number>([](int low) { return interval{low, 0}; });
    }
};
static_assert(ctlr::parse<only<point>>("7")->low == 7);

// Step: Add an action that calls the constructor that you mean.
struct blanks : ctlr::nonterminal<std::vector<std::string>> {
    static constexpr auto rules() {
        return rule<number>([](int count) { return std::vector<std::string>(static_cast<std::size_t>(count)); });
    }
};

// Step: Write that parameter as `context&`.
// Step: Keep that state in the context.
struct counted : ctlr::nonterminal<int> {
    static constexpr auto rules() {
        return rule<lit<"x">>([](int& count) { return ++count; });
    }
};
struct counting : only<list<counted>> {
    using context = int;
};

// Step: Give it a `convert` that picks the character.
struct character : token<char, "'.'"> {
    static constexpr char convert(std::string_view text) { return text[1]; }
};
static_assert(*ctlr::parse<only<character>>("'a'") == 'a');

// Step: Set `glr`, or remove the `merge`.
struct readings : ctlr::nonterminal<int> {
    static constexpr auto rules() {
        return ctlr::one_of(rule<number>, rule<readings, readings>([](int a, int b) { return a * b; }));
    }
    static constexpr int merge(int some, int others) { return some + others; }
};
struct merging : only<readings> {
    static constexpr bool glr = true;
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
};

// Step: Add `bool is_whole`.
// Step: Let the value own its text
struct quotation : token<std::string, "<"> {
    static std::size_t extend(std::string_view, std::string_view rest, bool /*is_whole*/) {
        return std::min(rest.find('>'), rest.size()) + 1;
    }
};

// Step: Give its size too
const unsigned char bytes[] = {'4', '2'};

// Step: Include `<ctlr/unicode.hpp>`
static_assert(ctlr::parse<only<ctlr::caseless<"é">>>("É") && !ctlr::parse<only<lit<"é">>>("É"));

// Step: Give it another name.
struct plant : lit<"fern"> {
    [[maybe_unused]] static constexpr int leaf_count = 3; // it was `leaves`
};
static_assert(ctlr::parse<only<plant>>("fern"));

// Step: Take the new counts from the message.
struct pairing : choice<number, group<pairing, pairing>> {};
struct recounted : only<pairing> {
    static constexpr ctlr::conflict_count expect{.shift_reduce = ctlr::summary<only<pairing>>.shift_reduce};
};
static_assert(ctlr::verify<recounted> && recounted::expect.shift_reduce == 1);

} // namespace
} // namespace upgrade_tests

int main() {
    using namespace upgrade_tests;
    int count = 0;
    require(ctlr::parse<only<blanks>>("3")->size() == 3);
    require(*ctlr::parse<counting>("x x", count) == std::vector{1, 2});
    require(*ctlr::parse<merging>("1 1 1") == 2);
    require(*ctlr::parse<only<quotation>>(std::istringstream("<a b>")) == "<a b>");
    require(*ctlr::parse<only<number>>(std::span(+bytes, sizeof bytes)) == 42);

    // Step: Take today's, or use `table_survey`
    const ctlr::runtime_grammar data{.tokens = {"n"}, .rules = {{"s", {"n"}}}};
    require(ctlr::table_survey(data).summary().states == 3 && ctlr::printable("\n") == "\\012");
}
