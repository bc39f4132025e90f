// No value refers to a temporary. tests/check/lifetimes.cpp has the cases that fail the build.

#include <support/parsing.hpp>

#include <any>
#include <functional>
#include <memory>
#include <set>
#include <span>

using namespace ctlr::test;

namespace {

struct owned : ctlr::token<std::string, "[a-z]+"> {};
struct viewed : ctlr::token<std::string_view, "[a-z]+"> {};

using pool = std::set<std::string, std::less<>>;

template <class T, auto Action, class Symbol = owned>
struct pooled : spaced {
    struct value : nonterminal<T> {
        static constexpr auto rules() { return rule<Symbol>(Action); }
    };
    using start = value;
    using context = pool;
};

const std::string& intern(pool& names, const std::string& text) { return *names.insert(text).first; }

TEST_CASE("a reference that an action returns is not copied first") {
    pool names;
    const std::string_view plain = *ctlr::parse<pooled<std::string_view, intern>>("abc", names);
    CHECK(plain.data() == names.begin()->data());
    const auto optional = *ctlr::parse<pooled<std::optional<std::string_view>, intern>>("abc", names);
    CHECK(optional->data() == names.begin()->data());
    const auto wrapped = *ctlr::parse<pooled<std::reference_wrapper<const std::string>, intern>>("abc", names);
    CHECK(&wrapped.get() == &*names.begin());

    constexpr auto checked = [](pool& all, const std::string& text) -> ctlr::checked<std::string_view> {
        return intern(all, text);
    };
    CHECK(ctlr::parse<pooled<std::string_view, checked>>("abc", names)->data() == names.begin()->data());
}

struct sink {
    sink(std::string&& taken) : text(std::move(taken)) {}
    std::string text;
};

TEST_CASE("nor is it moved from") {
    pool names;
    CHECK(*ctlr::parse<pooled<std::string, intern>>("abc", names) == "abc");
    CHECK(ctlr::parse<pooled<sink, intern>>("abc", names)->text == "abc");
    CHECK(*names.begin() == "abc");
    CHECK(*ctlr::parse<pooled<std::string, std::identity{}>>(repeat("a", 100), names) == repeat("a", 100));
}

template <class G>
bool is_caught(const std::string& text) {
    pool names;
    const auto result = ctlr::parse<G>(text, names);
    return outline(result) == "rejected@0" &&
           std::string_view(result.error().message).starts_with("an action returned");
}

TEST_CASE("a view of the action's own argument is an error") {
    // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter): that is the mistake
    constexpr auto same = [](const std::string& text) -> const std::string& { return text; };
    constexpr auto tail = [](std::string_view text) { return text.substr(1); };
    constexpr auto last = [](const std::vector<std::string>& all) {
        return std::pair(1, std::string_view(all.back()));
    };
    constexpr auto all = [](const std::vector<std::string>& words) { return std::span(words); };
    for (const std::string& text : {std::string("ab"), repeat("a", 100)}) {
        CHECK(is_caught<pooled<std::string_view, same>>(text));
        CHECK(is_caught<pooled<std::optional<std::string_view>, tail>>(text));
        CHECK(is_caught<pooled<std::pair<int, std::string_view>, last, ctlr::list1<owned>>>(text));
        CHECK(is_caught<pooled<std::span<const std::string>, all, ctlr::list1<owned>>>(text));
    }
}

struct entry {
    int line;
    std::string_view key;
};
struct tagged_union {
    std::string_view key;
    union {
        int whole;
        float real;
    };
};
struct with_array {
    char codes[3];
    std::string_view key;
};
struct boxed_name {
    std::string text;
};

TEST_CASE("so is one inside a struct, a container or a box") {
    using view = std::string_view;
    using text = const std::string&;
    constexpr auto in_struct = [](text key) { return entry{1, key}; };
    constexpr auto in_vector = [](text key) { return std::vector<entry>{{1, "a"}, {2, "b"}, {3, key}}; };
    constexpr auto in_set = [](text key) { return std::set<view>{key}; };
    constexpr auto in_box = [](text key) { return std::make_unique<entry>(entry{1, key}); };
    constexpr auto in_variant = [](text key) { return std::variant<int, entry>(entry{1, key}); };
    constexpr auto as_pointer = [](text key) { return key.c_str(); };
    constexpr auto of_member = [](const boxed_name& name) { return view(name.text); };
    for (const std::string& given : {std::string("ab"), repeat("a", 100)}) {
        CHECK(is_caught<pooled<entry, in_struct>>(given));
        CHECK(is_caught<pooled<std::vector<entry>, in_vector>>(given));
        CHECK(is_caught<pooled<std::set<view>, in_set>>(given));
        CHECK(is_caught<pooled<std::unique_ptr<entry>, in_box>>(given));
        CHECK(is_caught<pooled<std::variant<int, entry>, in_variant>>(given));
        CHECK(is_caught<pooled<const char*, as_pointer>>(given));
        CHECK(is_caught<pooled<view, of_member, one_rule<boxed_name, owned>::start>>(given));
    }
}

TEST_CASE("a struct that cannot be taken apart is left alone") {
    pool names;
    constexpr auto with_union = [](pool& all, const std::string& key) { return tagged_union{intern(all, key), {1}}; };
    constexpr auto with_codes = [](pool& all, const std::string& key) { return with_array{"ab", intern(all, key)}; };
    CHECK(ctlr::parse<pooled<tagged_union, with_union>>("abc", names)->key == "abc");
    CHECK(ctlr::parse<pooled<with_array, with_codes>>("abc", names)->key == "abc");
}

struct keyword : ctlr::token<std::string_view, "[a-z]+"> {
    static inline pool seen;
    static const std::string& convert(std::string_view text) { return *seen.emplace(text).first; }
};

TEST_CASE("a token may view what its convert() keeps") {
    const std::string_view kept = *ctlr::parse<one_rule<std::string_view, keyword>>("abc");
    CHECK(kept.data() == keyword::seen.begin()->data());
}

struct length {
    length(std::string_view text) : size(text.size()) {}
    std::size_t size;
};
struct mixed {
    std::string name;
    std::any anything;
    std::optional<std::string> alias;
};
struct label {
    std::string_view text;
};

TEST_CASE("values that only look as if they might dangle are taken") {
    CHECK(ctlr::parse<one_rule<length, owned>>("abc")->size == 3);
    CHECK(ctlr::parse<one_rule<mixed, owned, owned, owned>>("a b c")->alias == "c");
    CHECK(ctlr::parse<one_rule<label, viewed>>("abc")->text == "abc");
    CHECK(ctlr::parse<one_rule<std::pair<std::string, std::string>, viewed, viewed>>("a b")->second == "b");
}

struct tagged : ctlr::token<std::pair<std::string_view, std::string>, "[a-z]+"> {
    static ctlr_value convert(std::string_view text) { return {text, "word"}; }
};

TEST_CASE("temporary text may be parsed if the result holds no view") {
    pool names;
    constexpr auto size = [](const tagged::ctlr_value& word) { return word.first.size(); };
    CHECK(*ctlr::parse<pooled<std::size_t, size, tagged>>(repeat("a", 100), names) == 100);
}

} // namespace
