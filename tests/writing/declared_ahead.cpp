// Words in base clauses that name symbols which are defined later.

#include <support/parsing.hpp>

using namespace ctlr::test;
using ctlr::as, ctlr::choice, ctlr::group, ctlr::located, ctlr::value_of;

namespace {

struct ahead : spaced {
    struct number;
    struct word;
    struct row;
    struct name : ctlr::or_keyword<word, lit<"row">> {};
    struct start : list1<choice<row, name>, ctlr::trailing<lit<";">>> {};
    struct row : group<lit<"row">, list<located<number>, lit<",">>, opt<group<lit<"=">, number>>, lit<".">> {};
    struct number : token<int, "[0-9]+"> {};
    struct word : token<std::string_view, "[a-z]+"> {};
};
using row_value = std::tuple<std::vector<located<int>>, std::optional<int>>;
static_assert(std::is_same_v<value_of<ahead::start>, std::vector<std::variant<row_value, std::string_view>>>);

TEST_CASE_TEMPLATE("a symbol that is defined later has its value", G, BOTH_DRIVERS(ahead)) {
    const auto found = ctlr::parse<G>("row 1, 22 = 3.; row;").value();
    const auto& [numbers, sum] = std::get<row_value>(found.at(0));
    CHECK((numbers.at(1).value == 22 && numbers.at(1).span == ctlr::span{7, 9} && sum == 3));
    CHECK(std::get<std::string_view>(found.at(1)) == "row");
}

struct circles : spaced {
    struct block;
    struct item : choice<lit<"x">, block> {};
    struct block : group<lit<"{">, list<item>, lit<"}">> {};
    struct number : token<int, "[0-9]+"> {};
    struct sum : as<int, choice<number, group<lit<"(">, sum, lit<")">>>> {};
    struct start : group<block, sum, block> {};
};
static_assert(std::is_void_v<value_of<circles::item>> && *ctlr::parse<circles>("{x{}} ((7)) {}") == 7);

struct untyped : spaced {
    struct value;
    struct word : token<std::string, "[a-z]+"> {};
    struct member : group<word, lit<":">, value> {};
    struct value : choice<word, group<lit<"{">, list<member, lit<",">>, lit<"}">>> {};
    using start = value;
    static constexpr bool repair = true;
};

TEST_CASE("a tree needs no value, so a word may contain itself") {
    const auto tree = ctlr::parse_tree<untyped>("{a: {b c}}");
    CHECK((tree.errors().size() == 1 && tree->root().is<untyped::value>()));
}

} // namespace
