#include <trees/language.hpp>

#include <ranges>

using namespace tree_tests;
using tree = ctlr::tree<script>;

namespace {

const std::string text = "let a = f(1, g(2), # two\n 3); # end\nlet b;";

constexpr bool works_in_a_constant_expression() {
    const auto parsed = ctlr::parse_tree<script>("let a = 1; # one");
    const tree copy = tree(*parsed);
    const auto setting = copy.child<script::setting>(copy.root());
    return copy.child<script::number>(*setting)->span().begin == 8 && copy.leaves().back().is<script::comment>() &&
           copy.parent(*copy.at(4))->is<script::setting>();
}
static_assert(works_in_a_constant_expression());

template <class Range>
concept is_light = std::ranges::view<Range> && std::ranges::borrowed_range<Range> && std::ranges::forward_range<Range>;

static_assert(is_light<decltype(std::declval<const tree&>().nodes())> &&
              std::ranges::random_access_range<decltype(std::declval<const tree&>().nodes())>);
static_assert(is_light<decltype(std::declval<const tree&>().leaves())> &&
              is_light<decltype(std::declval<const tree&>().children<script::name>(tree::node{}))>);
static_assert(std::ranges::input_range<decltype(std::declval<const tree&>().walk(tree::node{}))>);

} // namespace

TEST_CASE("children are found by symbol, through words but not through names") {
    const tree whole = *ctlr::parse_tree<script>(text);
    const auto settings = whole.children<script::setting>(whole.root());
    REQUIRE(settings.size() == 2);
    const auto call = whole.child<script::call>(settings[0]);
    REQUIRE(call != nullptr);
    CHECK(texts_of(whole.children<script::name>(settings[0]), text) == "a|");
    CHECK(texts_of(whole.children<script::number>(*call), text) == "1|3|");
    CHECK(texts_of(whole.children<script::comment>(*call), text) == "# two|");
    CHECK(texts_of(whole.children<script::comment>(whole.root()), text) == "# end|");
    CHECK(whole.children(*whole.child<script::list<script::sum, ctlr::trailing<ctlr::lit<",">>>>(*call)).size() == 5);
    CHECK(!whole.child<script::call>(settings[1]));
    CHECK(!whole.child<script::name>(whole.root()));
    CHECK((whole.root().as<script::file>() && !whole.root().as<script::call>()));
}

TEST_CASE("an offset leads to the innermost node, and that to its parents") {
    const tree whole = *ctlr::parse_tree<script>(text);
    std::string path;
    for (const tree::node* node = whole.at(text.find('2')); node != nullptr; node = whole.parent(*node))
        path.append(node->name().substr(0, node->name().find('<'))) += ' ';
    CHECK(path == "number list call list call group opt setting file ");
    CHECK(whole.at(text.find("two"))->is<script::comment>());
    CHECK(whole.at(text.size()) == nullptr);

    const auto gaps = ctlr::parse_tree<one_rule<void, ctlr::lit<"a">, ctlr::lit<"b">>>(" a b");
    CHECK((gaps->at(0) == nullptr && *gaps->at(2) == gaps->root() && gaps->leaves().size() == 2));
}

TEST_CASE("a walk enters and leaves each node, and can skip one") {
    const tree whole = *ctlr::parse_tree<script>(text);
    std::string seen;
    auto walk = whole.walk(whole.root());
    for (const auto [node, is_entering, depth] : walk) {
        if (node.is<script::call>()) seen += is_entering ? "<" + std::to_string(depth) : ">";
        if (node.is<script::call>()) walk.skip();
        if (is_entering && node.rule() == 0) seen += node.span().in(text);
    }
    CHECK(seen == "let a = <4>; # end\nlet b;");

    const auto deep = ctlr::parse_tree<script, script::sum>("1" + repeat("+1", 200'000));
    std::size_t deepest = 0;
    for (const auto step : deep->walk(deep->root())) deepest = std::max(deepest, step.depth);
    CHECK(deepest == 200'000);
}

TEST_CASE("the ranges work with the standard's algorithms and views") {
    const tree whole = *ctlr::parse_tree<script>(text);
    const auto is_number = [](const tree::node& node) { return node.is<script::number>(); };
    CHECK(std::ranges::find_if(whole.leaves(), is_number)->span().in(text) == "1");
    CHECK(std::count_if(whole.leaves().begin(), whole.leaves().end(), is_number) == 3);
    std::string backwards;
    for (const tree::node& node : whole.nodes() | std::views::reverse | std::views::filter(is_number))
        backwards += node.span().in(text);
    CHECK(backwards == "321");
    const std::vector<tree::node> leaves(whole.leaves().begin(), whole.leaves().end());
    CHECK(std::ranges::equal(whole.leaves() | std::views::reverse, leaves | std::views::reverse));
    auto counted = whole.walk(whole.root());
    CHECK(std::count_if(counted.begin(), counted.end(), [&](auto step) { return is_number(step.node); }) == 6);
    auto walk = whole.walk(whole.root());
    CHECK(std::ranges::distance(walk | std::views::filter([](auto step) { return step.depth == 0; })) == 2);
}

TEST_CASE("copies of nodes and trees stand alone, and ranges outlast a move") {
    const tree::node root = ctlr::parse_tree<script>(text)->root();
    CHECK(root.span().end == text.size());
    CHECK(texts_of((*ctlr::parse_tree<script>("let a;")).leaves(), "let a;") == "let| |a|;|");

    tree first = *ctlr::parse_tree<script>(text);
    const auto children = first.children(root);
    const tree copy = first;
    const tree moved = std::move(first);
    CHECK((&children[1] == &moved.children(root)[1] && copy.parent(children[1]) == &copy.root()));
    CHECK(difference_between(copy, moved) == "");
}

TEST_CASE("a span gives as much of its text as there is") {
    CHECK((ctlr::span{1, 3}.in("abcd") == "bc" && ctlr::span{2, 9}.in("abcd") == "cd"));
    CHECK((ctlr::span{7, 9}.in("abcd").empty() && ctlr::span{3, 1}.in("abcd").empty()));
}
