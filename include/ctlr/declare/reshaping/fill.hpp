#pragma once

#include <ctlr/declare/reshaping/search.hpp>

namespace ctlr::detail {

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

// The action that fills a container from a list of Values. An Element is one of those, perhaps with its span.
template <class Container, class Value, class Element = Value>
class fill {
public:
    using way = reshaping<typename element_for<Container>::type, Value>;

    constexpr checked<Container> operator()(span whole, std::vector<Element>&& elements) const {
        if constexpr (fixed_array<Container>)
            if (elements.size() != std::tuple_size_v<Container>)
                return refusal("this has the wrong number of elements");
        Container all{};
        std::vector<address> addresses; // by element, in a container with keys
        for (std::size_t i = 0; i < elements.size(); ++i) {
            located<Value> next = taken(std::move(elements[i]), whole);
            if (!mp::mp_front<typename way::conversions>::fits(next.value))
                return refusal(misfit_message).at(next.span);
            if (!fixed_array<Container> && all.size() == all.max_size())
                return refusal("this is one too many").at(next.span);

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
    using address = const typename Container::value_type*;

    static constexpr reject refusal(const char* why) { return {fixed_message{why}}; }

    static constexpr located<Value> taken(located<Value>&& element, span) { return std::move(element); }
    static constexpr located<Value> taken(Value&& element, span whole) { return {std::move(element), whole}; }

    // Only in a container of nodes does an element stay where it is.
    static constexpr address address_in([[maybe_unused]] const auto& place) {
        if constexpr (requires { typename Container::node_type; }) return std::addressof(*place);
        return nullptr;
    }

    static constexpr reject given_twice(span second, address first, const std::vector<address>& addresses,
                                        [[maybe_unused]] const std::vector<Element>& elements) {
        reject made = refusal("this key is given twice").at(second);
        if constexpr (!same<Element, Value>)
            for (std::size_t i = 0; first != nullptr && i < addresses.size(); ++i)
                if (addresses[i] == first) return made.note(elements[i].span, fixed_message{"it is first given here"});
        return made;
    }
};

template <class T, class List>
concept is_filled_by = is_vector<List> && !same<T, List> && (takes_insertions<T> || fixed_array<T>) && !view_type<T> &&
                       is_way<typename fill<T, typename List::value_type>::way> &&
                       fill<T, typename List::value_type>::way::risk != hazard::dangles;

} // namespace ctlr::detail
