#pragma once

// A sequence with a value of the user's own type.

#include <ctlr/declare/grouping.hpp>
#include <ctlr/declare/reshaping/search.hpp>

namespace ctlr {
namespace detail {

template <class Container>
struct element_for {
    using type = typename Container::value_type;
};
template <class Map>
    requires requires { typename Map::mapped_type; }
struct element_for<Map> {
    using type = std::pair<typename Map::key_type, typename Map::mapped_type>;
};

template <class T>
concept has_unique_keys = requires(T all, typename T::value_type element) { all.insert(std::move(element)).second; };

// The action that fills a container from a list of Values, with or without their spans.
template <class Container, class Value>
class fill {
public:
    using way = reshaping<typename element_for<Container>::type, Value>;

    template <class Element>
    static constexpr checked<Container> from(span whole, std::vector<Element>& elements) {
        if constexpr (fixed_array<Container>)
            if (elements.size() != std::tuple_size_v<Container>) return reject{"this has the wrong number of elements"};
        Container all{};
        std::vector<const void*> addresses; // by element, in a container with keys
        for (std::size_t i = 0; i < elements.size(); ++i) {
            located<Value> next = taken(std::move(elements[i]), whole);
            if (!mp::mp_front<typename way::conversions>::fits(next.value)) return reject{misfit_message}.at(next.span);
            if (!fixed_array<Container> && all.size() == all.max_size())
                return reject{"this is one too many"}.at(next.span);

            auto made = way::make(next.span, located<Value&>{next.value, next.span});
            if constexpr (fixed_array<Container>) {
                all[i] = std::move(made);
            } else if constexpr (!has_unique_keys<Container>) {
                all.insert(all.end(), std::move(made));
            } else if (const auto [place, is_new] = all.insert(std::move(made)); is_new) {
                addresses.push_back(address_in(place));
            } else {
                return given_twice(next.span, address_in(place), addresses, elements);
            }
        }
        return all;
    }

private:
    static constexpr located<Value> taken(located<Value>&& element, span) { return std::move(element); }
    static constexpr located<Value> taken(Value&& element, span whole) { return {std::move(element), whole}; }

    // Only in a container of nodes does an element stay where it is.
    static constexpr const void* address_in([[maybe_unused]] const auto& place) {
        if constexpr (requires { typename Container::node_type; }) return std::addressof(*place);
        return nullptr;
    }

    template <class Element>
    static constexpr reject given_twice(span second, const void* first, const std::vector<const void*>& addresses,
                                        [[maybe_unused]] const std::vector<Element>& elements) {
        reject made = reject{"this key is given twice"}.at(second);
        if constexpr (!same<Element, Value>)
            for (std::size_t i = 0; first != nullptr && i < addresses.size(); ++i)
                if (addresses[i] == first) return made.note(elements[i].span, "it is first given here");
        return made;
    }
};

template <class Container, class Value, class Element>
struct fill_action {
    constexpr checked<Container> operator()(span whole, std::vector<Element>&& elements) const {
        return fill<Container, Value>::from(whole, elements);
    }
};

template <class T, class List>
concept is_filled_by = is_vector<List> && !same<T, List> && (takes_insertions<T> || fixed_array<T>) && !view_type<T> &&
                       is_way<typename fill<T, typename List::value_type>::way> &&
                       fill<T, typename List::value_type>::way::risk != hazard::dangles;

// A list whose rules are the library's, and whose elements can be located.
template <class S>
concept is_plain_list =
    same<decltype(S::rules()), decltype(S::template ctlr_over<typename S::ctlr_element>::rules())> &&
    !has_span<typename S::ctlr_element>;

// The same list, with the span of each element.
template <class List>
struct with_spans : List::template ctlr_over<located<typename List::ctlr_element>> {};

template <class T, class... Values>
concept could_be_wrapped = sizeof...(Values) == 1 && (same<Values, T> && ...) && size_of<members_after_span<T>> == 1 &&
                           is_way<way_from<T, mp::mp_front<members_after_span<T>>>>;

template <class Word, class T, class... Symbols, class... Values>
constexpr auto rule_for_type(mp_list<Symbols...>, mp_list<Values...>) {
    using list = mp::mp_front<mp_list<Values..., void>>;
    if constexpr (any_of<(!one_symbol<Symbols> && role_of<Symbols> != role::marker)...>) {
        return rule<misused<Word, "an inherited must be first in the rule itself">>;
    } else if constexpr (sizeof...(Values) == 1 && is_filled_by<T, list>) {
        using value = typename list::value_type;
        using elements = mp::mp_front<join<only_if<same<value_of<Symbols>, list>, Symbols>...>>;
        constexpr bool needs_spans = fill<T, value>::way::needs_span;
        constexpr bool may_blame_one = has_unique_keys<T> || fill<T, value>::way::risk == hazard::narrows;
        if constexpr (is_plain_list<elements> && (needs_spans || may_blame_one))
            return rule<either<same<Symbols, elements>, with_spans<elements>, Symbols>...>(
                fill_action<T, value, located<value>>{});
        else if constexpr (needs_spans)
            return rule<misused<Word, "its elements need their spans; put the list itself in it, not in another word">>;
        else
            return rule<Symbols...>(fill_action<T, value, value>{});
    } else if constexpr (any_of<same<value_of<Symbols>, void>...> && could_be_wrapped<T, Values...>) {
        return rule<misused<Word, "its value could pass through or go inside a new one; write a group to pass it, "
                                  "or a rule with an action to wrap it">>;
    } else {
        return rule<Symbols...>;
    }
}

} // namespace detail

// as -> Symbols..., whose values make a T as in a rule without an action. A list fills any container.
template <class T, class... Symbols>
struct as : nonterminal<T> {
    using ctlr_unnamed = as;
    static constexpr detail::placement ctlr_placement = detail::placement::at_choice;
    static constexpr auto rules() {
        return detail::rule_for_type<as, T>(detail::mp_list<Symbols...>{},
                                            detail::given_values<value_of<Symbols>...>{});
    }
};

} // namespace ctlr
