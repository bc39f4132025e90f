#pragma once

// Finds views inside a type. views_at_run_time.hpp finds them by address, where only a run can tell.

#include <ctlr/types/members.hpp>
#include <ctlr/types/shapes.hpp>

namespace ctlr::detail {

// Types may hold themselves, so the search must stop somewhere.
inline constexpr int deepest_view = 4;

// A Kind has `is<T>`, and says whether the search `follows_pointers` that own what they point to.
template <class Kind, class T, int Depth>
constexpr bool holds();

template <class Kind, int Depth>
struct is_or_holds {
    template <class T>
    static constexpr bool fn = Kind::template is<T> || holds<Kind, T, Depth>();
};

template <class Search, class... Parts>
constexpr bool any_part_is(mp_list<Parts...>) {
    return (Search::template fn<std::remove_cvref_t<Parts>> || ...);
}

template <class Kind, class T, int Depth>
constexpr bool holds() {
    using deeper = is_or_holds<Kind, Depth - 1>;
    if constexpr (Depth == 0 || !__is_class(T) || !requires { sizeof(T); })
        return false;
    else if constexpr (is_optional<T> || pair_or_tuple<T> || variant_type<T>)
        return any_part_is<deeper>(parts_of<T>{});
    else if constexpr (standard_container<T> || fixed_array<T>)
        return deeper::template fn<std::remove_cv_t<typename T::value_type>>;
    else if constexpr (Kind::follows_pointers && box_type<T>)
        return deeper::template fn<std::remove_cv_t<typename T::element_type>>;
    else if constexpr (std::is_aggregate_v<T>)
        return any_member_is<T, deeper>(std::index_sequence<>{});
    else
        return false;
}

template <class T, class Kind>
concept has_any = is_or_holds<Kind, deepest_view>::template fn<std::remove_cvref_t<T>>;

template <class T>
concept byte_pointer = std::is_pointer_v<T> && (std::is_void_v<std::remove_pointer_t<T>> || requires {
                           requires std::is_scalar_v<std::remove_pointer_t<T>> && sizeof(std::remove_pointer_t<T>) == 1;
                       });

struct views {
    static constexpr bool follows_pointers = true;
    template <class T>
    static constexpr bool is =
        (__is_class(T) && requires { requires sizeof(T) != 0 && view_type<T>; }) || byte_pointer<T>;
};

template <class T>
concept holds_view = has_any<T, views>;

template <class T>
constexpr bool has_no_pointer() {
    struct bytes {
        unsigned char at[sizeof(T)];
    };
    [[maybe_unused]] const T made = __builtin_bit_cast(T, bytes{});
    return true;
}

// A class does not show what it keeps in private. But a constant can be made of plain bytes only if that is no pointer.
template <class T>
concept hides_pointer = __is_class(T) && sizeof(T) >= sizeof(void*) && std::is_trivially_copyable_v<T> &&
                        !std::is_aggregate_v<T> && !is_optional<T> && !pair_or_tuple<T> && !variant_type<T> &&
                        !requires { typename std::bool_constant<has_no_pointer<T>()>; };

struct possible_views : views {
    template <class T>
    static constexpr bool is = views::is<T> || hides_pointer<T>;
};

template <class T>
concept may_point_into_text = has_any<T, possible_views>;

} // namespace ctlr::detail
