#pragma once

// What can go wrong when the library converts a value that C++ lets it convert. A conversion is a type with
//
//     static constexpr hazard risk     the worst that can happen;
//     static bool fits(const From&)    whether the numbers in this value survive.

#include <ctlr/types/narrowing.hpp>
#include <ctlr/types/shapes.hpp>

namespace ctlr::detail {

// Mildest first.
enum class hazard {
    harmless,
    narrows, // some values do not fit, so each must be checked
    dangles  // the result would refer to the source, which is about to die
};

// The worst of a list of conversions.
template <class Conversions>
inline constexpr hazard risk_of = hazard::harmless;
template <class... Conversions>
inline constexpr hazard risk_of<mp_list<Conversions...>> =
    any_of<(Conversions::risk == hazard::dangles)...>   ? hazard::dangles
    : any_of<(Conversions::risk == hazard::narrows)...> ? hazard::narrows
                                                        : hazard::harmless;

template <class Conversions>
concept may_narrow = risk_of<Conversions> == hazard::narrows;

template <hazard Risk>
struct unchecked_conversion {
    static constexpr hazard risk = Risk;

    template <class From>
    static constexpr bool fits(const From&) {
        return true;
    }
};
using harmless_conversion = unchecked_conversion<hazard::harmless>;
using dangling_conversion = unchecked_conversion<hazard::dangles>;

template <class Given, class To>
struct choose_conversion;
template <class T>
struct choose_conversion<T, T> {
    using type = harmless_conversion;
};

// Given is an lvalue reference if the source lives on.
template <class Given, class To>
using conversion = typename choose_conversion<Given, To>::type;

template <class To>
struct number_conversion {
    static constexpr hazard risk = hazard::narrows;

    template <class From>
    static constexpr bool fits(From value) {
        return number_fits<To>(value);
    }
};

template <class Inner>
struct optional_conversion {
    static constexpr hazard risk = Inner::risk;

    template <class From>
    static constexpr bool fits(const std::optional<From>& value) {
        return !value.has_value() || Inner::fits(*value);
    }
};

template <class... Elements>
struct tuple_conversion {
    static constexpr hazard risk = risk_of<mp_list<Elements...>>;

    template <class Tuple>
    static constexpr bool fits(const Tuple& value) {
        return elements_fit(value, std::index_sequence_for<Elements...>{});
    }

private:
    template <class Tuple, std::size_t... Index>
    static constexpr bool elements_fit(const Tuple& value, std::index_sequence<Index...>) {
        using std::get;
        return (Elements::fits(get<Index>(value)) && ...);
    }
};

// A stand-in for an argument, by which to ask what type a parameter has. It is never evaluated.
template <class T>
struct exactly {
    template <class Wanted>
        requires std::is_same_v<std::remove_cv_t<Wanted>, T>
    operator Wanted() const;
};

// Under -fno-char8_t, the second is `char` again.
template <class T>
concept character_type = is_in<mp_list<char, decltype(u8'a'), char16_t, char32_t, wchar_t>, T>;

using number_types = mp_list<char, signed char, unsigned char, wchar_t,
#ifdef __cpp_char8_t
                             char8_t,
#endif
                             char16_t, char32_t, short, unsigned short, int, unsigned, long, unsigned long, long long,
                             unsigned long long, float, double, long double>;

// The conversion of a number to a parameter whose type cannot be read. `Parameter::fn<X>` says whether it takes an X.
template <class From, class Parameter>
constexpr auto conversion_by_asking() {
    using wanted = those_that<number_types, Parameter::template fn>;
    if constexpr (mp::mp_size<wanted>::value == 1)
        return conversion<From, mp::mp_front<wanted>>{};
    else
        return harmless_conversion{};
}

template <class Class>
struct constructor_parameter {
    template <class Number>
    using fn = mp::mp_bool<requires { Class{std::declval<exactly<Number>>()}; }>;
};

// A part of a value lives as long as the whole.
template <class Whole, class Part>
using part_of = std::conditional_t<std::is_lvalue_reference_v<Whole>, Part&, Part>;

template <class Given, class... From, class... To>
auto conversion_of_elements(mp_list<From...>, mp_list<To...>)
    -> tuple_conversion<conversion<part_of<Given, From>, To>...>;

template <class Given>
struct made_from {
    template <class T>
    using fn = std::is_convertible<Given, T>;
};

template <class Given, class Variant>
constexpr auto conversion_to_alternative() {
    using candidates = those_that<parts_of<Variant>, made_from<Given>::template fn>;
    // Among several, a variant chooses the value's own type, or one that does not narrow.
    if constexpr (mp::mp_size<candidates>::value == 1)
        return conversion<Given, mp::mp_front<candidates>>{};
    else
        return harmless_conversion{};
}

template <class Given, class To>
constexpr auto conversion_to_class() {
    using from = std::remove_cvref_t<Given>;
    if constexpr (is_optional<To> && is_optional<from>) {
        return optional_conversion<conversion<part_of<Given, typename from::value_type>, typename To::value_type>>{};
    } else if constexpr (is_optional<To>) {
        return conversion<Given, typename To::value_type>{};
    } else if constexpr (variant_type<To>) {
        return conversion_to_alternative<Given, To>();
    } else if constexpr (pair_or_tuple<To>) {
        if constexpr (requires { requires pair_or_tuple<from> && mp::mp_size<from>::value == mp::mp_size<To>::value; })
            return decltype(conversion_of_elements<Given>(parts_of<from>{}, parts_of<To>{})){};
        else if constexpr (mp::mp_size<To>::value == 1)
            return conversion<Given, mp::mp_front<To>>{};
        else
            return harmless_conversion{};
    } else if constexpr (converts_as_number<from> && !requires { To{std::declval<from>()}; }) {
        // C++ allows this conversion, so if braces refuse it, the constructor's parameter must narrow the number.
        return conversion_by_asking<from, constructor_parameter<To>>();
    } else {
        return harmless_conversion{};
    }
}

template <class Given, class To>
constexpr auto find_conversion() {
    using from = std::remove_cvref_t<Given>;
    using to = std::remove_cvref_t<To>;
    constexpr bool dies = !std::is_lvalue_reference_v<Given>;
    if constexpr (std::is_reference_v<To>) {
        constexpr bool binds_to_source = std::is_convertible_v<from*, const to*> || std::is_scalar_v<from>;
        return mp::mp_if_c<dies && binds_to_source, dangling_conversion, harmless_conversion>{};
    } else if constexpr (std::is_same_v<from, to> || std::is_void_v<from> || std::is_void_v<to>) {
        return harmless_conversion{};
    } else if constexpr (converts_as_number<from> && number_type<to>) {
        return mp::mp_if_c<always_fits<from, to>, harmless_conversion, number_conversion<to>>{};
    } else if constexpr (view_type<to> || std::is_same_v<to, const char*>) {
        return mp::mp_if_c<dies && owner_type<from>, dangling_conversion, harmless_conversion>{};
    } else if constexpr (std::is_class_v<to>) {
        return conversion_to_class<Given, to>();
    } else {
        return harmless_conversion{};
    }
}

template <class Given, class To>
struct choose_conversion {
    using type = decltype(find_conversion<Given, To>());
};

// Conversions that C++ allows but that lose the value's meaning do not count.
template <class Given, class T>
inline constexpr bool suits = std::is_convertible_v<Given, T> &&
                              !((whole_type<T> || std::is_same_v<T, bool>) &&
                                (floating_type<std::decay_t<Given>> || std::is_pointer_v<std::decay_t<Given>>));

} // namespace ctlr::detail
