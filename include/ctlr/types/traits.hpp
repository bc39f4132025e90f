#pragma once

// Questions that are asked for each rule or each type. They are concepts over the compilers' built-in traits.
// The standard library's traits instantiate a variable and classes for each answer, and g++ even works out a linker's
// name for that variable, which for a type with thousands of parts takes milliseconds.

#include <ctlr/support/attributes.hpp>

#include <type_traits>

namespace ctlr::detail {

#if CTLR_HAS_GNU_EXTENSIONS
template <class A, class B>
concept same = __is_same(A, B);
#else
template <class A, class B>
concept same = std::is_same_v<A, B>;
#endif

template <class Derived, class Base>
concept derives_from = __is_base_of(Base, Derived);

template <class T>
concept copies_as_bytes = __is_trivially_copyable(T) && __is_trivially_constructible(T, const T&);

// One object of it is as good as any other, as with a lambda that captures nothing.
template <class T>
concept stateless = __is_empty(T) && __is_trivially_constructible(T) && copies_as_bytes<T>;

} // namespace ctlr::detail
