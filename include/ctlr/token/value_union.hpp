#pragma once

// Room for one value of any of some types, with nothing to say which. std::variant would cost far more to compile, and
// would keep a tag also where the parser's state already tells the type.
//
// The unions form a binary tree, so that reaching one of many types takes few steps. Each has `emplace<T>`, `get<T>`
// and, for a const one, `read<T>`.

#include <ctlr/support/attributes.hpp>
#include <ctlr/types/lists.hpp>

#include <type_traits>

// With these two libraries <vector> brings std::construct_at, at a third of the build time of <memory>.
#include <vector>
#if !defined(__GLIBCXX__) && !defined(_LIBCPP_VERSION)
#include <memory>
#endif

namespace ctlr::detail {

struct nothing {};

template <class T>
union leaf {
    using types = mp_list<T>;

    nothing unset;
    T value;

    constexpr leaf() noexcept : unset{} {}
    leaf(const leaf&) = default;
    leaf& operator=(const leaf&) = default;
    // Up to clang 14, the first destructor is taken whatever the constraints say.
    constexpr ~leaf() {}
    ~leaf()
        requires std::is_trivially_destructible_v<T>
    = default;

    template <class, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        std::construct_at(std::addressof(value), static_cast<Arguments&&>(arguments)...);
    }
    template <class>
    CTLR_INLINE constexpr T& get() {
        return value;
    }
    template <class>
    constexpr const T& read() const {
        return value;
    }
};

struct no_leaf {
    using types = mp_list<>;
};

template <class Left, class Right>
union fork {
    using types = mp::mp_append<typename Left::types, typename Right::types>;
    template <class T>
    static constexpr bool is_on_left = is_in<typename Left::types, T>;

    nothing unset;
    Left left;
    Right right;

    constexpr fork() noexcept : unset{} {}
    fork(const fork&) = default;
    fork& operator=(const fork&) = default;
    constexpr ~fork() {}
    ~fork()
        requires std::is_trivially_destructible_v<Left> && std::is_trivially_destructible_v<Right>
    = default;

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        if constexpr (is_on_left<T>)
            std::construct_at(&left)->template emplace<T>(static_cast<Arguments&&>(arguments)...);
        else
            std::construct_at(&right)->template emplace<T>(static_cast<Arguments&&>(arguments)...);
    }
    template <class T>
    CTLR_INLINE constexpr T& get() {
        if constexpr (is_on_left<T>)
            return left.template get<T>();
        else
            return right.template get<T>();
    }
    template <class T>
    constexpr const T& read() const {
        if constexpr (is_on_left<T>)
            return left.template read<T>();
        else
            return right.template read<T>();
    }
};

template <class Types, std::size_t Count = mp::mp_size<Types>::value>
struct tree_of_unions {
    using type = fork<typename tree_of_unions<mp::mp_take_c<Types, Count / 2>>::type,
                      typename tree_of_unions<mp::mp_drop_c<Types, Count / 2>>::type>;
};
template <class Types>
struct tree_of_unions<Types, 1> {
    using type = leaf<mp::mp_front<Types>>;
};
template <class Types>
struct tree_of_unions<Types, 0> {
    using type = no_leaf;
};

template <class Types>
using union_of = typename tree_of_unions<Types>::type;

} // namespace ctlr::detail
