#pragma once

// Finds views inside values: by type at build time, and by address where only a run can tell.

#include <ctlr/types/shapes.hpp>

#include <cstdint>
#include <tuple>
#include <variant>

namespace ctlr::detail {

// Types may hold themselves, so the search must stop somewhere.
inline constexpr int deepest_view = 4;
inline constexpr std::size_t most_members_searched = 16;

template <class T, int Depth = deepest_view>
constexpr bool holds_view();

// Stand-ins for the initialisers of an aggregate's members. They are never evaluated.
template <std::size_t Place>
struct any_member {
    template <class Member>
    operator Member() const;
};
template <int Depth>
struct viewing_member {
    template <class Member>
        requires(holds_view<std::remove_cv_t<Member>, Depth>())
    operator Member() const;
};
struct no_member {};

// A member such as std::any takes whatever it is given, which proves nothing.
template <class T, int Depth, std::size_t... Earlier>
constexpr bool next_member_holds_view(std::index_sequence<Earlier...>) {
    return requires { T{any_member<Earlier>{}..., viewing_member<Depth>{}}; } &&
           !requires { T{any_member<Earlier>{}..., no_member{}}; };
}
template <class T, int Depth, std::size_t... Place>
constexpr bool any_member_holds_view(std::index_sequence<Place...>) {
    return (next_member_holds_view<T, Depth>(std::make_index_sequence<Place>{}) || ...);
}
template <int Depth, class... Parts>
constexpr bool any_part_holds_view(mp_list<Parts...>) {
    return (holds_view<std::remove_cvref_t<Parts>, Depth>() || ...);
}

template <class T, int Depth>
constexpr bool holds_view() {
    if constexpr (view_type<T>)
        return true;
    else if constexpr (Depth == 0 || !std::is_class_v<T>)
        return false;
    else if constexpr (is_optional<T> || pair_or_tuple<T> || variant_type<T>)
        return any_part_holds_view<Depth - 1>(parts_of<T>{});
    else if constexpr (standard_container<T> || fixed_array<T>)
        return holds_view<std::remove_cv_t<typename T::value_type>, Depth - 1>();
    else if constexpr (std::is_aggregate_v<T>)
        return any_member_holds_view<T, Depth - 1>(std::make_index_sequence<most_members_searched>{});
    else
        return false;
}

template <class T>
concept contiguous_owner = fixed_array<T> || (standard_container<T> && requires(const T& all) { all.data(); });

// holds_view finds a view anywhere in a type. These find only what `looks_at` and `stores` can reach at run time: a
// view or an owner, alone or inside optionals and pairs, and an owner also inside tuples, variants and a ctlr::located.
template <class T>
inline constexpr bool shows_view = view_type<T>;
template <class T>
inline constexpr bool shows_view<std::optional<T>> = shows_view<T>;
template <class... Halves>
inline constexpr bool shows_view<std::pair<Halves...>> = std::disjunction_v<mp::mp_bool<shows_view<Halves>>...>;

template <class T>
inline constexpr bool shows_owner = contiguous_owner<T>;
template <class T>
inline constexpr bool shows_owner<std::optional<T>> = shows_owner<T>;
template <class... Halves>
inline constexpr bool shows_owner<std::pair<Halves...>> = std::disjunction_v<mp::mp_bool<shows_owner<Halves>>...>;

template <class... Parts>
inline constexpr bool shows_owner<std::tuple<Parts...>> = any_of<shows_owner<Parts>...>;
template <class... Alternatives>
inline constexpr bool shows_owner<std::variant<Alternatives...>> = any_of<shows_owner<Alternatives>...>;

// Could a value of type T be a view of one of these?
template <class T, class... Values>
concept may_view_one_of = shows_view<T> && any_of<shows_owner<Values>...>;

template <class Owner>
bool stores([[maybe_unused]] const Owner& owner, [[maybe_unused]] const void* address) {
    if constexpr (!shows_owner<Owner>) {
        return false;
    } else if constexpr (is_optional<Owner>) {
        return owner.has_value() && detail::stores(*owner, address);
    } else if constexpr (variant_type<Owner>) {
        return !owner.valueless_by_exception() &&
               std::visit([=](const auto& held) { return detail::stores(held, address); }, owner);
    } else if constexpr (pair_or_tuple<Owner>) {
        return std::apply([=](const auto&... parts) { return (detail::stores(parts, address) || ...); }, owner);
    } else if constexpr (!contiguous_owner<Owner>) { // a ctlr::located
        return detail::stores(owner.value, address);
    } else {
        const auto offset = reinterpret_cast<std::uintptr_t>(address) - reinterpret_cast<std::uintptr_t>(owner.data());
        if (offset < owner.size() * sizeof(typename Owner::value_type)) return true;
        for (const auto& element : owner)
            if (detail::stores(element, address)) return true;
        return false;
    }
}

template <class Value, class Owner>
bool looks_at([[maybe_unused]] const Value& value, [[maybe_unused]] const Owner& owner) {
    if constexpr (!shows_view<Value>)
        return false;
    else if constexpr (is_optional<Value>)
        return value.has_value() && detail::looks_at(*value, owner);
    else if constexpr (!view_type<Value>)
        return detail::looks_at(value.first, owner) || detail::looks_at(value.second, owner);
    else
        return !value.empty() && detail::stores(owner, value.data());
}

} // namespace ctlr::detail
