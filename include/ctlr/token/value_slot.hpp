#pragma once

// Where a token or a symbol on the stack keeps its value. Both kinds of slot have
//
//     emplace<T>(arguments...)   only an empty slot may be filled;
//     get<T>(), destroy<T>()     for a caller that knows the type;
//     clear(), take(other)       for one that does not; `take` leaves the other slot empty.

#include <ctlr/compile/symbols.hpp>
#include <ctlr/support/dispatch.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/token/value_union.hpp>

namespace ctlr::detail {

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

    CTLR_BEGIN_MOVING_UNIONS
    // `from` is a slot like this one, or a token's slot, which is the left half of a stack's.
    template <class Other>
    CTLR_INLINE constexpr void take(plain_slot<Other>& from) {
        if constexpr (std::is_same_v<Other, Union>)
            std::construct_at(&content, from.content);
        else if constexpr (!std::is_same_v<Other, no_leaf>)
            std::construct_at(&content.left, from.content);
    }
    CTLR_END_MOVING_UNIONS
};

using empty_slot = plain_slot<no_leaf>;

// It knows what it holds and destroys it, so a throwing action leaks nothing.
template <class Union>
class owning_slot {
    using types = typename Union::types;

public:
    constexpr owning_slot() noexcept {}
    constexpr owning_slot(owning_slot&& other) noexcept(holds_for_all<types, std::is_nothrow_move_constructible>) {
        take(other);
    }
    constexpr owning_slot(const owning_slot& other)
        requires holds_for_all<types, std::is_copy_constructible>
    {
        other.visit(copy_from{*this, other});
    }
    constexpr owning_slot& operator=(owning_slot other) {
        clear();
        take(other);
        return *this;
    }
    constexpr ~owning_slot() { clear(); }

    template <class T, class... Arguments>
    CTLR_INLINE constexpr void emplace(Arguments&&... arguments) {
        content_.template emplace<T>(static_cast<Arguments&&>(arguments)...);
        tag_ = static_cast<tag>(first_tag + index_in<types, T>);
    }
    template <class T>
    CTLR_INLINE constexpr T& get() {
        return content_.template get<T>();
    }
    template <class T>
    CTLR_INLINE constexpr void destroy() {
        tag_ = tag::empty;
        std::destroy_at(std::addressof(get<T>()));
    }
    CTLR_INLINE constexpr void clear() {
        if (tag_ != tag::empty) clear_full();
    }

    // The other's types must be the first of these.
    template <class Other>
    CTLR_INLINE constexpr void take(owning_slot<Other>& from) {
        from.visit(move_from<Other>{*this, from});
    }

private:
    template <class Other>
    friend class owning_slot;

    // Each type has a tag, in their order. It is an enumeration because a byte that is written through would be assumed
    // to alias everything.
    enum class tag : narrowest<size_of<types>> { empty };
    static constexpr int first_tag = 1;

    // Calls `visitor.on<Index>()` for the type that it holds, if any.
    template <class Visitor>
    CTLR_INLINE constexpr void visit([[maybe_unused]] Visitor visitor) const {
        if constexpr (size_of<types> > 0)
            if (tag_ != tag::empty) dispatch<size_of<types>>(static_cast<int>(tag_) - first_tag, visitor);
    }

    struct destroy_in {
        owning_slot& slot;

        template <int Index>
        constexpr void on() {
            slot.template destroy<type_at<types, Index>>();
        }
    };

    template <class Other>
    struct move_from {
        owning_slot& to;
        owning_slot<Other>& from;

        template <int Index>
        CTLR_INLINE constexpr void on() {
            using type = type_at<types, Index>;
            to.template emplace<type>(std::move(from.template get<type>()));
            from.template destroy<type>();
        }
    };

    struct copy_from {
        owning_slot& to;
        const owning_slot& from;

        template <int Index>
        constexpr void on() {
            using type = type_at<types, Index>;
            to.template emplace<type>(from.content_.template read<type>());
        }
    };

    CTLR_NOINLINE constexpr void clear_full() { visit(destroy_in{*this}); }

    Union content_;
    tag tag_ = tag::empty;
};

template <class T>
using is_plain = mp::mp_bool<std::is_trivially_copyable_v<T> && std::is_trivially_copy_constructible_v<T>>;

template <class... Symbols>
auto value_types(mp_list<Symbols...>) -> mp_list<typename Symbols::ctlr_value...>;

// The slots of a grammar. A token's holds only the tokens' types, and so is quicker to move.
template <class G>
struct value_slots {
    // A walk is the quickest way to drop repeats from a long list.
    using after_tokens = typename admit<walk_without<void>, decltype(value_types(terminals_of<G>{}))>::type;
    using after_all = typename admit<after_tokens, decltype(value_types(nonterminals_of<G>{}))>::type;
    using token_types = found_by<after_tokens>;
    using all_types = found_by<after_all>;
    using other_types = mp::mp_drop<all_types, mp::mp_size<token_types>>;

    template <class Union>
    using slot = mp::mp_if_c<holds_for_all<all_types, is_plain>, plain_slot<Union>, owning_slot<Union>>;

    using of_token = slot<union_of<token_types>>;
    using of_stack = slot<fork<union_of<token_types>, union_of<other_types>>>;
};

} // namespace ctlr::detail
