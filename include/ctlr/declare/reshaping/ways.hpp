#pragma once

// Ways to make a value from others where C++ has no conversion. Each is a conversion (types/conversion.hpp) with
//
//     needs_span         whether it puts a span in a struct;
//     make(given...)     which takes each value as a located<T&>, and moves from it.

#include <ctlr/declare/operands.hpp>
#include <ctlr/types/conversion.hpp>

#include <tuple>
#include <variant>
#include <vector>

namespace ctlr::detail {

CTLR_BEGIN_CHECKED_CONVERSIONS
CTLR_BEGIN_MOVING_UNIONS

template <class... Ways>
struct made_of_ways {
    static constexpr hazard risk = risk_of<mp_list<Ways...>>;
    static constexpr bool needs_span = any_of<Ways::needs_span...>;
};

template <class From, class To>
struct by_conversion : conversion<From, To> {
    static constexpr bool needs_span = false;

    static constexpr To make(located<From&> given) { return static_cast<From&&>(given.value); }
};

// What the inner way makes converts to To without loss.
template <class Inner, class To>
struct then_converted : Inner {
    static constexpr To make(auto... given) { return To(Inner::make(given...)); }
};

template <class Inner, class Content, class Box>
struct then_boxed : Inner {
    // NOLINTNEXTLINE(modernize-make-unique, modernize-make-shared): <memory> is too heavy to include
    static constexpr Box make(auto... given) { return Box(new Content(Inner::make(given...))); }
};

// To is an optional or a box, and is empty if the given one is.
template <class From, class Inner, class To>
struct if_present : optional_conversion<Inner> {
    static constexpr bool needs_span = Inner::needs_span;

    static constexpr To make(located<std::optional<From>&> given) {
        if (!given.value.has_value()) return To();
        return Inner::make(located<From&>{*given.value, given.span});
    }
};

// There is a way for each alternative.
template <class Variant, class To, class... Ways>
struct by_alternative : made_of_ways<Ways...> {
    template <std::size_t Index = 0>
    static constexpr bool fits(const Variant& value) {
        if constexpr (Index + 1 < sizeof...(Ways))
            if (value.index() != Index) return fits<Index + 1>(value);
        return type_at<mp_list<Ways...>, Index>::fits(std::get<Index>(value));
    }

    template <std::size_t Index = 0>
    static constexpr To make(located<Variant&> given) {
        if constexpr (Index + 1 < sizeof...(Ways))
            if (given.value.index() != Index) return make<Index + 1>(given);
        using held = std::variant_alternative_t<Index, Variant>;
        return type_at<mp_list<Ways...>, Index>::make(located<held&>{std::get<Index>(given.value), given.span});
    }
};

template <class From, class Inner, class To>
struct by_element : made_of_ways<Inner> {
    static constexpr bool fits(const std::vector<From>& all) {
        for (const From& each : all) // NOLINT(readability-use-anyofallof): <algorithm> is too heavy to include
            if (!Inner::fits(each)) return false;
        return true;
    }

    static constexpr To make(located<std::vector<From>&> given) {
        To all;
        all.reserve(given.value.size());
        for (auto&& each : given.value) {
            From own = static_cast<From&&>(each); // that of a vector<bool> is no reference
            all.push_back(Inner::make(located<From&>{own, {}}));
        }
        return all;
    }
};

// A struct, a pair or a tuple from a value for each member. It is given the span of the whole before those.
template <class To, bool StartsWithSpan, class... Ways>
struct by_member : made_of_ways<Ways...> {
    using conversions = mp_list<Ways...>;
    static constexpr bool needs_span = StartsWithSpan || any_of<Ways::needs_span...>;

    static constexpr To make([[maybe_unused]] span whole, auto... given) {
        if constexpr (StartsWithSpan)
            return To{whole, Ways::make(given)...};
        else
            return To{Ways::make(given)...};
    }
};

// The same for a way that takes the one value as the whole.
template <class Way>
struct as_a_whole : made_of_ways<Way> {
    using conversions = mp_list<Way>;

    template <class From>
    static constexpr auto make(span whole, located<From&> given) {
        return Way::make(located<From&>{given.value, whole});
    }
};

// The reverse: one value is all that a way for several takes.
template <class Members>
struct from_one_value : mp::mp_front<typename Members::conversions> {
    static constexpr bool needs_span = Members::needs_span;

    static constexpr auto make(auto given) { return Members::make(given.span, given); }
};

template <class Members>
struct from_tuple : mp::mp_apply<tuple_conversion, typename Members::conversions> {
    static constexpr bool needs_span = Members::needs_span;

    template <class... Values>
    static constexpr auto make(located<std::tuple<Values...>&> given) {
        return std::apply([&](Values&... each) { return Members::make(given.span, located<Values&>{each, {}}...); },
                          given.value);
    }
};

CTLR_END_MOVING_UNIONS
CTLR_END_CHECKED_CONVERSIONS

} // namespace ctlr::detail
