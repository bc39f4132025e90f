#pragma once

// Tells the standard library's wrappers, containers and views by their members, which spares users their headers.

#include <ctlr/types/selection.hpp>

#include <optional>
#include <type_traits>
#include <utility>

namespace ctlr::detail {

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;

// A class template's arguments. They are the elements of a pair or a tuple, and the alternatives of a variant.
template <class T>
using parts_of = mp::mp_rename<T, mp_list>;

template <class T>
concept pair_or_tuple =
    mp::mp_is_list<T>::value && requires { requires std::tuple_size<T>::value == mp::mp_size<T>::value; };

template <class T>
concept variant_type = mp::mp_is_list<T>::value && requires(const T& value) { value.valueless_by_exception(); };

template <class T>
concept fixed_array = requires(const T& array) {
    std::tuple_size<T>::value;
    array.data();
};

// Its last template argument is its allocator.
template <class T>
concept standard_container = requires {
    typename T::value_type;
    requires std::is_same_v<typename T::allocator_type, last_of<parts_of<T>>>;
};

// Like std::unique_ptr and std::shared_ptr, of one object.
template <class T>
concept box_type = requires(const T& box) {
    requires std::is_same_v<decltype(*box), typename T::element_type&>;
    static_cast<bool>(box);
};

template <class T>
concept sequence_type = requires(const T& all) {
    typename T::value_type;
    all.begin();
};

template <class T>
concept takes_insertions =
    requires(T all, typename T::value_type element) { all.insert(all.end(), std::move(element)); };

// Like std::string_view and std::span.
template <class T>
concept view_type = std::is_trivially_copyable_v<T> &&
                    (requires(T view) { view.remove_prefix(0); } || requires(T view) { view.subspan(0); });

// A value with a destructor, or with room for its elements inside it, is taken to own what it holds.
template <class T>
concept owner_type = std::is_class_v<T> && (!std::is_trivially_destructible_v<T> || fixed_array<T> ||
                                            requires(const T& buffer) { buffer.capacity(); });

} // namespace ctlr::detail
