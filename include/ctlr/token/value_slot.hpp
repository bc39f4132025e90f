#pragma once

// Room for one value of any of a grammar's types. std::variant would cost far more to compile, and would keep a tag
// also where the parser's state already tells the type.

#include <ctlr/compile/symbols.hpp>
#include <ctlr/support/dispatch.hpp>
#include <ctlr/support/frozen.hpp>

// <vector> brings std::construct_at with it there, at a third of the build time of <memory>.
#if !defined(__GLIBCXX__) && !defined(_LIBCPP_VERSION)
#include <memory>
#endif

namespace ctlr::detail {

struct nothing {};

template <class T>
concept plain_value = std::is_trivially_copyable_v<T> && std::is_trivially_copy_constructible_v<T>;

// Unions form a binary tree, so that reaching one of many types takes few steps.
template <class T>
union leaf {
    using types = mp_list<T>;
    nothing none;
    T value;

    constexpr leaf() : none{} {}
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
    static constexpr bool on_left = is_in<typename Left::types, T>;

    nothing none;
    Left left;
    Right right;

    constexpr fork() : none{} {}
    fork(const fork&) = default;
    fork& operator=(const fork&) = default;
    constexpr ~fork() {}
    ~fork()
        requires std::is_trivially_destructible_v<Left> && std::is_trivially_destructible_v<Right>
    = default;

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        if constexpr (on_left<T>)
            std::construct_at(&left)->template emplace<T>(static_cast<Arguments&&>(arguments)...);
        else
            std::construct_at(&right)->template emplace<T>(static_cast<Arguments&&>(arguments)...);
    }
    template <class T>
    CTLR_INLINE constexpr T& get() {
        if constexpr (on_left<T>)
            return left.template get<T>();
        else
            return right.template get<T>();
    }
    template <class T>
    constexpr const T& read() const {
        if constexpr (on_left<T>)
            return left.template read<T>();
        else
            return right.template read<T>();
    }
};

template <class Types, std::size_t Count = mp::mp_size<Types>::value>
struct union_of {
    using type = fork<typename union_of<mp::mp_take_c<Types, Count / 2>>::type,
                      typename union_of<mp::mp_drop_c<Types, Count / 2>>::type>;
};
template <class Types>
struct union_of<Types, 1> {
    using type = leaf<mp::mp_front<Types>>;
};
template <class Types>
struct union_of<Types, 0> {
    using type = no_leaf;
};

// For grammars whose values are all plain: nothing needs destroying, so nothing is tracked.
template <class Union>
struct plain_slot {
    CTLR_NO_UNIQUE_ADDRESS Union content;

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        content.template emplace<T>(static_cast<Arguments&&>(arguments)...);
    }
    template <class T>
    CTLR_INLINE constexpr T& get() {
        return content.template get<T>();
    }
    template <class T>
    CTLR_INLINE constexpr void destroy() {}
    CTLR_INLINE constexpr void clear() {}

    // Copying a union that holds no value is sound, but g++ 12 warns of it once inlined.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
    // `from` is a slot like this one, or a token's slot, which is the left half of a stack's.
    template <class Other>
    CTLR_INLINE constexpr void take(plain_slot<Other>& from) {
        if constexpr (std::is_same_v<Other, Union>)
            std::construct_at(&content, from.content);
        else if constexpr (!std::is_same_v<Other, no_leaf>)
            std::construct_at(&content.left, from.content);
    }
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
};

// Knows what it holds and destroys it, so a throwing action leaks nothing. Only an empty slot may be filled.
template <class Union>
struct owning_slot {
    using types = typename Union::types;
    static constexpr int count = static_cast<int>(mp::mp_size<types>::value);

    // An enumeration, as a byte that is written through would be assumed to alias everything.
    enum class tag_type : narrowest<count> {};
    Union content;
    tag_type tag{}; // one more than the type's index; 0 for none

    constexpr owning_slot() {}
    constexpr owning_slot(owning_slot&& other) noexcept(holds_for_all<types, std::is_nothrow_move_constructible>) {
        take(other);
    }
    constexpr owning_slot(const owning_slot& other)
        requires holds_for_all<types, std::is_copy_constructible>
    {
        other.visit(copy_from{*this, other});
    }
    constexpr owning_slot& operator=(owning_slot other) {
        clear(), take(other);
        return *this;
    }
    constexpr ~owning_slot() { clear(); }

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        content.template emplace<T>(static_cast<Arguments&&>(arguments)...);
        tag = static_cast<tag_type>(mp::mp_find<types, T>::value + 1);
    }
    template <class T>
    CTLR_INLINE constexpr T& get() {
        return content.template get<T>();
    }
    template <class T>
    CTLR_INLINE constexpr void destroy() {
        tag = {};
        std::destroy_at(std::addressof(get<T>()));
    }
    CTLR_INLINE constexpr void clear() {
        if (tag != tag_type{}) clear_full();
    }

    template <class Other>
    CTLR_INLINE constexpr void take(owning_slot<Other>& from) {
        from.visit(move_from<Other>{*this, from});
    }

    template <class Visitor>
    CTLR_INLINE constexpr void visit(Visitor visitor) const {
        if constexpr (count > 0)
            if (tag != tag_type{}) dispatch<count>(static_cast<int>(tag) - 1, visitor);
    }

private:
    template <int Index>
    using held_at = mp::mp_at_c<types, static_cast<std::size_t>(Index)>;

    struct destroy_in {
        owning_slot& slot;
        template <int Index>
        constexpr void on() {
            slot.template destroy<held_at<Index>>();
        }
    };
    template <class Other>
    struct move_from {
        owning_slot& to;
        owning_slot<Other>& from;
        template <int Index>
        CTLR_INLINE constexpr void on() {
            using type = held_at<Index>;
            to.template emplace<type>(std::move(from.template get<type>())), from.template destroy<type>();
        }
    };
    struct copy_from {
        owning_slot& to;
        const owning_slot& from;
        template <int Index>
        constexpr void on() {
            to.template emplace<held_at<Index>>(from.content.template read<held_at<Index>>());
        }
    };

    CTLR_NOINLINE constexpr void clear_full() { visit(destroy_in{*this}); }
};

template <class... Symbols>
auto value_types(mp_list<Symbols...>) -> mp_list<typename Symbols::ctlr_value...>;

template <class G>
struct value_slots {
    // The walk that finds the symbols also serves to drop repeats from a long list.
    using after_tokens = typename admit<walk<type_set<empty_set, void>, mp_list<>, mp_list<>>,
                                        decltype(value_types(terminals_of<G>{}))>::type;
    using token_types = mp::mp_second<after_tokens>;
    using all_types = mp::mp_second<typename admit<after_tokens, decltype(value_types(nonterminals_of<G>{}))>::type>;

    template <class T>
    using is_plain = mp::mp_bool<plain_value<T>>;
    template <class Union>
    using slot = mp::mp_if_c<holds_for_all<all_types, is_plain>, plain_slot<Union>, owning_slot<Union>>;

    using token_union = typename union_of<token_types>::type;
    using of_token = slot<token_union>;
    using of_stack = slot<fork<token_union, typename union_of<mp::mp_drop<all_types, mp::mp_size<token_types>>>::type>>;
};

} // namespace ctlr::detail
