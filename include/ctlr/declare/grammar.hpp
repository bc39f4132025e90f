#pragma once

#include <ctlr/declare/as.hpp>
#include <ctlr/declare/control.hpp>
#include <ctlr/declare/grouping.hpp>
#include <ctlr/declare/modes.hpp>
#include <ctlr/declare/operands.hpp>
#include <ctlr/declare/or_keyword.hpp>
#include <ctlr/declare/repetition.hpp>
#include <ctlr/declare/settings.hpp>

namespace ctlr {

// A base that brings the words of a grammar into scope, and the default of each setting.
struct grammar {
    template <class T = void, fixed_string Pattern = "">
    using token = ctlr::token<T, Pattern>;
    template <fixed_string Text>
    using lit = ctlr::lit<Text>;
    template <fixed_string Text>
    using caseless = ctlr::caseless<Text>;
    template <fixed_string Pattern>
    using pattern = ctlr::pattern<Pattern>;
    using error = ctlr::error;
    template <class T = void>
    using nonterminal = ctlr::nonterminal<T>;

    template <class... Items>
    static constexpr detail::bare_rule<Items...> rule{};
    static constexpr detail::gather_alternatives one_of{};
    template <class Tag>
    using prec = ctlr::prec<Tag>;
    template <class Token>
    using prefer_shift = ctlr::prefer_shift<Token>;

    template <class X>
    using opt = ctlr::opt<X>;
    template <class X, class Separator = void>
    using list = ctlr::list<X, Separator>;
    template <class X, class Separator = void>
    using list1 = ctlr::list1<X, Separator>;

    template <class... Symbols>
    using symbols = ctlr::symbols<Symbols...>;
    template <class... Levels>
    using levels = ctlr::levels<Levels...>;
    template <class... Tags>
    using left = ctlr::left<Tags...>;
    template <class... Tags>
    using right = ctlr::right<Tags...>;
    template <class... Tags>
    using nonassoc = ctlr::nonassoc<Tags...>;
    template <class... Tags>
    using level = ctlr::level<Tags...>;

    using precedence = ctlr::levels<>;
    using order = ctlr::symbols<>;
    using skip = ctlr::symbols<>;
    using context = void;
    static constexpr ctlr::method method = ctlr::method::lalr;
    static constexpr ctlr::driver driver = ctlr::driver::automatic;
    static constexpr ctlr::conflict_count expect{};
    static constexpr ctlr::limits limits{};
};

} // namespace ctlr
