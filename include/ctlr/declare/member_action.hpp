#pragma once

// A pointer to a member as an action. It does what std::invoke does, without the build time of <functional>.

#include <ctlr/support/attributes.hpp>

#include <type_traits>

namespace ctlr::detail {

template <class Member>
struct member_action;

CTLR_BEGIN_CHECKED_CONVERSIONS

template <class Type, class Class>
struct member_action<Type Class::*> {
    Type Class::* member;

    template <class Object, class... Arguments>
    constexpr std::invoke_result_t<Type Class::*, Object, Arguments...> operator()(Object&& object,
                                                                                   Arguments&&... arguments) const {
        if constexpr (std::is_function_v<Type>)
            return (object_in(static_cast<Object&&>(object)).*member)(static_cast<Arguments&&>(arguments)...);
        else
            return object_in(static_cast<Object&&>(object)).*member;
    }

private:
    // The object itself, a pointer to it, or a std::reference_wrapper.
    template <class Object>
    static constexpr decltype(auto) object_in(Object&& object) {
        if constexpr (std::is_same_v<Class, std::remove_cvref_t<Object>> ||
                      std::is_base_of_v<Class, std::remove_cvref_t<Object>>)
            return static_cast<Object&&>(object);
        else if constexpr (requires { *static_cast<Object&&>(object); })
            return *static_cast<Object&&>(object);
        else
            return object.get();
    }
};

CTLR_END_CHECKED_CONVERSIONS

} // namespace ctlr::detail
