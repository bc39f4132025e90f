#pragma once

// Where a token or a symbol on the stack keeps its value. Both kinds of slot have
//
//     emplace<T>(arguments...)   only an empty slot may be filled;
//     get<T>()                   for a caller that knows the type;
//     clear(), take(other)       for one that does not; `take` leaves the other slot empty;
//     copy_of<Types>(other)      likewise, for a caller that knows the value to be among these types.
//
// `Layout` says what a slot can hold, and where; see slot_layouts.hpp.

#include <ctlr/support/dispatch.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/support/optional_member.hpp>
#include <ctlr/token/value_union.hpp>

#include <new>
// With these two libraries <vector> brings std::construct_at, at a third of the build time of <memory>.
#include <vector>
#if !defined(__GLIBCXX__) && !defined(_LIBCPP_VERSION)
#include <memory>
#endif

namespace ctlr::detail {

// What both kinds share. An unoptimised build compiles each function that it calls, so these call no helpers for each
// type, not even std::move.
template <class Layout>
class basic_slot {
public:
    using types = typename Layout::types;
    static constexpr bool owns_value = !Layout::is_plain;

    template <class T>
    CTLR_INLINE constexpr T& get() {
        constexpr int place = Layout::place_of(index_of<T>);
        constexpr int member = place % types_in_a_block;
        auto& values = block<place / types_in_a_block>();
        // clang-format off
        if constexpr (member == 0) return values.v0;
        else if constexpr (member == 1) return values.v1;
        else if constexpr (member == 2) return values.v2;
        else if constexpr (member == 3) return values.v3;
        else if constexpr (member == 4) return values.v4;
        else if constexpr (member == 5) return values.v5;
        else if constexpr (member == 6) return values.v6;
        else return values.v7;
        // clang-format on
    }

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        if constexpr (constexpr int number = Layout::place_of(index_of<T>) / types_in_a_block; number > 0)
            open_block<number>();
        T* const value = __builtin_addressof(get<T>());
        if (__builtin_is_constant_evaluated())
            std::construct_at(value, static_cast<Arguments&&>(arguments)...);
        else
            ::new (const_cast<void*>(static_cast<const void*>(value))) T(static_cast<Arguments&&>(arguments)...);
        if constexpr (owns_value) tag_ = static_cast<tag>(first_tag + index_of<T>);
    }

protected:
    // Each type has a tag, in their order. It is an enumeration because a byte that is written through would be assumed
    // to alias everything.
    enum class tag : narrowest<size_of<types>> { empty };
    static constexpr int first_tag = 1;

    template <int Number>
    CTLR_INLINE constexpr auto& block() {
        if constexpr (Number == 0)
            return content_;
        else
            return block<Number - 1>().rest;
    }
    // Makes it the active member of the block before it, and likewise that one.
    template <int Number>
    CTLR_INLINE constexpr void open_block() {
        if constexpr (Number > 0) {
            open_block<Number - 1>();
            std::construct_at(&block<Number>());
        }
    }

    CTLR_NO_UNIQUE_ADDRESS typename Layout::content content_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<owns_value, tag, 0> tag_{};

private:
    template <class T>
    static constexpr int index_of = index_in<types, T>;
};

// For grammars whose values are all plain: nothing needs destroying, so nothing is tracked.
template <class Layout>
class plain_slot : public basic_slot<Layout> {
public:
    CTLR_INLINE constexpr void clear() {}

    CTLR_BEGIN_MOVING_UNIONS
    // `from` is a slot like this one, or a token's slot, whose blocks are the last of a stack's.
    template <class Other>
    CTLR_INLINE constexpr void take([[maybe_unused]] plain_slot<Other>& from) {
        if constexpr (size_of<typename Other::types> > 0) {
            constexpr int first = Layout::block_count - Other::block_count;
            if constexpr (first > 0) this->template open_block<first - 1>();
            std::construct_at(&this->template block<first>(), from.content_);
        }
    }
    CTLR_END_MOVING_UNIONS

    template <class Types, class Other>
    constexpr void copy_of(plain_slot<Other>& from) {
        take(from);
    }

private:
    template <class Other>
    friend class plain_slot;
};

// It knows what it holds and destroys it, so a throwing action leaks nothing.
template <class Layout>
class owning_slot : public basic_slot<Layout> {
    using base = basic_slot<Layout>;
    using tag = typename base::tag;

public:
    using types = typename Layout::types;

    constexpr owning_slot() noexcept {}
    constexpr owning_slot(owning_slot&& other) noexcept(holds_for_all<types, std::is_nothrow_move_constructible>)
        : base() {
        take(other);
    }
    constexpr owning_slot(const owning_slot& other)
        requires holds_for_all<types, std::is_copy_constructible>
        : base() {
        // `get` is not const, but a copy only reads.
        const_cast<owning_slot&>(other).template visit<copiers<owning_slot, types, types>>(*this);
    }
    constexpr owning_slot& operator=(owning_slot other) {
        clear();
        take(other);
        return *this;
    }
    constexpr ~owning_slot() { clear(); }

    // For a caller that knows the type. It is static so that a table can hold it.
    template <class T>
    CTLR_INLINE static constexpr void destroy(owning_slot& slot) {
        slot.tag_ = tag::empty;
        slot.template get<T>().~T();
    }
    CTLR_INLINE constexpr void clear() {
        if (this->tag_ != tag::empty) clear_full();
    }

    // The other's types must be among these.
    template <class Other>
    CTLR_INLINE constexpr void take(owning_slot<Other>& from) {
        from.template visit<movers<owning_slot<Other>, typename Other::types>>(*this);
    }
    template <class Types, class Other>
    constexpr void copy_of(owning_slot<Other>& from) {
        from.template visit<copiers<owning_slot<Other>, typename Other::types, Types>>(*this);
    }

private:
    template <class Other>
    friend class owning_slot;

    // Calls the function of the table that is for the type that it holds, if any.
    template <class Table, class... Target>
    CTLR_INLINE constexpr void visit([[maybe_unused]] Target&... to) {
        if constexpr (size_of<types> > 0)
            if (this->tag_ != tag::empty)
                call_one_of<size_of<types>, Table>(static_cast<int>(this->tag_) - base::first_tag, *this, to...);
    }

    template <class T, class From>
    static constexpr void move(From& from, owning_slot& to) {
        to.template emplace<T>(static_cast<T&&>(from.template get<T>()));
        From::template destroy<T>(from);
    }
    template <class T, class From, bool IsWanted>
    static constexpr void copy([[maybe_unused]] From& from, [[maybe_unused]] owning_slot& to) {
        if constexpr (IsWanted) to.template emplace<T>(static_cast<const T&>(from.template get<T>()));
    }

    template <class Types>
    struct destroyers;
    template <class... T>
    struct destroyers<mp_list<T...>> {
        static constexpr void (*at[sizeof...(T)])(owning_slot&) = {destroy<T>...};
    };
    template <class From, class Types>
    struct movers;
    template <class From, class... T>
    struct movers<From, mp_list<T...>> {
        static constexpr void (*at[sizeof...(T)])(From&, owning_slot&) = {move<T, From>...};
    };
    template <class From, class Types, class Wanted>
    struct copiers;
    template <class From, class... T, class Wanted>
    struct copiers<From, mp_list<T...>, Wanted> {
        static constexpr void (*at[sizeof...(T)])(From&, owning_slot&) = {copy<T, From, is_in<Wanted, T>>...};
    };

    CTLR_NOINLINE constexpr void clear_full() { visit<destroyers<types>>(); }
};

template <class Layout>
using slot_for = std::conditional_t<Layout::is_plain, plain_slot<Layout>, owning_slot<Layout>>;

} // namespace ctlr::detail
