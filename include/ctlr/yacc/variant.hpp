#pragma once

#include <ctlr/types/walk.hpp>

#include <variant>

namespace ctlr::yacc {

// The value of a token on its way from the scanner, for `api.value.type variant`. A type may be listed twice.
template <class... Types>
class variant {
public:
    template <class T, class... Arguments>
    T& emplace(Arguments&&... arguments) {
        return held_.template emplace<T>(static_cast<Arguments&&>(arguments)...);
    }
    // Bison's older name.
    template <class T, class... Arguments>
    T& build(Arguments&&... arguments) {
        return emplace<T>(static_cast<Arguments&&>(arguments)...);
    }

    // If it holds no T, it makes one.
    template <class T>
    T& as() {
        T* const value = std::get_if<T>(&held_);
        return value != nullptr ? *value : emplace<T>();
    }

private:
    using listed = detail::mp_list<std::monostate, Types...>;
    using distinct = detail::found_by<typename detail::admit<detail::walk_without<>, listed>::type>;

    detail::mp::mp_rename<distinct, std::variant> held_;
};

} // namespace ctlr::yacc
