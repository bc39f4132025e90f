#pragma once

// Finds out whether a value is a view of another, or holds one.

#include <ctlr/types/views.hpp>

#include <cstdint>
#include <tuple>
#include <variant>

namespace ctlr::detail {

template <class T>
concept contiguous_owner = fixed_array<T> || (standard_container<T> && requires(const T& all) { all.data(); });

// What lies behind a pointer may well outlive it.
template <bool OnlyOfBytes>
struct owners {
    static constexpr bool follows_pointers = false;
    template <class T>
    static constexpr bool is =
        requires { requires contiguous_owner<T> && (!OnlyOfBytes || sizeof(typename T::value_type) == 1); };
};

struct wide_views : views {
    template <class T>
    static constexpr bool is = requires(const T& view) { requires views::is<T> && sizeof(*view.data()) > 1; };
};

// Those that a T could view.
template <class T>
using owners_for = owners<!has_any<T, wide_views>>;

template <class T, class... Values>
concept may_view_one_of = holds_view<T> && any_of<has_any<Values, owners_for<T>>...>;

// Does `test` hold for any part of the value that is of this Kind? A rule may add to a long container again and again,
// so only its two ends are tried. A rule that makes this mistake makes it for the first element too.
template <class Kind, int Depth = deepest_view, class T, class Test>
bool any_part([[maybe_unused]] const T& value, [[maybe_unused]] const Test& test) {
    if constexpr (Kind::template is<T>)
        if (test(value)) return true;
    if constexpr (holds<Kind, T, Depth>()) {
        const auto look = [&](const auto&... parts) { return (detail::any_part<Kind, Depth - 1>(parts, test) || ...); };
        if constexpr (is_optional<T> || box_type<T>) {
            return value && look(*value);
        } else if constexpr (variant_type<T>) {
            return !value.valueless_by_exception() && std::visit(look, value);
        } else if constexpr (pair_or_tuple<T>) {
            return std::apply(look, value);
        } else if constexpr (standard_container<T> || fixed_array<T>) {
            if constexpr (requires { *value.rbegin(); })
                if (value.size() > 1 && look(*value.rbegin())) return true;
            return !value.empty() && look(*value.begin());
        } else if constexpr (has_visible_members<T>) {
            return detail::with_members(value, look);
        }
    }
    return false;
}

// The two tests have types of their own, so that the code for each type of value is made only once.
struct points_into {
    const void* first;
    std::size_t size;

    template <class View>
    bool operator()(const View& view) const {
        if constexpr (std::is_pointer_v<View>)
            return reinterpret_cast<std::uintptr_t>(view) - reinterpret_cast<std::uintptr_t>(first) < size;
        else
            return !view.empty() && (*this)(view.data());
    }
};

struct is_viewed_by {
    const void* value;
    bool (*has_view)(const void* value, points_into);

    // A short string lies inside its object, also once it has been moved from.
    template <class Owner>
    bool operator()(const Owner& owner) const {
        const std::size_t size = owner.size() * sizeof(typename Owner::value_type);
        return has_view(value, {std::addressof(owner), sizeof owner}) || has_view(value, {owner.data(), size});
    }
};

template <class Value>
bool has_view(const void* value, points_into memory) {
    return detail::any_part<views>(*static_cast<const Value*>(value), memory);
}

template <class Value, class Operand>
bool looks_at(const Value& value, const Operand& operand) {
    return detail::any_part<owners_for<Value>>(operand, is_viewed_by{std::addressof(value), has_view<Value>});
}

} // namespace ctlr::detail
