#pragma once

// What can be wrong with `using replacements`.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/uses.hpp>

namespace ctlr::detail {

template <class Replacement, fixed_string Why, fixed_string Fix>
struct bad_replacement {
    static constexpr void write(prose& out) {
        out << named<Replacement>{} << ' ' << Why.text << "\n  fix:    " << Fix.text;
    }
};

template <class Old, class New>
struct replacement_of_another_value {
    static constexpr void write(prose& out) {
        out << named<replace<Old, New>>{} << " would change the value that the rules around it get";
        out << "\n  holds:  " << spelled<value_of<New>>{};
        out << "\n  fix:    let " << named<New>{} << " hold " << spelled<value_of<Old>>{};
    }
};

template <class Old, class New>
struct replacement_by_itself {
    static constexpr void write(prose& out) {
        out << named<New>{} << " replaces " << named<Old>{} << ", so it cannot have that as a whole rule";
        out << "\n  fix:    to keep the old rules, write one_of(" << named<Old>{} << "::rules(), ...) in its rules()";
    }
};

template <class T>
struct same_as {
    template <class Other>
    using fn = mp::mp_bool<same<T, Other>>;
};

template <class Old, class... Items>
constexpr bool is_a_whole_rule(mp_list<Items...>) {
    constexpr bool is_old[] = {false, same<Items, Old>...};
    constexpr bool ends_rule[] = {true, same<Items, rule_end>...};
    for (std::size_t i = 1; i < sizeof...(Items); ++i)
        if (ends_rule[i - 1] && is_old[i] && ends_rule[i + 1]) return true;
    return false;
}

// The value of a keyword is made from the text and by the `convert` of the old symbols.
template <class S, class Old>
concept reads_value_from = is_in<typename S::ctlr_tokens, Old> && !same<value_of<S>, void>;
template <class Old, class... S>
constexpr bool makes_keyword_value(mp_list<S...>) {
    return any_of<reads_value_from<S, Old>...>;
}

// Never called: the result lists the fault, if there is one.
template <class G, class Malformed>
constexpr auto find_replacement_fault(Malformed*) {
    return mp_list<bad_replacement<Malformed, "is no replacement", "write symbols<ctlr::replace<Old, New>, ...>">>{};
}
template <class G, class Old, class New>
constexpr auto find_replacement_fault(replace<Old, New>*) {
    using own = replace<Old, New>;
    using all = replacing<replacements_of<G>>;
    using reached = reached_in<contents, G>;
    if constexpr (role_of<Old> != role_of<New> || same<Old, error> || same<New, error> ||
                  (role_of<Old> != role::terminal && role_of<Old> != role::nonterminal))
        return mp_list<
            bad_replacement<own, "is misused", "replace a token by a token, or a nonterminal by a nonterminal">>{};
    else if constexpr (size_of<those_that<typename all::befores, same_as<Old>::template fn>> > 1)
        return mp_list<bad_replacement<own, "is not the only replacement of that symbol",
                                       "keep one, or replace the earlier successor">>{};
    else if constexpr (is_in<typename all::befores, typename all::template last_successor<Old>::type>)
        return mp_list<bad_replacement<own, "leads in a circle", "let the last successor be a new symbol">>{};
    else if constexpr (!same<value_of<Old>, value_of<New>>)
        return mp_list<replacement_of_another_value<Old, New>>{};
    else if constexpr (size_of<those_that<reached, mentioning<Old>::template fn>> == 0 &&
                       !is_in<join<starts_of<G>, order_of<G>, typename all::afters>, Old>)
        return mp_list<bad_replacement<own, "replaces a symbol that no rule uses", "write the old symbol first">>{};
    else if constexpr (is_a_whole_rule<Old>(typename contents<New>::items{}))
        return mp_list<replacement_by_itself<Old, New>>{};
    else if constexpr (makes_keyword_value<Old>(reached{}))
        return mp_list<bad_replacement<own, "replaces a token of an or_keyword that has a value",
                                       "replace that or_keyword too, by one with the new token">>{};
    else
        return mp_list<>{};
}

template <class G, class... Each>
auto faults_of_replacements(mp_list<Each...>)
    -> join<decltype(detail::find_replacement_fault<G>(static_cast<Each*>(nullptr)))...>;
template <class G>
using replacement_faults = decltype(detail::faults_of_replacements<G>(replacements_of<G>{}));

} // namespace ctlr::detail
