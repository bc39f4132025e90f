// No value refers to a temporary. tests/check/lifetimes.cpp has the cases that fail the build.

#include <support/parsing.hpp>

#include <any>
#include <functional>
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
    std::string_view note = "none";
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
