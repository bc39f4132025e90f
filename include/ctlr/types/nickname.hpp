#pragma once

// A short name for a type whose own is long. g++ spells out a linker's name for all that it instantiates, and once it
// has collected garbage, each name of over four kilobytes takes it milliseconds.

#include <cstdint>

namespace ctlr::detail {

// It tells one type from another. Two that had the same would fail to compile side by side.
using fingerprint = std::uint64_t;

constexpr fingerprint mixed_into(fingerprint earlier, int next) {
    constexpr fingerprint odd_factor = 0x9e3779b97f4a7c15;
    constexpr int half = 32;
    const fingerprint product = (earlier + odd_factor + static_cast<fingerprint>(next)) * odd_factor;
    return product ^ product >> half;
}

// The friend is declared for a fingerprint, and defined for a type that has it. So its result leads back to that type.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#endif
template <fingerprint Print>
struct name_tag {
    friend auto bearer_of(name_tag);
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

template <fingerprint Print>
struct nickname : decltype(bearer_of(name_tag<Print>{})){};

template <class T, fingerprint Print = T::make_fingerprint()>
struct naming {
    friend auto bearer_of(name_tag<Print>) { return T{}; }
    using type = nickname<Print>;
};

// A class that derives from T, which is empty and has `make_fingerprint()`.
template <class T>
using nicknamed = typename naming<T>::type;

} // namespace ctlr::detail
